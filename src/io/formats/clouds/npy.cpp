// NumPy's .npy, versions 1 to 3: a two-dimensional array of reals or integers, one point a row; or
// a list of records with named fields.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include "io/formats/formats.hpp"
#include "io/reading/fixed_rows.hpp"
#include "io/reading/names.hpp"
#include "io/reading/reading.hpp"
#include "io/stream/scalar.hpp"
#include "io/stream/text.hpp"

namespace taut::detail {
namespace {

constexpr std::string_view signature = "\x93NUMPY";

/// The header is a Python dictionary. Returns the text after `key` and its colon, which the name of
/// a field never has.
std::string_view entry(std::string_view header, std::string_view key) {
  for (std::size_t at = 0; (at = header.find(key, at)) != std::string_view::npos; ++at) {
    const std::string_view rest = skip_any(header.substr(at + key.size()), "'\" ");
    if (rest.starts_with(':')) return trim(rest.substr(1));
  }
  return "";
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

/// Removes the text up to the end of the next string in quotes, and returns that with its quotes.
std::string_view take_string(std::string_view& text) {
  const std::size_t open = text.find_first_of("'\"");
  const std::size_t close = open == std::string_view::npos ? open : text.find(text[open], open + 1);
  if (close == std::string_view::npos) return {};
  const std::string_view found = text.substr(open, close + 1 - open);
  text.remove_prefix(close + 1);
  return found;
}

/// The bytes that a type takes, if it is no number: text, a date, padding, a complex number.
std::optional<std::size_t> size_of_other(std::string_view type) {
  if (type.size() < 5 || type[2] == 'O') return std::nullopt;
  const std::string_view count = type.substr(3, type.find_first_not_of(digits, 3) - 3);
  const std::uint64_t size = parse_count(count).value_or(UINT64_MAX);
  return size < 1 << 20 ? std::optional(type[2] == 'U' ? 4 * size : size) : std::nullopt;
}

/// From a list such as [('x', '<f8'), ('normal', '<f4', (3,))]. An array's items are numbered.
/// `others` gets the names of the fields that are no numbers, in quotes.
bool parse_fields(std::string_view text, std::vector<std::string>& names,
                  std::vector<std::string>& others, RowLayout& layout) {
  for (text.remove_prefix(1); (text = skip_any(text, ", ")).starts_with('(');) {
    const std::string_view name = take_string(text);
    if (text = skip_any(text, ", "); name.empty() || text.find_first_of("'\"") != 0) return false;
    const std::string_view type = take_string(text);
    std::uint64_t count = 1;
    if (text = skip_any(text, ", "); text.starts_with('(')) {
      for (const std::uint64_t extent : parse_shape(text))
        count = std::min<std::uint64_t>(count * std::min<std::uint64_t>(extent, 1 << 13), 1 << 13);
      text = skip_any(text.substr(text.find(')') + 1), ", ");
    }
    const std::optional<Scalar> scalar = parse_type(type);
    const std::optional<std::size_t> other = size_of_other(type);
    if (!text.starts_with(')') || !other || count > 4096 || names.size() > 4096 ||
        layout.stride > longest_line)
      return false;
    text.remove_prefix(1);
    if (!scalar) layout.stride += *other * count;
    if (!scalar && name.size() > 2) others.push_back(quote(name.substr(1, name.size() - 2)));
    for (std::uint64_t i = 0; scalar && i < count; ++i) {
      names.push_back(
          fmt::format("{}{}", name.substr(1, name.size() - 2), count > 1 ? std::to_string(i) : ""));
      layout.append(*scalar);
    }
  }
  return text.starts_with(']') && !names.empty();
}

class NpyReader : public FormatReader {
 public:
  explicit NpyReader(Reading& reading) : reading_(reading) {
    const std::string header = read_header();
    const std::vector<std::uint64_t> shape = parse_shape(entry(header, "shape"));
    const std::string_view type = entry(header, "descr");
    rows_ = shape.empty() ? 0 : shape[0];
    fixed_.emplace(reading, type.starts_with('[') ? layout_of_records(type, shape)
                                                  : layout_of_array(header, shape));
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
  RowLayout layout_of_array(std::string_view header, const std::vector<std::uint64_t>& shape) {
    const std::optional<Scalar> type = parse_type(entry(header, "descr"));
    if (!type) {
      reading_.fail("the array does not hold plain reals or integers; save array.astype(float)");
    }
    const bool is_one_column = shape.size() == 1 && reading_.options.columns.size() == 1;
    const std::uint64_t width = shape.size() == 2 ? shape[1] : is_one_column ? 1 : 0;
    if (width < 1 || width > 4096 || shape[0] >> 48 != 0) {
      reading_.fail(fmt::format(
          "the array has shape ({}); {}save one of shape (n, 2), (n, 3) or (n, d), with a point in "
          "each row",
          fmt::join(shape, ", "),
          shape.size() == 1 ? "for points of one coordinate, pass --columns all; else "
          : width > 4096    ? "is it transposed? If not, it is too wide; "
                            : ""));
    }
    by_column_ = entry(header, "fortran_order").starts_with("True");
    reading_.choose_columns(unnamed_columns(width));
    RowLayout layout;
    for (std::size_t i = 0; i < width; ++i) layout.append(*type);
    if (by_column_) layout.transpose(rows_);
    size_ = rows_ * width * type->size;
    return layout;
  }

  /// As in a table, a field that groups the rows is no coordinate; nor is one that filters them, as
  /// long as two are left.
  void set_keys_aside(Columns& columns) const {
    const auto set_aside = [&](std::string_view wanted) {
      for (const std::size_t i : columns_called(trim(wanted), columns.names))
        std::erase(columns.axes, i);
    };
    if (!reading_.options.group_column.empty()) set_aside(reading_.options.group_column);
    for (const RowFilter& filter : reading_.options.where) {
      if (columns.axes.size() > 2) set_aside(filter.column);
    }
  }

  RowLayout layout_of_records(std::string_view type, const std::vector<std::uint64_t>& shape) {
    RowLayout layout;
    Columns columns;
    std::vector<std::string> others;
    if (!parse_fields(type, columns.names, others, layout) || shape.size() != 1) {
      reading_.fail(
          "the records are nested, hold objects or no numbers, or are not in one dimension; save "
          "just the coordinates");
    }
    if (const auto named = find_named_axes(columns.names)) {
      columns.axes = named->columns;
    } else {
      for (std::size_t i = 0; i < columns.names.size(); ++i) {
        if (!names_an_index(columns.names[i])) columns.axes.push_back(i);
      }
      set_keys_aside(columns);
    }
    pass_over_ids(columns);
    reading_.choose_columns(columns);
    if (wants_all(reading_.options) && !others.empty()) {
      reading_.warn(fmt::format("--columns all passes over fields that hold no plain numbers: {}",
                                fmt::join(others, ", ")));
    }
    return layout;
  }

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
