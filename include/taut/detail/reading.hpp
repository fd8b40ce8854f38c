// Not part of the interface: what only the command and the Python package need of the readers.
#pragma once

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

namespace taut {
class PointReader;
}

namespace taut::detail {

/// What the rows are read for, where that changes how they are read.
enum class Purpose {
  any,
  /// The samples' time will be taken as seconds, so numbers that may be dates are looked into.
  seconds,
  /// Where two columns are named, and the points usually have a third, that is read too. A map's
  /// positions do not.
  terrain,
  /// The rows are half-spaces, so Qhull's text may begin with a point, which is passed over.
  halfspaces,
};

/// As `x_is_longitude`, but also true once WKT without an SRID has been read, since that is often
/// in degrees.
[[nodiscard]] bool x_may_be_longitude(const PointReader& reader);

/// What a header says. All are positions from 0.
struct NamedColumns {
  /// x, y and perhaps z. None if no names say; empty if they point to more than one choice.
  std::optional<std::vector<std::size_t>> axes;
  std::vector<std::size_t> ids, latitudes;
};

[[nodiscard]] NamedColumns named_columns(const std::vector<std::string>& names);

}  // namespace taut::detail
