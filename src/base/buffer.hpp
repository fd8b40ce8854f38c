// Working memory. On large hulls page faults cost as much as the geometry, so large arrays ask
// for huge pages, and none is filled before it is written.
#pragma once

#include <cstddef>
#include <memory>
#include <span>
#include <type_traits>
#include <utility>
#include <vector>

#include "base/threads/workers.hpp"

namespace taut::detail {

/// Only a hint: does nothing for small ranges, or where the system has no huge pages.
void prefer_huge_pages(void* data, std::size_t bytes);

/// Throws `std::bad_alloc` unless so much could be had just now. For use beside a library that
/// cannot report running out.
void require_spare_memory(std::size_t bytes);

/// A fixed number of uninitialised elements.
template <class T>
class Buffer {
  static_assert(std::is_trivially_default_constructible_v<T>);

 public:
  Buffer() = default;
  explicit Buffer(std::size_t size)
      : data_(std::make_unique_for_overwrite<T[]>(size)), size_(size) {
    prefer_huge_pages(data_.get(), size * sizeof(T));
  }

  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] T* data() { return data_.get(); }
  [[nodiscard]] const T* data() const { return data_.get(); }
  [[nodiscard]] T* begin() { return data(); }
  [[nodiscard]] T* end() { return data() + size_; }
  [[nodiscard]] const T* begin() const { return data(); }
  [[nodiscard]] const T* end() const { return data() + size_; }
  void shrink(std::size_t size) { size_ = size; }
  T& operator[](std::size_t i) { return data_[i]; }
  const T& operator[](std::size_t i) const { return data_[i]; }

 private:
  std::unique_ptr<T[]> data_;
  std::size_t size_ = 0;
};

template <class T>
struct RawAllocator : std::allocator<T> {
  template <class Other>
  struct rebind {
    using other = RawAllocator<Other>;
  };
  void construct(T* place) { ::new (static_cast<void*>(place)) T; }
};

/// A vector that leaves the elements uninitialised when it grows.
template <class T>
using RawVector = std::vector<T, RawAllocator<T>>;

/// Appends the range `part(k)` for each k below `parts`.
template <class T, class Part>
void append_all(RawVector<T>& all, std::size_t parts, const Part& part, const Workers& workers) {
  std::vector<std::size_t> starts(parts + 1, all.size());
  for (std::size_t k = 0; k < parts; ++k) starts[k + 1] = starts[k] + part(k).size();
  all.resize(starts.back());
  if (starts[0] == 0) prefer_huge_pages(all.data(), all.size() * sizeof(T));
  workers.sized_for(starts.back() - starts[0]).run(parts, [&](std::size_t k) {
    std::copy(part(k).begin(), part(k).end(), all.data() + starts[k]);
  });
}

/// Gives an empty vector `size` elements, on huge pages if it is large.
template <class T>
void allocate(std::vector<T>& vector, std::size_t size) {
  vector.reserve(size);
  prefer_huge_pages(vector.data(), size * sizeof(T));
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
