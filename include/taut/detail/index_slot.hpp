// Not part of the interface: where a hull keeps what its queries build on first use.
#pragma once

#include <atomic>

namespace taut::detail {

struct HullFactory;
struct HullIndex;

/// It plays no part in the hull's value: a copy starts empty, and all compare equal.
class IndexSlot {
 public:
  IndexSlot() = default;
  IndexSlot(const IndexSlot& /*other*/) {}
  IndexSlot(IndexSlot&& other) noexcept : index_(other.release()) {}
  IndexSlot& operator=(IndexSlot other) noexcept {
    other.index_.store(release_for(other.release()), std::memory_order_relaxed);
    return *this;
  }
  ~IndexSlot() {
    if (HullIndex* const index = release()) destroy(index);
  }

  /// Safe from many threads.
  [[nodiscard]] HullIndex& get() const;

  friend bool operator==(const IndexSlot& /*a*/, const IndexSlot& /*b*/) { return true; }

 private:
  HullIndex* release() noexcept { return release_for(nullptr); }
  HullIndex* release_for(HullIndex* next) noexcept {
    HullIndex* const index = index_.load(std::memory_order_relaxed);
    index_.store(next, std::memory_order_relaxed);
    return index;
  }
  static void destroy(HullIndex* index) noexcept;

  mutable std::atomic<HullIndex*> index_ = nullptr;
};

}  // namespace taut::detail
