#include "taut/hull3.hpp"

#include "hull/sizes.hpp"

namespace taut {

int Hull3::dimension() const {
  if (faces_.empty()) return static_cast<int>(vertices_.size()) - 1;
  return faces_.size() == 1 ? 2 : 3;
}

std::vector<std::array<std::uint32_t, 3>> Hull3::triangles() const {
  std::vector<std::array<std::uint32_t, 3>> triangles;
  triangles.reserve(2 * vertices_.size());
  detail::for_each_triangle(faces_, [&](std::uint32_t a, std::uint32_t b, std::uint32_t c) {
    triangles.push_back({a, b, c});
  });
  return triangles;
}

double Hull3::area() const { return detail::area(vertices_, faces_); }

double Hull3::volume() const { return detail::volume(vertices_, faces_); }

}  // namespace taut
