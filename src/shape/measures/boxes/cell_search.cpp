// A cell keeps, for each axis, the arcs that the axis can reach and that are narrow enough. It is
// dropped if its bound is too high, or if fewer than two axes have an arc. Otherwise it is either
// cut in eight, or settled by searching every pair of its arcs.
//
// Cutting is mostly best, but might go on and on along a flat valley, or for a very thin hull. So
// a cell is cut on an allowance, which is what its pairs would cost; if that runs out, it is
// settled after all. No cell costs more than a constant times its pairs.
#include "shape/measures/boxes/cell_search.hpp"

#include <numeric>

#include "base/threads/checkpoint.hpp"
#include "shape/measures/boxes/edge_pairs.hpp"

namespace taut::detail::boxes {
namespace {

// Rough costs, in tests of one arc against one axis.
constexpr std::uint64_t tighten_cost = 400, cut_cost = 800, easy_pair_cost = 16,
                        hard_pair_cost = 2000;

/// So few are searched at once.
constexpr std::uint64_t few_pairs = 4;

/// Cells this deep are as small as the rounding of their centres.
constexpr std::size_t deepest = 48;

/// For each axis, positions among all arcs.
using Candidates = std::array<std::vector<std::uint32_t>, 3>;

class CellSearch {
 public:
  CellSearch(const Skeleton& skeleton, const Arcs& arcs, Record& record)
      : skeleton_(skeleton), arcs_(arcs), record_(record), pairs_(skeleton, record) {
    for (std::vector<std::uint32_t>& all : candidates_[0]) {
      all.resize(arcs.all.size());
      std::iota(all.begin(), all.end(), 0);
    }
  }

  /// False if it gave up, so as not to spend beyond `limit`.
  bool search(Cell cell, const Hints& outer, std::size_t depth, std::uint64_t limit) {
    if (cell.least_volume >= record_.target()) return true;
    checkpoint();
    const Hints hints = cell.tighten(outer, skeleton_, record_);
    spent_ += tighten_cost;
    if (cell.least_volume >= record_.target()) return true;
    const std::uint64_t pairs = narrow(cell, candidates_[depth], candidates_[depth + 1]);
    const std::uint64_t cost = cost_of(pairs, cell);
    if (pairs > few_pairs && depth < deepest &&
        cut(cell, hints, depth, std::min(limit, spent_ + cost)))
      return true;
    if (spent_ + cost > limit) return false;
    spent_ += cost;
    if (pairs > 0) settle(cell, candidates_[depth + 1]);
    return true;
  }

 private:
  /// Pairs count as hard, since that is where the choice matters. But the cells that turn about a
  /// needle last until they are as thin as it is, and if that is out of reach, little is staked.
  [[nodiscard]] std::uint64_t cost_of(std::uint64_t pairs, const Cell& cell) const {
    const double cells = cell.cube.half * record_.sides()[2] / record_.sides()[1];
    const bool is_in_reach =
        cells * (cut_cost + tighten_cost) < static_cast<double>(hard_pair_cost * pairs);
    return pairs * (is_in_reach ? hard_pair_cost : easy_pair_cost);
  }

  /// Returns how many pairs the arcs that it keeps make.
  std::uint64_t narrow(const Cell& cell, const Candidates& wider, Candidates& kept) {
    const Vector<3>& sides = cell.least_sides;
    const Vector<3> sways = cell.sways();
    for (std::size_t k = 0; k < 3; ++k) {
      const double base = sides[(k + 1) % 3] * sides[(k + 2) % 3];
      kept[k].resize(wider[k].size());
      std::size_t count = 0;
      for (const std::uint32_t position : wider[k]) {
        const Arc& arc = arcs_.all[position];
        const bool is_near = arc.is_near(cell.axes[k], sways[k]);
        const bool is_narrow = arc.least_width * base < record_.target();
        kept[k][count] = position;
        count += is_near && is_narrow ? 1 : 0;
      }
      kept[k].resize(count);
      spent_ += wider[k].size();
    }
    const std::array<std::uint64_t, 3> n{kept[0].size(), kept[1].size(), kept[2].size()};
    return n[0] * n[1] + n[1] * n[2] + n[2] * n[0];
  }

  bool cut(const Cell& cell, const Hints& hints, std::size_t depth, std::uint64_t limit) {
    spent_ += cut_cost;
    if (spent_ > limit) return false;
    // The most promising first, since a good record spares work.
    std::array<Cell, 8> parts;
    std::size_t count = 0;
    for (unsigned which = 0; which < 8; ++which) {
      const Cube cube = cell.cube.octant(which);
      if (cube.is_redundant()) continue;
      const Cell part(cube, cell.chords, skeleton_, arcs_.least_width, record_);
      if (part.least_volume >= record_.target()) continue;
      std::size_t place = count++;
      for (; place > 0 && part.volume < parts[place - 1].volume; --place)
        parts[place] = parts[place - 1];
      parts[place] = part;
    }
    for (std::size_t i = 0; i < count; ++i) {
      if (!search(parts[i], hints, depth + 1, limit)) return false;
    }
    return true;
  }

  void settle(const Cell& cell, const Candidates& candidates) {
    const Vector<3> sways = cell.sways();
    for (std::size_t k = 0; k < 3; ++k) {
      pieces_[k].clear();
      for (const std::uint32_t position : candidates[k]) {
        ArcPiece& piece = pieces_[k].emplace_back(arcs_.all[position], cell.axes[k], sways[k]);
        piece.least_width = std::max(piece.least_width, cell.least_sides[k]);
      }
    }
    for (std::size_t k = 0; k < 3; ++k) {
      const std::size_t i = (k + 1) % 3;
      const std::size_t j = (k + 2) % 3;
      Chords chords{cell.chords[i], cell.chords[j], cell.chords[k]};
      for (const ArcPiece& a : pieces_[i]) {
        for (const ArcPiece& b : pieces_[j]) {
          pace_.step();
          if (a.least_width * b.least_width * cell.least_sides[k] < record_.target())
            pairs_.search(a, b, chords);
        }
      }
    }
  }

  const Skeleton& skeleton_;
  const Arcs& arcs_;
  Record& record_;
  PairSearch pairs_;
  /// All arcs, and then those of each cell on the way down.
  std::array<Candidates, deepest + 2> candidates_;
  std::array<std::vector<ArcPiece>, 3> pieces_;
  std::uint64_t spent_ = 0;
  Pace pace_;
};

}  // namespace

void search_cell(const Cell& cell, const Skeleton& skeleton, const Arcs& arcs, Record& record) {
  if (cell.least_volume < record.target())
    CellSearch(skeleton, arcs, record).search(cell, {}, 0, UINT64_MAX);
}

}  // namespace taut::detail::boxes
