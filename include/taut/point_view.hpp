#pragma once

#include <cstddef>
#include <type_traits>

namespace taut {

/// Points that stay in the caller's memory, as doubles or floats in any regular layout.
///
/// Strides are in bytes. They may be negative, and the data need not be aligned.
///
///     struct Particle { float position[3]; int colour; };
///     PointView3 view(particles[0].position, particles.size(), sizeof(Particle));
template <std::size_t Dimension>
class PointView {
 public:
  /// `first` is the x of the first point. The default strides describe packed rows.
  template <class Real>
  requires std::is_same_v<Real, double> || std::is_same_v<Real, float> PointView(
      const Real* first, std::size_t count, std::ptrdiff_t point_stride = Dimension * sizeof(Real),
      std::ptrdiff_t coordinate_stride = sizeof(Real))
      : data_(first),
        size_(count),
        point_stride_(point_stride),
        coordinate_stride_(coordinate_stride),
        holds_floats_(std::is_same_v<Real, float>) {}

  [[nodiscard]] const void* data() const { return data_; }
  [[nodiscard]] std::size_t size() const { return size_; }
  [[nodiscard]] std::ptrdiff_t point_stride() const { return point_stride_; }
  [[nodiscard]] std::ptrdiff_t coordinate_stride() const { return coordinate_stride_; }
  [[nodiscard]] bool holds_floats() const { return holds_floats_; }

 private:
  const void* data_;
  std::size_t size_;
  std::ptrdiff_t point_stride_;
  std::ptrdiff_t coordinate_stride_;
  bool holds_floats_;
};

using PointView2 = PointView<2>;
using PointView3 = PointView<3>;

/// The same for points with any number of coordinates, which is their `width`.
class PointViewN {
 public:
  /// Packed rows.
  template <class Real>
  PointViewN(const Real* first, std::size_t count, std::size_t width)
      : PointViewN(first, count, width, static_cast<std::ptrdiff_t>(width * sizeof(Real))) {}

  template <class Real>
  PointViewN(const Real* first, std::size_t count, std::size_t width, std::ptrdiff_t point_stride,
             std::ptrdiff_t coordinate_stride = sizeof(Real))
      : layout_(first, count, point_stride, coordinate_stride), width_(width) {}

  [[nodiscard]] const void* data() const { return layout_.data(); }
  [[nodiscard]] std::size_t size() const { return layout_.size(); }
  [[nodiscard]] std::size_t width() const { return width_; }
  [[nodiscard]] std::ptrdiff_t point_stride() const { return layout_.point_stride(); }
  [[nodiscard]] std::ptrdiff_t coordinate_stride() const { return layout_.coordinate_stride(); }
  [[nodiscard]] bool holds_floats() const { return layout_.holds_floats(); }

 private:
  PointView<1> layout_;
  std::size_t width_;
};

}  // namespace taut
