// Numbers and angles as a person or a spreadsheet writes them.
#pragma once

#include <optional>
#include <string_view>

namespace taut::detail {

inline char other_mark(char decimal_mark) { return decimal_mark == '.' ? ',' : '.'; }

/// For text that is judged alone: a comma if it has one, and otherwise a point.
inline char likely_mark(std::string_view text) {
  return text.find(',') == std::string_view::npos ? '.' : ',';
}

/// Whether "1,234" is a number where the decimal mark is a point, and "1.234" where it is a comma.
enum class LoneGroup { refused, taken };

/// Also with a typographic minus, no-break spaces round it, or digits in groups of three.
std::optional<double> parse_written_number(std::string_view text, char decimal_mark,
                                           LoneGroup lone_group = LoneGroup::refused);

enum class Compass { none, north_south, east_west };

struct Hemisphere {
  Compass bearing = Compass::none;
  bool is_negative = false;
};

/// N, S, E or W, or the whole word, in any case. Other text has no bearing.
Hemisphere parse_hemisphere(std::string_view text);

struct Angle {
  double degrees;
  Compass bearing;
  /// By a hemisphere or a degree sign. Without either, 10:30 and 12 05 may be anything.
  bool is_marked;
};

/// Degrees, perhaps with minutes and seconds, and a sign or a hemisphere: 40°26'46"N, W 79 58.933.
std::optional<Angle> parse_angle(std::string_view text, char decimal_mark);

}  // namespace taut::detail
