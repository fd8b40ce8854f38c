#include "exact/numbers/integer.hpp"

#include <utility>

#include "exact/numbers/quotient.hpp"
#include "exact/numbers/words.hpp"

namespace taut::detail {
namespace {

Sign product_of(Sign a, Sign b) {
  return static_cast<Sign>(static_cast<int>(a) * static_cast<int>(b));
}

/// The inverse of an odd number modulo 2^64. Each step doubles the bits that are right, from five.
std::uint64_t inverse_of(std::uint64_t odd) {
  std::uint64_t inverse = 3 * odd ^ 2;
  for (int step = 0; step < 4; ++step) inverse *= 2 - odd * inverse;
  return inverse;
}

/// The lowest `count` words of a number of `size` words that is shifted down.
void shift_down(const std::uint64_t* words, int size, int places, std::uint64_t* out, int count) {
  const auto word = [&](int i) { return i < size ? words[i] : 0; };
  for (int i = 0, from = places / 64; i < count; ++i, ++from)
    out[i] = word(from) >> places % 64 | word(from + 1) << 1 << (63 - places % 64);
}

}  // namespace

Integer::Integer(Sign sign, int size) : sign_(sign), size_(size) {
  if (size > inner_size) outer_ = std::make_unique<std::uint64_t[]>(size);
}

Integer::Integer(double value, int unit) {
  if (value == 0) return;
  const auto bits = std::bit_cast<std::uint64_t>(value);
  constexpr std::uint64_t lead = std::uint64_t{1} << 52;
  const std::uint64_t digits = bits % lead + ((bits >> 52 & 0x7FF) == 0 ? 0 : lead);
  const std::uint64_t odd = digits >> std::countr_zero(digits);
  const int places = lowest_bit(value) - unit;
  sign_ = sign_of(value);
  size_ = places / 64 + 2;
  if (size_ > inner_size) outer_ = std::make_unique<std::uint64_t[]>(size_);
  inner_.fill(0);
  words()[size_ - 2] = odd << places % 64;
  words()[size_ - 1] = odd >> 1 >> (63 - places % 64);
  trim();
}

Integer& Integer::operator=(const Integer& other) {
  if (this == &other) return *this;
  Integer copy(other.sign_, other.size_);
  std::copy_n(other.words(), other.size_, copy.words());
  return *this = std::move(copy);
}

Integer& Integer::operator=(Integer&& other) noexcept {
  sign_ = other.sign_;
  size_ = other.size_;
  outer_ = std::move(other.outer_);
  if (!outer_) {
    for (int i = 0; i < size_; ++i) inner_[i] = other.inner_[i];
  }
  return *this;
}

void Integer::trim() {
  const std::uint64_t* const own = words();
  while (size_ > 0 && own[size_ - 1] == 0) --size_;
  if (size_ == 0) sign_ = Sign::zero;
}

Wide Integer::rounded() const {
  if (is_zero()) return {};
  return round_words(sign_, words()[size_ - 1], size_ > 1 ? words()[size_ - 2] : 0, size_ - 1);
}

double quotient(const Integer& a, const Integer& b) {
  return nearest_quotient(a, b, [](const Integer& number, int places) { return number << places; });
}

// In magnitude.
bool Integer::is_smaller_than(const Integer& other) const {
  if (size_ != other.size_) return size_ < other.size_;
  int i = size_ - 1;
  while (i >= 0 && words()[i] == other.words()[i]) --i;
  return i >= 0 && words()[i] < other.words()[i];
}

Integer Integer::sum(const Integer& a, const Integer& b, Sign sign_of_b) {
  const bool b_leads = a.is_smaller_than(b);
  const Integer& large = b_leads ? b : a;
  const Integer& small = b_leads ? a : b;
  Integer result(b_leads ? sign_of_b : a.sign_, large.size_ + 1);
  // To subtract is to add the complement and one.
  const std::uint64_t flip = a.sign_ == sign_of_b ? 0 : UINT64_MAX;
  std::uint64_t carry = flip & 1;
  const std::uint64_t* const first = large.words();
  const std::uint64_t* const second = small.words();
  std::uint64_t* const out = result.words();
  for (int i = 0; i < large.size_; ++i) {
    const Int128 total = Int128{first[i]} + ((i < small.size_ ? second[i] : 0) ^ flip) + carry;
    out[i] = static_cast<std::uint64_t>(total);
    carry = static_cast<std::uint64_t>(total >> 64);
  }
  out[large.size_] = carry + flip;
  result.trim();
  return result;
}

Integer operator*(const Integer& a, const Integer& b) {
  const Sign sign = product_of(a.sign_, b.sign_);
  Integer result(sign, sign == Sign::zero ? 0 : a.size_ + b.size_);
  if (sign != Sign::zero) multiply_words(a.words(), a.size_, b.words(), b.size_, result.words());
  result.trim();
  return result;
}

Integer operator<<(const Integer& a, int places) {
  return places == 0 ? a : a * Integer(1, -places);
}

// From the lowest word up, as in Jebelean, "An algorithm for exact division".
Integer exact_quotient(const Integer& a, const Integer& b) {
  const int size = a.is_zero() ? 0 : a.size_ - b.size_ + 1;
  Integer result(product_of(a.sign_, b.sign_), size);
  if (size == 0) return result;
  int zeros = 0;
  while (b.words()[zeros / 64] == 0) zeros += 64;
  zeros += std::countr_zero(b.words()[zeros / 64]);
  Integer odd(Sign::positive, size);
  std::uint64_t* const divisor = odd.words();
  std::uint64_t* const rest = result.words();
  shift_down(b.words(), b.size_, zeros, divisor, size);
  shift_down(a.words(), a.size_, zeros, rest, size);
  const std::uint64_t inverse = inverse_of(divisor[0]);
  for (int i = 0; i < size; ++i) {
    const std::uint64_t digit = rest[i] * inverse;
    std::uint64_t borrow = 0;
    for (int j = 0; i + j < size; ++j) {
      const auto [high, low] = unsigned_product(digit, divisor[j]);
      const Int128 total = Int128{rest[i + j]} - low - borrow;
      rest[i + j] = static_cast<std::uint64_t>(total);
      borrow = high - static_cast<std::uint64_t>(total >> 64);
    }
    rest[i] = digit;
  }
  result.trim();
  return result;
}

}  // namespace taut::detail
