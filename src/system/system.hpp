// What the geometry asks of the operating system. Each kind has one file that answers.
#pragma once

#include <cstddef>
#include <new>

namespace taut::detail {

std::size_t page_size();

/// In bytes: the machine's memory, or the address space that the process may use if that is less.
std::size_t memory_size();

/// Address space of its own, which the system fills as it is touched. Throws `std::bad_alloc`.
void* map_pages(std::size_t bytes);
void unmap_pages(void* data, std::size_t bytes);

/// Lets the system take these whole pages back. They stay usable, with any content.
void discard_pages(void* data, std::size_t bytes);

/// Hints, which do nothing where the system has no huge pages.
void prefer_huge_pages(void* data, std::size_t bytes);
void forgo_huge_pages(void* data, std::size_t bytes);

/// Throws `std::bad_alloc` unless so much could be had just now. For use beside a library that
/// cannot report running out.
inline void require_spare_memory(std::size_t bytes) {
  void* volatile room = ::operator new(bytes);
  ::operator delete(room);
}

/// Whether this process is a fork, made since the first call.
bool is_forked();

}  // namespace taut::detail
