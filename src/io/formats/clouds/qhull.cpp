// Qhull's text: the dimension and the number of points, in either order, then the coordinates in
// any layout. A word that is not a number comments out the rest of its line. Where the options
// allow invalid rows, a wrong count is only a warning, as under Qhull's Qa.
#include <cmath>

#include <fmt/format.h>

#include "io/formats/formats.hpp"
#include "io/reading/clean_rows.hpp"
#include "io/reading/lines.hpp"
#include "io/stream/text.hpp"
#include "taut/extreme_points.hpp"

namespace taut::detail {
namespace {

class QhullReader : public FormatReader {
 public:
  explicit QhullReader(Reading& reading) : reading_(reading), lines_(reading) {
    read_header();
    if (reading.options.purpose == Purpose::halfspaces && count_ == 1 &&
        has_numbers(dimension_ + 1)) {
      numbers_.erase(numbers_.begin(), numbers_.begin() + static_cast<std::ptrdiff_t>(dimension_));
      read_header();
    }
    Columns columns = unnamed_columns(dimension_);
    columns.states_width = true;
    reading.choose_columns(columns);
    clean_.emplace(reading, RowShape{.width = dimension_, .is_all_numbers = true});
  }

  bool read() override {
    do {
      std::span<const double> rest = numbers_;
      for (; rest.size() >= dimension_ && remaining_ > 0;
           rest = rest.subspan(dimension_), --remaining_) {
        reading_.add(rest, lines_.place());
      }
      numbers_.erase(numbers_.begin(), numbers_.end() - std::ssize(rest));
      if (remaining_ == 0 && !numbers_.empty()) break;
      if (numbers_.empty()) remaining_ -= lines_.pass(*clean_, remaining_);
      if (reading_.block_is_full()) return true;
    } while (read_line());
    if (remaining_ == 0 && numbers_.empty()) return false;
    const std::string problem = fmt::format(
        "the header counts {} points, but there are {}", count_,
        remaining_ == 0
            ? "more"
            : fmt::format("{} and {} coordinates over", count_ - remaining_, numbers_.size()));
    if (!reading_.options.skip_invalid)
      reading_.fail(lines_.place(), problem + "; correct the count (QH6410)");
    reading_.warn(problem);
    return false;
  }

 private:
  void read_header() {
    if (!has_numbers(2))
      reading_.fail_truncated(lines_.place(), "the dimension and the number of points");
    const Place header = lines_.place();
    const auto [dimension, count] = dimension_and_count();
    const double least = numbers_[0] == 1 ? 1 : 2;
    if (!(dimension >= least && dimension <= max_width_without_facets && count >= 0 &&
          count < 0x1p53) ||
        dimension != std::floor(dimension) || count != std::floor(count)) {
      reading_.fail(
          header,
          fmt::format(
              "Qhull's text starts with a dimension of up to {} and the number of points; add them",
              max_width_without_facets));
    }
    numbers_.erase(numbers_.begin(), numbers_.begin() + 2);
    dimension_ = static_cast<std::size_t>(dimension);
    remaining_ = count_ = static_cast<std::uint64_t>(count);
  }

  bool has_numbers(std::size_t count) {
    while (numbers_.size() < count && read_line()) {
    }
    return numbers_.size() >= count;
  }

  /// Qhull takes the smaller number for the dimension, even where the rows show that a few points
  /// have many coordinates.
  std::pair<double, double> dimension_and_count() {
    const double first = numbers_[0];
    const double second = numbers_[1];
    if (!(first > second)) return {first, second};
    has_numbers(3);
    if (static_cast<double>(numbers_.size() - 2) != first) return {second, first};
    if (wants_all(reading_.options) || second == 1) return {first, second};
    reading_.warn(fmt::format(
        "the header is read as {0} points of {1} coordinates, as Qhull reads it; for {1} points "
        "of {0}, pass --columns all",
        first, second));
    return {second, first};
  }

  bool read_line() {
    const auto& row = lines_.next_words();
    for (const std::string_view word : row) {
      double value = 0;
      const char* const end = scan_number(word.data(), word.data() + word.size(), '.', value);
      // "info" is a comment, though it starts like infinity.
      const bool is_whole = end == word.data() + word.size();
      if (end == word.data() || (!is_whole && !is_digit(end[-1]) && end[-1] != '.')) break;
      numbers_.push_back(value);
      if (!is_whole) break;
    }
    return !row.empty();
  }

  Reading& reading_;
  Lines lines_;
  std::size_t dimension_ = 0;
  std::uint64_t count_ = 0, remaining_ = 0;
  /// Read, but not yet part of a point.
  std::vector<double> numbers_;
  std::optional<CleanRows> clean_;
};

}  // namespace

/// As rbox writes it: a dimension, perhaps with a comment; a count alone; then rows of that width.
Match match_qhull(std::string_view start) {
  const std::vector<std::string_view> first = words(take_line(start));
  const std::vector<std::string_view> second = words(take_line(start));
  // Only rbox's own comment tells a dimension of 1 from a table of one column.
  const std::uint64_t least = first.size() > 1 && first[1] == "rbox" ? 1 : 2;
  const bool fits = !first.empty() && (first.size() == 1 || !parse_number(first[1])) &&
                    second.size() == 1 && parse_count(second[0]) &&
                    parse_count(first[0]) >= least &&
                    parse_count(first[0]) == words(take_line(start)).size();
  return fits ? Match::surely : Match::no;
}

std::unique_ptr<FormatReader> open_qhull(Reading& reading) {
  return std::make_unique<QhullReader>(reading);
}

}  // namespace taut::detail
