#include "io/pictures/plot.hpp"
#include "io/stream/text.hpp"
#include "system/float_mode.hpp"

namespace taut {
namespace {

using namespace detail;

void write_csv(TextOutput& out, std::span<const EnvelopePiece> pieces) {
  out.write("index,x1,y1,x2,y2\n");
  for (const auto& [index, from, to] : pieces)
    out.write(index, ",", from.x, ",", from.y, ",", to.x, ",", to.y, "\n");
}

void write_json(TextOutput& out, std::span<const EnvelopePiece> pieces, std::size_t count) {
  out.write("{\"count\":", count, ",\"pieces\":[");
  std::string_view before;
  for (const auto& [index, from, to] : pieces) {
    out.write(std::exchange(before, ","), "{\"index\":", index, ",\"from\":[", from.x, ",", from.y,
              "],\"to\":[", to.x, ",", to.y, "]}");
  }
  out.write("]}\n");
}

void write_picture(TextOutput& out, std::span<const Segment> segments,
                   std::span<const EnvelopePiece> pieces) {
  Extent extent;
  for (const auto& [from, to] : segments) {
    extent.include(from);
    extent.include(to);
  }
  const Plot plot(out, extent, Plot::Scales::free, 0);
  plot.draw_axes("x", "y");
  for (std::size_t i = 0; i < segments.size(); i += segments.size() / 2000 + 1) {
    plot.draw_line(std::array{segments[i].from, segments[i].to}, R"(stroke="#9aa3ad")");
  }
  std::optional<Point2> drawn;
  for (const auto& [index, from, to] : pieces) {
    if (drawn && plot.look_alike(*drawn, from) && plot.look_alike(from, to) && from != to) continue;
    plot.draw_line(std::array{from, to}, fmt::format(R"(stroke="{}" stroke-width="3")", colour(1)));
    drawn = to;
  }
  plot.finish();
}

}  // namespace

void write_envelope(std::ostream& out, std::span<const Segment> segments,
                    std::span<const EnvelopePiece> pieces, std::string_view format) {
  const FloatMode mode;
  TextOutput text(out);
  if (format == "csv") {
    write_csv(text, pieces);
  } else if (format == "json") {
    write_json(text, pieces, segments.size());
  } else if (format == "svg") {
    write_picture(text, segments, pieces);
  } else {
    throw InvalidInput(
        fmt::format("cannot write an envelope as {}; choose csv, json or svg", quote(format)));
  }
  text.flush();
}

}  // namespace taut
