// STL, in text and binary. Every corner of every triangle counts as a point. Hulls are written as
// text, because the binary form holds only floats.
#include <algorithm>

#include "exact/magnitudes.hpp"
#include "io/formats/formats.hpp"
#include "io/reading/lines.hpp"
#include "io/stream/scalar.hpp"
#include "io/stream/text.hpp"
#include "io/writing/escapes.hpp"
#include "io/writing/writing.hpp"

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
        // The rest of the line is a name, unless the whole solid is on it.
        if (std::count(row.begin() + i, row.end(), "endfacet") == 0) return;
      } else if (word == "vertex" && row.size() - i < 4) {
        return reading_.reject(lines_.place(), "a vertex needs three coordinates");
      } else if (word == "vertex") {
        reading_.add(row.subspan(i + 1, 3), lines_.place());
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
    if (reading_.input.peek(triangle_size).size() >= triangle_size) {
      reading_.fail(Place::byte(reading_.input.offset()),
                    "more triangles follow than the header counts; export the mesh again");
    }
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
  reading.choose_from_xyz();
  if (is_text(reading.input.peek(512))) return std::make_unique<TextStlReader>(reading);
  return std::make_unique<BinaryStlReader>(reading);
}

namespace {

void write_solid(TextOutput& out, const AnyHull& hull, const std::string& name) {
  if (hull.face_count() == 0 && hull.vertex_count() > 0) {
    throw InvalidInput("the hull is a point or a segment, and STL holds only triangles; write OBJ");
  }
  out.write("solid ", name, "\n");
  for (std::size_t f = 0; f < hull.face_count(); ++f) {
    const Face face = hull.face(f);
    const Point3 apex = hull.vertex(face[0]);
    const Point3 normal = area_vector(apex, hull.vertex(face[1]), hull.vertex(face[2])).direction;
    for (std::size_t i = 2; i < face.size(); ++i) {
      out.write("facet normal ", normal.x + 0.0, " ", normal.y + 0.0, " ", normal.z + 0.0,
                "\n  outer loop\n");
      for (const Point3& p : {apex, hull.vertex(face[i - 1]), hull.vertex(face[i])}) {
        out.write("    vertex ", p.x, " ", p.y, " ", p.z, "\n");
      }
      out.write("  endloop\nendfacet\n");
    }
  }
  out.write("endsolid ", name, "\n");
}

}  // namespace

void write_stl(TextOutput& out, const Scene& scene) {
  for (const AnyHull& hull : scene.hulls) {
    write_solid(out, hull, scene.is_grouped ? on_one_line(hull.notes().group) : "hull");
  }
}

}  // namespace taut::detail
