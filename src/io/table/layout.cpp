// A row is passed over as a title or a header only if it could not be a damaged point: when in
// doubt it counts as data, and so gives an error rather than vanishes.
#include "io/table/layout.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "io/lines.hpp"
#include "io/table/dialect.hpp"
#include "io/table/names.hpp"
#include "io/text.hpp"

namespace taut::detail {
namespace {

using Fields = std::vector<std::string_view>;

/// Starts like a number, or is a usual stand-in for a missing one.
bool could_be_value(std::string_view field) {
  if (field.empty()) return false;
  const std::string lower = lower_case(field);
  const std::string_view unsigned_part = field.substr(field[0] == '-' || field[0] == '+' ? 1 : 0);
  return looks_numeric(field) || unsigned_part.empty() || is_digit(unsigned_part[0]) ||
         lower == "n/a" || lower == "na" || lower == "null" || lower == "none" || lower == "#n/a";
}

std::size_t count_values(const Fields& fields) {
  return std::count_if(fields.begin(), fields.end(), could_be_value);
}

std::vector<std::string> to_names(const Fields& fields) {
  std::vector<std::string> names;
  for (const std::string_view field : fields) names.push_back(unescape(field));
  return names;
}

/// ",0,1,2": what pandas writes above unnamed columns.
bool is_numbered_header(const Fields& fields) {
  for (std::size_t i = 1; i < fields.size(); ++i) {
    if (fields[i] != std::to_string(i - 1)) return false;
  }
  return fields.size() > 2 && fields[0].empty();
}

class LayoutFinder {
 public:
  LayoutFinder(Reading& reading, Excerpt excerpt)
      : reading_(reading), excerpt_(std::move(excerpt)), width_(excerpt_.width) {}

  TableLayout find() {
    const auto& entries = excerpt_.entries;
    if (!find_telling_header()) find_plain_header();
    const bool has_rows = std::any_of(entries.begin() + start_, entries.end(), [](auto& entry) {
      return entry.record.kind != Record::Kind::comment;
    });
    if (width_ == 0 && has_rows) fail_without_numbers();
    names_.resize(width_);
    for (std::size_t i = start_; i < entries.size(); ++i) {
      if (entries[i].record.fields.size() >= width_) rows_.push_back(&entries[i].record.fields);
    }
    if (width_ > 0) reading_.choose_columns(names_, usual_columns());
    const char decimal_mark = find_decimal_mark();
    if (start_ == 0) return {excerpt_.delimiter, decimal_mark, width_, 1};
    const Excerpt::Entry& header = entries[start_ - 1];
    reading_.input.consume(header.bytes.end);
    return {excerpt_.delimiter, decimal_mark, width_, header.line + header.record.lines};
  }

 private:
  [[nodiscard]] std::optional<NamedAxes> find_named(const std::vector<std::string>& names) const {
    return reading_.options.rows == RowKind::segment ? find_named_ends(names)
                                                     : find_named_axes(names);
  }

  /// Whether `names` say which columns to read.
  [[nodiscard]] bool is_telling(const std::vector<std::string>& names) const {
    const auto is_named = [&](const std::string& wanted) {
      return !parse_count(wanted) && std::any_of(names.begin(), names.end(), [&](auto& name) {
        return lower_case(name) == lower_case(trim(wanted));
      });
    };
    const auto& wanted = reading_.options.columns;
    return find_named(names) ||
           (!wanted.empty() && std::all_of(wanted.begin(), wanted.end(), is_named));
  }

  /// Telling names set the width, so that rows which differ from them are reported as ragged.
  bool adopt_telling_header(std::vector<std::string> names) {
    while (names.size() > width_ && names.back().empty()) names.pop_back();
    if (!is_telling(names)) return false;
    // Under blanks a sentence splits into many fields, and may well mention x and y.
    if (excerpt_.delimiter == blanks && width_ > 0 && names.size() > width_ + 1) return false;
    if (names.size() + 1 == width_ && has_row_names()) names.insert(names.begin(), "");
    width_ = names.size();
    names_ = std::move(names);
    return true;
  }

  /// R heads its column of row numbers with nothing at all.
  [[nodiscard]] bool has_row_names() const {
    std::uint64_t expected = 1;
    for (const Excerpt::Entry& entry : excerpt_.entries) {
      const Fields& fields = entry.record.fields;
      if (fields.size() == width_ && parse_count(fields[0]) != expected++) return false;
    }
    return true;
  }

  /// Looks before the first point for a row, or else a comment, that names the coordinates.
  bool find_telling_header() {
    std::vector<std::string> commented;
    for (std::size_t i = 0; i < excerpt_.entries.size(); ++i) {
      const Record& record = excerpt_.entries[i].record;
      if (record.kind == Record::Kind::comment) {
        std::string_view text = record.comment;
        Record inner;
        take_record(text, true, excerpt_.delimiter, inner);
        if (inner.fields.size() == width_) commented = to_names(inner.fields);
      } else if (record.fields.size() == width_ && count_values(record.fields) >= 2) {
        break;
      } else if (record.kind == Record::Kind::row &&
                 adopt_telling_header(to_names(record.fields))) {
        start_ = i + 1;
        return true;
      }
    }
    if (!commented.empty()) adopt_telling_header(std::move(commented));
    return false;
  }

  /// Passes over titles, and takes the last row of names that is as wide as the data.
  void find_plain_header() {
    for (std::size_t i = 0; i < excerpt_.entries.size() && width_ > 0; ++i) {
      const Record& record = excerpt_.entries[i].record;
      if (record.kind == Record::Kind::comment) continue;
      if (record.kind != Record::Kind::row) return;
      const Fields& fields = record.fields;
      const bool is_wide = fields.size() == width_;
      if (is_wide && (count_values(fields) == 0 || is_numbered_header(fields))) {
        names_ = to_names(fields);
      } else if (is_wide || !names_.empty() || could_be_value(fields[0])) {
        return;
      }
      start_ = i + 1;
    }
  }

