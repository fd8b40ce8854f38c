// Kung, Luccio and Preparata, "On finding the maxima of a set of vectors": from right to left, a
// point is maximal if it is higher than all before. O(n log n).
#include "taut/maxima.hpp"

#include "base/checks/finite.hpp"
#include "system/float_mode.hpp"

namespace taut {

std::vector<std::int64_t> maxima(std::span<const Point2> points) {
  using namespace detail;
  if (points.empty()) return {};
  const FloatMode mode;
  const Source<2> source(points);
  require_finite(source);

  // Any point rules out its own quadrant. One far along the diagonal spares most of the sorting.
  const Point2 corner = *std::max_element(points.begin(), points.end(),
                                          [](Point2 a, Point2 b) { return a.x + a.y < b.x + b.y; });
  std::vector<Site2> candidates;
  for (std::size_t i = 0; i < points.size(); ++i) {
    if (points[i].x >= corner.x || points[i].y > corner.y) candidates.push_back(source.site(i));
  }
  const Sites<2> sites = Source<2>(candidates).distinct_sites();
  std::vector<std::int64_t> front;
  for (std::size_t i = sites.size(); i-- > 0;) {
    if (front.empty() || sites[i].point.y > points[front.back()].y) front.push_back(sites[i].index);
  }
  std::reverse(front.begin(), front.end());
  return front;
}

}  // namespace taut
