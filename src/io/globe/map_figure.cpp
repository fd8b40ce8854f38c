// A convex region meets each meridian in one stretch, so on a map it lies between a southern and a
// northern line. Edges that head east make the first, and those that head west the second. If the
// region holds a pole, one of the two is the edge of the map.
#include "io/globe/map_figure.hpp"

#include <algorithm>
#include <cmath>

#include "base/threads/checkpoint.hpp"
#include "globe/path.hpp"

namespace taut::detail {
namespace {

/// From west to east, in one piece or, across the antimeridian, two.
std::vector<Polyline> border(const Cone& cone, Side pole) {
  const std::size_t count = cone.arc_count();
  const auto belongs = [&](std::size_t k) {
    return side(cone.spots[k % count].direction, cone.after(k % count).direction, north_pole) ==
           pole;
  };
  std::size_t first = 0;
  while (first < count && belongs(first)) ++first;
  std::vector<Polyline> lines;
  for (std::size_t k = first; k < first + count; ++k) {
    checkpoint(k);
    if (belongs(k)) trace(cone.spots[k % count], cone.after(k % count), lines);
  }
  if (first == count && lines.size() == 2) {  // round a pole, so the pieces meet again
    lines[1].insert(lines[1].end(), lines[0].begin() + 1, lines[0].end());
    lines.erase(lines.begin());
  }
  if (pole == Side::left) return lines;
  std::ranges::reverse(lines);
  for (Polyline& line : lines) std::ranges::reverse(line);
  return lines;
}

std::vector<Polyline> along_parallel(std::vector<Polyline> lines, double lat) {
  for (Polyline& line : lines) line = {{line[0].x, lat}, {line.back().x, lat}};
  return lines;
}

/// The southern edge of the map, under a region that reaches from pole to pole.
std::vector<Polyline> between_meridians(const Cone& cone) {
  if (cone.shape == GlobeShape::whole_globe) return {{{-180, -90}, {180, -90}}};
  const auto longitude = [](const Spot& spot) { return in_usual_range(spot.site.point).x; };
  const Spot& other = cone.spots.back();
  // A lune's sides pass through its second and last spots. A hemisphere's last is inside it.
  const Spot& own = cone.spots[cone.spots[1].direction.lat.cosine == 0 ? 0 : 1];
  double west = longitude(own);
  double east = cone.shape == GlobeShape::lune ? longitude(other) : west - std::copysign(180, west);
  if (side(own.direction, other.direction, north_pole) == Side::right) std::swap(west, east);
  if (west == 180) west = -180;
  if (east == -180) east = 180;
  if (west - east < 90) return {{{west, -90}, {east, -90}}};
  return {{{west, -90}, {180, -90}}, {{-180, -90}, {east, -90}}};
}

/// Whether the inner points of `line` are all on that side of `other`, which has the same ends in
/// x.
bool keeps_to(Side way, const Polyline& line, const Polyline& other) {
  auto past = other.begin() + 1;
  for (auto p = line.begin() + 1; p + 1 < line.end(); ++p) {
    while (past->x < p->x) ++past;
    if (side(past[-1], *past, *p) != way) return false;
  }
  return true;
}

double latitude_at(const Polyline& line, double lon) {
  const auto to = std::ranges::lower_bound(line, lon, {}, &Point2::x);
  if (to->x == lon) return to->y;
  const double lat = std::lerp(to[-1].y, to->y, (lon - to[-1].x) / (to->x - to[-1].x));
  return std::clamp(lat, -90.0, 90.0);
}

/// The two lines of a sliver can cross by their error. They cannot once they bend at the same
/// longitudes, and are apart at each.
void part_lines(Polyline& south, Polyline& north) {
  Polyline both(south.size() + north.size());
  std::ranges::merge(south, north, both.begin(), {}, &Point2::x, &Point2::x);
  both.erase(std::unique(both.begin(), both.end(), [](auto& a, auto& b) { return a.x == b.x; }),
             both.end());
  std::array<Polyline, 2> parted;
  for (const Point2& p : both) {
    const double low = std::min(latitude_at(south, p.x), 90 - 1e-12);
    parted[0].push_back({p.x, low});
    parted[1].push_back({p.x, std::clamp(latitude_at(north, p.x), low + 1e-12, 90.0)});
  }
  south = std::move(parted[0]);
  north = std::move(parted[1]);
}

/// Longitudes a last place apart can have the same sine and cosine, so the lines' ends may differ.
void give_same_ends(Polyline& south, Polyline& north) {
  double west = std::min(south[0].x, north[0].x);
  double east = std::max(south.back().x, north.back().x);
  if (west == east) (east > 0 ? west : east) += east > 0 ? -1e-12 : 1e-12;
  for (Polyline* line : {&south, &north}) {
    if (line->size() == 1) line->push_back(line->back());
    line->front().x = west;
    line->back().x = east;
  }
}

Polyline ring_between(Polyline south, Polyline north) {
  give_same_ends(south, north);
  const bool is_closed_up =
      south == north || south[0].y > north[0].y || south.back().y > north.back().y;
  if (is_closed_up || !keeps_to(Side::right, south, north) || !keeps_to(Side::left, north, south))
    part_lines(south, north);
  south.insert(south.end(), north.rbegin(), north.rend());
  south.push_back(south[0]);
  south.erase(std::unique(south.begin(), south.end()), south.end());
  return south;
}

std::vector<Polyline> polygons_of(const Cone& cone) {
  std::vector<Polyline> south = border(cone, Side::left);
  std::vector<Polyline> north = border(cone, Side::right);
  if (south.empty()) south = north.empty() ? between_meridians(cone) : along_parallel(north, -90);
  if (north.empty()) north = along_parallel(south, 90);
  std::vector<Polyline> rings(std::min(south.size(), north.size()));
  for (std::size_t k = 0; k < rings.size(); ++k) rings[k] = ring_between(south[k], north[k]);
  return rings;
}

}  // namespace

std::vector<Polyline> map_figure(const GlobeHull& hull) {
  const Cone& cone = GlobeFactory::cone(hull);
  if (cone.dimension() == 2) return polygons_of(cone);
  std::vector<Polyline> parts;
  for (std::size_t k = 0; k < cone.arc_count(); ++k) trace(cone.spots[k], cone.after(k), parts);
  if (cone.dimension() == 1) return parts;
  for (const Point2& vertex : hull.vertices()) parts.push_back({in_usual_range(vertex)});
  return parts;
}

}  // namespace taut::detail
