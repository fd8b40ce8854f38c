#include "io/table/columns.hpp"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "base/site.hpp"
#include "io/reading/wkt_parser.hpp"
#include "io/table/angles.hpp"
#include "io/table/cells.hpp"
#include "io/table/marks.hpp"
#include "io/table/times.hpp"

namespace taut::detail {
namespace {

class ColumnFinder {
 public:
  ColumnFinder(Reading& reading, const TableSample& table,
               const std::vector<Notation::Coordinate>& angles)
      : reading_(reading), options_(reading.options), table_(table), angles_(angles) {}

  std::vector<std::size_t> usual_columns(Surplus surplus) {
    const std::vector<std::string>& names = table_.names;
    std::vector<std::size_t> by_bearing = columns_by_bearing();
    if (const auto named = find_named(names, options_.rows))
      return named->columns.empty() ? by_bearing : named->columns;
    std::vector<std::size_t> numeric = numeric_columns();
    if (!by_bearing.empty() && (numeric.size() < 2 || !may_be_labels(by_bearing[0])))
      return by_bearing;
    if (options_.rows == RowKind::segment) {
      // Names such as "x_start, x_end, y_start, y_end" would be misread in this order.
      if (numeric.size() == 4 && !alternate_axes(names[numeric[0]], names[numeric[1]]))
        numeric.clear();
      return numeric;
    }
    if (numeric.size() > 3 && counts_rows(numeric[0])) numeric.erase(numeric.begin());
    if (numeric.size() > 3 && surplus == Surplus::ignore) numeric.resize(3);
    if (numeric.size() > 3) return {};
    if (numeric.size() > 1 && options_.columns.empty()) check_for_an_index(numeric);
    return numeric;
  }

  /// What "all" passes over.
  std::map<std::size_t, std::string_view> unfit_columns() {
    std::map<std::size_t, std::string_view> unfit;
    for (std::size_t i = 0; i < table_.names.size(); ++i) {
      checkpoint();
      if (const std::optional<std::string_view> what = as_unfit(i)) unfit.emplace(i, *what);
      // The other cells of an angle are read with it.
      for (std::size_t part = angles_[i].cells.begin; part < angles_[i].cells.end; ++part) {
        if (part != i) unfit[part] = "";
      }
      if (const std::optional<std::size_t> letters = angles_[i].hemisphere_column)
        unfit[*letters] = "";
    }
    return unfit;
  }

  /// Where all are read. The first column of points on a curve may count too, so it stays.
  void check_for_a_count() {
    const std::size_t first = std::ranges::min(reading_.chosen());
    if (reading_.chosen().size() == 1 || !counts_rows(first)) return;
    reading_.warn(fmt::format(
        "column {} may number the rows, but is read as a coordinate; if it does, name the others "
        "in --columns",
        table_.title(first)));
  }

 private:
  [[nodiscard]] std::optional<std::string_view> as_unfit(std::size_t column) const {
    const bool is_named = !table_.names[column].empty();
    const std::size_t numbers = table_.count(column, looks_numeric);
    // One number is enough: a column of gaps must give errors, not a hull of lower dimension.
    if (numbers == 0 && !table_.rows.empty()) {
      if (table_.mostly(column, as_marked_angle) && !may_be_labels(column)) return std::nullopt;
      if (table_.count(column, is_missing) < table_.rows.size()) return "text";
      return is_named || column + 1 < table_.names.size() ? "empty" : "";
    }
    if (!is_named_as_index(column)) return std::nullopt;
    if (!is_named || has_word(table_.names[column], "unnamed")) return "unnamed";
    // A refractive index is a measurement.
    const std::size_t fractions = table_.count(column, [](std::string_view cell) {
      const std::optional<double> value = parse_number(cell, likely_mark(cell));
      return value && is_finite(*value) && *value != std::floor(*value);
    });
    if (fractions > 0 && !has_word(table_.names[column], "id")) return std::nullopt;
    return "an id";
  }

  /// The longitude and the latitude, if hemispheres show just one of each.
  [[nodiscard]] std::vector<std::size_t> columns_by_bearing() const {
    std::vector<std::size_t> found;
    for (const Compass bearing : {Compass::east_west, Compass::north_south}) {
      const auto has_it = [&](const Notation::Coordinate& c) { return c.bearing == bearing; };
      if (std::count_if(angles_.begin(), angles_.end(), has_it) != 1) return {};
      found.push_back(std::find_if(angles_.begin(), angles_.end(), has_it) - angles_.begin());
    }
    return found;
  }

  /// Such as 1E and 2W.
  [[nodiscard]] bool may_be_labels(std::size_t column) const {
    return angles_[column].cells.end == 0 && table_.count(column, [](std::string_view cell) {
      return !looks_numeric(cell) && parse_count(cell.substr(0, cell.size() - 1));
    }) == table_.rows.size();
  }

