#include "io/writing/writing.hpp"

namespace taut::detail {

MeshSize Scene::mesh_size() const {
  MeshSize size;
  for (const AnyHull& hull : hulls) {
    const std::size_t vertices = hull.vertex_count();
    const std::size_t faces = hull.face_count();
    size.vertices += vertices;
    size.faces += faces;
    // By Euler's formula for a solid; a lone polygon has as many edges as vertices.
    // OFF allows a sheet's to go uncounted.
    if (hull.planar() != nullptr || hull.spatial() != nullptr)
      size.edges += faces > 1 ? vertices + faces - 2 : faces * vertices;
    for (std::size_t f = 0; f < faces; ++f)
      size.longest_face = std::max(size.longest_face, hull.face(f).size());
  }
  return size;
}

void write_counted_mesh(TextOutput& out, const Scene& scene) {
  for (const AnyHull& hull : scene.hulls) {
    for (std::size_t i = 0; i < hull.vertex_count(); ++i) {
      out.join(coordinates(hull.vertex(i)), " ");
      out.write("\n");
    }
  }
  std::size_t first = 0;
  for (const AnyHull& hull : scene.hulls) {
    for (std::size_t f = 0; f < hull.face_count(); ++f) {
      out.write(hull.face(f).size());
      for (const std::uint32_t corner : hull.face(f)) out.write(" ", first + corner);
      out.write("\n");
    }
    first += hull.vertex_count();
  }
}

void write_nested_positions(TextOutput& out, const AnyHull& hull, const Brackets& brackets) {
  const auto position = [&](std::size_t i, std::string_view then) {
    out.write(brackets.before);
    hull.visit(
        [&](const auto& own) { out.join(coordinates(own.vertices()[i]), brackets.between); });
    out.write(brackets.after, then);
  };
  if (hull.dimension() == 0) return position(0, "");
  if (hull.dimension() != 2) out.write(brackets.open);
  if (hull.dimension() == 1) {
    position(0, brackets.comma);
    position(1, "");
  }
  for (std::size_t f = 0; f < hull.face_count(); ++f) {
    out.write(f == 0 ? "" : brackets.comma, brackets.open, brackets.open);
    for (const std::uint32_t corner : hull.face(f)) position(corner, brackets.comma);
    position(hull.face(f)[0], brackets.close);
    out.write(brackets.close);
  }
  if (hull.dimension() != 2) out.write(brackets.close);
}

}  // namespace taut::detail
