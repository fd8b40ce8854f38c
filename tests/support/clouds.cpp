#include "support/clouds.hpp"

#include <algorithm>
#include <cfloat>
#include <cmath>
#include <numeric>
#include <stdexcept>

#include "support/awkward.hpp"

namespace taut::test {
namespace {

using Point = std::span<double>;

void cube(Random& random, Point p) {
  for (double& value : p) value = random.real();
}

void bell(Random& random, Point p) {
  for (double& value : p) value = random.real() + random.real() + random.real() + random.real();
}

void sphere(Random& random, Point p) {
  bell(random, p);
  const double length = std::sqrt(std::inner_product(p.begin(), p.end(), p.begin(), 0.0));
  for (double& value : p) value /= length;
}

template <int Low, int High>
void grid(Random& random, Point p) {
  for (double& value : p) value = random.whole(Low, High);
}

/// Whole numbers that add up to `Total`.
template <int Total>
void parts(Random& random, Point p) {
  std::ranges::fill(p, 0);
  for (int unit = 0; unit < Total; ++unit)
    ++p[std::min(random.below(p.size()), random.below(p.size()))];
}

template <auto draw, auto change>
void changed(Random& random, Point p) {
  draw(random, p);
  for (std::size_t k = 0; k < p.size(); ++k) p[k] = change(p[k], k, random);
}

double tenths(double x, std::size_t /*axis*/, Random& /*random*/) { return x / 10; }
double sixths(double x, std::size_t /*axis*/, Random& /*random*/) { return x / 6; }
double far_off(double x, std::size_t axis, Random& /*random*/) {
  return x + (axis % 2 == 0 ? 0x1p52 : -1e15);
}
double subnormal(double x, std::size_t /*axis*/, Random& /*random*/) { return x * DBL_TRUE_MIN; }
double huge(double x, std::size_t /*axis*/, Random& /*random*/) { return x * DBL_MAX; }
double uneven(double x, std::size_t axis, Random& /*random*/) {
  return std::ldexp(x, static_cast<int>(axis * 677 % 2000) - 1000);
}
double nudged(double x, std::size_t /*axis*/, Random& random) {
  return x + random.whole(-1, 1) * 0x1p-51;
}
double wild(double x, std::size_t /*axis*/, Random& random) {
  return std::ldexp(x, 500 * static_cast<int>(random.whole(-2, 2)));
}
double clipped(double x, std::size_t /*axis*/, Random& /*random*/) {
  return std::clamp(x, -0.7, 0.7);
}

void on_cross(Random& random, Point p) {
  std::ranges::fill(p, random.below(2) == 0 ? 0.0 : -0.0);
  for (int step = 0; step < 2; ++step) p[random.below(p.size())] += random.whole(-1, 1);
}

void moment_curve(Random& random, Point p) {
  const double t = random.whole(-9, 9);
  for (std::size_t k = 0; k < p.size(); ++k) p[k] = k == 0 ? t : t * p[k - 1];
}

/// A lattice of three dimensions or fewer, at a slant, with a first axis that never changes.
void slanted(Random& random, Point p) {
  const std::array<double, 3> own{random.whole(0, 2), random.whole(0, 2), random.whole(0, 2)};
  for (std::size_t k = 0; k < p.size(); ++k)
    p[k] = k == 0 ? 0.1 : own[k / 2 % 3] * static_cast<double>(k) - own[0];
}

/// Flat but for rounding.
void sheet(Random& random, Point p) {
  cube(random, p);
  p.back() = 0.3 * p[0] + 0.1;
}

void paraboloid(Random& random, Point p) {
  grid<-1, 2>(random, p);
  p.back() = std::inner_product(p.begin(), p.end() - 1, p.begin(), 0.0);
}

}  // namespace

Cloud CloudFamily::points(std::size_t count, std::size_t width, std::uint64_t seed) const {
  Random random(seed);
  std::vector<double> entries(count * width);
  for (std::size_t i = 0; i < count; ++i) draw(random, {&entries[i * width], width});
  return {std::move(entries), width};
}

const std::vector<CloudFamily>& cloud_families() {
  static const std::vector<CloudFamily> all{
      {"cube", cube},
      {"bell", bell},
      {"sphere", sphere},
      {"bits", grid<0, 1>},
      {"lattice", grid<-1, 1>},
      {"wide_lattice", grid<0, 5>},
      {"cross", on_cross},
      {"parts", parts<6>},
      {"moment_curve", moment_curve},
      {"slanted", slanted},
      {"paraboloid", paraboloid},
      {"sheet", sheet},
      {"clipped", changed<bell, clipped>},
      {"tenths", changed<grid<0, 3>, tenths>},
      {"shares", changed<parts<6>, sixths>},
      {"far_off", changed<grid<0, 2>, far_off>},
      {"subnormal", changed<grid<-2, 2>, subnormal>},
      {"huge", changed<grid<-1, 1>, huge>},
      {"uneven", changed<grid<-1, 2>, uneven>},
      {"nudged", changed<grid<1, 3>, nudged>},
      {"wild", changed<grid<-1, 1>, wild>, true},
  };
  return all;
}

const CloudFamily& cloud_family(const std::string& name) {
  const auto found = std::ranges::find(cloud_families(), name, &CloudFamily::name);
  if (found == cloud_families().end()) throw std::invalid_argument(name);
  return *found;
}

Cloud lattice(std::size_t side, std::size_t width) {
  std::vector<double> entries;
  std::vector<double> point(width);
  for (std::size_t carry = 0; carry < width;) {
    entries.insert(entries.end(), point.begin(), point.end());
    for (carry = 0; carry < width && ++point[carry] == static_cast<double>(side); ++carry)
      point[carry] = 0;
  }
  return {std::move(entries), width};
}

Cloud cyclic(int count, std::size_t width) {
  std::vector<double> entries;
  for (int t = 0; t < count; ++t) {
    for (std::size_t k = 0; k < width; ++k) entries.push_back(k == 0 ? t : t * entries.back());
  }
  return {entries, width};
}

Cloud rotated(const Cloud& cloud, std::uint64_t seed) {
  Random random(seed);
  std::vector<double> entries = cloud.entries();
  const std::size_t width = cloud.width();
  for (std::size_t k = 0; k < 2 * width; ++k) {
    const double angle = 3 * random.real();
    for (std::size_t i = 0; i < entries.size(); i += width)
      rotate(entries[i + k % width], entries[i + (k + 1) % width], angle);
  }
  return {std::move(entries), width};
}

}  // namespace taut::test
