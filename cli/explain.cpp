// taut explain
#include <memory>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "files.hpp"
#include "loading.hpp"
#include "output.hpp"
#include "reshaping.hpp"
#include "taut/explain.hpp"

namespace taut::cli {
namespace {

struct ExplainRequest {
  std::string file, output;
  ReadOptions reading;
  ExplainOptions options;
  std::uint64_t every = 1, dimension = 0;
};

std::string page_of_file(ExplainRequest& request) {
  if (request.dimension != 0)
    throw UsageError("--dimension is for the sample; a file takes --columns");
  Loader loader({request.file}, request.reading);
  const std::size_t width = loader.width();
  std::vector<double> kept;
  std::uint64_t count = 0;
  for (PointBlock block = loader.next(); block.size > 0; block = loader.next()) {
    for (std::size_t i = 0; i < block.size; ++i) {
      const std::span<const double> row = block.coordinates.subspan(i * width, width);
      if (count++ % request.every == 0) kept.insert(kept.end(), row.begin(), row.end());
    }
  }
  ExplainOptions& options = request.options;
  options.title =
      request.file == "-" ? "" : request.file.substr(request.file.find_last_of("/\\") + 1);
  // A table without a header has numbers for names.
  if (!loader.columns().empty() && loader.columns()[0] != "1") options.columns = loader.columns();
  return explain(view_of(kept, width), options);
}

void run(ExplainRequest& request) {
  if (request.every == 0) throw UsageError("--every must be at least 1");
  const auto of_sample = [&] {
    return explain_sample(request.dimension == 0 ? 2 : request.dimension, request.options);
  };
  const std::string page =
      request.file.empty() ? blaming_the_options(of_sample) : page_of_file(request);
  write_output(request.output, [&](std::ostream& out) { out << page; });
}

}  // namespace

Command explain_command() {
  const auto request = std::make_shared<ExplainRequest>();
  std::vector<Argument> arguments{
      {"FILE", &request->file, "", "The points; - is standard input, and none is a small sample"},
      {"--algorithm", &request->options.algorithms, "NAME,...",
       fmt::format("Several run side by side. In 2D: {}. In 3D: {}",
                   fmt::join(explained_algorithms(2), ", "),
                   fmt::join(explained_algorithms(3), ", "))},
      {"--every", &request->every, "K", "Take only each K-th point"},
      {"--dimension", &request->dimension, "D", "Of the sample: 2 or 3"},
      {"-o,--output", &request->output, "OUT", "Write the page to this file"}};
  add_read_arguments(arguments, request->reading);
  return {"explain", "Write a web page that steps through an algorithm",
          "It takes up to 500 points in 2D, 100 in 3D, and 60 for brute-force.\n\n"
          "Examples:\n"
          "  taut explain points.csv --algorithm chan -o steps.html\n"
          "  taut explain --algorithm graham,quickhull -o race.html\n"
          "  taut generate ball 30 | taut explain - --algorithm preparata-hong -o band.html",
          std::move(arguments), [request] { run(*request); }};
}

}  // namespace taut::cli
