#pragma once

namespace taut {

struct Point2 {
  double x, y;
  friend bool operator==(const Point2&, const Point2&) = default;
};

struct Point3 {
  double x, y, z;
  friend bool operator==(const Point3&, const Point3&) = default;
};

}  // namespace taut
