// A row is passed over as a title or a header only if it could not be a damaged point: when in
// doubt it counts as data, and so gives an error rather than vanishes.
#include "io/table/layout.hpp"

#include <algorithm>

#include <fmt/format.h>

#include "io/reading/lines.hpp"
#include "io/table/cells.hpp"
#include "io/table/columns.hpp"
#include "io/table/dialect.hpp"
#include "io/table/numeric_headings.hpp"

namespace taut::detail {
namespace {

std::size_t count_values(const Fields& fields) {
  return std::count_if(fields.begin(), fields.end(), could_be_value);
}

bool is_units_row(const Fields& fields) {
  return (std::any_of(fields.begin(), fields.end(), is_unit) ||
          std::count(fields.begin(), fields.end(), "-") >= 2) &&
         std::none_of(fields.begin(), fields.end(),
                      [](std::string_view field) { return could_be_value(field) && field != "-"; });
}

/// Under blanks, "Lat (deg) Lon (deg)" splits into four words.
std::vector<std::string> with_units_joined(const std::vector<std::string>& parts) {
  std::vector<std::string> names;
  bool is_open = false;
  for (const std::string& part : parts) {
    const bool opens = part.starts_with('(') || part.starts_with('[');
    if (names.empty() || !(is_open || opens || is_unit(part))) {
      names.push_back(part);
    } else {
      names.back() += " " + part;
    }
    is_open = (is_open || opens) && !part.ends_with(')') && !part.ends_with(']');
  }
  return names;
}

class LayoutFinder {
 public:
  LayoutFinder(Reading& reading, Excerpt excerpt)
      : reading_(reading),
        entries_(std::move(excerpt.entries)),
        layout_{excerpt.dialect, excerpt.width},
        least_(excerpt.least),
        wants_all_(wants_all(reading.options) && !excerpt.has_geometry) {}

  TableLayout find() {
    if (!find_telling_header()) find_plain_header();
    if (layout_.header_line == 0 && wants_all_) look_at_last_title();
    if (start_ < entries_.size() && layout_.header_line != 0 && is_units_row(fields_at(start_)))
      layout_.units_line = entries_[start_++].line;
    const auto first = std::find_if(entries_.begin() + start_, entries_.end(), [](auto& entry) {
      return entry.record.kind != Record::Kind::comment;
    });
    if (layout_.width == 0 && first != entries_.end()) fail_without_numbers(*first);
    if (layout_.header_line == 0 && may_be_headings(first - entries_.begin())) {
      reading_.doubt(Assumption::no_header, Place::line(first->line),
                     fmt::format("{} is read as a point, though it may be a header{}",
                                 quote(text_of(*first)), layout_.width == 1 ? " or a count" : ""));
    }
    if (layout_.width > most_fields)
      reading_.fail(
          fmt::format("the rows have over {} fields; put one point on each line", most_fields));
    if (start_ > 0) layout_.data_line = entries_[start_ - 1].line + 1;
    if (layout_.width > 0) choose_columns();
    return std::move(layout_);
  }

 private:
  [[nodiscard]] const Fields& fields_at(std::size_t i) const { return entries_[i].record.fields; }

  void choose_columns() {
    TableSample table{layout_.names, {}, layout_.dialect.delimiter};
    table.names.resize(layout_.width);
    if (layout_.units_line != 0) table.units = fields_at(start_ - 1);
    for (std::size_t i = start_; i < entries_.size(); ++i) {
      if (fields_at(i).size() < layout_.width || to_names(fields_at(i)) == layout_.names) continue;
      if (table.rows.empty()) table.place = Place::line(entries_[i].line);
      table.rows.push_back(&fields_at(i));
    }
    layout_.geometry = choose_geometry(reading_, table);
    if (layout_.geometry) return;
    const bool is_scan = is_one_of(reading_.format, "xyz pts") || layout_.count_line != 0;
    choose_coordinates(reading_, table, is_scan ? Surplus::ignore : Surplus::ask);
    const std::vector<std::size_t>& chosen = reading_.chosen();
    for (std::size_t i = 0; i < layout_.width && !layout_.label; ++i) {
      const std::size_t gaps = table.count(i, [](std::string_view cell) { return cell.empty(); });
      if (std::count(chosen.begin(), chosen.end(), i) == 0 && 2 * gaps < table.rows.size())
        layout_.label = i;
    }
    layout_.has_numbered_rows = table.mostly(0, looks_numeric);
  }

  [[nodiscard]] std::vector<std::string> names_in(const Fields& fields) const {
    std::vector<std::string> names = to_names(fields);
    if (layout_.dialect.delimiter != blanks || names.size() <= layout_.width) return names;
    std::vector<std::string> joined = with_units_joined(names);
    return joined.size() == layout_.width ? joined : names;
  }

