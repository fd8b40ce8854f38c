#include "io/table/angles.hpp"

#include "io/reading/names.hpp"
#include "io/table/cells.hpp"

#include <fmt/format.h>

namespace taut::detail {
namespace {

using Coordinates = std::vector<Notation::Coordinate>;

constexpr std::array bearings{Compass::east_west, Compass::north_south};

bool is_named_for(Compass bearing, std::string_view name) {
  return bearing == Compass::east_west ? names_longitude(name) : names_latitude(name);
}

std::vector<std::size_t> letter_columns(const TableSample& table, Compass bearing) {
  std::vector<std::size_t> found;
  for (std::size_t i = 0; i < table.names.size(); ++i) {
    const auto says = [&](auto cell) { return parse_hemisphere(cell).bearing == bearing; };
    if (table.rows.empty() || !(says((*table.rows.front())[i]) || says((*table.rows.back())[i])))
      continue;
    const auto is_other = [&](auto cell) { return !says(cell) && !is_missing(cell); };
    // One in twenty may be mistyped, and is then reported.
    if (table.mostly(i, says) && 20 * table.count(i, is_other) <= table.rows.size())
      found.push_back(i);
  }
  return found;
}

/// The bearing of most of the angles that these cells spell, if they do.
Compass bearing_of(const TableSample& table, Range cells) {
  std::array<std::size_t, 3> votes{};
  for (const Fields* row : table.rows) {
    const std::optional<Angle> angle = parse_spread_angle(*row, cells);
    ++votes[static_cast<std::size_t>(angle ? angle->bearing : Compass::none)];
    if (votes[0] > 4 + votes[1] + votes[2]) break;
  }
  const auto most = std::max_element(votes.begin(), votes.end());
  return 2 * *most > table.rows.size() ? static_cast<Compass>(most - votes.begin()) : Compass::none;
}

/// A latitude and a longitude side by side, each in as many cells: 40 26.767 N 79 58.933 W.
void find_spread_angles(Reading& reading, const TableSample& table, Coordinates& columns) {
  for (std::size_t size = 4; size >= 2; --size) {
    std::vector<std::size_t> starts;
    for (std::size_t i = 0; i + 2 * size <= columns.size(); ++i) {
      const Compass first = bearing_of(table, {i, i + size});
      const Compass second =
          first == Compass::none ? first : bearing_of(table, {i + size, i + 2 * size});
      if (second != Compass::none && second != first) starts.push_back(i);
    }
    if (starts.empty()) continue;
    // Of "7 N 40.5 W 79.2", the id is the whole number.
    const bool has_id =
        starts.size() > 1 && table.count(starts[0], parse_count) == table.rows.size();
    const std::size_t start = starts[has_id ? 1 : 0];
    if (starts.size() > 1 && !table.has_header()) {
      reading.warn(
          fmt::format("the hemispheres may go with the numbers on either side; columns {} to {} "
                      "are read, and a header that names lat and lon would settle it",
                      start + 1, start + 2 * size));
    }
    for (const std::size_t first : {start, start + size}) {
      const Range cells{first, first + size};
      const bool is_letter =
          table.mostly(first, [](auto cell) { return cell.size() == 1 && !is_digit(cell[0]); });
      for (std::size_t i = cells.begin; i < cells.end; ++i) columns[i] = {};
      columns[first + (is_letter ? 1 : 0)] = {
          Notation::Kind::angle, bearing_of(table, cells), {}, cells};
    }
    return;
  }
}

std::optional<std::size_t> named_column(const TableSample& table, Compass bearing) {
  std::vector<std::size_t> named;
  for (std::size_t i = 0; i < table.names.size(); ++i) {
    if (is_named_for(bearing, table.names[i]) && table.mostly(i, could_be_value))
      named.push_back(i);
  }
  return named.size() == 1 ? std::optional(named[0]) : std::nullopt;
}

/// Letters go with the column named for them; or as in "33.5, 70.5, S, W". A lone column of N and S
/// may be a heading, so it counts only if its name says otherwise.
void attach_letter_columns(Reading& reading, const TableSample& table, Coordinates& columns) {
  const std::array found{letter_columns(table, bearings[0]), letter_columns(table, bearings[1])};
  const bool is_pair = found[0].size() == 1 && found[1].size() == 1;
  const std::size_t first = is_pair ? std::min(found[0][0], found[1][0]) : 0;
  const auto holds_degrees = [&](std::size_t i) {
    return table.mostly(i, [](auto cell) { return parse_angle(cell, '.'); });
  };
  const bool follow_both = first >= 2 && found[0][0] + found[1][0] == 2 * first + 1 &&
                           !table.has_header() && holds_degrees(first - 1) &&
                           holds_degrees(first - 2);
  for (std::size_t axis = 0; axis < 2; ++axis) {
    for (const std::size_t letters : found[axis]) {
      const auto owner = follow_both ? letters - 2 : named_column(table, bearings[axis]);
      if (!owner || columns[*owner].bearing != Compass::none) continue;
      const std::string& name = table.names[letters];
      if (is_pair || is_named_for(bearings[axis], name) ||
          has_word(name, "hemisphere hem hemi ref ns ew s w")) {
        columns[*owner] = {Notation::Kind::angle, bearings[axis], letters};
      } else if (letters == *owner + 1 &&
                 table.count(letters,
                             [](auto cell) { return parse_hemisphere(cell).is_negative; }) > 0 &&
                 !has_word(name, "heading aspect bearing course wind")) {
        reading.warn(
            fmt::format("column {} is not taken as the hemisphere of {}; if it is, name it so",
                        table.title(letters), table.title(*owner)));
      }
    }
  }
}

/// "Longitude (°W)", or degrees_west as a unit. Numbers that are all negative say so already.
void find_reversed(Reading& reading, const TableSample& table, Coordinates& columns) {
  for (const Compass bearing : bearings) {
    const std::optional<std::size_t> i = named_column(table, bearing);
    if (!i || columns[*i].bearing != Compass::none) continue;
    std::string text =
        table.names[*i] + " " + std::string(*i < table.units.size() ? table.units[*i] : "");
    std::replace_if(
        text.begin(), text.end(), [](char c) { return c == '(' || c == '[' || (c & 0x80) != 0; },
        ' ');
    const bool is_east_west = bearing == Compass::east_west;
    if (!has_word(text, is_east_west ? "w west" : "s south") ||
        has_word(text, is_east_west ? "e east" : "n north"))
      continue;
    const std::size_t negative =
        table.count(*i, [](std::string_view cell) { return cell.starts_with('-'); });
    columns[*i].is_reversed = negative == 0;
    if (negative == table.rows.size()) continue;
    reading.warn(
        fmt::format("column {} seems to count to the {}, {}; rename it if that is wrong",
                    table.title(*i), is_east_west ? "west" : "south",
                    negative == 0 ? "so it is negated" : "but has both signs, which are kept"));
  }
}

}  // namespace

std::vector<Notation::Coordinate> find_angles(Reading& reading, const TableSample& table) {
  std::vector<Notation::Coordinate> columns(table.names.size());
  for (std::size_t i = 0; i < columns.size(); ++i) {
    checkpoint();
    if (names_longitude(table.names[i]) || names_latitude(table.names[i]))
      columns[i].kind = Notation::Kind::angle;
    if (table.count(i, as_marked_angle) == 0) continue;
    columns[i].kind = Notation::Kind::angle;
    for (const Compass bearing : bearings) {
      const auto has_it = [&](std::string_view cell) {
        const std::optional<Angle> angle = as_marked_angle(cell);
        return angle && angle->bearing == bearing;
      };
      if (table.mostly(i, has_it)) columns[i].bearing = bearing;
    }
  }
  // Names, and angles that are whole in their cells, say more than positions do.
  const auto has_bearing = [](const Notation::Coordinate& column) {
    return column.bearing != Compass::none;
  };
  if (!named_column(table, bearings[0]) || !named_column(table, bearings[1])) {
    if (table.delimiter == blanks || std::none_of(columns.begin(), columns.end(), has_bearing))
      find_spread_angles(reading, table, columns);
  }
  attach_letter_columns(reading, table, columns);
  find_reversed(reading, table, columns);
  return columns;
}

}  // namespace taut::detail
