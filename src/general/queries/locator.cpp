#include "general/queries/locator.hpp"

#include <algorithm>
#include <cmath>

#include "general/mesh/triangulate.hpp"

namespace taut::detail::general {

Locator::Locator(const HullN& hull, const Triangulation& triangulation)
    : vertices_(hull.vertices()),
      flat_(flat_of(Cloud(vertices_))),
      shadow_(
          select(vertices_, first_ids(vertices_.size()), flat_.axes.empty() ? Ids{0} : flat_.axes)),
      cloud_(shadow_),
      neighbours_(neighbours_in(triangulation, hull.faces().size())) {
  if (hull.dimension() < 2) return;
  add_planes(triangulation);
  find_centre();
}

void Locator::add_planes(const Triangulation& triangulation) {
  const std::size_t width = cloud_.width();
  Ids corners;
  for (std::size_t i = 0; i < triangulation.faces.size(); ++i) {
    if (i > 0 && triangulation.faces[i] == triangulation.faces[i - 1]) continue;
    corners.insert(corners.end(), triangulation.simplices[i].begin(),
                   triangulation.simplices[i].end());
  }
  corners_ = {std::move(corners), width};
  planes_.resize(corners_.size() * plane_size(width));
  Planes batch(cloud_);
  for (std::size_t first = 0; first < corners_.size(); first += batch.size()) {
    checkpoint();
    batch.span(
        {corners_[first].data(), std::min<std::size_t>(corners_.size() - first, 1024) * width});
    for (std::size_t i = 0; i < batch.size(); ++i)
      batch.copy(i, &planes_[(first + i) * plane_size(width)]);
  }
}

void Locator::find_centre() {
  const std::size_t width = cloud_.width();
  Ids chosen = flat_.corners;
  for (std::size_t id = 0; id < cloud_.size(); id += cloud_.size() / 512 + 1)
    chosen.push_back(static_cast<std::uint32_t>(id));
  centre_ = mean_of(cloud_, chosen);
  radius_ = 2;
  for (std::uint32_t face = 0; face < corners_.size(); ++face) {
    const Row normal(plane(face), width);
    const double error = error_of(plane(face), width);
    if (face % (corners_.size() / 24 + 1) == 0) starts_.push_back(face);
    const double room = -height_over(plane(face), centre_.data(), width) - 4 * error;
    radius_ =
        room > 0 ? std::min(radius_, 0.999 * room / (std::sqrt(dot(normal, normal)) + error)) : 0;
  }
}

Locator::Walker::Walker(const Locator& locator) : locator_(locator), sides_(locator.cloud_) {}

Location Locator::Walker::locate(Row point) {
  const Flat& flat = locator_.flat_;
  if (flat.axes.empty()) return flat.holds(point) ? Location::boundary : Location::outside;
  std::array<double, max_width> shadow;
  std::array<double, max_width> placed;
  for (std::size_t k = 0; k < flat.axes.size(); ++k) shadow[k] = point[flat.axes[k]];
  const Row on_axes(shadow.data(), flat.axes.size());
  if (!locator_.cloud_.place(on_axes, placed.data()) || !flat.holds(point))
    return Location::outside;
  const auto is_end = [&](std::size_t i) { return shadow[0] == locator_.shadow_[i][0]; };
  const Location location = flat.axes.size() > 1     ? walk(on_axes, placed.data())
                            : is_end(0) || is_end(1) ? Location::boundary
                                                     : Location::inside;
  return location == Location::inside && !flat.planes.empty() ? Location::boundary : location;
}

Location Locator::Walker::walk(Row shadow, const double* placed) {
  const std::size_t width = shadow.size();
  double square = 0;
  for (std::size_t k = 0; k < width; ++k)
    square += (placed[k] - locator_.centre_[k]) * (placed[k] - locator_.centre_[k]);
  if (square < locator_.radius_ * locator_.radius_) return Location::inside;
  const Sign highest =
      walk_.find<0>(locator_, sides_, locator_.centre_, placed, shadow, locator_.starts_).side;
  return highest == Sign::positive ? Location::outside
         : highest == Sign::zero   ? Location::boundary
                                   : Location::inside;
}

}  // namespace taut::detail::general
