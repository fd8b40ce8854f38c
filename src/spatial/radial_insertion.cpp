// Incremental insertion in the rounds of base/rounds.hpp, with no conflict lists.
//
// Seen from a centre inside the hull, the triangles tile all directions. A point is found by
// walking to the triangle that covers its direction: it is either above that one, or inside. Within
// a round the points follow a curve through the directions.
#include "base/rounds.hpp"
#include "base/sample.hpp"
#include "base/sort.hpp"
#include "base/threads/checkpoint.hpp"
#include "cull/frame.hpp"
#include "spatial/algorithms.hpp"
#include "spatial/direction_curve.hpp"
#include "spatial/grower.hpp"

namespace taut::detail {
namespace {

/// In a sample. With fewer, Quickhull is faster, since it never adds most of the others. On small
/// input it is never much slower, and a small sample makes a ruled surface look round.
std::size_t least_percent_of_vertices(std::size_t points) { return points < 8192 ? 100 : 85; }

struct Seed {
  Outline<3> outline;
  bool is_strictly_convex;
};

/// The hull of a sample of `size` points, if enough of them are its vertices.
std::optional<Seed> hull_of_sample(const Source<3>& source, std::size_t size) {
  Sites<3> sample;
  draw_sample(source, size, sample);
  Simplex flat{};
  const std::optional<Mesh> mesh = quickhull_within(Source<3>(sample), Budget::unlimited(), flat);
  if (!mesh) return std::nullopt;
  Seed seed{mesh->outline(), mesh->is_strictly_convex};
  const std::size_t least = least_percent_of_vertices(source.size()) * size;
  if (100 * seed.outline.sites.size() < least) return std::nullopt;
  return seed;
}

/// The mesh with its sites in insertion order, and what the walks need to know of them.
struct Plan {
  Mesh mesh;
  Point3 centre;
  Rounds rounds;
  std::size_t steps_per_site;

  [[nodiscard]] std::uint32_t slots() const { return mesh.slots_used; }
  [[nodiscard]] const Corners& corners(std::uint32_t slot) const {
    return mesh.triangles[slot].corners;
  }
  [[nodiscard]] bool is_alive(std::uint32_t slot) const { return mesh.triangles[slot].alive; }
  void end_round(Range round) { mesh.slots_used = static_cast<std::uint32_t>(2 * round.end); }
};

/// Inserts a run of consecutive sites, into the slots that go with them.
class Inserter {
 public:
  Inserter(Plan& plan, Range sites)
      : mesh_(plan.mesh),
        centre_(plan.centre),
        budget_(plan.steps_per_site * (sites.size() + 64)),
        grower_(mesh_, {2 * sites.begin, 2 * sites.end}) {}

  template <class Owns>
  std::uint32_t insert(std::uint32_t site, std::uint32_t start, const Owns& owns) {
    checkpoint(site);
    const Point3 point = mesh_.point(site);
    HalfEdge entry = half_edge(start, 3);
    while (true) {
      const std::uint32_t here = triangle_of(entry);
      const Triangle& triangle = mesh_.triangles[here];
      if (mesh_.level_of(point, triangle) == Level::above) {
        const bool dug = grower_.dig(site, here, owns);
        budget_.spend(grower_.removed().size());
        return dug ? grower_.fill(site).back() : none;
      }
      budget_.spend(1);
      entry = step(triangle, entry % 4, point);
      if (entry == none) {
        for (const std::uint32_t c : triangle.corners) {
          if (mesh_.point(c) == point) copies_.push_back({c, site});
        }
        return here;
      }
      if (!owns(mesh_.triangles[triangle_of(entry)].corners)) return none;
    }
  }

  void publish() {
    mesh_.is_strictly_convex &= !grower_.has_met_level();
    for (const auto& [vertex, copy] : copies_) absorb(mesh_.sites[vertex], mesh_.sites[copy]);
  }

  void finish() {
    const Range rest = grower_.untouched();
    for (std::size_t t = rest.begin; t < rest.end; ++t) mesh_.triangles[t].alive = false;
  }

 private:
  /// The half-edge by which to enter a triangle nearer to the point's direction, or `none` if this
  /// one covers it. The walk came in by side `entered`; 3 means that it starts here.
  HalfEdge step(const Triangle& triangle, std::uint32_t entered, const Point3& point) {
    // A fixed order of sides could circle for ever among coplanar triangles.
    coin_ = coin_ * 1664525 + 1013904223;
    constexpr std::array<std::array<std::uint8_t, 3>, 8> orders{
        {{1, 2, 3}, {2, 1, 3}, {2, 0, 3}, {0, 2, 3}, {0, 1, 3}, {1, 0, 3}, {0, 1, 2}, {0, 2, 1}}};
    for (const std::uint32_t k : orders[2 * entered + (coin_ >> 31)]) {
      if (k == 3) break;
      const Point3& from = mesh_.point(triangle.corners[k]);
      const Point3& to = mesh_.point(triangle.corners[next_edge(k)]);
      if (level(from, to, centre_, point) == Level::below) return triangle.twins[k];
    }
    return none;
  }

