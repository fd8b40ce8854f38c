// Quickhull (Barber, Dobkin and Huhdanpaa, "The Quickhull algorithm for convex hulls").
//
// Every point outside the hull so far waits on the list of one triangle that sees it. A step adds
// the highest point of some list and deals the orphans to the new triangles; those that none sees
// are inside. Heights come from a `Sketch`, and are tested exactly where they are close to zero.
// O(n^2) in the worst case.
//
// Copies of a point always wait on the same list, so they meet when one of them is added.
#include <bit>
#include <utility>

#include "base/threads/checkpoint.hpp"
#include "spatial/algorithms.hpp"
#include "spatial/close_calls.hpp"
#include "spatial/grower.hpp"
#include "spatial/sketch.hpp"

namespace taut::detail {
namespace {

class Quickhull {
 public:
  Quickhull(const Source<3>& source, Sketch& sketch, Budget budget)
      : source_(source),
        sketch_(sketch),
        points_(sketch.points()),
        budget_(budget),
        grower_(mesh_, {4, 2 * source.size()}),
        close_calls_(source, mesh_),
        heights_(source.size()),
        orphans_(source.size() + RoughPoint::padding) {}

  Mesh run(const std::array<std::uint32_t, 4>& corners) {
    for (const std::uint32_t id : corners) add_site(id);
    mesh_.start(std::array{0U, 1U, 2U, 3U});
    deal(std::array{0U, 1U, 2U, 3U}, {points_, source_.size()});
    // First in, first out, so the hull grows evenly. `deal` appends as we go.
    for (std::size_t turn = 0; turn < busy_count_; ++turn) {
      checkpoint(turn);
      const Triangle& triangle = mesh_.triangles[busy_[turn]];
      if (triangle.alive && triangle.note != none) add_highest_over(busy_[turn]);
    }
    mesh_.sites.resize(site_count_);
    mesh_.slots_used = static_cast<std::uint32_t>(grower_.untouched().begin);
    mesh_.is_strictly_convex = !grower_.has_met_level();
    return std::move(mesh_);
  }

 private:
  struct FinePlane {
    Vector<3> point, normal;

    [[nodiscard]] double height(const Vector<3>& p) const { return dot(normal, add(p, -1, point)); }
  };

  std::uint32_t add_site(std::uint32_t id) {
    if (site_count_ == mesh_.sites.size()) {
      const std::size_t room = std::min<std::size_t>(source_.size(), 4 * site_count_ + 1024);
      mesh_.sites.resize(room);
      placed_.resize(room);
      mesh_.triangles.resize(2 * room);
      triangle_planes_.resize(2 * room);
    }
    mesh_.sites[site_count_] = source_.site(id);
    placed_[site_count_] = sketch_.placed(mesh_.point(site_count_));
    return site_count_++;
  }

  void add_highest_over(std::uint32_t seed) {
    const std::uint32_t id = take_highest(seed);
    const std::uint32_t apex = add_site(id);
    const RoughPoint rough = points_[id];
    const auto any = [](const Corners&) { return true; };
    grower_.dig_by(seed, any, [&](std::uint32_t t) {
      count_steps();
      const float height = Sketch::height(triangle_planes_[t], rough);
      if (height <= -Sketch::margin) return Level::below;
      return height > Sketch::margin ? Level::above
                                     : mesh_.level_of(mesh_.point(apex), mesh_.triangles[t]);
    });
    budget_.spend(grower_.removed().size());
    const std::span<const RoughPoint> orphans = gather_orphans();
    deal(grower_.fill(apex), orphans);
  }

  /// Starts the orphans with the others on the list.
  std::uint32_t take_highest(std::uint32_t t) {
    // The bits of a height, and then the place among the orphans.
    std::uint64_t highest = 0;
    orphan_count_ = 0;
    adopt(std::exchange(mesh_.triangles[t].note, none), [&](std::uint32_t id, std::size_t place) {
      highest = std::max(highest,
                         std::uint64_t{std::bit_cast<std::uint32_t>(heights_[id])} << 32 | place);
    });
    return std::exchange(orphans_[static_cast<std::uint32_t>(highest)], orphans_[--orphan_count_])
        .tag;
  }

