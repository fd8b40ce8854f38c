// Read access to input points, whatever their layout.
#pragma once

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <cstring>
#include <span>

#include "base/buffer.hpp"
#include "base/site.hpp"
#include "base/threads/checkpoint.hpp"
#include "system/prefetch.hpp"
#include "taut/point_view.hpp"

namespace taut::detail {

template <std::size_t D>
using Sites = Buffer<Site<D>>;

template <std::size_t D>
PointView<D> packed_view(std::span<const Point<D>> points) {
  return {reinterpret_cast<const double*>(points.data()), points.size()};
}

template <std::size_t D>
class Source {
 public:
  /// The points have the indices from `first_index` on.
  explicit Source(PointView<D> view, std::size_t first_index = 0)
      : view_(view),
        first_index_(first_index),
        packed_(!view.holds_floats() && view.point_stride() == sizeof(Point<D>) &&
                view.coordinate_stride() == sizeof(double) &&
                reinterpret_cast<std::uintptr_t>(view.data()) % alignof(double) == 0) {}

  explicit Source(std::span<const Point<D>> points) : Source(packed_view<D>(points)) {}

  /// Points that keep the indices they had in a larger input. Copies of one point must come in
  /// index order, so that the first position is also the lowest index.
  explicit Source(std::span<const Site<D>> sites)
      : view_(reinterpret_cast<const double*>(sites.data()), sites.size(), sizeof(Site<D>)),
        sites_(sites.data()) {}

  [[nodiscard]] std::size_t size() const { return view_.size(); }

  Point<D> operator[](std::size_t i) const {
    if (packed_) return static_cast<const Point<D>*>(view_.data())[i];
    if (sites_ != nullptr) return sites_[i].point;
    return view_.holds_floats() ? load<float>(i) : load<double>(i);
  }

  [[nodiscard]] Site<D> site(std::size_t i) const {
    if (sites_ != nullptr) return sites_[i];
    return {(*this)[i], static_cast<std::int64_t>(first_index_ + i)};
  }

  /// The points keep their indices.
  [[nodiscard]] Source slice(Range range) const {
    if (sites_ != nullptr) return Source(std::span(sites_ + range.begin, range.size()));
    const auto part = [&](const auto* first) {
      return Source({first, range.size(), view_.point_stride(), view_.coordinate_stride()},
                    first_index_ + range.begin);
    };
    const void* const first = address(range.begin);
    return view_.holds_floats() ? part(static_cast<const float*>(first))
                                : part(static_cast<const double*>(first));
  }

  /// If it throws, `sites` is unchanged.
  void append_to(Sites<D>& sites) const {
    const std::size_t start = sites.size();
    sites.resize(start + size());
    for (std::size_t i = 0; i < size(); ++i) sites[start + i] = site(i);
  }

  /// A working copy of every site.
  [[nodiscard]] Sites<D> sites() const {
    Sites<D> copy(size());
    Workers().split(size(), [&](Range range) {
      for (std::size_t i = range.begin; i < range.end; ++i) copy[i] = site(i);
    });
    return copy;
  }

  /// The distinct sites in lexicographic order, each under its lowest index.
  [[nodiscard]] Sites<D> distinct_sites() const {
    Sites<D> copy = sites();
    interruptible_sort(copy.begin(), copy.end(), lexicographic);
    const auto same = [](const Site<D>& a, const Site<D>& b) { return a.point == b.point; };
    copy.resize(std::unique(copy.begin(), copy.end(), same) - copy.begin());
    return copy;
  }

  void prefetch(std::size_t i) const { detail::prefetch(address(i)); }

  /// `staging.size()` points from `first` on: in place if they are packed, else in `staging`.
  [[nodiscard]] std::span<const Point<D>> block(std::size_t first,
                                                std::span<Point<D>> staging) const {
    if (packed_) return {static_cast<const Point<D>*>(view_.data()) + first, staging.size()};
    if (view_.holds_floats()) {
      for (std::size_t i = 0; i < staging.size(); ++i) staging[i] = load<float>(first + i);
    } else {
      for (std::size_t i = 0; i < staging.size(); ++i) staging[i] = load<double>(first + i);
    }
    return staging;
  }

 private:
  [[nodiscard]] const std::byte* address(std::size_t i) const {
    return static_cast<const std::byte*>(view_.data()) +
           static_cast<std::ptrdiff_t>(i) * view_.point_stride();
  }

  template <class Real>
  [[nodiscard]] Point<D> load(std::size_t i) const {
    const auto coordinate = [&](std::ptrdiff_t axis) -> double {
      Real value;
      std::memcpy(&value, address(i) + axis * view_.coordinate_stride(), sizeof value);
      return value;
    };
    if constexpr (D == 2) {
      return {coordinate(0), coordinate(1)};
    } else {
      return {coordinate(0), coordinate(1), coordinate(2)};
    }
  }

  PointView<D> view_;
  std::size_t first_index_ = 0;
  bool packed_ = false;
  const Site<D>* sites_ = nullptr;
};

}  // namespace taut::detail
