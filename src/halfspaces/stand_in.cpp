// Rows that come from the planes of a hull are rounded. Where more of them should meet than there
// are dimensions, the exact result has a cluster of vertices, and Qhull has one.
#include "taut/detail/stand_in.hpp"

#include <algorithm>
#include <cmath>

#include "base/site.hpp"
#include "general/mesh/faces.hpp"
#include "halfspaces/alike.hpp"
#include "system/float_mode.hpp"

namespace taut::detail {
namespace {

using namespace general;
using namespace halfspaces;

/// Of the size of the whole. It is what rounding leaves of an offset that should be zero.
constexpr double noise = 0x1p-50;

/// A further one becomes zeros, which hold everywhere.
std::vector<double> without_near_copies(Points rows) {
  const std::size_t width = rows.width();
  std::vector<double> units(rows[0].data(), rows[0].data() + rows.size() * width);
  std::vector<double> entries = units;
  std::vector<double> offsets(rows.size());
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const double size = size_of(rows[i].first(width - 1));
    for (std::size_t k = 0; k < width && size > 0; ++k) units[i * width + k] /= size;
    offsets[i] = std::abs(units[i * width + width - 1]);
  }
  const double usual = median_of(offsets);
  for (std::size_t i = width - 1; i < units.size() && usual > 0; i += width) units[i] /= usual;
  if (!is_finite(units)) return entries;
  const Points all(units, width);
  const Ids firsts = first_alike(all, {1}, [&](std::uint32_t a, std::uint32_t b) {
    const Blur only_rounding{0};
    return only_rounding.joins(all[a].first(width - 1), all[b].first(width - 1)) &&
           std::abs(all[a].back() - all[b].back()) <= rounding * std::abs(all[a].back()) + noise;
  });
  for (std::size_t i = 0; i < firsts.size(); ++i) {
    if (firsts[i] != i) std::fill_n(&entries[i * width], width, 0);
  }
  return entries;
}

/// Rows that should meet in a whole edge or face cross somewhere on it. Then its corners have them
/// too, and more.
bool is_on_a_face(const Lists& rows, const Lists& holders, std::uint32_t vertex) {
  const IdSpan own = rows[vertex];
  const std::uint32_t rarest =
      std::ranges::min(own, {}, [&](std::uint32_t row) { return holders[row].size(); });
  return std::ranges::any_of(holders[rarest], [&](std::uint32_t other) {
    return rows[other].size() > own.size() && std::ranges::includes(rows[other], own);
  });
}

void merge_vertices(HalfspaceIntersection& result, Points given) {
  if (std::cmp_less(result.dimension, result.vertices.width())) return;
  const double spread = spread_of(result.vertices);
  // Some rows may be far off, so vertices that are near beside the whole must be on the same ones
  // too.
  const Ids firsts = first_alike(result.vertices, {spread}, [&](std::uint32_t a, std::uint32_t b) {
    const Row vertex = result.vertices[a];
    return std::ranges::all_of(result.vertex_rows[b], [&](std::uint32_t row) {
      const double height = dot(vertex, given[row]) + given[row].back();
      return std::abs(height) <= size_of(given[row].first(vertex.size())) *
                                     (16 * rounding * size_of(vertex) + noise * spread);
    });
  });
  Ids kept = first_ids(firsts.size());
  std::erase_if(kept, [&](std::uint32_t v) { return firsts[v] != v; });
  if (kept.size() == firsts.size()) return;
  std::vector<Ids> rows(firsts.size());
  for (std::size_t v = 0; v < firsts.size(); ++v)
    std::ranges::copy(result.vertex_rows[v], std::back_inserter(rows[firsts[v]]));
  Lists merged;
  for (const std::uint32_t v : kept) {
    keep_distinct(rows[v]);
    merged.add(rows[v]);
  }
  const Lists holders = merged.transposed(result.redundant.size());
  Ids corners;
  Lists corner_rows;
  for (std::uint32_t i = 0; i < kept.size(); ++i) {
    checkpoint(i);
    if (is_on_a_face(merged, holders, i)) continue;
    corners.push_back(kept[i]);
    corner_rows.add(merged[i]);
  }
  result.vertices = select(result.vertices, corners);
  result.vertex_rows = std::move(corner_rows).as_faces();
}

}  // namespace

HalfspaceIntersection as_qhalf_gives(PointViewN rows, const Merging& merging) {
  if (merging.is_exact || rows.size() == 0 || rows.width() < 2) return halfspace_intersection(rows);
  const FloatMode mode;
  require_finite(rows);
  const std::vector<double> entries = without_near_copies(rows_of(rows));
  HalfspaceIntersection result = halfspace_intersection(Points(entries, rows.width()).view());
  merge_vertices(result, Points(entries, rows.width()));
  return result;
}

}  // namespace taut::detail