  [[noreturn]] void fail_without_numbers() const {
    const auto row = std::find_if(excerpt_.entries.begin() + start_, excerpt_.entries.end(),
                                  [](auto& e) { return e.record.kind != Record::Kind::comment; });
    std::string_view text = reading_.input.window().substr(row->bytes.begin);
    reading_.fail(Place::line(row->line),
                  fmt::format("{} is not a point, and no row with two numbers follows; if this is "
                              "not a table, name its format with --from",
                              quote(take_line(text))));
  }

  /// Whether the column counts 0, 1, 2, ... or 1, 2, 3, ...
  [[nodiscard]] bool counts_rows(std::size_t column) const {
    if (rows_.size() < 3) return false;
    std::uint64_t expected = (*rows_[0])[column] == "0" ? 0 : 1;
    return std::all_of(rows_.begin(), rows_.end(), [&](const Fields* row) {
      return parse_count((*row)[column]) == expected++;
    });
  }

  std::vector<std::size_t> usual_columns() {
    if (const auto named = find_named(names_)) return named->columns;
    const bool has_header =
        std::any_of(names_.begin(), names_.end(), [](auto& n) { return !n.empty(); });
    std::vector<std::size_t> numeric;
    for (std::size_t i = 0; i < width_; ++i) {
      // One number is enough: a column of gaps must give errors, not a hull of lower dimension.
      const auto is_number = [&](const Fields* row) { return looks_numeric((*row)[i]); };
      if (std::any_of(rows_.begin(), rows_.end(), is_number)) numeric.push_back(i);
    }
    if (has_header && numeric.size() > 2) {
      std::erase_if(numeric, [&](std::size_t i) { return names_an_index(names_[i]); });
    }
    if (reading_.options.rows == RowKind::segment) {
      // Names such as "x_start, x_end, y_start, y_end" would be misread in this order.
      return has_header && numeric.size() == 4 &&
                     !alternate_axes(names_[numeric[0]], names_[numeric[1]])
                 ? std::vector<std::size_t>()
                 : numeric;
    }
    if (numeric.size() == 4 && counts_rows(numeric[0])) numeric.erase(numeric.begin());
    if (numeric.size() > 3 && reading_.format == "xyz" && !counts_rows(numeric[0]))
      numeric.resize(3);
    if (numeric.size() == 3 && counts_rows(numeric[0]) && reading_.options.columns.empty()) {
      reading_.warnings.push_back(fmt::format(
          "{}: column {} is read as x, but it may number the rows; if so, pass --columns {},{}",
          reading_.input.name(), numeric[0] + 1, numeric[1] + 1, numeric[2] + 1));
    }
    return numeric.size() == 2 || numeric.size() == 3 ? numeric : std::vector<std::size_t>();
  }

  [[nodiscard]] char find_decimal_mark() const {
    if (reading_.options.decimal_comma) return ',';
    std::size_t points = 0;
    std::size_t commas = 0;
    std::string_view doubtful;
    for (const Fields* row : rows_) {
      for (const std::size_t i : reading_.chosen()) {
        const std::string_view field = (*row)[i];
        if (!looks_numeric(field)) continue;
        const std::size_t comma = field.find(',');
        if (comma == std::string_view::npos) {
          points += field.find('.') != std::string_view::npos ? 1 : 0;
          continue;
        }
        // Semicolons separate the fields just where the comma is the decimal mark.
        const std::size_t digits = field.find_first_not_of("+-");
        const bool may_be_thousands = excerpt_.delimiter != ';' && field.size() - comma == 4 &&
                                      comma - digits <= 3 && field[digits] != '0';
        may_be_thousands ? void(doubtful = field) : void(++commas);
      }
    }
    if (points + commas == 0 && !doubtful.empty()) {
      reading_.fail(
          fmt::format("the comma in {} may mark decimals or thousands; pass "
                      "--decimal-comma, or save the table without thousands separators",
                      quote(doubtful)));
    }
    return commas > points ? ',' : '.';
  }

  Reading& reading_;
  Excerpt excerpt_;
  std::size_t width_;
  /// The entry at which the data starts.
  std::size_t start_ = 0;
  std::vector<std::string> names_;
  std::vector<const Fields*> rows_;
};

}  // namespace

TableLayout read_layout(Reading& reading) {
  Input& input = reading.input;
  // Look further only while no point has been seen, as under a long preamble.
  for (std::size_t size = 1 << 16;; size *= 4) {
    const std::string_view text = input.peek(size + 1).substr(0, size);
    if (const std::size_t at = text.find('\0'); at != std::string_view::npos) {
      reading.fail(Place::byte(input.offset() + at),
                   "this is binary data of no known format; name its format with --from");
    }
    const bool is_last = text.size() == input.window().size() && input.exhausted();
    Excerpt excerpt = detect_dialect(text, is_last);
    if (excerpt.entries.empty() && size >= longest_line) fail_long_line(reading, Place::line(1));
    const bool has_many_rows =
        std::count_if(excerpt.entries.begin(), excerpt.entries.end(),
                      [](auto& entry) { return entry.record.kind == Record::Kind::row; }) > 1000;
    if (excerpt.width > 0 || is_last || has_many_rows || size >= longest_line) {
      return LayoutFinder(reading, std::move(excerpt)).find();
    }
  }
}

}  // namespace taut::detail
