#include "taut/convex_hull.hpp"

#include "base/checks/arguments.hpp"
#include "base/checks/finite.hpp"
#include "base/threads/checkpoint.hpp"
#include "hull/factory.hpp"
#include "hull/named.hpp"
#include "planar/algorithms.hpp"
#include "system/float_mode.hpp"

namespace taut {
namespace {

using namespace detail;

template <class Hull, std::size_t D>
Hull compute(const Source<D>& source, const Options& options, std::size_t input_size,
             Precision precision) {
  require_applicable(options.algorithm, D, source.size());
  if (source.size() == 0) return {};
  const FloatMode mode;
  const Workers workers(options.threads, source.size());
  return HullFactory::make(named_hull(source, options.algorithm, workers), input_size, precision);
}

template <class Hull, std::size_t D>
Hull compute(const Source<D>& source, const Options& options, Precision precision) {
  return compute<Hull>(source, options, source.size(), precision);
}

template <class Hull, std::size_t D>
Hull restore(std::span<const Point<D>> vertices, std::span<const std::int64_t> indices,
             std::int64_t input_size) {
  require_stored(vertices.size(), indices, input_size);
  Sites<D> sites(vertices.size());
  for (std::size_t i = 0; i < sites.size(); ++i) sites[i] = {vertices[i], indices[i]};
  interruptible_sort(sites.begin(), sites.end(),
                     [](const Site<D>& a, const Site<D>& b) { return a.index < b.index; });
  return compute<Hull>(Source<D>(sites), {}, input_size, Precision::doubles);
}

}  // namespace

Hull2 convex_hull(std::span<const Point2> points, const Options& options) {
  return compute<Hull2>(Source<2>(points), options, Precision::doubles);
}

Hull3 convex_hull(std::span<const Point3> points, const Options& options) {
  return compute<Hull3>(Source<3>(points), options, Precision::doubles);
}

Hull2 convex_hull(PointView2 points, const Options& options) {
  return compute<Hull2>(Source<2>(points), options, precision_of(points));
}

Hull3 convex_hull(PointView3 points, const Options& options) {
  return compute<Hull3>(Source<3>(points), options, precision_of(points));
}

Hull2 restore_hull(std::span<const Point2> vertices, std::span<const std::int64_t> indices,
                   std::int64_t input_size) {
  return restore<Hull2, 2>(vertices, indices, input_size);
}

Hull3 restore_hull(std::span<const Point3> vertices, std::span<const std::int64_t> indices,
                   std::int64_t input_size) {
  return restore<Hull3, 3>(vertices, indices, input_size);
}

Hull2 with_precision(Hull2 hull, Precision precision) {
  HullFactory::set_precision(hull, precision);
  return hull;
}

Hull3 with_precision(Hull3 hull, Precision precision) {
  HullFactory::set_precision(hull, precision);
  return hull;
}

Hull2 polyline_hull(std::span<const Point2> polyline) {
  if (polyline.empty()) return {};
  const FloatMode mode;
  const Source<2> source(polyline);
  require_finite(source);
  return HullFactory::make(melkman(source), polyline.size(), Precision::doubles);
}

}  // namespace taut
