// The columns of a file, and which of them a user's word means.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace taut::detail {

struct Columns {
  std::vector<std::string> names;
  /// Those that x, y and z stand for, where no column has that name.
  std::vector<std::size_t> axes;
  /// How many of the axes are read unless others are asked for.
  std::size_t usual = SIZE_MAX;
  /// The names of the texts that come with a row. These can group and filter, but are never read as
  /// coordinates.
  std::vector<std::string> labels = {};
};

/// With the axes that are called x, y and z in any case.
Columns with_named_axes(std::vector<std::string> names);

/// The columns that `wanted` could mean, by the first of these to give any: the name as typed, the
/// name in any case, a number, an axis.
std::vector<std::size_t> columns_called(std::string_view wanted,
                                        const std::vector<std::string>& names,
                                        const std::vector<std::size_t>& usual = {});

/// For a message: 1 "x", 2 "y".
std::string list_columns(const std::vector<std::string>& names);

}  // namespace taut::detail
