// Numbers in binary files.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <limits>

namespace taut::detail {

template <class T>
T load(const char* bytes, std::endian order = std::endian::little) {
  std::array<char, sizeof(T)> copy;
  std::copy_n(bytes, sizeof(T), copy.begin());
  if (order != std::endian::native) std::reverse(copy.begin(), copy.end());
  return std::bit_cast<T>(copy);
}

struct Scalar {
  enum class Kind { signed_integer, unsigned_integer, real };

  Kind kind;
  /// In bytes: 1, 2, 4 or 8, and for reals 4 or 8.
  std::size_t size;
  std::endian order = std::endian::little;

  [[nodiscard]] bool is_float() const { return kind == Kind::real && size == 4; }

  /// The exact value; or NaN for a 64-bit integer that no double equals.
  double operator()(const char* bytes) const {
    if (kind == Kind::real)
      return size == 4 ? load<float>(bytes, order) : load<double>(bytes, order);
    return kind == Kind::signed_integer
               ? integer<std::int8_t, std::int16_t, std::int32_t, std::int64_t>(bytes)
               : integer<std::uint8_t, std::uint16_t, std::uint32_t, std::uint64_t>(bytes);
  }

 private:
  template <class I8, class I16, class I32, class I64>
  double integer(const char* bytes) const {
    if (size == 1) return load<I8>(bytes);
    if (size == 2) return load<I16>(bytes, order);
    if (size == 4) return load<I32>(bytes, order);
    const I64 value = load<I64>(bytes, order);
    const auto rounded = static_cast<double>(value);
    // The largest integers round up, to a power of two that is out of their range.
    const bool is_exact = rounded < static_cast<double>(std::numeric_limits<I64>::max()) &&
                          static_cast<I64>(rounded) == value;
    return is_exact ? rounded : std::numeric_limits<double>::quiet_NaN();
  }
};

}  // namespace taut::detail
