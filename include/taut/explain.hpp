// A web page that steps through an algorithm at work. It is one file, and uses no network.
#pragma once

#include <cstddef>
#include <string>
#include <vector>

#include "taut/error.hpp"
#include "taut/point_view.hpp"

namespace taut {

struct ExplainOptions {
  /// Some of `explained_algorithms`, to run side by side. None means "incremental".
  std::vector<std::string> algorithms = {};
  /// What to call the points, such as their file's name, and their coordinates.
  std::string title = {};
  std::vector<std::string> columns = {};
};

/// For points with two or three coordinates.
[[nodiscard]] std::vector<std::string> explained_algorithms(std::size_t width);

/// The page, in HTML. Throws `InvalidInput` for over 500 points in 2D, 100 in 3D, or 60 under
/// "brute-force"; for 3D points in one plane; and for a path that meets itself under "melkman" or
/// "path-hull".
[[nodiscard]] std::string explain(PointViewN points, const ExplainOptions& options = {});

/// The same on a small sample with two or three coordinates, which suits the algorithms.
[[nodiscard]] std::string explain_sample(std::size_t width, const ExplainOptions& options = {});

}  // namespace taut
