#include "io/reading/wkt_parser.hpp"

#include <algorithm>
#include <utility>

#include <fmt/format.h>

namespace taut::detail {
namespace {

constexpr std::size_t deepest = 256;
constexpr std::string_view straight_types =
    "point linestring linearring polygon triangle tin polyhedralsurface geometrycollection";
constexpr std::string_view curved_types = "circularstring compoundcurve curvepolygon curve surface";

/// Of a word in lower case: without "multi", and without a Z or M that is run in.
std::string_view base_type(std::string_view word) {
  if (word.ends_with('m')) word.remove_suffix(1);
  if (word.ends_with('z')) word.remove_suffix(1);
  if (word.starts_with("multi")) word.remove_prefix(5);
  return word;
}

bool is_mark(char c) { return c == '(' || c == ')' || c == ','; }

std::string out_of_place(std::string_view token) {
  return fmt::format(
      "{} is out of place in WKT of points, lines and polygons; correct it, or turn curves into "
      "lines",
      quote(token));
}

}  // namespace

bool starts_as_wkt(std::string_view text) {
  text = skip_any(text).substr(0, 200);
  if (text.find('(') == std::string_view::npos && text.size() < sizeof("tin empty") - 1)
    return false;
  if (std::string_view("cglmpst").find(static_cast<char>(text[0] | ' ')) > 6) return false;
  std::string start = lower_case(text);
  if (start.starts_with("srid=")) start.erase(0, start.find(';') + 1);
  const std::string_view word = first_wkt_token(start);
  if (!is_one_of(base_type(word), straight_types) && !is_one_of(base_type(word), curved_types))
    return false;
  const std::string_view rest = skip_any(std::string_view(start).substr(word.size()), " \t\r\nzm");
  if (!rest.starts_with('(')) return rest.starts_with("empty");
  // "Point (ID)" and "Point (1)" are names.
  const std::string_view inner = skip_any(rest, "( \t\r\n");
  const std::string_view first = first_wkt_token(inner);
  if (parse_number(first)) return !skip_any(inner.substr(first.size())).starts_with(')');
  return first.empty() || first == "empty" || starts_as_wkt(inner);
}

std::string_view first_wkt_token(std::string_view text) {
  if (!text.empty() && is_mark(text[0])) return text.substr(0, 1);
  text = text.substr(0, WktParser::longest_token);
  const auto ends_word = [](char c) {
    return (c <= ',' || c == ';') && (is_mark(c) || is_wkt_space(c));
  };
  return {text.begin(), std::find_if(text.begin(), text.end(), ends_word)};
}

std::optional<std::string> WktParser::take(std::string_view token, Place place) {
  if (token.size() == longest_token) return out_of_place(token);
  const bool is_word = depth_ == 0 && is_letter(token[0]);
  if (token == "(") {
    if (!is_open() || size_ > 0) return out_of_place(token);
    if (++depth_ > deepest)
      return fmt::format("brackets nest over {} deep; flatten the geometry", deepest);
    expects_body_ = false;
  } else if (token == ")" || token == ",") {
    if (token == ")" && depth_-- == 0) return out_of_place(token);
    if (size_ > 0) return end_position(place);
  } else if (const std::optional<double> number = is_word ? std::nullopt : parse_number(token)) {
    if (depth_ == 0 || expects_body_) return out_of_place(token);
    if (size_ == position_.size()) return "a position has over 4 numbers; add the missing comma";
    position_[size_++] = *number;
  } else if (size_ > 0 || !take_word(token)) {
    return out_of_place(token);
  }
  return std::nullopt;
}

bool WktParser::take_word(std::string_view token) {
  const std::string word = lower_case(token);
  const bool is_type = is_one_of(base_type(word), straight_types);
  if (word == "empty") {
    expects_body_ = false;
  } else if (is_type || (expects_body_ && is_one_of(word, "z m zm"))) {
    if (is_type) is_point_ = word.starts_with("point");
    third_is_measure_ = word.ends_with('m') && !word.ends_with("zm");
    width_ = word.ends_with("zm") ? 4 : 0;
    expects_body_ = true;
  } else {
    if (!word.starts_with("srid=")) return false;
    reading_.srid = parse_number(std::string_view(word).substr(5)).value_or(0);
  }
  return true;
}

std::optional<std::string> WktParser::end_position(Place place) {
  const std::size_t size = std::exchange(size_, 0);
  const std::size_t usable = third_is_measure_ ? std::min<std::size_t>(size, 2) : size;
  if (usable < reading_.numbers_needed()) {
    reading_.reject(place, fmt::format("a position has only {} coordinates", usable));
    return std::nullopt;
  }
  if (width_ == 0 && size == 4 && !is_point_) {
    reading_.warn_once("measures", place,
                       "four numbers are read as x, y, z and a measure; if so, write ZM after the "
                       "type, and if not, add the missing comma");
  }
  if (width_ == 0) width_ = size;
  if (size != width_) {
    return fmt::format(
        "positions of one geometry have {} and {} numbers; look for a missing comma or coordinate",
        width_, size);
  }
  if (!reading_.srid) reading_.srid = 0;
  reading_.add(position_, place, labels_);
  return std::nullopt;
}

}  // namespace taut::detail
