// Prints, as CSV, the steps that each algorithm takes on n points with h vertices.
#include "base/steps.hpp"

#include "harness.hpp"

namespace taut::bench {
namespace {

template <class Point>
void count(const char* rim, const char* solid, std::initializer_list<const char*> algorithms) {
  const auto measure = [&](const char* varied, std::size_t n, std::size_t h) {
    // A small solid within h points on the rim.
    std::vector<Point> points = generate<Point>(solid, n - h);
    for (Point& p : points) {
      p.x /= 16;
      p.y /= 16;
      if constexpr (std::is_same_v<Point, Point3>) p.z /= 16;
    }
    for (const Point& p : generate<Point>(rim, h)) points.push_back(p);
    for (std::size_t i = 1; i < n; ++i)
      std::swap(points[i], points[i * 0x9E3779B97F4A7C15 % (i + 1)]);
    for (const char* name : algorithms) {
      detail::steps_taken = 0;
      const auto hull = convex_hull(points, {.algorithm = algorithm_named(name), .threads = 1});
      fmt::print("{},{},{},{},{},{}\n", hull.dimension(), name, varied, n, hull.vertices().size(),
                 detail::steps_taken);
    }
  };
  for (std::size_t n = 1 << 10; n <= 1 << 18; n *= 4) measure("n", n, 16);
  for (std::size_t h = 16; h <= 1 << 16; h *= 4) measure("h", 1 << 16, h);
}

}  // namespace
}  // namespace taut::bench

int main() {
  using namespace taut;
  fmt::print("dimension,algorithm,varied,n,h,steps\n");
  bench::count<Point2>("circle", "disk",
                       {"preparata-hong", "chan", "quickhull", "kirkpatrick-seidel"});
  bench::count<Point3>("sphere", "ball", {"preparata-hong", "chan", "quickhull", "incremental"});
}
