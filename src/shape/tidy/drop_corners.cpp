// A corner goes if it, and all that went between its neighbours, are near the chord that joins
// them.
#include <algorithm>

#include "base/steps.hpp"
#include "shape/tidy/dropping.hpp"
#include "taut/convex_hull.hpp"
#include "taut/measures.hpp"

namespace taut::detail {
namespace {

class Polygon {
 public:
  explicit Polygon(const Hull2& hull)
      : hull_(hull), size_(static_cast<std::uint32_t>(hull.vertices().size())), left_(size_) {
    for (std::uint32_t i = 0; i < size_; ++i) links_.push_back({(i + size_ - 1) % size_, after(i)});
  }

  /// The diameter is the longest side of any triangle on it, so no point is farther from it than
  /// the polygon is wide.
  bool collapse(double tolerance) {
    const Diameter longest = diameter(hull_);
    const auto position_of = [&](std::int64_t index) {
      const auto& indices = hull_.indices();
      return static_cast<std::uint32_t>(std::find(indices.begin(), indices.end(), index) -
                                        indices.begin());
    };
    const std::uint32_t a = position_of(longest.indices[0]);
    for (const std::uint32_t b : {a, position_of(longest.indices[1])}) {
      if (std::max(error_between(a, b), error_between(b, a)) > tolerance) continue;
      join(first_ = a, b);
      join(b, a);
      return true;
    }
    return false;
  }

  double try_drop(std::uint32_t corner, double limit) {
    const auto [a, b] = links_[corner];
    const double error = left_ > 3 ? error_between(a, b) : HUGE_VAL;
    if (error > limit) return error;
    join(first_ = a, b);
    --left_;
    return error;
  }

  [[nodiscard]] Survivors survivors() const {
    Survivors result;
    std::uint32_t a = first_;
    do {
      result.positions.push_back(static_cast<std::uint32_t>(hull_.indices()[a]));
      for_each_between(a, links_[a].next,
                       [&](const Vector<3>& offset) { result.offsets.push_back(offset); });
      a = links_[a].next;
    } while (a != first_);
    return result;
  }

 private:
  struct Link {
    std::uint32_t previous, next;
  };

  [[nodiscard]] std::uint32_t after(std::uint32_t i) const { return i + 1 == size_ ? 0 : i + 1; }
  [[nodiscard]] Vector<3> point(std::uint32_t i) const {
    return {hull_.vertices()[i].x, hull_.vertices()[i].y, 0};
  }

  void join(std::uint32_t a, std::uint32_t b) {
    links_[a].next = b;
    links_[b].previous = a;
  }

  template <class Visit>
  void for_each_between(std::uint32_t a, std::uint32_t b, const Visit& visit) const {
    for (std::uint32_t i = after(a); i != b; i = after(i)) {
      count_steps();
      visit(offset_from_segment(point(a), point(b), point(i)));
    }
  }

  [[nodiscard]] double error_between(std::uint32_t a, std::uint32_t b) const {
    double most = 0;
    for_each_between(a, b, [&](const Vector<3>& v) { most = std::max(most, dot(v, v)); });
    return std::sqrt(most);
  }

  const Hull2& hull_;
  std::uint32_t size_, left_, first_ = 0;
  std::vector<Link> links_;
};

}  // namespace

Survivors drop_corners(std::span<const Point2> points, double tolerance) {
  const Hull2 hull = convex_hull(points, {.threads = 1});
  Polygon polygon(hull);
  if (!polygon.collapse(tolerance)) {
    std::vector<Doubtful> all(hull.vertices().size());
    for (std::uint32_t i = 0; i < all.size(); ++i) all[i] = {i, 0};
    drop_in_passes(std::move(all), tolerance, [&](std::uint32_t corner, double limit) {
      return polygon.try_drop(corner, limit);
    });
  }
  return polygon.survivors();
}

}  // namespace taut::detail
