#include "dynamic/parts/paged_array.hpp"

#include <gtest/gtest.h>

#include "support/allocations.hpp"

namespace taut::test {
namespace {

// With one element to a page, the array passes from the heap to slabs, and on through two shelves.
TEST(PagedArray, KeepsItsElementsAndReturnsItsMemory) {
  constexpr std::size_t most = 140'000;
  const std::int64_t before = bytes_in_use();
  detail::PagedArray<std::size_t, 1> array;
  std::size_t size = 0;
  for (const std::size_t goal : {most, std::size_t{65'000}, most, std::size_t{0}}) {
    for (; size < goal; ++size) {
      array.reserve(size + 1);
      array[size] = 3 * size;
    }
    for (; size > goal; array.trim(--size)) ASSERT_EQ(array[size - 1], 3 * (size - 1));
  }
  EXPECT_LT(bytes_in_use() - before, 64);
}

}  // namespace
}  // namespace taut::test
