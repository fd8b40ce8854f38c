#include "io/explain/samples.hpp"

#include <algorithm>
#include <cmath>

#include "base/random.hpp"
#include "globe/direction.hpp"

namespace taut::detail {
namespace {

/// From -1 to 1.
double jitter(std::size_t i, std::size_t axis) {
  return static_cast<double>(random_below(2001, 3 * i + axis + 40)) / 1000 - 1;
}

/// The first `on_rim` are along the bottom of a circle, and the rest inside it.
Vector<3> in_bowl(std::size_t i, std::size_t on_rim) {
  const auto step = static_cast<double>(i);
  const double degrees =
      i < on_rim ? 180 + 180 * step / static_cast<double>(on_rim - 1) : 137.5 * step;
  const double radius = i < on_rim ? 1 : 0.96 * std::sqrt((jitter(i, 0) + 1.1) / 2.1);
  return {1.3 * radius * cos_sin(degrees).cosine, radius * cos_sin(degrees).sine, 0};
}

/// Along a spiral from pole to pole; every fourth is pulled inside.
Vector<3> in_ball(std::size_t i, std::size_t count) {
  const double z = 2 * (static_cast<double>(i) + 0.5) / static_cast<double>(count) - 1;
  const double across = std::sqrt(1 - z * z);
  const auto [cosine, sine] = cos_sin(137.5 * static_cast<double>(i));
  return scaled(Vector<3>{across * cosine, across * sine, z},
                i % 4 == 2 ? 0.45 : 1 + 0.1 * jitter(i, 0));
}

Vector<3> on_wave(std::size_t i, std::size_t count) {
  const double share = static_cast<double>(i) / static_cast<double>(count);
  return {3 * share, 0.6 * cos_sin(800 * share).sine * (0.5 + share) + 0.12 * jitter(i, 1), 0};
}

Vector<3> on_spiral(std::size_t i, std::size_t count) {
  const double share = static_cast<double>(i) / static_cast<double>(count);
  const double radius = 0.2 + share + 0.09 * jitter(i, 0);
  return {1.3 * radius * cos_sin(620 * share).cosine, radius * cos_sin(620 * share).sine, 0};
}

}  // namespace

Rows<double> sample_for(std::span<const std::string> algorithms, std::size_t width) {
  const auto has = [&](std::string_view name) { return std::ranges::count(algorithms, name) > 0; };
  const bool is_series = has("stack-hull") || has("deque-hull");
  // Enough for three blocks; and for Chan, more vertices than its first guess.
  const std::size_t count = width == 3                      ? 16
                            : has("brute-force")            ? 14
                            : is_series || has("path-hull") ? 220
                            : has("chan")                   ? 56
                                                            : 24;
  std::vector<double> entries;
  for (std::size_t i = 0; i < count; ++i) {
    const Vector<3> point = width == 3  ? in_ball(i, count)
                            : is_series ? on_wave(i, count)
                            : has("melkman") || has("path-hull")
                                ? on_spiral(i, count)
                                : in_bowl(i * 11 % count, count == 56 ? 19 : 0);
    for (std::size_t k = 0; k < width; ++k) entries.push_back(std::round(1000 * point[k]));
  }
  return {std::move(entries), width};
}

}  // namespace taut::detail
