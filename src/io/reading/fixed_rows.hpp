// Binary records of one size.
#pragma once

#include <vector>

#include "io/reading/reading.hpp"
#include "io/stream/scalar.hpp"

namespace taut::detail {

struct RowLayout {
  struct Field {
    Scalar type;
    std::size_t offset;
    /// If it has a scale, the value is the number stored times that, plus `shift`.
    std::optional<double> scale = {};
    double shift = 0;
    /// If not zero, the bits of the one byte that hold the number.
    std::uint8_t mask = 0;
    /// The bytes before it in a field of several values.
    std::size_t inset = 0;
  };

  /// One for each of the file's columns.
  std::vector<Field> fields;
  /// From one row to the next.
  std::size_t stride = 0;
  /// A row is left out if this column is not zero.
  std::optional<std::size_t> withheld = {};

  /// A field of `count` values, of which the first is the column.
  void append(Scalar type, std::size_t count = 1) {
    fields.push_back({type, stride});
    stride += type.size * count;
    widths_.push_back(type.size * count);
  }

  /// Makes the next value of the last field a column too.
  void append_next_value() {
    Field next = fields.back();
    next.offset += next.type.size;
    next.inset += next.type.size;
    fields.push_back(next);
    widths_.push_back(widths_.back());
  }

  /// For `rows` rows stored field by field.
  void transpose(std::size_t rows) {
    for (Field& field : fields) field.offset = (field.offset - field.inset) * rows + field.inset;
    stride = 0;
  }

  [[nodiscard]] std::size_t step(std::size_t column) const {
    return stride == 0 ? widths_[column] : stride;
  }

 private:
  std::vector<std::size_t> widths_;
};

class FixedRows {
 public:
  /// The reading has chosen its columns.
  FixedRows(Reading& reading, RowLayout layout);

  /// Reads and consumes about a block of the `remaining` rows, and counts that down.
  void read(std::uint64_t& remaining, std::string_view expected);

  /// The same for rows that are all in `data`, or else in the input's window; nothing is consumed.
  void read_held(std::uint64_t& remaining, std::optional<std::string_view> data = {});

 private:
  [[nodiscard]] bool is_withheld(const char* data, std::uint64_t row) const;
  /// Column by column. Adds none, and returns false, unless all the rows are plain.
  bool add_plain_rows(const char* data, std::uint64_t first, std::uint64_t count);
  void add_rows(const char* data, std::uint64_t first, std::uint64_t count);

  Reading& reading_;
  RowLayout layout_;
  /// The columns that are needed.
  std::vector<std::size_t> columns_;
  std::vector<double> row_;
  std::uint64_t next_held_ = 0;
};

}  // namespace taut::detail
