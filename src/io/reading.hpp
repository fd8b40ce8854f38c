// What every format's reader shares: the input, the choice of columns, the block being filled, and
// one way to report faults.
#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <vector>

#include "io/input.hpp"
#include "taut/io.hpp"

namespace taut::detail {

/// A line of a text file, from 1, or a byte offset in a binary one.
struct Place {
  enum class Unit { line, byte };
  Unit unit;
  std::uint64_t number;

  static Place line(std::uint64_t number) { return {Unit::line, number}; }
  static Place byte(std::uint64_t number) { return {Unit::byte, number}; }
};

/// The longest line or table row, in bytes.
inline constexpr std::size_t longest_line = std::size_t{16} << 20;

inline bool fits(RowKind kind, std::size_t columns) {
  return kind == RowKind::segment ? columns == 4 : columns == 2 || columns == 3;
}

inline const char* columns_needed(RowKind kind) {
  return kind == RowKind::segment ? "four" : "two or three";
}

class Reading {
 public:
  Reading(const std::filesystem::path& path, ReadOptions read_options)
      : input(path), options(std::move(read_options)) {}

  Input input;
  const ReadOptions options;
  /// The name of the format being read.
  std::string_view format;
  std::vector<double> coordinates;
  std::int64_t skipped = 0;
  std::vector<std::string> warnings;

  /// Picks from the file's columns those that the options ask for, or else `usual`. Where no column
  /// is named x, y or z, those letters stand for the usual ones.
  void choose_columns(const std::vector<std::string>& names, const std::vector<std::size_t>& usual);
  void choose_from_xyz() { choose_columns({"x", "y", "z"}, {0, 1, 2}); }

  [[nodiscard]] const std::vector<std::size_t>& chosen() const { return chosen_; }
  [[nodiscard]] const std::vector<std::string>& chosen_names() const { return chosen_names_; }

  [[nodiscard]] bool block_is_full() const { return coordinates.size() >= 3 << 15; }

  /// Adds the chosen columns of `row` to the block, or rejects the row.
  void add(std::span<const double> row, Place place);
  void add(std::span<const std::string_view> row, Place place, char decimal_mark = '.');

  /// Counts a row that is not a point if the options allow it, and otherwise throws.
  void reject(Place place, std::string_view problem);

  [[noreturn]] void fail(Place place, std::string_view problem) const;
  [[noreturn]] void fail(std::string_view problem) const;

  /// The input ends, at `place`, where `expected` should be.
  [[noreturn]] void fail_truncated(Place place, std::string_view expected) const;

  /// The next `size` bytes, consumed. Fails if the input ends before.
  std::string_view take_bytes(std::size_t size, std::string_view expected);

 private:
  std::vector<std::size_t> chosen_;
  std::vector<std::string> chosen_names_;
};

/// A list of columns for a message: 1 "x", 2 "y".
std::string list_columns(const std::vector<std::string>& names);

/// Why `text`, found in `column`, is no coordinate.
std::string describe_bad_number(std::string_view text, std::string_view column,
                                char decimal_mark = '.');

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
