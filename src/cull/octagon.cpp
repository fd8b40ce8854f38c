// The points farthest in eight directions give two paths between a leftmost and a rightmost point,
// one below and one above. A point that lies between those two in x, and on the inner side of every
// edge of a path, is not on that half of the hull. This holds for a path through any of the points,
// so the corners need only be about right.
#include "cull/octagon.hpp"

#include <algorithm>
#include <bit>
#include <cfloat>
#include <cmath>
#include <functional>

#include "base/sort.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "cull/octagon.cpp"
#include <hwy/foreach_target.h>

#include "base/lanes.hpp"

HWY_BEFORE_NAMESPACE();
namespace taut::detail::HWY_NAMESPACE {
namespace {

using Column = std::array<double, Ranking::capacity + 8>;

constexpr std::uint64_t position_mask = Ranking::capacity - 1;

/// The values with the positions from `first` on in their lowest bits. No two such keys are equal,
/// and the least of them tells its own position.
HWY_INLINE Lanes keyed(Lanes values, std::size_t first) {
  const hn::RebindToUnsigned<Tag> words;
  alignas(64) static constexpr std::array<std::uint64_t, 8> lanes{0, 1, 2, 3, 4, 5, 6, 7};
  const auto positions = hn::Add(hn::Load(words, lanes.data()), hn::Set(words, first));
  return hn::BitCast(
      Tag(),
      hn::Or(hn::AndNot(hn::Set(words, position_mask), hn::BitCast(words, values)), positions));
}

std::uint16_t position_in(double key) {
  return static_cast<std::uint16_t>(std::bit_cast<std::uint64_t>(key) & position_mask);
}

/// The points relative to the first. They are quartered, so that no sum of two overflows.
class Cloud {
 public:
  explicit Cloud(std::span<const Point2> points) : points_(points) {
    const Tag d;
    const Lanes quarter = hn::Set(d, 0.25);
    for (std::size_t i = 0; i < points.size(); i += hn::Lanes(d)) {
      Lanes x;
      Lanes y;
      hn::LoadInterleaved2(d, reinterpret_cast<const double*>(points.data() + i), x, y);
      hn::Store(hn::MulSub(x, quarter, hn::Set(d, points[0].x / 4)), d, &xs_[i]);
      hn::Store(hn::MulSub(y, quarter, hn::Set(d, points[0].y / 4)), d, &ys_[i]);
    }
    // The floor covers a quarter that underflowed.
    const double width = find_corners(0, 1, 0) + 0x1p-1000;
    const double height = find_corners(2, 0, 1) + 0x1p-1000;
    find_corners(1, 1 / width, 1 / height);
    find_corners(3, -1 / width, 1 / height);
    // In units of u * width * height: the rounded coordinates cost 10, and the arithmetic of a test
    // 13. This allows 64, and is infinite if anything in a test may overflow.
    margin_ = 8 * (width * height) * 0x1p-50 + DBL_MIN;
  }

  /// Of the half whose path starts at corner `start`. Returns how many keys it gave.
  std::size_t keep_outside(std::size_t start, Column& keys) const {
    const Tag d;
    std::array<Edge, 4> edges;
    for (std::size_t k = 0; k < 4; ++k) {
      edges[k] = edge(corners_[start + k], corners_[(start + k + 1) % 8]);
    }
    std::size_t count = 0;
    for (std::size_t first = 0; first < points_.size(); first += 64) {
      const std::size_t size = std::min<std::size_t>(points_.size() - first, 64);
      std::uint64_t outside = ~std::uint64_t{0} >> (64 - size);
      for (std::size_t i = 0; i < size; i += hn::Lanes(d)) {
        outside &=
            ~(as_bits(d, hn::Or(is_inside(edges, first + i), is_covered(start, first + i))) << i);
      }
      for (; outside != 0; outside &= outside - 1) {
        const std::size_t i = first + std::countr_zero(outside);
        keys[count++] =
            std::bit_cast<double>((std::bit_cast<std::uint64_t>(xs_[i]) & ~position_mask) | i);
      }
    }
    return count;
  }

 private:
  struct Edge {
    double x, y, offset;
  };

  [[nodiscard]] HWY_INLINE hn::Mask<Tag> is_inside(const std::array<Edge, 4>& path,
                                                   std::size_t i) const {
    const Tag d;
    const Lanes x = hn::Load(d, &xs_[i]);
    const Lanes y = hn::Load(d, &ys_[i]);
    auto inside =
        hn::And(hn::Gt(x, hn::Set(d, xs_[corners_[0]])), hn::Lt(x, hn::Set(d, xs_[corners_[4]])));
    for (const Edge& e : path) {
      const Lanes depth =
          hn::MulAdd(hn::Set(d, e.x), y, hn::NegMulAdd(hn::Set(d, e.y), x, hn::Set(d, e.offset)));
      inside = hn::And(inside, hn::Gt(depth, hn::Set(d, margin_)));
    }
    return inside;
  }

