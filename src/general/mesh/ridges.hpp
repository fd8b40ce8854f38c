// Finds which simplices meet. A ridge is a simplex less one corner, and each must lie in just two.
//
// A ridge's hash is the sum of its corners' hashes, so a simplex gets all of its own from one sum.
// Every ridge adds itself to a bucket. Twins always land together, so a bucket of two holds twins,
// whatever the hash; fuller buckets are tried again with another. Expected O(1) for each ridge.
#pragma once

#include "general/points/points.hpp"

namespace taut::detail::general {

class RidgeMatcher {
 public:
  /// `corners` are rows of `width`. For each position in them, gives the position of the corner
  /// that is opposite across the ridge without it; or 0 for a position that holds `apex`.
  IdSpan match(IdSpan corners, std::size_t width, std::uint32_t apex = none);

 private:
  template <std::size_t Fixed>
  void hash_all(IdSpan corners, std::size_t width, std::uint32_t apex);
  void pair_off();

  struct Open {
    std::uint32_t position, hash;
  };

  Buffer<Open> open_;
  /// How many ridges, above the exclusive or of their positions.
  Buffer<std::uint64_t> buckets_;
  Buffer<std::uint32_t> twins_;
};

}  // namespace taut::detail::general
