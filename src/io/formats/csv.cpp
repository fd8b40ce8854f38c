// Vertices as CSV. Tables are read by table/.
#include "io/formats/formats.hpp"
#include "io/writing/escapes.hpp"
#include "io/writing/tables.hpp"
#include "io/writing/wide.hpp"
#include "io/writing/writing.hpp"

namespace taut::detail {

void write_csv(TextOutput& out, const Scene& scene) {
  const bool has_indices = std::ranges::all_of(scene.hulls, &AnyHull::has_indices);
  out.write(scene.is_grouped ? "group," : "", has_indices ? "index," : "",
            scene.is_planar ? "x,y\n" : "x,y,z\n");
  for (const AnyHull& hull : scene.hulls) {
    const std::string group = scene.is_grouped ? as_csv_field(hull.notes().group) + ',' : "";
    hull.visit([&](const auto& own) {
      for (std::size_t i = 0; i < own.vertices().size(); ++i) {
        out.write(group);
        if (has_indices) out.write(own.indices()[i], ",");
        out.join(coordinates(own.vertices()[i]), ",");
        out.write("\n");
      }
    });
  }
}

void write_csv(TextOutput& out, const WideScene& scene) {
  const bool has_indices = std::ranges::all_of(scene.hulls, &WideHull::has_indices);
  Cells names;
  if (scene.is_grouped) names.emplace_back("group");
  if (has_indices) names.emplace_back("index");
  for (std::size_t k = 0; k < scene.width; ++k) names.push_back(coordinate_name(k, scene.width));
  out.join(names, ",");
  out.write("\n");
  for (const WideHull& hull : scene.hulls) {
    const std::string group = scene.is_grouped ? as_csv_field(hull.notes().group) + ',' : "";
    for (std::size_t i = 0; i < hull.vertices().size(); ++i) {
      out.write(group);
      if (has_indices) out.write(hull.indices()[i], ",");
      out.join(hull.vertices()[i], ",");
      out.write("\n");
    }
  }
}

}  // namespace taut::detail
