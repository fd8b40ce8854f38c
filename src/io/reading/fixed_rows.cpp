#include "io/reading/fixed_rows.hpp"

#include "base/site.hpp"

namespace taut::detail {
namespace {

constexpr std::uint64_t rows_in_block = 1 << 16;

}  // namespace

FixedRows::FixedRows(Reading& reading, RowLayout layout)
    : reading_(reading),
      layout_(std::move(layout)),
      columns_(reading.chosen()),
      row_(layout_.fields.size()) {
  if (reading.group_column()) columns_.push_back(*reading.group_column());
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

void FixedRows::add_rows(const char* data, std::uint64_t first, std::uint64_t count) {
  const auto value_at = [&](std::uint64_t row, std::size_t column) {
    const RowLayout::Field& field = layout_.fields[column];
    const double value = field.type(data + field.offset + row * layout_.step(column));
    return field.scale ? value * *field.scale + field.shift : value;
  };
  // Column by column while all is plain; otherwise again, row by row.
  if (!reading_.group_column() && !reading_.is_live()) {
    const std::size_t start = reading_.coordinates.size();
    const std::size_t width = columns_.size();
    reading_.coordinates.resize(start + count * width);
    double* const out = reading_.coordinates.data() + start;
    bool are_finite = true;
    for (std::size_t k = 0; k < width; ++k) {
      for (std::uint64_t i = 0; i < count; ++i)
        are_finite &= is_finite(out[i * width + k] = value_at(first + i, columns_[k]));
    }
    if (are_finite) return;
    reading_.coordinates.resize(start);
  }
  for (std::uint64_t i = first; i < first + count; ++i) {
    const Place place = Place::byte(reading_.input.offset() + i * layout_.step(0));
    bool is_exact = true;
    for (const std::size_t column : columns_) {
      row_[column] = value_at(i, column);
      is_exact &=
          layout_.fields[column].type.kind == Scalar::Kind::real || row_[column] == row_[column];
    }
    is_exact ? reading_.add(row_, place)
             : reading_.reject(place, "an integer is too large for a double to hold");
  }
}

}  // namespace taut::detail
