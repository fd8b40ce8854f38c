#include "spatial/sketch.hpp"

#include <cfloat>

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "spatial/sketch.cpp"
#include <hwy/foreach_target.h>

#include "base/lanes.hpp"

HWY_BEFORE_NAMESPACE();
namespace taut::detail::HWY_NAMESPACE {
namespace {

using IdTag = hn::RebindToUnsigned<FloatTag>;

/// Calls `visit(first, x, y, z)` for each vector of points. The last is filled up with copies.
template <class Visit>
HWY_INLINE void for_each_vector(const Source<3>& source, const Visit& visit) {
  constexpr std::size_t block_size = 256;
  const Tag d;
  std::array<Point3, block_size> staging;
  for (std::size_t first = 0; first < source.size(); first += block_size) {
    const std::size_t size = std::min(block_size, source.size() - first);
    const Point3* points = source.block(first, {staging.data(), size}).data();
    if (size % 8 != 0) {
      if (points != staging.data()) std::copy_n(points, size, staging.begin());
      points = staging.data();
      std::fill_n(&staging[size], 8 - size % 8, points[0]);
    }
    for (std::size_t i = 0; i < size; i += hn::Lanes(d)) {
      Lanes x;
      Lanes y;
      Lanes z;
      hn::LoadInterleaved3(d, &points[i].x, x, y, z);
      visit(first + i, x, y, z);
    }
  }
}

/// Calls `visit(first, x, y, z, tags)` for each vector of points.
template <class Visit>
HWY_INLINE void for_each_vector(std::span<const RoughPoint> points, const Visit& visit) {
  const FloatTag d;
  for (std::size_t i = 0; i < points.size(); i += hn::Lanes(d)) {
    Floats x;
    Floats y;
    Floats z;
    Floats tags;
    hn::LoadInterleaved4(d, &points[i].x, x, y, z, tags);
    visit(i, x, y, z, tags);
  }
}

HWY_INLINE Floats heights_over(const RoughPlane& plane, Floats x, Floats y, Floats z) {
  const FloatTag d;
  return hn::MulAdd(hn::Set(d, plane[0]), x,
                    hn::MulAdd(hn::Set(d, plane[1]), y,
                               hn::MulAdd(hn::Set(d, plane[2]), z, hn::Set(d, plane[3]))));
}

}  // namespace

void find_box(const Source<3>& source, Vector<3>& low, Vector<3>& high) {
  const Tag d;
  Lanes low_x = hn::Set(d, DBL_MAX);
  Lanes low_y = low_x;
  Lanes low_z = low_x;
  Lanes high_x = hn::Neg(low_x);
  Lanes high_y = high_x;
  Lanes high_z = high_x;
  for_each_vector(source, [&](std::size_t /*first*/, Lanes x, Lanes y, Lanes z) HWY_ATTR {
    low_x = hn::Min(low_x, x);
    low_y = hn::Min(low_y, y);
    low_z = hn::Min(low_z, z);
    high_x = hn::Max(high_x, x);
    high_y = hn::Max(high_y, y);
    high_z = hn::Max(high_z, z);
  });
  const auto least = [d](Lanes v) HWY_ATTR { return hn::GetLane(hn::MinOfLanes(d, v)); };
  const auto most = [d](Lanes v) HWY_ATTR { return hn::GetLane(hn::MaxOfLanes(d, v)); };
  low = {least(low_x), least(low_y), least(low_z)};
  high = {most(high_x), most(high_y), most(high_z)};
}

void fill_points(const Source<3>& source, const Vector<3> centre, const Vector<3> scale,
                 RoughPoint* points) {
  const Tag d;
  const hn::Rebind<float, Tag> narrow;
  const hn::Rebind<std::uint32_t, Tag> words;
  auto tags = hn::Iota(words, 0);
  for_each_vector(source, [&](std::size_t first, Lanes x, Lanes y, Lanes z) HWY_ATTR {
    const auto placed = [&](Lanes values, std::size_t k) HWY_ATTR {
      return hn::DemoteTo(narrow,
                          hn::Mul(hn::Sub(values, hn::Set(d, centre[k])), hn::Set(d, scale[k])));
    };
    hn::StoreInterleaved4(placed(x, 0), placed(y, 1), placed(z, 2), hn::BitCast(narrow, tags),
                          narrow, &points[first].x);
    tags = hn::Add(tags, hn::Set(words, static_cast<std::uint32_t>(hn::Lanes(d))));
  });
}

/// The tag of the point whose heights over two planes have the greatest sizes, added up.
std::uint32_t farthest_from(std::span<const RoughPoint> points, const RoughPlane first,
                            const RoughPlane second) {
  const FloatTag d;
  Floats most = hn::Zero(d);
  Floats best = most;
  for_each_vector(
      points, [&](std::size_t /*first*/, Floats x, Floats y, Floats z, Floats tags) HWY_ATTR {
        const Floats distance =
            hn::Add(hn::Abs(heights_over(first, x, y, z)), hn::Abs(heights_over(second, x, y, z)));
        best = hn::IfThenElse(hn::Gt(distance, most), tags, best);
        most = hn::Max(most, distance);
      });
  best = hn::IfThenElseZero(hn::Eq(most, hn::MaxOfLanes(d, most)), best);
  return hn::GetLane(hn::MaxOfLanes(IdTag(), hn::BitCast(IdTag(), best)));
}

std::uint64_t sight_points(std::span<const RoughPoint> points, std::span<const RoughPlane> planes,
                           Sightings& found) {
  const FloatTag d;
  const IdTag words;
  const Floats floor = hn::Set(d, -Sketch::margin);
  std::uint64_t seen = 0;
  for_each_vector(points, [&](std::size_t i, Floats x, Floats y, Floats z,
                              Floats /*tags*/) HWY_ATTR {
    Floats highest = heights_over(planes[0], x, y, z);
    Floats second = floor;
    auto best = hn::Zero(words);
    auto number = best;
    for (const RoughPlane& plane : planes.subspan(1)) {
      const Floats height = heights_over(plane, x, y, z);
      number = hn::Add(number, hn::Set(words, 1));
      best = hn::IfThenElse(hn::RebindMask(words, hn::Gt(height, highest)), number, best);
      second = hn::Max(second, hn::Min(highest, height));
      highest = hn::Max(highest, height);
    }
    const auto is_second_near = hn::RebindMask(words, hn::Gt(second, floor));
    hn::StoreU(hn::Or(best, hn::IfThenElseZero(is_second_near, hn::Set(words, Sightings::several))),
               words, &found.planes[i]);
    hn::StoreU(highest, d, &found.heights[i]);
    seen |= as_bits(d, hn::Gt(highest, floor)) << i;
  });
  return seen & ~std::uint64_t{0} >> (64 - points.size());
}

}  // namespace taut::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace taut::detail {

