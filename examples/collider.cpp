// A collision shape of few vertices, and a bounding box, for the points in a file.
#include <iostream>
#include <taut/taut.hpp>

int main(int argc, char** argv) {
  try {
    taut::PointReader reader(argc > 1 ? argv[1] : "-", {.columns = {"x", "y", "z"}});
    taut::HullAccumulator3 accumulator;
    for (taut::PointBlock block = reader.next(); block.size > 0; block = reader.next()) {
      accumulator.add(taut::PointView3(block.coordinates.data(), block.size));
    }
    const taut::Hull3 hull = accumulator.hull();
    const auto [collider, given_up] = taut::simplify(hull, 24);
    std::cout << collider.vertices().size() << " of " << hull.vertices().size() << " vertices, "
              << taut::planes(collider).size() << " planes, within " << given_up << '\n'
              << "box volume " << taut::oriented_box(hull).volume << '\n';
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
}
