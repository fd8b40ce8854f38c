#include "shapes.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <numbers>
#include <stdexcept>
#include <string>

namespace taut::cli {
namespace {

using Coordinates = std::array<double, 3>;

/// The finaliser of MurmurHash3.
std::uint64_t mix(std::uint64_t bits) {
  bits = (bits ^ (bits >> 33)) * 0xFF51AFD7ED558CCD;
  bits = (bits ^ (bits >> 33)) * 0xC4CEB9FE1A85EC53;
  return bits ^ (bits >> 33);
}

/// The random numbers of one point.
class Draws {
 public:
  Draws(std::uint64_t index, std::uint64_t seed) : state_(mix(mix(seed + 1) + index)) {}

  /// From -1 up to 1.
  double uniform() {
    state_ += 0x9E3779B97F4A7C15;
    return static_cast<double>(mix(state_) >> 11) * 0x1p-52 - 1;
  }

  double normal() {
    const double radius = std::sqrt(-2 * std::log((1 - uniform()) / 2));
    return radius * std::cos(std::numbers::pi * uniform());
  }

 private:
  std::uint64_t state_;
};

double length(const Coordinates& p) { return std::sqrt(p[0] * p[0] + p[1] * p[1] + p[2] * p[2]); }

template <std::size_t D>
Coordinates draw_in_cube(Draws& draws) {
  return {draws.uniform(), draws.uniform(), D == 3 ? draws.uniform() : 0};
}

template <std::size_t D>
Coordinates cube(std::uint64_t index, std::uint64_t /*count*/, std::uint64_t seed) {
  Draws draws(index, seed);
  return draw_in_cube<D>(draws);
}

template <std::size_t D>
Coordinates ball(std::uint64_t index, std::uint64_t /*count*/, std::uint64_t seed) {
  Draws draws(index, seed);
  while (true) {
    const Coordinates p = draw_in_cube<D>(draws);
    if (length(p) < 1 && length(p) > 0) return p;
  }
}

template <std::size_t D>
Coordinates sphere(std::uint64_t index, std::uint64_t count, std::uint64_t seed) {
  const Coordinates p = ball<D>(index, count, seed);
  return {p[0] / length(p), p[1] / length(p), p[2] / length(p)};
}

template <std::size_t D>
Coordinates gauss(std::uint64_t index, std::uint64_t /*count*/, std::uint64_t seed) {
  Draws draws(index, seed);
  return {draws.normal(), draws.normal(), D == 3 ? draws.normal() : 0};
}

/// A permutation of [0, count): a Feistel network, repeated until it lands in range.
std::uint64_t shuffle(std::uint64_t index, std::uint64_t count, std::uint64_t seed) {
  const auto half = (static_cast<unsigned>(std::bit_width(count)) + 1) / 2;
  const std::uint64_t mask = (std::uint64_t{1} << half) - 1;
  do {
    for (std::uint64_t round = 1; round <= 4; ++round) {
      const std::uint64_t low = index & mask;
      index = low << half | ((index >> half ^ mix(low + mix(4 * seed + round))) & mask);
    }
  } while (index >= count);
  return index;
}

/// The first `count` points of the smallest square or cubic lattice that has as many.
template <std::size_t D>
Coordinates grid(std::uint64_t index, std::uint64_t count, std::uint64_t seed) {
  const auto size = static_cast<double>(count);
  auto side = static_cast<std::uint64_t>(std::round(D == 2 ? std::sqrt(size) : std::cbrt(size)));
  if (side * side * (D == 2 ? 1 : side) < count) ++side;
  const std::uint64_t cell = shuffle(index, count, seed);
  const std::array steps{cell % side, cell / side % side, cell / side / side};
  return {static_cast<double>(steps[0]), static_cast<double>(steps[1]),
          static_cast<double>(steps[2])};
}

}  // namespace

std::span<const Shape> shapes() {
  static constexpr std::array table{
      Shape{"square", 2, "uniform in the square from -1 to 1", cube<2>},
      Shape{"disk", 2, "uniform in the unit disk", ball<2>},
      Shape{"gauss2", 2, "standard normal in the plane", gauss<2>},
      Shape{"circle", 2, "uniform on the unit circle", sphere<2>},
      Shape{"grid2", 2, "a square integer lattice, shuffled", grid<2>},
      Shape{"cube", 3, "uniform in the cube from -1 to 1", cube<3>},
      Shape{"ball", 3, "uniform in the unit ball", ball<3>},
      Shape{"gauss3", 3, "standard normal in space", gauss<3>},
      Shape{"sphere", 3, "uniform on the unit sphere", sphere<3>},
      Shape{"grid3", 3, "a cubic integer lattice, shuffled", grid<3>},
  };
  return table;
}

const Shape& shape_named(std::string_view name) {
  for (const Shape& shape : shapes()) {
    if (shape.name == name) return shape;
  }
  throw std::invalid_argument("there is no shape called " + std::string(name));
}

}  // namespace taut::cli
