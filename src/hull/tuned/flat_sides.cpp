// A point that is no vertex among some points in one plane is no vertex of the whole hull. So any
// planes will do, and only the test of whether a point is in one must be exact.
#include "hull/tuned/flat_sides.hpp"

#include <bit>
#include <numeric>

#include "base/sample.hpp"
#include "base/sort.hpp"
#include "cull/linear.hpp"
#include "hull/tuned/lattice.hpp"
#include "hull/tuned/path.hpp"

namespace taut::detail {
namespace {

constexpr std::size_t most_planes = 8;

/// `planes_of(point)` has a bit for each plane that holds the point, and plane k is one to one with
/// its shadow along `axes[k]`.
template <class PlanesOf>
void keep_hulls_in_planes(Sites<3>& sites, std::span<const int> axes, const PlanesOf& planes_of) {
  constexpr std::size_t worth_a_hull = 16;
  // A point goes to its first plane, and the last group is of those in none.
  Buffer<std::uint8_t> homes(sites.size());
  for (std::size_t i = 0; i < sites.size(); ++i)
    homes[i] =
        static_cast<std::uint8_t>(std::countr_zero(planes_of(sites[i].point) | 1U << most_planes));
  if (sites.size() - std::ranges::count(homes, most_planes) < worth_a_hull) return;
  Buffer<std::uint32_t> members(sites.size());
  const std::vector starts = counting_sort<std::uint32_t>(
      sites.size(), most_planes + 1, [&](std::size_t i) { return homes[i]; },
      [&](std::size_t from, std::size_t to) { members[to] = static_cast<std::uint32_t>(from); });

  std::vector<std::uint8_t> is_kept(sites.size(), 1);
  Buffer<Point2> shadows;
  for (std::size_t k = 0; k < axes.size(); ++k) {
    const std::span own(members.data() + starts[k], members.data() + starts[k + 1]);
    if (own.size() < worth_a_hull) continue;
    shadows.resize(own.size());
    for (std::size_t i = 0; i < own.size(); ++i) {
      shadows[i] = project(sites[own[i]].point, axes[k]);
      is_kept[own[i]] = 0;
    }
    const Ring ring = tuned_hull(Source<2>(shadows), Workers());
    for (const std::int64_t i : ring.indices) is_kept[own[i]] = 1;
  }
  std::size_t count = 0;
  for (std::size_t i = 0; i < sites.size(); ++i) {
    if (is_kept[i] != 0) sites[count++] = sites[i];
  }
  sites.resize(count);
}

void thin_box_sides(Sites<3>& sites) {
  Vector<3> low = coordinates(sites[0].point);
  Vector<3> high = low;
  for (const Site3& site : sites) {
    for (std::size_t axis = 0; axis < 3; ++axis) {
      low[axis] = std::min(low[axis], coordinates(site.point)[axis]);
      high[axis] = std::max(high[axis], coordinates(site.point)[axis]);
    }
  }
  keep_hulls_in_planes(sites, std::array{0, 0, 1, 1, 2, 2}, [=](const Point3& point) {
    const Vector<3> at = coordinates(point);
    unsigned touched = 0;
    for (std::size_t axis = 0; axis < 3; ++axis) {
      touched |= (at[axis] <= low[axis] ? 1U : 0U) << 2 * axis;
      touched |= (at[axis] >= high[axis] ? 2U : 0U) << 2 * axis;
    }
    return touched;
  });
}

/// Its normal is whole and so short that the height of a lattice point is exact.
struct LatticePlane {
  Vector<3> normal;
  double offset;
};

std::optional<LatticePlane> plane_through(const std::array<Point3, 3>& corners,
                                          const Lattice& lattice) {
  const Vector<3> a = coordinates(corners[0]);
  const auto side = [&](std::size_t k) {
    return scaled(add(coordinates(corners[k]), -1, a), 1 / lattice.unit());
  };
  Vector<3> normal = cross(side(1), side(2));
  std::int64_t divisor = 0;
  for (const double part : normal) divisor = std::gcd(divisor, static_cast<std::int64_t>(part));
  double length = 0;
  for (double& part : normal) length += std::abs(part /= static_cast<double>(divisor));
  if (length > 0x1p28) return std::nullopt;
  return LatticePlane{normal, dot(normal, a)};
}

/// Those of the faces with the most corners, which four random points seldom make.
std::vector<LatticePlane> likely_planes(const Polyhedron& hull, const Lattice& lattice) {
  std::vector<std::span<const std::uint32_t>> faces;
  for (std::size_t f = 0, start = 0; f < hull.ends.size(); start = hull.ends[f++]) {
    if (hull.ends[f] - start > 3) faces.emplace_back(&hull.corners[start], hull.ends[f] - start);
  }
  std::ranges::stable_sort(faces, std::greater(), [](const auto& face) { return face.size(); });
  std::vector<LatticePlane> planes;
  for (const auto& face : faces) {
    const auto plane = plane_through(
        {hull.vertices[face[0]], hull.vertices[face[1]], hull.vertices[face[2]]}, lattice);
    if (plane) planes.push_back(*plane);
    if (planes.size() == most_planes) break;
  }
  return planes;
}

void thin_slanted_sides(Sites<3>& sites) {
  constexpr std::size_t sample_size = 96;
  Sites<3> sample;
  draw_sample(Source<3>(sites), sample_size, sample);
  std::vector<Point3> drawn;
  for (const Site3& site : sample) drawn.push_back(site.point);
  const std::optional<Lattice> lattice = Lattice::around<Point3>(drawn);
  if (!lattice || !std::ranges::all_of(drawn, [&](const Point3& p) { return lattice->holds(p); }))
    return;
  const std::vector<LatticePlane> planes =
      likely_planes(many_points_hull(Source<3>(drawn), Workers()), *lattice);
  if (planes.empty()) return;
  std::vector<int> axes;
  axes.reserve(planes.size());
  for (const LatticePlane& plane : planes)
    axes.push_back(plane.normal[0] != 0 ? 0 : plane.normal[1] != 0 ? 1 : 2);
  keep_hulls_in_planes(sites, axes, [&](const Point3& point) {
    unsigned touched = 0;
    for (std::size_t k = 0; k < planes.size(); ++k)
      touched |= (dot(planes[k].normal, coordinates(point)) == planes[k].offset ? 1U : 0U) << k;
    return lattice->holds(point) ? touched : 0;
  });
}

}  // namespace

void thin_flat_sides(Sites<3>& sites) {
  constexpr std::size_t worth_a_sample = 2048;
  thin_box_sides(sites);
  if (sites.size() >= worth_a_sample) thin_slanted_sides(sites);
}

}  // namespace taut::detail
