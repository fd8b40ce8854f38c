// The dual point of a row is its normal, over the depth of an interior point below it. The facets
// of their hull are the vertices of the intersection (Preparata and Muller, "Finding the
// intersection of n half-spaces in time O(n log n)").
//
// Only the filters see the dual points rounded. The orientation of some of them is that of the rows
// themselves, whatever the interior point.
#include "halfspaces/dual.hpp"

#include <algorithm>
#include <climits>

#include "base/sort.hpp"
#include "exact/numbers/scaling.hpp"
#include "general/algorithms.hpp"
#include "halfspaces/alike.hpp"

namespace taut::detail::halfspaces {
namespace {

using namespace general;

constexpr double underflow = 0x1p-990;

/// For each of the system's `ids()`, scaled together to a size of at most 4.
class DualPoints {
 public:
  DualPoints(const System& system, const Integers& inside) : system_(system), inside_(inside) {
    const System::RoughVector rough = system.rough_vector(inside);
    const Ids& ids = system.ids();
    Buffer<Wide> depths(ids.size());
    int least = INT_MAX;
    for (std::size_t i = 0; i + 1 < ids.size(); ++i) {
      checkpoint(i);
      const auto [value, error] = system.product(ids[i], rough);
      if (error < -value * 0x1p-46) {
        depths[i] = {-value, 0};
        rounding_ = std::max(rounding_, error / -value);
      } else {
        depths[i] = depth(system.exact(ids[i])).rounded();
        depths[i].exponent -= system.shift(ids[i]) + rough.exponent;
      }
      const int size = exponent_of(depths[i].fraction);
      depths[i] = {over_power({depths[i].fraction, 0}, size), depths[i].exponent + size};
      least = std::min(least, depths[i].exponent);
    }
    rounding_ += 4 * 0x1p-53;
    coordinates_.assign(ids.size() * width(), 0);
    for (std::size_t i = 0; i + 1 < ids.size(); ++i) {
      for (std::size_t k = 0; k < width(); ++k) {
        coordinates_[i * width() + k] =
            over_power({system.rough(ids[i])[k] / depths[i].fraction, least}, depths[i].exponent);
      }
    }
  }

  [[nodiscard]] std::size_t width() const { return system_.width() - 1; }
  [[nodiscard]] Points points() const { return {coordinates_, width()}; }

  /// Of a coordinate of this size.
  [[nodiscard]] double error(double size) const { return rounding_ * size + underflow; }

  /// Negative if the true point a is lexicographically before b.
  [[nodiscard]] Sign compare(std::uint32_t a, std::uint32_t b) const {
    const Integers p = system_.exact(system_.ids()[a]);
    const Integers q = system_.exact(system_.ids()[b]);
    const Integer p_depth = depth(p);
    const Integer q_depth = depth(q);
    Sign order = Sign::zero;
    for (std::size_t k = 0; k < width() && order == Sign::zero; ++k)
      order = (p[k] * q_depth - q[k] * p_depth).sign();
    return order;
  }

 private:
  [[nodiscard]] Integer depth(const Integers& row) const { return -dot(row, inside_); }

  const System& system_;
  const Integers& inside_;
  std::vector<double> coordinates_;
  double rounding_ = 2 * 0x1p-53;
};

/// The first of each distinct point. They are sorted along a slanted line, and only those that are
/// too near on it to tell apart are compared exactly. In one dimension that is their true order.
Ids distinct(const DualPoints& duals, const Workers& workers) {
  struct Interval {
    double low, high;
    std::uint32_t id;
  };
  const Points points = duals.points();
  const auto interval_of = [&](std::size_t id) {
    const auto [place, size] = along_slant(points[id]);
    const double error = 8 * duals.error(size);
    return Interval{place - error, place + error, static_cast<std::uint32_t>(id)};
  };
  const auto key = [](const Interval& interval) { return interval.low; };
  Buffer<Interval> order = sorted(
      points.size(), interval_of, key, -20, 20,
      [](const Interval& a, const Interval& b) { return a.low < b.low; }, workers);
  Ids kept;
  for (auto begin = order.begin(), end = begin; begin != order.end(); begin = end) {
    for (double high = begin->high; end != order.end() && end->low <= high; ++end)
      high = std::max(high, end->high);
    interruptible_sort(begin, end, [&](const Interval& a, const Interval& b) {
      const Sign sign = duals.compare(a.id, b.id);
      return sign == Sign::zero ? a.id < b.id : sign == Sign::negative;
    });
    for (auto next = begin; next != end; ++next) {
      checkpoint(next - order.begin());
      if (next == begin || duals.compare(next[-1].id, next->id) != Sign::zero)
        kept.push_back(next->id);
    }
  }
  return kept;
}

Lists hull_of(const DualPoints& duals, const Ids& kept, const ExactVectors& truth, FacetLimit limit,
              const Workers& workers) {
  const Rows<double> points = select(duals.points(), kept);
  std::vector<double> errors(duals.width());
  for (std::size_t i = 0; i < points.size(); ++i) {
    for (std::size_t k = 0; k < errors.size(); ++k)
      errors[k] = std::max(errors[k], duals.error(std::abs(points[i][k])));
  }
  const Cloud cloud(points, errors, truth);
  Lists facets = tuned(cloud, flat_of(cloud).corners, limit, workers);
  keep_extreme(facets, duals.width(), points.size());
  limit.check_finished(facets.size());
  return facets;
}

}  // namespace

Lists dual_facets(const System& system, const Integers& inside, FacetLimit limit,
                  const Workers& workers) {
  const DualPoints duals(system, inside);
  Ids kept = distinct(duals, workers);
  Lists facets{{0, 1}, {1, 2}};
  if (duals.width() == 1) kept = {kept.front(), kept.back()};
  // Numbered from the last, facets sort by their last rows; and then all is turned round.
  std::vector<bool> is_kept(system.ids().size());
  for (const std::uint32_t i : kept) is_kept[i] = true;
  kept.clear();
  for (auto i = static_cast<std::uint32_t>(is_kept.size()); i-- > 0;) {
    if (is_kept[i]) kept.push_back(i);
  }
  if (duals.width() > 1) {
    const auto truth = [&](std::uint32_t i) {
      Integers row = system.exact(system.ids()[kept[i]]);
      row.back() = -row.back();
      return row;
    };
    facets = hull_of(duals, kept, truth, limit, workers);
  }
  const Ids used = renumber_and_sort(facets, kept.size(), workers);
  for (std::uint32_t& entry : facets.entries) entry = system.ids()[kept[used[entry]]];
  std::ranges::reverse(facets.entries);
  std::reverse(facets.ends.begin(), facets.ends.end() - 1);
  for (std::uint32_t& end : std::span(facets.ends).first(facets.size() - 1))
    end = facets.ends.back() - end;
  return facets;
}

}  // namespace taut::detail::halfspaces
