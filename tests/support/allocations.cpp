#include "support/allocations.hpp"

#if defined(__APPLE__)
#include <malloc/malloc.h>
#else
#include <malloc.h>
#endif
#if defined(__linux__)
#include <sys/mman.h>
#endif

#include <cstdlib>
#include <new>
#include <utility>

namespace {

thread_local std::int64_t in_use = 0;
thread_local std::int64_t until_failure = -1;

std::int64_t size_of(void* block) {
  if (block == nullptr) return 0;
#if defined(__APPLE__)
  return static_cast<std::int64_t>(malloc_size(block));
#elif defined(_WIN32)
  return static_cast<std::int64_t>(_msize(block));
#else
  return static_cast<std::int64_t>(malloc_usable_size(block));
#endif
}

}  // namespace

std::int64_t taut::test::bytes_in_use() { return in_use; }
std::int64_t taut::test::fail_allocation_after(std::int64_t successes) {
  return std::exchange(until_failure, successes);
}

#if defined(__linux__)
extern "C" {

decltype(mmap) __real_mmap;
decltype(munmap) __real_munmap;

void* __wrap_mmap(void* address, std::size_t size, int protection, int flags, int file,
                  off_t offset) {
  if (until_failure >= 0 && until_failure-- == 0) return MAP_FAILED;
  in_use += static_cast<std::int64_t>(size);
  return __real_mmap(address, size, protection, flags, file, offset);
}

int __wrap_munmap(void* address, std::size_t size) {
  in_use -= static_cast<std::int64_t>(size);
  return __real_munmap(address, size);
}
}
#endif

void* operator new(std::size_t size, const std::nothrow_t& /*tag*/) noexcept {
  if (until_failure >= 0 && until_failure-- == 0) return nullptr;
  void* const block = std::malloc(size + (size == 0 ? 1 : 0));
  in_use += size_of(block);
  return block;
}

void* operator new(std::size_t size) {
  void* const block = operator new(size, std::nothrow);
  if (block == nullptr) throw std::bad_alloc();
  return block;
}

void operator delete(void* block) noexcept {
  in_use -= size_of(block);
  std::free(block);
}

void operator delete(void* block, std::size_t /*size*/) noexcept { operator delete(block); }
