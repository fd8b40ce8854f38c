// Clarkson and Shor, "Applications of random sampling in computational geometry, II".
//
// Insert the points in random order. Each triangle lists the points still to come that it sees. A
// point that sees a new triangle saw one of the two at its horizon edge, so only their lists are
// tested. O(n log n) expected.
#include <numeric>
#include <utility>

#include "base/random.hpp"
#include "base/threads/checkpoint.hpp"
#include "spatial/algorithms.hpp"
#include "spatial/grower.hpp"

namespace taut::detail {
namespace {

/// Ascending positions of sites.
using Conflicts = std::vector<std::uint32_t>;

class ConflictGraph {
 public:
  explicit ConflictGraph(Mesh& mesh)
      : mesh_(mesh), grower_(mesh, {4, mesh.triangles.size()}), seen_by_(mesh.sites.size(), none) {}

  /// The first four sites are not coplanar.
  void run() {
    mesh_.start(std::array<std::uint32_t, 4>{0, 1, 2, 3});
    event("tetrahedron", mesh_.shown(std::array{0U, 1U, 2U, 3U}));
    Conflicts all(mesh_.sites.size() - 4);
    std::iota(all.begin(), all.end(), 4);
    for (std::uint32_t t = 0; t < 4; ++t) set_conflicts(t, all);
    for (const std::uint32_t site : all) {
      if (seen_by_[site] != none) insert(site);
    }
    mesh_.slots_used = static_cast<std::uint32_t>(grower_.untouched().begin);
  }

 private:
  void insert(std::uint32_t site) {
    // The site's copies are on the same lists as it is.
    for (const std::uint32_t i : conflicts_[seen_by_[site]])
      absorb(mesh_.sites[site], mesh_.sites[i]);
    event("next point", mesh_.point(site));
    grower_.dig(site, seen_by_[site]);
    event("dug", mesh_.shown(grower_.removed()));
    const std::span<const HalfEdge> horizon = grower_.horizon();
    if (candidates_.size() < horizon.size()) candidates_.resize(horizon.size());
    for (std::size_t k = 0; k < horizon.size(); ++k) {
      pace_.step();
      const Conflicts& outer = conflicts_[triangle_of(horizon[k])];
      const Conflicts& inner = conflicts_[triangle_of(mesh_.twin(horizon[k]))];
      candidates_[k].clear();
      std::set_union(outer.begin(), outer.end(), inner.begin() + 1, inner.end(),
                     std::back_inserter(candidates_[k]));
    }
    // A point that saw a removed triangle and sees no new one is inside.
    for (const std::uint32_t t : grower_.removed()) {
      for (const std::uint32_t i : std::exchange(conflicts_[t], {})) seen_by_[i] = none;
    }
    const std::span<const std::uint32_t> added = grower_.fill(site);
    event("filled", mesh_.shown(added));
    for (std::size_t k = 0; k < added.size(); ++k) set_conflicts(added[k], candidates_[k]);
  }

  void set_conflicts(std::uint32_t t, const Conflicts& candidates) {
    if (conflicts_.size() <= t) conflicts_.resize(t + 1);
    const auto& corners = mesh_.triangles[t].corners;
    const Point3& a = mesh_.point(corners[0]);
    const Point3& b = mesh_.point(corners[1]);
    const Point3& c = mesh_.point(corners[2]);
    const Normal normal(a, b, c);
    seen_.clear();
    for (const std::uint32_t i : candidates) {
      pace_.step();
      if (level(normal.height(a, mesh_.point(i)), a, b, c, mesh_.point(i)) != Level::above)
        continue;
      seen_.push_back(i);
      seen_by_[i] = t;
    }
    conflicts_[t] = seen_;
  }

  Mesh& mesh_;
  Grower grower_;
  /// For each site, one triangle that sees it.
  std::vector<std::uint32_t> seen_by_;
  std::vector<Conflicts> conflicts_, candidates_;
  Conflicts seen_;
  Pace pace_;
};

}  // namespace

Mesh incremental(const Source<3>& source, const Simplex& simplex, const Workers& /*workers*/) {
  // The simplex comes first, and again as copies.
  Sites<3> sites(4 + source.size());
  for (std::size_t k = 0; k < 4; ++k) sites[k] = source.site(simplex.corners[k]);
  for (std::size_t i = 0; i < source.size(); ++i) {
    checkpoint(i);
    sites[4 + i] = source.site(i);
    std::swap(sites[4 + i], sites[4 + random_below(i + 1, i)]);
  }
  Mesh mesh(std::move(sites));
  ConflictGraph(mesh).run();
  return mesh;
}

}  // namespace taut::detail
