// A file of any number of geometries in well-known text.
#include "io/formats/formats.hpp"
#include "io/reading/wkt_parser.hpp"
#include "io/stream/text.hpp"
#include "io/writing/globe.hpp"

namespace taut::detail {
namespace {

class WktReader : public FormatReader {
 public:
  explicit WktReader(Reading& reading) : reading_(reading), parser_(reading) {
    reading.choose_columns(WktParser::columns());
  }

  bool read() override {
    while (!reading_.block_is_full()) {
      const std::string_view token = next_token();
      if (token.empty()) {
        if (parser_.is_open()) reading_.fail_truncated(Place::line(line_), "a geometry");
        return false;
      }
      if (const auto fault = parser_.take(token, Place::line(line_)))
        reading_.fail(Place::line(line_), *fault);
    }
    return true;
  }

 private:
  /// Empty at the end. A geometry may be longer than any line is allowed to be, so this reads
  /// bytes.
  std::string_view next_token() {
    Input& input = reading_.input;
    for (std::string_view text; !(text = input.peek(2)).empty() && is_wkt_space(text[0]);
         input.consume(1)) {
      if (is_line_end(text[0]) && !text.starts_with("\r\n")) ++line_;
    }
    const std::string_view token = first_wkt_token(input.peek(WktParser::longest_token));
    input.consume(token.size());
    return token;
  }

  Reading& reading_;
  WktParser parser_;
  std::uint64_t line_ = 1;
};

constexpr std::array wkt_kinds{"POLYGON", "POINT", "LINESTRING", "POLYGON", "MULTIPOLYGON"};

void write_geometry(TextOutput& out, const HullOnGlobe& hull) {
  const std::vector<Polyline> parts = map_figure(hull.hull());
  out.write(parts.size() > 1 ? "MULTI" : "", wkt_kinds[hull.dimension() + 1], " ");
  if (parts.empty()) return out.write("EMPTY");
  // Unlike in GeoJSON, a point has brackets of its own.
  write_parts(out, parts, std::max(hull.dimension(), 1), {"(", ")", ", ", "", "", " "});
}

void write_geometry(TextOutput& out, const AnyHull& hull) {
  out.write(wkt_kinds[hull.dimension() + 1], hull.spatial() != nullptr ? " Z " : " ");
  if (hull.dimension() < 0) return out.write("EMPTY");
  if (hull.dimension() == 0) out.write("(");
  write_nested_positions(out, hull, {"(", ")", ", ", "", "", " "});
  if (hull.dimension() == 0) out.write(")");
}

template <class AnyScene>
void write_geometries(TextOutput& out, const AnyScene& scene) {
  for (const auto& hull : scene.hulls) {
    write_geometry(out, hull);
    out.write("\n");
  }
}

}  // namespace

Match match_wkt(std::string_view start) { return starts_as_wkt(start) ? Match::surely : Match::no; }

std::unique_ptr<FormatReader> open_wkt(Reading& reading) {
  return std::make_unique<WktReader>(reading);
}

void write_wkt(TextOutput& out, const Scene& scene) { write_geometries(out, scene); }
void write_wkt(TextOutput& out, const GlobeScene& scene) { write_geometries(out, scene); }

}  // namespace taut::detail
