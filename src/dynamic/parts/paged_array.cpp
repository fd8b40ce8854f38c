#include "dynamic/parts/paged_array.hpp"

#include "system/system.hpp"

namespace taut::detail {

PageRun::PageRun(std::size_t bytes) : data_(map_pages(bytes)), bytes_(bytes) {}

PageRun::~PageRun() {
  if (data_ != nullptr) unmap_pages(data_, bytes_);
}

void PageRun::forgo_huge_pages() const { detail::forgo_huge_pages(data_, bytes_); }

void PageRun::shrink(std::size_t before, std::size_t after) const {
  static const auto unit = std::max<std::size_t>(page_size(), 16 << 10);
  const auto rounded_up = [](std::size_t bytes) { return (bytes + unit - 1) / unit * unit; };
  const std::size_t start = rounded_up(after);
  const std::size_t end = std::min(rounded_up(before), bytes_);
  if (start < end) discard_pages(static_cast<std::byte*>(data_) + start, end - start);
}

}  // namespace taut::detail
