#include "longitudes.hpp"

#include <algorithm>
#include <utility>

#include <fmt/format.h>

namespace taut::cli {

bool has_latitude_first(const PointReader& reader) {
  return detail::named_columns(reader.columns()).latitudes == std::vector<std::size_t>{0};
}

PointBlock GlobeCheck::checked(const PointBlock& block, const PointReader& reader, bool skips) {
  const std::vector<std::string>& names = reader.columns();
  const std::int64_t skipped_before = skipped_;
  for (std::size_t i = 0; i < block.size; ++i) {
    const std::span<const double> row = block.coordinates.subspan(names.size() * i, names.size());
    ++count_;
    if (std::abs(row[1]) > 90) {
      ++skipped_;
      if (skips) continue;
      throw InvalidInput(fmt::format(
          "{}: point {}: the latitude {} is past 90; if the columns are swapped, pass --columns "
          "{},{}; to drop such rows, pass --skip-invalid",
          reader.name(), count_, row[1], names[1], names[0]));
    }
    if (std::abs(row[0]) > 360 && !std::exchange(has_warned_, true)) {
      fmt::print(stderr,
                 "taut: warning: {}: point {}: the longitude {} is past 360, and is wrapped round "
                 "the globe; remove it if it marks a missing value\n",
                 reader.name(), count_, row[0]);
    }
  }
  return skipped_ == skipped_before ? block : without_skipped(block, names.size());
}

PointBlock GlobeCheck::without_skipped(const PointBlock& block, std::size_t width) {
  coordinates_.clear();
  groups_.clear();
  for (std::size_t i = 0; i < block.size; ++i) {
    const std::span<const double> row = block.coordinates.subspan(width * i, width);
    if (std::abs(row[1]) > 90) continue;
    coordinates_.insert(coordinates_.end(), row.begin(), row.end());
    if (!block.groups.empty()) groups_.push_back(block.groups[i]);
  }
  return {coordinates_, coordinates_.size() / width, groups_};
}

void LongitudeWatch::add(const PointBlock& block, const PointReader& reader) {
  const std::size_t width = reader.columns().size();
  if (!is_in_range_ || width < 2) return;
  const bool is_swapped = has_latitude_first(reader);
  if (!is_swapped && !detail::x_may_be_longitude(reader)) return;
  is_named_ |= is_swapped || reader.x_is_longitude();
  const std::size_t lon = is_swapped ? 1 : 0;
  for (std::size_t i = 0; i < block.size; ++i) {
    const double x = block.coordinates[width * i + lon];
    is_in_range_ &= std::abs(x) <= 360 && std::abs(block.coordinates[width * i + 1 - lon]) <= 90;
    const std::size_t group = block.groups.empty() ? 0 : block.groups[i];
    if (group >= spans_.size()) spans_.resize(group + 1);
    spans_[group] = {std::min(spans_[group].west, x), std::max(spans_[group].east, x)};
  }
}

void LongitudeWatch::warn_if_wide() {
  const auto is_wide = [](const Span& span) { return span.east - span.west > 180; };
  if (has_warned_ || !is_in_range_ || std::ranges::none_of(spans_, is_wide)) return;
  has_warned_ = true;
  fmt::print(stderr,
             "taut: warning: {}the longitudes span more than 180 degrees, and are treated as "
             "planar, so nothing wraps round the globe; pass --globe to taut hull or taut "
             "contains, or project the points first\n",
             is_named_ ? "" : "if this WKT is in degrees: ");
}

}  // namespace taut::cli
