// taut intersect
#include <memory>

#include "files.hpp"
#include "loading.hpp"
#include "output.hpp"
#include "taut/taut.hpp"

namespace taut::cli {
namespace {

struct IntersectRequest {
  std::vector<std::string> files;
  ReadOptions reading;
  OutputChoice output;
  WriteOptions writing;
  std::uint64_t threads = 0;
  bool are_halfspaces = false;

  /// Its vertices are no input points, so it has no indices.
  template <class Hull>
  void write(const Hull& hull, std::int64_t input_size, const std::string& format) {
    writing.notes = {{.constructed_from = input_size}};
    write_output(output.path, [&](std::ostream& out) { write_hull(out, hull, format, writing); });
  }
};

void intersect_hulls(IntersectRequest& request, const std::string& format) {
  const std::vector<std::string>& files = request.files;
  if (files.size() != 2) throw UsageError("give two files of points, or pass --halfspaces");
  check_inputs(files[0], files[1]);
  Loader a({files[0]}, request.reading);
  Loader b({files[1]}, request.reading);
  b.share_map_with(a);
  require_same_dimension(a, b, files[0], files[1]);
  const Loader& telling = a.columns().empty() ? b : a;
  const Options options{.threads = request.reading.threads};
  with_kind_of_hull(telling.width(), [&](auto kind) {
    const auto first = load_hull_as<decltype(kind)>(a, telling.width(), options);
    const auto second = load_hull_as<decltype(kind)>(b, telling.width(), options);
    telling.describe(request.writing);
    request.writing.left_out.clear();  // each file has reported its own
    request.write(intersect(first, second, options.threads),
                  first.input_size() + second.input_size(), format);
  });
}

void intersect_halfspaces(IntersectRequest& request, const std::string& format) {
  request.reading.purpose = detail::Purpose::halfspaces;
  if (request.reading.columns.empty()) request.reading.columns = {"all"};
  Loader loader(request.files, request.reading);
  if (loader.columns().empty())
    throw InvalidInput("there are no rows, so the dimension is not known; give one or more");
  const std::vector<double> rows = load_all(loader).coordinates;
  const Options options{.threads = request.reading.threads};
  const HalfspaceIntersection result =
      halfspace_intersection(view_of(rows, loader.width()), {.threads = options.threads});
  if (format == "summary" || format == "json" || (format == "csv" && result.is_bounded())) {
    WriteOptions writing;
    loader.describe(writing);
    return write_output(request.output.path, [&](std::ostream& out) {
      write_intersection(out, result, format, writing);
    });
  }
  if (!result.is_bounded()) {
    throw InvalidInput(
        "the intersection is unbounded; write its rays and lines with --to json, or add "
        "half-spaces that bound it");
  }
  with_kind_of_hull(result.vertices.width(), [&](auto kind) {
    request.write(
        hull_as<decltype(kind)>(result.vertices.entries(), result.vertices.width(), options),
        std::ssize(result.redundant), format);
  });
}

void run(IntersectRequest& request) {
  const std::string format = request.output.resolve_or_summary(output_formats());
  check_binary(request.writing.binary, format);
  request.reading.threads = thread_count(request.threads);
  request.are_halfspaces ? intersect_halfspaces(request, format) : intersect_hulls(request, format);
}

}  // namespace

Command intersect_command() {
  const auto request = std::make_shared<IntersectRequest>();
  std::vector<Argument> arguments{
      {"FILE", &request->files, "",
       "Two files of points; or any number of half-spaces, taken together"},
      {"--halfspaces", &request->are_halfspaces, "", "Each row a1 ... ad b means a . x + b <= 0"},
      {"--binary", &request->writing.binary, "", "Write STL or PLY in binary"},
      threads_argument(request->threads)};
  request->output.add_arguments(arguments, output_formats());
  add_read_arguments(arguments, request->reading);
  return {"intersect", "Find what two hulls, or some half-spaces, have in common",
          "With neither -o nor --to, a summary is printed.\n\n"
          "Examples:\n"
          "  taut intersect label.xyz detection.xyz\n"
          "  taut intersect summer.gpx winter.gpx -o shared.geojson\n"
          "  taut intersect --halfspaces limits.csv --to json",
          std::move(arguments), [request] { run(*request); }};
}

}  // namespace taut::cli
