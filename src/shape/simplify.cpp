// A vertex's distance from the growing hull can only shrink. So stale distances wait in a heap, and
// the top is the farthest as soon as its own is up to date.
#include "taut/simplify.hpp"

#include <queue>
#include <utility>

#include "base/checks/message.hpp"
#include "base/threads/checkpoint.hpp"
#include "hull/factory.hpp"
#include "hull/tuned/path.hpp"
#include "shape/measures/lift_all.hpp"
#include "shape/proximity/point_queries.hpp"
#include "system/float_mode.hpp"

namespace taut {
namespace {

using namespace detail;

template <std::size_t D, class Hull>
Simplified<Hull> simplify_greedily(const Hull& hull, std::size_t max_vertices) {
  if (std::cmp_less_equal(max_vertices, hull.dimension())) {
    throw InvalidInput(message("a hull of dimension ", hull.dimension(), " needs at least ",
                               hull.dimension() + 1, " vertices, not ", max_vertices,
                               "; allow more"));
  }
  const auto& vertices = hull.vertices();
  if (vertices.size() <= max_vertices) return {hull, 0};
  const FloatMode mode;

  const std::vector<Point3> lifted = lift_all(vertices);
  const Simplex simplex = find_simplex(Source<3>(lifted));
  std::vector<Site<D>> kept;
  const auto keep = [&](std::size_t i) { kept.push_back({vertices[i], hull.indices()[i]}); };
  for (int k = 0; k <= simplex.dimension; ++k) keep(simplex.corners[k]);

  struct Entry {
    double distance;
    std::size_t position;
    /// How many were kept when the distance was measured.
    std::size_t age;
    bool operator<(const Entry& other) const {
      return std::pair(distance, other.position) < std::pair(other.distance, position);
    }
  };
  std::priority_queue<Entry> waiting;
  for (std::size_t i = 0; i < vertices.size(); ++i) waiting.push({HUGE_VAL, i, 0});
  while (true) {
    Hull simple = HullFactory::make(tuned_hull(Source<D>(kept), Workers()), hull.input_size(),
                                    hull.precision());
    while (waiting.top().age != kept.size()) {
      const std::size_t i = waiting.top().position;
      checkpoint();
      waiting.pop();
      waiting.push({nearest_finite(simple, vertices[i]).signed_distance, i, kept.size()});
    }
    if (kept.size() == max_vertices) return {std::move(simple), waiting.top().distance};
    keep(waiting.top().position);
    waiting.pop();
  }
}

}  // namespace

Simplified<Hull2> simplify(const Hull2& hull, std::size_t max_vertices) {
  return simplify_greedily<2>(hull, max_vertices);
}
Simplified<Hull3> simplify(const Hull3& hull, std::size_t max_vertices) {
  return simplify_greedily<3>(hull, max_vertices);
}

}  // namespace taut
