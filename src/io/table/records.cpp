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

/// Splits fields from `at` on, and returns where the record's line ends; npos for an open quote.
std::size_t split_fields(std::string_view text, std::size_t at, char delimiter, Record& record) {
  const auto ends_field = [&](char c) {
    return is_line_end(c) || (delimiter == blanks ? is_blank(c) : c == delimiter);
  };
  const auto is_padding = [&](char c) { return is_blank(c) && (delimiter != '\t' || c != '\t'); };
  while (true) {
    while (at < text.size() && is_padding(text[at])) ++at;
    if (delimiter == blanks && (at == text.size() || is_line_end(text[at]) || text[at] == '#')) {
      return std::min(text.find_first_of("\r\n", at), text.size());
    }
    const std::size_t start = at;
    const bool quoted = at < text.size() && text[at] == '"';
    if (quoted) {
      at = closing_quote(text, start);
      if (at == std::string_view::npos) return at;
      record.lines += count_line_ends(text.substr(start, at - start));
    }
    while (at < text.size() && !ends_field(text[at])) ++at;
    std::string_view field = trim(text.substr(start, at - start));
    if (quoted && field.ends_with('"')) field = trim(field.substr(1, field.size() - 2));
    if (record.fields.size() <= most_fields) record.fields.push_back(field);
    if (at == text.size() || is_line_end(text[at])) return at;
    ++at;
  }
}

}  // namespace

void take_record(std::string_view& text, bool is_last, char delimiter, Record& record) {
  record.fields.clear();
  record.lines = 1;
  const std::string_view start = skip_any(text, " \t");
  const std::size_t marker = start.starts_with("//") ? 2 : start.starts_with('#') ? 1 : 0;
  // A field that is just "#" heads a column of row numbers.
  const bool is_comment = marker != 0 && (delimiter == blanks || marker == 2 || start.size() < 2 ||
                                          start[1] != delimiter);
  std::size_t end = 0;
  if (is_comment) {
    std::string_view rest = start.substr(marker);
    record.comment = take_line(rest);
    end = record.comment.data() + record.comment.size() - text.data();
  } else {
    end = split_fields(text, 0, delimiter, record);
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

std::string unescape(std::string_view field) {
  std::string text;
  for (std::size_t i = 0; i < field.size(); ++i) {
    text += field[i];
    if (field.substr(i, 2) == "\"\"") ++i;
  }
  return text;
}

}  // namespace taut::detail
