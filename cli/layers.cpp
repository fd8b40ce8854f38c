// taut layers
#include <memory>

#include <fmt/format.h>

#include "files.hpp"
#include "loading.hpp"
#include "output.hpp"
#include "taut/layers.hpp"

namespace taut::cli {
namespace {

struct LayersRequest {
  std::vector<std::string> files;
  ReadOptions reading;
  OutputChoice output;
  std::uint64_t threads = 0;
};

void run(LayersRequest& request) {
  const std::string format = request.output.resolve_or_summary(output_formats());
  const unsigned threads = request.reading.threads = thread_count(request.threads);
  Loader loader(request.files, request.reading);
  if (loader.is_wide()) {
    throw InvalidInput(fmt::format(
        "layers are for 2D and 3D points, not {}D; name two or three --columns", loader.width()));
  }
  const std::vector<double> rows = load_all(loader).coordinates;
  WriteOptions writing;
  loader.describe(writing);
  const auto write = [&](const auto& layers) {
    write_output(request.output.path,
                 [&](std::ostream& out) { write_layers(out, layers, format, writing); });
  };
  loader.is_spatial() ? write(convex_layers(view_of<3>(rows), threads))
                      : write(convex_layers(view_of<2>(rows), threads));
}

}  // namespace

Command layers_command() {
  const auto request = std::make_shared<LayersRequest>();
  std::vector<Argument> arguments{files_argument(request->files),
                                  threads_argument(request->threads)};
  request->output.add_arguments(arguments, output_formats());
  add_read_arguments(arguments, request->reading);
  return {"layers", "Peel 2D or 3D points into convex layers",
          "The outermost layer has depth 0. A point on a layer's boundary that is not one of its\n"
          "vertices belongs to a later layer, and so does each further copy of a vertex.\n"
          "CSV gives each point's depth; the other formats give each layer's hull.\n\n"
          "Examples:\n"
          "  taut layers sightings.csv -o depths.csv\n"
          "  taut generate disk 300 | taut layers -o layers.svg",
          std::move(arguments), [request] { run(*request); }};
}

}  // namespace taut::cli
