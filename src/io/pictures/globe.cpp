// Pictures of hulls on the globe, seen from above their middle.
#include "io/writing/globe.hpp"

#include "globe/path.hpp"
#include "io/formats/formats.hpp"
#include "io/pictures/globe_view.hpp"
#include "io/pictures/groups.hpp"
#include "taut/convex_hull.hpp"
#include "taut/measures.hpp"

namespace taut::detail {
namespace {

constexpr double drawn_step = 0.25 * radians_per_degree;

/// Along the boundary or the curve; the vertices, if there is neither.
std::vector<Vector<3>> rim_of(const GlobeHull& hull) {
  const Cone& cone = GlobeFactory::cone(hull);
  std::vector<Vector<3>> rim;
  for (std::size_t k = 0; k < cone.arc_count(); ++k) {
    GreatArc(cone.spots[k].direction, cone.after(k).direction)
        .follow(drawn_step, [&](const Vector<3>& v) { rim.push_back(v); });
  }
  if (!rim.empty())
    rim.push_back(coordinates(cone.after(cone.arc_count() - 1).direction.rounded()));
  if (cone.dimension() > 0) return rim;
  for (const Point2& vertex : hull.vertices()) rim.push_back(vector_of(vertex));
  return rim;
}

/// That of the smallest cap round the rims. If no cap under a hemisphere holds them, the first
/// hull's own.
Point2 middle_of(const GlobeScene& scene, const std::vector<std::vector<Vector<3>>>& rims) {
  std::vector<Point3> all;
  for (const std::vector<Vector<3>>& rim : rims) {
    for (const auto& [x, y, z] : rim) all.push_back({x, y, z});
  }
  if (all.empty()) return {0, 0};
  const Vector<3> centre = coordinates(min_enclosing_ball(convex_hull(all)).centre);
  if (dot(centre, centre) > 1e-6) return degrees_of(centre);
  const Cone& first = GlobeFactory::cone(scene.hulls[0].hull());
  if (first.arc_count() == 0) return {degrees_of(coordinates(all[0])).x + 90, 0};
  Vector<3> inward{};
  for (std::size_t k = 0; k < first.arc_count(); ++k) {
    const GreatArc arc(first.spots[k].direction, first.after(k).direction);
    inward = add(inward, arc.length(), arc.pole());
  }
  return degrees_of(inward);
}

std::vector<Point2> edge_of_the_view() {
  std::vector<Point2> circle;
  circle.reserve(361);
  for (int degrees = 0; degrees <= 360; ++degrees)
    circle.push_back({2 * cos_sin(degrees).cosine, 2 * cos_sin(degrees).sine});
  return circle;
}

/// A region that holds the point opposite the view's centre lies outside its rim.
std::vector<Point2> outline_of(const GlobeHull& hull, const std::vector<Vector<3>>& rim,
                               const GlobeView& view) {
  std::vector<Point2> outline(rim.size());
  std::ranges::transform(rim, outline.begin(), view);
  if (hull.locate(degrees_of(scaled(view.centre(), -1))) != Location::inside) return outline;
  const std::vector<Point2> edge = edge_of_the_view();
  outline.insert(outline.end(), edge.begin(), edge.end());
  return outline;
}

/// Widened if it is a sliver, since a map must keep equal scales.
Extent extent_of(const std::vector<std::vector<Point2>>& outlines) {
  Extent extent;
  extent.include({0, 0});
  double reach = 0;
  for (const std::vector<Point2>& outline : outlines) {
    for (const Point2& p : outline) {
      extent.include(p);
      reach = std::max({reach, std::abs(p.x), std::abs(p.y)});
    }
  }
  const double least = reach > 0 ? std::max(reach / 2, 1e-12) : 0.01;
  extent.include({-least, -least});
  extent.include({least, least});
  return extent;
}

}  // namespace

void write_svg(TextOutput& out, const GlobeScene& scene) {
  const std::size_t count = scene.hulls.size();
  std::vector<std::vector<Vector<3>>> rims(count);
  for (std::size_t g = 0; g < count; ++g) rims[g] = rim_of(scene.hulls[g].hull());
  const GlobeView view(middle_of(scene, rims));
  std::vector<std::vector<Point2>> outlines(count);
  for (std::size_t g = 0; g < count; ++g)
    outlines[g] = outline_of(scene.hulls[g].hull(), rims[g], view);

  const Plot plot(out, extent_of(outlines), Plot::Scales::equal, legend_width(scene));
  plot.draw_frame();
  view.draw_graticule(plot);
  std::vector<std::vector<Point2>> corners(count);
  for (std::size_t g = 0; g < count; ++g) {
    const HullOnGlobe& hull = scene.hulls[g];
    if (hull.dimension() == 2) plot.draw_polygon(outlines[g], region_style(g), hull.notes().group);
    if (hull.dimension() == 1)
      plot.draw_line(outlines[g], fmt::format(R"(fill="none" stroke="{}")", colour(g)));
    std::vector<Point2> sample;
    for (const Point3& p : hull.notes().sample) sample.push_back(view(vector_of({p.x, p.y})));
    for (const Point2& vertex : hull.hull().vertices())
      corners[g].push_back(view(vector_of(vertex)));
    draw_group_points(plot, scene, g, sample, corners[g]);
  }
  for (std::size_t g = 0; g < count; ++g) name_group(plot, scene, g, outlines[g]);
  plot.draw_caption("Equal-area view");
  plot.finish();
}

}  // namespace taut::detail
