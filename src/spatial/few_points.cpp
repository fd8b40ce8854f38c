// Incremental insertion in which a set of points is one machine word.
//
// A new triangle is tested against all later points at once, in vector lanes, and keeps the set of
// those that see it. No triangle knows its neighbours: the horizon is the sides of the visible
// triangles whose reverses are not among them. While no point is level with a triangle, every
// triangle is a face and every corner is extreme, so the canonical form is only a matter of order.
//
// Instruction sets may disagree about when to decline.
#include "spatial/few_points.hpp"

#include <bit>
#include <utility>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "spatial/few_points.cpp"
#include <hwy/foreach_target.h>

#include "base/lanes.hpp"

HWY_BEFORE_NAMESPACE();
namespace taut::detail::HWY_NAMESPACE {
namespace {

using Bits = std::uint64_t;

constexpr std::size_t most_points = few_spatial_points_limit;
constexpr std::size_t most_triangles = 2 * most_points;

Bits only(std::size_t member) { return Bits{1} << member; }
Bits first(std::size_t count) { return count < 64 ? only(count) - 1 : ~Bits{0}; }

/// The points relative to the first.
class Heights {
 public:
  explicit Heights(const Source<3>& source) : size_(source.size()) {
    const Vector<3> origin = coordinates(source[0]);
    Vector<3> reach{};
    for (std::size_t i = 0; i < size_; ++i) {
      const Vector<3> point = add(coordinates(source[i]), -1, origin);
      for (std::size_t axis = 0; axis < 3; ++axis) {
        columns_[axis][i] = point[axis];
        reach[axis] = std::max(reach[axis], std::abs(point[axis]));
      }
    }
    for (auto& column : columns_) hn::StoreU(hn::Zero(Tag()), Tag(), &column[size_]);
    // The terms of a height add up to at most 48 times the product of the reaches, and their errors
    // to under 13u of that. This allows 2048u; in this range nothing overflows, and what underflows
    // is far smaller.
    const auto [least, most] = std::minmax({reach[0], reach[1], reach[2]});
    if (least > 0x1p-200 && most < 0x1p200) margin_ = 0x1p-42 * reach[0] * reach[1] * reach[2];
  }

  [[nodiscard]] bool is_usable() const { return margin_ > 0; }

  /// The points from `start` on that are above the triangle. Adds to `unsure` any that may be
  /// level. Either set may also get others, outside that range.
  HWY_INLINE Bits above(const Corners& corners, std::size_t start, Bits& unsure) const {
    const Tag d;
    const Vector<3> a = at(corners[0]);
    const Vector<3> normal = cross(add(at(corners[1]), -1, a), add(at(corners[2]), -1, a));
    const auto base = hn::Set(d, -dot(normal, a));
    Bits seen = 0;
    for (std::size_t i = start - start % hn::Lanes(d); i < size_; i += hn::Lanes(d)) {
      auto height = base;
      for (std::size_t axis = 0; axis < 3; ++axis) {
        height = hn::MulAdd(hn::Set(d, normal[axis]), hn::Load(d, &columns_[axis][i]), height);
      }
      seen |= as_bits(d, hn::Gt(height, hn::Zero(d))) << i;
      unsure |= as_bits(d, hn::Le(hn::Abs(height), hn::Set(d, margin_))) << i;
    }
    return seen;
  }

 private:
  [[nodiscard]] Vector<3> at(std::size_t i) const {
    return {columns_[0][i], columns_[1][i], columns_[2][i]};
  }

  alignas(64) std::array<std::array<double, most_points + 8>, 3> columns_;
  std::size_t size_;
  double margin_ = 0;
};

class Surface {
 public:
  explicit Surface(const Heights& heights) : heights_(heights) {}

  /// Says whether every test was sure.
  bool grow(std::size_t points) {
    // A triangle with two sides, of which the fourth point sees one.
    add({0, 1, 2}, 3);
    add({0, 2, 1}, 3);
    for (std::uint32_t apex = 3; apex < points; ++apex) {
      if ((std::exchange(unsure_, 0) & first(points) & ~first(apex)) != 0) return false;
      insert(apex);
    }
    return true;
  }

  [[nodiscard]] std::span<const Corners> triangles() const { return {corners_.data(), count_}; }

 private:
  using Arrow = std::array<std::uint32_t, 2>;

  HWY_INLINE void add(const Corners& corners, std::size_t next_point) {
    corners_[count_] = corners;
    seen_by_[count_++] = heights_.above(corners, next_point, unsure_);
  }

