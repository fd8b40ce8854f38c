// The levels are hulls of perturbed points, so none has coplanar triangles or is flat. A query's
// own predicates are never zero, and so agree with the perturbed ones.
#include "spatial/hierarchy.hpp"

#include "base/threads/checkpoint.hpp"
#include "exact/directions.hpp"
#include "exact/perturbed.hpp"
#include "spatial/algorithms.hpp"

namespace taut::detail {

/// Makes the level above `fine`.
class Hierarchy::Coarsener {
 public:
  Coarsener(const Site3* sites, const Tier& fine, std::vector<std::uint32_t>& blocked_in,
            std::uint32_t level)
      : sites_(sites),
        fine_(fine),
        blocked_in_(blocked_in),
        level_(level),
        coarser_(fine.sides.size(), none) {}

  Tier run() {
    for (HalfEdge edge = 0; edge < fine_.sides.size(); ++edge) {
      checkpoint(edge);
      if (edge % 4 != 3 && blocked_in_[fine_.sides[edge].origin] != level_) try_removing(edge);
    }
    for (HalfEdge first = 0; first < fine_.sides.size(); first += 4) {
      checkpoint(first / 4);
      if (coarser_[first] != none || coarser_[first + 1] != none || coarser_[first + 2] != none)
        continue;
      add_triangle({rim_side(first), rim_side(first + 1), rim_side(first + 2)}, none);
    }
    for (Side& side : coarse_.sides) {
      if (side.finer != none) side.twin = coarser_[fine_.sides[side.finer].twin];
    }
    return std::move(coarse_);
  }

 private:
  static constexpr std::size_t highest_degree = 8;

  [[nodiscard]] Side rim_side(HalfEdge edge) const {
    return {fine_.sides[edge].origin, none, edge, none};
  }

  void try_removing(HalfEdge start) {
    const std::uint32_t vertex = fine_.sides[start].origin;
    blocked_in_[vertex] = level_;
    rim_.clear();
    HalfEdge edge = start;
    do {
      if (rim_.size() == highest_degree) return;
      rim_.push_back(rim_side(next_edge(edge)));
      edge = fine_.turn(edge);
    } while (edge != start);
    for (const Side& side : rim_) blocked_in_[side.origin] = level_;

    // Cut ears off the hole. A right one is seen by the vertex, and has the rest of the rim under
    // it.
    for (std::size_t i = 0; rim_.size() > 3; i = (i + 1) % rim_.size()) {
      const std::size_t j = (i + 1) % rim_.size();
      const std::array ear{rim_[i].origin, rim_[j].origin, rim_[(j + 1) % rim_.size()].origin};
      const auto is_over = [&](std::uint32_t p) {
        return p != ear[0] && p != ear[1] && p != ear[2] &&
               is_above(sites_, ear[0], ear[1], ear[2], p);
      };
      if (!is_over(vertex) ||
          std::any_of(rim_.begin(), rim_.end(), [&](const Side& s) { return is_over(s.origin); })) {
        continue;
      }
      const HalfEdge cut = add_triangle({rim_[i], rim_[j], {ear[2], none, none, none}}, start) + 2;
      rim_[i] = {ear[0], cut, none, none};
      rim_.erase(rim_.begin() + static_cast<std::ptrdiff_t>(j));
    }
    add_triangle({rim_[0], rim_[1], rim_[2]}, start);
  }

  HalfEdge add_triangle(const std::array<Side, 3>& sides, HalfEdge cap) {
    const auto first = static_cast<HalfEdge>(coarse_.sides.size());
    for (std::uint32_t k = 0; k < 3; ++k) {
      coarse_.sides.push_back({sides[k].origin, sides[k].twin, sides[k].finer, cap});
      if (sides[k].finer != none) coarser_[sides[k].finer] = first + k;
      if (sides[k].twin != none) coarse_.sides[sides[k].twin].twin = first + k;
    }
    coarse_.sides.push_back({none, none, none, none});
    return first;
  }

  const Site3* sites_;
  const Tier& fine_;
  /// The last level in which each vertex was tried, or was next to one that went.
  std::vector<std::uint32_t>& blocked_in_;
  std::uint32_t level_;
  std::vector<HalfEdge> coarser_;
  std::vector<Side> rim_;
  Tier coarse_;
};

Hierarchy::Hierarchy(std::span<const Site3> vertices)
    : sites_(Source<3>(vertices).distinct_sites()) {
  if (sites_.size() <= few) return;
  Mesh mesh = perturbed_hull(std::move(sites_), Workers());
  Tier whole{std::vector<Side>(4 * std::size_t{mesh.slots_used}, {none, none, none, none})};
  for (HalfEdge edge = 0; edge < whole.sides.size(); ++edge) {
    checkpoint(edge);
    if (edge % 4 != 3) whole.sides[edge] = {mesh.origin(edge), mesh.twin(edge), none, none};
  }
  sites_ = std::move(mesh.sites);
  tiers_.push_back(std::move(whole));
  pins_ = find_simplex(Source<3>(sites_)).corners;
  std::vector<std::uint32_t> blocked_in(sites_.size(), 0);
  // A level of v vertices has 2v - 4 triangles, and over a third of the vertices stay: so at least
  // four, as long as it has nine.
  while (tiers_.back().sides.size() / 8 + 2 > top_size) {
    const auto level = static_cast<std::uint32_t>(tiers_.size());
    for (const std::uint32_t pin : pins_) blocked_in[pin] = level;
    tiers_.push_back(Coarsener(sites_.data(), tiers_.back(), blocked_in, level).run());
  }
}

// The ray from the centre to the point leaves each level by the triangle that it left the one above
// by, or else by one at that triangle's cap.
Location Hierarchy::locate(const Point3& point) const {
  std::array<Point3, 4> pins;
  Vector<3> mean{};
  for (std::size_t k = 0; k < 4; ++k)
    mean = add(mean, 0.25, coordinates(pins[k] = sites_[pins_[k]].point));
  // The rounded centroid is much faster to work with, if it is still inside.
  const auto centre = std::bit_cast<Point3>(mean);
  bool is_rounding_fine = is_finite(centre);
  for (std::size_t k = 0; k < 4 && is_rounding_fine; ++k) {
    const auto level_of = [&](const Point3& p) {
      return level(pins[(k + 1) % 4], pins[(k + 2) % 4], pins[(k + 3) % 4], p);
    };
    is_rounding_fine = level_of(centre) == level_of(pins[k]);
  }

  const Tier* tier = &tiers_.back();
  const auto corner = [&](HalfEdge edge) { return sites_[tier->sides[edge].origin].point; };
  const auto covers = [&](HalfEdge edge) {
    for (int k = 0; k < 3; ++k, edge = next_edge(edge)) {
      const Point3 from = corner(edge);
      const Point3 to = corner(next_edge(edge));
      if ((is_rounding_fine ? level(to, from, point, centre)
                            : centroid_level(to, from, point, pins)) == Level::below)
        return false;
    }
    return true;
  };
  HalfEdge edge = 0;
  while (!covers(edge)) edge += 4;
  while (tier != tiers_.data()) {
    const Side side = (tier--)->sides[edge];
    edge = side.cap == none ? side.finer : side.cap;
    while (side.cap != none && !covers(edge)) edge = tier->turn(edge);
  }
  return location_at(
      level(corner(edge), corner(next_edge(edge)), corner(previous_edge(edge)), point));
}

}  // namespace taut::detail
