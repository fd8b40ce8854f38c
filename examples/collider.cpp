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
    const taut::Enclosure3 collider = taut::enclosing_hull(hull, 24);
    std::cout << collider.vertices().size() << " vertices for " << hull.vertices().size() << ", "
              << collider.planes.size() << " planes, adding " << collider.volume_added << '\n'
              << "box volume " << taut::min_volume_box(hull).volume << '\n';
  } catch (const std::exception& error) {
    std::cerr << error.what() << '\n';
    return 1;
  }
}
