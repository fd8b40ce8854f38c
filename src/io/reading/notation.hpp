// How the coordinates are written in a row of text.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "base/threads/workers.hpp"
#include "io/stream/written_numbers.hpp"
#include "taut/reader.hpp"

namespace taut::detail {

using TextRow = std::span<const std::string_view>;

/// The angle that several cells spell, with either decimal mark.
std::optional<Angle> parse_spread_angle(TextRow row, Range cells);

struct Notation {
  enum class Kind { number, angle, date, compact_date, serial_date };

  struct Coordinate {
    Kind kind = Kind::number;
    /// An angle of the other bearing is in the wrong column.
    Compass bearing = Compass::none;
    /// The column that says N, S, E or W for this one.
    std::optional<std::size_t> hemisphere_column = {};
    /// If not empty, the cells that hold the angle between them, as do "N", "40" and "26.767".
    Range cells = {};
    /// The header says that it counts to the south or to the west.
    bool is_reversed = false;
  };

  /// For each column chosen.
  std::vector<Coordinate> coordinates;
  char decimal_mark = '.';
  LoneGroup lone_group = LoneGroup::refused;
  DateOrder date_order = DateOrder::detect;

  /// Whether a cell that holds a plain number always means that number.
  [[nodiscard]] bool is_literal() const;

  /// The `k`-th coordinate, from its column of `row`. None unless it is finite.
  [[nodiscard]] std::optional<double> parse(TextRow row, std::size_t column, std::size_t k) const;

  /// Why `parse` gives none for a cell that is not empty, as in "is not a number".
  [[nodiscard]] std::string fault(TextRow row, std::size_t column, std::size_t k) const;

 private:
  [[nodiscard]] std::optional<double> parse_cell(std::string_view text,
                                                 const Coordinate& coordinate) const;
};

}  // namespace taut::detail
