// What every format's reader shares: the input, the choice of columns, the block being filled, and
// one way to report faults.
#pragma once

#include <array>
#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <unordered_map>
#include <vector>

#include "base/buffer.hpp"
#include "io/stream/input.hpp"
#include "taut/reader.hpp"

namespace taut::detail {

/// A line of a text file or a feature of a GeoJSON one, from 1; or a byte offset in a binary one.
struct Place {
  enum class Unit { line, byte, feature };
  Unit unit;
  std::uint64_t number;

  static Place line(std::uint64_t number) { return {Unit::line, number}; }
  static Place byte(std::uint64_t number) { return {Unit::byte, number}; }
};

/// The longest line or table row, in bytes.
inline constexpr std::size_t longest_line = std::size_t{16} << 20;

/// The most lines in a header.
inline constexpr std::size_t longest_header = 100'000;

inline bool fits(RowKind kind, std::size_t columns) {
  return kind == RowKind::segment ? columns == 4
                                  : columns == 2 || (columns == 3 && kind == RowKind::point);
}

inline const char* columns_needed(RowKind kind) {
  return kind == RowKind::segment ? "four" : kind == RowKind::point ? "two or three" : "two";
}

/// The columns of a file.
struct Columns {
  std::vector<std::string> names;
  /// Those that x, y and z stand for, where no column has that name.
  std::vector<std::size_t> axes;
  /// How many of the axes are read unless others are asked for.
  std::size_t usual = SIZE_MAX;
};

/// With the axes that are called x, y and z in any case.
Columns with_named_axes(std::vector<std::string> names);

/// How numbers are written in the fields of a table.
struct Notation {
  char decimal_mark = '.';
  /// For each column chosen: whether it holds dates.
  std::array<bool, 4> is_date{};
  DateOrder date_order = DateOrder::detect;
};

class Reading {
 public:
  Reading(const std::filesystem::path& path, ReadOptions read_options)
      : input(path, read_options.threads), options(std::move(read_options)) {}

  Input input;
  const ReadOptions options;
  /// The name of the format being read.
  std::string_view format;
  Notation notation;
  std::int64_t skipped = 0;
  std::vector<std::string> warnings;
  std::vector<std::string> group_names;

  /// The block being filled. Groups and places are kept only if the options need them.
  Buffer<double> coordinates;
  std::vector<std::uint32_t> groups;
  std::vector<Place> places;

  /// Picks the columns that the options ask for, or else the usual ones.
  void choose_columns(const Columns& columns);
  void choose_from_xyz() { choose_columns({{"x", "y", "z"}, {0, 1, 2}}); }

  [[nodiscard]] const std::vector<std::size_t>& chosen() const { return chosen_; }
  [[nodiscard]] const std::vector<std::string>& chosen_names() const { return chosen_names_; }
  [[nodiscard]] std::optional<std::size_t> group_column() const { return group_column_; }

  [[nodiscard]] bool is_live() const { return options.rows == RowKind::sample; }
  [[nodiscard]] bool block_is_full() const { return coordinates.size() >= 3 << 16; }

  /// Adds the chosen columns of `row` to the block, or rejects the row. A `group` overrides the
  /// row's own.
  void add(std::span<const double> row, Place place, std::optional<std::string_view> group = {});
  void add(std::span<const std::string_view> row, Place place);

  /// Counts a row that is not a point if the options allow it, and otherwise throws.
  void reject(Place place, std::string_view problem);

  void warn(std::string_view problem);
  [[nodiscard]] std::string describe(Place place) const;
  [[noreturn]] void fail(Place place, std::string_view problem) const;
  [[noreturn]] void fail(std::string_view problem) const;

  /// The input ends, at `place`, where `expected` should be.
  [[noreturn]] void fail_truncated(Place place, std::string_view expected) const;

  /// The window, made at least `size` bytes long. Fails if the input ends before.
  std::string_view require_bytes(std::size_t size, std::string_view expected);

  /// The next `size` bytes, consumed.
  std::string_view take_bytes(std::size_t size, std::string_view expected);

 private:
  std::size_t find_column(std::string_view wanted, std::string_view option,
                          const Columns& columns) const;
  [[nodiscard]] std::string describe_fault(std::string_view text, std::size_t k) const;
  void join_group(std::string_view name);

  std::vector<std::size_t> chosen_;
  std::vector<std::string> chosen_names_;
  std::optional<std::size_t> group_column_;
  /// By the bytes of the name.
  std::unordered_map<std::string, std::uint32_t> group_numbers_;
  bool has_guessed_encoding_ = false;
  Pace pace_;
};

/// One format. Its constructor reads the header and chooses the columns.
class FormatReader {
 public:
  FormatReader() = default;
  FormatReader(const FormatReader&) = delete;
  FormatReader& operator=(const FormatReader&) = delete;
  virtual ~FormatReader() = default;

  /// Adds about a block of points to the reading. Returns false once the input is used up.
  virtual bool read() = 0;
};

}  // namespace taut::detail
