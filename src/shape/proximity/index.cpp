#include "shape/proximity/index.hpp"

namespace taut::detail {

HullIndex& IndexSlot::get() const {
  HullIndex* index = index_.load(std::memory_order_acquire);
  if (index != nullptr) return *index;
  auto fresh = std::make_unique<HullIndex>();
  return index_.compare_exchange_strong(index, fresh.get()) ? *fresh.release() : *index;
}

void IndexSlot::destroy(HullIndex* index) noexcept { std::default_delete<HullIndex>()(index); }

}  // namespace taut::detail
