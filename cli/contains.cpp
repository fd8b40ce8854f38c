// taut contains
#include <memory>

#include <fmt/format.h>

#include "files.hpp"
#include "loading.hpp"
#include "output.hpp"
#include "taut/proximity.hpp"

namespace taut::cli {
namespace {

struct Request {
  std::string hull_file;
  std::string query_file = "-";
  ReadOptions reading;
  std::string output;
  std::uint64_t threads = 0;
  bool distance = false;
};

void append(fmt::memory_buffer& text, const Nearest<Point2>& found) {
  fmt::format_to(fmt::appender(text), " {} {} {}", found.signed_distance, found.point.x,
                 found.point.y);
}

void append(fmt::memory_buffer& text, const Nearest<Point3>& found) {
  fmt::format_to(fmt::appender(text), " {} {} {} {}", found.signed_distance, found.point.x,
                 found.point.y, found.point.z);
}

template <std::size_t D>
void answer(const Request& request, Loader& points, Loader& queries) {
  constexpr std::array<std::string_view, 3> words{"inside", "boundary", "outside"};
  const unsigned threads = request.reading.threads;
  const auto hull = load_hull<D>(points, {.threads = threads});
  write_output(request.output, [&](std::ostream& out) {
    for (PointBlock block = queries.next(); block.size > 0; out.flush(), block = queries.next()) {
      const PointView<D> view = view_of<D>(block.coordinates);
      const std::vector<Location> locations = locate(hull, view, threads);
      const auto found = nearest(
          hull, PointView<D>(block.coordinates.data(), request.distance ? block.size : 0), threads);
      fmt::memory_buffer text;
      for (std::size_t i = 0; i < block.size; ++i) {
        text.append(words[static_cast<std::size_t>(locations[i])]);
        if (request.distance) append(text, found[i]);
        text.push_back('\n');
      }
      out.write(text.data(), static_cast<std::streamsize>(text.size()));
    }
  });
}

void run(Request& request) {
  if (request.hull_file == "-" && request.query_file == "-")
    throw UsageError("only one input can be standard input");
  request.reading.threads = thread_count(request.threads);
  Loader points({request.hull_file}, request.reading);
  Loader queries({request.query_file}, request.reading);
  require_same_dimension(points, queries, request.hull_file, request.query_file);
  points.is_spatial() || queries.is_spatial() ? answer<3>(request, points, queries)
                                              : answer<2>(request, points, queries);
}

}  // namespace

Command contains_command() {
  const auto request = std::make_shared<Request>();
  std::vector<Argument> arguments{
      {"HULL_POINTS", &request->hull_file, "", "The points whose hull is asked about", {}, true},
      {"QUERY_POINTS", &request->query_file, "",
       "The points to place; none, or -, is standard input"},
      {"--distance", &request->distance, "",
       "Add the signed distance and the nearest point of the boundary"},
      {"-o,--output", &request->output, "OUT", "Write to this file"},
      threads_argument(request->threads)};
  add_read_arguments(arguments, request->reading);
  return {"contains", "Say for each point: inside, boundary or outside",
          "Examples:\n"
          "  taut contains field.geojson track.gpx\n"
          "  echo 1 2 3 | taut contains scan.ply --distance",
          std::move(arguments), [request] { run(*request); }};
}

}  // namespace taut::cli
