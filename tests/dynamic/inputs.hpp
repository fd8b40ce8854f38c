// The sequences of points that each changing hull accepts.
#pragma once

#include "dynamic/driver.hpp"
#include "support/paths.hpp"

namespace taut::test {

struct Input {
  std::string name;
  std::vector<Point2> points;
};

template <class Hull>
std::vector<Input> inputs_for(std::size_t count, std::uint64_t seed) {
  std::vector<Input> inputs;
  if constexpr (std::is_same_v<Hull, PathHull>) {
    for (const std::string& kind : path_kinds())
      inputs.push_back({kind, simple_path(kind, count, seed)});
    for (const char* kind : {"walk", "arc", "spiked_arc", "plateau"})
      inputs.push_back({kind, series(kind, count, seed)});
    return inputs;
  }
  for (const char* kind : {"walk", "stairs", "columns", "arc", "lens", "spiked_arc", "plateau"}) {
    inputs.push_back({kind, series(kind, count, seed)});
  }
  for (const char* name :
       {"lattice_ball", "sphere", "rotated_lattice", "signed_zeros", "one_point", "line"}) {
    inputs.push_back({name, family(name).planar(count, seed)});
    if constexpr (std::is_same_v<Hull, StackHull> || std::is_same_v<Hull, DequeHull>) {
      std::stable_sort(inputs.back().points.begin(), inputs.back().points.end(),
                       [](const Point2& a, const Point2& b) { return a.x < b.x; });
    }
  }
  return inputs;
}

/// The same, with rests and straight runs of up to `longest` points.
template <class Hull>
std::vector<Input> paused_inputs_for(std::size_t count, std::size_t longest, std::uint64_t seed) {
  std::vector<Input> inputs = inputs_for<Hull>(count, seed / 5);
  for (Input& input : inputs) input.points = with_pauses(input.points, count, longest, seed);
  return inputs;
}

}  // namespace taut::test
