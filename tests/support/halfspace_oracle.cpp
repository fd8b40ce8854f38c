#include "support/halfspace_oracle.hpp"

#include <algorithm>
#include <numeric>
#include <set>

#include "support/delaunay_oracle.hpp"
#include "support/matrix.hpp"
#include "taut/convex_hull.hpp"
#include "taut/voronoi.hpp"

namespace taut::test {
namespace {

using testing::AssertionFailure;
using testing::AssertionResult;
using testing::AssertionSuccess;
using Points = std::multiset<std::vector<double>>;

Rationals opposite(Rationals row) {
  for (Rational& entry : row) entry = -entry;
  return row;
}

/// Of the section that is normal to its lines.
Generators section_of(Matrix rows, std::size_t width) {
  Generators whole = generators_of(rows, width + 1);
  if (whole.lines.empty()) return whole;
  for (const Rationals& line : whole.lines) rows.insert(rows.end(), {line, opposite(line)});
  Generators section = generators_of(rows, width + 1);
  section.lines = whole.lines;
  return section;
}

/// Of those that a row is tight at.
int dimension_of(const Generators& generators, const Rationals& row = {}) {
  Matrix tight;
  for (const Matrix* kind : {&generators.vertices, &generators.rays, &generators.lines}) {
    std::ranges::copy_if(*kind, std::back_inserter(tight),
                         [&](const Rationals& own) { return product(row, own) == 0; });
    if (tight.empty()) return -1;
  }
  return static_cast<int>(echelon(tight).columns.size()) - 1;
}

Points rounded(const Matrix& vertices, const Rationals& row = {}) {
  Points points;
  for (const Rationals& vertex : vertices) {
    if (product(row, vertex) != 0) continue;
    std::vector<double> point;
    for (std::size_t k = 1; k < vertex.size(); ++k)
      point.push_back(nearest_to(vertex[k] / vertex[0]));
    points.insert(point);
  }
  return points;
}

Points some_of(const Cloud& points, Face ids) {
  Points some;
  for (const std::uint32_t id : ids) some.emplace(points[id].begin(), points[id].end());
  return some;
}

Points all_of(const Cloud& points) {
  std::vector<std::uint32_t> ids(points.size());
  std::iota(ids.begin(), ids.end(), 0);
  return some_of(points, ids);
}

/// Parallel edges have one direction.
bool have_these_directions(const Matrix& rays, const Points& units, const Rationals& row = {}) {
  Points unmatched = units;
  for (const Rationals& ray : rays) {
    if (product(row, ray) != 0) continue;
    const Rational length = square_root(product(ray, ray));
    const auto is_same = [&](const std::vector<double>& unit) {
      for (std::size_t k = 0; k < unit.size(); ++k) {
        if (abs(ray[k + 1] / length - unit[k]) > 1e-15) return false;
      }
      return true;
    };
    if (std::ranges::none_of(units, is_same)) return false;
    std::erase_if(unmatched, is_same);
  }
  return unmatched.empty();
}

Matrix constraints_in(const Cloud& points) {
  auto [rows, equations] = constraints_of(points);
  for (const Rationals& row : equations) rows.insert(rows.end(), {row, opposite(row)});
  return rows;
}

Points vertices_of(const HullN& hull) { return all_of(hull.vertices()); }

Points vertices_of(const auto& hull) {
  Points points;
  for (const auto& vertex : hull.vertices()) {
    const auto* const first = reinterpret_cast<const double*>(&vertex);
    points.emplace(first, first + sizeof vertex / sizeof(double));
  }
  return points;
}

/// The vertices of the hull of the rounded vertices.
Points hull_within(const Matrix& rows, std::size_t width) {
  std::vector<double> entries;
  for (const auto& point : rounded(generators_of(rows, width + 1).vertices))
    entries.insert(entries.end(), point.begin(), point.end());
  return vertices_of(convex_hull(view_of(Cloud(entries, width))));
}

/// Calls `job` with each kind of hull that points of this width have.
bool holds_for_each_kind(std::size_t width, const auto& job) {
  const auto as = [](auto view) {
    return [](const Cloud& c) { return convex_hull(decltype(view)(c.entries().data(), c.size())); };
  };
  const double* const nothing = nullptr;
  return job([](const Cloud& c) { return convex_hull(view_of(c)); }) &&
         (width != 2 || job(as(PointView2(nothing, 0)))) &&
         (width != 3 || job(as(PointView3(nothing, 0))));
}

Rationals bisector(std::span<const double> near, std::span<const double> far) {
  Rationals row(1);
  for (std::size_t k = 0; k < near.size(); ++k) {
    row[0] += Rational(far[k]) * far[k] - Rational(near[k]) * near[k];
    row.emplace_back(2 * (Rational(near[k]) - far[k]));
  }
  return row;
}

/// `rows` has one for each point.
AssertionResult has_cell(const Voronoi& diagram, std::size_t point, Matrix rows,
                         const std::vector<std::int32_t>& used, const Matrix& flat) {
  const std::size_t width = diagram.vertices.width();
  const std::size_t count = rows.size();
  rows.insert(rows.end(), flat.begin(), flat.end());
  const Generators cell = generators_of(rows, width + 1);
  if (rounded(cell.vertices) != some_of(diagram.vertices, diagram.cells[point]) ||
      !have_these_directions(cell.rays, some_of(diagram.rays, diagram.cell_rays[point])))
    return AssertionFailure() << "cell " << point;
  for (std::size_t other = point + 1; other < count; ++other) {
    std::size_t r = 0;
    while (r < diagram.ridges.size() &&
           !std::ranges::equal(diagram.ridge_points[r], std::array{point, other},
                               [](auto a, auto b) { return std::cmp_equal(a, b); }))
      ++r;
    const bool is_ridge = std::ranges::count(used, other) > 0 &&
                          dimension_of(cell, rows[other]) == dimension_of(cell) - 1;
    if (is_ridge != (r < diagram.ridges.size()) ||
        (is_ridge &&
         (rounded(cell.vertices, rows[other]) != some_of(diagram.vertices, diagram.ridges[r]) ||
          !have_these_directions(cell.rays, some_of(diagram.rays, diagram.ridge_rays[r]),
                                 rows[other]))))
      return AssertionFailure() << "the ridge of " << point << " and " << other;
  }
  return AssertionSuccess();
}

}  // namespace

AssertionResult intersects_rightly(const Cloud& given) {
  const std::size_t width = given.width() - 1;
  Matrix rows;
  for (std::size_t i = 0; i < given.size(); ++i) {
    rows.push_back({-given[i][width]});
    for (std::size_t k = 0; k < width; ++k) rows.back().emplace_back(-given[i][k]);
  }
  const Generators truth = section_of(rows, width);
  const Points vertices = rounded(truth.vertices);
  HalfspaceIntersection found;
  try {
    found = halfspace_intersection(view_of(given));
  } catch (const InvalidInput&) {
    const auto is_far = [](double value) { return std::isinf(value); };
    return AssertionResult(
        std::ranges::any_of(vertices, [&](auto& v) { return std::ranges::any_of(v, is_far); }));
  }
  if (found.dimension != dimension_of(truth)) return AssertionFailure() << "the dimension";
  if (all_of(found.vertices) != vertices) return AssertionFailure() << "the vertices";
  if (found.rays.size() != truth.rays.size() ||
      !have_these_directions(truth.rays, all_of(found.rays)))
    return AssertionFailure() << "the rays";
  if (found.lines.size() != truth.lines.size()) return AssertionFailure() << "the lines";

  Matrix kept;
  for (std::size_t i = 0; i < rows.size(); ++i) {
    if (!found.redundant[i]) kept.push_back(rows[i]);
  }
  const auto give_as_much = [&](const Matrix& some) {
    const Generators own = generators_of(some, width + 1);
    return std::ranges::all_of(rows, [&](const Rationals& row) {
      const auto keeps = [&](const Rationals& generator) { return product(row, generator) >= 0; };
      return std::ranges::all_of(own.vertices, keeps) && std::ranges::all_of(own.rays, keeps) &&
             std::ranges::all_of(own.lines, [&](auto& line) { return product(row, line) == 0; });
    });
  };
  if (!give_as_much(kept)) return AssertionFailure() << "a needed row is called redundant";
  for (std::size_t i = 0; i < kept.size(); ++i) {
    Matrix others = kept;
    others.erase(others.begin() + static_cast<std::ptrdiff_t>(i));
    if (give_as_much(others)) return AssertionFailure() << "a redundant row is kept";
  }
  return AssertionSuccess();
}

AssertionResult overlaps_rightly(const Cloud& a, const Cloud& b) {
  Matrix rows = constraints_in(a);
  std::ranges::move(constraints_in(b), std::back_inserter(rows));
  const Points truth = hull_within(rows, a.width());
  const auto is_right = [&](auto hull_of) {
    return vertices_of(intersect(hull_of(a), hull_of(b))) == truth;
  };
  return AssertionResult(holds_for_each_kind(a.width(), is_right)) << "the overlap";
}

AssertionResult divides_rightly(const Delaunay& triangulation, const Cloud& bounds) {
  const Cloud& points = triangulation.points();
  const Voronoi diagram = voronoi(triangulation);
  const std::vector<std::int32_t>& used = triangulation.simplices().entries();
  const Matrix walls = constraints_in(bounds);
  Matrix flat;
  for (const Rationals& row : constraints_of(points).equations)
    flat.insert(flat.end(), {row, opposite(row)});
  if (2 * diagram.lines.size() != flat.size()) return AssertionFailure() << "the lines";
  std::vector<Points> closed(points.size());
  for (std::size_t i = 0; i < points.size(); ++i) {
    if (std::ranges::count(used, i) == 0) {
      if (!diagram.cells[i].empty()) return AssertionFailure() << "point " << i << " has a cell";
      continue;
    }
    Matrix rows;
    for (std::size_t j = 0; j < points.size(); ++j)
      rows.push_back(triangulation.is_furthest_site() ? bisector(points[j], points[i])
                                                      : bisector(points[i], points[j]));
    if (AssertionResult result = has_cell(diagram, i, rows, used, flat); !result) return result;
    rows.insert(rows.end(), walls.begin(), walls.end());
    closed[i] = hull_within(rows, points.width());
  }
  const auto is_right = [&](auto hull_of) {
    return std::ranges::equal(voronoi(triangulation, hull_of(bounds)), closed, {},
                              [](const auto& cell) { return vertices_of(cell); });
  };
  return AssertionResult(holds_for_each_kind(points.width(), is_right)) << "the closed cells";
}

AssertionResult duals_agree_on(const CloudFamily& family, std::size_t count, std::size_t width,
                               std::uint64_t seed) {
  const Cloud points = family.points(count, width, seed);
  const Cloud others = family.points(1 + seed % (width + 4), width, seed + 1);
  const Delaunay triangulation = delaunay(view_of(points), {.furthest_site = seed % 3 == 0});
  AssertionResult result = is_delaunay(triangulation);
  if (result) result = locates_rightly(triangulation, others);
  if (result) result = divides_rightly(triangulation, others);
  if (result) result = overlaps_rightly(points, others);
  if (result) result = intersects_rightly(family.points(count, width + 1, seed));
  return result << "; " << count << " in " << width << "D, seed " << seed;
}

}  // namespace taut::test