  /// Whole numbers, before fractions that end in a named but empty column.
  [[nodiscard]] bool seems_shifted(const std::vector<std::size_t>& numeric) const {
    const std::size_t next = numeric.back() + 1;
    const std::size_t all = table_.rows.size();
    return next < table_.names.size() && !table_.names[next].empty() &&
           table_.count(next, is_missing) == all && table_.count(numeric[0], parse_count) == all &&
           table_.count(numeric[1], parse_count) < all;
  }

  /// Whether the column counts 0, 1, 2, ... or 1, 2, 3, ...
  [[nodiscard]] bool counts_rows(std::size_t column) const {
    if (table_.rows.size() < 3) return false;
    std::uint64_t expected = (*table_.rows[0])[column] == "0" ? 0 : 1;
    return table_.count(column, [&](std::string_view field) {
      return parse_count(field) == expected++;
    }) == table_.rows.size();
  }

  [[nodiscard]] bool is_named_as_index(std::size_t column) const {
    return table_.has_header() && names_an_index(table_.names[column]);
  }

  /// An id stands in for x where the true last coordinate is empty, or is not quite a number.
  void check_for_an_index(const std::vector<std::size_t>& numeric) {
    if (!counts_rows(numeric[0]) && !is_named_as_index(numeric[0]) && !seems_shifted(numeric))
      return;
    const std::string problem =
        fmt::format("column {} may number the rows", table_.title(numeric[0]));
    if (numeric.size() == 3) {
      return reading_.warn(fmt::format("{}, but is read as x; if it does, pass --columns {},{}",
                                       problem, numeric[1] + 1, numeric[2] + 1));
    }
    for (std::size_t i = 0; i < table_.names.size(); ++i) {
      if (i == numeric[0] || i == numeric[1] || (table_.has_header() && table_.names[i].empty()))
        continue;
      const bool is_empty = table_.count(i, is_missing) == table_.rows.size();
      if (!is_empty && !table_.mostly(i, could_be_value)) continue;
      const std::string message = fmt::format(
          "{}, and column {} {}; if the points are in columns {} and {} all the same, pass "
          "--columns {},{}",
          problem, table_.title(i), is_empty ? "is empty" : "holds no plain numbers",
          table_.title(numeric[0]), table_.title(numeric[1]), numeric[0] + 1, numeric[1] + 1);
      if (is_empty && is_named_as_index(numeric[0])) reading_.fail(message);
      return reading_.warn(message);
    }
  }

  /// Without those that name a group, a time or an index, as long as enough are left.
  [[nodiscard]] std::vector<std::size_t> numeric_columns() const {
    const auto is_called = [&](std::size_t i, const std::string& wanted) {
      return !wanted.empty() &&
             (lower_case(table_.names[i]) == lower_case(wanted) || parse_count(wanted) == i + 1);
    };
    const auto is_aside = [&](std::size_t i) {
      return is_called(i, options_.time_column) || is_named_as_index(i) ||
             std::any_of(options_.where.begin(), options_.where.end(),
                         [&](const RowFilter& filter) { return is_called(i, filter.column); });
    };
    std::vector<std::size_t> numeric;
    std::vector<std::size_t> angles;
    for (std::size_t i = 0; i < table_.names.size(); ++i) {
      if (is_called(i, options_.group_column)) continue;
      // One number is enough: a column of gaps must give errors, not a hull of lower dimension.
      const auto is_value = [&](const Fields* row) {
        return looks_like_value((*row)[i], options_.rows);
      };
      if (std::any_of(table_.rows.begin(), table_.rows.end(), is_value)) {
        numeric.push_back(i);
      } else if (table_.mostly(i, as_marked_angle)) {
        angles.push_back(i);
      }
    }
    if (angles.size() == 2 &&
        std::count_if(numeric.begin(), numeric.end(), std::not_fn(is_aside)) < 2)
      return angles;
    if (numeric.size() > 2) std::erase_if(numeric, is_aside);
    return numeric;
  }

