// Vertices as CSV. Tables are read by table/.
#include "io/formats/formats.hpp"
#include "io/writing/escapes.hpp"
#include "io/writing/globe.hpp"
#include "io/writing/tables.hpp"
#include "io/writing/wide.hpp"

namespace taut::detail {
namespace {

/// `list(hull, row)` calls `row(index, coordinates)` for each of a hull's vertices.
template <class AnyScene, class List>
void write_vertex_table(TextOutput& out, const AnyScene& scene, bool has_indices, const Cells& axes,
                        const List& list) {
  const bool has_percents =
      scene.is_grouped && !scene.hulls.empty() && scene.hulls[0].notes().percent;
  out.write(scene.is_grouped ? "group," : "", has_percents ? "percent," : "",
            has_indices ? "index," : "");
  out.join(axes, ",");
  out.write("\n");
  for (const auto& hull : scene.hulls) {
    std::string start = scene.is_grouped ? as_csv_field(hull.notes().group) + ',' : "";
    if (has_percents) start += fmt::format("{},", hull.notes().percent.value_or(100));
    list(hull, [&](std::int64_t index, const auto& numbers) {
      out.write(start);
      if (has_indices) out.write(index, ",");
      out.join(numbers, ",");
      out.write("\n");
    });
  }
}

}  // namespace

void write_csv(TextOutput& out, const Scene& scene) {
  write_vertex_table(out, scene, std::ranges::all_of(scene.hulls, &AnyHull::has_indices),
                     coordinate_names(scene.is_planar ? 2 : 3),
                     [](const AnyHull& hull, const auto& row) {
                       hull.visit([&](const auto& own) {
                         for (std::size_t i = 0; i < own.vertices().size(); ++i)
                           row(own.indices()[i], coordinates(own.vertices()[i]));
                       });
                     });
}

void write_csv(TextOutput& out, const WideScene& scene) {
  write_vertex_table(out, scene, std::ranges::all_of(scene.hulls, &WideHull::has_indices),
                     coordinate_names(scene.width), [](const WideHull& hull, const auto& row) {
                       for (std::size_t i = 0; i < hull.vertices().size(); ++i)
                         row(hull.indices()[i], hull.vertices()[i]);
                     });
}

// A hemisphere has no vertices, and the file must still give the hull back.
void write_csv(TextOutput& out, const GlobeScene& scene) {
  write_vertex_table(out, scene, true, {"lon", "lat"},
                     [](const HullOnGlobe& hull, const auto& row) {
                       for (const auto& [point, index] : hull.hull().spanning_points())
                         row(index, coordinates(point));
                     });
}

}  // namespace taut::detail
