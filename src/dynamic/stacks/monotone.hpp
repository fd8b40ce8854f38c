// Stacks of points in order of x. Arc 0 is the lower chain and arc 1 the upper; each has one point
// for each x.
#pragma once

#include "dynamic/stacks/snapshot.hpp"

namespace taut::detail {

/// Which way x goes as a stack grows.
enum class Heading { rightward, leftward };

/// What `TwoStacks` needs to know about monotone points.
struct Monotone {
  static constexpr bool has_seams = false;

  static Merge merge(Heading heading);
  static void add_arcs(const StackTree& stack, Heading heading, Snapshot& snapshot);
  static void add_tail(const StackTree& stack, Heading heading, Snapshot& snapshot);

  /// One chain of the points from `first` on, which are no more than a tail.
  static void add_chain(const StackTree& stack, std::uint32_t first, Heading heading, Facing facing,
                        Snapshot& snapshot);
};

}  // namespace taut::detail
