#include "io/formats/formats.hpp"
#include "io/pictures/camera.hpp"
#include "io/stream/text.hpp"
#include "io/writing/tables.hpp"
#include "system/float_mode.hpp"

namespace taut {
namespace {

using namespace detail;

class DelaunayWriter {
 public:
  DelaunayWriter(TextOutput& out, const Delaunay& triangulation, const WriteOptions& options,
                 std::span<const double> heights)
      : out_(out),
        triangulation_(triangulation),
        points_(triangulation.points()),
        simplices_(triangulation.simplices()),
        options_(options),
        heights_(heights) {}

  void summary() const {
    std::vector<bool> is_used(points_.size());
    for (const std::int32_t corner : simplices_.entries()) is_used[corner] = true;
    std::vector<Cells> rows = describe_input(options_);
    rows.insert(rows.begin(), {"points", fmt::to_string(points_.size())});
    rows.push_back({"dimension", fmt::to_string(triangulation_.dimension())});
    rows.push_back({"vertices", fmt::to_string(std::count(is_used.begin(), is_used.end(), true))});
    rows.push_back({"simplices", fmt::to_string(simplices_.size())});
    write_table(out_, rows);
  }

  void json() const {
    out_.write("{\"count\":", points_.size(), ",\"dimension\":", triangulation_.dimension());
    write_rows(out_, "points", points_);
    if (!heights_.empty()) write_list(out_, "heights", heights_);
    write_rows(out_, "simplices", simplices_);
    write_rows(out_, "neighbours", triangulation_.neighbours());
    out_.write("}\n");
  }

  void csv() const {
    for (std::size_t k = 0; k < simplices_.width(); ++k)
      out_.write(k == 0 ? "" : ",", "corner", k + 1);
    out_.write("\n");
    for (std::size_t s = 0; s < simplices_.size(); ++s) {
      out_.join(simplices_[s], ",");
      out_.write("\n");
    }
  }

  /// The legacy format of "The VTK User's Guide".
  void vtk() const {
    constexpr std::array cell_types{1, 3, 5, 10};
    out_.write(
        "# vtk DataFile Version 3.0\nDelaunay triangulation\nASCII\nDATASET UNSTRUCTURED_GRID\n",
        "POINTS ", points_.size(), " double\n");
    for (std::size_t i = 0; i < points_.size(); ++i) {
      out_.join(coordinates(point(i)), " ");
      out_.write("\n");
    }
    out_.write("CELLS ", simplices_.size(), " ", simplices_.size() * (simplices_.width() + 1),
               "\n");
    for (std::size_t s = 0; s < simplices_.size(); ++s) {
      out_.write(simplices_.width(), " ");
      out_.join(simplices_[s], " ");
      out_.write("\n");
    }
    out_.write("CELL_TYPES ", simplices_.size(), "\n");
    for (std::size_t s = 0; s < simplices_.size(); ++s)
      out_.write(cell_types[simplices_.width() - 1], "\n");
  }

  void mesh(const Format& format) const {
    const Sheet own = sheet();
    const HullNotes no_notes;
    format.write(out_, {{AnyHull(own, no_notes)}, false, false, options_});
  }

  void geojson() const {
    out_.write(R"({"type":"FeatureCollection","features":[)");
    std::string_view before = "\n";
    for (const Sheet own = sheet(); const Face face : own.faces) {
      out_.write(std::exchange(before, ",\n"),
                 R"({"type":"Feature","geometry":{"type":"Polygon","coordinates":[[[)");
      ring(face, ",", "],[");
      out_.write(R"(]]]},"properties":{"indices":[)");
      out_.join(face, ",");
      out_.write("]}}");
    }
    out_.write("]}\n");
  }

  void wkt() const {
    for (const Sheet own = sheet(); const Face face : own.faces) {
      out_.write(has_z() ? "POLYGON Z ((" : "POLYGON ((");
      ring(face, " ", ", ");
      out_.write("))\n");
    }
  }

  void picture() const {
    std::vector<Point3> all(points_.size());
    for (std::size_t i = 0; i < all.size(); ++i) all[i] = point(i);
    const bool is_spatial = points_.width() == 3;
    const Camera camera(all);
    std::vector<Point2> dots;
    dots.reserve(all.size());
    Extent extent;
    for (const Point3& p : all)
      extent.include(dots.emplace_back(is_spatial ? camera(p) : Point2{p.x, p.y}));
    const Plot plot(out_, is_spatial ? camera.extent() : extent, Plot::Scales::equal, 0);
    is_spatial ? camera.draw_frame(plot, options_)
               : plot.draw_axes(axis_name(options_, 0), axis_name(options_, 1));
    std::vector<Segment> segments;
    for (const auto& [from, to] : edges()) segments.push_back({dots[from], dots[to]});
    const bool are_few = dots.size() <= 2000;
    plot.draw_segments(
        segments, fmt::format(R"(stroke="{}" stroke-width="{}")", colour(0), are_few ? 1 : 0.3));
    if (are_few) plot.draw_dots(dots, "#1f2933", 3, 1);
    plot.finish();
  }

