#include "io/globe/tracing.hpp"

#include <algorithm>

#include "io/globe/arcs.hpp"

namespace taut::detail {
namespace {

/// In radians: 0.8 m, which leaves room for the places between those that are checked.
constexpr double most_straying = 0.8 / 6'400'000;

/// A place on an arc, and how far along it that is.
struct Station {
  Point2 point;
  double along;
};

/// Appends the points after `west` up to `east`. Each level of the recursion halves the arc, and
/// one that is shorter than the error allowed is done.
void subdivide(const GreatArc& arc, const Station& west, const Station& east, Polyline& line) {
  const Point2& from = west.point;
  const Point2& to = east.point;
  const auto strays_at = [&](double share) {
    const Point2 p{from.x + share * (to.x - from.x), from.y + share * (to.y - from.y)};
    return std::abs(dot(arc.pole(), vector_of(p))) > most_straying;
  };
  const double least = std::nextafter(from.x, 180);
  if (east.along - west.along > most_straying && least < to.x &&
      (strays_at(0.5) || strays_at(0.25) || strays_at(0.75))) {
    const double along = (west.along + east.along) / 2;
    Point2 p = degrees_of(arc.at(along));
    const double middle = (from.x + to.x) / 2;
    if (std::abs(p.x - middle) > 180) p.x = std::copysign(180, middle);
    p.x = std::clamp(p.x, least, std::nextafter(to.x, -180));
    subdivide(arc, west, {p, along}, line);
    subdivide(arc, {p, along}, east, line);
  } else if (to.x > line.back().x) {
    line.push_back(to);
  }
}

std::vector<Polyline> eastward(const Spot& a, const Spot& b) {
  const GreatArc arc(a.direction, b.direction);
  Station west{in_usual_range(a.site.point), 0};
  Station east{in_usual_range(b.site.point), arc.length()};
  if (west.point.x == 180) west.point.x = -180;
  if (east.point.x == -180) east.point.x = 180;
  std::vector<Polyline> lines{{west.point}};
  if (west.point.x - east.point.x > 90) {
    const Vector<3> crossing = cross(arc.pole(), {0, -1, 0});
    const double lat = std::atan2(crossing[2], std::abs(crossing[0])) / radians_per_degree;
    const Point2 point{180, crossing[0] > 0 ? -lat : lat};
    const double along = std::min(std::abs(arc.position_of(vector_of(point))), arc.length());
    subdivide(arc, west, {point, along}, lines[0]);
    west = {{-180, point.y}, along};
    lines.push_back({west.point});
  }
  subdivide(arc, west, east, lines.back());
  return lines;
}

std::vector<Polyline> along_meridians(const Spot& a, const Spot& b) {
  Point2 from = in_usual_range(a.site.point);
  const Point2 to = in_usual_range(b.site.point);
  if (std::abs(from.y) == 90) from.x = to.x;
  if (std::abs(to.y) == 90 || std::abs(std::remainder(to.x - from.x, 360)) < 90)
    return {{from, {from.x, to.y}}};
  const double pole = std::copysign(90, from.y + to.y);
  return {{from, {from.x, pole}}, {{to.x, pole}, to}};
}

}  // namespace

Point2 in_usual_range(const Point2& lon_lat) { return {std::remainder(lon_lat.x, 360), lon_lat.y}; }

void trace(const Spot& a, const Spot& b, std::vector<Polyline>& lines) {
  const Side pole = side(a.direction, b.direction, north_pole);
  std::vector<Polyline> parts = pole == Side::on     ? along_meridians(a, b)
                                : pole == Side::left ? eastward(a, b)
                                                     : eastward(b, a);
  if (pole == Side::right) std::ranges::reverse(parts);
  for (Polyline& part : parts) {
    if (pole == Side::right) std::ranges::reverse(part);
    if (lines.empty() || lines.back().back() != part[0]) lines.push_back({part[0]});
    lines.back().insert(lines.back().end(), part.begin() + 1, part.end());
  }
}

}  // namespace taut::detail
