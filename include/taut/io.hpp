// Reading points from files, and writing hulls. Formats go by lower-case names such as "ply".
#pragma once

#include <cstddef>
#include <cstdint>
#include <filesystem>
#include <iosfwd>
#include <memory>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "taut/error.hpp"
#include "taut/hull2.hpp"
#include "taut/hull3.hpp"

namespace taut {

/// What a row of the input holds.
enum class RowKind {
  /// Two or three coordinates.
  point,
  /// x1, y1, x2, y2.
  segment,
};

struct ReadOptions {
  /// One of `input_formats()`. If empty, the content and the file's extension decide.
  std::string format = {};
  /// The columns to read, by name or by number from 1. If empty, they are found.
  std::vector<std::string> columns = {};
  /// Drop and count the rows that are not points, rather than throw.
  bool skip_invalid = false;
  /// Numbers in a table have decimal commas. Needed only where that cannot be detected.
  bool decimal_comma = false;
  RowKind rows = RowKind::point;
};

/// Some consecutive points of a file. Valid until the reader's next call.
struct PointBlock {
  /// Row by row, all finite.
  std::span<const double> coordinates;
  std::size_t size = 0;
};

/// Reads a file of any size block by block. Malformed input throws `InvalidInput`, whose message
/// gives the file and the line or byte offset; a failure to read throws `IoError`.
class PointReader {
 public:
  /// Opens `path`, or standard input for "-", and reads its header.
  explicit PointReader(const std::filesystem::path& path, const ReadOptions& options = {});
  PointReader(PointReader&&) noexcept;
  PointReader& operator=(PointReader&&) noexcept;
  ~PointReader();

  /// The next points. The block is empty only at the end.
  PointBlock next();

  [[nodiscard]] std::string_view format() const;

  /// The names of the columns being read, one for each coordinate. None if the file is empty.
  [[nodiscard]] const std::vector<std::string>& columns() const;

  /// How many rows `skip_invalid` has dropped so far.
  [[nodiscard]] std::int64_t skipped() const;

  /// What the user should know about how the file has been read so far.
  [[nodiscard]] const std::vector<std::string>& warnings() const;

 private:
  struct State;
  std::unique_ptr<State> state_;
};

[[nodiscard]] std::vector<std::string> input_formats();
[[nodiscard]] std::vector<std::string> output_formats();

/// Writes `hull` in one of `output_formats()`. Numbers read back as the same doubles, and faces
/// are wound outward. The caller checks the stream's state.
void write_hull(std::ostream& out, const Hull2& hull, std::string_view format);
void write_hull(std::ostream& out, const Hull3& hull, std::string_view format);

}  // namespace taut
