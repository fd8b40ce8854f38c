#include "support/places.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>

#include "support/families.hpp"

namespace taut::test {

std::vector<Point2> awkward_places(std::size_t count, std::uint64_t seed) {
  Random random(seed);
  constexpr std::array steps{90.0, 45.0, 30.0, 7.5, 0.1, 1e-7, 0x1p-45, 1e-300};
  const double step = steps[random.below(steps.size())];
  const Point2 start{random.below(2) == 0 ? 180 : random.whole(-8, 8) * 22.5,
                     random.whole(-2, 2) * 45};
  const auto columns = static_cast<int>(random.below(7));
  const auto rows = static_cast<int>(random.below(5));
  const std::size_t opposite_odds = random.below(3) == 0 ? count : 1'000'000;
  std::vector<Point2> places(count);
  for (Point2& p : places) {
    p = {start.x + step * random.whole(-columns / 2, columns),
         std::clamp(start.y + step * random.whole(-rows / 2, rows), -90.0, 90.0)};
    if (random.below(opposite_odds) < 2) p = {p.x - 180, -p.y};
    if (random.below(8) == 0) p.x -= 360;
  }
  return places;
}

std::vector<Point2> places_in_cap(std::size_t count, Point2 centre, double radius,
                                  std::uint64_t seed) {
  constexpr double degree = std::numbers::pi / 180;
  Random random(seed);
  const double sine = std::sin(centre.y * degree);
  const double cosine = std::cos(centre.y * degree);
  std::vector<Point2> places(count);
  for (Point2& p : places) {
    const double reach =
        2 * std::asin(std::sin(radius * degree / 2) * std::sqrt((random.real() + 1) / 2));
    const double bearing = random.real() * std::numbers::pi;
    const double east = std::sin(reach) * std::sin(bearing);
    const double north = std::sin(reach) * std::cos(bearing);
    const double out = std::cos(reach) * cosine - north * sine;
    p = {std::remainder(centre.x + std::atan2(east, out) / degree, 360),
         std::atan2(std::cos(reach) * sine + north * cosine, std::hypot(east, out)) / degree};
  }
  return places;
}

}  // namespace taut::test
