// Moments about the first vertex, summed over a fan from it, and then moved to the centroid. No
// weight is negative. A vertex of a convex body is within four standard deviations of the centroid
// along any axis, so the move costs only four of the spare bits of a `Real`.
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

template <std::size_t D>
class Moments {
 public:
  using Tensor = std::array<std::array<double, D>, D>;

  /// A simplex of the origin and these corners, which have that determinant.
  void add(const Wide& determinant, const std::array<Real3, D>& corners) {
    const Real weight = to_real(determinant);
    Real3 sum;
    for (const Real3& corner : corners) {
      sum = sum + corner;
      add_square(weight, corner);
    }
    add_square(weight, sum);
    first_ = first_ + weight * sum;
    total_ += weight;
  }

  [[nodiscard]] Tensor inertia() const {
    Tensor tensor{};
    if (total_ == 0) return tensor;
    for (std::size_t i = 0; i < D; ++i) {
      Real others = 0;
      for (std::size_t j = 0; j < D; ++j) {
        if (j == i) continue;
        others += central(j, j);
        tensor[i][j] = static_cast<double>(-central(std::max(i, j), std::min(i, j))) + 0.0;
      }
      tensor[i][i] = static_cast<double>(others);
    }
    return tensor;
  }

 private:
  void add_square(Real weight, const Real3& p) {
    const std::array at{p.x, p.y, p.z};
    for (std::size_t i = 0; i < D; ++i) {
      for (std::size_t j = 0; j <= i; ++j) second_[i][j] += weight * at[i] * at[j];
    }
  }

  /// The integral of x_i x_j about the centroid, for j <= i.
  [[nodiscard]] Real central(std::size_t i, std::size_t j) const {
    constexpr double corners = D + 1;
    constexpr double factorial = D == 2 ? 24 : 120;
    const std::array at{first_.x, first_.y, first_.z};
    return (second_[i][j] - (corners + 1) * at[i] * at[j] / (corners * total_)) / factorial;
  }

  /// The integrals of 1, x and x x^T, times D!, (D + 1)! and (D + 2)!.
  Real total_ = 0;
  Real3 first_;
  std::array<std::array<Real, D>, D> second_{};
};

}  // namespace

std::array<std::array<double, 2>, 2> inertia(const Hull2& hull) {
  return in_float_mode([&] {
    require_vertices(hull, "inertia");
    const std::vector<Point2>& v = hull.vertices();
    const auto offset = [&](std::size_t i) { return widen(v[i]) - widen(v[0]); };
    Moments<2> moments;
    for (std::size_t i = 2; i < v.size(); ++i) {
      checkpoint(i);
      moments.add(double_area(v[i - 1], v[i], v[0]), {offset(i - 1), offset(i)});
    }
    return moments.inertia();
  });
}

std::array<std::array<double, 3>, 3> inertia(const Hull3& hull) {
  return in_float_mode([&] {
    require_vertices(hull, "inertia");
    const std::vector<Point3>& v = hull.vertices();
    const auto offset = [&](std::size_t i) { return widen(v[i]) - widen(v[0]); };
    Moments<3> moments;
    for_each_triangle(hull.faces(), [&](std::size_t a, std::size_t b, std::size_t c) {
      if (a != 0)
        moments.add(sixfold_volume(v[b], v[a], v[c], v[0]), {offset(a), offset(b), offset(c)});
    });
    return moments.inertia();
  });
}

}  // namespace taut
