// A lattice that was turned and rounded has a cluster of vertices where Qhull has one. It also has
// simplices that are flat but for rounding. Their centres lie anywhere along an edge of the
// diagram, or on the hull all but infinitely far off.
#include "taut/detail/stand_in.hpp"

#include <algorithm>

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

/// A quick test for what rounding leaves: a very short edge, or a very far vertex.
bool may_be_blurred(const Voronoi& diagram, double far) {
  if (!(size_of(diagram.vertices.entries()) < far)) return true;
  const Blur blur(diagram.vertices);
  for (const Face ridge : diagram.ridges) {
    for (std::size_t k = 1; k < ridge.size(); ++k) {
      if (blur.joins(diagram.vertices[ridge[k - 1]], diagram.vertices[ridge[k]])) return true;
    }
  }
  return false;
}

/// For each vertex its new number, `at_infinity`, or `none` if it is to go. Keeps those that stay.
Ids number_vertices(const Delaunay& triangulation, Voronoi& diagram, bool is_exact) {
  const Points points = triangulation.points();
  const double size = size_of(triangulation.points().entries());
  const double far = 1024 * size;
  Ids numbers = first_ids(diagram.vertices.size());
  for (std::uint32_t& number : numbers) ++number;
  if (is_exact || !is_finite(diagram.vertices.entries()) || !may_be_blurred(diagram, far))
    return numbers;
  std::vector<bool> is_sound(numbers.size());
  for (std::size_t s = 0; s < diagram.centres.size(); ++s) {
    checkpoint(s);
    if (!is_sliver(points, triangulation.simplices()[s], rounding * size))
      is_sound[diagram.centres[s]] = true;
  }
  Ids sound;
  for (std::uint32_t v = 0; v < numbers.size(); ++v) {
    if (is_sound[v]) sound.push_back(v);
  }
  if (sound.empty()) return numbers;
  for (std::size_t v = 0; v < numbers.size(); ++v)
    numbers[v] = size_of(diagram.vertices[v]) > far ? at_infinity : none;
  const Ids firsts = first_alike(select(diagram.vertices, sound));
  Ids kept;
  for (std::size_t i = 0; i < sound.size(); ++i) {
    if (firsts[i] == i) kept.push_back(sound[i]);
    numbers[sound[i]] =
        firsts[i] == i ? static_cast<std::uint32_t>(kept.size()) : numbers[sound[firsts[i]]];
  }
  diagram.vertices = select(diagram.vertices, kept);
  return numbers;
}

}  // namespace

QhullDiagram as_qvoronoi_gives(const Delaunay& triangulation, const Merging& merging) {
  const FloatMode mode;
  Voronoi diagram = voronoi(triangulation);
  const std::size_t count = diagram.vertices.size();
  const Ids numbers = number_vertices(triangulation, diagram, merging.is_exact);
  // For each number, the last list that has it.
  std::vector<std::size_t> last_listed(count + 1);
  std::size_t lists = 0;
  // Adds the renumbered vertices to an open list, each once, and returns how many they are.
  const auto list = [&](Face vertices, Face rays, Ids& entries) {
    const std::size_t start = entries.size();
    const auto add = [&](std::uint32_t number) {
      if (number != none && std::exchange(last_listed[number], lists) != lists)
        entries.push_back(number);
    };
    ++lists;
    if (!rays.empty()) add(at_infinity);
    for (const std::uint32_t v : vertices)
      diagram.vertices.size() == count ? entries.push_back(v + 1) : add(numbers[v]);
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
          {std::move(pairs), 2},
          std::move(ridges).as_faces(),
          std::move(cells).as_faces()};
}

}  // namespace taut::detail