  template <class Note>
  void adopt(std::uint32_t first, const Note& note) {
    RoughPoint* const orphans = orphans_.data();
    const RoughPoint* const points = points_;
    std::size_t count = orphan_count_;
    for (std::uint32_t id = first; id != none; ++count) {
      const std::uint32_t next = points[id].tag;
      orphans[count] = points[id];
      orphans[count].tag = id;
      note(std::exchange(id, next), count);
    }
    orphan_count_ = count;
  }

  /// Their tags are their ids.
  std::span<const RoughPoint> gather_orphans() {
    for (const std::uint32_t t : grower_.removed().subspan(1))
      adopt(mesh_.triangles[t].note, [](std::uint32_t, std::size_t) {});
    std::fill_n(&orphans_[orphan_count_], RoughPoint::padding, RoughPoint{});
    return {orphans_.data(), orphan_count_};
  }

  void deal(std::span<const std::uint32_t> triangles, std::span<const RoughPoint> orphans) {
    budget_.spend((orphans.size() / 4 + 1) * triangles.size());
    count_steps(orphans.size() * triangles.size());
    if (planes_.size() < triangles.size()) {
      planes_.resize(2 * triangles.size());
      fine_planes_.resize(planes_.size());
      lists_.resize(planes_.size());
    }
    for (std::size_t k = 0; k < triangles.size(); ++k) {
      const auto& [a, b, c] = mesh_.triangles[triangles[k]].corners;
      const Vector<3>& top = placed_[c];
      fine_planes_[k] = {top, cross(add(placed_[a], -1, top), add(placed_[b], -1, top))};
    }
    // The divisions overlap better in a loop of their own.
    for (std::size_t k = 0; k < triangles.size(); ++k) {
      triangle_planes_[triangles[k]] = planes_[k] =
          Sketch::plane(fine_planes_[k].point, fine_planes_[k].normal);
      lists_[k] = none;
    }
    if (orphans.empty()) return;
    close_calls_.forget();
    for (std::size_t first = 0; first < orphans.size(); first += Sightings::capacity) {
      pass_checkpoint(triangles.size());
      enlist(triangles,
             orphans.subspan(first, std::min(Sightings::capacity, orphans.size() - first)));
    }
    queue_lists(triangles);
  }

  /// Before a block of points meets so many triangles.
  void pass_checkpoint(std::size_t triangles) {
    if ((unchecked_ += triangles) < 1024) return;
    unchecked_ = 0;
    checkpoint();
  }

  /// Hands each triangle its list, and gives those with any points a turn.
  void queue_lists(std::span<const std::uint32_t> triangles) {
    if (busy_.size() < busy_count_ + triangles.size())
      busy_.resize(2 * (busy_count_ + triangles.size()) + 1024);
    std::size_t count = busy_count_;
    for (std::size_t k = 0; k < triangles.size(); ++k) {
      const std::uint32_t t = busy_[count] = triangles[k];
      mesh_.triangles[t].note = lists_[k];
      count += lists_[k] != none ? 1 : 0;
    }
    busy_count_ = count;
  }

  void enlist(std::span<const std::uint32_t> triangles, std::span<const RoughPoint> orphans) {
    Sightings found;
    float* const heights = heights_.data();
    std::uint32_t* const lists = lists_.data();
    RoughPoint* const points = points_;
    std::uint64_t seen = sketch_.sight(orphans, {planes_.data(), triangles.size()}, found);
    for (; seen != 0; seen &= seen - 1) {
      const std::size_t i = std::countr_zero(seen);
      const std::uint32_t id = orphans[i].tag;
      std::uint32_t k = found.planes[i] & ~Sightings::several;
      if (found.heights[i] <= Sketch::margin) [[unlikely]] {
        const bool has_several = k != found.planes[i];
        k = settle(triangles, has_several ? Range{0, triangles.size()} : Range{k, k + 1}, id,
                   found.heights[i]);
        if (k == none) continue;
      }
      heights[id] = found.heights[i];
      points[id].tag = std::exchange(lists[k], id);
    }
  }

