// Toussaint, "Solving geometric problems with the rotating calipers".
//
// For each edge in turn, three pointers find the vertices farthest along it, across it and against
// it. They only move forward, so a whole turn is O(h). Which vertices those are is decided exactly.
#include <algorithm>

#include "base/checks/arguments.hpp"
#include "base/threads/checkpoint.hpp"
#include "exact/magnitudes.hpp"
#include "exact/numbers/real.hpp"
#include "exact/predicates.hpp"
#include "system/float_mode.hpp"
#include "taut/measures.hpp"

namespace taut {
namespace {

using namespace detail;

/// The rectangle that has a side along one edge. Its members are positions of vertices.
struct Stance {
  std::size_t from, to, ahead, across, behind;
};

/// A quarter turn, so that a cross product with it is a dot product.
Point2 turned(const Point2& p) { return {-p.y, p.x}; }

template <class Visit>
void rotate_calipers(const std::vector<Point2>& v, const Visit& visit) {
  const auto next = [&](std::size_t i) { return i + 1 == v.size() ? 0 : i + 1; };
  if (v.size() < 3) return visit(Stance{0, next(0), next(0), next(0), 0});
  Stance stance{0, 1, 1, 1, 1};
  for (; stance.from < v.size(); stance.to = next(stance.to), ++stance.from) {
    checkpoint(stance.from);
    const Point2& a = v[stance.from];
    const Point2& b = v[stance.to];
    const auto along = [&](std::size_t i) {
      return cross_sign(a, b, turned(v[i]), turned(v[next(i)]));
    };
    while (along(stance.ahead) == Sign::positive) stance.ahead = next(stance.ahead);
    if (stance.from == 0) stance.across = stance.ahead;
    while (cross_sign(a, b, v[stance.across], v[next(stance.across)]) == Sign::positive)
      stance.across = next(stance.across);
    if (stance.from == 0) stance.behind = stance.across;
    while (along(stance.behind) == Sign::negative) stance.behind = next(stance.behind);
    visit(stance);
  }
}

std::array<Real, 2> sides_of(const std::vector<Point2>& v, const Stance& s) {
  if (s.from == s.to) return {};
  const Real edge = (widen(v[s.to]) - widen(v[s.from])).length();
  return {
      to_real(cross_product(v[s.from], v[s.to], turned(v[s.behind]), turned(v[s.ahead]))) / edge,
      to_real(double_area(v[s.from], v[s.to], v[s.across])) / edge};
}

template <class Cost>
Rectangle best_rectangle(const Hull2& hull, const char* what, const Cost& cost) {
  return in_float_mode([&]() -> Rectangle {
    require_vertices(hull, what);
    const std::vector<Point2>& v = hull.vertices();
    Stance best{};
    Real least = HUGE_VAL;
    rotate_calipers(v, [&](const Stance& stance) {
      const auto [length, height] = sides_of(v, stance);
      if (cost(length, height) >= least) return;
      least = cost(length, height);
      best = stance;
    });
    const auto [length, height] = sides_of(v, best);
    const Real3 origin = widen(v[best.from]);
    const Real3 along = best.from == best.to ? Real3{1, 0, 0} : (widen(v[best.to]) - origin).unit();
    const Real3 up = height * Real3{-along.y, along.x, 0};
    const Real3 first = origin + dot(widen(v[best.behind]) - origin, along) * along;
    const Real3 second = origin + dot(widen(v[best.ahead]) - origin, along) * along;
    return {{first.flat(), second.flat(), (second + up).flat(), (first + up).flat()},
            {static_cast<double>(length), static_cast<double>(height)},
            static_cast<double>(length * height),
            static_cast<double>(2 * (length + height))};
  });
}

}  // namespace

Diameter diameter(const Hull2& hull) {
  return in_float_mode([&]() -> Diameter {
    require_vertices(hull, "diameter");
    const std::vector<Point2>& v = hull.vertices();
    Real longest = -1;
    std::array<std::int64_t, 2> ends{};
    rotate_calipers(v, [&](const Stance& stance) {
      // The edge after `across` may be parallel to this one.
      for (const std::size_t a : {stance.from, stance.to}) {
        for (const std::size_t b : {stance.across, (stance.across + 1) % v.size()}) {
          const Real length = (widen(v[a]) - widen(v[b])).length();
          if (length > longest) ends = {hull.indices()[a], hull.indices()[b]};
          longest = std::max(longest, length);
        }
      }
    });
    return {static_cast<double>(longest), {std::min(ends[0], ends[1]), std::max(ends[0], ends[1])}};
  });
}

double width(const Hull2& hull) {
  return best_rectangle(hull, "width", [](Real /*length*/, Real height) { return height; })
      .sides[1];
}

Rectangle min_area_rectangle(const Hull2& hull) {
  return best_rectangle(hull, "bounding rectangle",
                        [](Real length, Real height) { return length * height; });
}

Rectangle min_perimeter_rectangle(const Hull2& hull) {
  return best_rectangle(hull, "bounding rectangle",
                        [](Real length, Real height) { return length + height; });
}

}  // namespace taut
