#include "base/buffer.hpp"

#if defined(__linux__)
#include <sys/mman.h>
#endif

namespace taut::detail {

void prefer_huge_pages([[maybe_unused]] void* data, [[maybe_unused]] std::size_t bytes) {
#if defined(MADV_HUGEPAGE)
  constexpr std::size_t huge_page = std::size_t{2} << 20;
  if (bytes >= 2 * huge_page && std::align(huge_page, huge_page, data, bytes) != nullptr) {
    madvise(data, bytes - bytes % huge_page, MADV_HUGEPAGE);
  }
#endif
}

void require_spare_memory(std::size_t bytes) {
  void* volatile room = ::operator new(bytes);
  ::operator delete(room);
}

}  // namespace taut::detail
