// What the names in a table's header say about its columns.
#pragma once

#include <optional>
#include <string>
#include <vector>

namespace taut::detail {

struct NamedAxes {
  /// x, y and perhaps z. Empty if the names point to more than one choice.
  std::vector<std::size_t> columns;
};

/// The columns named x/y/z, longitude/latitude or easting/northing, if any are.
std::optional<NamedAxes> find_named_axes(const std::vector<std::string>& names);

/// The columns named x1, y1, x2, y2 or x0, y0, x1, y1, if there are such.
std::optional<NamedAxes> find_named_ends(const std::vector<std::string>& names);

/// False if the names show that two columns are not an x and then a y.
bool alternate_axes(std::string_view first, std::string_view second);

/// Whether a word of the name is among those of `list`, which is in lower case.
bool has_word(std::string_view name, std::string_view list);

bool names_longitude(std::string_view name);
bool names_latitude(std::string_view name);

/// Whether a column of this name numbers the rows.
bool names_an_index(std::string_view name);

}  // namespace taut::detail
