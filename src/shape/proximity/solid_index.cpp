#include "shape/proximity/solid_index.hpp"

#include <bit>

#include "base/source.hpp"
#include "base/threads/checkpoint.hpp"
#include "spatial/direction_curve.hpp"

namespace taut::detail {

Mesh mesh_of(const Hull3& hull) {
  Mesh mesh(Source<3>(hull.vertices()).sites());
  mesh.start(hull.triangles());
  return mesh;
}

SolidIndex::SolidIndex(const Hull3& hull)
    : mesh_(mesh_of(hull)), frame_(fit_round_frame(mesh_.outline())) {
  if (!frame_) return;
  centre_ = std::bit_cast<Point3>(frame_->centre);
  const std::span triangles(mesh_.triangles.data(), mesh_.slots_used);
  if (std::any_of(triangles.begin(), triangles.end(),
                  [&](auto& t) { return mesh_.level_of(centre_, t) != Level::below; })) {
    frame_.reset();
    return;
  }
  // Each triangle claims the stretches at a few points of its own; the gaps take after a neighbour.
  const int bits = std::clamp(static_cast<int>(std::bit_width(triangles.size())) + 2, 10, 24);
  shift_ = 32 - bits;
  starts_.assign(std::size_t{1} << bits, none);
  const std::size_t samples = 2 * starts_.size() / triangles.size();
  for (std::uint32_t t = 0; t < triangles.size(); ++t) {
    checkpoint(t);
    Matrix<3> corners;
    for (std::size_t k = 0; k < 3; ++k)
      corners[k] = (*frame_)(mesh_.point(triangles[t].corners[k]));
    for (std::size_t i = 0; i < samples; ++i) {
      // Roberts's low-discrepancy sequence, folded into the triangle.
      double u = std::fmod(0.4 + 0.7548776662 * static_cast<double>(i), 1);
      double v = std::fmod(0.3 + 0.5698402910 * static_cast<double>(i), 1);
      if (u + v > 1) std::tie(u, v) = std::pair(1 - u, 1 - v);
      starts_[curve_position(
                  add(add(scaled(corners[0], 1 - u - v), u, corners[1]), v, corners[2])) >>
              shift_] = t;
    }
  }
  std::uint32_t last = 0;
  for (std::uint32_t& start : starts_) last = start = start == none ? last : start;
}

bool SolidIndex::step(std::uint32_t& triangle, const Point3& point, std::size_t first_side) const {
  const Triangle& own = mesh_.triangles[triangle];
  for (std::size_t i = first_side; i < first_side + 3; ++i) {
    if (level(mesh_.point(own.corners[i % 3]), mesh_.point(own.corners[(i + 1) % 3]), centre_,
              point) == Level::below) {
      triangle = triangle_of(own.twins[i % 3]);
      return true;
    }
  }
  return false;
}

std::optional<Location> SolidIndex::try_locate(const Point3& point) const {
  std::uint32_t triangle = frame_ ? starts_[curve_position((*frame_)(point)) >> shift_] : 0;
  for (std::size_t steps = 0; frame_ && steps < 24; ++steps) {
    const Level where = mesh_.level_of(point, mesh_.triangles[triangle]);
    if (where == Level::above) return Location::outside;
    if (!step(triangle, point, steps)) return location_at(where);
  }
  if (mesh_.sites.size() > Hierarchy::few) return std::nullopt;
  Level highest = Level::below;
  for (std::uint32_t t = 0; t < mesh_.slots_used; ++t)
    highest = std::max(highest, mesh_.level_of(point, mesh_.triangles[t]));
  return location_at(highest);
}

}  // namespace taut::detail
