// NumPy's .npy, versions 1 to 3: a two-dimensional array of reals or integers, one point a row.
#include <numeric>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "io/formats/formats.hpp"
#include "io/reading/fixed_rows.hpp"
#include "io/reading/reading.hpp"
#include "io/stream/scalar.hpp"
#include "io/stream/text.hpp"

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
    rows_ = shape[0];
    by_column_ = entry(header, "fortran_order").starts_with("True");
    Columns columns{std::vector<std::string>(shape[1]),
                    std::vector<std::size_t>(shape[1] <= 4 ? shape[1] : 0)};
    std::iota(columns.axes.begin(), columns.axes.end(), 0);
    reading.choose_columns(columns);
    RowLayout layout;
    for (std::size_t i = 0; i < shape[1]; ++i) layout.append(*type);
    if (by_column_) layout.transpose(rows_);
    size_ = rows_ * shape[1] * type->size;
    fixed_.emplace(reading, std::move(layout));
  }

  bool read() override {
    if (rows_ > 0) {
      if (by_column_) reading_.require_bytes(size_, "the array");
      by_column_ ? fixed_->read_held(rows_) : fixed_->read(rows_, "the array");
      return true;
    }
    if (by_column_) reading_.input.consume(size_);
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
    if (size > longest_line)
      reading_.fail(Place::byte(8), "the header is impossibly long; write the file again");
    return std::string(reading_.take_bytes(static_cast<std::size_t>(size), "the header"));
  }

  Reading& reading_;
  std::uint64_t rows_ = 0, size_ = 0;
  /// The first row is then complete only near the end, so the array is held whole.
  bool by_column_ = false;
  std::optional<FixedRows> fixed_;
};

}  // namespace

Match match_npy(std::string_view start) {
  return start.starts_with(signature) ? Match::surely : Match::no;
}

std::unique_ptr<FormatReader> open_npy(Reading& reading) {
  return std::make_unique<NpyReader>(reading);
}

}  // namespace taut::detail
