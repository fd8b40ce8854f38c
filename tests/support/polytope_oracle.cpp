#include "support/polytope_oracle.hpp"

#include <algorithm>
#include <numeric>
#include <set>

#include "support/matrix.hpp"
#include "taut/convex_hull.hpp"
#include "taut/extreme_points.hpp"
#include "taut/measures.hpp"
#include "taut/proximity.hpp"
#include "taut/surface.hpp"

namespace taut::test {
namespace {

using testing::AssertionFailure;
using testing::AssertionResult;
using testing::AssertionSuccess;

int slack_sign(const Rationals& constraint, std::span<const double> point) {
  Rational sum = constraint[0];
  for (std::size_t k = 0; k < point.size(); ++k) sum += constraint[k + 1] * point[k];
  return sgn(sum);
}

/// Of a simplex of any dimension, in its own.
Rational size_of(const Matrix& edges) {
  Matrix products;
  Rational factorial = 1;
  for (const Rationals& a : edges) {
    for (Rationals& row = products.emplace_back(); const Rationals& b : edges)
      row.push_back(product(a, b));
    factorial *= static_cast<double>(products.size());
  }
  return square_root(determinant(products)) / factorial;
}

AssertionResult closes_a_surface(const HullN& hull) {
  const auto& [simplices, opposites, faces] = triangulation(hull);
  std::vector<std::set<std::uint32_t>> corners(hull.faces().size());
  std::vector<std::set<std::uint32_t>> around(hull.faces().size());
  for (std::uint32_t i = 0; i < simplices.size(); ++i) {
    if (std::ranges::min(simplices[i]) != hull.faces()[faces[i]][0])
      return AssertionFailure() << "simplex " << i << " lacks its face's lowest vertex";
    corners[faces[i]].insert(simplices[i].begin(), simplices[i].end());
    for (std::size_t k = 0; k < simplices.width(); ++k) {
      const std::uint32_t other = opposites[i][k];
      if (faces[other] != faces[i]) around[faces[i]].insert(faces[other]);
      for (std::size_t j = 0; j < simplices.width(); ++j) {
        if ((std::ranges::count(simplices[other], simplices[i][j]) == 0) != (j == k))
          return AssertionFailure() << "simplex " << i << " has a wrong neighbour";
      }
    }
  }
  const Faces given = neighbours(hull);
  for (std::size_t f = 0; f < corners.size(); ++f) {
    if (!std::ranges::equal(corners[f], hull.faces()[f]) ||
        !std::ranges::equal(around[f], given[f]))
      return AssertionFailure() << "face " << f << " has wrong corners or neighbours";
  }
  return AssertionSuccess();
}

/// The part of `vector` that is at right angles to the edges.
Rationals across(Matrix edges, const Rationals& vector) {
  edges.push_back(vector);
  for (std::size_t j = 0; j < edges.size(); ++j) {
    for (std::size_t i = j + 1; i < edges.size(); ++i) {
      const Rational share = product(edges[i], edges[j]) / product(edges[j], edges[j]);
      for (std::size_t k = 0; k < vector.size(); ++k) edges[i][k] -= share * edges[j][k];
    }
  }
  return edges.back();
}

bool is_plane_of(std::span<const double> plane, std::span<const double> on,
                 const Rationals& inward) {
  const Rational length = square_root(product(inward, inward));
  Rational offset = 0;
  Rational size = 0;
  for (std::size_t k = 0; k < on.size(); ++k) {
    if (!is_accurate(plane[k], -inward[k] / length, 1)) return false;
    offset += inward[k] / length * on[k];
    size += std::abs(on[k]);
  }
  return is_accurate(plane.back(), offset, size);
}

}  // namespace

PolytopeOracle::PolytopeOracle(const Cloud& points)
    : points_(points),
      constraints_(constraints_of(points)),
      dimension_(static_cast<int>(points.width() - constraints_.equations.size())),
      faces_(dimension_ == 0 ? 0 : constraints_.facets.size()) {
  std::set<std::vector<double>> met;
  for (std::size_t i = 0; i < points.size(); ++i) {
    if (!met.emplace(points[i].begin(), points[i].end()).second) continue;
    Matrix tight = constraints_.equations;
    std::vector<std::size_t> own;
    for (std::size_t f = 0; f < faces_.size(); ++f) {
      if (slack_sign(constraints_.facets[f], points[i]) != 0) continue;
      own.push_back(f);
      tight.push_back(constraints_.facets[f]);
    }
    if (echelon(tight).columns.size() < points.width()) continue;
    for (const std::size_t f : own)
      faces_[f].push_back(static_cast<std::uint32_t>(indices_.size()));
    indices_.push_back(static_cast<std::int64_t>(i));
  }
  std::ranges::sort(faces_);
}

Location PolytopeOracle::locate(std::span<const double> point) const {
  int least = constraints_.equations.empty() ? 1 : 0;
  for (const Rationals& row : constraints_.equations)
    least = slack_sign(row, point) == 0 ? least : -1;
  for (const Rationals& row : constraints_.facets)
    least = least < 0 ? least : std::min(least, slack_sign(row, point));
  return least > 0 ? Location::inside : least == 0 ? Location::boundary : Location::outside;
}

AssertionResult PolytopeOracle::agrees_with(const HullN& hull) const {
  if (hull.dimension() != dimension_)
    return AssertionFailure() << "dimension " << hull.dimension() << ", not " << dimension_;
  if (hull.indices() != indices_)
    return AssertionFailure() << "indices " << testing::PrintToString(hull.indices()) << ", not "
                              << testing::PrintToString(indices_);
  for (std::size_t i = 0; i < indices_.size(); ++i) {
    if (!std::ranges::equal(hull.vertices()[i], points_[indices_[i]]))
      return AssertionFailure() << "vertex " << i;
  }
  if (!std::ranges::equal(hull.faces(), faces_, std::ranges::equal))
    return AssertionFailure() << hull.faces().size() << " faces that are not the " << faces_.size();
  return AssertionSuccess();
}

AssertionResult is_measured_rightly(const HullN& hull) {
  if (AssertionResult result = closes_a_surface(hull); !result || hull.dimension() < 1)
    return result;
  const Cloud& vertices = hull.vertices();
  const std::size_t width = hull.width();
  const Triangulation& cut = triangulation(hull);
  const Rows<double> all = planes(hull);
  Rational surface = 0;
  Rational content = 0;
  Rationals moment(width);
  for (std::size_t i = 0; i < cut.simplices.size(); ++i) {
    std::vector<std::uint32_t> corners(cut.simplices[i].begin(), cut.simplices[i].end());
    const Matrix edges = edges_of(vertices, corners);
    surface += size_of(edges);
    const Face face = hull.faces()[cut.faces[i]];
    for (corners.push_back(0); std::ranges::binary_search(face, corners.back());) ++corners.back();
    const Matrix cone = edges_of(vertices, corners);
    if (!edges.empty() && sgn(echelon(cone).product) >= 0)
      return AssertionFailure() << "simplex " << i << " faces inward";
    if (!is_plane_of(all[cut.faces[i]], vertices[face[0]], across(edges, cone.back())))
      return AssertionFailure() << "plane " << cut.faces[i];
    if (corners.back() != 0) continue;
    const Rational size = size_of(cone);
    content += size;
    for (const std::uint32_t corner : corners) {
      for (std::size_t k = 0; k < width; ++k)
        moment[k] += size * vertices[corner][k] / (hull.dimension() + 1);
    }
  }
  const std::size_t missing = width - hull.dimension();
  const Rational area = missing == 0 ? surface : missing == 1 ? content : 0;
  const Rational volume = missing == 0 ? content : 0;
  if (!is_accurate(hull.area(), area, area))
    return AssertionFailure() << "area " << hull.area() << ", not " << area.get_d();
  if (!is_accurate(hull.volume(), volume, volume))
    return AssertionFailure() << "volume " << hull.volume() << ", not " << volume.get_d();
  const std::vector<double> centre = centroid(hull);
  for (std::size_t k = 0; k < width; ++k) {
    Rational scale = std::abs(centre[k]) / 1000;
    for (std::size_t v = 0; v < vertices.size(); ++v)
      scale = std::max<Rational>(scale, abs(Rational(vertices[v][k]) - centre[k]));
    if (!is_accurate(centre[k], moment[k] / content, scale))
      return AssertionFailure() << "centroid";
  }
  return AssertionSuccess();
}

AssertionResult all_agree_on(const CloudFamily& family, std::size_t count, std::size_t width,
                             std::uint64_t seed) {
  const auto failure = [&] {
    return AssertionFailure() << family << ", " << count << " points of width " << width
                              << ", seed " << seed << ": ";
  };
  const Cloud points = family.points(count, width, seed);
  const PolytopeOracle oracle(points);
  HullN hull;
  for (const Algorithm algorithm : general_algorithms) {
    hull = convex_hull(view_of(points), {algorithm, 1});
    if (const AssertionResult result = oracle.agrees_with(hull); !result)
      return failure() << algorithm_names()[static_cast<int>(algorithm)] << " has "
                       << result.message();
  }
  if (extreme_points(view_of(points), 1) != oracle.indices()) return failure() << "extreme_points";

  // The points themselves, more of their kind, and rounded middles of two and of many.
  std::vector<double> entries = family.points(count + 8, width, seed).entries();
  for (std::size_t i = 0; i < count; ++i) {
    const std::size_t parts = i % 2 == 0 ? 2 : 8;
    for (std::size_t k = 0; k < width; ++k) {
      double& middle = entries.emplace_back();
      for (std::size_t j = 0; j < parts; ++j)
        middle += points[(i + j) % count][k] / static_cast<double>(parts);
    }
  }
  const Cloud queries(std::move(entries), width);
  const std::vector<Location> places = locate(hull, view_of(queries), 1);
  const std::vector<bool> are_held = in_hull(view_of(points), view_of(queries), 1);
  for (std::size_t i = 0; i < queries.size(); ++i) {
    const Location place = oracle.locate(queries[i]);
    if (places[i] != place) return failure() << "locate, query " << i;
    if (are_held[i] != (place != Location::outside)) return failure() << "in_hull, query " << i;
  }
  return AssertionSuccess();
}

}  // namespace taut::test