  /// Whether `names` say which columns to read.
  [[nodiscard]] bool is_telling(const std::vector<std::string>& names) const {
    const auto is_named = [&](const std::string& wanted) {
      return !parse_count(wanted) && std::any_of(names.begin(), names.end(), [&](auto& name) {
        return lower_case(name) == lower_case(trim(wanted));
      });
    };
    const auto& wanted = reading_.options.columns;
    return find_named(names, reading_.options.rows) ||
           (!wanted.empty() && !wants_all_ && std::all_of(wanted.begin(), wanted.end(), is_named));
  }

  /// A comment is a header also if it names an id, or what the rows are grouped or filtered by.
  [[nodiscard]] bool is_commented_header(const std::vector<std::string>& names) const {
    const std::vector<std::string> keys = reading_.wanted_keys();
    const auto is_id = [](const std::string& name) { return has_word(name, "id index"); };
    return names.size() == layout_.width && !names.empty() &&
           (is_telling(names) || (wants_all_ && std::any_of(names.begin(), names.end(), is_id)) ||
            (names.size() > 2 && is_id(names[0])) ||
            std::find_first_of(names.begin(), names.end(), keys.begin(), keys.end()) !=
                names.end());
  }

  /// Telling names set the width, so that rows which differ from them are reported as ragged.
  bool adopt_telling_header(std::vector<std::string> names) {
    const std::size_t width = layout_.width;
    while (names.size() > width && names.back().empty()) names.pop_back();
    if (!is_telling(names)) return false;
    // Under blanks a sentence splits into many fields, and may well mention x and y.
    if (layout_.dialect.delimiter == blanks && width > 0 && names.size() > width + 1) return false;
    if (names.size() + 1 == width && has_row_names()) names.insert(names.begin(), "");
    layout_.width = names.size();
    layout_.names = std::move(names);
    return true;
  }

  /// R heads its column of row numbers with nothing at all.
  [[nodiscard]] bool has_row_names() const {
    std::uint64_t expected = 1;
    for (const Excerpt::Entry& entry : entries_) {
      const Fields& fields = entry.record.fields;
      if (fields.size() == layout_.width && parse_count(fields[0]) != expected++) return false;
    }
    return true;
  }

  /// Looks before the first point for a row, or else a comment, that names the coordinates.
  bool find_telling_header() {
    for (std::size_t i = 0; i < entries_.size(); ++i) {
      const Record& record = entries_[i].record;
      if (record.kind == Record::Kind::comment) {
        auto names =
            names_in(fields_of_line(skip_any(record.comment, "#/"), layout_.dialect.delimiter));
        if (!is_commented_header(names)) continue;
        layout_.names = std::move(names);
        layout_.header_line = entries_[i].line;
      } else if (reading_.assumed.has(Assumption::no_header) ||
                 (record.fields.size() == layout_.width &&
                  (count_values(record.fields) >= least_ ||
                   std::any_of(record.fields.begin(), record.fields.end(), is_geometry)))) {
        break;
      } else if (record.kind == Record::Kind::row &&
                 adopt_telling_header(names_in(record.fields))) {
        layout_.header_line = entries_[i].line;
        start_ = i + 1;
        return true;
      }
    }
    return false;
  }

  /// Passes over titles and a count, and takes the last row of names that is as wide as the data.
  void find_plain_header() {
    const Excerpt::Entry* title = nullptr;
    for (std::size_t i = 0; i < entries_.size() && layout_.width > 0; ++i) {
      const Record& record = entries_[i].record;
      if (record.kind == Record::Kind::comment) continue;
      if (record.kind != Record::Kind::row) break;
      const Fields& fields = record.fields;
      const bool is_wide = names_in(fields).size() == layout_.width;
      const bool is_called_header = start_ == 0 && reading_.assumed.has(Assumption::header);
      if (start_ == 0 && !is_wide && fields.size() == 1 && parse_count(fields[0]) &&
          !is_called_header) {
        layout_.count_line = entries_[i].line;
        start_ = i + 1;
        continue;
      }
      if (reading_.assumed.has(Assumption::no_header) ||
          (layout_.header_line != 0 && is_units_row(fields)))
        break;
      if (is_wide && (is_called_header || holds_names(i))) {
        layout_.names = names_in(fields);
        layout_.header_line = entries_[i].line;
        title = nullptr;
      } else if (!is_called_header &&
                 (is_wide || !layout_.names.empty() || could_be_value(fields[0]))) {
        break;
      } else if (title == nullptr && count_values(fields) > 0) {
        title = &entries_[i];
      }
      start_ = i + 1;
    }
    if (title != nullptr) {
      reading_.doubt(Assumption::header, Place::line(title->line),
                     fmt::format("{} is left out as a title, though it may be a ragged row",
                                 quote(text_of(*title))));
    }
  }

