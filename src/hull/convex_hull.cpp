#include "taut/convex_hull.hpp"

#include "base/float_mode.hpp"
#include "hull/automatic.hpp"
#include "hull/factory.hpp"

namespace taut {
namespace {

using namespace detail;

template <class Hull, std::size_t D>
Hull compute(const Source<D>& source, const Options& options) {
  if (source.size() == 0) return {};
  const FloatMode mode;
  const Workers workers(options.threads, source.size());
  return HullFactory::make(automatic_hull(source, workers), source.size());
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

}  // namespace taut
