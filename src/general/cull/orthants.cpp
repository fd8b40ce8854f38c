// A point that has another in each of the 2^d open orthants about it is inside the hull. That is
// decided for the cells of a grid, which is finer towards the ends of each axis, by sweeping a
// bitmap of the cells that hold a point. It takes only comparisons, and suits any data whose axes
// are about independent: boxes above all.
#include "general/cull/orthants.hpp"

#include <algorithm>
#include <atomic>
#include <bit>
#include <cmath>

#include "base/site.hpp"
#include "system/prefetch.hpp"

namespace taut::detail::general {
namespace {

/// The cells along the last axis are the bits of a word.
using Word = std::uint32_t;
using Bitmap = std::vector<Word>;
constexpr std::uint32_t word_bits = 32;
constexpr std::size_t fewest_levels = 7;
constexpr std::size_t bins = 2048;

/// Along one axis. Whatever it rounds, a larger coordinate never has a lower level.
struct Scale {
  double low, per_unit;
  std::array<std::uint8_t, bins> levels;

  [[nodiscard]] std::size_t bin(double value) const {
    return static_cast<std::uint32_t>(
        std::min(std::max(0.0, (value - low) * per_unit), bins - 1.0));
  }
};

/// The levels are even in the logarithm of the odds of being below.
Scale scale_of(Points sample, std::size_t axis, std::size_t levels) {
  const double widest_odds = 2 + 0.18 * static_cast<double>(levels);
  const auto count = static_cast<double>(sample.size());
  std::vector<double> values(sample.size());
  for (std::size_t i = 0; i < values.size(); ++i) values[i] = sample[i][axis];
  const auto tail = static_cast<std::ptrdiff_t>(count * std::exp(-widest_odds));
  std::ranges::nth_element(values, values.begin() + tail);
  const double low = values[tail];
  std::ranges::nth_element(values, values.begin() + tail, std::greater());
  const double per_unit = std::min((bins - 2) / (values[tail] - low), 0x1p1000);
  Scale scale{low - (values[tail] - low) / (2 * bins), per_unit, {}};
  std::array<std::uint32_t, bins> counts{};
  for (const double value : values) ++counts[scale.bin(value)];
  double below = counts[0];
  double odds = std::exp(-widest_odds);
  const double step = std::exp(2 * widest_odds / static_cast<double>(levels - 2));
  std::uint8_t level = 1;
  for (std::size_t b = 1; b + 1 < bins; below += counts[b++]) {
    for (; level + 2U < levels && below > odds * step * (count - below); odds *= step) ++level;
    scale.levels[b] = level;
  }
  scale.levels.back() = static_cast<std::uint8_t>(levels - 1);
  return scale;
}

/// Clears from `surrounded` the cells that lack a marked one in some orthant of the remaining axes.
/// It recurses by axis, which `stride` words lie between the levels of.
void sweep(const Bitmap& marks, std::size_t stride, std::size_t levels, Bitmap& surrounded) {
  if (stride == 0) {
    for (std::size_t i = 0; i < marks.size(); ++i) {
      Word down = marks[i] >> 1;
      for (int places = 1; places < 32; places *= 2) down |= down >> places;
      surrounded[i] &= down & (marks[i] ^ (0 - marks[i]));
    }
    return;
  }
  const std::size_t slab = stride * levels;
  Bitmap beyond(marks.size());
  for (std::size_t start = 0; start < marks.size(); start += slab) {
    for (std::size_t i = start + stride; i < start + slab; ++i)
      beyond[i] = beyond[i - stride] | marks[i - stride];
  }
  sweep(beyond, stride / levels, levels, surrounded);
  std::ranges::fill(beyond, 0);
  for (std::size_t start = 0; start < marks.size(); start += slab) {
    for (std::size_t i = start + slab - stride; i-- > start;)
      beyond[i] = beyond[i + stride] | marks[i + stride];
  }
  sweep(beyond, stride / levels, levels, surrounded);
}

template <std::size_t Fixed>
void find_cells(Points block, const Scale* scales, std::uint32_t levels, std::uint32_t* cells) {
  const std::size_t width = Fixed != 0 ? Fixed : block.width();
  const double* point = block[0].data();
  for (std::size_t i = 0; i < block.size(); ++i, point += width) {
    prefetch(point + 256);
    std::uint32_t cell = 0;
    for (std::size_t k = 0; k < width; ++k)
      cell =
          cell * (k + 1 < width ? levels : word_bits) + scales[k].levels[scales[k].bin(point[k])];
    cells[i] = cell;
  }
}

}  // namespace

std::optional<Positions> not_surrounded(const PointViewN& view, Points sample,
                                        const Workers& workers) {
  const std::size_t width = view.width();
  const double cell_count = std::min(2 * static_cast<double>(view.size()), 0x1p21);
  const auto levels = std::min<std::size_t>(
      static_cast<std::size_t>(std::pow(cell_count, 1 / static_cast<double>(width))), word_bits);
  if (levels < fewest_levels) return std::nullopt;
  std::vector<Scale> scales(width);
  for (std::size_t k = 0; k < width; ++k) scales[k] = scale_of(sample, k, levels);

  Buffer<std::uint32_t> cells(view.size());
  std::atomic<bool> is_all_finite = true;
  workers.split(view.size(), [&](Range range) {
    for_each_block(view, range, [&](Points block, std::size_t first) {
      with_fixed_width(width, [&](auto fixed) {
        find_cells<fixed>(block, scales.data(), static_cast<std::uint32_t>(levels), &cells[first]);
      });
      if (!is_finite(Row(block[0].data(), block.size() * width))) is_all_finite = false;
    });
  });
  if (!is_all_finite) return std::nullopt;

  std::size_t words = 1;
  for (std::size_t k = 1; k < width; ++k) words *= levels;
  Bitmap marks(words);
  for (const std::uint32_t cell : cells) marks[cell / word_bits] |= Word{1} << cell % word_bits;
  Bitmap surrounded(words, ~Word{0});
  sweep(marks, words / levels, levels, surrounded);
  Positions positions;
  for (std::size_t i = 0; i < cells.size(); ++i) {
    if ((surrounded[cells[i] / word_bits] >> cells[i] % word_bits & 1) == 0) positions.push_back(i);
  }
  return positions;
}

}  // namespace taut::detail::general
