// Decides what each record of a table is: a point, or something that only looks like one, or a
// point that looks like something else.
#pragma once

#include "io/table/layout.hpp"
#include "io/table/totals.hpp"

namespace taut::detail {

class TableRows {
 public:
  TableRows(Reading& reading, const TableLayout& layout)
      : reading_(reading),
        layout_(layout),
        totals_(reading.chosen().size()),
        point_(reading.chosen().size()) {}

  /// Adds the record to the reading, or counts it as left out. `text` is all of it, as written.
  /// Returns whether it is a row of data, valid or not.
  bool take(Record& record, std::string_view text, std::uint64_t line);

  /// Call before the reading's block is handed over.
  void end_block();
  void end_table();

 private:
  [[nodiscard]] bool has_width(Fields& fields) const;
  /// If it is, `point_` has its coordinates.
  [[nodiscard]] bool is_point(Fields& fields);

  [[nodiscard]] std::size_t column_of_key(std::size_t i) const;

  void check_quotes(std::string_view text, Place place);
  bool is_row_after_all(Fields& fields, Place place);
  bool is_repeated_header(const Fields& fields, Place place);
  bool is_total(Fields& fields, Place place);
  bool take_row(Fields& fields, Place place);
  void take_geometry(const Fields& fields, Place place);
  void catch_up();

  Reading& reading_;
  const TableLayout& layout_;
  Totals totals_;
  std::vector<double> point_;
  /// How many of the block's coordinates are in the totals.
  std::size_t summed_ = 0;
  std::vector<std::string> keys_;
};

}  // namespace taut::detail
