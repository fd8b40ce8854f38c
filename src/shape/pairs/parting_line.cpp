// Hulls that are apart have a vertical line between them, or else one is above the other. The
// height of the gap is then a convex function of x, and bisecting both chains at once finds where
// it is least (Dobkin and Kirkpatrick, "Fast detection of polyhedral intersection"). An edge at
// that x parts them.
#include "shape/pairs/parting_line.hpp"

#include "search/ring_pieces.hpp"

namespace taut::detail {
namespace {

Point2 farthest_point(const Hull2& hull, const Point2& from, const Point2& to) {
  return farthest(RingPieces(hull), {from, to}).value().point;
}

/// The line from p to q, if `right` is on its right or touches it, and `left` is clear of it.
std::optional<Divider> if_it_parts(const Hull2& right, const Hull2& left, const Point2& p,
                                   const Point2& q) {
  if (p == q || side(p, q, farthest_point(right, q, p)) == Side::left ||
      side(p, q, farthest_point(left, p, q)) != Side::left)
    return std::nullopt;
  return Divider{p, q, Side::right};
}

/// One chain from left to right, without a vertical edge.
class Slope {
 public:
  Slope(const Hull2& hull, Facing facing) : ring_(hull.vertices()), facing_(facing) {
    RingPieces(hull).each([&](const auto& piece) {
      if (piece.facing == facing) range_ = {piece.cursor.first, piece.cursor.last};
    });
    if (range_[0] < range_[1] && at(range_[1] - 1).x == at(range_[1]).x) --range_[1];
  }

  [[nodiscard]] std::size_t size() const { return range_[1] - range_[0] + 1; }

  /// Past the end, the last.
  const Point2& operator[](std::size_t i) const {
    i = std::min(i, size() - 1);
    return at(facing_ == Facing::lower ? range_[0] + i : range_[1] - i);
  }

  /// The last vertex that is not right of `x`, or else the first.
  [[nodiscard]] std::size_t at_or_before(double x) const {
    std::size_t low = 0;
    for (std::size_t count = size(); count > 1; count -= count / 2) {
      count_steps();
      if ((*this)[low + count / 2].x <= x) low += count / 2;
    }
    return low;
  }

 private:
  [[nodiscard]] const Point2& at(std::size_t i) const { return ring_[i == ring_.size() ? 0 : i]; }

  const std::vector<Point2>& ring_;
  Facing facing_;
  std::array<std::size_t, 2> range_{};
};

/// `chains` are the floor and the ceiling of the gap.
double narrowest_x(const std::array<Slope, 2>& chains) {
  std::array<std::size_t, 2> first{0, 0};
  std::array last{chains[0].size() - 1, chains[1].size() - 1};
  while (first[0] < last[0] && first[1] < last[1]) {
    const std::array middle{(first[0] + last[0]) / 2, (first[1] + last[1]) / 2};
    const auto end = [&](std::size_t k, std::size_t which) { return chains[k][middle[k] + which]; };
    if (cross_sign(end(0, 0), end(0, 1), end(1, 0), end(1, 1)) == Sign::positive) {
      const std::size_t k = end(0, 0).x > end(1, 0).x ? 0 : 1;  // it widens from here on
      last[k] = middle[k];
    } else {
      const std::size_t k = end(0, 1).x < end(1, 1).x ? 0 : 1;  // it narrows up to here
      first[k] = middle[k] + 1;
    }
  }
  const std::size_t k = first[0] == last[0] ? 0 : 1;
  return chains[k][first[k]].x;
}

/// With `low` under or left of it, and on its right.
std::optional<Divider> line_over(const Hull2& low, const Hull2& high) {
  const double right = farthest_point(low, {0, 0}, {0, 1}).x;
  if (const auto line = if_it_parts(low, high, {right, 1}, {right, 0})) return line;
  const double top = farthest_point(low, {1, 0}, {0, 0}).y;
  if (const auto line = if_it_parts(low, high, {0, top}, {1, top})) return line;

  const std::array chains{Slope(low, Facing::upper), Slope(high, Facing::lower)};
  const double x = narrowest_x(chains);
  for (std::size_t k = 0; k < 2; ++k) {
    const std::size_t at = chains[k].at_or_before(x);
    for (std::size_t i = at == 0 ? 0 : at - 1; i <= at; ++i) {
      const Point2& p = chains[k][i];
      const Point2& q = chains[k][i + 1];
      if (k == 0 && if_it_parts(low, high, p, q)) return Divider{p, q, Side::right};
      if (k == 1 && if_it_parts(high, low, q, p)) return Divider{p, q, Side::left};
    }
  }
  return std::nullopt;
}

}  // namespace

std::optional<Divider> parting_line(const Hull2& a, const Hull2& b) {
  if (const auto line = line_over(a, b)) return line;
  const auto line = line_over(b, a);
  return line ? std::optional(line->reversed()) : std::nullopt;
}

}  // namespace taut::detail
