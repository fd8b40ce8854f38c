// What one cell of a table looks like, before its column is understood.
#pragma once

#include <string_view>

#include "io/stream/written_numbers.hpp"
#include "taut/reader.hpp"

namespace taut::detail {

/// A number with either decimal mark, finite or not.
bool looks_numeric(std::string_view cell);

/// The same, or a date if the rows are samples.
bool looks_like_value(std::string_view cell, RowKind rows);

/// With either decimal mark, and a hemisphere or a degree sign. "N12" is taken for a label.
std::optional<Angle> as_marked_angle(std::string_view cell);

/// Starts like a number, or is a usual stand-in for a missing one.
bool could_be_value(std::string_view cell);

/// Empty, or a word such as "n/a".
bool is_missing(std::string_view cell);

/// What a spreadsheet shows in place of a value, in any language: #N/A, #DIV/0!, ####.
bool is_error_value(std::string_view cell);

/// As "m", "degrees_north" and anything in brackets are.
bool is_unit(std::string_view cell);

/// A geometry in a form that Taut does not read from a cell: WKB in hexadecimal, or GeoJSON.
bool is_foreign_geometry(std::string_view cell);

/// The same, or WKT.
bool is_geometry(std::string_view cell);

}  // namespace taut::detail
