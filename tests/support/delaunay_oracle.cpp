#include "support/delaunay_oracle.hpp"

#include <algorithm>
#include <map>
#include <numeric>
#include <set>

#include "support/matrix.hpp"
#include "taut/convex_hull.hpp"

namespace taut::test {
namespace {

using testing::AssertionFailure;
using testing::AssertionResult;
using testing::AssertionSuccess;
using Corners = std::vector<std::uint32_t>;
using Row = std::span<const double>;

class Checker {
 public:
  explicit Checker(const Delaunay& triangulation)
      : made_(triangulation),
        points_(triangulation.points()),
        hull_(convex_hull(view_of(points_))) {
    axes_ = echelon(edges_of(points_, corners(0))).columns;
  }

  [[nodiscard]] const HullN& hull() const { return hull_; }

  [[nodiscard]] Corners corners(std::size_t s) const {
    return {made_.simplices()[s].begin(), made_.simplices()[s].end()};
  }

  /// Times a factorial, on the axes of the flat. `point` takes the place of corner k, if there is
  /// one.
  [[nodiscard]] Rational volume(const Corners& corners, std::size_t k = SIZE_MAX,
                                Row point = {}) const {
    const auto at = [&](std::size_t i) { return i == k ? point : points_[corners[i]]; };
    Matrix edges(axes_.size());
    for (std::size_t i = 0; i < edges.size(); ++i) {
      for (const std::size_t axis : axes_)
        edges[i].emplace_back(Rational(at(i + 1)[axis]) - at(0)[axis]);
    }
    return determinant(edges);
  }

  /// Whether the lifted point is below the lifted simplex, once each is lowered by its index.
  [[nodiscard]] bool conflicts(const Corners& corners, std::uint32_t point) const {
    std::map<std::uint32_t, Rational> weights;
    Rational depth;
    for (std::size_t k = 0; k < corners.size(); ++k) {
      const Rational& weight = weights[corners[k]] = volume(corners, k, points_[point]);
      const Rationals edge = edges_of(points_, std::array{point, corners[k]})[0];
      depth += weight * product(edge, edge);
    }
    if (depth != 0) return (depth > 0) != made_.is_furthest_site();
    const auto first = std::ranges::find_if(weights, [](auto& entry) { return entry.second != 0; });
    return point < first->first || first->second < 0;
  }

  [[nodiscard]] AssertionResult uses_the_right_points() const {
    std::map<std::vector<double>, std::int32_t> firsts;
    std::vector<std::int32_t> copies;
    for (std::int32_t i = 0; std::cmp_less(i, points_.size()); ++i)
      copies.push_back(
          firsts.emplace(std::vector(points_[i].begin(), points_[i].end()), i).first->second);
    if (made_.first_copies() != copies) return AssertionFailure() << "the first copies";
    std::set<std::int64_t> wanted(copies.begin(), copies.end());
    if (made_.is_furthest_site()) wanted = {hull_.indices().begin(), hull_.indices().end()};
    const auto& entries = made_.simplices().entries();
    if (wanted != std::set<std::int64_t>(entries.begin(), entries.end()))
      return AssertionFailure() << "the points used";
    return AssertionSuccess();
  }

  [[nodiscard]] AssertionResult fills_the_hull() const {
    Rational left;
    for (std::size_t s = 0; s < hull_.simplices().size(); ++s) {
      Corners cone{static_cast<std::uint32_t>(hull_.indices()[0])};
      for (const std::uint32_t v : hull_.simplices()[s])
        cone.push_back(static_cast<std::uint32_t>(hull_.indices()[v]));
      left += abs(volume(cone));
    }
    for (std::size_t s = 0; s < made_.simplices().size(); ++s) {
      Corners own = corners(s);
      const Rational size = volume(own);
      if (size <= 0) return AssertionFailure() << "simplex " << s << " has no positive volume";
      left -= size;
      if (s > 0 && corners(s - 1) >= own)
        return AssertionFailure() << "simplex " << s << " is out of order";
      std::sort(own.end() - 2, own.end());
      if (!std::ranges::is_sorted(own))
        return AssertionFailure() << "simplex " << s << " does not ascend";
    }
    return left == 0 ? AssertionSuccess() : AssertionFailure() << "the volume is not the hull's";
  }

  [[nodiscard]] AssertionResult has_empty_spheres() const {
    for (std::size_t s = 0; s < made_.simplices().size(); ++s) {
      const Corners own = corners(s);
      const auto is_apex = [&](std::uint32_t point) { return std::ranges::count(own, point) == 0; };
      for (std::size_t k = 0; k < own.size(); ++k) {
        const std::int32_t other = made_.neighbours()[s][k];
        if (other < 0) {
          if (is_on_hull(own, k)) continue;
          return AssertionFailure() << "simplex " << s << " lacks neighbour " << k;
        }
        const Corners theirs = corners(other);
        const auto apex = std::ranges::find_if(theirs, is_apex) - theirs.begin();
        if (std::ranges::count_if(theirs, is_apex) != 1 || std::ranges::count(theirs, own[k]) > 0 ||
            std::cmp_not_equal(made_.neighbours()[other][apex], s))
          return AssertionFailure() << "simplex " << s << " has the wrong neighbour " << k;
        if (std::cmp_less(s, other) &&
            (volume(own, k, points_[theirs[apex]]) >= 0 || conflicts(own, theirs[apex])))
          return AssertionFailure() << "simplex " << s << " conflicts with neighbour " << k;
      }
      for (std::size_t i = 0; points_.size() <= 12 && i < made_.simplices().size(); ++i) {
        if (const std::uint32_t point = corners(i)[s % own.size()];
            is_apex(point) && conflicts(own, point))
          return AssertionFailure() << "simplex " << s << " conflicts with point " << point;
      }
    }
    return AssertionSuccess();
  }

 private:
  /// By a few of the hull's vertices, which is enough beside the volume.
  [[nodiscard]] bool is_on_hull(const Corners& corners, std::size_t k) const {
    const std::size_t count = hull_.indices().size();
    for (std::size_t v = 0; v < count; v += 1 + count / 4) {
      if (volume(corners, k, hull_.vertices()[v]) < 0) return false;
    }
    return true;
  }

  const Delaunay& made_;
  const Cloud& points_;
  HullN hull_;
  std::vector<std::size_t> axes_;
};

}  // namespace

AssertionResult is_delaunay(const Delaunay& triangulation) {
  const Checker checker(triangulation);
  if (triangulation.dimension() != checker.hull().dimension())
    return AssertionFailure() << "the dimension";
  if (AssertionResult result = checker.uses_the_right_points(); !result) return result;
  if (triangulation.dimension() == 0) return AssertionResult(triangulation.simplices().size() == 1);
  if (AssertionResult result = checker.fills_the_hull(); !result) return result;
  return checker.has_empty_spheres();
}

AssertionResult locates_rightly(const Delaunay& triangulation, const Cloud& queries) {
  const Checker checker(triangulation);
  const std::vector<std::int32_t> found = triangulation.locate(view_of(queries));
  for (std::size_t i = 0; i < queries.size(); ++i) {
    bool is_right = (found[i] < 0) == (checker.hull().locate(queries[i]) == Location::outside);
    for (int k = 0; found[i] >= 0 && k <= triangulation.dimension(); ++k)
      is_right = is_right && checker.volume(checker.corners(found[i]), k, queries[i]) >= 0;
    if (!is_right) return AssertionFailure() << "query " << i << " is not in simplex " << found[i];
  }
  return AssertionSuccess();
}

}  // namespace taut::test
