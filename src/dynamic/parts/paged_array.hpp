// An array that grows and shrinks by one small page at a time. Unlike a vector it never copies or
// frees much at once, and its directory has a fixed depth, so everything is O(1) in the worst case.
//
// Only its first pages come from the heap. An allocator saves up freed memory and returns it to the
// system all at once, which stalls for milliseconds. So the rest lie in slabs that are mapped
// directly, which the system fills as they are touched and takes back a few pages at a time. A call
// to the system takes as long as a hundred updates, so a slab is got ready over several pages.
#pragma once

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstring>
#include <memory>
#include <type_traits>
#include <utility>

#include "base/steps.hpp"

namespace taut::detail {

/// Address space of its own.
class PageRun {
 public:
  PageRun() = default;
  explicit PageRun(std::size_t bytes);
  PageRun(PageRun&& other) noexcept { *this = std::move(other); }
  PageRun& operator=(PageRun&& other) noexcept {
    std::swap(data_, other.data_);
    std::swap(bytes_, other.bytes_);
    return *this;
  }
  ~PageRun();

  [[nodiscard]] void* data() const { return data_; }

  /// Clearing a huge page is a stall too. Call this before the first touch.
  void forgo_huge_pages() const;

  /// The bytes in use have shrunk from `before` to `after`.
  void shrink(std::size_t before, std::size_t after) const;

 private:
  void* data_ = nullptr;
  std::size_t bytes_ = 0;
};

/// Holds up to 2^25 pages of `PageSize` elements. New elements are uninitialised.
template <class T, std::size_t PageSize>
class PagedArray {
  static_assert(std::is_trivial_v<T>);
  static constexpr std::size_t most_pages = std::size_t{1} << 25;

 public:
  static constexpr std::size_t capacity = most_pages * PageSize;

  PagedArray() = default;
  PagedArray(const PagedArray& other) {
    while (pages_ < other.pages_) {
      const std::size_t first = pages_ * PageSize;
      reserve(first + 1);
      std::memcpy(&(*this)[first], &other[first], sizeof(Page));
    }
  }
  PagedArray& operator=(const PagedArray&) = delete;

  const T& operator[](std::size_t i) const {
    count_steps();
    if (i < heap_pages * PageSize) return (*heap_[i / PageSize])[i % PageSize];
    return static_cast<const T*>(slab_of(i / PageSize).data())[i % slab_size];
  }
  T& operator[](std::size_t i) { return const_cast<T&>(std::as_const(*this)[i]); }

  /// Makes room for `size` elements, at most a page more than there is.
  void reserve(std::size_t size) {
    if (size <= pages_ * PageSize) return;
    count_steps();
    if (pages_ < heap_pages) heap_[pages_] = std::make_unique_for_overwrite<Page>();
    if (starts_slab(pages_ + 3)) made(made(slabs_)[(pages_ + 3) / shelf_pages]);
    if (starts_slab(pages_ + 2)) slab_of(pages_ + 2) = PageRun(slab_size * sizeof(T));
    if (starts_slab(pages_ + 1)) slab_of(pages_ + 1).forgo_huge_pages();
    ++pages_;
  }

  /// Frees a page if two beyond `size` are unused; the spare one stops a push and pop from
  /// thrashing.
  void trim(std::size_t size) {
    if (size + 2 * PageSize <= pages_ * PageSize) release_page();
  }

 private:
  void release_page() {
    count_steps();
    const std::size_t page = --pages_;
    if (page < heap_pages) {
      heap_[page].reset();
    } else {
      const std::size_t start = page % slab_pages * sizeof(Page);
      slab_of(page).shrink(start + sizeof(Page), start);
    }
    if (starts_slab(page + 2)) slab_of(page + 2) = PageRun();
    if ((page + 3) % shelf_pages == 0) (*slabs_)[(page + 3) / shelf_pages].reset();
    if (page + 3 == heap_pages) slabs_.reset();
  }

  [[nodiscard]] PageRun& slab_of(std::size_t page) const {
    return (*(*slabs_)[page / shelf_pages])[page % shelf_pages / slab_pages];
  }

  static constexpr std::size_t heap_pages = 32;
  static constexpr std::size_t slab_pages = 256;
  static constexpr std::size_t slab_size = slab_pages * PageSize;
  static constexpr std::size_t shelf_pages = 256 * slab_pages;

  using Page = std::array<T, PageSize>;
  using Shelf = std::array<PageRun, 256>;

  /// The first slab leaves its first pages, which are on the heap, untouched.
  static bool starts_slab(std::size_t page) { return page == heap_pages || page % slab_pages == 0; }

  template <class Node>
  static Node& made(std::unique_ptr<Node>& node) {
    if (!node) node = std::make_unique<Node>();
    return *node;
  }

  std::array<std::unique_ptr<Page>, heap_pages> heap_;
  /// The last shelf is only ever got ready.
  std::unique_ptr<std::array<std::unique_ptr<Shelf>, most_pages / shelf_pages + 1>> slabs_;
  std::size_t pages_ = 0;
};

}  // namespace taut::detail
