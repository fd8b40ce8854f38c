// A row is passed over as a title or a header only if it could not be a damaged point: when in
// doubt it counts as data, and so gives an error rather than vanishes.
#include "io/table/layout.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "io/reading/lines.hpp"
#include "io/stream/date.hpp"
#include "io/stream/text.hpp"
#include "io/table/columns.hpp"
#include "io/table/dialect.hpp"
#include "io/table/names.hpp"

namespace taut::detail {
namespace {

/// Starts like a number, or is a usual stand-in for a missing one.
bool could_be_value(std::string_view field) {
  if (field.empty()) return false;
  const std::string lower = lower_case(field);
  const std::string_view unsigned_part = field.substr(field[0] == '-' || field[0] == '+' ? 1 : 0);
  return looks_numeric(field) || looks_like_date(field) || unsigned_part.empty() ||
         is_digit(unsigned_part[0]) || lower == "n/a" || lower == "na" || lower == "null" ||
         lower == "none" || lower == "#n/a";
}

std::size_t count_values(const Fields& fields) {
  return std::count_if(fields.begin(), fields.end(), could_be_value);
}

std::vector<std::string> to_names(const Fields& fields) {
  std::vector<std::string> names;
  for (const std::string_view field : fields) names.push_back(to_utf8(unescape(field)));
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
    if (width_ > most_fields)
      reading_.fail(
          fmt::format("the rows have over {} fields; put one point on each line", most_fields));
    names_.resize(width_);
    for (std::size_t i = start_; i < entries.size(); ++i) {
      if (entries[i].record.fields.size() >= width_) rows_.push_back(&entries[i].record.fields);
    }
    if (width_ > 0) choose_table_columns(reading_, names_, rows_, excerpt_.delimiter);
    if (start_ == 0) return {excerpt_.delimiter, width_, 1};
    const Excerpt::Entry& header = entries[start_ - 1];
    reading_.input.consume(header.bytes.end);
    return {excerpt_.delimiter, width_, header.line + header.record.lines};
  }

 private:
  /// Whether `names` say which columns to read.
  [[nodiscard]] bool is_telling(const std::vector<std::string>& names) const {
    const auto is_named = [&](const std::string& wanted) {
      return !parse_count(wanted) && std::any_of(names.begin(), names.end(), [&](auto& name) {
        return lower_case(name) == lower_case(trim(wanted));
      });
    };
    const auto& wanted = reading_.options.columns;
    return find_named(names, reading_.options.rows) ||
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
  // Look further only while no point has been seen, as under a long preamble. A live series cannot
  // be waited for, so there each read is looked at as it comes.
  for (std::size_t size = 1 << 16;; size = std::max(size, 2 * input.window().size())) {
    const std::string_view window = reading.is_live() ? input.window() : input.peek(size + 1);
    const std::string_view text = window.substr(0, size);
    if (const std::size_t at = text.find('\0'); at != std::string_view::npos) {
      reading.fail(Place::byte(input.offset() + at),
                   "this is binary data of no known format; name its format with --from");
    }
    const bool is_last = text.size() == window.size() && input.exhausted();
    if (!is_last && text.size() >= longest_line &&
        text.find_first_of("\r\n") == std::string_view::npos) {
      fail_long_line(reading, Place::line(1));
    }
    Excerpt excerpt = detect_dialect(text, is_last, reading.options.rows);
    const bool has_many_rows =
        std::count_if(excerpt.entries.begin(), excerpt.entries.end(),
                      [](auto& entry) { return entry.record.kind == Record::Kind::row; }) > 1000;
    if (excerpt.width > 0 || is_last || has_many_rows)
      return LayoutFinder(reading, std::move(excerpt)).find();
    if (text.size() >= longest_line) {
      reading.fail(fmt::format(
          "there is no point in the first {} MB; check for an unclosed quote, or name the right "
          "format with --from",
          longest_line >> 20));
    }
    if (reading.is_live() && text.size() == window.size())
      input.peek(window.size() + 1 + window.size() / 1024 * 512);
  }
}

}  // namespace taut::detail
