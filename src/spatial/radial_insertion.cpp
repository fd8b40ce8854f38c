// Incremental insertion in a biased random order (Amenta, Choi and Rote, "Incremental
// constructions con BRIO"), with no conflict lists.
//
// Seen from a centre inside the hull, the triangles tile all directions. A point is found by
// walking to the triangle that covers its direction: it is either above that one, or inside.
// Points come in random rounds of growing size, which keeps the expected change per point
// constant; within a round they follow a curve through the directions, which keeps walks short.
//
// Threads share one mesh without locks, as in Marot, Pellerin and Remacle, "One machine, one
// minute, three billion tetrahedra". Each owns a stretch of the curve, and the triangles whose
// three corners lie in it. It removes only those, and so reads or relinks only triangles that have
// two corners in its stretch, which no other thread can. A point that needs more is put off.
#include "base/sample.hpp"
#include "base/sort.hpp"
#include "base/threads/checkpoint.hpp"
#include "cull/frame.hpp"
#include "spatial/algorithms.hpp"
#include "spatial/direction_curve.hpp"
#include "spatial/grower.hpp"

namespace taut::detail {
namespace {

/// The mesh with its sites in insertion order, and what the walks need to know of them.
struct Plan {
  Mesh mesh;
  Point3 centre;
  /// Each site's position on the direction curve.
  Buffer<std::uint32_t> keys;
  /// Where each round of sites starts, and the end.
  std::vector<std::size_t> rounds;
  std::size_t steps_per_site;
};

/// Inserts a run of consecutive sites, into the slots that go with them.
class Inserter {
 public:
  Inserter(Plan& plan, Range sites)
      : mesh_(plan.mesh),
        centre_(plan.centre),
        budget_(plan.steps_per_site * (sites.size() + 64)),
        grower_(mesh_, {2 * sites.begin, 2 * sites.end}) {}

  /// Walks from `start`, which `owns` accepts. Returns a triangle near the site, or `none` if the
  /// walk or the insertion needs a triangle that `owns` refuses.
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
      if (!owns(mesh_.triangles[triangle_of(entry)])) return none;
    }
  }

  std::uint32_t insert(std::uint32_t site, std::uint32_t start) {
    return insert(site, start, [](const Triangle&) { return true; });
  }

  /// Notes in the mesh what it has found. Other threads read that, so none may be at work.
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

/// One thread's share of a round.
class Stretch {
 public:
  /// Owns the keys from `low` up to but not including `high`.
  Stretch(Plan& plan, Range sites, std::uint64_t low, std::uint64_t high)
      : plan_(plan),
        sites_(sites),
        low_(low),
        width_(high - low),
        inserter_(plan, sites),
        starts_(sites.size() / 64 + 1, none) {}

  [[nodiscard]] std::uint64_t low() const { return low_; }

  [[nodiscard]] bool owns(const Triangle& triangle) const {
    const auto offset = [&](std::size_t k) { return plan_.keys[triangle.corners[k]] - low_; };
    return std::max({offset(0), offset(1), offset(2)}) < width_;
  }

  /// Notes an owned triangle as a place to start walks from.
  void offer_start(std::uint32_t t) { start_near(plan_.mesh.triangles[t].corners[0]) = t; }

  /// Safe beside the other stretches of the round.
  void insert_own() {
    const auto is_own = [&](const Triangle& triangle) { return owns(triangle); };
    std::uint32_t last = none;
    for (auto site = static_cast<std::uint32_t>(sites_.begin); site < sites_.end; ++site) {
      if (plan_.keys[site] - low_ >= width_) {
        put_off_.push_back(site);
        continue;
      }
      std::uint32_t reached = last == none ? none : inserter_.insert(site, last, is_own);
      if (reached == none) {
        // The way may have led through foreign ground.
        const std::uint32_t start = start_near(site);
        if (start != none && plan_.mesh.triangles[start].alive) {
          reached = inserter_.insert(site, start, is_own);
        }
      }
      if (reached == none) {
        put_off_.push_back(site);
      } else {
        last = reached;
      }
    }
    inserter_.finish();
  }

  /// Needs the mesh to itself. Takes and returns a triangle that is alive.
  std::uint32_t insert_put_off(std::uint32_t start) {
    for (const std::uint32_t site : put_off_) start = inserter_.insert(site, start);
    inserter_.publish();
    return start;
  }

 private:
  std::uint32_t& start_near(std::uint32_t site) {
    return starts_[(plan_.keys[site] - low_) * starts_.size() / width_];
  }

