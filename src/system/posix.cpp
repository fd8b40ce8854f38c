#include <pthread.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <atomic>
#include <memory>
#include <new>

#include "system/system.hpp"

namespace taut::detail {

std::size_t page_size() { return sysconf(_SC_PAGESIZE); }

std::size_t memory_size() {
  rlimit limit{RLIM_INFINITY, RLIM_INFINITY};
  getrlimit(RLIMIT_AS, &limit);
  return std::min<std::size_t>(page_size() * sysconf(_SC_PHYS_PAGES), limit.rlim_cur);
}

void* map_pages(std::size_t bytes) {
  void* const data = mmap(nullptr, bytes, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANON, -1, 0);
  if (data == MAP_FAILED) throw std::bad_alloc();
  return data;
}

void unmap_pages(void* data, std::size_t bytes) { munmap(data, bytes); }

#if defined(__linux__)
void discard_pages(void* data, std::size_t bytes) { madvise(data, bytes, MADV_DONTNEED); }

void prefer_huge_pages(void* data, std::size_t bytes) {
  constexpr std::size_t huge_page = std::size_t{2} << 20;
  if (std::align(huge_page, huge_page, data, bytes) != nullptr)
    madvise(data, bytes - bytes % huge_page, MADV_HUGEPAGE);
}

void forgo_huge_pages(void* data, std::size_t bytes) { madvise(data, bytes, MADV_NOHUGEPAGE); }
#else
// On macOS and the BSDs, MADV_DONTNEED frees nothing.
void discard_pages(void* data, std::size_t bytes) { madvise(data, bytes, MADV_FREE); }

void prefer_huge_pages(void* /*data*/, std::size_t /*bytes*/) {}
void forgo_huge_pages(void* /*data*/, std::size_t /*bytes*/) {}
#endif

bool is_forked() {
  static std::atomic<bool> is_child = false;
  [[maybe_unused]] static const int watching =
      pthread_atfork(nullptr, nullptr, [] { is_child = true; });
  return is_child;
}

}  // namespace taut::detail
