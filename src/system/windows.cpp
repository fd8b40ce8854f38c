#include <windows.h>

#include <new>

#include "system/system.hpp"

namespace taut::detail {

std::size_t page_size() {
  SYSTEM_INFO system;
  GetSystemInfo(&system);
  return system.dwPageSize;
}

std::size_t memory_size() {
  MEMORYSTATUSEX status{};
  status.dwLength = sizeof status;
  GlobalMemoryStatusEx(&status);
  return status.ullTotalPhys;
}

void* map_pages(std::size_t bytes) {
  void* const data = VirtualAlloc(nullptr, bytes, MEM_RESERVE | MEM_COMMIT, PAGE_READWRITE);
  if (data == nullptr) throw std::bad_alloc();
  return data;
}

void unmap_pages(void* data, std::size_t /*bytes*/) { VirtualFree(data, 0, MEM_RELEASE); }

// Unlocking pages that are not locked takes them out of the working set.
void discard_pages(void* data, std::size_t bytes) {
  VirtualAlloc(data, bytes, MEM_RESET, PAGE_READWRITE);
  VirtualUnlock(data, bytes);
}

void prefer_huge_pages(void* /*data*/, std::size_t /*bytes*/) {}
void forgo_huge_pages(void* /*data*/, std::size_t /*bytes*/) {}

bool is_forked() { return false; }

}  // namespace taut::detail
