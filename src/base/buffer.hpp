// Working memory. On large hulls page faults cost as much as the geometry, so large arrays ask
// for huge pages, and none is filled before it is written.
#pragma once

#include <cstddef>
#include <memory>
#include <span>
#include <vector>

#include "base/threads/workers.hpp"
#include "system/system.hpp"

namespace taut::detail {

template <class T>
void advise_if_large(T* data, std::size_t size) {
  if (size * sizeof(T) >= 4 << 20) prefer_huge_pages(data, size * sizeof(T));
}

template <class T>
struct BufferAllocator {
  using value_type = T;

  BufferAllocator() = default;
  template <class Other>
  BufferAllocator(const BufferAllocator<Other>& /*other*/) {}
  bool operator==(const BufferAllocator&) const = default;

  T* allocate(std::size_t size) {
    T* const data = std::allocator<T>().allocate(size);
    advise_if_large(data, size);
    return data;
  }
  void deallocate(T* data, std::size_t size) { std::allocator<T>().deallocate(data, size); }
  void construct(T* place) { ::new (static_cast<void*>(place)) T; }
};

/// A vector that leaves the elements uninitialised when it grows.
template <class T>
using Buffer = std::vector<T, BufferAllocator<T>>;

/// Appends the range `part(k)` for each k below `parts`.
template <class T, class Part>
void append_all(Buffer<T>& all, std::size_t parts, const Part& part, const Workers& workers) {
  std::vector<std::size_t> starts(parts + 1, all.size());
  for (std::size_t k = 0; k < parts; ++k) starts[k + 1] = starts[k] + part(k).size();
  all.resize(starts.back());
  workers.sized_for(starts.back() - starts[0]).run(parts, [&](std::size_t k) {
    std::copy(part(k).begin(), part(k).end(), all.data() + starts[k]);
  });
}

/// Gives an empty vector `size` elements, on huge pages if it is large.
template <class T>
void allocate(std::vector<T>& vector, std::size_t size) {
  vector.reserve(size);
  advise_if_large(vector.data(), size);
  vector.resize(size);
}

/// Allocates two vectors side by side: clearing a large one takes long enough to share.
template <class A, class B>
void allocate_pair(std::vector<A>& a, std::size_t a_size, std::vector<B>& b, std::size_t b_size,
                   const Workers& workers) {
  workers.sized_for(a_size).run(
      2, [&](std::size_t which) { which == 0 ? allocate(a, a_size) : allocate(b, b_size); });
}

}  // namespace taut::detail
