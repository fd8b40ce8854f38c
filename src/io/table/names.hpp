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

/// Whether a column of this name numbers the rows.
bool names_an_index(std::string_view name);

}  // namespace taut::detail
