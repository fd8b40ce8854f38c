#include "io/table/cells.hpp"

#include "io/reading/wkt_parser.hpp"
#include "io/stream/date.hpp"
#include "io/stream/encoding.hpp"
#include "io/stream/text.hpp"

namespace taut::detail {
namespace {

/// A quick test that spares most cells the parsing of an angle.
bool is_unmarked(std::string_view cell) {
  return std::all_of(cell.begin(), cell.end(),
                     [](char c) { return !is_letter(c) && (c & 0x80) == 0; }) ||
         std::none_of(cell.begin(), cell.end(), is_digit);
}

}  // namespace

bool looks_numeric(std::string_view cell) {
  // "1," and ",5" are what is left of a list, not decimals.
  return parse_written_number(cell, '.') ||
         (parse_written_number(cell, ',') && cell.front() != ',' && cell.back() != ',');
}

bool looks_like_value(std::string_view cell, RowKind rows) {
  return looks_numeric(cell) || (rows == RowKind::sample && looks_like_date(cell));
}

std::optional<Angle> as_marked_angle(std::string_view cell) {
  if (cell.empty() || is_unmarked(cell) || parse_count(cell.substr(1))) return std::nullopt;
  std::optional<Angle> angle = parse_angle(cell, '.');
  if (!angle) angle = parse_angle(cell, ',');
  return angle && angle->is_marked ? angle : std::nullopt;
}

bool could_be_value(std::string_view cell) {
  if (cell.empty()) return false;
  const std::string_view unsigned_part = cell.substr(cell[0] == '-' || cell[0] == '+' ? 1 : 0);
  return unsigned_part.empty() || is_digit(unsigned_part[0]) || looks_numeric(cell) ||
         looks_like_date(cell) || as_marked_angle(cell) || is_missing(cell);
}

bool is_missing(std::string_view cell) {
  return cell.empty() || is_one_of(lower_case(cell), "n/a na null none -") || is_error_value(cell);
}

bool is_error_value(std::string_view cell) {
  if (!cell.starts_with('#') || cell.size() < 3) return false;
  if (is_one_of(cell, "#N/A #NA #NV #N/D #N/B #N/V #Н/Д") || skip_any(cell, "#").empty())
    return true;
  return (cell.ends_with('!') || cell.ends_with('?')) &&
         std::none_of(cell.begin(), cell.end(), [](char c) { return c >= 'a' && c <= 'z'; });
}

bool is_unit(std::string_view cell) {
  const std::string word = lower_case(to_utf8(cell));
  return (word.starts_with('(') && word.ends_with(')')) ||
         (word.starts_with('[') && word.ends_with(']')) || word.starts_with("degree") ||
         word.starts_with("°") ||
         is_one_of(word,
                   "m km cm mm um µm nm meter meters metre metres ft usft feet in inch inches mi "
                   "deg dd rad px pixel pixels s sec ms min h utc kg g % m/s");
}

bool is_foreign_geometry(std::string_view cell) {
  if (cell.starts_with('{')) return cell.find("coordinates") != std::string_view::npos;
  if (cell.starts_with("\\x") || cell.starts_with("0x")) cell.remove_prefix(2);
  // The byte order, a type from 1 to 7, and at least one position.
  const bool has_type =
      cell.size() >= 42 && (cell.starts_with("010") || cell.starts_with("01E") ||
                            cell.starts_with("01e") || cell.starts_with("000000"));
  return has_type && skip_any(cell, "0123456789abcdefABCDEF").empty() && cell.find("0000") < 8;
}

bool is_geometry(std::string_view cell) { return starts_as_wkt(cell) || is_foreign_geometry(cell); }

}  // namespace taut::detail