 private:
  [[nodiscard]] bool has_z() const { return points_.width() == 3 || !heights_.empty(); }

  [[nodiscard]] Point3 point(std::size_t i) const {
    std::array<double, 3> own{0, 0, heights_.empty() ? 0 : heights_[i]};
    std::ranges::copy(points_[i], own.begin());
    return {own[0], own[1], own[2]};
  }

  /// The sides of tetrahedra face outward on the hull.
  [[nodiscard]] Sheet sheet() const {
    std::vector<Point3> vertices(points_.size());
    for (std::size_t i = 0; i < vertices.size(); ++i) vertices[i] = point(i);
    std::vector<std::uint32_t> corners;
    if (simplices_.width() == 3)
      corners.assign(simplices_.entries().begin(), simplices_.entries().end());
    for (std::size_t s = 0; s < simplices_.size() && simplices_.width() == 4; ++s) {
      for (std::size_t k = 0; k < 4; ++k) {
        if (std::cmp_greater(triangulation_.neighbours()[s][k], s)) continue;
        for (std::size_t j = 1; j < 4; ++j) corners.push_back(simplices_[s][k ^ j]);
      }
    }
    std::vector<std::uint32_t> ends(corners.size() / 3);
    for (std::uint32_t t = 0; t < ends.size(); ++t) ends[t] = 3 * (t + 1);
    return {std::move(vertices), {std::move(corners), std::move(ends)}};
  }

  void ring(Face face, std::string_view within, std::string_view between) const {
    for (std::size_t k = 0; k < 4; ++k) {
      const std::array<double, 3> position = coordinates(point(face[k % 3]));
      out_.write(k == 0 ? "" : between);
      out_.join(std::span(position).first(has_z() ? 3 : 2), within);
    }
  }

  [[nodiscard]] std::vector<std::pair<std::int32_t, std::int32_t>> edges() const {
    std::vector<std::pair<std::int32_t, std::int32_t>> all;
    for (std::size_t s = 0; s < simplices_.size(); ++s) {
      for (std::size_t k = 1; k < simplices_.width(); ++k) {
        for (std::size_t j = 0; j < k; ++j)
          all.emplace_back(std::minmax(simplices_[s][j], simplices_[s][k]));
      }
    }
    interruptible_sort(all.begin(), all.end(), std::less());
    all.erase(std::unique(all.begin(), all.end()), all.end());
    return all;
  }

  TextOutput& out_;
  const Delaunay& triangulation_;
  const Rows<double>& points_;
  const Rows<std::int32_t>& simplices_;
  const WriteOptions& options_;
  std::span<const double> heights_;
};

void require_writable(const Delaunay& triangulation, const std::string& format, bool binary,
                      std::span<const double> heights) {
  const Rows<double>& points = triangulation.points();
  if (std::ranges::count(delaunay_formats(), format) == 0) {
    throw InvalidInput(fmt::format("cannot write a triangulation as {}; choose one of {}",
                                   quote(format), fmt::join(delaunay_formats(), ", ")));
  }
  if (binary && format != "ply")
    throw InvalidInput("a triangulation is written in binary only as PLY");
  if (!heights.empty() &&
      (points.width() != 2 || heights.size() != points.size() || !is_finite(heights))) {
    throw InvalidInput(fmt::format(
        "there are {} heights for {} points in {}D; give one finite height for each planar point",
        heights.size(), points.size(), points.width()));
  }
  if (format == "summary" || format == "json" || format == "csv") return;
  if (points.width() > 3) {
    throw InvalidInput(
        fmt::format("{} holds no points in {}D; write json or csv", format, points.width()));
  }
  if (format != "svg" && format != "vtk" && triangulation.dimension() >= 0 &&
      triangulation.dimension() < 2) {
    throw InvalidInput(fmt::format(
        "the points are on one line, and {} would hold only triangles; write json, csv, vtk or svg",
        format));
  }
}

}  // namespace

std::vector<std::string> delaunay_formats() {
  return {"csv", "json", "geojson", "obj", "off", "ply", "stl", "vtk", "wkt", "summary", "svg"};
}

void write_delaunay(std::ostream& out, const Delaunay& triangulation, std::string_view format,
                    const WriteOptions& options, std::span<const double> heights) {
  const FloatMode mode;
  const std::string name = lower_case(format);
  require_writable(triangulation, name, options.binary, heights);
  using Own = std::pair<std::string_view, void (DelaunayWriter::*)() const>;
  static constexpr std::array own{
      Own{"summary", &DelaunayWriter::summary}, Own{"json", &DelaunayWriter::json},
      Own{"csv", &DelaunayWriter::csv},         Own{"vtk", &DelaunayWriter::vtk},
      Own{"geojson", &DelaunayWriter::geojson}, Own{"wkt", &DelaunayWriter::wkt},
      Own{"svg", &DelaunayWriter::picture}};
  TextOutput text(out);
  const DelaunayWriter writer(text, triangulation, options, heights);
  const auto found = std::ranges::find(own, name, &Own::first);
  found != own.end() ? (writer.*found->second)() : writer.mesh(*find_format(name));
  text.flush();
}

}  // namespace taut
