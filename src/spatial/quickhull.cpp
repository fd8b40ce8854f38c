// Quickhull (Barber, Dobkin and Huhdanpaa, "The Quickhull algorithm for convex hulls").
//
// Every point outside the hull so far waits on the list of one triangle that sees it. A step adds
// the highest point of some list and deals the orphans to the new triangles; those that none sees
// are inside. Heights are rounded, but they only choose the order. O(n^2) in the worst case.
//
// Copies of a point always wait on the same list, so they meet when one of them is added.
#include "base/threads/checkpoint.hpp"
#include "spatial/algorithms.hpp"
#include "spatial/budget.hpp"
#include "spatial/grower.hpp"

namespace taut::detail {
namespace {

class Quickhull {
 public:
  Quickhull(Mesh& mesh, Budget budget)
      : mesh_(mesh),
        budget_(budget),
        grower_(mesh, {4, mesh.triangles.size()}),
        entries_(mesh.sites.size()),
        room_(mesh.sites.size()) {
    busy_.reserve(64);
  }

  void run(const Simplex& simplex) {
    mesh_.start(simplex.corners);
    std::size_t count = 0;
    for (std::uint32_t i = 0; i < mesh_.sites.size(); ++i) {
      room_[count] = i;
      count += 1 - std::count(simplex.corners.begin(), simplex.corners.end(), i);
    }
    orphans_ = {room_.data(), count};
    deal(std::array<std::uint32_t, 4>{0, 1, 2, 3}, simplex.corners);
    // First in, first out, so the hull grows evenly. `deal` appends as we go.
    for (std::size_t turn = 0; turn < busy_.size(); ++turn) {
      pace_.step();
      const Triangle& triangle = mesh_.triangles[busy_[turn]];
      if (triangle.alive && triangle.note != none)
        add_vertex(entries_[triangle.note].highest, busy_[turn]);
    }
    mesh_.slots_used = static_cast<std::uint32_t>(grower_.untouched().begin);
    mesh_.is_strictly_convex = !grower_.has_met_level();
  }

 private:
  /// A point on a triangle's list. The triangle's note is the head, which knows the highest.
  struct Entry {
    std::uint32_t next, highest;
  };

  void add_vertex(std::uint32_t apex, std::uint32_t seed) {
    grower_.dig(apex, seed);
    budget_.spend(grower_.removed().size() + grower_.horizon().size());
    std::uint32_t* const orphans = room_.data();
    std::size_t count = 0;
    for (const std::uint32_t t : grower_.removed()) {
      for (std::uint32_t i = mesh_.triangles[t].note; i != none; i = entries_[i].next) {
        orphans[count] = i;
        count += i == apex ? 0 : 1;
      }
    }
    orphans_ = {orphans, count};
    deal(grower_.fill(apex), {&apex, 1});
  }

  void deal(std::span<const std::uint32_t> triangles, std::span<const std::uint32_t> new_vertices) {
    for (const std::uint32_t t : triangles) {
      if (orphans_.empty()) return;
      offer_orphans(mesh_.triangles[t]);
      if (mesh_.triangles[t].note != none) busy_.push_back(t);
    }
    for (const std::uint32_t vertex : new_vertices) {
      for (const std::uint32_t i : orphans_) absorb(mesh_.sites[vertex], mesh_.sites[i]);
    }
  }

  /// Moves the orphans that `triangle` sees to its list.
  void offer_orphans(Triangle& triangle) {
    const Point3 a = mesh_.point(triangle.corners[0]);
    const Point3& b = mesh_.point(triangle.corners[1]);
    const Point3& c = mesh_.point(triangle.corners[2]);
    const Normal normal(a, b, c);
    budget_.spend(orphans_.size());
    std::size_t left = 0;
    std::uint32_t head = none;
    std::uint32_t highest = none;
    double most = 0;
    Pace pace = pace_;
    // Which side a point is on cannot be predicted, so nothing branches on it.
    for (const std::uint32_t i : orphans_) {
      pace.step();
      const Estimate estimate = normal.height(a, mesh_.point(i));
      double height = estimate.value;
      if (!estimate.has_sure_sign()) [[unlikely]] {
        height = DBL_MIN * static_cast<int>(exact_height_sign(a, b, c, mesh_.point(i)));
      }
      const std::uint32_t stays = height > 0 ? 0 : 1;
      orphans_[left] = i;
      left += stays;
      entries_[i].next = head;
      head ^= (head ^ i) & (stays - 1);
      highest ^= (highest ^ i) & -static_cast<std::uint32_t>(height > most);
      most = std::max(most, height);
    }
    pace_ = pace;
    orphans_ = orphans_.first(left);
    triangle.note = head;
    if (head != none) entries_[head].highest = highest;
  }

  Mesh& mesh_;
  Budget budget_;
  Pace pace_;
  Grower grower_;
  Buffer<Entry> entries_;
  Buffer<std::uint32_t> room_;
  /// The start of `room_`.
  std::span<std::uint32_t> orphans_;
  std::vector<std::uint32_t> busy_;
};

}  // namespace

Mesh quickhull_within(const Source<3>& source, const Simplex& simplex, Budget budget) {
  Mesh mesh(source.sites());
  Quickhull(mesh, budget).run(simplex);
  return mesh;
}

Mesh quickhull(const Source<3>& source, const Simplex& simplex, const Workers& /*workers*/) {
  return quickhull_within(source, simplex, Budget::unlimited());
}

}  // namespace taut::detail
