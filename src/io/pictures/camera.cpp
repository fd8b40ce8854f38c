#include "io/pictures/camera.hpp"

namespace taut::detail {

Camera::Camera(std::span<const Point3> scene) {
  for (const Point3& point : scene) {
    for (std::size_t k = 0; k < 3; ++k) {
      low_[k] = std::min(low_[k], coordinates(point)[k]);
      high_[k] = std::max(high_[k], coordinates(point)[k]);
    }
  }
  if (scene.empty()) low_ = high_ = {};
  for (std::size_t k = 0; k < 3; ++k) size_ = std::max(size_, Real{high_[k]} - low_[k]);
  if (size_ == 0) size_ = 1;
}

Vector<3> Camera::local(const Point3& point) const {
  Vector<3> v = coordinates(point);
  for (std::size_t k = 0; k < 3; ++k) v[k] = static_cast<double>((Real{v[k]} - low_[k]) / size_);
  return v;
}

Extent Camera::extent() const {
  const Vector<3> far = local({high_[0], high_[1], high_[2]});
  Extent extent;
  for (unsigned corner = 0; corner < 8; ++corner) {
    extent.include(flatten({(corner & 1) != 0 ? far[0] + 0.12 : -0.03,
                            (corner & 2) != 0 ? far[1] : -0.1, (corner & 4) != 0 ? far[2] : 0}));
  }
  return extent;
}

void Camera::draw_frame(const Plot& plot, const WriteOptions& options) const {
  const Vector<3> far = local({high_[0], high_[1], high_[2]});
  const auto at = [&](double x, double y, double z) { return flatten({x, y, z}); };
  plot.draw_polygon(
      std::array{at(0, 0, 0), at(far[0], 0, 0), at(far[0], far[1], 0), at(0, far[1], 0)},
      R"(fill="#f3f5f7" stroke="#7b8794")");
  plot.draw_line(std::array{at(0, 0, 0), at(0, 0, far[2])}, R"(stroke="#7b8794")");
  const std::array places{at(far[0] / 2, -0.2, 0), at(far[0] + 0.22, far[1] / 2, 0),
                          at(-0.07, -0.04, far[2] + 0.06)};
  for (std::size_t k = 0; k < 3; ++k) {
    plot.draw_label(places[k],
                    fmt::format("{}: {:.6g} to {:.6g}", axis_name(options, k), low_[k], high_[k]),
                    "");
  }
}

}  // namespace taut::detail
