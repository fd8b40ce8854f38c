#include "io/writing.hpp"

#include "io/encoding.hpp"
#include "io/text.hpp"

namespace taut::detail {
namespace {

bool is_control(char c) { return static_cast<unsigned char>(c) < ' ' || c == '\x7F'; }

}  // namespace

MeshSize Scene::mesh_size() const {
  MeshSize size;
  for (const AnyHull& hull : hulls) {
    const std::size_t vertices = hull.vertex_count();
    const std::size_t faces = hull.face_count();
    size.vertices += vertices;
    size.faces += faces;
    // By Euler's formula for a solid; a lone polygon has as many edges as vertices.
    size.edges += faces > 1 ? vertices + faces - 2 : faces * vertices;
    for (std::size_t f = 0; f < faces; ++f)
      size.longest_face = std::max(size.longest_face, hull.face(f).size());
  }
  return size;
}

void write_counted_mesh(TextOutput& out, const Scene& scene) {
  for (const AnyHull& hull : scene.hulls) {
    for (std::size_t i = 0; i < hull.vertex_count(); ++i) {
      out.join(coordinates(hull.vertex(i)), " ");
      out.write("\n");
    }
  }
  std::size_t first = 0;
  for (const AnyHull& hull : scene.hulls) {
    for (std::size_t f = 0; f < hull.face_count(); ++f) {
      out.write(hull.face(f).size());
      for (const std::uint32_t corner : hull.face(f)) out.write(" ", first + corner);
      out.write("\n");
    }
    first += hull.vertex_count();
  }
}

void write_nested_positions(TextOutput& out, const AnyHull& hull, const Brackets& brackets) {
  const auto position = [&](std::size_t i, std::string_view then) {
    out.write(brackets.before);
    hull.visit(
        [&](const auto& own) { out.join(coordinates(own.vertices()[i]), brackets.between); });
    out.write(brackets.after, then);
  };
  if (hull.dimension() == 0) return position(0, "");
  if (hull.dimension() != 2) out.write(brackets.open);
  if (hull.dimension() == 1) {
    position(0, brackets.comma);
    position(1, "");
  }
  for (std::size_t f = 0; f < hull.face_count(); ++f) {
    out.write(f == 0 ? "" : brackets.comma, brackets.open, brackets.open);
    for (const std::uint32_t corner : hull.face(f)) position(corner, brackets.comma);
    position(hull.face(f)[0], brackets.close);
    out.write(brackets.close);
  }
  if (hull.dimension() != 2) out.write(brackets.close);
}

std::string on_one_line(std::string_view name) {
  std::string text = to_utf8(name);
  std::replace_if(
      text.begin(), text.end(), [](char c) { return is_control(c) || c == '\\'; }, '_');
  return text.empty() ? "(none)" : text;
}

std::string as_json_string(std::string_view name) {
  std::string text = "\"";
  for (const char c : to_utf8(name)) {
    // Markup is escaped too, for JSON that ends up inside a web page.
    if (is_control(c) || c == '<' || c == '>' || c == '&') {
      text += fmt::format("\\u{:04x}", c);
    } else {
      text.append(c == '"' || c == '\\' ? 1 : 0, '\\').push_back(c);
    }
  }
  return text + '"';
}

std::string as_csv_field(std::string_view name) {
  std::string text = to_utf8(name);
  // A spreadsheet would run such a field as a formula; an apostrophe marks it as text.
  if (std::string_view(trim(text)).find_first_of("=+-@\r\n") == 0 && !parse_number(text))
    text.insert(0, 1, '\'');
  if (text.find_first_of(",;\"\t\r\n#/") == std::string::npos) return text;
  std::string quoted = "\"";
  for (const char c : text) quoted.append(c == '"' ? 2 : 1, c);
  return quoted + '"';
}

std::string as_xml_text(std::string_view name) {
  std::string text;
  for (const char c : to_utf8(name)) {
    if (std::string_view("<>&\"'").find(c) != std::string_view::npos) {
      text += fmt::format("&#{};", static_cast<int>(c));
    } else {
      text += is_control(c) ? ' ' : c;
    }
    // XML forbids these two even as references.
    if (text.ends_with("\uFFFE") || text.ends_with("\uFFFF")) text.back() = '\xBD';
  }
  return text;
}

}  // namespace taut::detail
