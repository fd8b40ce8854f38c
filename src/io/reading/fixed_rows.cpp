#include "io/reading/fixed_rows.hpp"

#include "base/site.hpp"

namespace taut::detail {
namespace {

constexpr std::uint64_t rows_in_block = 1 << 16;

double value_of(const RowLayout::Field& field, const char* bytes) {
  if (field.mask != 0) return (*bytes & field.mask) >> std::countr_zero(field.mask);
  return field.scale ? field.type(bytes) * *field.scale + field.shift : field.type(bytes);
}

}  // namespace

FixedRows::FixedRows(Reading& reading, RowLayout layout)
    : reading_(reading),
      layout_(std::move(layout)),
      columns_(reading.chosen()),
      row_(layout_.fields.size()) {
  for (const std::size_t column : columns_) {
    if (layout_.fields[column].type.is_float()) reading.precision = Precision::floats;
  }
  columns_.insert(columns_.end(), reading.keys().begin(), reading.keys().end());
}

void FixedRows::read(std::uint64_t& remaining, std::string_view expected) {
  const std::size_t wanted =
      std::min({remaining, rows_in_block, (std::uint64_t{1} << 21) / layout_.stride + 1});
  reading_.input.peek(wanted * layout_.stride);
  const std::string_view bytes = reading_.require_bytes(layout_.stride, expected);
  const std::size_t count = std::min(wanted, bytes.size() / layout_.stride);
  add_rows(bytes.data(), 0, count);
  reading_.input.consume(count * layout_.stride);
  remaining -= count;
}

void FixedRows::read_held(std::uint64_t& remaining, std::optional<std::string_view> data) {
  const std::uint64_t count = std::min(remaining, rows_in_block);
  add_rows(data.value_or(reading_.input.window()).data(), next_held_, count);
  next_held_ += count;
  remaining -= count;
}

bool FixedRows::is_withheld(const char* data, std::uint64_t row) const {
  if (!layout_.withheld) return false;
  const RowLayout::Field& field = layout_.fields[*layout_.withheld];
  return (data[field.offset + row * layout_.stride] & field.mask) != 0;
}

bool FixedRows::add_plain_rows(const char* data, std::uint64_t first, std::uint64_t count) {
  const std::size_t start = reading_.coordinates.size();
  const std::size_t width = columns_.size();
  reading_.coordinates.resize(start + count * width);
  double* const out = reading_.coordinates.data() + start;
  bool are_plain = true;
  for (std::size_t k = 0; k < width; ++k) {
    // Copies, which the compiler knows that the loop leaves alone.
    const RowLayout::Field field = layout_.fields[columns_[k]];
    const std::size_t step = layout_.step(columns_[k]);
    const char* const bytes = data + field.offset + first * step;
    for (std::uint64_t i = 0; i < count; ++i)
      are_plain &= is_finite(out[i * width + k] = value_of(field, bytes + i * step));
  }
  if (layout_.withheld) {
    for (std::uint64_t i = 0; i < count; ++i) are_plain &= !is_withheld(data, first + i);
  }
  if (!are_plain) reading_.coordinates.resize(start);
  return are_plain;
}

void FixedRows::add_rows(const char* data, std::uint64_t first, std::uint64_t count) {
  if (reading_.is_plain() && add_plain_rows(data, first, count)) return;
  for (std::uint64_t i = first; i < first + count; ++i) {
    const Place place = Place::byte(reading_.input.offset() + i * layout_.step(0));
    if (is_withheld(data, i)) {
      reading_.leave_out("withheld point");
      reading_.warn_once("withheld", place,
                         "points that are flagged as withheld are left out; pass --keep-withheld "
                         "to keep them");
      continue;
    }
    bool is_exact = true;
    for (const std::size_t column : columns_) {
      const RowLayout::Field& field = layout_.fields[column];
      row_[column] = value_of(field, data + field.offset + i * layout_.step(column));
      is_exact &= field.type.kind == Scalar::Kind::real || row_[column] == row_[column];
    }
    is_exact ? reading_.add(row_, place)
             : reading_.reject(place, "an integer is too large for a double to hold");
  }
}

}  // namespace taut::detail
