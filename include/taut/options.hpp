#pragma once

namespace taut {

/// How to compute a hull. The choice changes the time taken, never the result.
enum class Algorithm {
  automatic,
};

struct Options {
  Algorithm algorithm = Algorithm::automatic;
  /// The most threads to use; 0 means every core. Small inputs stay on the calling thread.
  unsigned threads = 0;
};

}  // namespace taut
