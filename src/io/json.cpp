// The whole result as one JSON object.
#include "io/formats.hpp"
#include "io/writing.hpp"

namespace taut::detail {
namespace {

template <class Rows, class Numbers>
void write_rows(TextOutput& out, std::string_view key, const Rows& rows, const Numbers& numbers) {
  out.write(",\"", key, "\":[");
  std::string_view before = "[";
  for (const auto& row : rows) {
    out.write(std::exchange(before, ",["));
    out.join(numbers(row), ",");
    out.write("]");
  }
  out.write("]");
}

void write_measure(TextOutput& out, std::string_view key, double value) {
  out.write(",\"", key, "\":");
  is_finite(value) ? out.write(value) : out.write("null");
}

}  // namespace

void write_json(TextOutput& out, const AnyHull& hull) {
  hull.visit([&](const auto& own) {
    out.write("{\"count\":", own.input_size(), ",\"dimension\":", own.dimension(),
              ",\"indices\":[");
    out.join(own.indices(), ",");
    out.write("]");
    write_rows(out, "vertices", own.vertices(), [](const auto& p) { return coordinates(p); });
    write_measure(out, "area", own.area());
  });
  if (const Hull2* planar = hull.planar()) {
    write_measure(out, "perimeter", planar->perimeter());
  } else {
    write_rows(out, "faces", hull.spatial()->faces(), [](Face face) { return face; });
    write_measure(out, "volume", hull.spatial()->volume());
  }
  out.write("}\n");
}

}  // namespace taut::detail
