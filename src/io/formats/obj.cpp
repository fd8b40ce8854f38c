// Wavefront OBJ. Only "v" statements hold points; a weight or a colour after z is ignored.
#include <algorithm>

#include "io/formats/formats.hpp"
#include "io/reading/clean_rows.hpp"
#include "io/reading/lines.hpp"
#include "io/stream/text.hpp"
#include "io/writing/escapes.hpp"
#include "io/writing/writing.hpp"

namespace taut::detail {
namespace {

bool is_common_statement(std::string_view word) {
  constexpr std::array<std::string_view, 11> statements{"v", "vn", "vt", "f",      "l",     "p",
                                                        "o", "g",  "s",  "mtllib", "usemtl"};
  return std::find(statements.begin(), statements.end(), word) != statements.end();
}

class ObjReader : public FormatReader {
 public:
  explicit ObjReader(Reading& reading) : reading_(reading), lines_(reading, '#') {
    reading.choose_from_xyz();
    clean_.emplace(reading, RowShape{.width = 3, .marker = 'v', .may_go_on = true});
  }

  bool read() override {
    while (!reading_.block_is_full()) {
      if (!continued_) lines_.pass(*clean_);
      std::span<const std::string_view> row = lines_.next_words();
      if (row.empty()) return false;
      const bool is_statement = row[0][0] >= 'a' && row[0][0] <= 'z';
      if (!continued_ && !is_statement) {
        reading_.fail(lines_.place(), quote(row[0]) +
                                          " is not an OBJ statement; if this is "
                                          "another format, name it with --from");
      }
      if (continued_ || row[0] != "v") {
        continued_ = row.back().ends_with('\\');
      } else if (row.back().ends_with('\\')) {
        add_vertex(words(join_continued(row)));
      } else {
        add_vertex(row);
      }
    }
    return true;
  }

 private:
  /// A backslash at the end of a line continues its statement on the next.
  std::string_view join_continued(std::span<const std::string_view> row) {
    joined_ = fmt::to_string(fmt::join(row, " "));
    while (joined_.ends_with('\\')) {
      joined_.back() = ' ';
      joined_ += trim(lines_.next().value_or(""));
      if (joined_.size() > longest_line) fail_long_line(reading_, lines_.place());
    }
    return joined_;
  }

  void add_vertex(std::span<const std::string_view> row) {
    if (row.size() < 4) return reading_.reject(lines_.place(), "a vertex needs three coordinates");
    reading_.add(row.subspan(1), lines_.place());
  }

  Reading& reading_;
  Lines lines_;
  std::optional<CleanRows> clean_;
  bool continued_ = false;
  std::string joined_;
};

}  // namespace

Match match_obj(std::string_view start) {
  bool has_vertex = false;
  for (int statements = 0; !start.empty() && statements < 20;) {
    const std::vector<std::string_view> row = words(take_line(start));
    if (row.empty() || row[0].starts_with('#')) continue;
    if (!is_common_statement(row[0])) return Match::no;
    has_vertex |= row[0] == "v" && (row.size() >= 4 || row.back() == "\\");
    if (row.back().ends_with('\\')) take_line(start);
    ++statements;
  }
  return has_vertex ? Match::surely : Match::no;
}

std::unique_ptr<FormatReader> open_obj(Reading& reading) {
  return std::make_unique<ObjReader>(reading);
}

void write_obj(TextOutput& out, const Scene& scene) {
  std::size_t first = 1;
  for (const AnyHull& hull : scene.hulls) {
    if (scene.is_grouped) out.write("o ", on_one_line(hull.notes().group), "\n");
    for (std::size_t i = 0; i < hull.vertex_count(); ++i) {
      out.write("v ");
      out.join(coordinates(hull.vertex(i)), " ");
      out.write("\n");
    }
    if (hull.vertex_count() == 1) out.write("p ", first, "\n");
    if (hull.vertex_count() == 2) out.write("l ", first, " ", first + 1, "\n");
    for (std::size_t f = 0; f < hull.face_count(); ++f) {
      out.write("f");
      for (const std::uint32_t corner : hull.face(f)) out.write(" ", first + corner);
      out.write("\n");
    }
    first += hull.vertex_count();
  }
}

}  // namespace taut::detail
