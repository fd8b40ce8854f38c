#include "shape/enclosing/round_view.hpp"

#include <bit>
#include <cfloat>

#include "base/checks/message.hpp"
#include "exact/magnitudes.hpp"
#include "shape/measures/lift_all.hpp"
#include "shape/tidy/ruler.hpp"
#include "taut/measures.hpp"

namespace taut::detail {
namespace {

/// Below this share of the body, rounding is left to be made up for by scaling.
constexpr double slight = 0x1p-12;

}  // namespace

/// Along a long edge, then in a large triangle on it, then across that.
template <std::size_t D>
void RoundView<D>::find_axes(const std::vector<Point3>& vertices) {
  const auto farthest = [&](const auto& distance) {
    return *std::max_element(vertices.begin(), vertices.end(),
                             [&](auto& a, auto& b) { return distance(a) < distance(b); });
  };
  const Point3 a = vertices[0];
  const Point3 b = farthest([&](const Point3& p) { return (widen(p) - widen(a)).length(); });
  const Point3 c = farthest([&](const Point3& p) { return to_real(area_vector(a, b, p).length); });
  axes_[0] = a == b ? Real3{1, 0, 0} : (widen(b) - widen(a)).unit();
  Real3 normal = D == 2 ? Real3{0, 0, 1} : widen(area_vector(a, b, c).direction);
  if (normal.length() == 0) normal = abs(axes_[0].x) < 0.6 ? Real3{1, 0, 0} : Real3{0, 1, 0};
  axes_[1] = cross(normal, axes_[0]).unit();
  axes_[2] = cross(axes_[0], axes_[1]);
}

template <std::size_t D>
RoundView<D>::RoundView(const HullOf<D>& hull)
    : precision_(hull.precision()), origin_(widen(hull.vertices()[0])) {
  const std::vector<Point3> vertices = lift_all(hull.vertices());
  find_axes(vertices);
  const bool is_coarse = precision_ == Precision::floats;
  const Real3 ulps = (is_coarse ? FLT_EPSILON : DBL_EPSILON) * largest_coordinates(vertices);
  const Real least = is_coarse ? FLT_TRUE_MIN : DBL_TRUE_MIN;
  Vector<D> thickening{};
  for (std::size_t k = 0; k < D; ++k) {
    const Real3& axis = axes_[k];
    Real reach = 0;
    for (const Point3& p : vertices) reach = std::max(reach, abs(dot(axis, widen(p) - origin_)));
    // The corners found lie a few times farther out than the hull does.
    const Real noise = 4 * (dot({abs(axis.x), abs(axis.y), abs(axis.z)}, ulps) + least);
    units_[k] = reach + noise;
    const auto share = static_cast<double>(noise / units_[k]);
    share > slight ? thickening[k] = share : rounding_ = std::max(rounding_, share / 4);
  }

  Vectors<D> points;
  for (const Point<D>& vertex : hull.vertices()) points.push_back(into(vertex));
  for (std::size_t k = 0; k < D; ++k) {
    for (std::size_t i = thickening[k] > 0 ? points.size() : 0; i-- > 0;) {
      points[i][k] -= thickening[k];
      points.push_back(points[i]);
      points.back()[k] += 2 * thickening[k];
    }
  }
  const auto hull_of_points = [&] {
    return convex_hull(PointView<D>(points[0].data(), points.size()), {.threads = 1});
  };
  const Vector<D> centre = coordinates(centroid(hull_of_points()));
  for (std::size_t k = 0; k < D; ++k) origin_ = origin_ + (centre[k] * units_[k]) * axes_[k];
  for (Vector<D>& point : points) point = add(point, -1, centre);
  body_ = hull_of_points();
}

template <std::size_t D>
Vector<D> RoundView<D>::into(const Point<D>& point) const {
  Vector<D> result;
  for (std::size_t k = 0; k < D; ++k)
    result[k] = static_cast<double>(dot(axes_[k], widen(point) - origin_) / units_[k]);
  return result;
}

template <std::size_t D>
Point<D> RoundView<D>::back(const Vector<D>& point) const {
  Real3 offset;
  for (std::size_t k = 0; k < D; ++k) offset = offset + (point[k] * units_[k]) * axes_[k];
  const Vector<3> all = coordinates((origin_ + offset).rounded());
  const bool is_coarse = precision_ == Precision::floats;
  Vector<D> result;
  for (std::size_t k = 0; k < D; ++k) {
    if (!(std::abs(all[k]) <= (is_coarse ? FLT_MAX : DBL_MAX))) {
      throw InvalidInput(message("the enclosing hull is too large for ",
                                 is_coarse ? "floats" : "doubles", "; scale the points down"));
    }
    result[k] = is_coarse ? static_cast<float>(all[k]) : all[k];
  }
  return std::bit_cast<Point<D>>(result);
}

template class RoundView<2>;
template class RoundView<3>;

}  // namespace taut::detail
