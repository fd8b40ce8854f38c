// Instruction sets round differently (some fuse the multiply-add), which the region's margin
// covers.
#include "cull/core.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "cull/core.cpp"
#include <hwy/foreach_target.h>

#include "base/lanes.hpp"

HWY_BEFORE_NAMESPACE();
namespace taut::detail::HWY_NAMESPACE {
namespace {

/// Loads points in the frame's coordinates. In the plane, `w` is zero.
template <std::size_t D>
HWY_INLINE void load(const Frame<D>& frame, const double* data, Lanes& u, Lanes& v, Lanes& w) {
  const Tag d;
  Lanes x;
  Lanes y;
  Lanes z = Zero(d);
  if constexpr (D == 2) {
    LoadInterleaved2(d, data, x, y);
  } else {
    LoadInterleaved3(d, data, x, y, z);
    z = Sub(z, Set(d, frame.centre[2]));
  }
  x = Sub(x, Set(d, frame.centre[0]));
  y = Sub(y, Set(d, frame.centre[1]));
  const Matrix<D>& m = frame.axes;
  u = MulAdd(Set(d, m[0][0]), x, Mul(Set(d, m[0][1]), y));
  v = MulAdd(Set(d, m[1][0]), x, Mul(Set(d, m[1][1]), y));
  w = Zero(d);
  if constexpr (D == 3) {
    u = MulAdd(Set(d, m[0][2]), z, u);
    v = MulAdd(Set(d, m[1][2]), z, v);
    w = MulAdd(Set(d, m[2][2]), z, MulAdd(Set(d, m[2][0]), x, Mul(Set(d, m[2][1]), y)));
  }
}

template <std::size_t D>
HWY_INLINE Lanes squared_length(Lanes u, Lanes v, Lanes w) {
  const Lanes flat = MulAdd(u, u, Mul(v, v));
  return D == 2 ? flat : MulAdd(w, w, flat);
}

template <CoreShape Shape, std::size_t D>
HWY_INLINE auto in_core(const Core<D>& core, const double* data) {
  const Tag d;
  Lanes u;
  Lanes v;
  Lanes w;
  load(core.frame, data, u, v, w);
  if constexpr (Shape == CoreShape::ball) {
    return Lt(squared_length<D>(u, v, w), Set(d, core.radius * core.radius));
  } else {
    const Lanes radius = Set(d, core.radius);
    const auto flat = And(Lt(Abs(u), radius), Lt(Abs(v), radius));
    return D == 2 ? flat : And(flat, Lt(Abs(w), radius));
  }
}

/// The cell that holds a position from 0 to `cells`. Stores how far through it that is.
HWY_INLINE Lanes cell_of(Lanes position, double cells, double* share) {
  const Tag d;
  const Lanes cell = Max(Zero(d), Min(Floor(position), Set(d, cells - 1)));
  StoreU(Sub(position, cell), d, share);
  return cell;
}

template <std::size_t D>
void place(const Frame<D> frame, double cells, std::span<const Point<D>> points,
           GridPlaces& places) {
  const Tag d;
  const Lanes half = Set(d, cells / 2);
  const Lanes nodes = Set(d, cells + 1);
  for (std::size_t i = 0; i < points.size(); i += hn::Lanes(d)) {
    Lanes u;
    Lanes v;
    Lanes w;
    load(frame, reinterpret_cast<const double*>(points.data() + i), u, v, w);
    const auto is_near = Lt(squared_length<D>(u, v, w), Set(d, 0x1p50));
    u = IfThenElseZero(is_near, u);
    v = IfThenElseZero(is_near, v);
    w = IfThenElseZero(is_near, w);

    // Cycle the coordinates so that the largest comes first.
    const auto by_v = Gt(Abs(v), Abs(u));
    Lanes main = IfThenElse(by_v, v, u);
    Lanes second = IfThenElse(by_v, D == 2 ? u : w, v);
    Lanes third = IfThenElse(by_v, u, w);
    Lanes face = IfThenElseZero(by_v, Set(d, 2));
    if constexpr (D == 3) {
      const auto by_w = Gt(Abs(w), Abs(main));
      main = IfThenElse(by_w, w, main);
      second = IfThenElse(by_w, u, second);
      third = IfThenElse(by_w, v, third);
      face = IfThenElse(by_w, Set(d, 4), face);
    }
    Lanes node = Add(face, IfThenElseZero(Lt(main, Zero(d)), Set(d, 1)));
    const Lanes size = Add(Abs(main), Set(d, 0x1p-100));
    const Lanes scale = Div(half, size);
    if constexpr (D == 3) {
      node = MulAdd(node, nodes, cell_of(MulAdd(third, scale, half), cells, &places.up[i]));
    }
    node = MulAdd(node, nodes, cell_of(MulAdd(second, scale, half), cells, &places.across[i]));
    StoreU(node, d, &places.node[i]);
    StoreU(IfThenElse(is_near, size, Set(d, 0x1p100)), d, &places.size[i]);
  }
}

// The core comes by value, so that the compiler can keep it in registers across the stores.
template <CoreShape Shape, std::size_t D>
void mark_words(const Core<D> core, const double* data, std::span<std::uint64_t> outside) {
  const Tag d;
  for (std::uint64_t& word : outside) {
    std::uint64_t inside = 0;
    for (std::size_t i = 0; i < 64; i += hn::Lanes(d)) {
      // The hardware's own prefetching falters while a block's rim is looked up. This fetches the
      // next block, into the second-level cache.
      for (std::size_t line = 0; line < D && i % 8 == 0; ++line) {
        __builtin_prefetch(data + D * (i + GridPlaces::capacity) + 8 * line, 0, 2);
      }
      inside |= as_bits(d, in_core<Shape>(core, data + D * i)) << i;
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

void place_planar(const Frame<2>& frame, std::size_t cells, std::span<const Point2> points,
                  GridPlaces& places) {
  place<2>(frame, static_cast<double>(cells), points, places);
}

void place_spatial(const Frame<3>& frame, std::size_t cells, std::span<const Point3> points,
                   GridPlaces& places) {
  place<3>(frame, static_cast<double>(cells), points, places);
}

}  // namespace taut::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace taut::detail {

HWY_EXPORT(mark_planar);
HWY_EXPORT(mark_spatial);
HWY_EXPORT(place_planar);
HWY_EXPORT(place_spatial);

void mark_outside(const Core<2>& core, const Point2* points, std::span<std::uint64_t> outside) {
  HWY_DYNAMIC_DISPATCH(mark_planar)(core, points, outside);
}

void mark_outside(const Core<3>& core, const Point3* points, std::span<std::uint64_t> outside) {
  HWY_DYNAMIC_DISPATCH(mark_spatial)(core, points, outside);
}

void place_on_grid(const Frame<2>& frame, std::size_t cells, std::span<const Point2> points,
                   GridPlaces& places) {
  HWY_DYNAMIC_DISPATCH(place_planar)(frame, cells, points, places);
}

void place_on_grid(const Frame<3>& frame, std::size_t cells, std::span<const Point3> points,
                   GridPlaces& places) {
  HWY_DYNAMIC_DISPATCH(place_spatial)(frame, cells, points, places);
}

}  // namespace taut::detail
#endif
