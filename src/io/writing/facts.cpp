#include "io/writing/facts.hpp"

#include "io/globe/geodesy.hpp"
#include "taut/measures.hpp"

namespace taut::detail {
namespace {

/// A box takes time for each vertex and face together: past this, minutes.
constexpr std::size_t most_boxed = 50'000;

std::string json(double value) { return is_finite(value) ? fmt::to_string(value) : "null"; }
std::string json(const Point2& p) { return fmt::format("[{},{}]", json(p.x), json(p.y)); }
std::string json(const Point3& p) {
  return fmt::format("[{},{},{}]", json(p.x), json(p.y), json(p.z));
}

template <class T, std::size_t N>
std::string json(const std::array<T, N>& items) {
  std::string text;
  for (const T& item : items) text += (text.empty() ? '[' : ',') + json(item);
  return text + ']';
}

std::string json(const std::vector<double>& point) {
  std::string text;
  for (const double value : point) text += (text.empty() ? '[' : ',') + json(value);
  return text + ']';
}

Fact number(std::string_view key, double value) {
  return {key, json(value), fmt::to_string(value)};
}

Fact rectangle(std::string_view key, const Rectangle& r) {
  return {key,
          fmt::format(R"({{"corners":{},"sides":{},"area":{},"perimeter":{}}})", json(r.corners),
                      json(r.sides), json(r.area), json(r.perimeter)),
          fmt::format("{} by {}", r.sides[0], r.sides[1])};
}

Fact box(std::string_view key, const OrientedBox& b) {
  return {key,
          fmt::format(R"({{"centre":{},"axes":{},"sides":{},"volume":{}}})", json(b.centre),
                      json(b.axes), json(b.sides), json(b.volume)),
          fmt::format("{}", fmt::join(b.sides, " by "))};
}

template <class Point>
Fact ball(const Ball<Point>& b) {
  return {"min_enclosing_ball",
          fmt::format(R"({{"centre":{},"radius":{}}})", json(b.centre), json(b.radius)),
          fmt::format("radius {} about {}", b.radius, fmt::join(coordinates(b.centre), ", "))};
}

template <std::size_t D>
Fact tensor(const std::array<std::array<double, D>, D>& rows) {
  std::string text;
  for (const auto& row : rows)
    text += fmt::format("{}{}", text.empty() ? "" : "; ", fmt::join(row, ", "));
  return {"inertia", json(rows), text};
}

void add_sizes(const Hull2& hull, std::vector<Fact>& facts) {
  facts.push_back(number("area", hull.area()));
  facts.push_back(number("perimeter", hull.perimeter()));
}

template <class Solid>
void add_sizes(const Solid& hull, std::vector<Fact>& facts) {
  facts.push_back(number("area", hull.area()));
  facts.push_back(number("volume", hull.volume()));
}

void add_bounds(const Hull2& hull, std::vector<Fact>& facts) {
  facts.push_back(number("width", width(hull)));
  facts.push_back(rectangle("min_area_rectangle", min_area_rectangle(hull)));
  facts.push_back(rectangle("min_perimeter_rectangle", min_perimeter_rectangle(hull)));
}

void add_bounds(const Hull3& hull, std::vector<Fact>& facts) {
  if (hull.vertices().size() > most_boxed) {
    facts.push_back({"oriented_box", "null",
                     fmt::format("not computed past {} vertices; try --max-vertices", most_boxed)});
    return;
  }
  facts.push_back(box("oriented_box", oriented_box(hull)));
}

void add_notes(const HullNotes& notes, bool is_planar, std::vector<Fact>& facts) {
  if (notes.percent) facts.push_back(number("percent", *notes.percent));
  if (notes.distance_given_up)
    facts.push_back(number("distance_given_up", *notes.distance_given_up));
  if (notes.error) facts.push_back(number("error", *notes.error));
  if (notes.size_added)
    facts.push_back(number(is_planar ? "area_added" : "volume_added", *notes.size_added));
  if (notes.boundary) {
    facts.push_back({"boundary", fmt::format("[{}]", fmt::join(*notes.boundary, ",")),
                     fmt::format("{} points that are not vertices", notes.boundary->size())});
  }
}

}  // namespace

std::vector<Fact> facts_about(const AnyHull& hull, const WriteOptions& options) {
  std::vector<Fact> facts;
  hull.tidied() != nullptr ? add_sizes(*hull.tidied(), facts)
                           : hull.visit([&](const auto& own) { add_sizes(own, facts); });
  if (options.in_degrees && hull.planar() != nullptr) {
    facts[0].text += " square degrees";
    facts[1].text += " degrees";
  }
  hull.visit([&](const auto& own) {
    if (!options.measures || own.vertices().empty()) return;
    const auto middle = centroid(own);
    facts.push_back(
        {"centroid", json(middle), fmt::format("{}", fmt::join(coordinates(middle), ", "))});
    facts.push_back(number("diameter", diameter(own).length));
    add_bounds(own, facts);
    facts.push_back(ball(min_enclosing_ball(own)));
    facts.push_back(tensor(inertia(own)));
  });
  if (options.min_volume_box && hull.spatial() != nullptr && hull.vertex_count() > 0)
    facts.push_back(box("min_volume_box", min_volume_box(*hull.spatial())));
  add_notes(hull.notes(), hull.planar() != nullptr, facts);
  return facts;
}

std::vector<Fact> facts_about(const WideHull& hull, const WriteOptions& options) {
  std::vector<Fact> facts;
  if (const HullN* const exact = hull.exact()) {
    hull.tidied() != nullptr ? add_sizes(*hull.tidied(), facts) : add_sizes(*exact, facts);
    if (options.measures && !exact->vertices().empty()) {
      const std::vector<double> middle = centroid(*exact);
      facts.push_back({"centroid", json(middle), fmt::format("{}", fmt::join(middle, ", "))});
    }
  }
  add_notes(hull.notes(), false, facts);
  return facts;
}

std::vector<Fact> facts_about(const HullOnGlobe& hull, const WriteOptions& /*options*/) {
  const auto [area, perimeter] = sizes_on_ellipsoid(hull.hull());
  std::vector<Fact> facts{
      {"area", json(area), fmt::format("{:.10g} km²", area / 1e6)},
      {"perimeter", json(perimeter), fmt::format("{:.10g} km", perimeter / 1e3)}};
  add_notes(hull.notes(), true, facts);
  return facts;
}

}  // namespace taut::detail
