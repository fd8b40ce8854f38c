// Tables for expanding a determinant by minors. A set of axes is a word with a bit for each.
#pragma once

#include <array>
#include <bit>
#include <cstdint>

namespace taut::detail::general {

inline constexpr std::size_t widest_by_minors = 9;

template <std::size_t Order>
struct Expansion {
  std::uint16_t axes;
  /// For each of the axes: that one, and the set of the rest.
  struct Term {
    std::uint16_t axis, rest;
  };
  std::array<Term, Order> terms;
};

constexpr std::size_t sets_of(std::size_t order) {
  std::size_t count = 1;
  for (std::size_t k = 1; k <= order; ++k) count = count * (widest_by_minors + 1 - k) / k;
  return count;
}

/// All the sets of `Order` axes, ascending. The terms are multiplied by `Stride`.
template <std::size_t Order, std::size_t Stride>
inline constexpr auto expansions = [] {
  std::array<Expansion<Order>, sets_of(Order)> table{};
  auto set = table.begin();
  for (unsigned axes = 0; set != table.end(); ++axes) {
    if (std::popcount(axes) != Order) continue;
    set->axes = static_cast<std::uint16_t>(axes);
    unsigned left = axes;
    for (auto& [axis, rest] : (set++)->terms) {
      axis = static_cast<std::uint16_t>(std::countr_zero(left) * Stride);
      rest = static_cast<std::uint16_t>((axes ^ (left & (0 - left))) * Stride);
      left &= left - 1;
    }
  }
  return table;
}();

}  // namespace taut::detail::general
