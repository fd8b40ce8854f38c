// What every format's reader shares: the input, the choice of columns, the block being filled, and
// one way to report faults.
#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <string>
#include <unordered_map>
#include <vector>

#include "base/buffer.hpp"
#include "io/reading/assumptions.hpp"
#include "io/reading/columns.hpp"
#include "io/reading/filter.hpp"
#include "io/reading/notation.hpp"
#include "io/stream/input.hpp"
#include "taut/reader.hpp"

namespace taut::detail {

/// A line of a text file or a feature of a GeoJSON one, from 1; or a byte offset in a binary one,
/// or a node of a scene.
struct Place {
  enum class Unit { line, byte, feature, node };
  Unit unit;
  std::uint64_t number;

  static Place line(std::uint64_t number) { return {Unit::line, number}; }
  static Place nowhere() { return line(0); }
  static Place byte(std::uint64_t number) { return {Unit::byte, number}; }
};

/// The longest line or table row, in bytes.
inline constexpr std::size_t longest_line = std::size_t{16} << 20;

/// The most lines in a header.
inline constexpr std::size_t longest_header = 100'000;

/// What may follow the end of a binary file, for `Reading::require_end`.
inline constexpr std::string_view zero_padding{"\0\r\n", 3};

/// Whether rows of this kind usually have so many columns. Points may be asked to have any number.
inline bool fits(RowKind kind, std::size_t columns) {
  return kind == RowKind::segment ? columns == 4
                                  : columns == 2 || (columns == 3 && kind == RowKind::point);
}

inline const char* columns_needed(RowKind kind) {
  return kind == RowKind::segment ? "four" : kind == RowKind::point ? "two or three" : "two";
}

class Zip;

class Reading {
 public:
  Reading(const std::filesystem::path& path, ReadOptions read_options)
      : options(std::move(read_options)), assumed(options.assume), input(path, options.threads) {}

  const ReadOptions options;
  const Assumptions assumed;
  Input input;
  /// The one that holds what is being read, if any.
  std::shared_ptr<Zip> archive;
  /// The name of the format being read.
  std::string_view format;
  Notation notation;
  /// Once there has been WKT: its reference system, or 0 if it names none.
  std::optional<double> srid;
  Precision precision = Precision::doubles;
  std::int64_t skipped = 0;
  std::vector<LeftOut> left_out;
  std::vector<std::string> warnings;
  std::vector<std::string> group_names;

  /// The block being filled. Groups and places are kept only if the options need them.
  Buffer<double> coordinates;
  std::vector<std::uint32_t> groups;
  std::vector<Place> places;

  /// Picks the columns that the options ask for, or else the usual ones.
  void choose_columns(const Columns& columns) { choose_columns(columns, options.columns); }
  void choose_columns(const Columns& columns, const std::vector<std::string>& wanted);
  void choose_from_xyz(std::vector<std::string> labels = {}) {
    choose_columns({{"x", "y", "z"}, {0, 1, 2}, 3, std::move(labels)});
  }

  /// Adds to each chosen name that of the column which holds them all.
  void name_source(std::string_view column) {
    for (std::string& name : chosen_names_) name += " of " + std::string(column);
  }

  [[nodiscard]] const std::vector<std::size_t>& chosen() const { return chosen_; }
  [[nodiscard]] const std::vector<std::string>& chosen_names() const { return chosen_names_; }

  /// The columns that group or filter the rows. Labels are numbered on after the others.
  [[nodiscard]] const std::vector<std::size_t>& keys() const { return keys_; }
  /// How many numbers a row must have, to hold the chosen columns and the keys that are no labels.
  [[nodiscard]] std::size_t numbers_needed() const;
  /// The keys as the options name them.
  [[nodiscard]] std::vector<std::string> wanted_keys() const;

  /// Whether rows may go straight into `coordinates`, rather than through `add`.
  [[nodiscard]] bool is_plain() const {
    return keys_.empty() && !is_live() && notation.is_literal();
  }
  [[nodiscard]] bool is_live() const { return options.rows == RowKind::sample; }
  /// Which coordinate of a sample is its time: the third, or else x.
  [[nodiscard]] std::size_t time_coordinate() const { return chosen_.size() == 3 ? 2 : 0; }
  [[nodiscard]] bool block_is_full() const { return coordinates.size() >= 3 << 16; }

  /// Adds the chosen columns of `row` to the block, or filters it out, or rejects it.
  void add(std::span<const double> row, Place place, TextRow labels = {});
  void add(TextRow row, Place place, TextRow labels = {});

  /// Counts a row that is not a point if the options allow it, and otherwise throws.
  void reject(Place place, std::string_view problem);

  /// Counts parts of the file that give no points. `what` takes an s for its plural. A
  /// negative count takes some back.
  void leave_out(std::string_view what, std::int64_t count = 1);

  void warn(std::string_view problem);
  /// Only for the first problem on a `topic`.
  void warn_once(std::string_view topic, Place place, std::string_view problem);
  /// Says, once, that the reader has had to assume something, unless the user has settled it.
  void doubt(Assumption taken, Place place, std::string_view problem);

  [[nodiscard]] std::string describe(Place place) const;
  [[noreturn]] void fail(Place place, std::string_view problem) const;
  [[noreturn]] void fail(std::string_view problem) const;

  /// The input ends, at `place`, where `expected` should be.
  [[noreturn]] void fail_truncated(Place place, std::string_view expected) const;

  /// The window, made at least `size` bytes long. Fails if the input ends before.
  std::string_view require_bytes(std::size_t size, std::string_view expected);

  /// The next `size` bytes, consumed.
  std::string_view take_bytes(std::size_t size, std::string_view expected);

  /// Fails unless all that is left of a binary file, after its `last` part, is `padding`.
  void require_end(std::string_view last, std::string_view padding = "\r\n");

 private:
  std::size_t find_column(std::string_view wanted, std::string_view option,
                          const Columns& columns) const;
  std::size_t find_key(std::string_view wanted, std::string_view option,
                       const Columns& columns) const;
  void choose_usual(const Columns& columns);
  void choose_all(const Columns& columns);

  template <class Cell>
  void add_row(std::span<const Cell> row, Place place, TextRow labels);
  [[nodiscard]] std::optional<double> value_of(std::span<const double> row, std::size_t k) const;
  [[nodiscard]] std::optional<double> value_of(TextRow row, std::size_t k) const;
  [[nodiscard]] std::string describe_fault(std::span<const double> row, std::size_t k) const;
  [[nodiscard]] std::string describe_fault(TextRow row, std::size_t k) const;
  void join_group(std::string_view name);
  void join_group(double number);

  std::vector<std::size_t> chosen_;
  std::vector<std::string> chosen_names_;
  std::size_t first_label_ = 0;
  /// One for each filter, and then any for the groups.
  std::vector<std::size_t> keys_;
  std::vector<Filter> filters_;
  std::vector<std::string> topics_;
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
