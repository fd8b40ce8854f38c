// Reading points from files. Formats go by lower-case names such as "ply".
#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "taut/detail/reading.hpp"
#include "taut/error.hpp"
#include "taut/precision.hpp"

namespace taut {

/// What a row of the input holds.
enum class RowKind {
  /// Two or three coordinates, unless `columns` or the file itself asks for another number.
  point,
  /// x1, y1, x2, y2.
  segment,
  /// x and y in a series, then the time if it has a column. Dates count as seconds since 1970, and
  /// rows are handed over as soon as they arrive.
  sample,
};

/// For dates such as 01/02/2024 and 01/02/03.
enum class DateOrder { detect, day_first, month_first, year_first };

/// Keeps the rows in which a column has one of these values, as text or as a number.
struct RowFilter {
  std::string column;
  std::vector<std::string> values;
};

struct ReadOptions {
  /// One of `input_formats()`. If empty, the content and the file's extension decide.
  std::string format = {};
  /// The columns to read, by name or by number from 1; for points, up to
  /// `max_width_without_facets`. The one word "all" means every column of numbers, but for ids and
  /// those that group or filter the rows. If empty, two or three are found; only Qhull's text and a
  /// hull's JSON, which state their width, may give another number.
  std::vector<std::string> columns = {};
  /// A column, field or property whose values put the points in groups.
  std::string group_column = {};
  /// Drop and count the rows that are not points, rather than throw.
  bool skip_invalid = false;
  /// Numbers in a table have decimal commas. Needed only where that cannot be detected.
  bool decimal_comma = false;
  /// As iconv names it, or a code page on Windows. UTF-8, UTF-16 and UTF-32 are detected; other
  /// text is taken as Windows-1252, which can matter only for names.
  std::string encoding = {};
  /// The most threads to parse with; 0 means every core.
  unsigned threads = 0;
  RowKind rows = RowKind::point;
  /// For samples only.
  std::string time_column = {};
  DateOrder date_order = DateOrder::detect;
  /// Some of `assumption_names()`. Each settles what a table leaves in doubt.
  std::vector<std::string> assume = {};
  /// A row must pass them all.
  std::vector<RowFilter> where = {};
  /// Read the points that a LAS file flags as deleted.
  bool keep_withheld = false;
  /// The sheet of a workbook, by name or by number from 1. If empty, the first that is shown.
  std::string sheet = {};
  /// The member of a zip archive. Needed only where several could be meant.
  std::string member = {};
  /// Not part of the interface.
  detail::Purpose purpose = detail::Purpose::any;
};

/// Some parts of a file that gave no points.
struct LeftOut {
  /// What one of them is, such as "comment".
  std::string what;
  std::int64_t count = 0;
};

/// Some consecutive rows of a file. Valid until the reader's next call.
struct PointBlock {
  /// Row by row, all finite.
  std::span<const double> coordinates;
  std::size_t size = 0;
  /// With a group column: each row's position in `group_names()`.
  std::span<const std::uint32_t> groups;
};

/// Reads a file of any size block by block. Malformed input throws `InvalidInput`, whose message
/// gives the file and the line or byte offset; a failure to read throws `IoError`. The rows before
/// a fault are handed over first.
class PointReader {
 public:
  /// Opens `path`, or standard input for "-", and reads its header.
  explicit PointReader(const std::filesystem::path& path, const ReadOptions& options = {});
  PointReader(PointReader&&) noexcept;
  PointReader& operator=(PointReader&&) noexcept;
  ~PointReader();

  /// The next rows. The block is empty only at the end. Once this has thrown, also for an
  /// interrupt or for want of memory, it always will.
  PointBlock next();

  /// As messages give it.
  [[nodiscard]] const std::string& name() const;
  [[nodiscard]] std::string_view format() const;

  /// The names of the columns being read, one for each coordinate. None if the file is empty.
  [[nodiscard]] const std::vector<std::string>& columns() const;
  [[nodiscard]] bool x_is_longitude() const;

  /// Floats if the file says that it holds its coordinates so, as STL does. For `with_precision`.
  [[nodiscard]] Precision precision() const;

  /// In UTF-8, in the order first met so far.
  [[nodiscard]] const std::vector<std::string>& group_names() const;

  /// For samples: where a row of the last block came from, as in "walk.csv:12".
  [[nodiscard]] std::string place_of(std::size_t row) const;

  /// The share of the file read so far, unless it is a pipe.
  [[nodiscard]] std::optional<double> progress() const;

  /// How many rows `skip_invalid` has dropped so far.
  [[nodiscard]] std::int64_t skipped() const;

  /// All that has been passed over so far, those rows included, by kind.
  [[nodiscard]] const std::vector<LeftOut>& left_out() const;

  /// What the user should know about how the file has been read so far.
  [[nodiscard]] const std::vector<std::string>& warnings() const;

 private:
  friend bool detail::x_may_be_longitude(const PointReader& reader);

  struct State;
  std::unique_ptr<State> state_;
};

[[nodiscard]] std::vector<std::string> input_formats();

/// What `ReadOptions::assume` may hold.
[[nodiscard]] std::vector<std::string> assumption_names();

}  // namespace taut
