// Nothing can be culled from points on one line, and nothing need be sorted.
#include "base/threads/checkpoint.hpp"
#include "exact/predicates.hpp"
#include "planar/algorithms.hpp"

namespace taut::detail {
namespace {

/// The points before `start` are copies of the first. `Along` varies on the line.
template <double Point2::*Along, class IsOnLine>
std::optional<Ring> find_ends(const Source<2>& source, std::size_t start,
                              const IsOnLine& is_on_line) {
  std::array<std::size_t, 2> ends{};
  double low = source[0].*Along;
  double high = low;
  for (std::size_t i = start; i < source.size(); ++i) {
    checkpoint(i);
    const Point2 point = source[i];
    if (!is_finite(point.*Along) || !is_on_line(point)) return std::nullopt;
    ends[0] = point.*Along < low ? i : ends[0];
    ends[1] = point.*Along > high ? i : ends[1];
    low = std::min(low, point.*Along);
    high = std::max(high, point.*Along);
  }
  return Ring::of(std::array{source.site(ends[0]), source.site(ends[1])});
}

}  // namespace

std::optional<Ring> collinear_hull(const Source<2>& source) {
  const Point2 a = source[0];
  if (!is_finite(a)) return std::nullopt;
  std::size_t next = 1;
  while (next < source.size() && source[next] == a) ++next;
  if (next == source.size()) return Ring::of(std::array{source.site(0)});

  const Point2 b = source[next];
  const Point2 last = source[source.size() - 1];
  // A series that only starts straight is not read through.
  if (!is_finite(b) || !is_finite(last) || side(a, b, last) != Side::on) return std::nullopt;
  if (a.x == b.x) return find_ends<&Point2::y>(source, next, [&](Point2 p) { return p.x == a.x; });
  if (a.y == b.y) return find_ends<&Point2::x>(source, next, [&](Point2 p) { return p.y == a.y; });
  return find_ends<&Point2::x>(
      source, next, [&](Point2 p) { return is_finite(p.y) && side(a, b, p) == Side::on; });
}

}  // namespace taut::detail
