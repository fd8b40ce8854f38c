// Geomview's Object File Format, in text. The keyword's prefixes ST, C and N add texture, colour
// and normal values after each vertex, which are ignored.
#include "io/formats/formats.hpp"
#include "io/reading/clean_rows.hpp"
#include "io/reading/lines.hpp"
#include "io/stream/text.hpp"
#include "io/writing/writing.hpp"

namespace taut::detail {
namespace {

/// What follows the keyword in `word`, if it starts with one. Some files run the first count in.
std::optional<std::string_view> after_keyword(std::string_view word) {
  for (const std::string_view prefix : {"ST", "C", "N"}) {
    if (word.starts_with(prefix)) word.remove_prefix(prefix.size());
  }
  if (!word.starts_with("OFF") || (word.size() > 3 && !is_digit(word[3]))) return std::nullopt;
  return word.substr(3);
}

class OffReader : public FormatReader {
 public:
  explicit OffReader(Reading& reading) : reading_(reading), lines_(reading, '#') {
    std::vector<std::string_view> row = lines_.expect_words("the header");
    if (const auto rest = after_keyword(row[0])) {
      row[0] = *rest;
      if (rest->empty()) row.erase(row.begin());
      if (row.empty()) row = lines_.expect_words("the header");
    }
    const auto vertices = parse_count(row[0]);
    const auto faces = row.size() > 1 ? parse_count(row[1]) : std::nullopt;
    if (!vertices || !faces) {
      reading.fail(lines_.place(), "expected OFF and the counts of vertices and faces, not " +
                                       quote(row[0]) +
                                       "; save the mesh as three-dimensional OFF text");
    }
    vertices_ = *vertices;
    faces_ = *faces;
    reading.choose_from_xyz();
    clean_.emplace(reading, RowShape{.width = 3, .may_go_on = true});
  }

  bool read() override {
    for (; vertices_ > 0; --vertices_) {
      vertices_ -= lines_.pass(*clean_, vertices_ - 1);
      if (reading_.block_is_full()) return true;
      const auto& row = lines_.expect_words("the vertices");
      if (row.size() < 3) {
        reading_.reject(lines_.place(), "a vertex needs three coordinates");
      } else {
        reading_.add(row, lines_.place());
      }
    }
    // A wrong count would otherwise pass faces off as points, or leave points out.
    for (; faces_ > 0; --faces_) {
      const auto& row = lines_.expect_words("the faces");
      if (parse_count(row[0]).value_or(row.size()) >= row.size()) fail_miscounted("a face");
    }
    if (!lines_.next_words().empty()) fail_miscounted("the end");
    return false;
  }

 private:
  [[noreturn]] void fail_miscounted(std::string_view expected) const {
    reading_.fail(lines_.place(),
                  fmt::format("expected {} here; check the counts in the header", expected));
  }

  Reading& reading_;
  Lines lines_;
  std::optional<CleanRows> clean_;
  std::uint64_t vertices_ = 0, faces_ = 0;
};

}  // namespace

Match match_off(std::string_view start) {
  while (!start.empty()) {
    const std::vector<std::string_view> row = words(take_line(start));
    if (row.empty() || row[0].starts_with('#')) continue;
    const bool counts_follow = row.size() == 1 || is_digit(row[1][0]) || row[1][0] == '#';
    return after_keyword(row[0]) && counts_follow ? Match::surely : Match::no;
  }
  return Match::no;
}

std::unique_ptr<FormatReader> open_off(Reading& reading) {
  return std::make_unique<OffReader>(reading);
}

void write_off(TextOutput& out, const Scene& scene) {
  const MeshSize size = scene.mesh_size();
  out.write("OFF\n", size.vertices, " ", size.faces, " ", size.edges, "\n");
  write_counted_mesh(out, scene);
}

}  // namespace taut::detail
