// Preparata and Hong, "Convex hulls of finite sets of points in two and three dimensions",
// section 4.
//
// Sort by x, hull the two halves, and wrap a band of triangles round both. The band starts at the
// lower tangent of their shadows on the xy-plane. Each triangle stands on the last bridge between
// the halves, and its third corner is a neighbour of one of the bridge's ends.
//
// The best neighbour of an end only moves one way round it while the other end advances, so its
// scan resumes where it stopped, and passes only edges that the band hides. A merge is thus linear,
// and the whole O(n log n). The band may pass a vertex or an edge twice, or touch a half in a
// single vertex; so nothing is changed until it has closed, and each visit is then stitched in by
// itself.
//
// Symbolic perturbation rules out equal x and coplanarity.
#include <utility>

#include "base/threads/checkpoint.hpp"
#include "exact/perturbed.hpp"
#include "spatial/algorithms.hpp"
#include "spatial/edge_rings.hpp"

namespace taut::detail {
namespace {

/// What all the merges share. Each touches only the entries of its own range of sites.
struct Polytopes {
  explicit Polytopes(const Sites<3>& all)
      : sites(all.data()), rings(all.size()), shadow(all.size()), band_of(all.size(), 0) {}

  const Site3* sites;
  EdgeRings rings;
  /// Each vertex's left and right neighbours on the lower hull of its polytope's shadow.
  Buffer<std::array<std::uint32_t, 2>> shadow;
  /// The last merge whose band touched each vertex, by the position where its halves meet.
  std::vector<std::uint32_t> band_of;
};

/// Index 0 is the left half, whose rings are scanned counter-clockwise; 1 is the right half.
template <class T>
using Both = std::array<T, 2>;

class Merger {
 public:
  explicit Merger(Polytopes& all) : all_(all), rings_(all.rings) {}

  /// The hull of two or more sites.
  SpareEdges build(Range range, const Workers& workers) {
    if (range.size() <= 3) return start(range);
    const std::size_t middle = range.begin + range.size() / 2;
    const Both<Range> halves{{{range.begin, middle}, {middle, range.end}}};
    Both<SpareEdges> spare;
    if (workers.parts(range.size()) > 1) {
      workers.run(2, [&](std::size_t k) { spare[k] = Merger(all_).build(halves[k], workers); });
    } else {
      spare = {build(halves[0], workers), build(halves[1], workers)};
    }
    if (range.size() > 512) checkpoint();
    spare_ = rings_.join(spare[0], spare[1]);
    middle_ = static_cast<std::uint32_t>(middle);
    const Both<std::uint32_t> bridge = join_shadows();
    wrap(bridge);
    for (std::size_t half = 0; half < 2; ++half) remove_hidden(half, bridge[half]);
    stitch(bridge);
    return spare_;
  }

 private:
  /// One triangle of the band: it has this edge of one half, and moves the bridge along it.
  struct Step {
    std::size_t half;
    Dart dart;
  };

  SpareEdges start(Range range) {
    SpareEdges spare = rings_.share_of(range);
    const auto a = static_cast<std::uint32_t>(range.begin);
    const auto z = static_cast<std::uint32_t>(range.end - 1);
    const Dart az = rings_.connect(a, z, spare);
    all_.shadow[a] = {none, z};
    all_.shadow[z] = {a, none};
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
      all_.shadow[a + 1] = {a, z};
      all_.shadow[a][1] = all_.shadow[z][0] = a + 1;
    }
    return spare;
  }

  /// The planar merge. Its tangent is an edge of the merged hull in space too.
  Both<std::uint32_t> join_shadows() {
    std::uint32_t left = middle_ - 1;
    std::uint32_t right = middle_;
    while (true) {
      const std::uint32_t before = all_.shadow[left][0];
      const std::uint32_t after = all_.shadow[right][1];
      if (before != none && !shadow_turns_left(all_.sites, before, left, right)) {
        left = before;
      } else if (after != none && !shadow_turns_left(all_.sites, left, right, after)) {
        right = after;
      } else {
        break;
      }
    }
    all_.shadow[left][1] = right;
    all_.shadow[right][0] = left;
    return {left, right};
  }

  void wrap(const Both<std::uint32_t>& first) {
    Both<std::uint32_t> bridge = first;
    const auto beats = [&](Dart challenger, Dart best) {
      return challenger != best &&
             is_above(all_.sites, bridge[0], bridge[1], rings_.head(best), rings_.head(challenger));
    };
    Both<Dart> best;
    for (std::size_t half = 0; half < 2; ++half) {
      const Dart start = best[half] = rings_.leaving(bridge[half]);
      for (Dart dart = rings_.turn(start); dart != start; dart = rings_.turn(dart)) {
        if (beats(dart, best[half])) best[half] = dart;
      }
    }
    band_.clear();
    do {
      checkpoint(band_.size());
      for (std::size_t half = 0; half < 2; ++half) {
        all_.band_of[bridge[half]] = middle_;
        while (beats(rings_.turn(best[half], half), best[half]))
          best[half] = rings_.turn(best[half], half);
      }
      const std::size_t half = beats(best[1], best[0]) ? 1 : 0;
      band_.push_back({half, best[half]});
      bridge[half] = rings_.head(best[half]);
      best[half] = reverse(best[half]);
    } while (bridge != first);
  }

  /// Releases the edges between where each visit enters and leaves its vertex, and all that can be
  /// reached from them without touching the band.
  void remove_hidden(std::size_t half, std::uint32_t first_vertex) {
    hidden_.clear();
    const auto hide_between = [&](Dart from, Dart to) {
      for (Dart dart = rings_.turn(from, half); dart != to; dart = rings_.turn(dart, half)) {
        hidden_.push_back(dart);
      }
    };
    Dart entry = none;
    for (const Step& step : band_) entry = step.half == half ? reverse(step.dart) : entry;
    if (entry == none) {
      hidden_.push_back(rings_.leaving(first_vertex));
      hide_between(hidden_[0], hidden_[0]);
    }
    for (const Step& step : band_) {
      if (step.half == half) hide_between(std::exchange(entry, reverse(step.dart)), step.dart);
    }
    while (!hidden_.empty()) {
      const Dart dart = hidden_.back();
      hidden_.pop_back();
      if (rings_.is_released(dart)) continue;
      if (std::exchange(all_.band_of[rings_.head(dart)], middle_) != middle_) {
        hide_between(reverse(dart), reverse(dart));
      }
      rings_.release(dart, spare_);
    }
  }

  void stitch(Both<std::uint32_t> bridge) {
    const Dart first = rings_.connect(bridge[0], bridge[1], spare_);
    Both<Dart> last{first, reverse(first)};
    for (const Step& step : band_) {
      rings_.link(last[step.half], step.dart, step.half);
      last[step.half] = reverse(step.dart);
      bridge[step.half] = rings_.head(step.dart);
      const Dart next =
          &step == &band_.back() ? first : rings_.connect(bridge[0], bridge[1], spare_);
      rings_.link(std::exchange(last[0], next), next, 0);
      rings_.link(std::exchange(last[1], reverse(next)), reverse(next), 1);
    }
  }

  Polytopes& all_;
  EdgeRings& rings_;
  std::uint32_t middle_ = 0;
  SpareEdges spare_;
  std::vector<Step> band_;
  std::vector<Dart> hidden_;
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
  Merger(all).build({0, sites.size()}, workers);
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
