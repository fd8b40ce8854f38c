// taut envelope
#include <memory>
#include <utility>

#include <fmt/format.h>
#include <fmt/ostream.h>

#include "files.hpp"
#include "output.hpp"
#include "taut/envelope.hpp"

namespace taut::cli {
namespace {

struct Request {
  std::string file = "-";
  ReadOptions reading{.rows = RowKind::segment};
  OutputChoice output;
};

std::vector<std::string> envelope_formats() { return {"csv", "json"}; }

std::vector<Segment> read_segments(const Request& request) {
  std::vector<Segment> segments;
  PointReader reader(request.file, request.reading);
  for (PointBlock block = reader.next(); block.size > 0; block = reader.next()) {
    for (std::size_t i = 0; i < block.size; ++i) {
      const double* row = &block.coordinates[4 * i];
      segments.push_back({{row[0], row[1]}, {row[2], row[3]}});
    }
  }
  report(reader, request.file);
  return segments;
}

void write_csv(std::ostream& out, const std::vector<EnvelopePiece>& pieces) {
  out << "index,x1,y1,x2,y2\n";
  for (const auto& [index, from, to] : pieces) {
    fmt::print(out, "{},{},{},{},{}\n", index, from.x, from.y, to.x, to.y);
  }
}

void write_json(std::ostream& out, const std::vector<EnvelopePiece>& pieces, std::size_t count) {
  fmt::print(out, R"({{"count":{},"pieces":[)", count);
  const char* before = "";
  for (const auto& [index, from, to] : pieces) {
    fmt::print(out, R"({}{{"index":{},"from":[{},{}],"to":[{},{}]}})", std::exchange(before, ","),
               index, from.x, from.y, to.x, to.y);
  }
  out << "]}\n";
}

void run(const Request& request) {
  check_columns(request.reading);
  const std::string format = request.output.resolve(envelope_formats());
  const std::vector<Segment> segments = read_segments(request);
  const std::vector<EnvelopePiece> pieces = lower_envelope(segments);
  write_output(request.output.path, [&](std::ostream& out) {
    format == "json" ? write_json(out, pieces, segments.size()) : write_csv(out, pieces);
  });
}

}  // namespace

Command envelope_command() {
  const auto request = std::make_shared<Request>();
  std::vector<Argument> arguments{
      {"SEGMENTS", &request->file, "", "A table of x1, y1, x2, y2; none, or -, is standard input"}};
  request->output.add_arguments(arguments, envelope_formats());
  add_read_arguments(arguments, request->reading);
  return {"envelope", "Compute the lower envelope of line segments",
          "Writes the pieces from left to right, each with the index of its segment.\n\n"
          "Examples:\n"
          "  taut envelope tariffs.csv\n"
          "  printf '0 0 4 4\\n0 4 4 0\\n' | taut envelope --to json",
          std::move(arguments), [request] { run(*request); }};
}

}  // namespace taut::cli