  /// Straight inward of a diagonal corner, as most of a grid's first and last columns are.
  [[nodiscard]] HWY_INLINE hn::Mask<Tag> is_covered(std::size_t start, std::size_t i) const {
    const Tag d;
    Lanes x;
    Lanes y;
    hn::LoadInterleaved2(d, reinterpret_cast<const double*>(points_.data() + i), x, y);
    const auto is_covered_by = [&](const Point2& corner) HWY_ATTR {
      const Lanes level = hn::Set(d, corner.y);
      return hn::And(hn::Eq(x, hn::Set(d, corner.x)),
                     start == 0 ? hn::Gt(y, level) : hn::Lt(y, level));
    };
    return hn::Or(is_covered_by(points_.data()[corners_[start + 1]]),
                  is_covered_by(points_.data()[corners_[start + 3]]));
  }

  /// Sets corner `k` and its opposite, least and greatest along (a, b). Returns their distance.
  HWY_INLINE double find_corners(std::size_t k, double a, double b) {
    const Tag d;
    Lanes least = hn::Set(d, DBL_MAX);
    Lanes most = hn::Set(d, -DBL_MAX);
    for (std::size_t i = 0; i < points_.size(); i += hn::Lanes(d)) {
      const Lanes key = keyed(hn::MulAdd(hn::Set(d, a), hn::Load(d, &xs_[i]),
                                         hn::Mul(hn::Set(d, b), hn::Load(d, &ys_[i]))),
                              i);
      least = hn::Min(least, key);
      most = hn::Max(most, key);
    }
    const double low = hn::GetLane(hn::MinOfLanes(d, least));
    const double high = hn::GetLane(hn::MaxOfLanes(d, most));
    corners_[k] = position_in(low);
    corners_[k + 4] = position_in(high);
    return high - low;
  }

  /// Every point is inside an edge of no length. Corners often coincide, so this does not branch.
  [[nodiscard]] Edge edge(std::size_t from, std::size_t to) const {
    const Point2* const points = points_.data();  // a corner may be in the filling
    const std::size_t is_long =
        std::size_t{points[from].x != points[to].x} | std::size_t{points[from].y != points[to].y};
    static constexpr std::array waiver{HUGE_VAL, 0.0};
    const double x = xs_[to] - xs_[from];
    const double y = ys_[to] - ys_[from];
    return {x, y, y * xs_[from] - x * ys_[from] + waiver[is_long]};
  }

  std::span<const Point2> points_;
  alignas(64) Column xs_;
  alignas(64) Column ys_;
  /// Counter-clockwise from the left.
  std::array<std::size_t, 8> corners_;
  double margin_;
};

/// Of a few keys, each goes straight to its rank, which takes no branch.
void sort_keys(Column& keys, std::size_t count, Ranking& list) {
  const Tag d;
  list.size = count;
  constexpr std::size_t most_ranked = 96;
  if (count > most_ranked) {
    RunSorter<double, std::identity, std::less<>>({}, {})({keys.data(), count});
    std::transform(keys.begin(), keys.begin() + count, list.positions.begin(), position_in);
    return;
  }
  const hn::RebindToSigned<Tag> words;
  std::array<std::int64_t, most_ranked + 8> ranks;
  hn::StoreU(hn::Zero(d), d, &keys[count]);
  for (std::size_t i = 0; i < count; i += hn::Lanes(d)) {
    const Lanes own = hn::LoadU(d, &keys[i]);
    auto rank = hn::Zero(words);
    for (std::size_t j = 0; j < count; ++j) {
      const auto is_after = hn::Lt(hn::Set(d, keys[j]), own);
      rank = hn::Sub(rank, hn::BitCast(words, hn::VecFromMask(d, is_after)));
    }
    hn::StoreU(rank, words, &ranks[i]);
  }
  for (std::size_t i = 0; i < count; ++i) list.positions[ranks[i]] = position_in(keys[i]);
}

}  // namespace

void rank_candidates(std::span<const Point2> points, std::array<Ranking, 2>& halves) {
  const Cloud cloud(points);
  std::array<Column, 2> keys;
  const std::array counts{cloud.keep_outside(0, keys[0]), cloud.keep_outside(4, keys[1])};
  for (std::size_t k = 0; k < 2; ++k) sort_keys(keys[k], counts[k], halves[k]);
}

}  // namespace taut::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace taut::detail {

HWY_EXPORT(rank_candidates);

void rank_halves(std::span<const Point2> points, std::array<Ranking, 2>& halves) {
  HWY_DYNAMIC_DISPATCH(rank_candidates)(points, halves);
}

}  // namespace taut::detail
#endif
