// O'Rourke, "Finding minimal enclosing boxes": the smallest box has two adjacent faces that are
// flush with edges. Most pairs of edges need no look, since lower bounds on the volume rule out
// whole cells of orientations. Nothing is skipped without such a bound.
#include <algorithm>

#include "base/site.hpp"
#include "base/threads/workers.hpp"
#include "shape/measures/boxes/cell_search.hpp"
#include "shape/measures/boxes/fit.hpp"
#include "system/float_mode.hpp"
#include "taut/measures.hpp"

namespace taut {
namespace {

using namespace detail;
using namespace detail::boxes;

Real3 as_real(const Vector<3>& v) { return {v[0], v[1], v[2]}; }

std::size_t largest_face(const Faces& faces, const Skeleton& skeleton) {
  std::size_t largest = 0;
  double most = 0;
  for (std::size_t f = 0; f < faces.size(); ++f) {
    const Face face = faces[f];
    Vector<3> area{};
    for (std::size_t i = 2; i < face.size(); ++i)
      area = add(area, 1,
                 cross(skeleton.span({face[0], face[i - 1]}), skeleton.span({face[0], face[i]})));
    if (dot(area, area) > most) largest = f;
    most = std::max(most, dot(area, area));
  }
  return largest;
}

void offer_best_along(const Vector<3>& normal, const Model& model, Record& record) {
  std::vector<Point2> shadows;
  const auto [u, v, w] = fit_along(as_real(normal).unit(), model, shadows).axes;
  Chords chords;
  record.offer({coordinates(u.rounded()), coordinates(v.rounded()), coordinates(w.rounded())},
               chords);
}

/// Likely boxes. Where one is the best, the search is short.
Record first_record(const Hull3& hull, const Model& model, const Skeleton& skeleton,
                    const Arcs& arcs) {
  Record record(skeleton);
  Chords chords;
  record.offer({{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}}, chords);
  offer_best_along(arcs.normals[largest_face(hull.faces(), skeleton)], model, record);
  offer_best_along(arcs.narrowest, model, record);
  return record;
}

/// The search stops a little short of the minimum. If that is flush with a face, this reaches it.
void snap_to_faces(const Model& model, const Arcs& arcs, Record& record) {
  for (const Vector<3>& axis : Matrix<3>(record.axes())) {
    const auto squared_sine = [&](const Vector<3>& normal) {
      return dot(cross(axis, normal), cross(axis, normal));
    };
    const Vector<3>& nearest = *std::min_element(
        arcs.normals.begin(), arcs.normals.end(),
        [&](const Vector<3>& a, const Vector<3>& b) { return squared_sine(a) < squared_sine(b); });
    if (squared_sine(nearest) < 1e-12) offer_best_along(nearest, model, record);
  }
}

/// They cover all boxes, the most promising first. In each, no axis sways by as much as 30 degrees,
/// so it is plain which way round an arc is near it.
std::vector<Cell> first_cells(const Skeleton& skeleton, const Arcs& arcs, Record& record) {
  std::vector<Cell> cells;
  Chords chords;
  for (unsigned which = 0; which < 64; ++which) {
    checkpoint();
    cells.emplace_back(Cube().octant(which / 8).octant(which % 8), chords, skeleton,
                       arcs.least_width, record);
    chords = cells.back().chords;
  }
  std::stable_sort(cells.begin(), cells.end(),
                   [](const Cell& a, const Cell& b) { return a.volume < b.volume; });
  return cells;
}

/// Cells share their records only between rounds, so the threads' timing does not show.
void search_in_rounds(const Skeleton& skeleton, const Arcs& arcs, unsigned threads,
                      Record& record) {
  const std::vector<Cell> cells = first_cells(skeleton, arcs, record);
  const Workers workers(threads, cells.size() * arcs.all.size());
  for (std::size_t done = 0; done < cells.size();) {
    std::vector<Record> records(std::clamp<std::size_t>(done, 1, 16), record);
    workers.run(records.size(),
                [&](std::size_t i) { search_cell(cells[done + i], skeleton, arcs, records[i]); });
    for (const Record& found : records) record.merge(found);
    done += records.size();
  }
}

}  // namespace

OrientedBox min_volume_box(const Hull3& hull, unsigned threads) {
  if (hull.dimension() < 3) return oriented_box(hull, threads);
  return in_float_mode([&] {
    const Model model(hull.vertices());
    const Skeleton skeleton(model.points, hull.faces());
    const Arcs arcs(hull, skeleton);
    Record record = first_record(hull, model, skeleton, arcs);
    // A volume that is mostly rounding cannot tell boxes apart.
    const auto is_flat = [&] { return record.sides()[0] < 0x1p-47; };
    if (!is_flat()) search_in_rounds(skeleton, arcs, threads, record);
    if (is_flat()) return oriented_box(hull, threads);
    snap_to_faces(model, arcs, record);
    const Real3 u = as_real(record.axes()[0]).unit();
    const Real3 w = cross(u, as_real(record.axes()[1])).unit();
    return box_round(hull, {u, cross(w, u), w});
  });
}

}  // namespace taut
