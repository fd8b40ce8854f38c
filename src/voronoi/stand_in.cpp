// A lattice that was turned and rounded has a cluster of vertices where Qhull has one. It also has
// simplices that are flat but for rounding. Those that reach the hull count as outside it, and the
// others as part of a neighbour.
#include "taut/detail/stand_in.hpp"

#include <algorithm>

#include "base/site.hpp"
#include "general/filter/elimination.hpp"
#include "general/mesh/faces.hpp"
#include "halfspaces/alike.hpp"
#include "system/float_mode.hpp"

namespace taut::detail {
namespace {

using namespace general;
using namespace halfspaces;

constexpr std::uint32_t at_infinity = 0;

/// Whether a corner is within `tolerance` of the plane of the rest, though no two are that near.
bool is_sliver(Points points, std::span<const std::int32_t> corners, double tolerance) {
  const std::size_t width = points.width();
  double shortest = HUGE_VAL;
  double longest = 0;
  Square<double> edges;
  for (std::size_t i = 1; i <= width; ++i) {
    for (std::size_t j = i; j-- > 0;) {
      for (std::size_t k = 0; k < width; ++k)
        edges[i - 1][k] = points[corners[i]][k] - points[corners[j]][k];
      const double length = size_of({edges[i - 1].data(), width});
      shortest = std::min(shortest, length);
      longest = std::max(longest, length);
    }
  }
  if (shortest < 1024 * tolerance || longest == HUGE_VAL) return false;
  for (std::size_t i = 0; i < width; ++i) {
    for (std::size_t k = 0; k < width; ++k) edges[i][k] /= longest;
  }
  const std::array<double, max_width> last = edges[width - 1];
  const std::array<double, max_width> normal = normal_by_elimination(edges, width, 0, 0).vector;
  const Row across(normal.data(), width);
  // If the others are flat by themselves, their normal is only noise.
  return std::abs(dot(across, last)) <=
         tolerance / longest * std::max(size_of(across), shortest / longest);
}

/// Numbers the vertices as Qhull would have them.
class Numbering {
 public:
  Numbering(const Delaunay& triangulation, const Voronoi& diagram)
      : triangulation_(triangulation),
        diagram_(diagram),
        tolerance_(rounding * size_of(triangulation.points().entries())),
        blur_{std::max(spread_of(triangulation.points()), 0x1p40 * tolerance_)} {}

  /// A quick test: for a sliver on the hull, or a very short edge.
  [[nodiscard]] bool may_join_any() const {
    if (!is_finite(diagram_.vertices.entries())) return false;
    for (std::size_t s = 0; s < diagram_.centres.size(); ++s) {
      if (is_on_hull(s) && is_sliver_at(s)) return true;
    }
    const auto are_near = [&](auto a, auto b) {
      return blur_.joins(diagram_.vertices[a], diagram_.vertices[b]);
    };
    return std::any_of(diagram_.ridges.begin(), diagram_.ridges.end(), [&](Face ridge) {
      return std::ranges::adjacent_find(ridge, are_near) != ridge.end();
    });
  }

  /// Gives each vertex its new number, and returns those that stay; none if all are slivers'.
  Ids number(Ids& numbers) const {
    Ids sound;
    for (std::size_t s = 0; s < diagram_.centres.size(); ++s) {
      checkpoint(s);
      if (!is_sliver_at(s)) sound.push_back(diagram_.centres[s]);
    }
    keep_distinct(sound);
    const Ids firsts = first_alike(select(diagram_.vertices, sound), blur_);
    numbers.assign(diagram_.vertices.size(), none);
    Ids kept;
    for (std::size_t i = 0; i < sound.size(); ++i) {
      if (firsts[i] == i) kept.push_back(sound[i]);
      numbers[sound[i]] =
          firsts[i] == i ? static_cast<std::uint32_t>(kept.size()) : numbers[sound[firsts[i]]];
    }
    for (std::size_t s = 0; s < diagram_.centres.size(); ++s) {
      if (numbers[diagram_.centres[s]] == none && is_on_hull(s))
        numbers[diagram_.centres[s]] = at_infinity;
    }
    flood(numbers, true);
    flood(numbers, false);
    return kept;
  }

