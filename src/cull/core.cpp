// Highway compiles this file once for each instruction set and picks one at run time. The sets
// round differently (some fuse the multiply-add), which the region's margin covers.
#include "cull/core.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "cull/core.cpp"
#include <hwy/foreach_target.h>
#include <hwy/highway.h>

HWY_BEFORE_NAMESPACE();
namespace taut::detail::HWY_NAMESPACE {
namespace {

namespace hn = hwy::HWY_NAMESPACE;
// At most eight lanes, so that a mask fits in a byte.
using Tag = hn::CappedTag<double, 8>;
using Lanes = hn::Vec<Tag>;

template <CoreShape Shape>
HWY_INLINE auto in_core(const Core<2>& core, const double* data) {
  const Tag d;
  Lanes x;
  Lanes y;
  LoadInterleaved2(d, data, x, y);
  x = Sub(x, Set(d, core.frame.centre[0]));
  y = Sub(y, Set(d, core.frame.centre[1]));
  const Matrix<2>& m = core.frame.axes;
  const Lanes u = MulAdd(Set(d, m[0][0]), x, Mul(Set(d, m[0][1]), y));
  const Lanes v = MulAdd(Set(d, m[1][0]), x, Mul(Set(d, m[1][1]), y));
  if constexpr (Shape == CoreShape::ball) {
    return Lt(MulAdd(u, u, Mul(v, v)), Set(d, core.radius * core.radius));
  } else {
    const Lanes radius = Set(d, core.radius);
    return And(Lt(Abs(u), radius), Lt(Abs(v), radius));
  }
}

HWY_INLINE Lanes along(const Vector<3>& axis, Lanes x, Lanes y, Lanes z) {
  const Tag d;
  return MulAdd(Set(d, axis[0]), x, MulAdd(Set(d, axis[1]), y, Mul(Set(d, axis[2]), z)));
}

template <CoreShape Shape>
HWY_INLINE auto in_core(const Core<3>& core, const double* data) {
  const Tag d;
  Lanes x;
  Lanes y;
  Lanes z;
  LoadInterleaved3(d, data, x, y, z);
  x = Sub(x, Set(d, core.frame.centre[0]));
  y = Sub(y, Set(d, core.frame.centre[1]));
  z = Sub(z, Set(d, core.frame.centre[2]));
  const Lanes u = along(core.frame.axes[0], x, y, z);
  const Lanes v = along(core.frame.axes[1], x, y, z);
  const Lanes w = along(core.frame.axes[2], x, y, z);
  if constexpr (Shape == CoreShape::ball) {
    return Lt(MulAdd(u, u, MulAdd(v, v, Mul(w, w))), Set(d, core.radius * core.radius));
  } else {
    const Lanes radius = Set(d, core.radius);
    return And(Lt(Abs(u), radius), And(Lt(Abs(v), radius), Lt(Abs(w), radius)));
  }
}

// The core comes by value, so that the compiler can keep it in registers across the stores.
template <CoreShape Shape, std::size_t D>
void mark_words(const Core<D> core, const double* data, std::span<std::uint64_t> outside) {
  const Tag d;
  for (std::uint64_t& word : outside) {
    std::uint64_t inside = 0;
    for (std::size_t i = 0; i < 64; i += hn::Lanes(d)) {
      std::array<std::uint8_t, 8> bits;
      StoreMaskBits(d, in_core<Shape>(core, data + D * i), bits.data());
      inside |= std::uint64_t{bits[0]} << i;
    }
    word = ~inside;
    data += D * 64;
  }
}

template <std::size_t D>
void mark(const Core<D>& core, const Point<D>* points, std::span<std::uint64_t> outside) {
  const auto* data = reinterpret_cast<const double*>(points);
  if (core.shape == CoreShape::ball) {
    mark_words<CoreShape::ball>(core, data, outside);
  } else {
    mark_words<CoreShape::cube>(core, data, outside);
  }
}

}  // namespace

void mark_planar(const Core<2>& core, const Point2* points, std::span<std::uint64_t> outside) {
  mark(core, points, outside);
}

void mark_spatial(const Core<3>& core, const Point3* points, std::span<std::uint64_t> outside) {
  mark(core, points, outside);
}

}  // namespace taut::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace taut::detail {

HWY_EXPORT(mark_planar);
HWY_EXPORT(mark_spatial);

void mark_outside(const Core<2>& core, const Point2* points, std::span<std::uint64_t> outside) {
  HWY_DYNAMIC_DISPATCH(mark_planar)(core, points, outside);
}

void mark_outside(const Core<3>& core, const Point3* points, std::span<std::uint64_t> outside) {
  HWY_DYNAMIC_DISPATCH(mark_spatial)(core, points, outside);
}

}  // namespace taut::detail
#endif
