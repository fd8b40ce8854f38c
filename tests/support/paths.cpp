#include "support/paths.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <set>

#include "support/rational.hpp"

namespace taut::test {
namespace {

using Path = std::vector<Point2>;

bool is_on(const Point2& p, const Point2& a, const Point2& b) {
  return std::min(a.x, b.x) <= p.x && p.x <= std::max(a.x, b.x) && std::min(a.y, b.y) <= p.y &&
         p.y <= std::max(a.y, b.y) && turn(a, b, p) == 0;
}

/// Whether a path without repeated points stays simple if it goes on to `next`.
bool may_extend(const Path& path, const Point2& next) {
  const std::size_t n = path.size();
  if (n >= 2 && (is_on(next, path[n - 2], path[n - 1]) || is_on(path[n - 2], path[n - 1], next))) {
    return false;
  }
  for (std::size_t i = 0; i + 2 < n; ++i) {
    if (segments_meet(path[i], path[i + 1], path.back(), next)) return false;
  }
  return true;
}

/// Unit steps, backing out of dead ends.
Path lattice_walk(std::size_t count, Random& random) {
  Path path{{0, 0}};
  std::set<std::pair<double, double>> visited{{0, 0}};
  while (path.size() < count) {
    const std::size_t first = random.below(4);
    const std::size_t before = path.size();
    for (std::size_t k = first; k < first + 4 && path.size() == before; ++k) {
      const double step = k % 4 < 2 ? 1 : -1;
      const Point2 next{path.back().x + (k % 2 == 0 ? step : 0),
                        path.back().y + (k % 2 == 0 ? 0 : step)};
      if (visited.emplace(next.x, next.y).second) path.push_back(next);
    }
    if (path.size() == before) path.pop_back();
  }
  return path;
}

/// Steps of any length on a lattice, which often line up with earlier points.
Path scribble(std::size_t count, Random& random) {
  Path path{{0, 0}};
  for (std::size_t tries = 0;
       path.size() < std::min<std::size_t>(count, 1500) && tries < 60 * count; ++tries) {
    const int reach = 1 << random.below(6);
    const Point2 next{path.back().x + random.whole(-reach, reach),
                      path.back().y + random.whole(-reach, reach)};
    if (next != path.back() && may_extend(path, next)) path.push_back(next);
    if (tries % 50 == 49 && path.size() > 1) path.pop_back();
  }
  return path;
}

Path spiral(std::size_t count, double step) {
  Path path;
  for (std::size_t i = 0; i < count; ++i) {
    const double angle = static_cast<double>(i) * step;
    path.push_back({(3 + angle) * std::cos(angle), (3 + angle) * std::sin(angle)});
  }
  return path;
}

/// In along one arm and out along the other.
Path double_spiral(std::size_t count, double step) {
  const Path arm = spiral((count + 1) / 2, step);
  Path path(arm.rbegin(), arm.rend());
  for (const Point2& p : arm) path.push_back({-p.x, -p.y});
  return path;
}

Path square_spiral(std::size_t count) {
  Path path{{0, 0}};
  Point2 step{1, 0};
  for (std::size_t leg = 2; path.size() < count; ++leg, step = {-step.y, step.x}) {
    for (std::size_t i = 0; i < leg / 2; ++i)
      path.push_back({path.back().x + step.x, path.back().y + step.y});
  }
  return path;
}

Path zigzag(std::size_t count, Random& random) {
  Path path;
  for (std::size_t i = 0; i < count; ++i) {
    const double t = static_cast<double>(i) / static_cast<double>(count);
    const double height = std::round(400 * t * (1 - t)) + random.whole(0, 1);
    path.push_back({static_cast<double>(i), i % 2 == 0 ? height : -height});
  }
  return path;
}

/// The lower-bound construction of Brewer, Brodal and Wang: a long convex arc, and at each end a
/// few points far enough out to hide most of it.
Path hidden_arc(std::size_t count, Random& random) {
  const auto n = static_cast<double>(count);
  const auto far = [&] { return -n * n * std::abs(random.real()); };
  Path path{{-n, far() - n * n}};
  for (std::size_t i = 0; i + 2 < count; ++i) {
    const double x = static_cast<double>(i) - std::floor(n / 2);
    path.push_back({x, x * x});
  }
  path.push_back({n, far()});
  return path;
}

/// Each half has one side of an arch, and a stretch just under the other side. So the hulls of the
/// halves cross at the top, far from the ends of both, and have many vertices there.
Path hooks(std::size_t count) {
  const auto n = static_cast<int>(count / 8 + 1);
  Path path;
  const auto follow = [&](int from, int to, double depth) {
    for (int x = from;; x += from < to ? 1 : -1) {
      path.push_back({1.0 * x, -1.0 * x * x - depth});
      if (x == to) break;
    }
  };
  follow(n, 1, 1);
  follow(-1, -3 * n, 0);
  follow(-n, -1, 1);
  follow(n + 1, 1, 0.5);
  follow(1, 2 * n, 0);
  return path;
}

Path make_path(const std::string& kind, std::size_t count, Random& random) {
  // Small enough that no chord reaches the turn inside it.
  const double step =
      (0.05 + std::abs(random.real())) * std::cbrt(4 / static_cast<double>(count + 1));
  if (kind == "lattice_walk") return lattice_walk(count, random);
  if (kind == "scribble") return scribble(count, random);
  if (kind == "spiral") return spiral(count, step);
  if (kind == "double_spiral") return double_spiral(count, step / 2);
  if (kind == "square_spiral") return square_spiral(count);
  if (kind == "zigzag") return zigzag(count, random);
  if (kind == "hooks") return hooks(count);
  return hidden_arc(count, random);
}

/// `length` points from `points[i]` on: copies of it, or as far as doubles allow, on the way to the
/// next.
void append_pause(const Path& points, std::size_t i, std::size_t length, bool creeps, Path& path) {
  const Point2& from = points[i];
  const Point2& to = points[std::min(i + 1, points.size() - 1)];
  path.push_back(from);
  for (std::size_t k = 1; k < length; ++k) {
    const double share = static_cast<double>(k) / static_cast<double>(std::bit_ceil(length));
    const Point2 next{from.x + share * (to.x - from.x), from.y + share * (to.y - from.y)};
    path.push_back(creeps && is_on(next, path.back(), to) ? next : Point2(path.back()));
  }
}

}  // namespace

const std::vector<std::string>& path_kinds() {
  static const std::vector<std::string> kinds{"lattice_walk",  "scribble",      "spiral",
                                              "double_spiral", "square_spiral", "zigzag",
                                              "hooks",         "hidden_arc"};
  return kinds;
}

std::vector<Point2> simple_path(const std::string& kind, std::size_t count, std::uint64_t seed) {
  Random random(seed * 7919 + count);
  Path path;
  for (const Point2& p : make_path(kind, count, random)) {
    path.insert(path.end(), seed % 2 == 1 && random.below(5) == 0 ? 2 + random.below(3) : 1, p);
  }
  path.resize(std::min(path.size(), count));
  if (seed % 4 >= 2) std::reverse(path.begin(), path.end());
  return path;
}

std::vector<Point2> with_pause(const std::vector<Point2>& points, std::size_t at,
                               std::size_t length, bool creeps) {
  Path path;
  for (std::size_t i = 0; i < points.size(); ++i)
    append_pause(points, i, i == at ? length : 1, creeps, path);
  return path;
}

std::vector<Point2> with_pauses(const std::vector<Point2>& points, std::size_t count,
                                std::size_t longest, std::uint64_t seed) {
  Random random(seed * 104729 + count);
  const std::size_t rarity = std::array<std::size_t, 5>{count, count, 30, 4, 1}[seed % 5];
  Path path;
  for (std::size_t i = 0; i < points.size() && path.size() < count; ++i) {
    const bool pauses = (i == 0 && seed % 5 != 1) || random.below(rarity) == 0;
    const std::size_t length = pauses ? 1 + random.below(longest) : 1;
    append_pause(points, i, length, seed % 3 == 2 && random.below(2) == 0, path);
  }
  const std::size_t last_rest = seed % 5 == 1 ? random.below(std::min(longest, count)) : 0;
  path.resize(std::min(path.size(), count - last_rest));
  if (!path.empty()) path.insert(path.end(), last_rest, Point2(path.back()));
  return path;
}

bool segments_meet(const Point2& a, const Point2& b, const Point2& c, const Point2& d) {
  if (std::max(a.x, b.x) < std::min(c.x, d.x) || std::max(c.x, d.x) < std::min(a.x, b.x))
    return false;
  return (turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0) ||
         is_on(a, c, d) || is_on(b, c, d) || is_on(c, a, b) || is_on(d, a, b);
}

bool crosses_itself(const std::vector<Point2>& path) {
  Path so_far;
  for (const Point2& p : path) {
    if (!so_far.empty() && p == so_far.back()) continue;
    if (!may_extend(so_far, p)) return true;
    so_far.push_back(p);
  }
  return false;
}

}  // namespace taut::test
