// The stand-ins for Qhull's programs.
#pragma once

#include <array>
#include <span>
#include <string>
#include <string_view>

namespace taut::cli::qhull {

inline constexpr std::array<std::string_view, 5> programs{"qconvex", "qdelaunay", "qvoronoi",
                                                          "qhalf", "qhull"};

/// Returns the exit code.
int run(std::string_view program, std::span<const std::string> arguments);

}  // namespace taut::cli::qhull
