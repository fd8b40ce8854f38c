// Adds one vertex to a mesh: removes the triangles that see it, and joins it to their horizon.
//
// Only triangles that have the point strictly above them go. The point is then off the plane of a
// triangle at every horizon edge, so no new triangle has zero area. A new triangle is coplanar with
// a neighbour, old or new, only if the point is level with one that stays at the horizon.
#pragma once

#include <span>
#include <vector>

#include "base/threads/workers.hpp"
#include "spatial/mesh/mesh.hpp"

namespace taut::detail {

class Grower {
 public:
  /// `slots` are unused triangle slots that this grower may take: two for each vertex it adds.
  Grower(Mesh& mesh, Range slots) : mesh_(mesh), slots_(slots) {
    for (auto* list : {&pending_, &removed_, &horizon_, &added_, &spare_}) list->reserve(32);
  }

  /// Finds and removes the triangles that see `site`, of which `seed` is one. If `may_remove`
  /// refuses the corners of any, changes nothing and returns false.
  template <class MayRemove>
  bool dig(std::uint32_t site, std::uint32_t seed, const MayRemove& may_remove) {
    const Point3 apex = mesh_.point(site);
    return dig_by(seed, may_remove,
                  [&](std::uint32_t t) { return mesh_.level_of(apex, mesh_.triangles[t]); });
  }

  /// The same, for a caller that has its own way to tell the site's level over a triangle.
  template <class MayRemove, class LevelOver>
  bool dig_by(std::uint32_t seed, const MayRemove& may_remove, const LevelOver& level_over) {
    Triangle* const triangles = mesh_.triangles.data();
    triangles[seed].alive = false;
    removed_.assign(1, seed);
    horizon_.clear();
    pending_.assign(triangles[seed].twins.rbegin(), triangles[seed].twins.rend());
    // Depth first, taking each triangle's sides in order: the horizon comes out in order too.
    while (!pending_.empty()) {
      const HalfEdge edge = pending_.back();
      pending_.pop_back();
      Triangle& triangle = triangles[triangle_of(edge)];
      if (!triangle.alive) continue;
      if (const Level level = level_over(triangle_of(edge)); level != Level::above) {
        has_met_level_ |= level == Level::on;
        horizon_.push_back(edge);
        continue;
      }
      if (!may_remove(triangle.corners)) {
        for (const std::uint32_t t : removed_) triangles[t].alive = true;
        return false;
      }
      triangle.alive = false;
      removed_.push_back(triangle_of(edge));
      pending_.push_back(triangle.twins[previous_edge(edge) % 4]);
      pending_.push_back(triangle.twins[next_edge(edge) % 4]);
    }
    return true;
  }

  void dig(std::uint32_t site, std::uint32_t seed) {
    dig(site, seed, [](const Corners&) { return true; });
  }

  /// The triangles of the last `dig`. They stay readable until `fill` reuses their slots.
  [[nodiscard]] std::span<const std::uint32_t> removed() const { return removed_; }

  /// The sides of the kept triangles round the hole. `fill` puts its triangles in this order.
  [[nodiscard]] std::span<const HalfEdge> horizon() const { return horizon_; }

  /// Closes the hole with a cone to `site`, and returns the cone's triangles. Side 0 of each is
  /// on the horizon, and its note is `none`.
  std::span<const std::uint32_t> fill(std::uint32_t site) {
    const std::size_t size = horizon_.size();
    added_.swap(removed_);
    for (; added_.size() > size; added_.pop_back()) spare_.push_back(added_.back());
    while (added_.size() < size) added_.push_back(take_slot());

    Triangle* const triangles = mesh_.triangles.data();
    std::uint32_t before = added_[size - 1];
    for (std::size_t i = 0; i < size; ++i) {
      const HalfEdge outer = horizon_[i];
      Triangle& kept = triangles[triangle_of(outer)];
      const std::uint32_t after = added_[i + 1 == size ? 0 : i + 1];
      triangles[added_[i]] = {{kept.corners[next_edge(outer) % 4], kept.corners[outer % 4], site},
                              true,
                              {outer, half_edge(after, 2), half_edge(before, 1)},
                              none};
      kept.twins[outer % 4] = half_edge(added_[i], 0);
      before = added_[i];
    }
    return added_;
  }

  /// If not, it has left a strictly convex mesh so.
  [[nodiscard]] bool has_met_level() const { return has_met_level_; }

  /// The slots not taken yet.
  [[nodiscard]] Range untouched() const { return slots_; }

 private:
  std::uint32_t take_slot() {
    if (spare_.empty()) return static_cast<std::uint32_t>(slots_.begin++);
    const std::uint32_t slot = spare_.back();
    spare_.pop_back();
    return slot;
  }

  Mesh& mesh_;
  Range slots_;
  bool has_met_level_ = false;
  std::vector<std::uint32_t> pending_, removed_, horizon_, added_, spare_;
};

}  // namespace taut::detail
