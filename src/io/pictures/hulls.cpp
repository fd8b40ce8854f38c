// Pictures of hulls: a plot in 2D, and in 3D a shaded view from above one corner.
#include "exact/magnitudes.hpp"
#include "io/formats/formats.hpp"
#include "io/pictures/camera.hpp"
#include "io/pictures/groups.hpp"
#include "taut/convex_hull.hpp"

namespace taut::detail {
namespace {

/// Finer faces than these could not be told apart.
constexpr std::size_t most_vertices_drawn = 6000;

/// More layers than these would run together, so some are passed over at even steps.
constexpr std::size_t most_rings_drawn = 40;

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
    plot.draw_polygon(ring, region_style(g), scene.hulls[g].notes().group);
    draw_group_points(plot, scene, g, sample, ring);
  }
  for (std::size_t g = 0; g < scene.hulls.size(); ++g)
    name_group(plot, scene, g, scene.hulls[g].planar()->vertices());
  plot.finish();
}

void draw_rings(TextOutput& out, const Scene& layers, std::size_t step) {
  Extent extent;
  for (const Point2& vertex : layers.hulls[0].planar()->vertices()) extent.include(vertex);
  const Plot plot(out, extent, Plot::Scales::equal, 0);
  plot.draw_axes(axis_name(layers.options, 0), axis_name(layers.options, 1));
  // The fills add up, so that depth shows as darkness.
  const std::string style =
      fmt::format(R"(fill="{0}" fill-opacity="{1:.3f}" stroke="{0}")", colour(0),
                  0.7 / static_cast<double>(layers.hulls.size() + 4));
  for (const AnyHull& layer : layers.hulls) {
    const std::vector<Point2>& ring = layer.planar()->vertices();
    plot.draw_polygon(ring, style, "depth " + layer.notes().group);
    if (step == 1 && ring.size() <= 200) plot.draw_dots(ring, "#1f2933", 4, 1);
  }
  if (step > 1) plot.draw_caption(fmt::format("One layer in {} is drawn", step));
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

/// Nested hulls are drawn from the outside in, each over the last.
enum class Nesting { apart, nested };

void draw_spatial(TextOutput& out, const Scene& scene, Nesting nesting) {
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
  if (nesting == Nesting::apart) std::sort(far_to_near.begin(), far_to_near.end());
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
  scene.is_planar ? draw_planar(out, scene) : draw_spatial(out, scene, Nesting::apart);
}

void write_layers_svg(TextOutput& out, const Scene& layers) {
  if (layers.hulls.empty()) return write_svg(out, layers);
  const std::size_t most = layers.is_planar ? most_rings_drawn : 3;
  const std::size_t step = (layers.hulls.size() + most - 1) / most;
  Scene some{{}, true, layers.is_planar, layers.options};
  for (std::size_t k = 0; k < layers.hulls.size(); k += step) some.hulls.push_back(layers.hulls[k]);
  layers.is_planar ? draw_rings(out, some, step) : draw_spatial(out, some, Nesting::nested);
}

}  // namespace taut::detail
