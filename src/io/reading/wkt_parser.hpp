// Well-known text (OGC Simple Features), with or without PostGIS's SRID, in a file or in a table's
// cell. Every position counts as a point. Curves are refused, since they bulge past their
// positions.
#pragma once

#include "io/reading/reading.hpp"
#include "io/stream/text.hpp"

namespace taut::detail {

/// Whether it opens a geometry of any type, curves included.
bool starts_as_wkt(std::string_view text);

inline bool is_wkt_space(char c) { return is_blank(c) || is_line_end(c) || c == ';' || c == '"'; }

/// A bracket, a comma or a word. The text starts with no space.
std::string_view first_wkt_token(std::string_view text);

class WktParser {
 public:
  static constexpr std::size_t longest_token = 1024;

  /// Those that the reading must choose from.
  static Columns columns() { return {{"x", "y", "z"}, {0, 1, 2}, 2}; }

  /// Every point gets the `labels`.
  explicit WktParser(Reading& reading, TextRow labels = {}) : reading_(reading), labels_(labels) {}

  /// Adds a position to the reading once it ends. Returns what is wrong with the token, if
  /// anything.
  [[nodiscard]] std::optional<std::string> take(std::string_view token, Place place);

  [[nodiscard]] bool is_open() const { return depth_ > 0 || expects_body_; }

 private:
  [[nodiscard]] bool take_word(std::string_view token);
  [[nodiscard]] std::optional<std::string> end_position(Place place);

  Reading& reading_;
  TextRow labels_;
  std::size_t depth_ = 0;
  bool expects_body_ = false, third_is_measure_ = false, is_point_ = false;
  /// How many numbers the geometry's positions have; 0 until its tag or its first position tells.
  std::size_t width_ = 0;
  std::array<double, 4> position_{};
  std::size_t size_ = 0;
};

}  // namespace taut::detail