  /// Where all columns are read, a header of another width means one too many or too few.
  void look_at_last_title() {
    if (start_ == 0 || entries_[start_ - 1].line == layout_.count_line) return;
    const Excerpt::Entry& title = entries_[start_ - 1];
    if (count_values(title.record.fields) > 0) return;
    std::vector<std::string> names = names_in(title.record.fields);
    const bool lacks_one = names.size() + 1 == layout_.width;
    if (lacks_one && has_row_names()) {
      names.insert(names.begin(), "");
      layout_.names = std::move(names);
      layout_.header_line = title.line;
    } else if (lacks_one || (names.size() > 1 && layout_.dialect.delimiter != blanks)) {
      reading_.doubt(Assumption::header, Place::line(title.line),
                     fmt::format("{} is left out as a title, and the rows are read as {} columns",
                                 quote(text_of(title)), layout_.width));
    }
  }

  /// Only where any numbers could head the columns that are read.
  [[nodiscard]] bool may_be_headings(std::size_t entry) const {
    const bool is_alone = layout_.width == 1;
    if (!(is_alone || wants_all_) || entries_.size() < entry + (is_alone ? 4 : 3)) return false;
    return starts_with_series(std::span(entries_).subspan(entry), is_alone ? 1 : 4);
  }

  bool holds_names(std::size_t entry) {
    const Fields& fields = fields_at(entry);
    if (std::any_of(fields.begin(), fields.end(), is_geometry)) return false;
    if (count_values(fields) == 0) return true;
    const std::vector<std::size_t> numbered = numbered_columns(fields);
    if (numbered.size() < (reading_.options.columns.size() == 1 ? 1 : 2)) return false;
    if (fields[0].empty()) return true;
    if (layout_.header_line != 0 || entry + 1 == entries_.size()) return false;
    const bool is_unlike = std::any_of(numbered.begin(), numbered.end(), [&](std::size_t column) {
      return first_stands_out(std::span(entries_).subspan(entry), column);
    });
    if (layout_.dialect.delimiter == blanks && (!is_unlike || entries_.size() < entry + 4))
      return false;
    reading_.doubt(is_unlike ? Assumption::header : Assumption::no_header,
                   Place::line(entries_[entry].line),
                   fmt::format("{} is read as {}", quote(text_of(entries_[entry])),
                               is_unlike ? "a header that numbers the columns"
                                         : "a point, though it may number the columns"));
    return is_unlike;
  }

  [[nodiscard]] std::string_view text_of(const Excerpt::Entry& entry) const {
    std::string_view text = reading_.input.window().substr(entry.bytes.begin);
    return take_line(text);
  }

  [[noreturn]] void fail_without_numbers(const Excerpt::Entry& first) const {
    const bool is_one = reading_.options.columns.size() == 1;
    reading_.fail(Place::line(first.line),
                  fmt::format("{} is not a point, and no row with {} follows; {}if this is "
                              "not a table, name its format with --from",
                              quote(text_of(first)), is_one ? "a number" : "two numbers",
                              is_one || reading_.options.rows != RowKind::point
                                  ? ""
                                  : "for points of one coordinate, pass --columns all; "));
  }

  Reading& reading_;
  std::vector<Excerpt::Entry> entries_;
  TableLayout layout_;
  std::size_t least_;
  /// Where there are geometries, the word may name their column.
  bool wants_all_;
  /// The entry at which the data starts.
  std::size_t start_ = 0;
};

/// For text with no points outside its comments: the same without comments, if labels such as #3
/// or #ff0000 then start all of its points.
std::optional<Excerpt> with_marks_as_labels(Reading& reading, std::string_view text, bool is_last,
                                            Dialect dialect) {
  if (reading.assumed.has(Assumption::comments) || !dialect.has_comments) return std::nullopt;
  dialect.has_comments = false;
  Excerpt excerpt = detect_dialect(text, is_last, dialect, reading.options);
  const Excerpt::Entry* first = nullptr;
  for (const Excerpt::Entry& entry : excerpt.entries) {
    const Fields& fields = entry.record.fields;
    const bool is_labelled = fields.size() == excerpt.width &&
                             excerpt.count_numbers(entry.record) >= excerpt.least &&
                             fields[0].size() > 1 && fields[0][0] == '#' && !is_blank(fields[0][1]);
    if (first != nullptr && !is_labelled) return std::nullopt;
    if (first == nullptr && is_labelled) first = &entry;
  }
  if (first == nullptr || (!is_last && excerpt.entries.size() < 1000)) return std::nullopt;
  reading.doubt(Assumption::no_comments, Place::line(first->line),
                fmt::format("{} is read as a label", quote(first->record.fields[0])));
  return excerpt;
}

}  // namespace

std::vector<std::string> to_names(const Fields& fields) {
  std::vector<std::string> names;
  for (const std::string_view field : fields) names.push_back(to_utf8(unescape(field)));
  return names;
}

TableLayout read_layout(Reading& reading) {
  const Dialect dialect{blanks, !reading.assumed.has(Assumption::no_comments),
                        !reading.assumed.has(Assumption::stray_quotes)};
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
    Excerpt excerpt = detect_dialect(text, is_last, dialect, reading.options);
    if (excerpt.width == 0) {
      if (auto other = with_marks_as_labels(reading, text, is_last, dialect))
        excerpt = std::move(*other);
    }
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
