// The diameter in space: each vertex searches a tree of boxes for one farther than the best so far.
#include "base/checkpoint.hpp"
#include "base/float_mode.hpp"
#include "query/arguments.hpp"
#include "shape/box_tree.hpp"
#include "taut/measures.hpp"

namespace taut {

using namespace detail;

Diameter diameter(const Hull3& hull) {
  return in_float_mode([&]() -> Diameter {
    require_vertices(hull, "diameter");
    const std::vector<Point3>& v = hull.vertices();
    std::vector<Box3> boxes(v.size());
    std::transform(v.begin(), v.end(), boxes.begin(), Box3::around);
    const BoxTree tree(boxes);
    // The search looks for a least value, so these are negated squares.
    Real best = 0;
    std::pair<std::size_t, std::size_t> ends;
    for (std::size_t i = 0; i < v.size(); ++i) {
      checkpoint(i);
      tree.search(
          best, [&](const Box3& box) { return -box.farthest(v[i]); },
          [&](std::size_t j) {
            const Real3 span = widen(v[j]) - widen(v[i]);
            if (-dot(span, span) < best) ends = std::minmax(i, j);
            best = std::min(best, -dot(span, span));
          });
    }
    return {static_cast<double>(std::sqrt(0 - best)),
            {hull.indices()[ends.first], hull.indices()[ends.second]}};
  });
}

}  // namespace taut