  Mesh& mesh_;
  Point3 centre_;
  Budget budget_;
  Grower grower_;
  std::uint32_t coin_ = 0;
  /// A vertex, and a site found to be the same point.
  std::vector<std::array<std::uint32_t, 2>> copies_;
};

/// Each point as (round, key, position) in one word, sorted.
constexpr int position_bits = 29;
constexpr int round_shift = position_bits + 32;

Buffer<std::uint64_t> insertion_order(const Source<3>& source, const Frame<3>& frame,
                                      const Workers& workers) {
  Buffer<std::uint64_t> words(source.size());
  workers.split(source.size(), [&](Range range) {
    for (std::size_t i = range.begin; i < range.end; ++i) {
      const std::uint64_t key = curve_position(frame(source[i]));
      words[i] = Rounds::drawn_for(i) << round_shift | key << position_bits | i;
    }
  });
  return sorted(
      words.size(), [&](std::size_t i) { return words[i]; },
      [](std::uint64_t word) { return static_cast<double>(static_cast<std::int64_t>(word >> 11)); },
      0, 0x1p53, std::less<>(), workers);
}

/// Starts a mesh as `seed`, whose sites come first. They come again in their rounds, as copies.
Plan make_plan(const Source<3>& source, const Outline<3>& seed, const Frame<3>& frame,
               const Workers& workers) {
  const std::size_t first = seed.sites.size();
  require_mesh_capacity(first + source.size());
  const Buffer<std::uint64_t> order = insertion_order(source, frame, workers);
  Plan plan{Mesh(Sites<3>(first + source.size())),
            {frame.centre[0], frame.centre[1], frame.centre[2]},
            {Buffer<std::uint32_t>(first + source.size()), std::uint64_t{1} << 32, {}},
            0};
  Mesh& mesh = plan.mesh;
  for (std::size_t i = 0; i < first; ++i) {
    mesh.sites[i] = seed.sites[i];
    plan.rounds.keys[i] = curve_position(frame(seed.sites[i].point));
  }
  workers.split(order.size(), [&](Range range) {
    constexpr std::uint64_t position_mask = (std::uint64_t{1} << position_bits) - 1;
    for (std::size_t i = range.begin; i < range.end; ++i) {
      if (i + 16 < range.end) source.prefetch(order[i + 16] & position_mask);
      mesh.sites[first + i] = source.site(order[i] & position_mask);
      plan.rounds.keys[first + i] = static_cast<std::uint32_t>(order[i] >> position_bits);
    }
  });
  for (std::uint64_t round = 0; round < Rounds::count; ++round) {
    const auto start = std::lower_bound(order.begin(), order.end(), round << round_shift);
    plan.rounds.starts.push_back(first + (start - order.begin()));
  }
  plan.rounds.starts.push_back(mesh.sites.size());
  mesh.start(seed);
  return plan;
}

}  // namespace

std::optional<Mesh> radial_insertion(const Source<3>& source, std::size_t steps_per_site,
                                     const Workers& workers) {
  // A small sample has a larger share of vertices, and turns most meshes away for less.
  if (!hull_of_sample(source, std::min<std::size_t>(source.size(), 20))) return std::nullopt;
  const std::optional<Seed> sampled =
      hull_of_sample(source, std::clamp<std::size_t>(source.size() / 32, 4, 256));
  if (!sampled) return std::nullopt;
  const Outline<3>& seed = sampled->outline;
  const std::optional<Frame<3>> frame = fit_round_frame(seed);
  if (!frame) return std::nullopt;
  const Point3 centre{frame->centre[0], frame->centre[1], frame->centre[2]};
  for (const auto& facet : seed.facets) {
    const auto corner = [&](std::size_t k) { return seed.sites[facet.corners[k]].point; };
    if (level(corner(0), corner(1), corner(2), centre) != Level::below) return std::nullopt;
  }

  Plan plan = make_plan(source, seed, *frame, workers);
  plan.steps_per_site = steps_per_site;
  plan.mesh.is_strictly_convex = sampled->is_strictly_convex;
  insert_in_rounds<Inserter>(plan, workers);
  return std::move(plan.mesh);
}

}  // namespace taut::detail
