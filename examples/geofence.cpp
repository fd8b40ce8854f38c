// Is a position inside the area that a survey covered, and how far from its edge?
#include <iostream>
#include <taut/taut.hpp>

int main() {
  const std::vector<taut::Point2> survey{{0, 0}, {80, 0}, {40, 20}, {80, 60}, {0, 60}};
  const taut::Hull2 area = taut::convex_hull(survey);
  for (const taut::Point2 position : {taut::Point2{70, 30}, taut::Point2{83, 64}}) {
    std::cout << (area.locate(position) == taut::Location::outside ? "outside" : "covered") << ", "
              << taut::nearest(area, position).signed_distance << " m\n";
  }
}
