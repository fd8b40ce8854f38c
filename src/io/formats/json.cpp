// The whole result as one JSON object, and as GeoJSON (RFC 7946).
#include "hull/seams.hpp"
#include "io/formats/formats.hpp"
#include "io/writing/escapes.hpp"
#include "io/writing/facts.hpp"
#include "io/writing/tables.hpp"
#include "taut/surface.hpp"

namespace taut::detail {
namespace {

template <class Hull>
void start_object(TextOutput& out, const Hull& hull, bool is_grouped) {
  out.write("{");
  if (is_grouped) out.write("\"group\":", as_json_string(hull.notes().group), ",");
  out.write("\"count\":", hull.input_size());
}

/// Opens an object, with what JSON and a feature's properties share.
void open_object(TextOutput& out, const AnyHull& hull, const Scene& scene) {
  start_object(out, hull, scene.is_grouped);
  out.write(",\"dimension\":", hull.dimension());
  if (!hull.has_indices()) return;
  hull.visit([&](const auto& own) { write_list(out, "indices", own.indices()); });
}

void open_object(TextOutput& out, const HullOnGlobe& hull, const GlobeScene& scene) {
  start_object(out, hull, scene.is_grouped);
  out.write(",\"dimension\":", hull.dimension(), R"(,"shape":")", name_of(hull.hull().shape()),
            "\"");
  write_list(out, "indices", hull.hull().indices());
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
  start_object(out, hull, scene.is_grouped);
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

void write_globe_object(TextOutput& out, const HullOnGlobe& hull, const GlobeScene& scene) {
  open_object(out, hull, scene);
  write_rows(out, "vertices", hull.hull().vertices(), [](auto& p) { return coordinates(p); });
  if (hull.hull().shape() > GlobeShape::antipodes) {
    write_rows(out, "spanning_points", hull.hull().spanning_points(),
               [](const Vertex& vertex) { return coordinates(vertex.point); });
  }
  close_object(out, facts_about(hull, scene.options));
}

constexpr std::array geojson_kinds{"Point", "LineString", "Polygon", "MultiPolygon"};
constexpr Brackets geojson_brackets{"[", "]", ",", "[", "]", ","};

void write_geometry_members(TextOutput& out, const AnyHull& hull) {
  out.write(R"("type":")", geojson_kinds[hull.dimension()], R"(","coordinates":)");
  write_nested_positions(out, hull, geojson_brackets);
}

void write_geometry_members(TextOutput& out, const HullOnGlobe& hull) {
  const std::vector<Polyline> parts = map_figure(hull.hull());
  out.write(R"("type":")", parts.size() > 1 ? "Multi" : "", geojson_kinds[hull.dimension()],
            R"(","coordinates":)");
  write_parts(out, parts, hull.dimension(), geojson_brackets);
}

template <class Hull, class AnyScene>
void write_feature(TextOutput& out, const Hull& hull, const AnyScene& scene) {
  out.write(R"({"type":"Feature","geometry":)");
  if (hull.dimension() < 0) {
    out.write("null");
  } else {
    out.write("{");
    write_geometry_members(out, hull);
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
  for (const auto& hull : scene.hulls) {
    // The hulls of further percents are of the same points.
    if (hull.notes().percent == scene.hulls[0].notes().percent) count += hull.input_size();
  }
  if (scene.is_grouped) out.write("{\"count\":", count, ",\"groups\":[\n");
  write_each(out, scene, write);
}

template <class AnyScene>
void write_features(TextOutput& out, const AnyScene& scene) {
  if (scene.is_grouped) out.write(R"({"type":"FeatureCollection","features":[)", "\n");
  write_each(out, scene, write_feature<typename decltype(scene.hulls)::value_type, AnyScene>);
}

}  // namespace

void write_json(TextOutput& out, const Scene& scene) { write_document(out, scene, write_object); }

void write_json(TextOutput& out, const WideScene& scene) {
  write_document(out, scene, write_wide_object);
}

void write_json(TextOutput& out, const GlobeScene& scene) {
  write_document(out, scene, write_globe_object);
}

void write_json(TextOutput& out, const Scene& layers, std::span<const std::int64_t> depths) {
  out.write("{\"count\":", depths.size());
  write_list(out, "depths", depths);
  out.write(",\"groups\":[\n");
  write_each(out, layers, write_object);
}

void write_geojson(TextOutput& out, const Scene& scene) { write_features(out, scene); }
void write_geojson(TextOutput& out, const GlobeScene& scene) { write_features(out, scene); }

}  // namespace taut::detail
