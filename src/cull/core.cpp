// Instruction sets round differently (some fuse the multiply-add), which the region's margin
// covers.
#include "cull/core.hpp"

#include <cstring>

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
    Lanes size = hn::Max(hn::Abs(u), hn::Abs(v));
    Lanes sum = hn::Add(hn::Abs(u), hn::Abs(v));
    if constexpr (D == 3) {
      size = hn::Max(size, hn::Abs(w));
      sum = hn::Add(sum, hn::Abs(w));
    }
    // The sum is what fails if a coordinate is not a number.
    return hn::And(hn::Lt(size, hn::Set(d, core.radius)), hn::Lt(sum, hn::Set(d, core.corner_sum)));
  }
}

/// Looks up a word's worth of points, in floats. The stages are separate loops, since the processor
/// overlaps short ones far better than one long one.
template <std::size_t D>
class LookUp {
 public:
  explicit LookUp(const GaugeTable& table) : table_(table) {}

  /// The bits of those whose gauge is under 1, for `size` rounded up to a multiple of eight.
  std::uint64_t inside(const Frame<D>& frame, const double* data, std::size_t size) {
    size_ = (size + 7) / 8 * 8;
    map(frame, data);
    place();
    for (std::size_t i = 0; i < size_; ++i) {
      for (std::size_t row = 0; row + 1 < D; ++row) {
        const float* const node = table_.gauges.data() + nodes_[i] + row * (table_.cells + 1);
        std::memcpy(&corners_[row][2 * i], node, 2 * sizeof(float));
      }
    }
    return interpolate();
  }

 private:
  using Column = std::array<float, 64>;

  HWY_INLINE void map(const Frame<D>& frame, const double* data) {
    const hn::Rebind<float, Tag> narrow;
    for (std::size_t i = 0; i < size_; i += hn::Lanes(narrow)) {
      Lanes u;
      Lanes v;
      Lanes w;
      load(frame, data + D * i, u, v, w);
      hn::StoreU(hn::DemoteTo(narrow, u), narrow, &mapped_[0][i]);
      hn::StoreU(hn::DemoteTo(narrow, v), narrow, &mapped_[1][i]);
      if constexpr (D == 3) hn::StoreU(hn::DemoteTo(narrow, w), narrow, &mapped_[2][i]);
    }
  }

  /// The cell that holds a position from 0 to `cells`. Stores how far through it that is.
  static HWY_INLINE Floats cell_of(Floats position, float cells, float* share) {
    const FloatTag d;
    const Floats cell = hn::Max(hn::Zero(d), hn::Min(hn::Floor(position), hn::Set(d, cells - 1)));
    hn::StoreU(hn::Sub(position, cell), d, share);
    return cell;
  }

  HWY_INLINE void place() {
    const FloatTag d;
    const hn::RebindToSigned<FloatTag> words;
    const auto cells = static_cast<float>(table_.cells);
    const Floats half = hn::Set(d, cells / 2);
    const Floats nodes = hn::Set(d, cells + 1);
    for (std::size_t i = 0; i < size_; i += hn::Lanes(d)) {
      Floats u = hn::LoadU(d, &mapped_[0][i]);
      Floats v = hn::LoadU(d, &mapped_[1][i]);
      Floats w = D == 2 ? hn::Zero(d) : hn::LoadU(d, &mapped_[D - 1][i]);
      const auto is_near =
          hn::Lt(hn::Add(hn::Add(hn::Abs(u), hn::Abs(v)), hn::Abs(w)), hn::Set(d, 0x1p25F));
      u = hn::IfThenElseZero(is_near, u);
      v = hn::IfThenElseZero(is_near, v);
      w = hn::IfThenElseZero(is_near, w);

      // Cycle the coordinates so that the largest comes first.
      const auto by_v = hn::Gt(hn::Abs(v), hn::Abs(u));
      Floats main = hn::IfThenElse(by_v, v, u);
      Floats second = hn::IfThenElse(by_v, D == 2 ? u : w, v);
      Floats third = hn::IfThenElse(by_v, u, w);
      Floats face = hn::IfThenElseZero(by_v, hn::Set(d, 2));
      if constexpr (D == 3) {
        const auto by_w = hn::Gt(hn::Abs(w), hn::Abs(main));
        main = hn::IfThenElse(by_w, w, main);
        second = hn::IfThenElse(by_w, u, second);
        third = hn::IfThenElse(by_w, v, third);
        face = hn::IfThenElse(by_w, hn::Set(d, 4), face);
      }
      Floats node = hn::Add(face, hn::IfThenElseZero(hn::Lt(main, hn::Zero(d)), hn::Set(d, 1)));
      const Floats size = hn::Add(hn::Abs(main), hn::Set(d, 0x1p-60F));
      const Floats scale = hn::Div(half, size);
      if constexpr (D == 3)
        node = hn::MulAdd(node, nodes, cell_of(hn::MulAdd(third, scale, half), cells, &up_[i]));
      node = hn::MulAdd(node, nodes, cell_of(hn::MulAdd(second, scale, half), cells, &across_[i]));
      hn::StoreU(hn::ConvertTo(words, node), words, &nodes_[i]);
      hn::StoreU(hn::IfThenElse(is_near, size, hn::Set(d, 0x1p60F)), d, &sizes_[i]);
    }
  }

