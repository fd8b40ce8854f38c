// taut hull
#include <memory>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "gathering.hpp"
#include "numbers.hpp"
#include "taut/taut.hpp"

namespace taut::cli {
namespace {

/// Whether it has room for measures and costs.
bool holds_facts(const std::string& format) {
  return format == "summary" || format.ends_with("json");
}

/// A map takes x as the longitude and y as the latitude, whatever they were.
template <class Hull>
void warn_of_latitudes(const std::vector<Hull>& hulls, const Loader& loader,
                       const std::string& format) {
  if (loader.columns().empty() || loader.x_is_longitude()) return;  // the reader has checked those
  double x = 0;
  double y = 0;
  for (const Hull& hull : hulls) {
    for (const auto& vertex : hull.vertices()) {
      x = std::max(x, std::abs(vertex.x));
      if (std::abs(vertex.y) > std::abs(y)) y = vertex.y;
    }
  }
  if (std::abs(y) <= 90 || std::abs(y) > 360 || x > 90) return;
  fmt::print(stderr,
             "taut: warning: {} takes y as the latitude, and {} is past 90; if the latitude "
             "comes first, pass --columns {},{}\n",
             format == "kml" ? "KML" : "GeoJSON", y, loader.columns()[1], loader.columns()[0]);
}

template <class Hull>
void warn_of_rounding(const std::vector<Hull>& hulls) {
  double most = 0;
  const auto weigh = [&](double value) {
    most = std::max(most, std::abs(value - static_cast<float>(value)));
  };
  for (const Hull& hull : hulls) {
    for (const auto& vertex : hull.vertices()) {
      weigh(vertex.x);
      weigh(vertex.y);
      if constexpr (!std::is_same_v<Hull, Hull2>) weigh(vertex.z);
    }
  }
  if (most == 0) return;
  fmt::print(stderr,
             "taut: warning: binary STL holds floats, so this is the hull of vertices that were "
             "rounded, by up to {:.3g}; leave out --binary, or write PLY, to keep them\n",
             most);
}

template <class Shape>
void write_shapes(const HullRequest& request, const std::vector<Shape>& shapes,
                  const std::string& format) {
  request.write(shapes, format);
  if (request.writing.binary && format == "stl") warn_of_rounding(shapes);
}

template <std::size_t D>
struct LowKind {
  Options options;
  HullAccumulator<D> whole = guard([&] { return HullAccumulator<D>(options); });
  GroupAccumulator<D> groups{options};

  static PointView<D> view(std::span<const double> coordinates) { return view_of<D>(coordinates); }

  [[nodiscard]] auto grouped_percent_hulls(PointView<D> points,
                                           std::span<const std::uint32_t> numbers,
                                           double percent) const {
    return taut::grouped_percent_hulls(points, numbers, percent, options);
  }

