#include "hull/sizes.hpp"

#include "base/threads/checkpoint.hpp"
#include "exact/magnitudes.hpp"
#include "system/float_mode.hpp"

namespace taut::detail {

double perimeter(std::span<const Point2> ring) {
  return in_float_mode([&] {
    WideSum sum;
    for (std::size_t i = 0; i < ring.size(); ++i) {
      checkpoint(i);
      sum.add(length(ring[i], ring[i + 1 == ring.size() ? 0 : i + 1]));
    }
    return sum.over(1);
  });
}

double area(std::span<const Point2> ring) {
  return in_float_mode([&] {
    WideSum sum;
    // Measured from a corner of the short edge, a long thin triangle rarely needs exact arithmetic.
    for (std::size_t i = 2; i < ring.size(); ++i) {
      checkpoint(i);
      sum.add(double_area(ring[i - 1], ring[i], ring[0]));
    }
    return sum.over(2);
  });
}

double area(std::span<const Point3> vertices, const Faces& faces) {
  return in_float_mode([&] {
    WideSum sum;
    for_each_triangle(faces, [&](std::size_t a, std::size_t b, std::size_t c) {
      sum.add(area_vector(vertices[b], vertices[c], vertices[a]).length);
    });
    return sum.over(2);
  });
}

double volume(std::span<const Point3> vertices, const Faces& faces) {
  return in_float_mode([&] {
    WideSum sum;
    for_each_triangle(faces, [&](std::size_t a, std::size_t b, std::size_t c) {
      if (a != 0) sum.add(sixfold_volume(vertices[b], vertices[a], vertices[c], vertices[0]));
    });
    return sum.over(6);
  });
}

}  // namespace taut::detail
