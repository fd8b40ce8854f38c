// Knows a row that sums up those above it.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

namespace taut::detail {

class Totals {
 public:
  /// For rows of `width` coordinates.
  explicit Totals(std::size_t width);

  /// Takes in more rows.
  void add(std::span<const double> rows);

  /// Whether it is the sum of all the rows so far, or of those since the last such one.
  [[nodiscard]] bool is_sum(std::span<const double> row) const;

  /// The rows so far have been summed up.
  void end_section();

  using Row = std::vector<double>;

  /// A row that was taken in, and yet is the sum of those above or below it, where that can hardly
  /// be chance, as it is for the fourth corner of a parallelogram.
  [[nodiscard]] std::optional<Row> suspect() const;

 private:
  /// Of some rows: each column's largest size, and how many are not zero.
  struct Spread {
    explicit Spread(std::size_t width) : reach(width), terms(width) {}

    Row reach;
    std::vector<std::size_t> terms;

    void add(const Row& row);
    [[nodiscard]] bool is_summed_by(const Row& row, const Row& sums) const;
  };

  void add_early_row(const Row& row);

  Row all_, section_, first_, last_;
  /// These follow only the first thousand rows; the second leaves out the very first.
  Spread early_, below_first_;
  std::optional<Row> early_suspect_;
  std::uint64_t count_ = 0, section_start_ = 0;
};

}  // namespace taut::detail
