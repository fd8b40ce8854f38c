// The sequences of points that each changing hull accepts, and a checked way to run through them.
#pragma once

#include "dynamic/driver.hpp"
#include "support/paths.hpp"
#include "support/query_oracle.hpp"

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

template <class Hull>
class CheckedMoves : public testing::Test {
 protected:
  /// Makes a move `times` times or until it is impossible, checking after about every `gap`.
  testing::AssertionResult repeat(Driver<Hull>& driver, Move move, std::size_t times,
                                  std::size_t gap = 1) {
    for (; times > 0 && driver.apply(move); --times) {
      if (gap > 1 && random.below(gap) != 0) continue;
      auto result = answers_like_brute_force(driver.hull, driver.held(), random);
      if (!result) return result;
    }
    return testing::AssertionSuccess();
  }

  Random random{1};
};

}  // namespace taut::test
