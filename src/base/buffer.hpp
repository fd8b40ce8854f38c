// Working memory. On large hulls page faults cost as much as the geometry, so large arrays ask
// for huge pages, and none is filled before it is written.
#pragma once

#include <cstddef>
#include <memory>
#include <span>
#include <type_traits>
#include <utility>
#include <vector>

#include "base/workers.hpp"

namespace taut::detail {

/// Only a hint: does nothing for small ranges, or where the system has no huge pages.
void prefer_huge_pages(void* data, std::size_t bytes);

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
