#include "io/table/rows.hpp"

#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "io/reading/clean_rows.hpp"
#include "io/reading/wkt_parser.hpp"
#include "io/table/cells.hpp"
#include "io/table/columns.hpp"

namespace taut::detail {

bool TableRows::has_width(Fields& fields) const {
  while (fields.size() > layout_.width && fields.back().empty()) fields.pop_back();
  return fields.size() == layout_.width && !fields.empty();
}

bool TableRows::is_point(Fields& fields) {
  if (!has_width(fields)) return false;
  if (layout_.geometry) return starts_as_wkt(fields[*layout_.geometry]);
  for (std::size_t k = 0; k < reading_.chosen().size(); ++k) {
    const std::optional<double> value = reading_.notation.parse(fields, reading_.chosen()[k], k);
    if (!value) return false;
    point_[k] = *value;
  }
  return true;
}

bool TableRows::take(Record& record, std::string_view text, std::uint64_t line) {
  const Place place = Place::line(line);
  if (record.lines > 1) check_quotes(text, place);
  if (line == layout_.header_line) return false;
  Fields& fields = record.fields;
  const char delimiter = layout_.dialect.delimiter;
  if (record.kind == Record::Kind::comment) {
    fields = fields_of_line(text, delimiter);
    if (is_row_after_all(fields, place)) return take_row(fields, place);
    reading_.leave_out("comment");
  } else if (record.kind == Record::Kind::empty) {
    if (!skip_any(text).empty()) reading_.leave_out("empty row");
  } else if (line < layout_.data_line) {
    reading_.leave_out(line == layout_.units_line ? "unit row" : "title");
  } else {
    // Under blanks, a label or an error value in a later field has been cut off as a comment.
    if (delimiter == blanks && fields.size() < layout_.width && record.lines == 1) {
      Fields whole = fields_of_line(text, delimiter);
      if (has_width(whole)) fields = std::move(whole);
    }
    return take_row(fields, place);
  }
  return false;
}

void TableRows::check_quotes(std::string_view text, Place place) {
  std::size_t points = 0;
  for (Pace pace; !text.empty(); pace.step()) {
    Fields fields = fields_of_line(take_line(text), layout_.dialect.delimiter);
    points += is_point(fields) ? 1 : 0;
  }
  // One of them may be the row itself.
  if (points > (place.number < layout_.data_line ? 0 : 1)) {
    reading_.doubt(
        Assumption::multiline_cells, place,
        fmt::format("a quote opens here, and takes {} lines that look like points into one row",
                    points));
  }
}

/// For the fields of a line that starts like a comment.
bool TableRows::is_row_after_all(Fields& fields, Place place) {
  if (reading_.assumed.has(Assumption::comments) || !has_width(fields)) return false;
  if (!is_point(fields)) {
    return is_error_value(fields[0]) &&
           std::any_of(fields.begin() + 1, fields.end(), [&](auto field) {
             return layout_.dialect.delimiter != blanks || looks_numeric(field) ||
                    (is_error_value(field) && field[1] != '#');
           });
  }
  if (is_error_value(fields[0])) return true;
  const std::string_view name = fields[0].substr(1);
  const bool is_label = !name.empty() && !is_blank(name[0]) && name[0] != '/' &&
                        !(layout_.has_numbered_rows && looks_numeric(name));
  reading_.doubt(
      is_label ? Assumption::no_comments : Assumption::comments, place,
      fmt::format("{} is read as {}", quote(fields[0]),
                  is_label ? "a label" : "the start of a comment, though a point follows"));
  return is_label;
}

/// As where files were joined.
bool TableRows::is_repeated_header(const Fields& fields, Place place) {
  if (fields.empty() || std::any_of(fields.begin(), fields.end(), looks_numeric)) return false;
  std::vector<std::string> names = to_names(fields);
  if (names.size() + 1 == layout_.names.size() && layout_.names[0].empty())
    names.insert(names.begin(), "");
  if (names == layout_.names) {
    reading_.leave_out("repeated header");
    return true;
  }
  if (names.size() == layout_.width && find_named(names, reading_.options.rows) &&
      !std::any_of(fields.begin(), fields.end(), could_be_value)) {
    reading_.fail(place,
                  "a second header starts here, with other columns; if files were joined, name "
                  "each by itself");
  }
  return false;
}

bool TableRows::is_total(Fields& fields, Place place) {
  if (reading_.assumed.has(Assumption::no_totals)) return false;
  const bool is_assumed = reading_.assumed.has(Assumption::totals);
  // Past the first column, "average" is as likely a grade.
  const auto label = std::find_if(fields.begin(), fields.end(), [&](const std::string_view& field) {
    return is_total_label(field) &&
           (&field == fields.data() || !is_one_of(lower_case(field), "average mean"));
  });
  const bool is_labelled = label != fields.end();
  if (!is_labelled && !is_assumed && !(layout_.label && fields[*layout_.label].empty()))
    return false;

  catch_up();
  const bool is_sum = is_point(fields) && totals_.is_sum(point_);
  const std::string problem =
      fmt::format("the row {}seems to sum up the others", is_labelled ? quote(*label) + " " : "");
  if (is_labelled && !is_assumed) {
    // A place may bear such a name too, but then its row is as full as the others.
    if (label == fields.begin() && std::count(fields.begin(), fields.end(), "") > 0) {
      reading_.reject(place, problem + " (--assume totals would leave it out)");
      return true;
    }
    if (!is_sum) reading_.doubt(Assumption::no_totals, place, problem + ", but counts as a point");
  }
  if (!is_sum && !(is_labelled && is_assumed)) return false;
  reading_.doubt(Assumption::totals, place, problem + ", and is left out");
  reading_.leave_out("total");
  totals_.end_section();
  return true;
}

bool TableRows::take_row(Fields& fields, Place place) {
  const bool is_whole = has_width(fields);
  const std::string_view first = is_whole && !layout_.geometry ? fields[reading_.chosen()[0]] : "";
  const bool may_be_names = first.empty() || !(is_digit(first[0]) || first[0] == '-');
  if (may_be_names && !is_point(fields) && is_repeated_header(fields, place)) return false;
  if (!is_whole) {
    reading_.reject(place,
                    fmt::format("the row has {} fields, not {}", fields.size(), layout_.width));
    return true;
  }
  if (!layout_.geometry && is_total(fields, place)) return true;
  keys_.resize(reading_.keys().size());
  for (std::size_t i = 0; i < keys_.size(); ++i) {
    std::string_view& field = fields[column_of_key(i)];
    const bool is_done = i > 0 && std::count(reading_.keys().begin(), reading_.keys().begin() + i,
                                             reading_.keys()[i]) > 0;
    if (!is_done && std::find(field.begin(), field.end(), '"') != field.end())
      field = keys_[i] = unescape(field);
  }
  layout_.geometry ? take_geometry(fields, place) : reading_.add(fields, place);
  return true;
}

std::size_t TableRows::column_of_key(std::size_t i) const {
  const std::size_t key = reading_.keys()[i];
  const std::size_t axes = layout_.geometry ? 3 : 0;
  return key >= axes ? key - axes : layout_.geometry.value_or(0);
}

void TableRows::take_geometry(const Fields& fields, Place place) {
  std::string_view text = fields[*layout_.geometry];
  if (is_missing(text)) return reading_.leave_out("empty geometry cell");
  WktParser parser(reading_, fields);
  while (!text.empty()) {
    const std::string_view token = first_wkt_token(text);
    text.remove_prefix(std::max<std::size_t>(token.size(), 1));
    if (token.empty()) continue;
    // Some of its positions are in already, so the row cannot be dropped.
    if (const std::optional<std::string> fault = parser.take(token, place))
      reading_.fail(place, *fault);
  }
  if (parser.is_open()) {
    reading_.fail(
        place, "the geometry is cut short, as by a spreadsheet's limit on a cell; export it again");
  }
}

void TableRows::catch_up() {
  totals_.add(std::span(reading_.coordinates).subspan(summed_));
  summed_ = reading_.coordinates.size();
}

void TableRows::end_block() {
  catch_up();
  summed_ = 0;
}

void TableRows::end_table() {
  catch_up();
  const std::optional<Totals::Row> row = totals_.suspect();
  if (!row || layout_.geometry || reading_.is_live()) return;
  const std::string problem = fmt::format(
      "the row at ({}) is the sum of the others, but counts as a point", fmt::join(*row, ", "));
  // The flag cannot see a total before the rows that it sums.
  if (reading_.assumed.has(Assumption::totals))
    reading_.warn(problem + "; remove it, or label it Total");
  reading_.doubt(Assumption::no_totals, Place::nowhere(), problem);
}

}  // namespace taut::detail
