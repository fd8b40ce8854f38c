// Shamos and Hoey, "Geometric intersection problems". Sweep the points in lexicographic order,
// keeping the segments that span the sweep sorted from below. Before the sweep passes the first
// place where any meet, two that do have been neighbours.
#include "taut/simple_path.hpp"

#include <numeric>
#include <optional>
#include <set>
#include <vector>

#include "base/checks/finite.hpp"
#include "base/threads/checkpoint.hpp"
#include "dynamic/paths/segments.hpp"
#include "system/float_mode.hpp"

namespace taut {
namespace {

using namespace detail;

/// Segment i joins corners i and i + 1.
using Pair = std::optional<std::pair<std::size_t, std::size_t>>;

class Sweep {
 public:
  /// No corner equals the next.
  explicit Sweep(std::span<const Site2> corners)
      : corners_(corners), spanning_(Below{this}), places_(corners.size()) {}

  Pair run() {
    const std::size_t last = corners_.size() - 1;
    for (std::size_t i = 1; i < last; ++i) {
      checkpoint(i);
      if (retraces(point(i - 1), point(i), point(i + 1))) return {{i - 1, i}};
    }
    std::vector<std::size_t> order(corners_.size());
    std::iota(order.begin(), order.end(), 0);
    interruptible_sort(order.begin(), order.end(),
                       [&](auto a, auto b) { return precedes(corners_[a], corners_[b]); });
    for (std::size_t k = 0; k < last; ++k) {
      checkpoint(k);
      if (point(order[k]) == point(order[k + 1])) return {{order[k], order[k + 1] - 1}};
    }
    Pace pace;
    for (const std::size_t corner : order) {
      pace.step();
      for (const bool starts : {false, true}) {
        for (std::size_t i = corner == 0 ? 0 : corner - 1; i <= corner && i < last; ++i) {
          if ((rightward(i).from == point(corner)) != starts) continue;
          if (const Pair found = starts ? insert(i) : erase(i)) return found;
        }
      }
    }
    return std::nullopt;
  }

 private:
  struct Below {
    const Sweep* sweep;

    /// Judged where the later of the two starts.
    bool operator()(std::size_t i, std::size_t j) const {
      const Segment s = sweep->rightward(i);
      const Segment t = sweep->rightward(j);
      const bool is_swapped = precedes(t.from, s.from);
      const Segment& early = is_swapped ? t : s;
      const Segment& late = is_swapped ? s : t;
      Side where = side(early.from, early.to, late.from);
      if (where == Side::on) where = side(early.from, early.to, late.to);
      return where == Side::on ? i < j : (where == Side::left) != is_swapped;
    }
  };
  using Place = std::set<std::size_t, Below>::iterator;

  [[nodiscard]] const Point2& point(std::size_t i) const { return corners_[i].point; }
  [[nodiscard]] Segment rightward(std::size_t i) const {
    return detail::rightward({point(i), point(i + 1)});
  }

  /// Of the segment at `upper` and the one below it.
  [[nodiscard]] Pair check_below(Place upper) const {
    if (upper == spanning_.begin() || upper == spanning_.end()) return std::nullopt;
    const auto [i, j] = std::minmax(*upper, *std::prev(upper));
    return i + 1 < j && meet(rightward(i), rightward(j)) ? Pair({i, j}) : std::nullopt;
  }

  Pair insert(std::size_t i) {
    places_[i] = spanning_.insert(i).first;
    const Pair found = check_below(places_[i]);
    return found ? found : check_below(std::next(places_[i]));
  }

  Pair erase(std::size_t i) { return check_below(spanning_.erase(places_[i])); }

  std::span<const Site2> corners_;
  std::set<std::size_t, Below> spanning_;
  std::vector<Place> places_;
};

}  // namespace

bool is_simple_path(std::span<const Point2> path, Crossing* crossing) {
  const FloatMode mode;
  require_finite(Source<2>(path));
  // Of a repeated point the last copy is kept, since the segment starts there.
  std::vector<Site2> corners;
  for (std::size_t i = 0; i < path.size(); ++i) {
    if (i + 1 == path.size() || path[i] != path[i + 1])
      corners.push_back({path[i], static_cast<std::int64_t>(i)});
  }
  const Pair found = corners.size() < 3 ? std::nullopt : Sweep(corners).run();
  if (found && crossing != nullptr)
    *crossing = {corners[found->first].index, corners[found->second].index};
  return !found;
}

}  // namespace taut
