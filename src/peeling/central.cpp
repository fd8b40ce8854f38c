// An interpolated quantile lies short of the next greater distance, so it keeps just the points
// that are no farther than the one whose rank it rounds down to. Rounded distances settle all but
// those within their error of that one; these few are compared exactly.
#include "peeling/central.hpp"

#include <algorithm>
#include <cmath>
#include <span>

#include "base/select.hpp"
#include "exact/numbers/dyadic.hpp"
#include "exact/numbers/twofold.hpp"

namespace taut::detail {
namespace {

/// After a scaling that brings every coordinate under 1.
std::vector<double> rounded_distances(const Rows<double>& points) {
  double largest = 0x1p-1000;
  for (const double value : points.entries()) largest = std::max(largest, std::abs(value));
  const double scale = std::ldexp(0.5, -std::ilogb(largest));
  std::vector<double> distances(points.size());
  for (std::size_t k = 0; k < points.width(); ++k) {
    checkpoint();
    Twofold sum = 0;
    for (std::size_t i = 0; i < points.size(); ++i) sum = sum + scale * points[i][k];
    const double mean = static_cast<double>(sum) / static_cast<double>(points.size());
    for (std::size_t i = 0; i < points.size(); ++i) {
      const double gap = scale * points[i][k] - mean;
      distances[i] += gap * gap;
    }
  }
  for (double& distance : distances) distance = std::sqrt(distance);
  return distances;
}

/// Orders positions by their points' exact distances from the mean.
class Nearer {
 public:
  explicit Nearer(const Rows<double>& points)
      : points_(points), sums_(points.width(), Dyadic(0.0)) {
    for (std::size_t i = 0; i < points.size(); ++i) {
      checkpoint(i);
      for (std::size_t k = 0; k < sums_.size(); ++k) sums_[k] = sums_[k] + Dyadic(points[i][k]);
    }
  }

  /// The squares of the distances differ by (a - b) . (a + b - 2 mean).
  bool operator()(std::size_t a, std::size_t b) const {
    pace_.step();
    const Dyadic count(static_cast<double>(points_.size()));
    Dyadic excess(0.0);
    for (std::size_t k = 0; k < sums_.size(); ++k) {
      if (points_[a][k] == points_[b][k]) continue;
      const Dyadic p(points_[a][k]);
      const Dyadic q(points_[b][k]);
      excess = excess + (p - q) * (count * (p + q) - sums_[k] - sums_[k]);
    }
    return excess.sign() == Sign::negative;
  }

 private:
  const Rows<double>& points_;
  std::vector<Dyadic> sums_;
  mutable Pace pace_;
};

}  // namespace

std::vector<bool> central_points(const Rows<double>& points, double percent) {
  std::vector<bool> is_kept(points.size(), true);
  // A percentage such as 99.9 is itself rounded, which must not cost it a whole rank.
  auto rank = static_cast<std::size_t>(static_cast<double>(points.size() - 1) * percent / 100 *
                                       (1 + 0x1p-50));
  if (rank + 1 >= points.size()) return is_kept;

  const std::vector<double> distances = rounded_distances(points);
  std::vector<double> sorted = distances;
  select(std::span(sorted), rank, std::less());
  // Each coordinate's gap is off by 5u at most, and the sum of the squares adds its own roundings.
  // Both a distance and the limit have that error.
  const auto width = static_cast<double>(points.width());
  const double doubt = 0x1p-52 * (6 * width + (width + 3) * sorted[rank]);
  std::vector<std::size_t> close;
  const double limit = sorted[rank];
  for (std::size_t i = 0; i < points.size(); ++i) {
    is_kept[i] = distances[i] <= limit + doubt;
    if (distances[i] < limit - doubt) {
      --rank;
    } else if (is_kept[i]) {
      close.push_back(i);
    }
  }
  if (rank + 1 == close.size()) return is_kept;

  const Nearer nearer(points);
  select(std::span(close), rank, nearer);
  for (const std::size_t i : std::span(close).subspan(rank + 1))
    is_kept[i] = !nearer(close[rank], i);
  return is_kept;
}

}  // namespace taut::detail
