#include "io/table/totals.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <functional>

namespace taut::detail {
namespace {

/// A spreadsheet holds no more, and a longer file need not pay for the sums.
constexpr std::uint64_t most_rows = 1 << 20;

/// A total is often shown with fewer digits than it has.
bool is_near(double shown, double sum) { return std::abs(shown - sum) <= 5e-3 * std::abs(sum); }

}  // namespace

Totals::Totals(std::size_t width)
    : all_(width),
      section_(width),
      first_(width),
      last_(width),
      early_(width),
      below_first_(width) {}

void Totals::Spread::add(const Row& row) {
  for (std::size_t k = 0; k < row.size(); ++k) {
    reach[k] = std::max(reach[k], std::abs(row[k]));
    terms[k] += row[k] != 0 ? 1 : 0;
  }
}

bool Totals::Spread::is_summed_by(const Row& row, const Row& sums) const {
  bool is_telling = false;
  for (std::size_t k = 0; k < row.size(); ++k)
    is_telling |= terms[k] >= 3 && std::abs(row[k]) > reach[k];
  return is_telling && std::equal(row.begin(), row.end(), sums.begin(), is_near);
}

void Totals::add_early_row(const Row& row) {
  if (early_.is_summed_by(row, all_)) early_suspect_ = row;
  early_.add(row);
  count_ == 0 ? void(first_ = row) : below_first_.add(row);
  for (std::size_t k = 0; k < row.size(); ++k) {
    all_[k] += row[k];
    section_[k] += row[k];
  }
  ++count_;
}

void Totals::add(std::span<const double> rows) {
  const std::size_t width = all_.size();
  for (; !rows.empty() && count_ < 1000; rows = rows.subspan(width)) {
    std::copy_n(rows.begin(), width, last_.begin());
    add_early_row(last_);
  }
  if (rows.empty() || count_ > most_rows) return;
  const std::size_t count = rows.size() / width;
  for (std::size_t k = 0; k < width; ++k) {
    std::array<double, 4> sums{};  // apart, so that the additions overlap
    for (std::size_t i = 0; i < count; ++i) sums[i % 4] += rows[i * width + k];
    const double sum = (sums[0] + sums[1]) + (sums[2] + sums[3]);
    all_[k] += sum;
    section_[k] += sum;
    last_[k] = rows[(count - 1) * width + k];
  }
  count_ += count;
}

bool Totals::is_sum(std::span<const double> row) const {
  const auto equals = [&](const Row& sums) {
    return std::equal(row.begin(), row.end(), sums.begin(), is_near);
  };
  return (count_ >= 2 && equals(all_)) || (count_ >= section_start_ + 2 && equals(section_));
}

void Totals::end_section() {
  std::fill(section_.begin(), section_.end(), 0);
  section_start_ = count_;
}

std::optional<Totals::Row> Totals::suspect() const {
  if (early_suspect_ || count_ > most_rows) return early_suspect_;
  const auto sums_without = [&](const Row& row) {
    Row sums(row.size());
    std::transform(all_.begin(), all_.end(), row.begin(), sums.begin(), std::minus());
    return sums;
  };
  if (early_.is_summed_by(last_, sums_without(last_))) return last_;
  if (below_first_.is_summed_by(first_, sums_without(first_))) return first_;
  return std::nullopt;
}

}  // namespace taut::detail
