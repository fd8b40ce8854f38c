// STL, in text and binary. Every corner of every triangle counts as a point.
#include <algorithm>

#include "exact/magnitudes.hpp"
#include "io/formats/formats.hpp"
#include "io/reading/lines.hpp"
#include "io/stream/scalar.hpp"
#include "io/stream/text.hpp"
#include "io/writing/escapes.hpp"
#include "io/writing/writing.hpp"
#include "taut/convex_hull.hpp"

namespace taut::detail {
namespace {

constexpr std::size_t header_size = 84;
constexpr std::size_t triangle_size = 50;

/// Binary files may start with "solid" too; but their count or attributes hold a zero byte.
bool is_text(std::string_view start) {
  start = start.substr(0, 512);
  return lower_case(skip_any(start).substr(0, 5)) == "solid" &&
         start.find('\0') == std::string_view::npos;
}

class TextStlReader : public FormatReader {
 public:
  explicit TextStlReader(Reading& reading) : reading_(reading), lines_(reading) {}

  bool read() override {
    while (!reading_.block_is_full()) {
      const std::span<const std::string_view> row = lines_.next_words();
      if (row.empty()) {
        if (open_) reading_.fail_truncated(lines_.place(), "a solid, before \"endsolid\"");
        return false;
      }
      read_words(row);
    }
    return true;
  }

 private:
  void read_words(std::span<const std::string_view> row) {
    for (std::size_t i = 0; i < row.size(); ++i) {
      const std::string word = lower_case(row[i]);
      if (word == "solid" || word == "endsolid" || word == "end") {
        open_ = word == "solid";
        if (open_)
          name_ = fmt::to_string(
              fmt::join(row.begin() + i + 1, std::find(row.begin() + i, row.end(), "facet"), " "));
        // The rest of the line is a name, unless the whole solid is on it.
        if (std::count(row.begin() + i, row.end(), "endfacet") == 0) return;
      } else if (word == "vertex" && row.size() - i < 4) {
        return reading_.reject(lines_.place(), "a vertex needs three coordinates");
      } else if (word == "vertex") {
        reading_.add(row.subspan(i + 1, 3), lines_.place(), std::array<std::string_view, 1>{name_});
      } else if (i == 0 && word != "facet" && word != "outer" && word != "endloop" &&
                 word != "endfacet" && word != "color") {
        reading_.fail(lines_.place(),
                      quote(row[0]) + " is not an STL keyword; export the mesh again");
      }
    }
  }

  Reading& reading_;
  Lines lines_;
  bool open_ = false;
  std::string name_;
};

class BinaryStlReader : public FormatReader {
 public:
  explicit BinaryStlReader(Reading& reading)
      : reading_(reading),
        triangles_(load<std::uint32_t>(&reading.take_bytes(header_size, "the header")[80])) {}

  bool read() override {
    for (; triangles_ > 0; --triangles_) {
      if (reading_.block_is_full()) return true;
      const std::uint64_t offset = reading_.input.offset();
      const char* bytes = reading_.take_bytes(triangle_size, "the triangles").data();
      for (std::size_t at = 12; at < 48; at += 12) {
        const std::array<double, 3> corner{load<float>(bytes + at), load<float>(bytes + at + 4),
                                           load<float>(bytes + at + 8)};
        reading_.add(corner, Place::byte(offset + at));
      }
    }
    const bool is_short = reading_.input.peek(triangle_size).size() < triangle_size;
    reading_.require_end("the triangles", is_short ? zero_padding : "");
    return false;
  }

