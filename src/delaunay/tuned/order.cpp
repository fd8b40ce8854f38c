// Sorts points along a Hilbert curve through their box, and deals them into rounds. Points that
// crowd into one cell of the curve are sorted along another through their own box, so the order
// suits clusters at any scale. It also brings copies together.
#include "delaunay/tuned/order.hpp"

#include <cfloat>
#include <limits>

#include "base/hilbert.hpp"
#include "base/sort.hpp"

namespace taut::detail::triangulating {
namespace {

/// A key, above a point's index.
using Word = std::uint64_t;

std::uint32_t index_in(Word word) { return static_cast<std::uint32_t>(word); }

/// Through the smallest cube about some points.
template <std::size_t D>
class Curve {
 public:
  template <class PointAt>
  Curve(std::size_t count, const PointAt& point_at) : half_low_(coordinates(point_at(0))) {
    std::array<double, D> high = half_low_;
    for (std::size_t i = 1; i < count; ++i) {
      const std::array<double, D> point = coordinates(point_at(i));
      for (std::size_t k = 0; k < D; ++k) {
        half_low_[k] = std::min(half_low_[k], point[k]);
        high[k] = std::max(high[k], point[k]);
      }
    }
    // Halves cannot overflow when subtracted.
    double half_side = 0;
    for (std::size_t k = 0; k < D; ++k)
      half_side = std::max(half_side, high[k] / 2 - (half_low_[k] /= 2));
    scale_ = std::min(((1 << hilbert_bits<D>)-0.5) / half_side, DBL_MAX);
  }

  [[nodiscard]] Word word(const Point<D>& point, std::size_t index) const {
    std::array<std::uint32_t, D> cell;
    for (std::size_t k = 0; k < D; ++k)
      cell[k] = static_cast<std::uint32_t>((coordinates(point)[k] / 2 - half_low_[k]) * scale_);
    return Word{hilbert_position(cell)} << 32 | index;
  }

 private:
  std::array<double, D> half_low_;
  double scale_;
};

/// Orders the runs that share a key, and puts `none` in the place of further copies.
template <std::size_t D>
void settle_ties(std::span<const Point<D>> points, std::span<Word> words) {
  constexpr std::size_t few = 16;
  const auto point_of = [&](Word word) { return points[index_in(word)]; };
  const auto is_split = [&](std::span<Word> run) {
    const Curve<D> curve(run.size(), [&](std::size_t i) { return point_of(run[i]); });
    for (Word& word : run) word = curve.word(point_of(word), index_in(word));
    interruptible_sort(run.begin(), run.end(), std::less());
    return run.front() >> 32 != run.back() >> 32;
  };
  Pace pace;
  for (std::vector pending{words}; !pending.empty();) {
    const std::span<Word> part = pending.back();
    pending.pop_back();
    for (std::size_t begin = 0, end = 1; begin < part.size(); begin = end++) {
      while (end < part.size() && part[end] >> 32 == part[begin] >> 32) ++end;
      if (end == begin + 1) continue;
      pace.step();
      const std::span<Word> run = part.subspan(begin, end - begin);
      if (run.size() > few && is_split(run)) {
        pending.push_back(run);
        continue;
      }
      interruptible_sort(run.begin(), run.end(), [&](Word a, Word b) {
        return point_of(a) == point_of(b) ? a < b : precedes(point_of(a), point_of(b));
      });
      for (std::size_t i = run.size() - 1; i > 0; --i) {
        if (point_of(run[i]) == point_of(run[i - 1])) run[i] = none;
      }
    }
  }
}

/// The indices of the distinct points, in the low halves.
template <std::size_t D>
Buffer<Word> along_curve(std::span<const Point<D>> points, const Workers& workers) {
  const Curve<D> curve(points.size(), [&](std::size_t i) { return points[i]; });
  Buffer<Word> words(points.size());
  workers.split(points.size(), [&](Range range) {
    for (std::size_t i = range.begin; i < range.end; ++i) words[i] = curve.word(points[i], i);
  });
  words = sorted(
      words.size(), [&](std::size_t i) { return words[i]; },
      [](Word word) { return static_cast<double>(static_cast<std::int64_t>(word >> 11)); }, 0,
      D == 2 ? 0x1p53 : 0x1p51, std::less<>(), workers);
  settle_ties<D>(points, words);
  std::erase(words, Word{none});
  return words;
}

/// The ranks of D + 1 distinct points that span a simplex, ascending; or of fewer.
template <std::size_t D, class PointAt>
std::vector<std::size_t> first_simplex(std::size_t count, const PointAt& point_at) {
  std::vector<std::size_t> ranks;
  SimplexOf<D> corners;
  for (std::size_t rank = 0; rank < count && ranks.size() <= D; ++rank) {
    checkpoint(rank);
    corners[ranks.size()] = &point_at(rank);
    if (ranks.size() == D && orientation(corners) == Sign::zero) continue;
    if constexpr (D == 3) {
      if (ranks.size() == 2 && collinear(*corners[0], *corners[1], *corners[2])) continue;
    }
    ranks.push_back(rank);
  }
  return ranks;
}

}  // namespace

template <std::size_t D>
std::optional<Queue<D>> queue_of(std::span<const Point<D>> points, const Workers& workers) {
  const Buffer<Word> words = along_curve<D>(points, workers);
  const std::size_t count = words.size();
  const auto point_at = [&](std::size_t rank) -> auto& { return points[index_in(words[rank])]; };
  const std::vector<std::size_t> simplex = first_simplex<D>(count, point_at);
  if (simplex.size() <= D) return std::nullopt;

  // A site's key is its rank, so that threads get equal shares however the points crowd.
  Queue<D> queue{Buffer<Point<D>>(count + 1),
                 Buffer<std::uint32_t>(count + 1),
                 {Buffer<std::uint32_t>(count + 1), count, {}}};
  Buffer<std::uint32_t>& keys = queue.rounds.keys;
  queue.rounds.starts = deal<std::uint32_t>(
      std::span(keys).first(count), Rounds::count + 1,
      [](std::size_t rank) { return static_cast<std::uint32_t>(rank); },
      [&](std::size_t rank) {
        const bool is_first = rank <= simplex.back() && std::ranges::count(simplex, rank) > 0;
        return is_first ? 0 : 1 + Rounds::drawn_for(rank);
      },
      workers);
  queue.rounds.starts.erase(queue.rounds.starts.begin());
  workers.split(count, [&](Range range) {
    for (std::size_t site = range.begin; site < range.end; ++site) {
      if (site + 16 < range.end) prefetch(&point_at(keys[site + 16]));
      queue.indices[site] = index_in(words[keys[site]]);
      queue.points[site] = points[queue.indices[site]];
    }
  });
  std::array<double, D> nowhere;
  nowhere.fill(std::numeric_limits<double>::quiet_NaN());
  queue.points.back() = std::bit_cast<Point<D>>(nowhere);
  queue.indices.back() = none;
  keys.back() = static_cast<std::uint32_t>(count);
  return queue;
}

template std::optional<Queue<2>> queue_of<2>(std::span<const Point2>, const Workers&);
template std::optional<Queue<3>> queue_of<3>(std::span<const Point3>, const Workers&);

}  // namespace taut::detail::triangulating