  Reading& reading_;
  const ReadOptions& options_;
  const TableSample& table_;
  const std::vector<Notation::Coordinate>& angles_;
};

template <class Test>
std::vector<std::size_t> columns_of(const TableSample& table, const Test& test) {
  std::vector<std::size_t> found;
  for (std::size_t i = 0; i < table.names.size(); ++i) {
    if (table.mostly(i, test)) found.push_back(i);
  }
  return found;
}

/// Where --columns is given: it may name a column of WKT, or axes that the table itself lacks.
std::optional<std::size_t> wanted_geometry(const Reading& reading, const TableSample& table,
                                           const std::vector<std::size_t>& geometries) {
  const std::vector<std::string>& wanted = reading.options.columns;
  if (wanted.size() == 1) {
    const std::vector<std::size_t> found = columns_called(trim(wanted[0]), table.names);
    if (found.size() == 1 && (table.rows.empty() || table.count(found[0], starts_as_wkt) > 0))
      return found[0];
    if (!found.empty()) return std::nullopt;
  }
  const auto is_axis = [](const std::string& name) { return is_one_of(lower_case(name), "x y z"); };
  if (geometries.size() == 1 && std::all_of(wanted.begin(), wanted.end(), is_axis) &&
      !find_named_axes(table.names))
    return geometries[0];
  return std::nullopt;
}

/// Whether each geometry is just the point that the axes give.
bool repeats(const TableSample& table, std::size_t geometry, const std::vector<std::size_t>& axes) {
  return std::all_of(table.rows.begin(), table.rows.end(), [&](const Fields* row) {
    std::string_view text = (*row)[geometry];
    if (text.find(',') != std::string_view::npos) return false;
    text = text.substr(text.find('(') + 1);
    const std::vector<std::string_view> numbers = words(text.substr(0, text.find(')')));
    return numbers.size() >= 2 && parse_number(numbers[0]) == parse_number((*row)[axes[0]]) &&
           parse_number(numbers[1]) == parse_number((*row)[axes[1]]);
  });
}

std::optional<std::size_t> usual_geometry(Reading& reading, const TableSample& table,
                                          const std::vector<std::size_t>& geometries) {
  const std::optional<NamedAxes> named = find_named_axes(table.names);
  if (named && !named->columns.empty()) {
    if (geometries.empty() || repeats(table, geometries[0], named->columns)) return std::nullopt;
    reading.warn(fmt::format(
        "columns {} and {} are read, and not the geometry in column {}; pass --columns x,y or "
        "--columns {} to settle which",
        table.title(named->columns[0]), table.title(named->columns[1]), table.title(geometries[0]),
        geometries[0] + 1));
    return std::nullopt;
  }
  if (geometries.size() == 1) return geometries[0];
  if (geometries.size() > 1) {
    reading.fail(fmt::format("columns {} and {} both hold geometries; give --columns one of them",
                             table.title(geometries[0]), table.title(geometries[1])));
  }
  for (const std::size_t i : columns_of(table, is_foreign_geometry)) {
    reading.fail(
        fmt::format("column {} holds geometries as WKB or GeoJSON; export them as WKT, or name the "
                    "coordinates with --columns",
                    table.title(i)));
  }
  for (std::size_t i = 0; i < table.names.size(); ++i) {
    if (table.mostly(i, looks_numeric) ||
        !has_word(table.names[i], "geometry geom wkt position coordinates coords"))
      continue;
    reading.warn(
        fmt::format("column {} may hold the points, but not as WKT, so others are read; pass "
                    "--columns to settle which",
                    table.title(i)));
  }
  return std::nullopt;
}

}  // namespace

std::optional<std::size_t> choose_geometry(Reading& reading, const TableSample& table) {
  if (reading.options.rows == RowKind::segment) return std::nullopt;
  const std::vector<std::string>& wanted = reading.options.columns;
  const std::vector<std::size_t> geometries = columns_of(table, starts_as_wkt);
  const std::optional<std::size_t> column = wanted.empty()
                                                ? usual_geometry(reading, table, geometries)
                                                : wanted_geometry(reading, table, geometries);
  if (!column) return std::nullopt;
  Columns columns = WktParser::columns();
  columns.labels = table.names;
  const bool is_named = wanted.size() == 1 && !columns_called(trim(wanted[0]), table.names).empty();
  reading.choose_columns(columns, is_named ? std::vector<std::string>() : wanted);
  reading.name_source(table.names[*column].empty() ? std::to_string(*column + 1)
                                                   : table.names[*column]);
  return column;
}

void choose_coordinates(Reading& reading, const TableSample& table, Surplus surplus) {
  const std::vector<Notation::Coordinate> angles = find_angles(reading, table);
  ColumnFinder finder(reading, table, angles);
  Columns columns{table.names, finder.usual_columns(surplus)};
  if (wants_all(reading.options)) columns.unfit = finder.unfit_columns();
  reading.choose_columns(columns);
  if (wants_all(reading.options)) finder.check_for_a_count();
  for (std::size_t k = 0; k < reading.chosen().size(); ++k)
    reading.notation.coordinates[k] = angles[reading.chosen()[k]];
  find_marks(reading, table);
  if (reading.is_live()) find_times(reading, table);
}

}  // namespace taut::detail
