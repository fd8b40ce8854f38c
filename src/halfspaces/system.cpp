#include "halfspaces/system.hpp"

#include <algorithm>
#include <climits>

#include "exact/numbers/scaling.hpp"

namespace taut::detail::halfspaces {
namespace {

using namespace general;

/// Far below any other for zero.
constexpr int no_magnitude = INT_MIN / 4;

int magnitude_of(Wide value) {
  return value.fraction == 0 ? no_magnitude
                             : value.exponent + exponent_of(std::abs(value.fraction));
}

/// The rough horizon is (0, -2^this): the size of a ball that is large enough to stand in.
constexpr int horizon_exponent = 2;

}  // namespace

System::System(Points rows)
    : width_(rows.width()), horizon_(static_cast<std::uint32_t>(rows.size())), given_(rows) {
  make_rough([&](std::uint32_t id, Wide* entries) {
    const int unit = unit_of(rows[id]);
    for (std::size_t k = 0; k < width_; ++k) entries[k] = {rows[id][k], -unit};
  });
}

System::System(std::vector<Integers> rows, std::size_t width)
    : width_(width),
      horizon_(static_cast<std::uint32_t>(rows.size())),
      given_({}, width),
      rows_(std::move(rows)) {
  make_rough([&](std::uint32_t id, Wide* entries) {
    for (std::size_t k = 0; k < width_; ++k) entries[k] = rows_[id][k].rounded();
  });
}

template <class Entries>
void System::make_rough(const Entries& entries_of) {
  const std::size_t last = width_ - 1;
  rough_.assign((horizon_ + std::size_t{1}) * width_, 0);
  shifts_.resize(horizon_ + std::size_t{1});
  Buffer<Wide> offsets(horizon_);
  std::vector<int> reaches;
  for (std::uint32_t id = 0; id < horizon_; ++id) {
    checkpoint(id);
    std::array<Wide, max_width + 1> entries;
    entries_of(id, entries.data());
    int top = no_magnitude;
    for (std::size_t k = 0; k < last; ++k) top = std::max(top, magnitude_of(entries[k]));
    if (top != no_magnitude || entries[last].fraction > 0) ids_.push_back(id);
    shifts_[id] = std::max(top, 0);
    for (std::size_t k = 0; k < last; ++k)
      rough_[id * width_ + k] = over_power(entries[k], shifts_[id]);
    offsets[id] = entries[last];
    if (top != no_magnitude && entries[last].fraction != 0)
      reaches.push_back(magnitude_of(entries[last]) - top);
  }
  if (!reaches.empty()) {
    const auto middle = reaches.begin() + std::ssize(reaches) / 2;
    std::ranges::nth_element(reaches, middle);
    reach_ = *middle;
  }
  for (std::uint32_t id = 0; id < horizon_; ++id)
    rough_[id * width_ + last] = over_power(offsets[id], shifts_[id] + reach_);
  ids_.push_back(horizon_);
  shifts_.back() = std::max(0, -reach_ - horizon_exponent);
  rough_.back() = -power_of_two(horizon_exponent);
}

Integers System::exact(std::uint32_t id) const {
  if (id < horizon_) return rows_.empty() ? exact_vector(given_[id]) : rows_[id];
  Integers row(width_);
  row.back() = Integer(-1) << (shifts_.back() + reach_ + horizon_exponent);
  return row;
}

auto System::rough_vector(const Integers& vector) const -> RoughVector {
  std::array<Wide, max_width + 1> entries;
  RoughVector rough{std::vector<double>(width_), no_magnitude};
  for (std::size_t k = 0; k < width_; ++k) {
    entries[k] = vector[k].rounded();
    if (k + 1 == width_) entries[k].exponent += reach_;
    rough.exponent = std::max(rough.exponent, magnitude_of(entries[k]));
  }
  for (std::size_t k = 0; k < width_; ++k)
    rough.entries[k] = over_power(entries[k], rough.exponent);
  return rough;
}

System System::within(const std::vector<Integers>& basis) const {
  std::vector<Integers> rows(horizon_);
  for (std::uint32_t id = 0; id < horizon_; ++id) {
    checkpoint(id);
    const Integers row = exact(id);
    rows[id].reserve(basis.size());
    for (const Integers& vector : basis) rows[id].push_back(dot(row, vector));
  }
  return {std::move(rows), basis.size()};
}

}  // namespace taut::detail::halfspaces
