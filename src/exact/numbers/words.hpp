// What the big numbers share: the schoolbook's arithmetic on 64-bit digits, the lowest first.
#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>

#include "exact/numbers/wide.hpp"
#include "system/int128.hpp"

namespace taut::detail {

/// Writes `a_size + b_size` words.
inline void multiply_words(const std::uint64_t* a, int a_size, const std::uint64_t* b, int b_size,
                           std::uint64_t* product) {
  for (int i = 0; i < a_size; ++i) {
    std::uint64_t carry = 0;
    // Between a large coordinate's words and a small one's, half of all differences have zeros.
    for (int j = 0; j < b_size && (i == 0 || a[i] != 0); ++j) {
      const auto [high, low] = unsigned_product(a[i], b[j]);
      const Int128 total = Int128{low} + (i == 0 ? 0 : product[i + j]) + carry;
      product[i + j] = static_cast<std::uint64_t>(total);
      carry = high + static_cast<std::uint64_t>(total >> 64);
    }
    product[i + b_size] = carry;
  }
  if (a_size == 0) std::fill_n(product, b_size, 0);
}

/// Within two roundings of a number whose leading word, `high`, is worth 2^(64 place).
inline Wide round_words(Sign sign, std::uint64_t high, std::uint64_t next, int place) {
  const int room = std::countl_zero(high);
  const std::uint64_t top = high << room | next >> 1 >> (63 - room);
  return {static_cast<int>(sign) * static_cast<double>(top >> 1), 64 * place - room + 1};
}

}  // namespace taut::detail
