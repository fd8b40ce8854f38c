// In any dimension, the Delaunay cells are the lower faces of the hull of the points, each lifted
// to the height of its squared length (Edelsbrunner and Seidel, "Voronoi diagrams and
// arrangements"). Flat points keep the axes of their flat, and take their heights from all.
//
// One more point, the top, stands high above the middle one. It changes no lower face, and keeps
// the hull solid when all the points are on one sphere.
#include "delaunay/lifted.hpp"

#include <algorithm>

#include "exact/numbers/real.hpp"
#include "general/algorithms.hpp"
#include "general/mesh/triangulate.hpp"

namespace taut::detail::triangulating {
namespace {

using namespace general;

/// Lengths are taken from the middle point, in a unit that brings each coordinate within 1.
class Lift {
 public:
  Lift(Points points, const Ids& axes, bool is_furthest)
      : points_(points), axes_(axes), is_furthest_(is_furthest), unit_(lowest_bit(0)) {
    std::vector<Real> centre(points.width());
    Real reach = 0;
    for (std::size_t k = 0; k < points.width(); ++k) {
      double low = points[0][k];
      double high = low;
      int unit = lowest_bit(0);
      for (std::size_t i = 0; i < points.size(); ++i) {
        low = std::min(low, points[i][k]);
        high = std::max(high, points[i][k]);
        unit = std::min(unit, lowest_bit(points[i][k]));
      }
      if (low < high) unit_ = std::min(unit_, unit);
      centre[k] = (Real{low} + high) / 2;
      reach = std::max(reach, Real{high} - low);
    }
    scale_ = ilogb(reach) + 1;
    middle_ = std::ranges::min(first_ids(points.size()), {}, [&](std::uint32_t i) {
      Real distance = 0;
      for (std::size_t k = 0; k < centre.size(); ++k) distance += abs(centre[k] - points[i][k]);
      return distance;
    });
  }

  [[nodiscard]] std::size_t width() const { return axes_.size() + 1; }
  [[nodiscard]] std::uint32_t middle() const { return middle_; }

  /// On a coarse lattice, doubles hold the heights.
  [[nodiscard]] bool rounds_nothing() const { return scale_ - unit_ <= 24; }

  /// The top comes last.
  [[nodiscard]] std::vector<double> rounded() const {
    std::vector<double> rows;
    rows.reserve((points_.size() + 1) * width());
    const Real factor = ldexp(Real{1}, -scale_);
    std::vector<double> offset(points_.width());
    for (std::size_t i = 0; i < points_.size(); ++i) {
      checkpoint(i);
      for (std::size_t k = 0; k < offset.size(); ++k)
        offset[k] = static_cast<double>((Real{points_[i][k]} - points_[middle_][k]) * factor);
      for (const std::uint32_t axis : axes_) rows.push_back(offset[axis]);
      rows.push_back((is_furthest_ ? -1 : 1) * dot(offset, offset));
    }
    rows.resize(rows.size() + axes_.size());
    rows.push_back(static_cast<double>(points_.width()));
    return rows;
  }

  [[nodiscard]] std::vector<double> errors(Points rows) const {
    std::vector<double> largest(width());
    for (std::size_t i = 0; i < rows.size(); ++i) {
      for (std::size_t k = 0; k < width(); ++k)
        largest[k] = std::max(largest[k], std::abs(rows[i][k]));
    }
    largest.back() *= static_cast<double>(points_.width() + 3);
    for (double& size : largest) size = 1.01 * 0x1p-53 * size + 0x1p-1000;
    return largest;
  }

  [[nodiscard]] Integers exact(std::uint32_t id) const {
    Integers vector(width() + 1);
    Integer& height = vector[axes_.size()];
    vector.back() = Integer(1);
    if (id == points_.size()) {
      height = Integer(static_cast<double>(points_.width()), 2 * (unit_ - scale_));
      return vector;
    }
    for (std::size_t k = 0, kept = 0; k < points_.width(); ++k) {
      Integer offset = difference(points_[id][k], points_[middle_][k], unit_);
      height = is_furthest_ ? height - offset * offset : height + offset * offset;
      if (kept < axes_.size() && axes_[kept] == k) vector[kept++] = std::move(offset);
    }
    return vector;
  }

