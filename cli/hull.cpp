// taut hull
#include <memory>
#include <random>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "hull_request.hpp"
#include "taut/taut.hpp"

namespace taut::cli {
namespace {

/// A fair sample of a stream, for the picture.
class Reservoir {
 public:
  void add(const PointBlock& block, std::size_t width) {
    for (std::size_t i = 0; i < block.size; ++i, ++seen_) {
      const std::size_t slot = seen_ < capacity ? seen_ : random_() % (seen_ + 1);
      if (slot >= capacity) continue;
      const double* p = &block.coordinates[width * i];
      kept_.resize(std::max(kept_.size(), slot + 1));
      kept_[slot] = {{p[0], p[1], width == 3 ? p[2] : 0},
                     block.groups.empty() ? 0 : block.groups[i]};
    }
  }

  void hand_to(std::vector<HullNotes>& notes) const {
    for (const auto& [point, group] : kept_) notes[group].sample.push_back(point);
  }

 private:
  static constexpr std::size_t capacity = 4000;

  std::size_t seen_ = 0;
  std::mt19937_64 random_;
  std::vector<std::pair<Point3, std::uint32_t>> kept_;
};

void warn_of_longitudes(std::span<const Hull2> hulls) {
  for (const Hull2& hull : hulls) {
    if (hull.dimension() < 1 || hull.extreme({1, 0}).point.x - hull.vertices()[0].x <= 180)
      continue;
    fmt::print(stderr,
               "taut: warning: the longitudes span more than 180 degrees, and are treated as "
               "planar, so the hull does not wrap round the globe; project the points first if it "
               "should\n");
    return;
  }
}

/// GeoJSON takes x as the longitude and y as the latitude, whatever they were.
template <class Hull>
void warn_of_latitudes(const std::vector<Hull>& hulls, const Loader& loader) {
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
             "taut: warning: GeoJSON takes y as the latitude, and {} is past 90; if the latitude "
             "comes first, pass --columns {},{}\n",
             y, loader.columns()[1], loader.columns()[0]);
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
void run_in(HullRequest& request, Loader& loader, const std::string& format) {
  const Options options{algorithm_named(request.algorithm), request.reading.threads};
  const bool is_grouped = request.is_grouped();
  auto whole = blaming_the_options([&] { return HullAccumulator<D>(options); });
  GroupAccumulator<D> groups(options);
  Reservoir sample;
  std::vector<double> all;
  for (PointBlock block = loader.next(); block.size > 0; block = loader.next()) {
    const PointView<D> points = view_of<D>(block.coordinates);
    blaming_the_options([&] { is_grouped ? groups.add(points, block.groups) : whole.add(points); });
    if (format == "svg") sample.add(block, D);
    if (request.boundary) all.insert(all.end(), block.coordinates.begin(), block.coordinates.end());
  }
  auto hulls = blaming_the_options([&] { return groups.hulls(); });
  if (!is_grouped) hulls.push_back(whole.hull());
  if constexpr (D == 2) {
    if (loader.x_is_longitude()) warn_of_longitudes(hulls);
  }

  if (format == "geojson") warn_of_latitudes(hulls, loader);

  WriteOptions& writing = request.writing;
  request.describe_input(loader, hulls.size());
  sample.hand_to(writing.notes);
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
      writing.notes[0].boundary = boundary_points(hulls[0], view_of<D>(all), options.threads);
    write_shapes(request, hulls, format);
  }
  if (format != "summary" && !format.ends_with("json")) report_costs(writing.notes, D == 3);
}

void run(HullRequest& request) {
  std::string format = request.output.resolve(output_formats());
  if (format.empty()) format = "summary";
  if (request.vertices_only) check_vertices_only(request, format);
  request.reshaping.check();
  if (request.boundary && request.reshaping.merges_faces())
    throw UsageError("--boundary is of the exact hull; leave out --tolerance and --enclose");
  if (request.boundary && request.is_grouped())
    throw UsageError("--boundary does not go with --by");
  if ((request.boundary || request.writing.measures) && format != "summary" &&
      !format.ends_with("json")) {
    throw UsageError("--measures and --boundary need the summary, JSON or GeoJSON; add --to json");
  }
  if (request.writing.min_volume_box && format != "summary" && !format.ends_with("json"))
    throw UsageError("--min-volume-box needs the summary, JSON or GeoJSON; add --to json");
  if (request.writing.adjacency && format != "json")
    throw UsageError("--adjacency needs --to json");
  if (request.writing.binary && format != "stl" && format != "ply")
    throw UsageError("--binary needs STL or PLY; add --to stl");
  request.reading.threads = thread_count(request.threads);
  Loader loader(request.files, request.reading);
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

Command hull_command() {
  const auto request = std::make_shared<HullRequest>();
  std::vector<Argument> arguments{
      {"FILE", &request->files, "",
       "Files of points, taken together; none, or -, is standard input"},
      {"--by", &request->reading.group_column, "COLUMN",
       "One hull for each value of a column, field or property; or each object"},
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
          "  taut hull airports.csv --by state -o states.geojson\n"
          "  taut hull tiles/*.las --columns x,y -o footprint.svg\n"
          "  taut hull part.stl --tolerance auto -o faces.obj\n"
          "  taut hull part.stl --max-vertices 32 --enclose -o collider.obj\n"
          "  taut hull traits.csv --columns all --by species\n"
          "  taut hull spectra.npy --columns all --vertices-only -o vertices.csv\n"
          "  taut generate ball 100000 | taut hull --measures",
          std::move(arguments), [request] { run(*request); }};
}

}  // namespace taut::cli
