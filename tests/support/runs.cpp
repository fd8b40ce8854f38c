#include "support/runs.hpp"

#include <algorithm>
#include <array>

namespace taut::test {

/// The oracle tries each face against each point, so few may be in convex position.
constexpr int most_distinct = 1000;

const std::vector<RunKind>& run_kinds() {
  static const std::vector<RunKind> kinds{
      {"repeated",
       [](Random& r, int, int) {
         return Point3{0 * r.real(), 0, 0};
       }},
      {"three_by_turns",
       [](Random&, int i, int) {
         return Point3{i % 3 - 1.0, i % 3 == 1 ? 1.0 : 0, 0};
       }},
      {"collinear_in_order",
       [](Random&, int i, int n) {
         return Point3{2.0 * i - n, 0, 0};
       }},
      {"collinear",
       [](Random& r, int, int n) {
         return Point3{r.whole(-n, n), 0, 0};
       }},
      {"one_x",
       [](Random& r, int, int n) {
         return Point3{0, r.whole(0, n), 0};
       }},
      {"coplanar",
       [](Random& r, int, int n) {
         return Point3{r.whole(-n, n), r.whole(0, 40), 0};
       }},
      {"coplanar_and_convex",
       [](Random& r, int, int n) {
         const double x = r.whole(-std::min(n / 4, most_distinct), std::min(n / 4, most_distinct));
         return Point3{x, x * x, 0};
       }},
  };
  return kinds;
}

std::vector<Point3> run_across(const RunKind& kind, std::size_t size, std::uint64_t seed) {
  Random random(seed * 15485863 + size);
  const int length = static_cast<int>(2 * size + 1 + random.below(size / 2 + 1));
  const int reach = std::array{3, length / 2, 2 * length}[random.below(3)];
  const int lowest = random.below(3) == 0 ? -reach : 1;
  std::vector<Point3> points;
  const auto add_others = [&] {
    const std::size_t most = std::array<std::size_t, 4>{
        0, 4, 4, std::min<std::size_t>(size / 4, most_distinct)}[random.below(4)];
    for (std::size_t left = random.below(most + 1); left > 0; --left) {
      points.push_back(
          {random.whole(-reach, reach), random.whole(lowest, reach), random.whole(lowest, reach)});
    }
  };
  add_others();
  for (int i = 0; i < length; ++i) points.push_back(kind.draw(random, i, length));
  add_others();
  if (random.below(2) == 0) {
    for (Point3& p : points) p = {2 * p.x - p.y, p.x + p.y, p.z + 3 * p.x - p.y};
  }
  return points;
}

std::vector<Point2> shadows_of(const std::vector<Point3>& points) {
  std::vector<Point2> shadows;
  shadows.reserve(points.size());
  for (const Point3& p : points) shadows.push_back({p.x, p.y});
  return shadows;
}

}  // namespace taut::test
