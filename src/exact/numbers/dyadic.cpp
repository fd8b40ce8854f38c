#include "exact/numbers/dyadic.hpp"

#include <algorithm>
#include <cmath>
#include <stdexcept>

#include "exact/numbers/quotient.hpp"
#include "exact/numbers/words.hpp"

namespace taut::detail {

Dyadic::Dyadic(Sign sign, int begin, int end) : sign_(sign), begin_(begin), end_(end) {
  if (end - begin > capacity) throw std::logic_error("an exact number is above degree six");
}

Dyadic::Dyadic(Wide value) : sign_(sign_of(value.fraction)) {
  const auto [fraction, exponent] = value.normalised();
  const auto bits = static_cast<std::uint64_t>(std::abs(fraction) * 0x1p53);
  const int shift = (exponent - 53) & 63;
  begin_ = (exponent - 53) >> 6;
  end_ = begin_ + 2;
  words_[0] = bits << shift;
  words_[1] = bits >> 1 >> (63 - shift);
  trim();
}

// Most numbers use few of their words.
Dyadic& Dyadic::operator=(const Dyadic& other) noexcept {
  if (this == &other) return *this;
  sign_ = other.sign_;
  begin_ = other.begin_;
  end_ = other.end_;
  std::copy_n(other.words_.begin(), end_ - begin_, words_.begin());
  return *this;
}

void Dyadic::trim() {
  while (end_ > begin_ && words_[end_ - begin_ - 1] == 0) --end_;
  if (end_ == begin_) {
    sign_ = Sign::zero;
    begin_ = end_ = 0;
  } else if (words_[0] == 0) {
    int zeros = 1;
    while (words_[zeros] == 0) ++zeros;
    begin_ += zeros;
    std::copy_n(words_.begin() + zeros, end_ - begin_, words_.begin());
  }
}

Wide Dyadic::rounded() const {
  if (sign_ == Sign::zero) return {};
  return round_words(sign_, word(end_ - 1), word(end_ - 2), end_ - 1);
}

// In magnitude, of two numbers that are not zero.
bool Dyadic::is_smaller_than(const Dyadic& other) const {
  if (end_ != other.end_) return end_ < other.end_;
  int place = end_ - 1;
  while (place >= begin_ && word(place) == other.word(place)) --place;
  return place >= begin_ ? word(place) < other.word(place) : other.begin_ < begin_;
}

Dyadic Dyadic::sum(const Dyadic& a, const Dyadic& b, Sign sign_of_b) {
  if (b.sign_ == Sign::zero) return a;
  const bool has_a = a.sign_ != Sign::zero;
  const bool b_leads = !has_a || a.is_smaller_than(b);
  const Dyadic& large = b_leads ? b : a;
  const Dyadic& small = b_leads ? a : b;
  Dyadic result(b_leads ? sign_of_b : a.sign_, has_a ? std::min(a.begin_, b.begin_) : b.begin_,
                large.end_ + 1);
  // To subtract is to add the complement and one.
  const std::uint64_t flip = a.sign_ == sign_of_b ? 0 : UINT64_MAX;
  std::uint64_t carry = flip & 1;
  for (int place = result.begin_; place < result.end_; ++place) {
    const Int128 total = Int128{large.word(place)} + (small.word(place) ^ flip) + carry;
    result.words_[place - result.begin_] = static_cast<std::uint64_t>(total);
    carry = static_cast<std::uint64_t>(total >> 64);
  }
  result.trim();
  return result;
}

Dyadic operator*(const Dyadic& a, const Dyadic& b) {
  Dyadic result(a.sign_ == b.sign_ ? Sign::positive : Sign::negative, a.begin_ + b.begin_,
                a.end_ + b.end_);
  multiply_words(a.words_.data(), a.end_ - a.begin_, b.words_.data(), b.end_ - b.begin_,
                 result.words_.data());
  result.trim();
  return result;
}

double quotient(const Dyadic& a, const Dyadic& b) {
  return nearest_quotient(a, b, [](const Dyadic& number, int places) {
    return number * Dyadic(Wide{1, places});
  });
}

}  // namespace taut::detail
