// A few lines for people; groups come as a table.
#include "io/formats/formats.hpp"
#include "io/writing/escapes.hpp"
#include "io/writing/facts.hpp"
#include "io/writing/tables.hpp"

namespace taut::detail {
namespace {

void add_facts(std::vector<Fact> facts, std::vector<Cells>& rows) {
  for (Fact& fact : facts) {
    rows.push_back({std::string(fact.key), std::move(fact.text)});
    std::replace(rows.back()[0].begin(), rows.back()[0].end(), '_', ' ');
  }
}

/// Names and values.
std::vector<Cells> describe(const AnyHull& hull, const Scene& scene) {
  const std::array kinds{"empty", "a point", "a segment",
                         scene.is_planar ? "a polygon" : "a flat polygon", "a solid"};
  std::vector<Cells> rows{
      {"points", fmt::to_string(hull.input_size())},
      {"dimension", fmt::format("{} ({})", hull.dimension(), kinds[hull.dimension() + 1])},
      {"vertices", fmt::to_string(hull.vertex_count())}};
  if (!scene.is_planar) rows.push_back({"faces", fmt::to_string(hull.face_count())});
  add_facts(facts_about(hull, scene.options), rows);
  return rows;
}

std::vector<Cells> describe(const WideHull& hull, const WideScene& scene) {
  std::vector<Cells> rows{{"points", fmt::to_string(hull.input_size())},
                          {"vertices", fmt::to_string(hull.vertices().size())}};
  if (hull.exact() != nullptr) {
    const int dimension = hull.dimension();
    const std::array kinds{"empty", "a point", "a segment", "a polygon", "a solid"};
    const bool is_flat = dimension >= 2 && std::cmp_less(dimension, scene.width);
    const char* const kind = is_flat ? "flat" : kinds[std::min(dimension, 3) + 1];
    rows.insert(rows.begin() + 1, Cells{"dimension", fmt::format("{} ({})", dimension, kind)});
    rows.push_back({"faces", fmt::to_string(hull.faces().size())});
    rows.push_back({"simplices", fmt::to_string(hull.simplices().size())});
  }
  add_facts(facts_about(hull, scene.options), rows);
  return rows;
}

std::vector<Cells> describe(const HullOnGlobe& hull, const GlobeScene& scene) {
  std::string shape(name_of(hull.hull().shape()));
  std::ranges::replace(shape, '_', ' ');
  std::vector<Cells> rows{{"points", fmt::to_string(hull.input_size())},
                          {"shape", shape},
                          {"vertices", fmt::to_string(hull.hull().vertices().size())}};
  add_facts(facts_about(hull, scene.options), rows);
  return rows;
}

template <class AnyScene>
void summarise(TextOutput& out, const AnyScene& scene) {
  std::vector<Cells> input = describe_input(scene.options);
  if (!scene.is_grouped) {
    std::vector<Cells> rows = describe(scene.hulls[0], scene);
    rows.insert(rows.begin() + 1, input.begin(), input.end());
    return write_table(out, rows);
  }
  input.push_back({"groups", fmt::to_string(scene.hulls.size())});
  write_table(out, input);
  std::vector<Cells> table{{"group"}};
  for (const auto& hull : scene.hulls) {
    table.push_back({on_one_line(hull.notes().group)});
    for (Cells& entry : describe(hull, scene)) {
      if (table[0].size() == table.back().size()) table[0].push_back(std::move(entry[0]));
      table.back().push_back(std::move(entry[1]));
    }
  }
  out.write("\n");
  write_table(out, table);
}

}  // namespace

void write_summary(TextOutput& out, const Scene& scene) { summarise(out, scene); }
void write_summary(TextOutput& out, const WideScene& scene) { summarise(out, scene); }
void write_summary(TextOutput& out, const GlobeScene& scene) { summarise(out, scene); }

}  // namespace taut::detail
