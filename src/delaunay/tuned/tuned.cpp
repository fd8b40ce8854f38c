// Order the points, insert them, and put the cells in canonical form.
//
// The cells lie in memory as they do in space, while input indices may follow no pattern. So cells
// are ranked among those whose rows start at the same site, which stays in the cache. Only the
// finished rows are written far apart.
#include "delaunay/tuned/tuned.hpp"

#include <algorithm>
#include <functional>
#include <numeric>

#include "delaunay/tuned/insertion.hpp"
#include "delaunay/tuned/order.hpp"
#include "system/prefetch.hpp"

namespace taut::detail::triangulating {
namespace {

/// Turns each cell's corners into a canonical row of input indices, and its twins into the slots
/// opposite those. Returns the site that each row starts at. That is `none` for what is no simplex.
template <std::size_t D>
Buffer<std::uint32_t> make_rows(Complex<D>& complex, const Workers& workers) {
  Buffer<std::uint32_t> homes(complex.slots());
  workers.split(homes.size(), [&](Range range) {
    for (std::size_t slot = range.begin; slot < range.end; ++slot) {
      const Cell<D> cell = complex.cells[slot];
      const Cell<D> twins = complex.twins[slot];
      if (twins[0] == none || std::ranges::max(cell) == complex.ghost()) {
        homes[slot] = none;
        continue;
      }
      std::array<std::uint32_t, D + 1> indices;
      std::array<std::uint32_t, D + 1> ranks{};
      std::uint32_t is_odd = 0;
      for (std::size_t k = 0; k <= D; ++k) {
        indices[k] = complex.indices[cell[k]];
        for (std::size_t j = 0; j < k; ++j) {
          const auto is_inverted = static_cast<std::uint32_t>(indices[k] < indices[j]);
          ranks[j] += is_inverted;
          ranks[k] += 1 - is_inverted;
          is_odd ^= is_inverted;
        }
      }
      // Two bits for each rank.
      constexpr std::uint32_t swaps = D == 2 ? 0b11'11'00 : 0b01'01'00'00;
      std::array<std::uint32_t, D + 1> sites;
      for (std::size_t k = 0; k <= D; ++k) {
        const std::uint32_t place = ranks[k] ^ (is_odd * swaps >> 2 * ranks[k] & 3);
        complex.cells[slot][place] = indices[k];
        complex.twins[slot][place] = twins[k] / 4;
        sites[place] = cell[k];
      }
      homes[slot] = sites[0];
    }
  });
  return homes;
}

/// Orders the rows that start at one site. The last corner is not needed: a side and the
/// orientation tell the simplex.
std::int32_t key_of(const Cell<2>& row) { return static_cast<std::int32_t>(row[1]); }
std::uint64_t key_of(const Cell<3>& row) { return std::uint64_t{row[1]} << 32 | row[2]; }

constexpr std::int32_t key_block = 8;

/// How many of the first `count` keys are less than `own`. It reads in whole blocks, past the end.
template <class Key>
std::uint32_t rank_among(const Key* keys, std::int32_t count, Key own) {
  std::uint32_t rank = 0;
  for (; count > 0; count -= key_block, keys += key_block) {
    for (std::int32_t i = 0; i < key_block; ++i)
      rank += std::uint32_t{keys[i] < own} & std::uint32_t{i < count};
  }
  return rank;
}

/// Replaces each home by the number of the row in sorted order, and returns how many rows there
/// are.
template <std::size_t D>
std::size_t number_rows(const Complex<D>& complex, Buffer<std::uint32_t>& homes,
                        std::size_t input_size, const Workers& workers) {
  const std::size_t sites = complex.ghost();
  Buffer<std::uint32_t> starts(sites + 1, 0);
  for (const std::uint32_t home : homes) {
    if (home != none) ++starts[home];
  }
  Buffer<std::uint32_t> firsts(sites);
  {
    Buffer<std::uint32_t> by_index(input_size, 0);
    for (std::size_t site = 0; site < sites; ++site) by_index[complex.indices[site]] = starts[site];
    std::exclusive_scan(by_index.begin(), by_index.end(), by_index.begin(), 0U);
    for (std::size_t site = 0; site < sites; ++site) firsts[site] = by_index[complex.indices[site]];
  }
  checkpoint();
  std::inclusive_scan(starts.begin(), starts.end(), starts.begin());
  const std::size_t count = starts.back();
  Buffer<decltype(key_of(Cell<D>()))> keys(count + key_block);
  std::fill(keys.end() - key_block, keys.end(), 0);
  for (std::size_t slot = 0; slot < homes.size(); ++slot) {
    if (homes[slot] != none) keys[--starts[homes[slot]]] = key_of(complex.cells[slot]);
  }
  // Counting is quadratic, so the keys of a site that starts many rows are sorted and searched.
  constexpr std::int32_t most_counted = 64;
  for (std::size_t site = 0; site < sites; ++site) {
    if (starts[site + 1] - starts[site] > most_counted)
      std::sort(&keys[starts[site]], &keys[starts[site + 1]]);
  }
  workers.split(homes.size(), [&](Range range) {
    for (std::size_t slot = range.begin; slot < range.end; ++slot) {
      const std::uint32_t home = homes[slot];
      if (home == none) continue;
      const auto* const own = &keys[starts[home]];
      const auto size = static_cast<std::int32_t>(starts[home + 1] - starts[home]);
      const auto key = key_of(complex.cells[slot]);
      homes[slot] =
          firsts[home] +
          (size <= most_counted
               ? rank_among(own, size, key)
               : static_cast<std::uint32_t>(std::lower_bound(own, own + size, key) - own));
    }
  });
  return count;
}

/// Puts `convert` of each entry in the row that its slot is numbered with.
template <std::size_t D, class Convert>
Rows<std::int32_t> write_rows(Buffer<Cell<D>> cells, const Buffer<std::uint32_t>& numbers,
                              std::size_t count, const Convert& convert, const Workers& workers) {
  std::vector<std::int32_t> entries;
  allocate(entries, count * (D + 1));
  std::int32_t* const rows = entries.data();
  workers.split(numbers.size(), [&](Range range) {
    for (std::size_t slot = range.begin; slot < range.end; ++slot) {
      if (slot + 32 < range.end && numbers[slot + 32] != none)
        prefetch<Need::write>(rows + numbers[slot + 32] * (D + 1));
      const std::uint32_t number = numbers[slot];
      if (number == none) continue;
      for (std::size_t k = 0; k <= D; ++k)
        rows[number * (D + 1) + k] = static_cast<std::int32_t>(convert(cells[slot][k]));
    }
  });
  return {std::move(entries), D + 1};
}

}  // namespace

template <std::size_t D>
std::optional<Simplices> tuned(std::span<const Point<D>> points, bool is_furthest,
                               general::FacetLimit limit, const Workers& workers) {
  std::optional<Queue<D>> queue = queue_of<D>(points, workers);
  if (!queue) return std::nullopt;
  Complex<D> complex{std::move(*queue), is_furthest, limit};
  insert_all(complex, workers);
  complex.points = Buffer<Point<D>>();
  complex.rounds = {};

  Buffer<std::uint32_t> numbers = make_rows(complex, workers);
  const std::size_t count = number_rows(complex, numbers, points.size(), workers);
  const auto number_of = [&](std::uint32_t slot) { return numbers[slot]; };
  Simplices simplices;
  simplices.corners =
      write_rows<D>(std::move(complex.cells), numbers, count, std::identity(), workers);
  simplices.neighbours =
      write_rows<D>(std::move(complex.twins), numbers, count, number_of, workers);
  return simplices;
}

template std::optional<Simplices> tuned<2>(std::span<const Point2>, bool, general::FacetLimit,
                                           const Workers&);
template std::optional<Simplices> tuned<3>(std::span<const Point3>, bool, general::FacetLimit,
                                           const Workers&);

}  // namespace taut::detail::triangulating
