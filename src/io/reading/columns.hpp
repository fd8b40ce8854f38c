// The columns of a file, and which of them a user's word means.
#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "taut/reader.hpp"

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
  /// Those that "all" passes over, each with what it is, as in "text". If that is empty, the column
  /// holds nothing that could be missed.
  std::map<std::size_t, std::string_view> unfit = {};
  /// Whether the file says that its axes are one point, however many they are.
  bool states_width = false;
};

/// Whether the options ask for every column of numbers.
bool wants_all(const ReadOptions& options);

/// With no names, and each an axis.
Columns unnamed_columns(std::size_t count);

/// Makes those unfit whose names say that they number the rows.
void pass_over_ids(Columns& columns);

/// With the axes that are called x, y and z in any case, and ids passed over.
Columns with_named_axes(std::vector<std::string> names);

/// The columns that `wanted` could mean, by the first of these to give any: the name as typed, the
/// name in any case, a number, an axis.
std::vector<std::size_t> columns_called(std::string_view wanted,
                                        const std::vector<std::string>& names,
                                        const std::vector<std::size_t>& usual = {});

/// For a message: 1 "x", 2 "y".
std::string list_columns(const std::vector<std::string>& names);

}  // namespace taut::detail
