#include "io/formats/formats.hpp"
#include "io/stream/text.hpp"
#include "io/writing/tables.hpp"
#include "system/float_mode.hpp"

namespace taut {
namespace {

using namespace detail;

template <class Hull>
void write_depths(TextOutput& out, const Layers<Hull>& layers, std::size_t width) {
  std::decay_t<decltype(Hull().vertices())> points(layers.depths.size());
  for (const Hull& hull : layers.hulls) {
    for (std::size_t i = 0; i < hull.vertices().size(); ++i)
      points.at(hull.indices()[i]) = hull.vertices()[i];
  }
  out.write("index,depth,");
  out.join(coordinate_names(width), ",");
  for (std::size_t i = 0; i < points.size(); ++i) {
    out.write("\n", i, ",", layers.depths[i], ",");
    out.join(coordinates(points[i]), ",");
  }
  out.write("\n");
}

void summarise_layers(TextOutput& out, const Scene& layers, std::size_t points) {
  std::vector<Cells> rows = describe_input(layers.options);
  rows.insert(rows.begin(), {"points", fmt::to_string(points)});
  rows.push_back({"layers", fmt::to_string(layers.hulls.size())});
  write_table(out, rows);
  out.write("\n");
  const char* const area = layers.options.in_degrees ? "area in square degrees" : "area";
  rows = {{"depth", "vertices", layers.is_planar ? area : "volume"}};
  for (const AnyHull& hull : layers.hulls) {
    const double size = layers.is_planar ? hull.planar()->area() : hull.spatial()->volume();
    rows.push_back({hull.notes().group, fmt::to_string(hull.vertex_count()), fmt::to_string(size)});
  }
  write_table(out, rows);
}

template <class Hull>
void write_any_layers(std::ostream& out, const Layers<Hull>& layers, std::string_view name,
                      WriteOptions options) {
  options.notes.assign(layers.hulls.size(), {});
  for (std::size_t depth = 0; depth < layers.hulls.size(); ++depth)
    options.notes[depth].group = fmt::to_string(depth);
  const std::string format = lower_case(name);
  if (options.binary || !is_one_of(format, "summary csv json svg"))
    return write_groups(out, layers.hulls, name, options);

  Scene scene{{}, true, std::is_same_v<Hull, Hull2>, options};
  for (std::size_t depth = 0; depth < layers.hulls.size(); ++depth)
    scene.hulls.emplace_back(layers.hulls[depth], options.notes[depth]);
  const FloatMode mode;
  TextOutput text(out);
  if (format == "summary") summarise_layers(text, scene, layers.depths.size());
  if (format == "csv") write_depths(text, layers, scene.is_planar ? 2 : 3);
  if (format == "json") write_json(text, scene, layers.depths);
  if (format == "svg") write_layers_svg(text, scene);
  text.flush();
}

}  // namespace

void write_layers(std::ostream& out, const Layers<Hull2>& layers, std::string_view format,
                  const WriteOptions& options) {
  write_any_layers(out, layers, format, options);
}

void write_layers(std::ostream& out, const Layers<Hull3>& layers, std::string_view format,
                  const WriteOptions& options) {
  write_any_layers(out, layers, format, options);
}

}  // namespace taut
