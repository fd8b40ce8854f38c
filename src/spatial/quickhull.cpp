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
  /// The mesh is empty, and gets only the points that are added.
  Quickhull(const Source<3>& source, Sketch& sketch, Mesh& mesh, Budget budget)
      : source_(source),
        sketch_(sketch),
        points_(sketch.points()),
        mesh_(mesh),
        budget_(budget),
        grower_(mesh, {4, 2 * source.size()}),
        close_calls_(source, mesh),
        orphans_(source.size() + RoughPoint::padding) {}

  void run(const std::array<std::uint32_t, 4>& corners) {
    for (const std::uint32_t id : corners) add_site(id);
    mesh_.start(std::array{0U, 1U, 2U, 3U});
    deal(std::array{0U, 1U, 2U, 3U}, {points_, source_.size()});
    // First in, first out, so the hull grows evenly. `deal` appends as we go.
    for (std::size_t turn = 0; turn < busy_count_; ++turn) {
      checkpoint(turn);
      const Triangle& triangle = mesh_.triangles[busy_[turn]];
      if (triangle.alive && triangle.note != none)
        add_vertex(notes_[busy_[turn]].highest, busy_[turn]);
    }
    mesh_.sites.resize(site_count_);
    mesh_.slots_used = static_cast<std::uint32_t>(grower_.untouched().begin);
    mesh_.is_strictly_convex = !grower_.has_met_level();
  }

 private:
  /// For each triangle. The triangle's own note is the first point of its list.
  struct Notes {
    RoughPlane plane;
    std::uint32_t highest;
  };

  /// One that is being made.
  struct List {
    std::uint32_t first = none;
    /// The bits of a height, and then the point's id.
    std::uint64_t highest = 0;
  };

  std::uint32_t add_site(std::uint32_t id) {
    if (site_count_ == mesh_.sites.size()) {
      const std::size_t room = std::min<std::size_t>(source_.size(), 4 * site_count_ + 1024);
      mesh_.sites.resize(room);
      placed_.resize(room);
      mesh_.triangles.resize(2 * room);
      notes_.resize(2 * room);
    }
    mesh_.sites[site_count_] = source_.site(id);
    placed_[site_count_] = sketch_.placed(mesh_.point(site_count_));
    return site_count_++;
  }

  void add_vertex(std::uint32_t id, std::uint32_t seed) {
    const std::uint32_t apex = add_site(id);
    const RoughPoint rough = points_[id];
    const auto any = [](const Corners&) { return true; };
    grower_.dig_by(seed, any, [&](std::uint32_t t) {
      count_steps();
      const float height = Sketch::height(notes_[t].plane, rough);
      if (height <= -Sketch::margin) return Level::below;
      return height > Sketch::margin ? Level::above
                                     : mesh_.level_of(mesh_.point(apex), mesh_.triangles[t]);
    });
    budget_.spend(grower_.removed().size());
    const std::span<const RoughPoint> orphans = gather_orphans(id);
    deal(grower_.fill(apex), orphans);
  }

  /// Their tags are their ids.
  std::span<const RoughPoint> gather_orphans(std::uint32_t apex) {
    RoughPoint* out = orphans_.data();
    for (const std::uint32_t t : grower_.removed()) {
      for (std::uint32_t i = mesh_.triangles[t].note; i != none; i = points_[i].tag) {
        *out = points_[i];
        out->tag = i;
        out += i == apex ? 0 : 1;
      }
    }
    std::fill_n(out, RoughPoint::padding, RoughPoint{});
    return {orphans_.data(), out};
  }

  void deal(std::span<const std::uint32_t> triangles, std::span<const RoughPoint> orphans) {
    budget_.spend((orphans.size() / 4 + 1) * triangles.size());
    count_steps(orphans.size() * triangles.size());
    if (planes_.size() < triangles.size()) {
      planes_.resize(2 * triangles.size());
      normals_.resize(planes_.size());
      lists_.resize(planes_.size());
    }
    for (std::size_t k = 0; k < triangles.size(); ++k) {
      const auto& [a, b, c] = mesh_.triangles[triangles[k]].corners;
      const Vector<3>& top = placed_[c];
      normals_[k] = cross(add(placed_[a], -1, top), add(placed_[b], -1, top));
      notes_[triangles[k]].plane = planes_[k] = Sketch::plane(top, normals_[k]);
      lists_[k] = {};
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
      mesh_.triangles[t].note = lists_[k].first;
      notes_[t].highest = static_cast<std::uint32_t>(lists_[k].highest);
      count += lists_[k].first != none ? 1 : 0;
    }
    busy_count_ = count;
  }

  void enlist(std::span<const std::uint32_t> triangles, std::span<const RoughPoint> orphans) {
    Sightings found;
    List* const lists = lists_.data();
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
      const std::uint64_t rank = std::bit_cast<std::uint32_t>(found.heights[i]);
      points[id].tag = std::exchange(lists[k].first, id);
      lists[k].highest = std::max(lists[k].highest, rank << 32 | id);
    }
  }

  /// One of a range of the new triangles that sees the point, which then gets a better `height`; or
  /// else `none`.
  std::uint32_t settle(std::span<const std::uint32_t> triangles, Range range, std::uint32_t id,
                       float& height) {
    budget_.spend(range.size());
    const Vector<3> point = sketch_.placed(source_[id]);
    for (auto k = static_cast<std::uint32_t>(range.begin); k < range.end; ++k) {
      const double fine =
          dot(normals_[k], add(point, -1, placed_[mesh_.triangles[triangles[k]].corners[2]]));
      if (fine < -Sketch::fine_margin) continue;
      const bool is_sure = fine > Sketch::fine_margin;
      const double exact = is_sure ? fine : close_calls_.height(k, triangles[k], id);
      if (exact <= 0) continue;
      height =
          as_rank(is_sure ? fine : std::min(sketch_.placed_volume(exact), Sketch::fine_margin));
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
  Mesh& mesh_;
  Budget budget_;
  Grower grower_;
  CloseCalls close_calls_;
  std::uint32_t site_count_ = 0;
  /// For each of the mesh's sites.
  Buffer<Vector<3>> placed_;
  Buffer<Notes> notes_;
  Buffer<RoughPoint> orphans_;
  /// Those of the newest triangles.
  Buffer<RoughPlane> planes_;
  Buffer<Vector<3>> normals_;
  std::vector<List> lists_;
  Buffer<std::uint32_t> busy_;
  std::size_t busy_count_ = 0, unchecked_ = 0;
};

}  // namespace

std::optional<Mesh> quickhull_within(const Source<3>& source, Budget budget) {
  require_mesh_capacity(source.size());
  Sketch sketch(source);
  std::array<std::uint32_t, 4> corners = sketch.spread_corners();
  if (level(source[corners[0]], source[corners[1]], source[corners[2]], source[corners[3]]) ==
      Level::on) {
    const Simplex simplex = find_simplex(source);
    if (simplex.dimension < 3) return std::nullopt;
    corners = simplex.corners;
  }
  Mesh mesh{Sites<3>()};
  Quickhull(source, sketch, mesh, budget).run(corners);
  return mesh;
}

Mesh quickhull(const Source<3>& source, const Simplex& /*simplex*/, const Workers& /*workers*/) {
  return quickhull_within(source, Budget::unlimited()).value();
}

}  // namespace taut::detail
