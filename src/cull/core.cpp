// Instruction sets round differently (some fuse the multiply-add), which the region's margin
// covers.
#include "cull/core.hpp"

#include "system/prefetch.hpp"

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
  Lanes z = hn::Zero(d);
  if constexpr (D == 2) {
    hn::LoadInterleaved2(d, data, x, y);
  } else {
    hn::LoadInterleaved3(d, data, x, y, z);
    z = hn::Sub(z, hn::Set(d, frame.centre[2]));
  }
  x = hn::Sub(x, hn::Set(d, frame.centre[0]));
  y = hn::Sub(y, hn::Set(d, frame.centre[1]));
  const Matrix<D>& m = frame.axes;
  u = hn::MulAdd(hn::Set(d, m[0][0]), x, hn::Mul(hn::Set(d, m[0][1]), y));
  v = hn::MulAdd(hn::Set(d, m[1][0]), x, hn::Mul(hn::Set(d, m[1][1]), y));
  w = hn::Zero(d);
  if constexpr (D == 3) {
    u = hn::MulAdd(hn::Set(d, m[0][2]), z, u);
    v = hn::MulAdd(hn::Set(d, m[1][2]), z, v);
    w = hn::MulAdd(hn::Set(d, m[2][2]), z,
                   hn::MulAdd(hn::Set(d, m[2][0]), x, hn::Mul(hn::Set(d, m[2][1]), y)));
  }
}

template <std::size_t D>
HWY_INLINE Lanes squared_length(Lanes u, Lanes v, Lanes w) {
  const Lanes flat = hn::MulAdd(u, u, hn::Mul(v, v));
  return D == 2 ? flat : hn::MulAdd(w, w, flat);
}

template <CoreShape Shape, std::size_t D>
HWY_INLINE auto in_core(const Core<D>& core, const double* data) {
  const Tag d;
  Lanes u;
  Lanes v;
  Lanes w;
  load(core.frame, data, u, v, w);
  if constexpr (Shape == CoreShape::ball) {
    return hn::Lt(squared_length<D>(u, v, w), hn::Set(d, core.radius * core.radius));
  } else {
    const Lanes radius = hn::Set(d, core.radius);
    const auto flat = hn::And(hn::Lt(hn::Abs(u), radius), hn::Lt(hn::Abs(v), radius));
    return D == 2 ? flat : hn::And(flat, hn::Lt(hn::Abs(w), radius));
  }
}

/// The cell that holds a position from 0 to `cells`. Stores how far through it that is.
HWY_INLINE Lanes cell_of(Lanes position, double cells, double* share) {
  const Tag d;
  const Lanes cell = hn::Max(hn::Zero(d), hn::Min(hn::Floor(position), hn::Set(d, cells - 1)));
  hn::StoreU(hn::Sub(position, cell), d, share);
  return cell;
}

template <std::size_t D>
void place(const Frame<D> frame, double cells, std::span<const Point<D>> points,
           GridPlaces& places) {
  const Tag d;
  const Lanes half = hn::Set(d, cells / 2);
  const Lanes nodes = hn::Set(d, cells + 1);
  for (std::size_t i = 0; i < points.size(); i += hn::Lanes(d)) {
    Lanes u;
    Lanes v;
    Lanes w;
    load(frame, reinterpret_cast<const double*>(points.data() + i), u, v, w);
    const auto is_near = hn::Lt(squared_length<D>(u, v, w), hn::Set(d, 0x1p50));
    u = hn::IfThenElseZero(is_near, u);
    v = hn::IfThenElseZero(is_near, v);
    w = hn::IfThenElseZero(is_near, w);

    // Cycle the coordinates so that the largest comes first.
    const auto by_v = hn::Gt(hn::Abs(v), hn::Abs(u));
    Lanes main = hn::IfThenElse(by_v, v, u);
    Lanes second = hn::IfThenElse(by_v, D == 2 ? u : w, v);
    Lanes third = hn::IfThenElse(by_v, u, w);
    Lanes face = hn::IfThenElseZero(by_v, hn::Set(d, 2));
    if constexpr (D == 3) {
      const auto by_w = hn::Gt(hn::Abs(w), hn::Abs(main));
      main = hn::IfThenElse(by_w, w, main);
      second = hn::IfThenElse(by_w, u, second);
      third = hn::IfThenElse(by_w, v, third);
      face = hn::IfThenElse(by_w, hn::Set(d, 4), face);
    }
    Lanes node = hn::Add(face, hn::IfThenElseZero(hn::Lt(main, hn::Zero(d)), hn::Set(d, 1)));
    const Lanes size = hn::Add(hn::Abs(main), hn::Set(d, 0x1p-100));
    const Lanes scale = hn::Div(half, size);
    if constexpr (D == 3) {
      node = hn::MulAdd(node, nodes, cell_of(hn::MulAdd(third, scale, half), cells, &places.up[i]));
    }
    node =
        hn::MulAdd(node, nodes, cell_of(hn::MulAdd(second, scale, half), cells, &places.across[i]));
    hn::StoreU(node, d, &places.node[i]);
    hn::StoreU(hn::IfThenElse(is_near, size, hn::Set(d, 0x1p100)), d, &places.size[i]);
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
        prefetch<Need::read_later>(data + D * (i + GridPlaces::capacity) + 8 * line);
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
