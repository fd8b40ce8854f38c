// Seeded families of points, most of them degenerate.
#pragma once

#include <cstdint>
#include <ostream>
#include <random>
#include <span>
#include <string>
#include <vector>

#include "taut/point.hpp"

namespace taut::test {

class Random {
 public:
  explicit Random(std::uint64_t seed) : engine_(seed) {}

  std::size_t below(std::size_t bound) { return engine_() % bound; }
  /// A whole number from `low` to `high`, both included.
  double whole(int low, int high) { return low + static_cast<double>(below(high - low + 1)); }
  /// From -1 up to 1.
  double real() { return static_cast<double>(engine_() >> 11) * 0x1p-52 - 1; }

 private:
  std::mt19937_64 engine_;
};

struct Family {
  std::string name;
  /// One point. `size` is about the side of a lattice that suits the number of points. The x and y
  /// alone make a planar family of the same kind, which `flat` asks to favour.
  Point3 (*draw)(Random&, int size, bool flat);
  /// Nearly every predicate needs big integers, so tests keep these small.
  bool is_slow = false;

  [[nodiscard]] std::vector<Point3> spatial(std::size_t count, std::uint64_t seed) const;
  [[nodiscard]] std::vector<Point2> planar(std::size_t count, std::uint64_t seed) const;

  friend std::ostream& operator<<(std::ostream& out, const Family& f) { return out << f.name; }
};

const std::vector<Family>& families();
const Family& family(const std::string& name);

}  // namespace taut::test
