// The whole result as one JSON object, and as GeoJSON (RFC 7946).
#include "hull/seams.hpp"
#include "io/formats/formats.hpp"
#include "io/writing/escapes.hpp"
#include "io/writing/facts.hpp"
#include "taut/surface.hpp"

namespace taut::detail {
namespace {

template <class Rows, class Numbers>
void write_rows(TextOutput& out, std::string_view key, const Rows& rows, const Numbers& numbers) {
  out.write(",\"", key, "\":[");
  std::string_view before = "[";
  for (const auto& row : rows) {
    out.write(std::exchange(before, ",["));
    std::string_view between;
    for (const auto number : numbers(row)) {
      out.write(std::exchange(between, ","));
      is_finite(static_cast<double>(number)) ? out.write(number) : out.write("null");
    }
    out.write("]");
  }
  out.write("]");
}

/// Opens an object, with what JSON and a feature's properties share.
void open_object(TextOutput& out, const AnyHull& hull, const Scene& scene) {
  out.write("{");
  if (scene.is_grouped) out.write("\"group\":", as_json_string(hull.notes().group), ",");
  out.write("\"count\":", hull.input_size(), ",\"dimension\":", hull.dimension());
  if (!hull.has_indices()) return;
  out.write(",\"indices\":[");
  hull.visit([&](const auto& own) { out.join(own.indices(), ","); });
  out.write("]");
}

void close_object(TextOutput& out, const AnyHull& hull, const Scene& scene) {
  for (const Fact& fact : facts_about(hull, scene.options))
    out.write(",\"", fact.key, "\":", fact.json);
  out.write("}");
}

void write_object(TextOutput& out, const AnyHull& hull, const Scene& scene) {
  const auto itself = [](const auto& row) { return row; };
  open_object(out, hull, scene);
  hull.visit([&](const auto& own) {
    write_rows(out, "vertices", own.vertices(), [](auto& p) { return coordinates(p); });
  });
  const Hull3* const solid = hull.spatial();
  if (solid != nullptr) write_rows(out, "faces", hull.faces(), itself);
  const Tidy3* const tidied = hull.tidied();
  if (tidied != nullptr) write_rows(out, "triangles", tidied->triangles, itself);
  if (solid != nullptr && scene.options.adjacency) {
    write_rows(out, "planes", tidied != nullptr ? tidied->planes : planes(*solid),
               [](const Plane& p) {
                 return std::array{p.normal.x, p.normal.y, p.normal.z, p.offset};
               });
    write_rows(out, "neighbours", neighbours_of(hull.faces()), itself);
    write_rows(out, "edges", edges_of(hull.faces(), hull.dimension()), itself);
  }
  close_object(out, hull, scene);
}

void write_feature(TextOutput& out, const AnyHull& hull, const Scene& scene) {
  constexpr std::array kinds{"Point", "LineString", "Polygon", "MultiPolygon"};
  out.write(R"({"type":"Feature","geometry":)");
  if (hull.dimension() < 0) {
    out.write("null");
  } else {
    out.write(R"({"type":")", kinds[hull.dimension()], R"(","coordinates":)");
    write_nested_positions(out, hull, {"[", "]", ",", "[", "]", ","});
    out.write("}");
  }
  out.write(R"(,"properties":)");
  open_object(out, hull, scene);
  close_object(out, hull, scene);
  out.write("}");
}

void write_each(TextOutput& out, const Scene& scene,
                void (*write)(TextOutput&, const AnyHull&, const Scene&)) {
  std::string_view before;
  for (const AnyHull& hull : scene.hulls) {
    out.write(std::exchange(before, ",\n"));
    write(out, hull, scene);
  }
  out.write(scene.is_grouped ? "]}\n" : "\n");
}

}  // namespace

void write_json(TextOutput& out, const Scene& scene) {
  std::int64_t count = 0;
  for (const AnyHull& hull : scene.hulls) count += hull.input_size();
  if (scene.is_grouped) out.write("{\"count\":", count, ",\"groups\":[\n");
  write_each(out, scene, write_object);
}

void write_geojson(TextOutput& out, const Scene& scene) {
  if (scene.is_grouped) out.write(R"({"type":"FeatureCollection","features":[)", "\n");
  write_each(out, scene, write_feature);
}

}  // namespace taut::detail
