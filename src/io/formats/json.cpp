// The whole result as one JSON object, and as GeoJSON (RFC 7946).
#include "hull/seams.hpp"
#include "io/formats/formats.hpp"
#include "io/writing/escapes.hpp"
#include "io/writing/facts.hpp"
#include "io/writing/tables.hpp"
#include "taut/surface.hpp"

namespace taut::detail {
namespace {

/// Opens an object, with what JSON and a feature's properties share.
void open_object(TextOutput& out, const AnyHull& hull, const Scene& scene) {
  out.write("{");
  if (scene.is_grouped) out.write("\"group\":", as_json_string(hull.notes().group), ",");
  out.write("\"count\":", hull.input_size(), ",\"dimension\":", hull.dimension());
  if (!hull.has_indices()) return;
  hull.visit([&](const auto& own) { write_list(out, "indices", own.indices()); });
}

void close_object(TextOutput& out, const std::vector<Fact>& facts) {
  for (const Fact& fact : facts) out.write(",\"", fact.key, "\":", fact.json);
  out.write("}");
}

void write_object(TextOutput& out, const AnyHull& hull, const Scene& scene) {
  open_object(out, hull, scene);
  hull.visit([&](const auto& own) {
    write_rows(out, "vertices", own.vertices(), [](auto& p) { return coordinates(p); });
  });
  const Hull3* const solid = hull.spatial();
  if (solid != nullptr) write_rows(out, "faces", hull.faces());
  const Tidy3* const tidied = hull.tidied();
  if (tidied != nullptr) write_rows(out, "triangles", tidied->triangles);
  if (solid != nullptr && scene.options.adjacency) {
    write_rows(out, "planes", tidied != nullptr ? tidied->planes : planes(*solid),
               [](const Plane& p) {
                 return std::array{p.normal.x, p.normal.y, p.normal.z, p.offset};
               });
    write_rows(out, "neighbours", neighbours_of(hull.faces()));
    write_rows(out, "edges", edges_of(hull.faces(), hull.dimension()));
  }
  close_object(out, facts_about(hull, scene.options));
}

void write_wide_object(TextOutput& out, const WideHull& hull, const WideScene& scene) {
  const HullN* const exact = hull.exact();
  out.write("{");
  if (scene.is_grouped) out.write("\"group\":", as_json_string(hull.notes().group), ",");
  out.write("\"count\":", hull.input_size());
  if (exact != nullptr) out.write(",\"dimension\":", hull.dimension());
  if (hull.has_indices()) write_list(out, "indices", hull.indices());
  write_rows(out, "vertices", hull.vertices());
  if (exact != nullptr) {
    write_rows(out, "faces", hull.faces());
    write_rows(out, "simplices", hull.simplices());
  }
  if (exact != nullptr && scene.options.adjacency) {
    const TidyN* const tidied = hull.tidied();
    write_rows(out, "planes", tidied != nullptr ? tidied->planes : planes(*exact));
    write_rows(out, "neighbours", tidied != nullptr ? tidied->neighbours() : neighbours(*exact));
  }
  close_object(out, facts_about(hull, scene.options));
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
  close_object(out, facts_about(hull, scene.options));
  out.write("}");
}

template <class AnyScene, class Write>
void write_each(TextOutput& out, const AnyScene& scene, Write write) {
  std::string_view before;
  for (const auto& hull : scene.hulls) {
    out.write(std::exchange(before, ",\n"));
    write(out, hull, scene);
  }
  out.write(scene.is_grouped ? "]}\n" : "\n");
}

template <class AnyScene, class Write>
void write_document(TextOutput& out, const AnyScene& scene, Write write) {
  std::int64_t count = 0;
  for (const auto& hull : scene.hulls) count += hull.input_size();
  if (scene.is_grouped) out.write("{\"count\":", count, ",\"groups\":[\n");
  write_each(out, scene, write);
}

}  // namespace

void write_json(TextOutput& out, const Scene& scene) { write_document(out, scene, write_object); }

void write_json(TextOutput& out, const WideScene& scene) {
  write_document(out, scene, write_wide_object);
}

void write_geojson(TextOutput& out, const Scene& scene) {
  if (scene.is_grouped) out.write(R"({"type":"FeatureCollection","features":[)", "\n");
  write_each(out, scene, write_feature);
}

}  // namespace taut::detail
