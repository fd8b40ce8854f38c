#include <cmath>

#include "support/steps.hpp"
#include "taut/layers.hpp"

namespace taut::test {
namespace {

TEST(Bounds, LayersTakeNLogSquaredN) {
  const std::array<Point2 (*)(double), 4> shapes{
      [](double i) {
        return Point2{i, 2 * i};
      },
      [](double i) {
        return Point2{0, i};
      },
      [](double i) {
        return Point2{i * std::cos(i * 2.0944), i * std::sin(i * 2.0944)};
      },
      [](double i) {
        return Point2{i * std::cos(i * 2.4), i * std::sin(i * 2.4)};
      }};
  for (const auto shape : shapes) {
    std::vector<double> costs;
    for (const double n : {2048, 8192, 32768}) {
      std::vector<Point2> points(static_cast<std::size_t>(n));
      for (std::size_t i = 0; i < points.size(); ++i) points[i] = shape(static_cast<double>(i));
      costs.push_back(steps_of([&] { return convex_layers(points); }) /
                      (n * std::pow(std::log2(n), 2)));
    }
    EXPECT_TRUE(stays_flat(costs, 1.3));
  }
}

}  // namespace
}  // namespace taut::test
