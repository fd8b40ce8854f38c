// Preparata and Hong, "Convex hulls of finite sets of points in two and three dimensions",
// section 4.
//
// Sort by x, hull the two halves, and wrap a band of triangles round both. The band starts at the
// lower tangent of their shadows on the xy-plane. A merge is linear, and the whole O(n log n).
//
// Symbolic perturbation rules out equal x and coplanarity.
#include <utility>

#include "base/threads/checkpoint.hpp"
#include "exact/perturbed.hpp"
#include "spatial/algorithms.hpp"
#include "spatial/band.hpp"

namespace taut::detail {
namespace {

class Merger {
 public:
  /// Each vertex's left and right neighbours on the lower hull of its polytope's shadow.
  using Shadows = Buffer<std::array<std::uint32_t, 2>>;

  Merger(Polytopes& all, Shadows& shadow)
      : all_(all), rings_(all.rings), shadow_(shadow), band_(all) {}

  /// The hull of two or more sites.
  SpareEdges build(Range range, const Workers& workers) {
    if (range.size() <= 3) return start(range);
    const std::size_t middle = range.begin + range.size() / 2;
    const Both<Range> halves{{{range.begin, middle}, {middle, range.end}}};
    Both<SpareEdges> spare;
    if (workers.parts(range.size()) > 1) {
      workers.run(
          2, [&](std::size_t k) { spare[k] = Merger(all_, shadow_).build(halves[k], workers); });
    } else {
      spare = {build(halves[0], workers), build(halves[1], workers)};
    }
    if (range.size() > 512) checkpoint();
    const auto meeting = static_cast<std::uint32_t>(middle);
    event("polytopes", range.begin, range.end, rings_.shown(all_.sites, range));
    const SpareEdges left =
        band_.join(join_shadows(meeting), meeting, rings_.join(spare[0], spare[1]));
    event("polytope", range.begin, range.end, rings_.shown(all_.sites, range));
    return left;
  }

 private:
  SpareEdges start(Range range) {
    SpareEdges spare = rings_.share_of(range);
    const auto a = static_cast<std::uint32_t>(range.begin);
    const auto z = static_cast<std::uint32_t>(range.end - 1);
    const Dart az = rings_.connect(a, z, spare);
    shadow_[a] = {none, z};
    shadow_[z] = {a, none};
    const auto make_ring = [&](Dart one, Dart other) {
      rings_.link(one, other);
      rings_.link(other, one);
    };
    if (range.size() == 2) {
      make_ring(az, az);
      make_ring(reverse(az), reverse(az));
      return spare;
    }
    const Dart am = rings_.connect(a, a + 1, spare);
    const Dart mz = rings_.connect(a + 1, z, spare);
    make_ring(az, am);
    make_ring(reverse(am), mz);
    make_ring(reverse(mz), reverse(az));
    if (shadow_turns_left(all_.sites, a, a + 1, z)) {
      shadow_[a + 1] = {a, z};
      shadow_[a][1] = shadow_[z][0] = a + 1;
    }
    return spare;
  }

  /// The planar merge. Its tangent is an edge of the merged hull in space too.
  Both<std::uint32_t> join_shadows(std::uint32_t middle) {
    std::uint32_t left = middle - 1;
    std::uint32_t right = middle;
    while (true) {
      const std::uint32_t before = shadow_[left][0];
      const std::uint32_t after = shadow_[right][1];
      if (before != none && !shadow_turns_left(all_.sites, before, left, right)) {
        left = before;
      } else if (after != none && !shadow_turns_left(all_.sites, left, right, after)) {
        right = after;
      } else {
        break;
      }
    }
    shadow_[left][1] = right;
    shadow_[right][0] = left;
    return {left, right};
  }

  Polytopes& all_;
  EdgeRings& rings_;
  Shadows& shadow_;
  Band band_;
};

bool has_area(const Mesh& mesh, std::uint32_t t) {
  const auto& [a, b, c] = mesh.triangles[t].corners;
  return !collinear(mesh.point(a), mesh.point(b), mesh.point(c));
}

/// Whether the triangles with area round the origin of `start` lie in three planes or more.
bool is_extreme(const Mesh& mesh, HalfEdge start) {
  std::array<const Triangle*, 2> planes{};
  std::size_t count = 0;
  HalfEdge edge = start;
  do {
    const Point3& p = mesh.point(mesh.origin(next_edge(edge)));
    const Point3& q = mesh.point(mesh.origin(previous_edge(edge)));
    const auto holds = [&](const Triangle* plane) {
      return mesh.level_of(p, *plane) == Level::on && mesh.level_of(q, *plane) == Level::on;
    };
    if (has_area(mesh, triangle_of(edge)) &&
        std::none_of(planes.data(), planes.data() + count, holds)) {
      if (count == 2) return true;
      planes[count++] = &mesh.triangles[triangle_of(edge)];
    }
    edge = mesh.twin(previous_edge(edge));
  } while (edge != start);
  return false;
}

Sites<3> extreme_sites(const Mesh& mesh) {
  std::vector<HalfEdge> leaving(mesh.sites.size(), none);
  for (std::uint32_t t = 0; t < mesh.slots_used; ++t) {
    for (std::uint32_t k = 0; k < 3; ++k) leaving[mesh.triangles[t].corners[k]] = half_edge(t, k);
  }
  std::vector<Site3> sites;
  for (std::size_t i = 0; i < leaving.size(); ++i) {
    checkpoint(i);
    if (leaving[i] != none && is_extreme(mesh, leaving[i])) sites.push_back(mesh.sites[i]);
  }
  return Source<3>(sites).sites();
}

}  // namespace

Mesh perturbed_hull(Sites<3> sites, const Workers& workers) {
  require_mesh_capacity(sites.size());
  Polytopes all(sites);
  Merger::Shadows shadow(sites.size());
  Merger(all, shadow).build({0, sites.size()}, workers);
  return all.rings.to_mesh(std::move(sites));
}

Mesh preparata_hong(const Source<3>& source, const Simplex& /*simplex*/, const Workers& workers) {
  Mesh mesh = perturbed_hull(source.distinct_sites(), workers);
  for (std::uint32_t t = 0; t < mesh.slots_used; ++t) {
    checkpoint(t);
    // The perturbation made a triangle of collinear points. No three extreme points are collinear,
    // so a second run on those alone leaves none.
    if (!has_area(mesh, t)) return perturbed_hull(extreme_sites(mesh), workers);
  }
  return mesh;
}

}  // namespace taut::detail
