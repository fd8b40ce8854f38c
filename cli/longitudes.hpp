// Checks on longitudes and latitudes as they are read.
#pragma once

#include <cmath>
#include <vector>

#include "taut/reader.hpp"

namespace taut::cli {

bool has_latitude_first(const PointReader& reader);

/// Of one file, on the globe.
class GlobeCheck {
 public:
  /// Throws for a latitude past 90, unless it `skips` the row. The result is valid until the next.
  PointBlock checked(const PointBlock& block, const PointReader& reader, bool skips);

  [[nodiscard]] std::int64_t skipped() const { return skipped_; }

 private:
  PointBlock without_skipped(const PointBlock& block, std::size_t width);

  std::vector<double> coordinates_;
  std::vector<std::uint32_t> groups_;
  std::int64_t count_ = 0, skipped_ = 0;
  bool has_warned_ = false;
};

/// Notices degrees that are being taken as planar.
class LongitudeWatch {
 public:
  /// Takes each block of `reader`, with the groups that its points are hulled in.
  void add(const PointBlock& block, const PointReader& reader);

  /// Whether the files say that x is a longitude, and the numbers so far bear that out.
  [[nodiscard]] bool sees_degrees() const { return is_named_ && is_in_range_; }

  /// Prints a warning, once, if a group's longitudes span over 180 degrees.
  void warn_if_wide();

 private:
  struct Span {
    double west = HUGE_VAL, east = -HUGE_VAL;
  };

  std::vector<Span> spans_;
  bool is_named_ = false, is_in_range_ = true, has_warned_ = false;
};

}  // namespace taut::cli
