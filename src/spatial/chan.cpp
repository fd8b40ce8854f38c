// Chan, "Optimal output-sensitive convex hull algorithms in two and three dimensions".
//
// Guess H. Hull groups of m points by Preparata and Hong, then gift-wrap for at most 2H steps,
// asking each group's Dobkin-Kirkpatrick hierarchy for its answer in O(log m). If that does not
// close the hull, square H. O(n log h).
//
// It has the paper's refinements. A round's groups are unions of the last round's hulls, so points
// inside those are dropped for good; the wrap goes on from where it stopped; and m exceeds H by a
// power of its logarithm, which makes wrapping cheap beside the groups' hulls.
#include <bit>

#include "base/threads/checkpoint.hpp"
#include "planar/algorithms.hpp"
#include "spatial/algorithms.hpp"
#include "spatial/hierarchy.hpp"
#include "spatial/mesh/polyhedron.hpp"
#include "spatial/wrapper.hpp"

namespace taut::detail {
namespace {

using Group = std::optional<Hierarchy>;

Hierarchy make_group(const std::vector<Site3>& sites, const Workers& workers) {
  const Polyhedron hull = hull_by(Source<3>(sites), preparata_hong, preparata_hong, workers);
  std::vector<Site3> vertices(hull.size());
  for (std::size_t i = 0; i < hull.size(); ++i) vertices[i] = hull.site(i);
  return Hierarchy(vertices);
}

/// One group for each `size` of `count` parts, which `append(part, sites)` hands over.
template <class Append>
std::vector<Group> make_groups(std::size_t count, std::size_t size, const Append& append,
                               const Workers& workers) {
  std::vector<Group> groups((count + size - 1) / size);
  workers.run(groups.size(), [&](std::size_t g) {
    std::vector<Site3> sites;
    for (std::size_t part = g * size; part < std::min((g + 1) * size, count); ++part)
      append(part, sites);
    groups[g] = make_group(sites, workers);
  });
  return groups;
}

Site3 first_met(const std::vector<Group>& groups, const Hinge& hinge) {
  const auto before = [&](const Site3& a, const Site3& b) { return hinge.meets_before(a, b); };
  const auto seen_from_eye = [&](const Point3& p, const Point3& q, const Point3& r) {
    return hinge.seen_from_eye(p, q, r);
  };
  const Site3* best = nullptr;
  for (const Group& group : groups) {
    checkpoint(&group - groups.data());
    const Site3& site = group->least(before, seen_from_eye);
    if (best == nullptr || before(site, *best)) best = &site;
  }
  return *best;
}

/// H log^2 H, for a power of two.
std::size_t group_size(std::size_t guess) {
  const std::size_t log = std::countr_zero(guess);
  return guess * log * log;
}

}  // namespace

Mesh chan(const Source<3>& source, const Simplex& simplex, const Workers& workers) {
  std::size_t guess = 16;
  std::vector<Group> groups = make_groups(
      source.size(), group_size(guess),
      [&](std::size_t i, auto& sites) { sites.push_back(source.site(i)); }, workers);
  Wrapper wrapper(source, simplex);
  const auto query = [&](const Hinge& hinge) { return first_met(groups, hinge); };
  for (; !wrapper.wrap(2 * guess, query); guess *= guess) {
    const auto append = [&](std::size_t g, std::vector<Site3>& sites) {
      sites.insert(sites.end(), groups[g]->vertices().begin(), groups[g]->vertices().end());
    };
    const std::size_t joined = group_size(guess * guess) / group_size(guess);
    if (groups.size() <= joined) {  // the last round has one group, whose hull needs no wrapping
      std::vector<Site3> sites;
      for (std::size_t g = 0; g < groups.size(); ++g) append(g, sites);
      return preparata_hong(Source<3>(sites), find_simplex(Source<3>(sites)), workers);
    }
    groups = make_groups(groups.size(), joined, append, workers);
  }
  return wrapper.to_mesh();
}

}  // namespace taut::detail
