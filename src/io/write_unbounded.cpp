// Voronoi diagrams and intersections of half-spaces. They may be unbounded, which no mesh or map
// holds.
#include "io/stream/text.hpp"
#include "io/writing/tables.hpp"
#include "system/float_mode.hpp"

namespace taut {
namespace {

using namespace detail;

void write_vertices(TextOutput& out, const Rows<double>& vertices) {
  out.join(coordinate_names(vertices.width()), ",");
  out.write("\n");
  for (std::size_t i = 0; i < vertices.size(); ++i) {
    out.join(vertices[i], ",");
    out.write("\n");
  }
}

std::vector<Cells> summary_of(const Voronoi& diagram) {
  const auto filled = [](const Faces& lists) {
    return fmt::to_string(
        std::count_if(lists.begin(), lists.end(), [](Face list) { return !list.empty(); }));
  };
  return {{"points", fmt::to_string(diagram.cells.size())},
          {"vertices", fmt::to_string(diagram.vertices.size())},
          {"ridges", fmt::to_string(diagram.ridges.size())},
          {"cells", filled(diagram.cells)},
          {"unbounded cells", filled(diagram.lines.empty() ? diagram.cell_rays : diagram.cells)}};
}

std::vector<std::size_t> redundant_rows(const HalfspaceIntersection& result) {
  std::vector<std::size_t> rows;
  for (std::size_t i = 0; i < result.redundant.size(); ++i) {
    if (result.redundant[i]) rows.push_back(i);
  }
  return rows;
}

std::vector<Cells> summary_of(const HalfspaceIntersection& result) {
  const bool is_flat = std::cmp_less(result.dimension, result.vertices.width());
  const std::string kind = result.is_empty() ? "empty"
                                             : fmt::format("{}{}bounded", is_flat ? "flat, " : "",
                                                           result.is_bounded() ? "" : "un");
  return {
      {"half-spaces", fmt::to_string(result.redundant.size())},
      {"redundant", fmt::to_string(redundant_rows(result).size())},
      {"dimension", fmt::format("{} ({})", result.dimension, kind)},
      {"vertices", fmt::to_string(result.vertices.size())},
      {"rays", fmt::to_string(result.rays.size())},
      {"lines", fmt::to_string(result.lines.size())},
      {result.vertices.width() == 2 ? "area" : "volume", fmt::format("{:.12g}", result.volume())}};
}

void write_own_members(TextOutput& out, const Voronoi& diagram) {
  out.write("\"count\":", diagram.cells.size());
  write_list(out, "centres", diagram.centres);
  write_list(out, "ray_starts", diagram.ray_starts);
  write_rows(out, "ridge_points", diagram.ridge_points);
  write_rows(out, "ridges", diagram.ridges);
  write_rows(out, "ridge_rays", diagram.ridge_rays);
  write_rows(out, "cells", diagram.cells);
  write_rows(out, "cell_rays", diagram.cell_rays);
}

void write_own_members(TextOutput& out, const HalfspaceIntersection& result) {
  const double volume = result.volume();
  out.write("\"count\":", result.redundant.size(), ",\"dimension\":", result.dimension,
            ",\"bounded\":", result.is_bounded(), ",\"volume\":");
  is_finite(volume) ? out.write(volume) : out.write("null");
  write_list(out, "redundant", redundant_rows(result));
  write_rows(out, "vertex_rows", result.vertex_rows);
  write_rows(out, "ray_rows", result.ray_rows);
}

template <class Shape>
void write_shape(std::ostream& stream, const Shape& shape, std::string_view format,
                 const WriteOptions& options) {
  const FloatMode mode;
  const std::string name = lower_case(format);
  TextOutput out(stream);
  if (name == "summary") {
    std::vector<Cells> rows = summary_of(shape);
    const std::vector<Cells> input = describe_input(options);
    rows.insert(rows.begin() + 1, input.begin(), input.end());
    write_table(out, rows);
  } else if (name == "json") {
    out.write("{");
    write_own_members(out, shape);
    write_rows(out, "vertices", shape.vertices);
    write_rows(out, "rays", shape.rays);
    write_rows(out, "lines", shape.lines);
    out.write("}\n");
  } else if (name == "csv") {
    write_vertices(out, shape.vertices);
  } else {
    throw InvalidInput(fmt::format(
        "cannot write as {} what may be unbounded; choose csv, json or summary, or bound it",
        quote(format)));
  }
  out.flush();
}

}  // namespace

void write_voronoi(std::ostream& out, const Voronoi& diagram, std::string_view format,
                   const WriteOptions& options) {
  write_shape(out, diagram, format, options);
}

void write_intersection(std::ostream& out, const HalfspaceIntersection& intersection,
                        std::string_view format, const WriteOptions& options) {
  write_shape(out, intersection, format, options);
}

}  // namespace taut
