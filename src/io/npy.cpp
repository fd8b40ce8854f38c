// NumPy's .npy, versions 1 to 3: a two-dimensional array of reals or integers, one point a row.
#include <numeric>

#include <fmt/format.h>

#include "io/formats.hpp"
#include "io/reading.hpp"
#include "io/scalar.hpp"
#include "io/text.hpp"

namespace taut::detail {
namespace {

constexpr std::string_view signature = "\x93NUMPY";

/// The header is a Python dictionary. Returns the text after `key` and its colon.
std::string_view entry(std::string_view header, std::string_view key) {
  const std::size_t colon = header.find(':', header.find(key));
  return colon == std::string_view::npos ? "" : trim(header.substr(colon + 1));
}

/// From a quoted type such as '<f8'.
std::optional<Scalar> parse_type(std::string_view text) {
  if (text.size() < 5 || text[4] != text[0]) return std::nullopt;
  const std::size_t kind = std::string_view("iuf").find(text[2]);
  const std::string_view sizes = text[2] == 'f' ? "48" : "1248";
  if (kind > 2 || sizes.find(text[3]) == std::string_view::npos) return std::nullopt;
  const auto order = text[1] == '>'   ? std::endian::big
                     : text[1] == '<' ? std::endian::little
                                      : std::endian::native;
  return Scalar{static_cast<Scalar::Kind>(kind), static_cast<std::size_t>(text[3] - '0'), order};
}

std::vector<std::uint64_t> parse_shape(std::string_view text) {
  std::string numbers(text.substr(0, text.find(')')));
  for (char& c : numbers) c = c == '(' || c == ',' || c == 'L' ? ' ' : c;
  std::vector<std::uint64_t> shape;
  for (const std::string_view word : words(numbers)) {
    const std::optional<std::uint64_t> size = parse_count(word);
    if (!size) return {};
    shape.push_back(*size);
  }
  return shape;
}

class NpyReader : public FormatReader {
 public:
  explicit NpyReader(Reading& reading) : reading_(reading) {
    const std::string header = read_header();
    const std::optional<Scalar> type = parse_type(entry(header, "descr"));
    if (!type) {
      reading.fail("the array does not hold plain reals or integers; save array.astype(float)");
    }
    const std::vector<std::uint64_t> shape = parse_shape(entry(header, "shape"));
    if (shape.size() != 2 || shape[1] < 2 || shape[1] > 4096 || shape[0] >> 48 != 0) {
      reading.fail(fmt::format("the array has shape ({}); save one of shape (n, 2) or (n, 3)",
                               fmt::join(shape, ", ")));
    }
    type_ = *type;
    rows_ = shape[0];
    row_.resize(shape[1]);
    by_column_ = entry(header, "fortran_order").starts_with("True");
    std::vector<std::size_t> usual(fits(reading.options.rows, row_.size()) ? row_.size() : 0);
    std::iota(usual.begin(), usual.end(), 0);
    reading.choose_columns(std::vector<std::string>(row_.size()), usual);
  }

  bool read() override {
    if (by_column_ && next_ == 0) {
      // The first row is complete only near the end, so this order is held whole.
      start_ = reading_.input.offset();
      whole_ = reading_.take_bytes(rows_ * row_.size() * type_.size, "the array");
    }
    for (; next_ < rows_; ++next_) {
      if (reading_.block_is_full()) return true;
      if (by_column_) {
        add_row(&whole_[next_ * type_.size], rows_ * type_.size, start_ + next_ * type_.size);
      } else {
        const std::uint64_t offset = reading_.input.offset();
        add_row(reading_.take_bytes(row_.size() * type_.size, "the array").data(), type_.size,
                offset);
      }
    }
    if (!reading_.input.peek(1).empty()) {
      reading_.fail(Place::byte(reading_.input.offset()),
                    "more data follows the array; save one array to each file");
    }
    return false;
  }

 private:
  std::string read_header() {
    const std::string_view start = reading_.take_bytes(8, "the header");
    if (!start.starts_with(signature) || start[6] < 1 || start[6] > 3) {
      reading_.fail(Place::byte(0),
                    "this is not a .npy file of version 1 to 3; write it with numpy.save");
    }
    const Scalar length{Scalar::Kind::unsigned_integer, start[6] == 1 ? 2U : 4U};
    const double size = length(reading_.take_bytes(length.size, "the header").data());
    return std::string(reading_.take_bytes(static_cast<std::size_t>(size), "the header"));
  }

  void add_row(const char* bytes, std::size_t stride, std::uint64_t offset) {
    for (const std::size_t i : reading_.chosen()) {
      row_[i] = type_(bytes + i * stride);
      if (type_.kind != Scalar::Kind::real && row_[i] != row_[i]) {
        return reading_.reject(Place::byte(offset), "an integer is too large for a double to hold");
      }
    }
    reading_.add(row_, Place::byte(offset));
  }

  Reading& reading_;
  Scalar type_{};
  std::uint64_t rows_ = 0, next_ = 0, start_ = 0;
  bool by_column_ = false;
  std::string_view whole_;
  std::vector<double> row_;
};

}  // namespace

Match match_npy(std::string_view start) {
  return start.starts_with(signature) ? Match::surely : Match::no;
}

std::unique_ptr<FormatReader> open_npy(Reading& reading) {
  return std::make_unique<NpyReader>(reading);
}

}  // namespace taut::detail
