// taut envelope
#include <memory>

#include "files.hpp"
#include "output.hpp"
#include "system/system.hpp"
#include "taut/writer.hpp"

namespace taut::cli {
namespace {

struct EnvelopeRequest {
  std::string file = "-";
  ReadOptions reading{.rows = RowKind::segment};
  OutputChoice output;
};

std::vector<std::string> envelope_formats() { return {"csv", "json", "svg"}; }

std::vector<Segment> read_segments(const EnvelopeRequest& request) {
  std::vector<Segment> segments;
  PointReader reader(as_path(request.file), request.reading);
  for (PointBlock block = reader.next(); block.size > 0; block = reader.next()) {
    for (std::size_t i = 0; i < block.size; ++i) {
      const double* row = &block.coordinates[4 * i];
      segments.push_back({{row[0], row[1]}, {row[2], row[3]}});
    }
  }
  report(reader);
  return segments;
}

void run(const EnvelopeRequest& request) {
  check_columns(request.reading);
  const std::string format = request.output.resolve(envelope_formats());
  const std::vector<Segment> segments = read_segments(request);
  const std::vector<EnvelopePiece> pieces = lower_envelope(segments);
  write_output(request.output.path, [&](std::ostream& out) {
    write_envelope(out, segments, pieces, format.empty() ? "csv" : format);
  });
}

}  // namespace

Command envelope_command() {
  const auto request = std::make_shared<EnvelopeRequest>();
  std::vector<Argument> arguments{
      {"SEGMENTS", &request->file, "", "A table of x1, y1, x2, y2; none, or -, is standard input"}};
  request->output.add_arguments(arguments, envelope_formats());
  add_read_arguments(arguments, request->reading);
  return {"envelope", "Compute the lower envelope of line segments",
          "Writes the pieces from left to right, each with the index of its segment.\n\n"
          "Examples:\n"
          "  taut envelope tariffs.csv\n"
          "  taut envelope tariffs.csv -o tariffs.svg\n"
          "  printf '0 0 4 4\\n0 4 4 0\\n' | taut envelope --to json",
          std::move(arguments), [request] { run(*request); }};
}

}  // namespace taut::cli
