#include <algorithm>

#include "base/checks/arguments.hpp"
#include "globe/path.hpp"
#include "system/float_mode.hpp"
#include "taut/globe.hpp"

namespace taut {

using namespace detail;

namespace {

GlobeHull globe_hull_of(const Source<2>& source, std::size_t input_size, unsigned threads) {
  const FloatMode mode;
  return GlobeFactory::make(culled_cone(source, Workers(threads, source.size())), input_size);
}

bool holds_all_of(const Cone& outer, const Cone& inner) {
  return std::ranges::all_of(inner.spots, [&](const Spot& spot) {
    return outer.locate(spot.direction) != Location::outside;
  });
}

}  // namespace

std::string_view name_of(GlobeShape shape) {
  constexpr std::array names{"empty",       "point",        "arc",  "polygon",    "antipodes",
                             "half_circle", "great_circle", "lune", "hemisphere", "whole_globe"};
  return names.at(static_cast<std::size_t>(shape));
}

GlobeShape GlobeHull::shape() const { return GlobeFactory::cone(*this).shape; }

int GlobeHull::dimension() const { return GlobeFactory::cone(*this).dimension(); }

std::vector<Vertex> GlobeHull::spanning_points() const {
  std::vector<Vertex> points;
  for (const Spot& spot : GlobeFactory::cone(*this).spots)
    points.push_back({spot.site.point, spot.site.index});
  return points;
}

Location GlobeHull::locate(Point2 lon_lat) const {
  const FloatMode mode;
  require_degrees(Source<2>(std::span(&lon_lat, 1)));
  return GlobeFactory::cone(*this).locate(direction_of(lon_lat));
}

bool operator==(const GlobeHull& a, const GlobeHull& b) {
  const FloatMode mode;
  const Cone& first = GlobeFactory::cone(a);
  const Cone& second = GlobeFactory::cone(b);
  return first.shape == second.shape && a.vertices_ == b.vertices_ && a.indices_ == b.indices_ &&
         a.input_size_ == b.input_size_ &&
         (first.shape <= GlobeShape::antipodes ||
          (holds_all_of(first, second) && holds_all_of(second, first)));
}

GlobeHull globe_hull(std::span<const Point2> lon_lat, unsigned threads) {
  return globe_hull_of(Source<2>(lon_lat), lon_lat.size(), threads);
}

GlobeHull globe_hull(PointView2 lon_lat, unsigned threads) {
  return globe_hull_of(Source<2>(lon_lat), lon_lat.size(), threads);
}

GlobeHull merge(const GlobeHull& a, const GlobeHull& b) {
  Sites<2> sites;
  GlobeFactory::append_to(sites, b);
  for (Site2& site : sites) site.index += a.input_size();
  GlobeFactory::append_to(sites, a);
  return globe_hull_of(Source<2>(sites), a.input_size() + b.input_size(), 1);
}

GlobeHull restore_globe_hull(std::span<const Vertex> points, std::int64_t input_size) {
  Sites<2> sites;
  std::vector<std::int64_t> indices;
  for (const auto& [point, id] : points) {
    sites.push_back({point, id});
    indices.push_back(id);
  }
  require_stored(sites.size(), indices, input_size);
  return globe_hull_of(Source<2>(sites), input_size, 1);
}

std::vector<Location> locate(const GlobeHull& hull, PointView2 lon_lat, unsigned threads) {
  const FloatMode mode;
  const Source<2> source(lon_lat);
  require_degrees(source);
  const Cone& cone = GlobeFactory::cone(hull);
  std::vector<Location> locations(source.size());
  Workers(threads, source.size()).split(source.size(), [&](Range range) {
    for (std::size_t i = range.begin; i < range.end; ++i) {
      checkpoint(i);
      locations[i] = cone.locate(direction_of(source[i]));
    }
  });
  return locations;
}

}  // namespace taut