 private:
  [[nodiscard]] bool is_on_hull(std::size_t s) const {
    return std::ranges::min(triangulation_.neighbours()[s]) < 0;
  }
  [[nodiscard]] bool is_sliver_at(std::size_t s) const {
    return is_sliver(triangulation_.points(), triangulation_.simplices()[s], tolerance_);
  }

  /// Passes either `at_infinity` or the other numbers on to the slivers that have none yet.
  void flood(Ids& numbers, bool from_infinity) const {
    const auto number_at = [&](std::size_t s) -> std::uint32_t& {
      return numbers[diagram_.centres[s]];
    };
    std::vector<bool> is_met(diagram_.centres.size());
    Ids queue;
    for (std::uint32_t s = 0; s < is_met.size(); ++s) {
      is_met[s] = number_at(s) != none && (number_at(s) == at_infinity) == from_infinity;
      if (is_met[s]) queue.push_back(s);
    }
    for (std::size_t next = 0; next < queue.size(); ++next) {
      const std::uint32_t number = number_at(queue[next]);
      for (const std::int32_t other : triangulation_.neighbours()[queue[next]]) {
        if (other < 0 || is_met[other] || (number_at(other) != none && number_at(other) != number))
          continue;
        number_at(other) = number;
        is_met[other] = true;
        queue.push_back(other);
      }
    }
  }

  const Delaunay& triangulation_;
  const Voronoi& diagram_;
  double tolerance_;
  Blur blur_;
};

}  // namespace

QhullDiagram as_qvoronoi_gives(const Delaunay& triangulation, const Merging& merging) {
  const FloatMode mode;
  Voronoi diagram = voronoi(triangulation);
  const std::size_t count = diagram.vertices.size();
  Ids numbers;
  Ids kept;
  if (const Numbering numbering(triangulation, diagram);
      !merging.is_exact && numbering.may_join_any())
    kept = numbering.number(numbers);
  if (!kept.empty()) diagram.vertices = select(diagram.vertices, kept);
  for (std::uint32_t& centre : diagram.centres)
    centre = kept.empty() ? centre + 1 : numbers[centre];
  // For each number, the last list that has it.
  std::vector<std::size_t> last_listed(count + 1);
  std::size_t lists = 0;
  // Adds the renumbered vertices to an open list, each once, and returns how many they are.
  const auto list = [&](Face vertices, Face rays, Ids& entries) {
    const std::size_t start = entries.size();
    const auto add = [&](std::uint32_t number) {
      if (std::exchange(last_listed[number], lists) != lists) entries.push_back(number);
    };
    ++lists;
    if (!rays.empty()) add(at_infinity);
    for (const std::uint32_t v : vertices)
      kept.empty() ? entries.push_back(v + 1) : add(numbers[v]);
    return entries.size() - start;
  };
  Lists ridges;
  Lists cells;
  std::vector<std::int32_t> pairs;
  for (std::size_t r = 0; r < diagram.ridges.size(); ++r) {
    checkpoint(r);
    const std::size_t size = list(diagram.ridges[r], diagram.ridge_rays[r], ridges.entries);
    if (size < diagram.vertices.width()) {
      ridges.entries.resize(ridges.entries.size() - size);
      continue;
    }
    ridges.close();
    for (const std::int32_t point : diagram.ridge_points[r]) pairs.push_back(point);
  }
  for (std::size_t point = 0; point < diagram.cells.size(); ++point) {
    list(diagram.cells[point], diagram.cell_rays[point], cells.entries);
    cells.close();
  }
  return {std::move(diagram.vertices),
          std::move(diagram.centres),
          {std::move(pairs), 2},
          std::move(ridges).as_faces(),
          std::move(cells).as_faces()};
}

}  // namespace taut::detail