 private:
  Reading& reading_;
  std::uint32_t triangles_;
};

}  // namespace

Match match_stl(std::string_view start) {
  if (is_text(start)) {
    const bool has_facet = lower_case(start.substr(0, 1024)).find("facet") != std::string::npos;
    return has_facet ? Match::surely : Match::no;
  }
  if (start.size() < header_size + triangle_size || start.find('\0') == std::string_view::npos) {
    return Match::no;
  }
  // The binary form has no signature, but its normals are zero or of unit length.
  for (std::size_t at = header_size; at + 12 <= std::min<std::size_t>(start.size(), 1024);
       at += triangle_size) {
    const double size = std::hypot(load<float>(&start[at]), load<float>(&start[at + 4]),
                                   load<float>(&start[at + 8]));
    if (size != 0 && !(std::abs(size - 1) < 0.01)) return Match::no;
  }
  return Match::perhaps;
}

std::unique_ptr<FormatReader> open_stl(Reading& reading) {
  reading.precision = Precision::floats;
  if (is_text(reading.input.peek(512))) {
    reading.choose_from_xyz({"object"});
    return std::make_unique<TextStlReader>(reading);
  }
  reading.choose_from_xyz();
  return std::make_unique<BinaryStlReader>(reading);
}

namespace {

/// Calls `take` with the normal and the corners of each.
template <class Take>
void for_each_triangle(const AnyHull& hull, const Take& take) {
  if (hull.face_count() == 0 && hull.vertex_count() > 0) {
    throw InvalidInput("the hull is a point or a segment, and STL holds only triangles; write OBJ");
  }
  const Tidy3* const tidied = hull.tidied();
  for (std::size_t f = 0, t = 0; f < hull.face_count(); ++f) {
    const Face face = hull.face(f);
    const Point3 normal =
        tidied != nullptr
            ? tidied->planes[f].normal
            : area_vector(hull.vertex(face[0]), hull.vertex(face[1]), hull.vertex(face[2]))
                  .direction;
    for (std::size_t i = 2; i < face.size(); ++i, ++t) {
      const auto [a, b, c] =
          tidied != nullptr ? tidied->triangles[t] : std::array{face[0], face[i - 1], face[i]};
      take(Point3{normal.x + 0.0, normal.y + 0.0, normal.z + 0.0},
           std::array{hull.vertex(a), hull.vertex(b), hull.vertex(c)});
    }
  }
}

void write_solid(TextOutput& out, const AnyHull& hull, const std::string& name) {
  out.write("solid ", name, "\n");
  for_each_triangle(hull, [&](const Point3& normal, const auto& corners) {
    out.write("facet normal ", normal.x, " ", normal.y, " ", normal.z, "\n  outer loop\n");
    for (const Point3& p : corners) out.write("    vertex ", p.x, " ", p.y, " ", p.z, "\n");
    out.write("  endloop\nendfacet\n");
  });
  out.write("endsolid ", name, "\n");
}

/// Rounding the vertices alone could leave dents, and triangles that face inward.
template <class Hull>
Hull hull_of_floats(const Hull& hull) {
  std::vector<double> rounded;
  for (const auto& vertex : hull.vertices()) {
    for (const double coordinate : coordinates(vertex)) {
      if (std::abs(coordinate) > std::numeric_limits<float>::max())
        throw InvalidInput(
            fmt::format("{} is too large for the floats of binary STL; write text", coordinate));
      rounded.push_back(static_cast<float>(coordinate));
    }
  }
  constexpr std::size_t width = std::is_same_v<Hull, Hull2> ? 2 : 3;
  return convex_hull(PointView<width>(rounded.data(), rounded.size() / width), {.threads = 1});
}

void write_binary_stl(TextOutput& out, const Scene& scene) {
  std::vector<std::array<Point3, 4>> triangles;
  for (const AnyHull& hull : scene.hulls) {
    hull.visit([&](const auto& own) {
      const auto rounded = hull_of_floats(own);
      if (rounded.dimension() < 2 && hull.dimension() >= 2)
        throw InvalidInput(
            "as floats, the hull is a point or a segment; write text, or move it near the origin");
      const auto take = [&](const Point3& normal, const auto& corners) {
        triangles.push_back({normal, corners[0], corners[1], corners[2]});
      };
      if constexpr (std::is_same_v<decltype(own), const Hull3&>) {
        if (hull.tidied() != nullptr) {
          if (rounded.vertices() == own.vertices()) return for_each_triangle(hull, take);
          return for_each_triangle({tidy(with_precision(rounded, Precision::floats)), hull.notes()},
                                   take);
        }
      }
      for_each_triangle({rounded, hull.notes()}, take);
    });
  }
  out.write(fmt::format("{:<80}", "convex hull"));
  out.write_binary(static_cast<std::uint32_t>(triangles.size()));
  for (const auto& triangle : triangles) {
    for (const Point3& p : triangle) {
      for (const double coordinate : coordinates(p))
        out.write_binary(static_cast<float>(coordinate));
    }
    out.write_binary(std::uint16_t{0});
  }
}

}  // namespace

void write_stl(TextOutput& out, const Scene& scene) {
  if (scene.options.binary) return write_binary_stl(out, scene);
  for (const AnyHull& hull : scene.hulls) {
    write_solid(out, hull, scene.is_grouped ? on_one_line(hull.notes().group) : "hull");
  }
}

}  // namespace taut::detail