  /// Of the 64 triangles from `start` on.
  [[nodiscard]] Bits visible_from(std::size_t apex, std::size_t start) const {
    const hn::RebindToUnsigned<Tag> d;
    Bits visible = 0;
    for (std::size_t i = 0; i < std::min<std::size_t>(count_ - start, 64); i += hn::Lanes(d)) {
      visible |= as_bits(d, hn::TestBit(hn::Load(d, &seen_by_[start + i]), hn::Set(d, only(apex))))
                 << i;
    }
    return visible & first(count_ - start);
  }

  void insert(std::uint32_t apex) {
    std::array<Arrow, 3 * most_triangles> sides;
    std::size_t count = 0;
    // From the last down, so that the triangle which fills a gap is not a visible one.
    for (std::size_t word = (count_ + 63) / 64; word-- > 0;) {
      for (Bits visible = visible_from(apex, 64 * word); visible != 0;) {
        const std::size_t bit = std::bit_width(visible) - 1;
        visible ^= only(bit);
        const Corners corners = std::exchange(corners_[64 * word + bit], corners_[--count_]);
        seen_by_[64 * word + bit] = seen_by_[count_];
        for (std::size_t k = 0; k < 3; ++k) {
          sides[count++] = {corners[k], corners[(k + 1) % 3]};
          removed_[corners[k]] |= only(corners[(k + 1) % 3]);
        }
      }
    }
    std::size_t horizon = 0;
    for (const Arrow side : std::span(sides.data(), count)) {
      sides[horizon] = side;
      horizon += 1 - (removed_[side[1]] >> side[0] & 1);
    }
    for (const Arrow side : std::span(sides.data(), horizon)) {
      removed_[side[0]] = 0;  // a vertex that is not on the horizon is gone for good
      add({side[0], side[1], apex}, apex + 1);
    }
  }

  const Heights& heights_;
  alignas(64) std::array<Bits, most_triangles> seen_by_{};
  std::array<Corners, most_triangles> corners_;
  std::size_t count_ = 0;
  /// For each vertex, where the sides of the visible triangles lead from it.
  std::array<Bits, most_points> removed_{};
  Bits unsure_ = 0;
};

/// A face's place is the number of faces with a lower first corner, or else a lower second one.
Polyhedron in_canonical_order(const Source<3>& source, std::span<const Corners> triangles) {
  std::array<Corners, most_triangles> turned;
  std::array<Bits, most_points> seconds{};
  Bits vertices = 0;
  for (std::size_t t = 0; t < triangles.size(); ++t) {
    const auto [a, b, c] = turned[t] = from_lowest(triangles[t]);
    seconds[a] |= only(b);
    vertices |= only(a) | only(b) | only(c);
  }
  const std::size_t size = std::popcount(vertices);
  Polyhedron hull{std::vector<Point3>(size), std::vector<std::int64_t>(size),
                  std::vector<std::uint32_t>(3 * triangles.size()),
                  std::vector<std::uint32_t>(triangles.size())};
  std::array<std::uint32_t, most_points> ranks;
  std::array<std::uint32_t, most_points> faces_before;
  for (std::uint32_t rank = 0, faces = 0; rank < size; ++rank, vertices &= vertices - 1) {
    const std::size_t i = std::countr_zero(vertices);
    const Site3 site = source.site(i);
    hull.vertices[rank] = site.point;
    hull.indices[rank] = site.index;
    ranks[i] = rank;
    faces_before[i] = std::exchange(faces, faces + std::popcount(seconds[i]));
  }
  for (const Corners& face : std::span(turned.data(), triangles.size())) {
    const std::uint32_t place =
        faces_before[face[0]] + std::popcount(seconds[face[0]] & first(face[1]));
    for (std::size_t k = 0; k < 3; ++k) hull.corners[3 * place + k] = ranks[face[k]];
    hull.ends[place] = 3 * place + 3;
  }
  return hull;
}

}  // namespace

void hull_few_points(const Source<3>& source, std::optional<Polyhedron>& hull) {
  const Heights heights(source);
  Surface surface(heights);
  if (heights.is_usable() && surface.grow(source.size())) {
    hull = in_canonical_order(source, surface.triangles());
  }
}

}  // namespace taut::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace taut::detail {

HWY_EXPORT(hull_few_points);

std::optional<Polyhedron> few_points_hull(const Source<3>& source) {
  std::optional<Polyhedron> hull;
  HWY_DYNAMIC_DISPATCH(hull_few_points)(source, hull);
  if (hull && !std::is_sorted(hull->indices.begin(), hull->indices.end())) hull.reset();
  return hull;
}

}  // namespace taut::detail
#endif
