// Signs that a row of numbers is a header, and no point. `rows` are that row and those below it.
#pragma once

#include <span>
#include <vector>

#include "io/table/dialect.hpp"

namespace taut::detail {

/// The columns headed 0, 1, 2, as pandas heads unnamed ones; none if the row has any other value.
std::vector<std::size_t> numbered_columns(const Fields& fields);

/// Whether a whole number is above fractions alone, which are far from it or spell out ".0".
bool first_stands_out(std::span<const Excerpt::Entry> rows, std::size_t column);

/// Such as years or wavelengths: at least so many numbers in order, each unlike the column below
/// it.
bool starts_with_series(std::span<const Excerpt::Entry> rows, std::size_t least);

}  // namespace taut::detail
