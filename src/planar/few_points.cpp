// On small input the time goes to mispredicted branches and to allocation. So a vector pass
// drops most of the points that are no vertices and ranks the rest, and each half is then scanned
// as a monotone chain, on the stack.
#include <algorithm>

#include "cull/octagon.hpp"
#include "planar/algorithms.hpp"
#include "search/piece.hpp"

namespace taut::detail {
namespace {

static_assert(few_points_limit <= Ranking::capacity);

/// Of the points that share an x, keeps the one farthest out; of copies, the first. Says whether
/// the list is in order of x, which that needs.
bool keep_outermost(const Point2* points, Facing facing, Ranking& list) {
  std::uint16_t* last = list.positions.data();
  bool is_sorted = true;
  for (const std::uint16_t next : std::span(last + 1, list.size - 1)) {
    if (points[next].x != points[*last].x) {
      is_sorted &= points[next].x > points[*last].x;
      *++last = next;
    } else if (points[next].y == points[*last].y) {
      *last = std::min(*last, next);
    } else {
      *last = outdoes(points[next], points[*last], facing) ? next : *last;
    }
  }
  list.size = last + 1 - list.positions.data();
  return is_sorted;
}

/// Reduces the list to its chain.
void scan(const Point2* points, Facing facing, Ranking& list) {
  std::uint16_t* const chain = list.positions.data();
  while (!keep_outermost(points, facing, list)) {
    std::sort(chain, chain + list.size,
              [&](std::size_t a, std::size_t b) { return points[a].x < points[b].x; });
  }
  const auto point_of = [&](std::size_t position) -> const Point2& { return points[position]; };
  std::size_t size = 1;
  for (const std::uint16_t next : std::span(chain + 1, list.size - 1))
    size = push_convex(chain, size, next, turn_of(facing), point_of);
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
  Ranking& lower = halves[0];
  Ranking& upper = halves[1];
  scan(points, Facing::lower, lower);
  scan(points, Facing::upper, upper);

  // The chains share an end unless a vertical edge joins them there.
  std::span<const std::uint16_t> top(upper.positions.data(), upper.size);
  if (top.back() == lower.positions[lower.size - 1]) top = top.first(top.size() - 1);
  if (!top.empty() && top.front() == lower.positions[0]) top = top.subspan(1);
  const std::size_t size = lower.size + top.size();
  return Ring::of(size, [&](std::size_t i) {
    return source.site(i < lower.size ? lower.positions[i] : top[size - 1 - i]);
  });
}

}  // namespace taut::detail
