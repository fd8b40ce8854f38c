// taut contains
#include <memory>

#include <fmt/format.h>

#include "candidates.hpp"
#include "files.hpp"
#include "loading.hpp"
#include "output.hpp"
#include "progress.hpp"
#include "taut/convex_hull.hpp"
#include "taut/extreme_points.hpp"
#include "taut/globe.hpp"
#include "taut/proximity.hpp"

namespace taut::cli {
namespace {

struct ContainsRequest {
  std::string hull_file;
  std::string query_file = "-";
  ReadOptions reading;
  std::string output;
  std::uint64_t threads = 0;
  /// Fixed, so that the words of the answer do not depend on the machine.
  std::uint64_t max_facets = 1'000'000;
  bool distance = false, vertices_only = false, globe = false, encloses = false;
};

constexpr std::array<std::string_view, 3> location_names{"inside", "boundary", "outside"};

/// `describe` appends a line for each point of a block.
template <class Describe>
void write_answers(const ContainsRequest& request, Loader& queries, const Describe& describe) {
  write_output(request.output, [&](std::ostream& out) {
    for (PointBlock block = queries.next(); block.size > 0; out.flush(), block = queries.next()) {
      fmt::memory_buffer text;
      describe(block, text);
      out.write(text.data(), static_cast<std::streamsize>(text.size()));
    }
  });
}

void append(fmt::memory_buffer& text, const Nearest<Point2>& found) {
  fmt::format_to(fmt::appender(text), " {} {} {}", found.signed_distance, found.point.x,
                 found.point.y);
}

void append(fmt::memory_buffer& text, const Nearest<Point3>& found) {
  fmt::format_to(fmt::appender(text), " {} {} {} {}", found.signed_distance, found.point.x,
                 found.point.y, found.point.z);
}

template <std::size_t D>
void answer(const ContainsRequest& request, Loader& points, Loader& queries) {
  const unsigned threads = request.reading.threads;
  const auto hull = load_hull<D>(points, {.threads = threads});
  write_answers(request, queries, [&](const PointBlock& block, fmt::memory_buffer& text) {
    const PointView<D> view = view_of<D>(block.coordinates);
    const std::vector<Location> locations = locate(hull, view, threads);
    const auto found = nearest(
        hull, PointView<D>(block.coordinates.data(), request.distance ? block.size : 0), threads);
    for (std::size_t i = 0; i < block.size; ++i) {
      text.append(location_names[static_cast<std::size_t>(locations[i])]);
      if (request.distance) append(text, found[i]);
      text.push_back('\n');
    }
  });
}

void append(fmt::memory_buffer& text, const std::vector<Location>& locations) {
  for (const Location location : locations)
    fmt::format_to(fmt::appender(text), "{}\n", location_names[static_cast<std::size_t>(location)]);
}

void answer_on_globe(const ContainsRequest& request, Loader& points, Loader& queries) {
  const unsigned threads = request.reading.threads;
  GlobeAccumulator accumulator(threads);
  for (PointBlock block = points.next(); block.size > 0; block = points.next())
    accumulator.add(lon_lat_of(block.coordinates, points.width()));
  const GlobeHull hull = accumulator.hull();
  write_answers(request, queries, [&](const PointBlock& block, fmt::memory_buffer& text) {
    append(text, locate(hull, lon_lat_of(block.coordinates, queries.width()), threads));
  });
}

/// None, and a warning, if its facets cannot be afforded.
std::optional<HullN> affordable_hull(const ContainsRequest& request, PointViewN points) {
  std::string reason = fmt::format("facets are built for up to {} coordinates", max_width);
  if (points.width() <= max_width) {
    try {
      const Progress progress("facets");
      return convex_hull(points, {.threads = request.reading.threads,
                                  .max_facets = static_cast<std::size_t>(request.max_facets)});
    } catch (const TooManyFacets&) {
      reason = "the hull needs more facets than --max-facets allows";
    }
  }
  fmt::print(
      stderr,
      "taut: warning: {}, so inside and boundary are not told apart; pass --vertices-only to "
      "ask for that\n",
      reason);
  return std::nullopt;
}

void answer_in_any_width(const ContainsRequest& request, Loader& points, Loader& queries,
                         std::size_t width) {
  const unsigned threads = request.reading.threads;
  Candidates held(width, threads);
  std::int64_t count = 0;
  for (PointBlock block = points.next(); block.size > 0; block = points.next()) {
    held.add(block.coordinates, count);
    count += static_cast<std::int64_t>(block.size);
  }
  const std::optional<HullN> hull =
      request.vertices_only ? std::nullopt : affordable_hull(request, held.points());
  write_answers(request, queries, [&](const PointBlock& block, fmt::memory_buffer& text) {
    const PointViewN view = view_of(block.coordinates, width);
    if (hull) return append(text, locate(*hull, view, threads));
    const Progress progress("points settled");
    for (const bool is_in : in_hull(held.points(), view, threads))
      text.append(std::string_view(is_in ? "inside-or-boundary\n" : "outside\n"));
  });
}

void answer_for_all(const ContainsRequest& request, Loader& points, Loader& queries,
                    std::size_t width) {
  if (width != 2 && width != 3)
    throw UsageError(fmt::format("--encloses needs 2D or 3D points, not {}D", width));
  const Options options{.threads = request.reading.threads};
  const bool encloses =
      width == 2 ? load_hull<2>(points, options).encloses(load_hull<2>(queries, options))
                 : load_hull<3>(points, options).encloses(load_hull<3>(queries, options));
  write_output(request.output, [&](std::ostream& out) { out << (encloses ? "yes\n" : "no\n"); });
}

void run(ContainsRequest& request) {
  if (request.encloses && (request.globe || request.distance || request.vertices_only))
    throw UsageError("--encloses does not go with --globe, --distance or --vertices-only");
  check_inputs(request.hull_file, request.query_file);
  if (request.distance && request.vertices_only)
    throw UsageError("--distance needs the facets; leave out --vertices-only");
  if (request.globe && (request.distance || request.vertices_only))
    throw UsageError("--globe does not go with --distance or --vertices-only");
  request.reading.threads = thread_count(request.threads);
  const Space space = request.globe ? Space::globe : Space::flat;
  Loader points({request.hull_file}, request.reading, space);
  Loader queries({request.query_file}, request.reading, space);
  if (request.globe) return answer_on_globe(request, points, queries);
  queries.share_map_with(points);
  require_same_dimension(points, queries, request.hull_file, request.query_file);
  const Loader& known = points.columns().empty() ? queries : points;
  if (request.encloses) return answer_for_all(request, points, queries, known.width());
  if (request.distance && known.is_wide())
    throw UsageError(fmt::format("--distance needs 2D or 3D points, not {}D", known.width()));
  if (known.is_wide() || request.vertices_only)
    return answer_in_any_width(request, points, queries, known.width());
  known.is_spatial() ? answer<3>(request, points, queries) : answer<2>(request, points, queries);
}

}  // namespace

Command contains_command() {
  const auto request = std::make_shared<ContainsRequest>();
  std::vector<Argument> arguments{
      {"HULL_POINTS", &request->hull_file, "", "The points whose hull is asked about", {}, true},
      {"QUERY_POINTS", &request->query_file, "",
       "The points to place; none, or -, is standard input"},
      {"--globe", &request->globe, "",
       "The points are longitudes and latitudes, and edges are great-circle arcs"},
      {"--encloses", &request->encloses, "",
       "In 2D and 3D: say only whether the hull holds all the points, yes or no"},
      {"--distance", &request->distance, "",
       "In 2D and 3D: add the signed distance and the nearest point of the boundary"},
      {"--vertices-only", &request->vertices_only, "",
       "Build no facets, and say inside-or-boundary or outside"},
      {"--max-facets", &request->max_facets, "N",
       "Past 3D: do the same if the hull has over N simplices; 1000000 by default"},
      {"-o,--output", &request->output, "OUT", "Write to this file"},
      threads_argument(request->threads)};
  add_read_arguments(arguments, request->reading);
  return {"contains", "Say for each point: inside, boundary or outside",
          "Examples:\n"
          "  taut contains field.geojson track.gpx --globe\n"
          "  taut contains training.csv new.csv --columns all\n"
          "  echo 1 2 3 | taut contains scan.ply --distance",
          std::move(arguments), [request] { run(*request); }};
}

}  // namespace taut::cli
