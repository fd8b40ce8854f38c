// Points of any width: read where the caller has them, and held in packed rows.
#pragma once

#include <cstdint>
#include <span>
#include <type_traits>
#include <vector>

#include "base/buffer.hpp"
#include "base/none.hpp"
#include "base/threads/workers.hpp"
#include "taut/hull_n.hpp"
#include "taut/point_view.hpp"

namespace taut::detail::general {

using Row = std::span<const double>;

/// Rounded, over the entries of `a`. Two sums take half the time of one.
inline double dot(Row a, Row b) {
  double even = 0;
  double odd = a.size() % 2 == 1 ? a.back() * b[a.size() - 1] : 0;
  for (std::size_t k = 0; k + 1 < a.size(); k += 2) {
    even += a[k] * b[k];
    odd += a[k + 1] * b[k + 1];
  }
  return even + odd;
}

/// Positions among some points.
using Ids = std::vector<std::uint32_t>;
using IdSpan = std::span<const std::uint32_t>;
using detail::none;

/// Positions in the input, which may be too long for those.
using Positions = std::vector<std::size_t>;

/// 0, 1, 2 and so on.
Ids first_ids(std::size_t count);

/// Packed rows that something else owns.
class Points {
 public:
  Points(Row coordinates, std::size_t width)
      : data_(coordinates.data()),
        size_(width == 0 ? 0 : coordinates.size() / width),
        width_(width) {}
  Points(const Rows<double>& rows) : Points(rows.entries(), rows.width()) {}

  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] std::size_t width() const { return width_; }
  Row operator[](std::size_t i) const { return {data_ + i * width_, width_}; }

  [[nodiscard]] PointViewN view() const { return {data_, size_, width_}; }

 private:
  const double* data_;
  std::size_t size_, width_;
};

/// Of `Point2` or `Point3`.
template <class Point>
PointViewN packed_view(std::span<const Point> points) {
  return {reinterpret_cast<const double*>(points.data()), points.size(),
          sizeof(Point) / sizeof(double)};
}

/// A packed copy.
Rows<double> rows_of(const PointViewN& view);

/// A copy of some of the points, and of those only some axes.
Rows<double> select(Points points, IdSpan ids);
Rows<double> select(Points points, IdSpan ids, IdSpan axes);

/// `count` points from `first` on: in place if they are packed, else in `staging`.
Points read_block(const PointViewN& view, std::size_t first, std::size_t count,
                  Buffer<double>& staging);

/// Calls `visit(block, first)` on consecutive blocks that fit in the cache.
template <class Visit>
void for_each_block(const PointViewN& view, Range range, const Visit& visit) {
  constexpr std::size_t block_size = 256;
  Buffer<double> staging;
  for (std::size_t first = range.begin; first < range.end; first += block_size)
    visit(read_block(view, first, std::min(block_size, range.end - first), staging), first);
}

/// Throws `InvalidInput` for the first point that has a NaN or infinite coordinate. The message
/// counts from `first_index`.
void require_finite(const PointViewN& view, std::size_t first_index = 0);

/// Calls `job` with the width as a constant if it is one of the commonest, and else with 0.
template <class Job>
decltype(auto) with_fixed_width(std::size_t width, const Job& job) {
  switch (width) {
    case 3:
      return job(std::integral_constant<std::size_t, 3>());
    case 4:
      return job(std::integral_constant<std::size_t, 4>());
    case 5:
      return job(std::integral_constant<std::size_t, 5>());
    case 6:
      return job(std::integral_constant<std::size_t, 6>());
    case 7:
      return job(std::integral_constant<std::size_t, 7>());
    case 8:
      return job(std::integral_constant<std::size_t, 8>());
    default:
      return job(std::integral_constant<std::size_t, 0>());
  }
}

}  // namespace taut::detail::general
