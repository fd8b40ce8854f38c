#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace taut {

/// How to compute a hull. The choice changes the time taken, never the result.
enum class Algorithm {
  /// The tuned path. Each of the others runs that very algorithm on the whole input.
  automatic,
  preparata_hong,
  chan,
  quickhull,
  incremental,
  gift_wrapping,
  /// Up to 2,000 points in the plane, or 200 in space.
  brute_force,
  // In the plane only:
  graham,
  monotone_chain,
  kirkpatrick_seidel,
  divide_and_conquer,
};

/// The names of the algorithms, with hyphens, in the order of the enumeration.
[[nodiscard]] std::vector<std::string> algorithm_names();

/// Takes hyphens or underscores. Throws `InvalidInput` for an unknown name.
[[nodiscard]] Algorithm algorithm_named(std::string_view name);

struct Options {
  Algorithm algorithm = Algorithm::automatic;
  /// The most threads to use; 0 means every core, within a container's CPU quota. Small inputs
  /// stay on the calling thread.
  unsigned threads = 0;
  /// For a `HullN`: the most facets, counted as its simplices. With more it throws `TooManyFacets`,
  /// as it does if a hull on the way has over a quarter more. 0 means what an eighth of the
  /// machine's memory holds.
  std::size_t max_facets = 0;
};

}  // namespace taut
