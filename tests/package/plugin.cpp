#include <taut/taut.hpp>

#include <bit>
#include <iostream>

// Each line would come out wrong if the caller's -ffast-math reached the library.
void report() {
  const auto least = std::bit_cast<double>(std::uint64_t{1});
  const std::vector<taut::Point3> tiny{{0, 0, 0}, {least, 0, 0}, {0, least, 0}, {0, 0, least}};
  std::cout << "faces " << taut::convex_hull(tiny).faces().size() << '\n';

  const std::vector<taut::Point2> sliver{{1e-30, 1e-30}, {0.1, 0.1}, {1e30, 1e30}, {2e-30, 1e-30}};
  std::cout << "vertices " << taut::convex_hull(sliver).vertices().size() << '\n';

  try {
    const std::vector<taut::Point2> bad{{0, 0}, {std::bit_cast<double>(~std::uint64_t{0}), 0}};
    std::cout << taut::convex_hull(bad).dimension() << '\n';
  } catch (const taut::InvalidInput&) {
    std::cout << "refused\n";
  }

#ifdef HAS_IO
  taut::write_hull(std::cout, taut::convex_hull(std::vector<taut::Point2>{{1, 2}}), "csv");
#endif
}
