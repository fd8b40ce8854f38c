// Well-known text (OGC Simple Features), any number of geometries, with or without PostGIS's SRID.
// Every position counts as a point. Curves are refused, since they bulge past their positions.
#include <algorithm>

#include "io/formats/formats.hpp"
#include "io/reading/lines.hpp"
#include "io/stream/text.hpp"
#include "io/writing/writing.hpp"

namespace taut::detail {
namespace {

constexpr std::size_t deepest = 256;

/// Whether `word`, in lower case, names a geometry of straight edges. Z or M may be run in.
bool is_geometry(std::string_view word) {
  if (word.ends_with('m')) word.remove_suffix(1);
  if (word.ends_with('z')) word.remove_suffix(1);
  if (word.starts_with("multi")) word.remove_prefix(5);
  constexpr std::array<std::string_view, 8> known{
      "point",    "linestring", "linearring",        "polygon",
      "triangle", "tin",        "polyhedralsurface", "geometrycollection"};
  return std::find(known.begin(), known.end(), word) != known.end();
}

class WktReader : public FormatReader {
 public:
  explicit WktReader(Reading& reading) : reading_(reading) {
    reading.choose_columns({{"x", "y", "z"}, {0, 1, 2}, 2});
  }

  bool read() override {
    while (!reading_.block_is_full()) {
      const std::string_view token = next_token();
      if (token.empty()) {
        if (depth_ > 0 || expects_body_) reading_.fail_truncated(Place::line(line_), "a geometry");
        return false;
      }
      if (token == "(") {
        if ((depth_ == 0 && !expects_body_) || !position_.empty()) fail(token);
        if (++depth_ > deepest) {
          reading_.fail(Place::line(line_),
                        fmt::format("brackets nest over {} deep; flatten the geometry", deepest));
        }
        expects_body_ = false;
      } else if (token == ")" || token == ",") {
        if (token == ")" && depth_-- == 0) fail(token);
        end_position();
      } else if (const std::optional<double> number = parse_number(token)) {
        if (depth_ == 0 || expects_body_ || position_.size() == 4) fail(token);
        position_.push_back(*number);
      } else {
        read_word(token);
      }
    }
    return true;
  }

 private:
  static bool is_mark(char c) { return c == '(' || c == ')' || c == ','; }
  static bool is_space(char c) { return is_blank(c) || is_line_end(c) || c == ';' || c == '"'; }

  /// Empty at the end. A geometry may be longer than any line is allowed to be, so this reads
  /// bytes.
  std::string_view next_token() {
    Input& input = reading_.input;
    for (std::string_view text; !(text = input.peek(2)).empty() && is_space(text[0]);
         input.consume(1)) {
      if (is_line_end(text[0]) && !text.starts_with("\r\n")) ++line_;
    }
    const std::string_view text = input.peek(1024).substr(0, 1024);
    const auto ends_word = [](char c) { return is_mark(c) || is_space(c); };
    const std::size_t word = std::find_if(text.begin(), text.end(), ends_word) - text.begin();
    const std::size_t size = !text.empty() && is_mark(text[0]) ? 1 : word;
    if (size == 1024) fail(text);
    input.consume(size);
    return text.substr(0, size);
  }

  void read_word(std::string_view token) {
    const std::string word = lower_case(token);
    if (word == "empty") {
      expects_body_ = false;
    } else if (is_geometry(word) ||
               (expects_body_ && (word == "z" || word == "m" || word == "zm"))) {
      third_is_measure_ = word.ends_with('m') && !word.ends_with("zm");
      expects_body_ = true;
    } else if (!word.starts_with("srid=")) {
      fail(token);
    }
    if (!position_.empty()) fail(token);
  }

  void end_position() {
    if (position_.empty()) return;
    const std::size_t size =
        third_is_measure_ ? std::min<std::size_t>(position_.size(), 2) : position_.size();
    if (size <= *std::max_element(reading_.chosen().begin(), reading_.chosen().end())) {
      reading_.reject(Place::line(line_), fmt::format("a position has only {} coordinates", size));
    } else {
      position_.resize(4);
      reading_.add(position_, Place::line(line_));
    }
    position_.clear();
  }

  [[noreturn]] void fail(std::string_view token) const {
    reading_.fail(
        Place::line(line_),
        fmt::format("{} is out of place in WKT of points, lines and polygons; correct it, "
                    "or turn curves into lines",
                    quote(token)));
  }

  Reading& reading_;
  std::uint64_t line_ = 1;
  std::size_t depth_ = 0;
  bool expects_body_ = false, third_is_measure_ = false;
  std::vector<double> position_;
};

void write_geometry(TextOutput& out, const AnyHull& hull) {
  constexpr std::array kinds{"POLYGON", "POINT", "LINESTRING", "POLYGON", "MULTIPOLYGON"};
  out.write(kinds[hull.dimension() + 1], hull.spatial() != nullptr ? " Z " : " ");
  if (hull.dimension() < 0) return out.write("EMPTY");
  if (hull.dimension() == 0) out.write("(");
  write_nested_positions(out, hull, {"(", ")", ", ", "", "", " "});
  if (hull.dimension() == 0) out.write(")");
}

}  // namespace

Match match_wkt(std::string_view start) {
  std::string text = lower_case(skip_any(start).substr(0, 80));
  if (text.starts_with("srid=")) text.erase(0, text.find(';') + 1);
  const std::size_t end = std::min(text.find_first_of(" (\t\r\n"), text.size());
  const std::string_view rest = skip_any(std::string_view(text).substr(end), " \t\r\nzm");
  return is_geometry(text.substr(0, end)) && (rest.starts_with('(') || rest.starts_with("empty"))
             ? Match::surely
             : Match::no;
}

std::unique_ptr<FormatReader> open_wkt(Reading& reading) {
  return std::make_unique<WktReader>(reading);
}

void write_wkt(TextOutput& out, const Scene& scene) {
  for (const AnyHull& hull : scene.hulls) {
    write_geometry(out, hull);
    out.write("\n");
  }
}

}  // namespace taut::detail
