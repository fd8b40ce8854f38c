#include <s2/s2convex_hull_query.h>
#include <s2/s2latlng.h>

#include "peers.hpp"

namespace taut::bench {
namespace {

S2Point s2_point(const Point2& p) { return S2LatLng::FromDegrees(p.y, p.x).ToPoint(); }

std::unique_ptr<S2Loop> s2_loop(std::span<const Point2> lon_lat) {
  S2ConvexHullQuery query;
  for (const Point2& p : lon_lat) query.AddPoint(s2_point(p));
  return query.GetConvexHull();
}

}  // namespace

std::function<int()> s2_hull(std::span<const Point2> lon_lat) {
  return [lon_lat] { return s2_loop(lon_lat)->num_vertices(); };
}

std::optional<bool> s2_agrees(std::span<const Point2> lon_lat, std::span<const Point2> vertices) {
  const std::unique_ptr<S2Loop> loop = s2_loop(lon_lat);
  if (loop->is_full()) return std::nullopt;
  std::vector<S2Point> ours(vertices.size());
  std::ranges::transform(vertices, ours.begin(), s2_point);
  std::rotate(ours.begin(), std::find(ours.begin(), ours.end(), loop->vertex(0)), ours.end());
  const auto theirs = loop->vertices_span();
  return std::equal(ours.begin(), ours.end(), theirs.begin(), theirs.end());
}

}  // namespace taut::bench
