#include "dynamic/parts/paged_array.hpp"

#include <sys/mman.h>
#include <unistd.h>

#include <new>

namespace taut::detail {

Slab::Slab(std::size_t bytes)
    : data_(mmap(nullptr, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0)),
      bytes_(bytes) {
  if (data_ == MAP_FAILED) throw std::bad_alloc();
}

Slab::~Slab() {
  if (data_ != nullptr) munmap(data_, bytes_);
}

void Slab::forgo_huge_pages() const {
#if defined(MADV_NOHUGEPAGE)
  madvise(data_, bytes_, MADV_NOHUGEPAGE);
#endif
}

void Slab::shrink(std::size_t before, std::size_t after) const {
  static const auto unit = std::max<std::size_t>(sysconf(_SC_PAGESIZE), 16 << 10);
  const auto rounded_up = [](std::size_t bytes) { return (bytes + unit - 1) / unit * unit; };
  const std::size_t start = rounded_up(after);
  const std::size_t end = std::min(rounded_up(before), bytes_);
  if (start < end) madvise(static_cast<std::byte*>(data_) + start, end - start, MADV_DONTNEED);
}

}  // namespace taut::detail
