// KML 2.2: a placemark for each hull, with its facts as extended data.
#include "io/formats/formats.hpp"
#include "io/writing/escapes.hpp"
#include "io/writing/facts.hpp"

namespace taut::detail {
namespace {

/// A point, a line or a closed ring.
template <class Point>
void write_kml_part(TextOutput& out, const std::vector<Point>& part, int dimension) {
  constexpr std::array kinds{"Point", "LineString", "Polygon"};
  const std::string_view kind = kinds[std::min(dimension, 2)];
  out.write("<", kind, ">");
  if constexpr (std::is_same_v<Point, Point3>) {
    out.write("<altitudeMode>absolute</altitudeMode>");
  } else if (dimension > 0) {
    out.write("<tessellate>1</tessellate>");
  }
  out.write(dimension >= 2 ? "<outerBoundaryIs><LinearRing>" : "", "<coordinates>");
  for (const Point& p : part) {
    if (&p != part.data()) out.write(" ");
    out.join(coordinates(p), ",");
  }
  out.write("</coordinates>", dimension >= 2 ? "</LinearRing></outerBoundaryIs>" : "", "</", kind,
            ">");
}

template <class Point>
void write_kml_parts(TextOutput& out, const std::vector<std::vector<Point>>& parts, int dimension) {
  if (parts.size() > 1) out.write("<MultiGeometry>");
  for (const std::vector<Point>& part : parts) write_kml_part(out, part, dimension);
  if (parts.size() > 1) out.write("</MultiGeometry>");
}

void write_kml_geometry(TextOutput& out, const HullOnGlobe& hull) {
  write_kml_parts(out, map_figure(hull.hull()), hull.dimension());
}

void write_kml_geometry(TextOutput& out, const AnyHull& hull) {
  hull.visit([&](const auto& own) {
    std::vector<std::decay_t<decltype(own.vertices())>> parts(hull.face_count());
    for (std::size_t f = 0; f < parts.size(); ++f) {
      for (const std::uint32_t corner : hull.face(f)) parts[f].push_back(own.vertices()[corner]);
      parts[f].push_back(parts[f][0]);
    }
    if (parts.empty() && hull.dimension() >= 0) parts.push_back(own.vertices());
    write_kml_parts(out, parts, hull.dimension());
  });
}

/// Viewers take names and values for HTML, so what looks like markup is escaped for that too.
std::string as_kml_text(std::string_view name) {
  std::string text;
  for (const char c : name) text += c == '<' ? "&lt;" : c == '>' ? "&gt;" : std::string(1, c);
  return as_xml_text(text);
}

template <class AnyScene>
void write_placemarks(TextOutput& out, const AnyScene& scene) {
  out.write(R"(<?xml version="1.0" encoding="UTF-8"?>)", "\n",
            R"(<kml xmlns="http://www.opengis.net/kml/2.2"><Document>)", "\n",
            R"(<Style id="hull"><LineStyle><color>ffb27200</color><width>2</width></LineStyle>)",
            "<PolyStyle><color>40b27200</color></PolyStyle></Style>\n");
  const auto write_data = [&](std::string_view key, const auto& value) {
    out.write(R"(<Data name=")", key, R"("><value>)", value, "</value></Data>");
  };
  for (const auto& hull : scene.hulls) {
    out.write("<Placemark>");
    if (scene.is_grouped) out.write("<name>", as_kml_text(hull.notes().group), "</name>");
    out.write("<styleUrl>#hull</styleUrl><ExtendedData>");
    write_data("count", hull.input_size());
    for (const Fact& fact : facts_about(hull, scene.options)) write_data(fact.key, fact.json);
    out.write("</ExtendedData>");
    write_kml_geometry(out, hull);
    out.write("</Placemark>\n");
  }
  out.write("</Document></kml>\n");
}

}  // namespace

void write_kml(TextOutput& out, const Scene& scene) { write_placemarks(out, scene); }
void write_kml(TextOutput& out, const GlobeScene& scene) { write_placemarks(out, scene); }

}  // namespace taut::detail
