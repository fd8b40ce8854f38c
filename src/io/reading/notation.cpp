#include "io/reading/notation.hpp"

#include <fmt/format.h>

#include "base/site.hpp"
#include "io/stream/date.hpp"
#include "io/stream/text.hpp"

namespace taut::detail {

std::optional<Angle> parse_spread_angle(TextRow row, Range cells) {
  std::string text;
  for (std::size_t i = cells.begin; i < cells.end; ++i) {
    if (row[i].empty()) return std::nullopt;
    text.append(row[i]).push_back(' ');
  }
  return parse_angle(text, likely_mark(text));
}

bool Notation::is_literal() const {
  return std::all_of(coordinates.begin(), coordinates.end(), [](const Coordinate& coordinate) {
    return coordinate.kind <= Kind::angle && !coordinate.hemisphere_column &&
           coordinate.cells.end == 0 && !coordinate.is_reversed;
  });
}

std::optional<double> Notation::parse_cell(std::string_view text,
                                           const Coordinate& coordinate) const {
  if (coordinate.kind == Kind::date) return parse_date(text, date_order);
  if (coordinate.kind == Kind::compact_date) return parse_compact_date(text);
  if (const std::optional<double> number = parse_written_number(text, decimal_mark, lone_group))
    return coordinate.kind == Kind::serial_date ? from_serial_date(*number) : *number;
  if (coordinate.kind != Kind::angle) return std::nullopt;
  const std::optional<Angle> angle = parse_angle(text, decimal_mark);
  if (!angle || (angle->bearing != Compass::none && coordinate.bearing != Compass::none &&
                 angle->bearing != coordinate.bearing))
    return std::nullopt;
  return angle->degrees;
}

std::optional<double> Notation::parse(TextRow row, std::size_t column, std::size_t k) const {
  const Coordinate& coordinate = coordinates[k];
  if (coordinate.cells.end != 0) {
    const std::optional<Angle> angle = parse_spread_angle(row, coordinate.cells);
    return angle && angle->bearing == coordinate.bearing ? std::optional(angle->degrees)
                                                         : std::nullopt;
  }
  // Most cells are plain numbers.
  std::optional<double> value =
      coordinate.kind <= Kind::angle ? parse_number(row[column], decimal_mark) : std::nullopt;
  if (!value) value = parse_cell(row[column], coordinate);
  if (!value || !is_finite(*value)) return std::nullopt;
  if (!coordinate.hemisphere_column) return coordinate.is_reversed ? 0 - *value : *value;
  const Hemisphere hemisphere = parse_hemisphere(row[*coordinate.hemisphere_column]);
  if (hemisphere.bearing != coordinate.bearing || (*value < 0 && !hemisphere.is_negative))
    return std::nullopt;
  return hemisphere.is_negative && *value > 0 ? -*value : *value;
}

std::string Notation::fault(TextRow row, std::size_t column, std::size_t k) const {
  const Coordinate& coordinate = coordinates[k];
  const std::string_view text = row[column];
  if (coordinate.cells.end != 0) return "and the cells beside it are no angle with its hemisphere";
  if (const std::optional<double> value = parse_cell(text, coordinate)) {
    if (!is_finite(*value) || !coordinate.hemisphere_column) return "is not finite";
    return "does not go with the hemisphere " + quote(row[*coordinate.hemisphere_column]);
  }
  if (coordinate.kind > Kind::angle) return "is not a date like the others";
  if (parse_written_number(text, other_mark(decimal_mark))) {
    const bool may_group = parse_written_number(text, decimal_mark, LoneGroup::taken).has_value();
    return fmt::format("has a {}, but numbers are being read with decimal {}s{}",
                       decimal_mark == '.' ? "comma" : "point",
                       decimal_mark == '.' ? "point" : "comma",
                       may_group ? " (--assume thousands would read it)" : "");
  }
  if (coordinate.kind == Kind::angle && parse_angle(text, decimal_mark))
    return "belongs to the other axis";
  return "is not a number";
}

}  // namespace taut::detail