  /// One of a range of the new triangles that sees the point, which then gets a better `height`; or
  /// else `none`.
  std::uint32_t settle(std::span<const std::uint32_t> triangles, Range range, std::uint32_t id,
                       float& height) {
    budget_.spend(range.size());
    const Vector<3> point = sketch_.placed(source_[id]);
    // Which is highest cannot be predicted, so nothing branches on that.
    double highest = -1;
    std::size_t best = 0;
    for (std::size_t k = range.begin; k < range.end; ++k) {
      const double fine = fine_planes_[k].height(point);
      best ^= (best ^ k) & -std::size_t{fine > highest};
      highest = std::max(highest, fine);
    }
    if (highest < -Sketch::fine_margin) return none;
    if (highest > Sketch::fine_margin) {
      height = as_rank(highest);
      return static_cast<std::uint32_t>(best);
    }
    for (auto k = static_cast<std::uint32_t>(range.begin); k < range.end; ++k) {
      if (fine_planes_[k].height(point) < -Sketch::fine_margin) continue;
      const double exact = close_calls_.height(k, triangles[k], id);
      if (exact <= 0) continue;
      height = as_rank(std::min(sketch_.placed_volume(exact), Sketch::fine_margin));
      return k;
    }
    return none;
  }

  /// Doubles from 0 up keep their order, as floats that are under any height that a sketch is sure
  /// of.
  static float as_rank(double height) {
    return std::bit_cast<float>(
        static_cast<std::uint32_t>(std::bit_cast<std::uint64_t>(height) >> 34));
  }

  const Source<3>& source_;
  const Sketch& sketch_;
  /// Once dealt, each one's tag is the next on its list.
  RoughPoint* points_;
  /// It gets only the points that are added.
  Mesh mesh_{Sites<3>()};
  Budget budget_;
  Grower grower_;
  CloseCalls close_calls_;
  std::uint32_t site_count_ = 0;
  /// For each of the mesh's sites.
  Buffer<Vector<3>> placed_;
  /// For each triangle. Its own note is the first point of its list.
  Buffer<RoughPlane> triangle_planes_;
  /// Of each point, over the triangle on whose list it waits.
  Buffer<float> heights_;
  Buffer<RoughPoint> orphans_;
  std::size_t orphan_count_ = 0;
  /// Those of the newest triangles.
  Buffer<RoughPlane> planes_;
  Buffer<FinePlane> fine_planes_;
  Buffer<std::uint32_t> lists_;
  Buffer<std::uint32_t> busy_;
  std::size_t busy_count_ = 0, unchecked_ = 0;
};

}  // namespace

std::optional<Mesh> quickhull_within(const Source<3>& source, Budget budget, Simplex& flat) {
  require_mesh_capacity(source.size());
  Sketch sketch(source);
  std::array<std::uint32_t, 4> corners = sketch.spread_corners();
  if (level(source[corners[0]], source[corners[1]], source[corners[2]], source[corners[3]]) ==
      Level::on) {
    flat = find_simplex(source);
    if (flat.dimension < 3) return std::nullopt;
    corners = flat.corners;
  }
  return Quickhull(source, sketch, budget).run(corners);
}

Mesh quickhull(const Source<3>& source, const Simplex& simplex, const Workers& /*workers*/) {
  Sketch sketch(source);
  return Quickhull(source, sketch, Budget::unlimited()).run(simplex.corners);
}

}  // namespace taut::detail
