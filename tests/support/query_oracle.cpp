#include "support/query_oracle.hpp"

#include <algorithm>
#include <cfloat>
#include <cmath>

#include "support/rational.hpp"

namespace taut::test {
namespace {

using Ring = std::vector<Point2>;

bool less(const Point2& a, const Point2& b) { return a.x < b.x || (a.x == b.x && a.y < b.y); }

Ring ring_of(std::span<const Vertex> held) {
  Ring points;
  for (const Vertex& vertex : held) points.push_back(vertex.point);
  std::sort(points.begin(), points.end(), less);
  points.erase(std::unique(points.begin(), points.end()), points.end());
  if (points.size() < 2) return points;
  Ring ring;
  for (int pass = 0; pass < 2; ++pass, std::reverse(points.begin(), points.end())) {
    const std::size_t start = ring.size();
    for (const Point2& p : points) {
      while (ring.size() >= start + 2 && turn(ring.end()[-2], ring.back(), p) <= 0) ring.pop_back();
      ring.push_back(p);
    }
    ring.pop_back();
  }
  return ring;
}

Location locate(const Ring& ring, const Point2& q) {
  int least = ring.empty() ? -1 : 1;
  for (std::size_t i = 0; i < ring.size(); ++i) {
    least = std::min(least, turn(ring[i], ring[(i + 1) % ring.size()], q));
  }
  if (least < 0 || (ring.size() < 3 && (less(q, ring[0]) || less(ring.back(), q))))
    return Location::outside;
  return least == 0 ? Location::boundary : Location::inside;
}

Point2 extreme(const Ring& ring, const Point2& direction) {
  Point2 best = ring[0];
  for (const Point2& p : ring) {
    const int gain = cross_sign({0, 0}, {direction.y, -direction.x}, best, p);
    if (gain > 0 || (gain == 0 && less(p, best))) best = p;
  }
  return best;
}

/// The vertex that has both its neighbours on the side `sign` of q->v, and neither before it.
Point2 tangent(const Ring& ring, const Point2& q, int sign) {
  for (std::size_t i = 0;; ++i) {
    const Point2& v = ring.at(i);
    const auto is_fine = [&](const Point2& w) {
      const int side = turn(q, v, w);
      return side == sign || (side == 0 && (w == v || less(q, v) == less(v, w)));
    };
    if (is_fine(ring[(i + 1) % ring.size()]) && is_fine(ring[(i + ring.size() - 1) % ring.size()]))
      return v;
  }
}

/// The ends of the entering edge and then of the leaving one; nothing for a miss.
Ring bridges(const Ring& ring, const Point2& a, const Point2& b) {
  std::vector<int> sides;
  for (const Point2& p : ring) sides.push_back(turn(a, b, p));
  if (ring.empty()) return {};
  const int low = *std::min_element(sides.begin(), sides.end());
  const int high = *std::max_element(sides.begin(), sides.end());
  if (low > 0 || high < 0) return {};
  if (low == high) {
    const auto [first, last] =
        less(a, b) ? std::pair(ring[0], ring.back()) : std::pair(ring.back(), ring[0]);
    return {first, last, last, first};
  }
  Ring ends(4);
  for (std::size_t i = 0; i < ring.size(); ++i) {
    const std::size_t j = (i + 1) % ring.size();
    if ((sides[i] == high) == (sides[j] == high)) continue;
    ends[sides[i] == high ? 0 : 2] = ring[i];
    ends[sides[i] == high ? 1 : 3] = ring[j];
  }
  return ends;
}

Point2 finite(const Point2& p) {
  return {std::clamp(p.x, -DBL_MAX, DBL_MAX), std::clamp(p.y, -DBL_MAX, DBL_MAX)};
}

Point2 telling_point(const Ring& ring, std::span<const Vertex> held, Random& random) {
  if (ring.empty()) return {random.real(), random.real()};
  const std::size_t i = random.below(ring.size());
  const Point2 a = ring[i];
  const Point2 b =
      random.below(2) == 0 ? ring[(i + 1) % ring.size()] : held[random.below(held.size())].point;
  const Point2 step = finite({b.x - a.x, b.y - a.y});
  const double t = random.whole(-2, 4) / 2;
  switch (random.below(6)) {
    case 0:
      return b;
    case 1:
      return {a.x, b.y};
    case 2:
      return finite({std::nextafter(a.x, random.real() * DBL_MAX),
                     std::nextafter(a.y, random.real() * DBL_MAX)});
    case 3:
      return finite({a.x + random.whole(-2, 2), a.y + random.whole(-2, 2)});
    case 4:
      return finite({a.x + random.real() * step.y, a.y + random.real() * step.x});
    default:
      return finite({a.x + t * step.x, a.y + t * step.y});
  }
}

template <class Hull>
testing::AssertionResult check_queries(const Hull& hull, const Ring& ring,
                                       std::span<const Vertex> held, Random& random, int rounds) {
  bool are_held = true;
  const auto point_of = [&](const Vertex& vertex) {
    are_held &= std::find(held.begin(), held.end(), vertex) != held.end();
    return vertex.point;
  };
  for (int round = 0; round < rounds; ++round) {
    const Point2 q = telling_point(ring, held, random);
    const Point2 r = telling_point(ring, held, random);
    const auto failure = [&](const char* query) {
      return testing::AssertionFailure()
             << query << " is wrong among " << held.size() << " points, for (" << q.x << ", " << q.y
             << ") and (" << r.x << ", " << r.y << ")";
    };
    const Location location = locate(ring, q);
    if (hull.locate(q) != location) return failure("locate");

    const auto found = hull.tangents(q);
    if (found.has_value() != (location == Location::outside && !ring.empty()) ||
        (found && (point_of((*found)[0]) != tangent(ring, q, 1) ||
                   point_of((*found)[1]) != tangent(ring, q, -1)))) {
      return failure("tangents");
    }
    if (q == r) continue;
    const Point2 direction = finite({r.y - q.y, q.x - r.x});
    if (!ring.empty() && point_of(hull.extreme(direction)) != extreme(ring, direction))
      return failure("extreme");

    Ring ends;
    if (const auto edges = hull.bridges(q, r)) {
      for (const Edge& edge : *edges)
        ends.insert(ends.end(), {point_of(edge.from), point_of(edge.to)});
    }
    if (ends != bridges(ring, q, r)) return failure("bridges");
    if (!are_held) return failure("an id");
  }
  return testing::AssertionSuccess();
}

}  // namespace

testing::AssertionResult answers_like_brute_force(const ChangingHull& hull,
                                                  std::span<const Vertex> held, Random& random,
                                                  int rounds) {
  const Ring ring = ring_of(held);
  const std::vector<Vertex> vertices = hull.vertices();
  const auto is_right = [&](const Vertex& vertex, const Point2& p) {
    return vertex.point == p &&
           (vertices.size() > 16 || std::find(held.begin(), held.end(), vertex) != held.end());
  };
  if (hull.size() != held.size() ||
      !std::equal(vertices.begin(), vertices.end(), ring.begin(), ring.end(), is_right)) {
    return testing::AssertionFailure()
           << vertices.size() << " vertices of " << hull.size() << " points are not the "
           << ring.size() << " of " << held.size();
  }
  return check_queries(hull, ring, held, random, rounds);
}

testing::AssertionResult answers_like_brute_force(const Hull2& hull, std::span<const Vertex> held,
                                                  Random& random, int rounds) {
  return check_queries(hull, ring_of(held), held, random, rounds);
}

}  // namespace taut::test
