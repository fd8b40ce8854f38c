// On a few dozen points the time goes to mispredicted branches and to allocation. So a vector pass
// drops most of those that are no vertices and ranks the rest, and each half is then scanned as a
// monotone chain, on the stack.
#include <algorithm>

#include "cull/octagon.hpp"
#include "exact/predicates.hpp"
#include "planar/algorithms.hpp"

namespace taut::detail {
namespace {

static_assert(few_points_limit <= Ranking::capacity);

/// Into lexicographic order, keeping only the first of a repeated point.
void finish_sorting(const Point2* points, Ranking& list) {
  const std::span positions(list.positions.data(), list.size);
  const auto fails_to_rise = [&](std::size_t a, std::size_t b) {
    return points[a].x >= points[b].x;
  };
  if (std::adjacent_find(positions.begin(), positions.end(), fails_to_rise) == positions.end()) {
    return;
  }
  const auto is_same = [&](std::size_t a, std::size_t b) { return points[a] == points[b]; };
  std::sort(positions.begin(), positions.end(), [&](std::size_t a, std::size_t b) {
    return is_same(a, b) ? a < b : precedes(points[a], points[b]);
  });
  list.size = std::unique(positions.begin(), positions.end(), is_same) - positions.begin();
}

/// Reduces the list to its chain.
void scan(const Point2* points, Side turn, Ranking& list) {
  std::uint8_t* const chain = list.positions.data();
  std::size_t size = 1;
  for (const std::uint8_t next : std::span(chain + 1, list.size - 1)) {
    while (size >= 2 &&
           side(points[chain[size - 2]], points[chain[size - 1]], points[next]) != turn)
      --size;
    chain[size++] = next;
  }
  list.size = size;
}

}  // namespace

Ring few_points_hull(const Source<2>& source) {
  const std::size_t count = source.size();
  alignas(64) std::array<Point2, Ranking::capacity + 8> staging;
  const Point2* points = source.block(0, {staging.data(), count}).data();
  if (count % 8 != 0) {
    if (points != staging.data()) std::copy_n(points, count, staging.begin());
    points = staging.data();
    std::fill_n(&staging[count], 8, points[0]);
  }
  std::array<Ranking, 2> halves;
  rank_halves({points, count}, halves);
  auto& [lower, upper] = halves;
  for (Ranking& half : halves) finish_sorting(points, half);
  scan(points, Side::left, lower);
  scan(points, Side::right, upper);

  const std::size_t size = std::max<std::size_t>(lower.size + upper.size - 2, 1);
  Ring ring{std::vector<Point2>(size), std::vector<std::int64_t>(size)};
  for (std::size_t i = 0; i < size; ++i) {
    ring.set(i, source.site(i < lower.size ? lower.positions[i] : upper.positions[size - i]));
  }
  return ring;
}

}  // namespace taut::detail
