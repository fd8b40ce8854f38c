// The hull of a tetrahedron and one point inside it.
#include <iostream>
#include <taut/taut.hpp>
#include <vector>

int main() {
  const std::vector<taut::Point3> points{{0, 0, 0}, {6, 0, 0}, {1, 1, 1}, {0, 6, 0}, {0, 0, 6}};
  const taut::Hull3 hull = taut::convex_hull(points);
  for (const auto index : hull.indices()) std::cout << "point " << index << " is a vertex\n";
  std::cout << hull.faces().size() << " faces, volume " << hull.volume() << '\n';
}