HWY_EXPORT(find_box);
HWY_EXPORT(fill_points);
HWY_EXPORT(farthest_from);
HWY_EXPORT(sight_points);

Sketch::Sketch(const Source<3>& source)
    : size_(source.size()), points_(size_ + RoughPoint::padding) {
  Vector<3> low;
  Vector<3> high;
  HWY_DYNAMIC_DISPATCH(find_box)(source, low, high);
  // Only now is the processor known for certain.
  sight_ = HWY_DYNAMIC_DISPATCH(sight_points);
  for (std::size_t k = 0; k < 3; ++k) {
    centre_[k] = low[k] / 2 + high[k] / 2;
    const double reach = std::max(high[k] - centre_[k], centre_[k] - low[k]);
    // Past this range the scaling would lose bits. Without it, every height is left to the exact
    // test.
    scale_[k] = reach > 0x1p-1020 && reach < 0x1p1020 ? 1 / reach : 0;
  }
  HWY_DYNAMIC_DISPATCH(fill_points)(source, centre_, scale_, points_.data());
  std::fill_n(&points_[size_], RoughPoint::padding, points_[0]);
}

std::array<std::uint32_t, 4> Sketch::spread_corners() const {
  const auto farthest = [&](const RoughPlane& first, const RoughPlane& second) {
    return HWY_DYNAMIC_DISPATCH(farthest_from)({points_.data(), size_}, first, second);
  };
  const auto at = [&](std::uint32_t id) {
    return Vector<3>{points_[id].x, points_[id].y, points_[id].z};
  };
  // Directions that few shapes have a flat side across.
  const std::uint32_t a = farthest({0.43F, 0.31F, 0.26F, 1}, {});
  const std::uint32_t b = farthest({0.43F, 0.31F, 0.26F, -1}, {});
  const Vector<3> along = add(at(b), -1, at(a));
  const Vector<3> across = cross(along, {0.21, -0.67, 0.47});
  const std::uint32_t c = farthest(plane(at(a), across), plane(at(a), cross(along, across)));
  return {a, b, c, farthest(plane(at(a), cross(along, add(at(c), -1, at(a)))), {})};
}

}  // namespace taut::detail
#endif