 private:
  Points points_;
  const Ids& axes_;
  bool is_furthest_;
  /// Exponents: of what the offsets are multiples of, and of what they are less than.
  int unit_, scale_;
  std::uint32_t middle_;
};

Triangulation surface_of(const Lift& lift, Points lifted, FacetLimit limit, const Workers& workers,
                         Ids& vertices) {
  const Cloud cloud =
      lift.rounds_nothing()
          ? Cloud(lifted)
          : Cloud(lifted, lift.errors(lifted), [&](std::uint32_t id) { return lift.exact(id); });
  Lists facets = general::tuned(cloud, flat_of(cloud).corners, limit, workers);
  keep_extreme(facets, lift.width(), lifted.size());
  vertices = renumber_and_sort(facets, lifted.size(), workers);
  return triangulate(std::move(facets).as_faces(), lift.width(), limit,
                     [](IdSpan /*first*/) { return false; });
}

/// Of each simplex as it is seen from above.
std::vector<Sign> orientations(const Rows<std::uint32_t>& simplices, Points shadow) {
  const Cloud cloud(shadow);
  Sides sides(cloud);
  Planes planes(cloud);
  std::vector<Sign> signs(simplices.size());
  Ids bases;
  for (std::size_t first = 0; first < signs.size(); first += 256) {
    checkpoint();
    const std::size_t count = std::min<std::size_t>(256, signs.size() - first);
    bases.clear();
    for (std::size_t i = first; i < first + count; ++i)
      bases.insert(bases.end(), simplices[i].begin(), simplices[i].end() - 1);
    planes.span(bases);
    for (std::size_t i = 0; i < count; ++i) {
      const IdSpan simplex = simplices[first + i];
      std::array<double, plane_size(max_width)> plane;
      planes.copy(i, plane.data());
      signs[first + i] = sides(simplex.first(shadow.width()), plane.data(), simplex.back());
    }
  }
  return signs;
}

}  // namespace

Simplices by_lifted_hull(Points points, const Ids& axes, bool is_furthest, FacetLimit limit,
                         const Workers& workers) {
  const Lift lift(points, axes, is_furthest);
  const std::size_t width = lift.width();
  Ids vertices;
  const Triangulation surface =
      surface_of(lift, Points(lift.rounded(), width), limit, workers, vertices);
  const auto top = static_cast<std::uint32_t>(vertices.size() - 1);
  vertices.back() = lift.middle();
  const std::vector<Sign> signs = orientations(surface.simplices, select(points, vertices, axes));

  // The simplices at the top face up, or stand upright.
  const auto faces_up = [&](std::uint32_t s) {
    return signs[s] != Sign::zero && std::ranges::count(surface.simplices[s], top) > 0;
  };
  Ids lower = first_ids(signs.size());
  const Sign down = -signs[*std::ranges::find_if(lower, faces_up)];
  std::erase_if(lower, [&](std::uint32_t s) { return signs[s] != down; });
  const auto place = [&](std::size_t k) {
    return down == Sign::negative && k + 2 >= width ? 2 * width - 3 - k : k;
  };
  interruptible_sort(lower.begin(), lower.end(), [&](std::uint32_t a, std::uint32_t b) {
    std::size_t k = 0;
    while (k + 1 < width && surface.simplices[a][place(k)] == surface.simplices[b][place(k)]) ++k;
    return surface.simplices[a][place(k)] < surface.simplices[b][place(k)];
  });
  std::vector<std::int32_t> numbers(signs.size(), -1);
  for (std::size_t i = 0; i < lower.size(); ++i) numbers[lower[i]] = static_cast<std::int32_t>(i);
  std::vector<std::int32_t> corners(lower.size() * width);
  std::vector<std::int32_t> neighbours(corners.size());
  for (std::size_t i = 0; i < lower.size(); ++i) {
    for (std::size_t k = 0; k < width; ++k) {
      corners[i * width + k] =
          static_cast<std::int32_t>(vertices[surface.simplices[lower[i]][place(k)]]);
      neighbours[i * width + k] = numbers[surface.neighbours[lower[i]][place(k)]];
    }
  }
  return {{std::move(corners), width}, {std::move(neighbours), width}};
}

}  // namespace taut::detail::triangulating