  [[nodiscard]] HWY_INLINE Floats along_row(std::size_t row, std::size_t i) const {
    const FloatTag d;
    Floats first;
    Floats second;
    hn::LoadInterleaved2(d, &corners_[row][2 * i], first, second);
    return hn::MulAdd(hn::LoadU(d, &across_[i]), hn::Sub(second, first), first);
  }

  [[nodiscard]] HWY_INLINE std::uint64_t interpolate() const {
    const FloatTag d;
    std::uint64_t inside = 0;
    for (std::size_t i = 0; i < size_; i += hn::Lanes(d)) {
      Floats gauge = along_row(0, i);
      if constexpr (D == 3)
        gauge = hn::MulAdd(hn::LoadU(d, &up_[i]), hn::Sub(along_row(1, i), gauge), gauge);
      inside |= as_bits(d, hn::Lt(hn::Mul(hn::LoadU(d, &sizes_[i]), gauge), hn::Set(d, 1))) << i;
    }
    return inside;
  }

  const GaugeTable& table_;
  std::size_t size_ = 0;
  alignas(32) std::array<Column, D> mapped_;
  /// The largest absolute coordinate, which is vast for a point that is far away or not finite; and
  /// the shares of the way through the cell.
  alignas(32) Column sizes_, across_, up_;
  /// The cell's first node, and the gauges at its corners.
  alignas(32) std::array<std::int32_t, 64> nodes_;
  alignas(32) std::array<std::array<float, 128>, D - 1> corners_;
};

template <std::size_t D>
void look_up(const Frame<D> frame, const GaugeTable& table, std::span<const Point<D>> points,
             std::uint64_t* outside) {
  LookUp<D> look_up(table);
  for (std::size_t first = 0; first < points.size(); first += 64) {
    const std::size_t size = std::min<std::size_t>(points.size() - first, 64);
    const auto* data = reinterpret_cast<const double*>(points.data() + first);
    *outside++ = ~look_up.inside(frame, data, size) & ~std::uint64_t{0} >> (64 - size);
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
        prefetch<Need::read_later>(data + D * (i + cull_block_size) + 8 * line);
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

void look_up_planar(const Frame<2>& frame, const GaugeTable& table, std::span<const Point2> points,
                    std::uint64_t* outside) {
  look_up<2>(frame, table, points, outside);
}

void look_up_spatial(const Frame<3>& frame, const GaugeTable& table, std::span<const Point3> points,
                     std::uint64_t* outside) {
  look_up<3>(frame, table, points, outside);
}

}  // namespace taut::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace taut::detail {

HWY_EXPORT(mark_planar);
HWY_EXPORT(mark_spatial);
HWY_EXPORT(look_up_planar);
HWY_EXPORT(look_up_spatial);

void mark_outside(const Core<2>& core, const Point2* points, std::span<std::uint64_t> outside) {
  HWY_DYNAMIC_DISPATCH(mark_planar)(core, points, outside);
}

void mark_outside(const Core<3>& core, const Point3* points, std::span<std::uint64_t> outside) {
  HWY_DYNAMIC_DISPATCH(mark_spatial)(core, points, outside);
}

void mark_outside(const Frame<2>& frame, const GaugeTable& table, std::span<const Point2> points,
                  std::uint64_t* outside) {
  HWY_DYNAMIC_DISPATCH(look_up_planar)(frame, table, points, outside);
}

void mark_outside(const Frame<3>& frame, const GaugeTable& table, std::span<const Point3> points,
                  std::uint64_t* outside) {
  HWY_DYNAMIC_DISPATCH(look_up_spatial)(frame, table, points, outside);
}

}  // namespace taut::detail
#endif
