// Leica's PTX: any number of scans. Each has its counts of columns and rows, the scanner's position
// and axes, a matrix whose last row is the translation, and a line for each ray. 0 0 0 is no
// return.
#include <fmt/format.h>

#include <cmath>

#include "io/formats/formats.hpp"
#include "io/reading/lines.hpp"
#include "io/reading/placement.hpp"

namespace taut::detail {
namespace {

/// How many numbers each line of a header has.
constexpr std::array<std::size_t, 10> header_widths{1, 1, 3, 3, 3, 3, 4, 4, 4, 4};

class PtxReader : public FormatReader {
 public:
  explicit PtxReader(Reading& reading) : reading_(reading), lines_(reading) {
    Columns columns{{"x", "y", "z", "intensity", "scan"}, {0, 1, 2}};
    columns.unfit.emplace(4, "an id");
    reading.choose_columns(columns);
  }

  bool read() override {
    while (!reading_.block_is_full()) {
      if (remaining_ > 0) {
        --remaining_;
        add(lines_.expect_words("the points of a scan"));
      } else if (!read_header()) {
        return false;
      }
    }
    return true;
  }

 private:
  bool read_header() {
    remaining_ = 1;
    for (std::size_t i = 0; i < header_widths.size(); ++i) {
      const auto& row = i == 0 ? lines_.next_words() : lines_.expect_words("a scan's header");
      if (row.empty()) return false;
      bool is_sound = row.size() == header_widths[i];
      for (std::size_t k = 0; is_sound && k < row.size(); ++k) {
        const std::optional<double> value = parse_number(row[k]);
        is_sound = value && (i >= 2 || parse_count(row[k]).value_or(UINT64_MAX) >> 32 == 0) &&
                   (k < 3 || *value == (i == 9 ? 1 : 0));
        if (is_sound && i < 2) remaining_ *= static_cast<std::uint64_t>(*value);
        if (is_sound && i >= 6 && k < 3) placement_.columns[i - 6][k] = *value;
      }
      if (!is_sound) {
        reading_.fail(
            lines_.place(),
            fmt::format(
                "expected line {} of a PTX header; check it, and the counts of any scan before it",
                i + 1));
      }
    }
    ++scan_;
    return true;
  }

  void add(const std::vector<std::string_view>& row) {
    if (row.size() < 3)
      reading_.fail(lines_.place(), "expected a point; check the counts of the scan");
    std::array<double, 4> numbers{0, 0, 0, NAN};
    for (std::size_t k = 0; k < std::min(row.size(), numbers.size()); ++k) {
      const std::optional<double> value = parse_number(row[k]);
      if (!value) return reading_.reject(lines_.place(), quote(row[k]) + " is not a number");
      numbers[k] = *value;
    }
    const Placement::Vector ray{numbers[0], numbers[1], numbers[2]};
    if (ray == Placement::Vector{}) return reading_.leave_out("missing return");
    const auto [x, y, z] = placement_(ray);
    reading_.add(std::array{x, y, z, numbers[3], scan_}, lines_.place());
  }

  Reading& reading_;
  Lines lines_;
  Placement placement_;
  std::uint64_t remaining_ = 0;
  double scan_ = 0;
};

}  // namespace

Match match_ptx(std::string_view start) {
  for (const std::size_t width : header_widths) {
    const std::vector<std::string_view> row = words(take_line(start));
    if (row.size() != width || !parse_number(row[0])) return Match::no;
  }
  return Match::surely;
}

std::unique_ptr<FormatReader> open_ptx(Reading& reading) {
  return std::make_unique<PtxReader>(reading);
}

}  // namespace taut::detail
