// The one way in to the copy of the algorithms that records its steps. That copy gives the
// namespace `taut` another name, so only standard types can pass.
#pragma once

#include <cstddef>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace taut_recording {

/// Those that can be recorded for points with two or three coordinates.
std::vector<std::string> algorithms(std::size_t width);

/// A JSON list of steps, each [predicates so far, name, parts...], where a point is its position.
/// There is at least one point, and they suit the algorithm; in space they are not flat.
std::string steps_of(std::string_view algorithm, std::span<const double> coordinates,
                     std::size_t width);

}  // namespace taut_recording
