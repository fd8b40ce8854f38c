#include "taut/convex_hull.hpp"

#include "base/float_mode.hpp"
#include "hull/factory.hpp"
#include "hull/finite.hpp"
#include "hull/named.hpp"
#include "planar/algorithms.hpp"

namespace taut {
namespace {

using namespace detail;

template <class Hull, std::size_t D>
Hull compute(const Source<D>& source, const Options& options, std::size_t input_size) {
  require_applicable(options.algorithm, D, source.size());
  if (source.size() == 0) return {};
  const FloatMode mode;
  const Workers workers(options.threads, source.size());
  return HullFactory::make(named_hull(source, options.algorithm, workers), input_size);
}

template <class Hull, std::size_t D>
Hull compute(const Source<D>& source, const Options& options) {
  return compute<Hull>(source, options, source.size());
}

template <std::size_t D, class Hull>
Hull merge_hulls(const Hull& a, const Hull& b, const Options& options) {
  std::vector<Site<D>> sites;
  sites.reserve(a.vertices().size() + b.vertices().size());
  std::int64_t offset = 0;
  for (const Hull* hull : {&a, &b}) {
    for (std::size_t i = 0; i < hull->vertices().size(); ++i) {
      sites.push_back({hull->vertices()[i], offset + hull->indices()[i]});
    }
    offset += hull->input_size();
  }
  return compute<Hull>(Source<D>(sites), options, offset);
}

}  // namespace

Hull2 convex_hull(std::span<const Point2> points, const Options& options) {
  return compute<Hull2>(Source<2>(points), options);
}

Hull3 convex_hull(std::span<const Point3> points, const Options& options) {
  return compute<Hull3>(Source<3>(points), options);
}

Hull2 convex_hull(PointView2 points, const Options& options) {
  return compute<Hull2>(Source<2>(points), options);
}

Hull3 convex_hull(PointView3 points, const Options& options) {
  return compute<Hull3>(Source<3>(points), options);
}

Hull2 merge(const Hull2& a, const Hull2& b, const Options& options) {
  return merge_hulls<2>(a, b, options);
}

Hull3 merge(const Hull3& a, const Hull3& b, const Options& options) {
  return merge_hulls<3>(a, b, options);
}

Hull2 polyline_hull(std::span<const Point2> polyline) {
  if (polyline.empty()) return {};
  const FloatMode mode;
  const Source<2> source(polyline);
  require_finite(source);
  return HullFactory::make(melkman(source), polyline.size());
}

}  // namespace taut
