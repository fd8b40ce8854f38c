// Wavefront OBJ. Only "v" statements hold points; a weight or a colour after z is ignored.
#include <algorithm>
#include <cmath>
#include <map>
#include <set>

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

/// Of a table whose labels happen to be statements. An element's corners are whole numbers, though
/// only some faces count from 0, and a smoothing group is one word.
bool is_labelled_row(TextRow row) {
  if (row[0] == "s") return row.size() > 3 && parse_number(row[2]);
  const auto is_no_corner = [&](std::string_view word) {
    const std::optional<double> number = parse_number(word);
    return number && ((*number == 0 && row[0] != "f") || *number != std::floor(*number));
  };
  return is_one_of(row[0], "f l p") && std::ranges::any_of(row.subspan(1), is_no_corner);
}

/// A vertex belongs to each object or group whose elements use it; or, if none does, to the one in
/// which it is listed. That is known only at the end, so the vertices are held until then.
class Ownership {
 public:
  explicit Ownership(Reading& reading) : reading_(reading) { enter(); }

  void add_vertex(TextRow row, Place place) {
    Vertex& vertex = vertices_.emplace_back(Vertex{{}, place.number, current_});
    for (std::size_t k = 0; k < 3; ++k)
      vertex.point[k] = k < row.size() ? parse_written_number(row[k], '.').value_or(NAN) : NAN;
  }

  void take_statement(TextRow row, Place place) {
    if (row[0] == "o" || row[0] == "g") {
      const std::string name = fmt::to_string(fmt::join(row.subspan(1), " "));
      // Many programs write their objects as groups.
      has_objects_ |= row[0] == "o";
      if (row[0] == "o" || !has_objects_) names_[0] = name;
      if (row[0] == "g") names_[1] = name;
      return enter();
    }
    if (!is_one_of(row[0], "f l p")) return;
    for (std::string_view corner : row.subspan(1)) {
      const bool counts_back = corner.starts_with('-');
      corner = skip_any(corner.substr(0, corner.find('/')), "-");
      const std::uint64_t number = parse_count(corner).value_or(0);
      if (number == 0 || (counts_back && number > vertices_.size()))
        reading_.fail(place, "an element names no vertex; export the mesh again");
      uses_.emplace(counts_back ? vertices_.size() - number : number - 1, current_);
    }
  }

  /// Adds about a block, once all has been taken. Returns whether more is left.
  bool hand_over() {
    for (; next_ < vertices_.size() && !reading_.block_is_full(); ++next_) {
      const Vertex& vertex = vertices_[next_];
      const auto add = [&](std::size_t owner) {
        const std::array<std::string_view, 2> labels{owners_[owner][0], owners_[owner][1]};
        reading_.add(vertex.point, Place::line(vertex.line), labels);
      };
      auto use = uses_.lower_bound({next_, 0});
      if (use == uses_.end() || use->first != next_) add(vertex.listed_in);
      for (; use != uses_.end() && use->first == next_; ++use) add(use->second);
    }
    return next_ < vertices_.size();
  }

 private:
  using Names = std::array<std::string, 2>;

  struct Vertex {
    std::array<double, 3> point;
    std::uint64_t line;
    std::size_t listed_in;
  };

  /// A name that is not asked for must not part the vertices.
  void enter() {
    Names wanted;
    for (const std::size_t key : reading_.keys()) {
      if (key >= 3) wanted[key - 3] = names_[key - 3];
    }
    const auto [entry, is_new] = numbers_.try_emplace(wanted, owners_.size());
    if (is_new) owners_.push_back(wanted);
    current_ = entry->second;
  }

  Reading& reading_;
  Names names_;
  bool has_objects_ = false;
  std::vector<Names> owners_;
  std::map<Names, std::size_t> numbers_;
  std::size_t current_ = 0, next_ = 0;
  std::vector<Vertex> vertices_;
  /// A vertex and an owner.
  std::set<std::pair<std::size_t, std::size_t>> uses_;
};

class ObjReader : public FormatReader {
 public:
  explicit ObjReader(Reading& reading) : reading_(reading), lines_(reading, '#') {
    reading.choose_from_xyz({"object", "group"});
    clean_.emplace(reading, RowShape{.width = 3, .marker = 'v', .may_go_on = true});
    if (!reading.keys().empty()) ownership_.emplace(reading);
  }

  bool read() override {
    while (!reading_.block_is_full()) {
      lines_.pass(*clean_);
      const TextRow row = lines_.next_words();
      if (row.empty()) return ownership_ && ownership_->hand_over();
      if (row[0][0] < 'a' || row[0][0] > 'z') {
        reading_.fail(lines_.place(), quote(row[0]) +
                                          " is not an OBJ statement; if this is "
                                          "another format, name it with --from");
      }
      row.back().ends_with('\\') ? take(words(join_continued(row))) : take(row);
    }
    return true;
  }

 private:
  /// A backslash at the end of a line continues its statement on the next.
  std::string_view join_continued(TextRow row) {
    joined_ = fmt::to_string(fmt::join(row, " "));
    while (joined_.ends_with('\\')) {
      joined_.back() = ' ';
      joined_ += trim(lines_.next().value_or(""));
      if (joined_.size() > longest_line) fail_long_line(reading_, lines_.place());
    }
    return joined_;
  }

  void take(TextRow row) {
    if (ownership_) {
      row[0] == "v" ? ownership_->add_vertex(row.subspan(1), lines_.place())
                    : ownership_->take_statement(row, lines_.place());
    } else if (row[0] == "v" && row.size() < 4) {
      reading_.reject(lines_.place(), "a vertex needs three coordinates");
    } else if (row[0] == "v") {
      reading_.add(row.subspan(1), lines_.place());
    }
  }

  Reading& reading_;
  Lines lines_;
  std::optional<CleanRows> clean_;
  std::optional<Ownership> ownership_;
  std::string joined_;
};

}  // namespace

Match match_obj(std::string_view start) {
  bool has_vertex = false;
  for (int statements = 0; !start.empty() && statements < 20;) {
    const std::vector<std::string_view> row = words(take_line(start));
    if (row.empty() || row[0].starts_with('#')) continue;
    if (!is_common_statement(row[0]) || is_labelled_row(row)) return Match::no;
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