  static auto guard(const auto& call) { return blaming_the_options(call); }
};

template <std::size_t D>
void run_in(HullRequest& request, Loader& loader, const std::string& format) {
  const Options options{algorithm_named(request.algorithm), request.reading.threads};
  Loaded all;
  auto hulls = gather(LowKind<D>{options}, request, loader, format, all);
  if (format == "geojson" || format == "kml") warn_of_latitudes(hulls, loader, format);

  WriteOptions& writing = request.writing;
  for (std::size_t g = 0; g < hulls.size(); ++g) {
    HullNotes& notes = writing.notes[g];
    // Binary STL holds floats, and rounding an enclosure afterwards would let points out.
    const bool is_rounded = request.reshaping.encloses() && writing.binary && format == "stl";
    hulls[g] =
        with_precision(std::move(hulls[g]), is_rounded ? Precision::floats : loader.precision());
    request.reshaping.simplify(hulls[g], notes);
  }
  if (request.reshaping.merges_faces()) {
    std::vector<decltype(request.reshaping.finish(hulls[0], writing.notes[0]))> shapes;
    for (std::size_t g = 0; g < hulls.size(); ++g)
      shapes.push_back(request.reshaping.finish(hulls[g], writing.notes[g]));
    write_shapes(request, shapes, format);
  } else {
    if (request.boundary)
      writing.notes[0].boundary =
          boundary_points(hulls[0], view_of<D>(all.coordinates), options.threads);
    write_shapes(request, hulls, format);
  }
  if (!holds_facts(format)) report_costs(writing.notes, D == 3);
}

/// From "50,95%,100".
void add_percents(std::string_view text, std::vector<double>& percents) {
  for (std::string_view rest = text;; rest.remove_prefix(1)) {
    const std::optional<double> percent = take_number(rest);
    if (rest.starts_with('%')) rest.remove_prefix(1);
    if (!percent || *percent <= 0 || *percent > 100 || !(rest.empty() || rest[0] == ',')) {
      throw UsageError(fmt::format(
          "--percent takes numbers over 0 and up to 100, such as 50,95, not \"{}\"", text));
    }
    if (std::ranges::find(percents, *percent) == percents.end()) percents.push_back(*percent);
    if (rest.empty()) return;
  }
}

void run(HullRequest& request) {
  const std::string format = request.output.resolve_or_summary(output_formats());
  if (request.globe) check_globe(request, format);
  if (request.vertices_only) check_vertices_only(request, format);
  request.reshaping.check();
  if (request.boundary && request.reshaping.merges_faces())
    throw UsageError("--boundary is of the exact hull; leave out --tolerance and --enclose");
  if (request.boundary && (request.is_grouped() || !request.percents.empty()))
    throw UsageError("--boundary does not go with --by or --percent");
  if ((request.boundary || request.writing.measures) && !holds_facts(format)) {
    throw UsageError("--measures and --boundary need the summary, JSON or GeoJSON; add --to json");
  }
  if (request.writing.min_volume_box && !holds_facts(format))
    throw UsageError("--min-volume-box needs the summary, JSON or GeoJSON; add --to json");
  if (request.writing.adjacency && format != "json")
    throw UsageError("--adjacency needs --to json");
  check_binary(request.writing.binary, format);
  request.reading.threads = thread_count(request.threads);
  Loader loader(request.files, request.reading, request.globe ? Space::globe : Space::flat);
  if (request.globe) return run_globe_hull(request, loader, format);
  if (request.vertices_only) return run_vertices_only(request, loader, format);
  if (loader.is_wide()) return run_wide_hull(request, loader, format);
  if (request.max_facets != 0 && !loader.columns().empty()) {
    throw UsageError(
        "--max-facets does not apply to 2D or 3D points; for a shape with few faces, "
        "pass --enclose and --max-faces");
  }
  if (request.writing.min_volume_box && loader.columns().size() == 2)
    throw UsageError("--min-volume-box needs 3D points; --measures has the smallest rectangle");
  loader.is_spatial() ? run_in<3>(request, loader, format) : run_in<2>(request, loader, format);
}

}  // namespace

void refuse_flat_options(const HullRequest& request, std::string_view reason) {
  const std::array<std::pair<bool, std::string_view>, 8> options{
      {{request.writing.measures, "--measures"},
       {request.writing.min_volume_box, "--min-volume-box"},
       {request.writing.adjacency, "--adjacency"},
       {request.boundary, "--boundary"},
       {request.algorithm != "automatic", "--algorithm"},
       {request.max_facets != 0, "--max-facets"},
       {request.reshaping.has_budget(), "--max-vertices, --max-faces or --enclose"},
       {request.reshaping.merges_faces(), "--tolerance"}}};
  for (const auto& [is_given, name] : options) {
    if (is_given) throw UsageError(fmt::format("{}, so it does not go with {}", reason, name));
  }
}

Command hull_command() {
  const auto request = std::make_shared<HullRequest>();
  std::vector<Argument> arguments{
      files_argument(request->files),
      {"--by", &request->reading.group_column, "COLUMN",
       "One hull for each value of a column, field or property; or each object"},
      {"--globe", &request->globe, "",
       "The points are longitudes and latitudes, and edges are great-circle arcs"},
      {"--percent",
       [own = request.get()](const std::string& text) { add_percents(text, own->percents); }, "P",
       "Hull only the P% of points nearest their mean; 50,95,100 gives three hulls"},
      {"--vertices-only", &request->vertices_only, "",
       "Find the vertices without the facets, which in many dimensions are too many"},
      {"--max-facets", &request->max_facets, "N",
       "Past 3D: stop with an error if the hull has over N simplices"},
      {"--measures", &request->writing.measures, "",
       "Add the centroid; in 2D and 3D also the inertia, the diameter and bounding shapes"},
      {"--min-volume-box", &request->writing.min_volume_box, "",
       "Add the smallest box round a 3D hull"},
      {"--adjacency", &request->writing.adjacency, "",
       "Add the faces' planes and neighbours; in 3D also the edges"},
      {"--boundary", &request->boundary, "",
       "List the points on the boundary that are not vertices"},
      {"--binary", &request->writing.binary, "", "Write STL or PLY in binary"},
      {"--algorithm", &request->algorithm, "NAME",
       fmt::format("All give the same hull: {}", fmt::join(algorithm_names(), ", ")),
       algorithm_names()},
      threads_argument(request->threads)};
  request->reshaping.add_arguments(arguments);
  request->output.add_arguments(arguments, output_formats());
  add_read_arguments(arguments, request->reading);
  return {"hull", "Compute the convex hull of points",
          "With neither -o nor --to, a summary is printed.\n\n"
          "Examples:\n"
          "  taut hull scan.ply -o hull.obj\n"
          "  taut hull airports.csv --globe --by state -o states.geojson\n"
          "  taut hull fixes.csv --globe --by animal --percent 50,95\n"
          "  taut hull tiles/*.las --columns x,y -o footprint.svg\n"
          "  taut hull part.stl --tolerance auto -o faces.obj\n"
          "  taut hull part.stl --max-vertices 32 --enclose -o collider.obj\n"
          "  taut hull traits.csv --columns all --by species\n"
          "  taut hull spectra.npy --columns all --vertices-only -o vertices.csv\n"
          "  taut generate ball 100000 | taut hull --measures",
          std::move(arguments), [request] { run(*request); }};
}

}  // namespace taut::cli
