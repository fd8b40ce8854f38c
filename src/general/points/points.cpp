#include "general/points/points.hpp"

#include <cstring>
#include <numeric>

#include "base/checks/arguments.hpp"

namespace taut::detail::general {
namespace {

template <class Real>
void convert(const std::byte* first, const PointViewN& view, std::span<double> out) {
  for (std::size_t i = 0; i < out.size(); i += view.width(), first += view.point_stride()) {
    for (std::size_t k = 0; k < view.width(); ++k) {
      Real value;
      std::memcpy(&value, first + static_cast<std::ptrdiff_t>(k) * view.coordinate_stride(),
                  sizeof value);
      out[i + k] = value;
    }
  }
}

}  // namespace

Ids first_ids(std::size_t count) {
  Ids ids(count);
  std::iota(ids.begin(), ids.end(), 0);
  return ids;
}

Rows<double> rows_of(const PointViewN& view) {
  std::vector<double> entries;
  entries.reserve(view.size() * view.width());
  advise_if_large(entries.data(), entries.capacity());
  for_each_block(view, {0, view.size()}, [&](Points block, std::size_t /*first*/) {
    entries.insert(entries.end(), block[0].data(), block[0].data() + block.size() * block.width());
  });
  return {std::move(entries), view.width()};
}

Rows<double> select(Points points, IdSpan ids) {
  return select(points, ids, first_ids(points.width()));
}

Rows<double> select(Points points, IdSpan ids, IdSpan axes) {
  std::vector<double> entries(ids.size() * axes.size());
  double* out = entries.data();
  for (const std::uint32_t id : ids) {
    for (const std::uint32_t axis : axes) *out++ = points[id][axis];
  }
  return {std::move(entries), axes.size()};
}

Points read_block(const PointViewN& view, std::size_t first, std::size_t count,
                  Buffer<double>& staging) {
  const std::size_t width = view.width();
  const std::byte* const start = static_cast<const std::byte*>(view.data()) +
                                 static_cast<std::ptrdiff_t>(first) * view.point_stride();
  if (!view.holds_floats() && view.coordinate_stride() == sizeof(double) &&
      (count == 1 || std::cmp_equal(view.point_stride(), width * sizeof(double))) &&
      reinterpret_cast<std::uintptr_t>(start) % alignof(double) == 0)
    return {{reinterpret_cast<const double*>(start), count * width}, width};
  staging.resize(count * width);
  view.holds_floats() ? convert<float>(start, view, staging)
                      : convert<double>(start, view, staging);
  return {staging, width};
}

void require_finite(const PointViewN& view, std::size_t first_index) {
  for_each_block(view, {0, view.size()}, [&](Points block, std::size_t first) {
    if (first % 65536 == 0) checkpoint();
    if (is_finite(Row(block[0].data(), block.size() * block.width()))) return;
    std::size_t i = 0;
    while (is_finite(block[i])) ++i;
    refuse_not_finite(as_text(block[i]), message("the point at index ", first_index + first + i));
  });
}

}  // namespace taut::detail::general
