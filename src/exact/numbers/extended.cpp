#include "exact/numbers/extended.hpp"

#include <bit>
#include <cmath>
#include <utility>

#include "base/site.hpp"
#include "exact/numbers/wide.hpp"

namespace taut::detail {
namespace {

/// Sets the lowest bit if something is left over, so that the rounding sees no tie.
Int128 marked(Int128 size, Int128 rest) { return size | (rest != 0 ? 1 : 0); }

}  // namespace

Extended::Extended(double value) : is_negative_(std::signbit(value)) {
  if (value == 0) return;
  const auto word = std::bit_cast<std::uint64_t>(value);
  const int biased = static_cast<int>(word >> 52 & 0x7FF);
  const std::uint64_t bits = (word << 12 >> 12) | std::uint64_t{biased != 0} << 52;
  const int room = std::countl_zero(bits);
  bits_ = bits << room;
  exponent_ = is_finite(value) ? std::max(biased, 1) - 1075 - room : limit;
}

Extended::Extended(bool is_negative, Int128 size, int exponent) : is_negative_(is_negative) {
  if (size == 0) return;
  const int excess = static_cast<int>(std::bit_width(static_cast<std::uint64_t>(size >> 64)));
  bits_ = static_cast<std::uint64_t>(size >> excess);
  const int room = std::countl_zero(bits_);
  bits_ <<= room;
  exponent_ = exponent + excess - room;
  const std::uint64_t half = std::uint64_t{1} << 63;
  const std::uint64_t lost = static_cast<std::uint64_t>(size) << 1 << (63 - excess);
  if (lost > half - bits_ % 2 && ++bits_ == 0) {
    bits_ = half;
    ++exponent_;
  }
}

Extended::operator double() const {
  const double size = nearest_double(bits_, exponent_);
  return is_negative_ ? -size : size;
}

Extended Extended::sum(Extended a, Extended b) {
  if (std::is_lt(compare_sizes(a, b))) std::swap(a, b);
  const int gap = std::min(a.exponent_ - b.exponent_, 126);
  const Int128 large = Int128{a.bits_} << 62;
  const Int128 whole = Int128{b.bits_} << 62;
  const Int128 small = marked(whole >> gap, whole - (whole >> gap << gap));
  const Int128 size = a.is_negative_ == b.is_negative_ ? large + small : large - small;
  return {a.is_negative_ && (size != 0 || b.is_negative_), size, a.exponent_ - 62};
}

Extended Extended::product(Extended a, Extended b) {
  const auto [high, low] = unsigned_product(a.bits_, b.bits_);
  return {a.is_negative_ != b.is_negative_, marked(Int128{high} << 32 | low >> 32, low << 32),
          a.exponent_ + b.exponent_ + 32};
}

// Long division, a bit at a time.
Extended Extended::quotient(Extended a, Extended b) {
  const bool is_negative = a.is_negative_ != b.is_negative_;
  if (b.bits_ == 0) return {is_negative, 1, limit};
  Int128 size = 0;
  Int128 rest = a.bits_;
  for (int place = 0; place <= 66; ++place) {
    const std::uint64_t digit = rest >= b.bits_ ? 1 : 0;
    size = size << 1 | digit;
    rest = (rest - digit * b.bits_) << 1;
  }
  return {is_negative, marked(size, rest), a.exponent_ - b.exponent_ - 66};
}

// The same, bringing down two bits for each one found.
Extended Extended::root(Extended a) {
  const int odd = a.exponent_ & 1;
  const Int128 square = Int128{a.bits_} << odd;
  Int128 size = 0;
  Int128 rest = 0;
  for (int place = 64; place >= -68; place -= 2) {
    rest = rest << 2 | (place >= 0 ? square >> place & 3 : 0);
    const Int128 step = size << 2 | 1;
    size = size << 1 | (rest >= step ? 1 : 0);
    if (rest >= step) rest = rest - step;
  }
  return {a.is_negative_, marked(size, rest), (a.exponent_ - odd) / 2 - 34};
}

}  // namespace taut::detail
