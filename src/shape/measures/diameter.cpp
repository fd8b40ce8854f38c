// The diameter in space: each vertex searches a tree of boxes for a later one that is farther than
// the best so far. Even on a sphere, only the few boxes about its antipode reach that far.
#include "base/checks/arguments.hpp"
#include "base/threads/checkpoint.hpp"
#include "shape/proximity/box_tree.hpp"
#include "system/float_mode.hpp"
#include "taut/measures.hpp"

namespace taut {
namespace {

using namespace detail;

struct Tip {
  std::array<Point3, 1> corners;
  std::int64_t index;
};

}  // namespace

Diameter diameter(const Hull3& hull) {
  return in_float_mode([&]() -> Diameter {
    require_vertices(hull, "diameter");
    std::vector<Tip> tips(hull.vertices().size());
    for (std::size_t i = 0; i < tips.size(); ++i)
      tips[i] = {{hull.vertices()[i]}, hull.indices()[i]};
    const BoxTree tree(std::move(tips));

    // The search looks for a least value, so these are negated squares. Of equally long pairs the
    // lowest wins, so that the tree's order does not show.
    Real best = 0;
    std::pair ends(hull.indices()[0], hull.indices()[0]);
    Pace pace;
    for (std::size_t i = 0; i < tree.items().size(); ++i, pace.step()) {
      const Tip& from = tree.items()[i];
      const auto bound = [&](const FittedBox& box) { return -box.farthest(from.corners[0]); };
      const auto visit = [&](const Tip& to) {
        pace.step();
        const Real3 span = widen(to.corners[0]) - widen(from.corners[0]);
        const Real own = -dot(span, span);
        if (own > best) return;
        const decltype(ends) pair = std::minmax(from.index, to.index);
        ends = own < best ? pair : std::min(ends, pair);
        best = own;
      };
      tree.search(best, bound, visit, i);
    }
    return {static_cast<double>(sqrt(0 - best)), {ends.first, ends.second}};
  });
}

}  // namespace taut
