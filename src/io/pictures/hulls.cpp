// Pictures of hulls: a plot in 2D, and in 3D a shaded view from above one corner.
#include "exact/magnitudes.hpp"
#include "io/formats/formats.hpp"
#include "io/pictures/camera.hpp"
#include "io/writing/escapes.hpp"
#include "taut/convex_hull.hpp"

namespace taut::detail {
namespace {

/// With more groups than colours a legend would mislead, so each hull is labelled in place.
constexpr std::size_t most_in_legend = 6;
constexpr std::size_t most_labelled = 200;
/// Finer faces than these could not be told apart.
constexpr std::size_t most_vertices_drawn = 6000;

double legend_width(const Scene& scene) {
  return scene.is_grouped && scene.hulls.size() <= most_in_legend ? 150 : 0;
}

void name_group(const Plot& plot, const Scene& scene, std::size_t g,
                std::span<const Point2> outline) {
  if (!scene.is_grouped || scene.hulls.size() > most_labelled || outline.empty()) return;
  const std::string name = on_one_line(scene.hulls[g].notes().group);
  if (legend_width(scene) > 0) return plot.draw_legend(g, name);
  Point2 middle{0, 0};
  const auto count = static_cast<double>(outline.size());
  for (const Point2& p : outline) middle = {middle.x + p.x / count, middle.y + p.y / count};
  plot.draw_label(middle, name,
                  R"(font-size="10" stroke="white" stroke-width="2" paint-order="stroke")");
}

void draw_planar(TextOutput& out, const Scene& scene) {
  Extent extent;
  for (const AnyHull& hull : scene.hulls) {
    for (const Point2& vertex : hull.planar()->vertices()) extent.include(vertex);
  }
  const Plot plot(out, extent, Plot::Scales::equal, legend_width(scene));
  plot.draw_axes(axis_name(scene.options, 0), axis_name(scene.options, 1));
  for (std::size_t g = 0; g < scene.hulls.size(); ++g) {
    const std::vector<Point2>& ring = scene.hulls[g].planar()->vertices();
    std::vector<Point2> sample;
    for (const Point3& p : scene.hulls[g].notes().sample) sample.push_back({p.x, p.y});
    plot.draw_polygon(
        ring,
        fmt::format(R"(fill="{0}" fill-opacity=".12" stroke="{0}" stroke-width="1.5")", colour(g)),
        scene.hulls[g].notes().group);
    plot.draw_dots(sample, colour(g), 2.5, 0.55);
    if (ring.size() <= (scene.hulls.size() <= most_in_legend ? 200 : 2))
      plot.draw_dots(ring, colour(g), 6, 1);
  }
  for (std::size_t g = 0; g < scene.hulls.size(); ++g)
    name_group(plot, scene, g, scene.hulls[g].planar()->vertices());
  plot.finish();
}

Camera camera_for(const Scene& scene) {
  std::vector<Point3> all;
  for (const AnyHull& hull : scene.hulls)
    all.insert(all.end(), hull.spatial()->vertices().begin(), hull.spatial()->vertices().end());
  return Camera(all);
}

void draw_faces(const Plot& plot, const Camera& camera, const AnyHull& shape,
                std::string_view own_colour) {
  const Hull3& whole = *shape.spatial();
  std::vector<Point3> kept;
  const std::size_t stride = whole.vertices().size() / most_vertices_drawn + 1;
  for (std::size_t i = 0; i < whole.vertices().size(); i += stride)
    kept.push_back(whole.vertices()[i]);
  const Hull3 hull = stride == 1 ? whole : convex_hull(kept);
  const std::vector<Point3>& vertices = hull.vertices();
  const Faces& faces = stride == 1 ? shape.faces() : hull.faces();
  std::vector<Point2> ring;
  if (faces.empty()) {
    for (const Point3& vertex : vertices) ring.push_back(camera(vertex));
    plot.draw_line(ring, fmt::format(R"(stroke="{}" stroke-width="4")", own_colour));
  }
  for (const Face face : faces) {
    Vector<3> normal =
        coordinates(area_vector(vertices[face[0]], vertices[face[1]], vertices[face[2]]).direction);
    if (dot(normal, Camera::toward_eye) < 0 && faces.size() == 1) normal = scaled(normal, -1);
    if (dot(normal, Camera::toward_eye) < 0) continue;
    ring.clear();
    for (const std::uint32_t corner : face) ring.push_back(camera(vertices[corner]));
    // The face gets more transparent, and so lighter, as it turns toward a lamp above and to the
    // left.
    const double light = std::max(0.0, dot(normal, Vector<3>{-0.1, -0.65, 0.75}));
    plot.draw_polygon(
        ring, fmt::format(R"(fill="{0}" fill-opacity="{1:.2f}" stroke="{0}" stroke-width="{2}")",
                          own_colour, 0.85 - 0.65 * light, faces.size() > 2000 ? 0.15 : 0.5));
  }
}

void draw_spatial(TextOutput& out, const Scene& scene) {
  const Camera camera = camera_for(scene);
  const Plot plot(out, camera.extent(), Plot::Scales::equal, legend_width(scene));
  camera.draw_frame(plot, scene.options);
  std::vector<std::pair<double, std::size_t>> far_to_near;
  for (std::size_t g = 0; g < scene.hulls.size(); ++g) {
    const std::vector<Point3>& vertices = scene.hulls[g].spatial()->vertices();
    double depth = 0;
    for (const Point3& vertex : vertices) depth += dot(camera.local(vertex), Camera::toward_eye);
    far_to_near.emplace_back(depth / static_cast<double>(vertices.size() + 1), g);
  }
  std::sort(far_to_near.begin(), far_to_near.end());
  for (const auto& [depth, g] : far_to_near) {
    std::vector<Point2> dots;
    for (const Point3& point : scene.hulls[g].notes().sample) dots.push_back(camera(point));
    plot.draw_dots(dots, "#1f2933", 2, 0.5);
    draw_faces(plot, camera, scene.hulls[g], colour(g));
    dots.clear();
    for (const Point3& vertex : scene.hulls[g].spatial()->vertices())
      dots.push_back(camera(vertex));
    name_group(plot, scene, g, dots);
  }
  plot.finish();
}

}  // namespace

void write_svg(TextOutput& out, const Scene& scene) {
  scene.is_planar ? draw_planar(out, scene) : draw_spatial(out, scene);
}

}  // namespace taut::detail
