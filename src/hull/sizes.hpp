// Lengths, areas and volumes of hulls. Each is a sum of parts that convexity keeps from being
// negative, so nothing cancels and the sum is as accurate as its parts.
#pragma once

#include <span>

#include "base/threads/checkpoint.hpp"
#include "taut/faces.hpp"
#include "taut/point.hpp"

namespace taut::detail {

/// Calls `visit(a, b, c)` with the positions of each triangle in the fans of `faces`.
template <class Visit>
void for_each_triangle(const Faces& faces, const Visit& visit) {
  Pace pace;
  for (const Face face : faces) {
    for (std::size_t i = 2; i < face.size(); ++i, pace.step()) visit(face[0], face[i - 1], face[i]);
  }
}

double perimeter(std::span<const Point2> ring);
double area(std::span<const Point2> ring);
double area(std::span<const Point3> vertices, const Faces& faces);
double volume(std::span<const Point3> vertices, const Faces& faces);

}  // namespace taut::detail
