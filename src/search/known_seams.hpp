#pragma once

#include <algorithm>
#include <array>
#include <atomic>

namespace taut::detail {

/// The x of the edges at which recent searches passed from one long hull of a path to the other.
///
/// They are only hints: a search may probe at any x. So threads share them without a lock, updates
/// leave them alone, and a copy starts without them. The two seams move when a block is merged or
/// taken back, and there is room for all that a block's worth of updates can make.
class KnownSeams {
 public:
  KnownSeams() = default;
  KnownSeams(const KnownSeams& /*other*/) {}
  KnownSeams& operator=(const KnownSeams&) = delete;

  void add(double x) { places_[added_.fetch_add(1, std::memory_order_relaxed) % room] = x; }

  template <class Visit>
  void each(const Visit& visit) const {
    const std::size_t known = std::min(added_.load(std::memory_order_relaxed), room);
    for (std::size_t i = 0; i < known; ++i) visit(places_[i].load(std::memory_order_relaxed));
  }

 private:
  static constexpr std::size_t room = 32;

  std::array<std::atomic<double>, room> places_{};
  std::atomic<std::size_t> added_ = 0;
};

}  // namespace taut::detail
