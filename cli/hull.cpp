// taut hull
#include <memory>

#include <fmt/format.h>
#include <fmt/ostream.h>

#include "files.hpp"
#include "output.hpp"
#include "taut/taut.hpp"

namespace taut::cli {
namespace {

struct Request {
  std::vector<std::string> files;
  ReadOptions reading;
  OutputChoice output;
  std::string algorithm = "automatic";
  std::uint64_t threads = 0;
};

struct Points {
  std::vector<double> coordinates;
  std::vector<std::string> columns;
};

Points read_all(const Request& request) {
  Points points;
  for (const std::string& file : request.files) {
    PointReader reader(file, request.reading);
    if (points.columns.empty()) points.columns = reader.columns();
    if (!reader.columns().empty() && reader.columns().size() != points.columns.size()) {
      throw InvalidInput(fmt::format(
          "{}: its points have {} coordinates, but those before it have {}; pass --columns x,y",
          file, reader.columns().size(), points.columns.size()));
    }
    for (PointBlock block = reader.next(); block.size > 0; block = reader.next()) {
      points.coordinates.insert(points.coordinates.end(), block.coordinates.begin(),
                                block.coordinates.end());
    }
    report(reader, file);
  }
  return points;
}

template <class Hull>
void write_summary(std::ostream& out, const Hull& hull, const std::vector<std::string>& columns) {
  constexpr bool planar = std::is_same_v<Hull, Hull2>;
  constexpr std::array kinds{"empty", "a point", "a segment",
                             planar ? "a polygon" : "a flat polygon", "a solid"};
  const auto row = [&](std::string_view name, const auto& value) {
    fmt::print(out, "{:<11}{}\n", name, value);
  };
  row("points", hull.input_size());
  if (!columns.empty()) row("columns", fmt::format("{}", fmt::join(columns, ", ")));
  row("dimension", fmt::format("{} ({})", hull.dimension(), kinds[hull.dimension() + 1]));
  row("vertices", hull.vertices().size());
  if constexpr (!planar) row("faces", hull.faces().size());
  row("area", hull.area());
  if constexpr (planar) {
    row("perimeter", hull.perimeter());
  } else {
    row("volume", hull.volume());
  }
}

template <class View>
auto compute(const View& points, const Options& options) {
  try {
    return convex_hull(points, options);
  } catch (const InvalidInput& error) {
    // The reader lets only finite points through, so it is the algorithm that does not suit them.
    if (options.algorithm != Algorithm::automatic) throw UsageError(error.what());
    throw;
  }
}

void run(Request& request) {
  check_columns(request.reading);
  const std::string format = request.output.resolve(output_formats());
  if (request.files.empty()) request.files = {"-"};
  const Points points = read_all(request);
  const Options options{
      .algorithm = algorithm_named(request.algorithm),
      .threads = static_cast<unsigned>(std::min<std::uint64_t>(request.threads, 4096))};
  const auto finish = [&](const auto& view) {
    const auto hull = compute(view, options);
    write_output(request.output.path, [&](std::ostream& out) {
      format.empty() ? write_summary(out, hull, points.columns) : write_hull(out, hull, format);
    });
  };
  const std::vector<double>& values = points.coordinates;
  if (points.columns.size() == 3) {
    finish(PointView3(values.data(), values.size() / 3));
  } else {
    finish(PointView2(values.data(), values.size() / 2));
  }
}

}  // namespace

Command hull_command() {
  const auto request = std::make_shared<Request>();
  std::vector<Argument> arguments{
      {"FILE", &request->files, "",
       "Files of points, taken together; none, or -, is standard input"}};
  request->output.add_arguments(arguments, output_formats());
  add_read_arguments(arguments, request->reading);
  arguments.push_back(
      {"--algorithm", &request->algorithm, "NAME",
       fmt::format("All give the same hull: {}", fmt::join(algorithm_names(), ", ")),
       algorithm_names()});
  arguments.push_back({"--threads", &request->threads, "N", "The most threads to use; 0 is all"});
  return {"hull", "Compute the convex hull of points",
          "With neither -o nor --to, a summary is printed.\n\n"
          "Examples:\n"
          "  taut hull scan.ply -o hull.obj\n"
          "  taut hull survey.csv --columns east,north --to json\n"
          "  taut hull part.stl --columns x,y -o footprint.csv\n"
          "  taut generate ball 100000 | taut hull",
          std::move(arguments), [request] { run(*request); }};
}

}  // namespace taut::cli
