// Exact heights of points that are all but level with one of a few triangles. A flat side of a part
// has thousands of these, so what can be worked out once for a triangle is kept.
#pragma once

#include <optional>
#include <vector>

#include "base/source.hpp"
#include "cull/linear.hpp"
#include "exact/numbers/twofold.hpp"
#include "spatial/mesh/mesh.hpp"

namespace taut::detail {

class CloseCalls {
 public:
  CloseCalls(const Source<3>& source, Mesh& mesh) : source_(source), mesh_(mesh) {}

  /// Before the next few triangles.
  void forget() { ++batch_; }

  /// About the height of the point `id` over the triangle `t`, which is the `k`-th of the few. Its
  /// sign is exact. A corner absorbs its copy.
  double height(std::uint32_t k, std::uint32_t t, std::uint32_t id) {
    if (k >= planes_.size() || planes_[k].batch != batch_) learn(k, t);
    Known& plane = planes_[k];
    const Point3 p = source_[id];
    const auto& [a, b, c] = plane.corners;
    if (plane.axis == nullptr || p.*plane.axis != a.*plane.axis) {
      if (const double height = slanted_height(plane, p); height != 0) return height;
    }
    if (p == a || p == b || p == c) {
      for (const std::uint32_t corner : mesh_.triangles[t].corners)
        absorb(mesh_.sites[corner], source_.site(id));
    }
    return 0;
  }

 private:
  /// A plane in twice the precision.
  struct Fine {
    std::array<Twofold, 3> normal;
    Twofold offset;
    /// The sums of the sizes of the normal's terms.
    Vector<3> weights;
  };

  struct Known {
    std::size_t batch = 0;
    std::array<Point3, 3> corners;
    /// One that the corners share, if any.
    double Point3::*axis;
    std::size_t uses;
    Fine fine;
  };

  void learn(std::uint32_t k, std::uint32_t t);
  double slanted_height(Known& plane, const Point3& p);
  static Fine fine_plane(const std::array<Point3, 3>& corners);
  [[nodiscard]] double lattice_cell() const;

  const Source<3>& source_;
  Mesh& mesh_;
  std::vector<Known> planes_;
  std::size_t batch_ = 0, doubts_ = 0;
  /// Every height is a multiple of it. It is found once the doubts are enough to pay for a pass.
  std::optional<double> cell_;
};

}  // namespace taut::detail
