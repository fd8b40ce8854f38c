// A weighted mean over a fan from the first vertex. No weight is negative, so nothing cancels.
#include "base/checks/arguments.hpp"
#include "base/threads/checkpoint.hpp"
#include "exact/magnitudes.hpp"
#include "exact/numbers/real.hpp"
#include "hull/sizes.hpp"
#include "system/float_mode.hpp"
#include "taut/measures.hpp"

namespace taut {
namespace {

using namespace detail;

template <class Point>
class Mean {
 public:
  explicit Mean(const std::vector<Point>& vertices) : vertices_(vertices) {}

  /// A simplex of the first vertex and these.
  void add(const Wide& size, std::initializer_list<std::size_t> corners) {
    const Real weight = to_real(size);
    total_ += weight;
    for (const std::size_t corner : corners) {
      sum_ = sum_ + (weight / static_cast<double>(corners.size() + 1)) *
                        (widen(vertices_[corner]) - widen(vertices_[0]));
    }
  }

  [[nodiscard]] Real3 value() const {
    if (total_ == 0) return 0.5 * (widen(vertices_[0]) + widen(vertices_.back()));
    return widen(vertices_[0]) + (1 / total_) * sum_;
  }

 private:
  const std::vector<Point>& vertices_;
  Real3 sum_;
  Real total_ = 0;
};

}  // namespace

Point2 centroid(const Hull2& hull) {
  return in_float_mode([&] {
    require_vertices(hull, "centroid");
    const std::vector<Point2>& v = hull.vertices();
    Mean mean(v);
    for (std::size_t i = 2; i < v.size(); ++i) {
      checkpoint(i);
      mean.add(double_area(v[i - 1], v[i], v[0]), {i - 1, i});
    }
    return mean.value().flat();
  });
}

Point3 centroid(const Hull3& hull) {
  return in_float_mode([&] {
    require_vertices(hull, "centroid");
    const std::vector<Point3>& v = hull.vertices();
    Mean mean(v);
    for_each_triangle(hull.faces(), [&](std::size_t a, std::size_t b, std::size_t c) {
      if (hull.dimension() == 2) mean.add(area_vector(v[b], v[c], v[a]).length, {b, c});
      if (a != 0) mean.add(sixfold_volume(v[b], v[a], v[c], v[0]), {a, b, c});
    });
    return mean.value().rounded();
  });
}

}  // namespace taut