  Plan& plan_;
  Range sites_;
  std::uint64_t low_, width_;
  Inserter inserter_;
  std::vector<std::uint32_t> starts_, put_off_;
};

std::uint32_t any_triangle(const Mesh& mesh) {
  std::uint32_t t = mesh.slots_used - 1;
  while (!mesh.triangles[t].alive) --t;
  return t;
}

void insert_alone(Plan& plan, Range round) {
  Inserter inserter(plan, round);
  std::uint32_t start = any_triangle(plan.mesh);
  for (auto site = static_cast<std::uint32_t>(round.begin); site < round.end; ++site) {
    start = inserter.insert(site, start);
  }
  inserter.finish();
  inserter.publish();
}

void insert_together(Plan& plan, Range round, std::size_t parts, const Workers& workers) {
  std::vector<Stretch> stretches;
  stretches.reserve(parts);
  for (std::size_t part = 0; part < parts; ++part) {
    const Range share = piece(round.size(), parts, part);
    const Range sites{round.begin + share.begin, round.begin + share.end};
    stretches.emplace_back(plan, sites, part == 0 ? 0 : plan.keys[sites.begin],
                           part + 1 == parts ? std::uint64_t{1} << 32 : plan.keys[sites.end]);
  }
  for (std::uint32_t t = 0; t < plan.mesh.slots_used; ++t) {
    const Triangle& triangle = plan.mesh.triangles[t];
    if (!triangle.alive) continue;
    const std::uint32_t key = plan.keys[triangle.corners[0]];
    Stretch& owner = std::partition_point(stretches.begin(), stretches.end(),
                                          [&](const Stretch& s) { return s.low() <= key; })[-1];
    if (owner.owns(triangle)) owner.offer_start(t);
  }
  workers.run(parts, [&](std::size_t part) { stretches[part].insert_own(); });
  plan.mesh.slots_used = static_cast<std::uint32_t>(2 * round.end);
  std::uint32_t start = any_triangle(plan.mesh);
  for (Stretch& stretch : stretches) start = stretch.insert_put_off(start);
}

/// Each point as (round, key, position) in one word, sorted. A round has about eight times the
/// points of the one before.
constexpr int position_bits = 29;
constexpr int round_shift = position_bits + 32;

Buffer<std::uint64_t> insertion_order(const Source<3>& source, const Frame<3>& frame,
                                      const Workers& workers) {
  Buffer<std::uint64_t> words(source.size());
  workers.split(source.size(), [&](Range range) {
    for (std::size_t i = range.begin; i < range.end; ++i) {
      const std::uint64_t round = 7 - std::countr_zero(scramble(i) | 1 << 21) / 3;
      const std::uint64_t key = curve_position(frame(source[i]));
      words[i] = round << round_shift | key << position_bits | i;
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
            Buffer<std::uint32_t>(first + source.size()),
            {},
            0};
  Mesh& mesh = plan.mesh;
  for (std::size_t i = 0; i < first; ++i) {
    mesh.sites[i] = seed.sites[i];
    plan.keys[i] = curve_position(frame(seed.sites[i].point));
  }
  workers.split(order.size(), [&](Range range) {
    constexpr std::uint64_t position_mask = (std::uint64_t{1} << position_bits) - 1;
    for (std::size_t i = range.begin; i < range.end; ++i) {
      if (i + 16 < range.end) source.prefetch(order[i + 16] & position_mask);
      mesh.sites[first + i] = source.site(order[i] & position_mask);
      plan.keys[first + i] = static_cast<std::uint32_t>(order[i] >> position_bits);
    }
  });
  for (std::uint64_t round = 0; round < 8; ++round) {
    const auto start = std::lower_bound(order.begin(), order.end(), round << round_shift);
    plan.rounds.push_back(first + (start - order.begin()));
  }
  plan.rounds.push_back(mesh.sites.size());
  mesh.start(seed);
  return plan;
}

}  // namespace

std::optional<Mesh> radial_insertion(const Source<3>& source, std::size_t steps_per_site,
                                     const Workers& workers) {
  Sites<3> sample;
  draw_sample(source, std::clamp<std::size_t>(source.size() / 32, 4, 256), sample);
  const Source<3> few(sample);
  const Simplex simplex = find_simplex(few);
  if (simplex.dimension < 3) return std::nullopt;
  const Mesh seed_mesh = quickhull(few, simplex, workers);
  const Outline<3> seed = seed_mesh.outline();
  const std::optional<Frame<3>> frame = fit_round_frame(seed);
  if (!frame) return std::nullopt;
  const Point3 centre{frame->centre[0], frame->centre[1], frame->centre[2]};
  for (const auto& facet : seed.facets) {
    const auto corner = [&](std::size_t k) { return seed.sites[facet.corners[k]].point; };
    if (level(corner(0), corner(1), corner(2), centre) != Level::below) return std::nullopt;
  }

  Plan plan = make_plan(source, seed, *frame, workers);
  plan.steps_per_site = steps_per_site;
  plan.mesh.is_strictly_convex = seed_mesh.is_strictly_convex;
  for (std::size_t r = 0; r + 1 < plan.rounds.size(); ++r) {
    const Range round{plan.rounds[r], plan.rounds[r + 1]};
    // Points near a border are put off, so stretches are few and long.
    const std::size_t parts = std::min(workers.count(), round.size() / 768);
    if (parts > 1) {
      insert_together(plan, round, parts, workers);
    } else {
      insert_alone(plan, round);
    }
    plan.mesh.slots_used = static_cast<std::uint32_t>(2 * round.end);
  }
  return std::move(plan.mesh);
}

}  // namespace taut::detail
