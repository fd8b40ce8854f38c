// A linear rule that tells two classes apart, if there is one.
#include <iostream>
#include <taut/taut.hpp>

int main() {
  const std::vector<taut::Point2> healthy{{1, 1}, {2, 0}, {3, 2}, {1, 3}};
  const std::vector<taut::Point2> faulty{{6, 6}, {9, 5}, {7, 9}};
  const auto found = taut::separate(taut::convex_hull(healthy), taut::convex_hull(faulty));
  if (!found.boundary) return 1;
  const auto [normal, offset] = *found.boundary;
  std::cout << "faulty if " << normal.x << " x + " << normal.y << " y > " << -offset << '\n';
}
