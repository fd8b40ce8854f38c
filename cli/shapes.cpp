#include "shapes.hpp"

#include <algorithm>
#include <bit>
#include <cmath>
#include <numbers>
#include <stdexcept>
#include <string>

namespace taut::cli {
namespace {

using Coordinates = std::span<double>;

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

double length(Coordinates p) {
  double sum = 0;
  for (const double value : p) sum += value * value;
  return std::sqrt(sum);
}

void cube(Coordinates p, std::uint64_t index, std::uint64_t /*count*/, std::uint64_t seed) {
  Draws draws(index, seed);
  for (double& value : p) value = draws.uniform();
}

void gauss(Coordinates p, std::uint64_t index, std::uint64_t /*count*/, std::uint64_t seed) {
  Draws draws(index, seed);
  for (double& value : p) value = draws.normal();
}

void ball(Coordinates p, std::uint64_t index, std::uint64_t /*count*/, std::uint64_t seed) {
  Draws draws(index, seed);
  do {
    for (double& value : p) value = p.size() <= 3 ? draws.uniform() : draws.normal();
    if (p.size() <= 3) continue;
    // In many dimensions a ball fills too little of its cube, so draw a direction and a radius.
    const double radius = std::pow((1 - draws.uniform()) / 2, 1 / static_cast<double>(p.size()));
    const double scale = radius / length(p);
    for (double& value : p) value *= scale;
  } while (!(length(p) < 1 && length(p) > 0));
}

void sphere(Coordinates p, std::uint64_t index, std::uint64_t count, std::uint64_t seed) {
  ball(p, index, count, seed);
  const double radius = length(p);
  for (double& value : p) value /= radius;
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

/// The first `count` points of the smallest cubic lattice that has as many.
void grid(Coordinates p, std::uint64_t index, std::uint64_t count, std::uint64_t seed) {
  auto side = static_cast<std::uint64_t>(
      std::round(std::pow(static_cast<double>(count), 1 / static_cast<double>(p.size()))));
  std::uint64_t beyond = count - 1;
  for (std::size_t k = 0; k < p.size(); ++k) beyond /= side;
  if (beyond > 0) ++side;
  std::uint64_t cell = shuffle(index, count, seed);
  for (double& value : p) {
    value = static_cast<double>(cell % side);
    cell /= side;
  }
}

template <auto draw, std::size_t D>
std::array<double, 3> fixed(std::uint64_t index, std::uint64_t count, std::uint64_t seed) {
  std::array<double, 3> point{};
  draw({point.data(), D}, index, count, seed);
  return point;
}

}  // namespace

std::span<const Shape> shapes() {
  static constexpr std::array table{
      Shape{"square", 2, "uniform in the square from -1 to 1", fixed<cube, 2>},
      Shape{"disk", 2, "uniform in the unit disk", fixed<ball, 2>},
      Shape{"gauss2", 2, "standard normal in the plane", fixed<gauss, 2>},
      Shape{"circle", 2, "uniform on the unit circle", fixed<sphere, 2>},
      Shape{"grid2", 2, "a square integer lattice, shuffled", fixed<grid, 2>},
      Shape{"cube", 3, "uniform in the cube from -1 to 1", fixed<cube, 3>},
      Shape{"ball", 3, "uniform in the unit ball", fixed<ball, 3>},
      Shape{"gauss3", 3, "standard normal in space", fixed<gauss, 3>},
      Shape{"sphere", 3, "uniform on the unit sphere", fixed<sphere, 3>},
      Shape{"grid3", 3, "a cubic integer lattice, shuffled", fixed<grid, 3>},
  };
  return table;
}

std::span<const WideShape> wide_shapes() {
  static constexpr std::array table{WideShape{"cube", cube}, WideShape{"ball", ball},
                                    WideShape{"gauss", gauss}, WideShape{"sphere", sphere},
                                    WideShape{"grid", grid}};
  return table;
}

const Shape& shape_named(std::string_view name) {
  for (const Shape& shape : shapes()) {
    if (shape.name == name) return shape;
  }
  throw std::invalid_argument("there is no shape called " + std::string(name));
}

}  // namespace taut::cli
