#include "io/table/records.hpp"

#include <algorithm>

#include "io/stream/text.hpp"

namespace taut::detail {
namespace {

/// Where the quoted field that opens at `open` closes, or npos.
std::size_t closing_quote(std::string_view text, std::size_t open) {
  std::size_t at = text.find('"', open + 1);
  while (at < text.size() - 1 && text[at + 1] == '"') at = text.find('"', at + 2);
  return at;
}

std::uint64_t count_line_ends(std::string_view text) {
  std::uint64_t count = 0;
  for (std::size_t i = 0; i < text.size(); ++i) {
    if (text[i] == '\n' || (text[i] == '\r' && text.substr(i + 1, 1) != "\n")) ++count;
  }
  return count;
}

/// What is left of "1 2 3," or "1,2,3;".
void drop_trailing_separator(Fields& fields, char delimiter) {
  if (fields.size() < 2) return;
  std::string_view& last = fields.back();
  if (!last.ends_with(',') && !last.ends_with(';') && !last.ends_with('|')) return;
  const std::string_view rest = trim(last.substr(0, last.size() - 1));
  if (rest.empty() && delimiter == blanks) return fields.pop_back();
  if (parse_number(rest) || parse_number(rest, ',')) last = rest;
}

/// Splits the fields, and returns where the record's line ends; npos for an open quote.
std::size_t split_fields(std::string_view text, Dialect dialect, Record& record) {
  const char delimiter = dialect.delimiter;
  if (!dialect.has_multiline_cells) text = text.substr(0, text.find_first_of("\r\n"));
  const auto ends_field = [&](char c) {
    return is_line_end(c) || (delimiter == blanks ? is_blank(c) : c == delimiter);
  };
  const auto is_padding = [&](char c) { return is_blank(c) && (delimiter != '\t' || c != '\t'); };
  for (std::size_t at = 0;; ++at) {
    while (at < text.size() && is_padding(text[at])) ++at;
    if (delimiter == blanks &&
        (at == text.size() || is_line_end(text[at]) || (text[at] == '#' && dialect.has_comments))) {
      return std::min(text.find_first_of("\r\n", at), text.size());
    }
    const std::size_t start = at;
    bool quoted = at < text.size() && text[at] == '"';
    if (quoted) {
      const std::size_t close = closing_quote(text, start);
      quoted = close != std::string_view::npos;
      if (!quoted && dialect.has_multiline_cells) return close;
      if (quoted) at = close;
      record.lines += count_line_ends(text.substr(start, at - start));
    }
    while (at < text.size() && !ends_field(text[at])) ++at;
    std::string_view field = trim(text.substr(start, at - start));
    if (quoted && field.ends_with('"')) field = trim(field.substr(1, field.size() - 2));
    if (record.fields.size() <= most_fields) record.fields.push_back(field);
    if (at == text.size() || is_line_end(text[at])) return at;
  }
}

}  // namespace

void take_record(std::string_view& text, bool is_last, Dialect dialect, Record& record) {
  const char delimiter = dialect.delimiter;
  record.fields.clear();
  record.lines = 1;
  const std::string_view start = skip_any(text, " \t");
  const std::size_t marker = start.starts_with("//") ? 2 : start.starts_with('#') ? 1 : 0;
  // A field that is just "#" heads a column of row numbers.
  const bool is_comment =
      dialect.has_comments && marker != 0 &&
      (delimiter == blanks || marker == 2 || start.size() < 2 || start[1] != delimiter);
  std::size_t end = 0;
  if (is_comment) {
    std::string_view rest = start.substr(marker);
    record.comment = take_line(rest);
    end = record.comment.data() + record.comment.size() - text.data();
  } else {
    end = split_fields(text, dialect, record);
    drop_trailing_separator(record.fields, delimiter);
  }
  if (end == std::string_view::npos) {
    record.kind = is_last ? Record::Kind::unclosed_quote : Record::Kind::incomplete;
    return;
  }
  std::string_view rest = text.substr(end);
  if (!is_last && (rest.empty() || rest == "\r")) {
    record.kind = Record::Kind::incomplete;
    return;
  }
  take_line(rest);
  text = rest;
  const bool is_empty = std::all_of(record.fields.begin(), record.fields.end(),
                                    [](std::string_view field) { return field.empty(); });
  record.kind = is_comment ? Record::Kind::comment
                : is_empty ? Record::Kind::empty
                           : Record::Kind::row;
}

Fields fields_of_line(std::string_view text, char delimiter) {
  Record record;
  take_record(text, true, {delimiter, false, false}, record);
  return std::move(record.fields);
}

std::string unescape(std::string_view field) {
  std::string text;
  for (std::size_t i = 0; i < field.size(); ++i) {
    text += field[i];
    if (field.substr(i, 2) == "\"\"") ++i;
  }
  return text;
}

}  // namespace taut::detail
