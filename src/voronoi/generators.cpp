#include "voronoi/generators.hpp"

#include <algorithm>

#include "exact/spheres.hpp"
#include "general/exact/meeting.hpp"
#include "system/prefetch.hpp"

namespace taut::detail::dividing {
namespace {

using namespace general;

using Corners = std::span<const std::int32_t>;

/// Works out centres and normals within the flat of the points.
class Geometry {
 public:
  explicit Geometry(const Delaunay& triangulation)
      : points_(triangulation.points()), in_flat_(points_.width() + 1), along_flat_(in_flat_) {
    Span through = in_flat_;
    for (const std::int32_t corner : triangulation.simplices()[0])
      through.add(exact_point(points_[corner]));
    planes_ = through.normals();
    Integers no_offset(points_.width() + 1);
    no_offset.back() = Integer(1);
    along_flat_.add(no_offset);
    for (const Integers& plane : planes_) {
      in_flat_.add(plane);
      along_flat_.add(plane);
    }
  }

  [[nodiscard]] std::size_t width() const { return points_.width(); }

  /// They meet in the flat.
  [[nodiscard]] const std::vector<Integers>& planes() const { return planes_; }

  /// Of some simplices, one after another.
  void round_centres(Corners all, double* centres) const {
    const bool is_quick = is_solid<2>() || is_solid<3>();
    if (is_quick) general::round_centres(points_, all, centres);
    const std::size_t size = width() + 1 - planes_.size();
    for (; !all.empty(); all = all.subspan(size), centres += width()) {
      if (is_quick && is_finite(Row(centres, width()))) continue;
      std::vector<double> rounded;
      append_point(rounded, exact_centre(all.first(size)));
      std::ranges::copy(rounded, centres);
    }
  }

  [[nodiscard]] bool is_on_sphere(Corners corners, std::int32_t point) const {
    if (is_solid<2>()) return side_of_sphere<2>(corners, point) == Sign::zero;
    if (is_solid<3>()) return side_of_sphere<3>(corners, point) == Sign::zero;
    return dot(nearer_to(points_[corners[0]], points_[point]), exact_centre(corners)).is_zero();
  }

  /// Of the side opposite corner k, pointing away from that.
  [[nodiscard]] Integers outward_normal(Corners corners, std::size_t k) const {
    const std::size_t base = k == 0 ? 1 : 0;
    const auto edge_to = [&](std::size_t i) {
      return nearer_to(points_[corners[base]], points_[corners[i]]);
    };
    Span span = along_flat_;
    for (std::size_t i = base + 1; i < corners.size(); ++i) {
      if (i != k) span.add(edge_to(i));
    }
    const Integers& normal = span.normals()[0];
    return dot(normal, edge_to(k)).sign() == Sign::negative ? normal : negated(normal);
  }

 private:
  template <std::size_t D>
  [[nodiscard]] bool is_solid() const {
    return width() == D && planes_.empty();
  }

  template <std::size_t D>
  [[nodiscard]] Sign side_of_sphere(Corners corners, std::int32_t point) const {
    return in_sphere<D>(simplex_at<D>([&](std::size_t i) { return points_[corners[i]].data(); }),
                        *reinterpret_cast<const Point<D>*>(points_[point].data()));
  }

  [[nodiscard]] Integers exact_centre(Corners corners) const {
    Span span = in_flat_;
    for (const std::int32_t corner : corners.subspan(1))
      span.add(nearer_to(points_[corners[0]], points_[corner]));
    return span.normals()[0];
  }

  Points points_;
  std::vector<Integers> planes_;
  /// What is normal to these are the points of the flat, and its directions.
  Span in_flat_, along_flat_;
};

std::vector<double> all_centres(const Delaunay& triangulation, const Geometry& geometry,
                                const Workers& workers) {
  const Rows<std::int32_t>& simplices = triangulation.simplices();
  std::vector<double> centres;
  allocate(centres, simplices.size() * geometry.width());
  workers.split(simplices.size(), [&](Range range) {
    for (std::size_t s = range.begin; s < range.end; s += 256) {
      checkpoint();
      const std::size_t count = std::min<std::size_t>(256, range.end - s);
      geometry.round_centres({simplices[s].data(), count * simplices.width()},
                             &centres[s * geometry.width()]);
    }
  });
  return centres;
}

/// Floods each sphere from its first simplex. Equal centres round alike, so few need the exact
/// test.
Ids share_vertices(const Delaunay& triangulation, const Geometry& geometry, Points centres,
                   std::vector<double>& vertices) {
  const Rows<std::int32_t>& simplices = triangulation.simplices();
  const Rows<std::int32_t>& neighbours = triangulation.neighbours();
  Ids vertex_of(simplices.size(), none);
  std::vector<std::int32_t> stack;
  vertices.reserve(centres.size() * centres.width());
  Pace pace;
  for (std::uint32_t root = 0, count = 0; root < simplices.size(); ++root) {
    for (const std::int32_t other :
         neighbours[std::min<std::size_t>(root + 8, simplices.size() - 1)])
      prefetch(centres[std::max(other, 0)].data());
    if (vertex_of[root] != none) continue;
    vertices.insert(vertices.end(), centres[root].begin(), centres[root].end());
    vertex_of[root] = count++;
    for (stack.assign(1, static_cast<std::int32_t>(root)); !stack.empty(); pace.step()) {
      const std::int32_t own = stack.back();
      stack.pop_back();
      for (const std::int32_t other : neighbours[own]) {
        if (other < 0 || !std::ranges::equal(centres[other], centres[root]) ||
            vertex_of[other] != none)
          continue;
        const auto apex = std::ranges::find(neighbours[other], own) - neighbours[other].begin();
        if (!geometry.is_on_sphere(simplices[own], simplices[other][apex])) continue;
        vertex_of[other] = vertex_of[root];
        stack.push_back(other);
      }
    }
  }
  return vertex_of;
}

bool are_parallel(const Integers& a, const Integers& b) {
  Span span(a.size());
  return span.add(a) && !span.add(b);
}

void find_rays(const Delaunay& triangulation, const Geometry& geometry, Generators& generators,
               Voronoi& diagram) {
  struct Side {
    std::uint32_t vertex;
    std::vector<double> direction;
    std::size_t position;
  };
  const std::vector<std::int32_t>& across = triangulation.neighbours().entries();
  const std::size_t width = triangulation.simplices().width();
  const auto normal_at = [&](std::size_t position) {
    Integers normal =
        geometry.outward_normal(triangulation.simplices()[position / width], position % width);
    return triangulation.is_furthest_site() ? negated(std::move(normal)) : normal;
  };
  std::vector<Side> sides;
  for (std::size_t position = 0; position < across.size() && width > 1; ++position) {
    if (across[position] >= 0) continue;
    checkpoint(sides.size());
    sides.push_back({generators.vertex_of[position / width], {}, position});
    append_direction(sides.back().direction, normal_at(position));
  }
  interruptible_sort(sides.begin(), sides.end(), [](const Side& a, const Side& b) {
    return std::tie(a.vertex, a.direction, a.position) <
           std::tie(b.vertex, b.direction, b.position);
  });
  std::vector<double> rays;
  generators.ray_of.resize(across.size());
  for (std::size_t i = 0, run = 0; i < sides.size(); ++i) {
    checkpoint(i);
    const Side& side = sides[i];
    if (side.vertex != sides[run].vertex || side.direction != sides[run].direction) run = i;
    std::size_t same = run;
    while (same < i && !are_parallel(normal_at(sides[same].position), normal_at(side.position)))
      ++same;
    generators.ray_of[side.position] = same < i
                                           ? generators.ray_of[sides[same].position]
                                           : static_cast<std::uint32_t>(diagram.ray_starts.size());
    if (same < i) continue;
    diagram.ray_starts.push_back(side.vertex);
    rays.insert(rays.end(), side.direction.begin(), side.direction.end());
  }
  diagram.rays = {std::move(rays), geometry.width()};
}

}  // namespace

Integers nearer_to(Row p, Row q) {
  const int unit = std::min({unit_of(p), unit_of(q), 0});
  Integers row(p.size() + 1);
  for (std::size_t k = 0; k < p.size(); ++k) {
    const Integer from(p[k], unit);
    const Integer to(q[k], unit);
    const Integer step = to - from;
    row[k] = step << (1 - unit);
    row.back() = row.back() - step * (from + to);
  }
  return row;
}

Lists rows_holding(const Rows<std::int32_t>& rows, std::size_t count) {
  Lists lists{{rows.entries().begin(), rows.entries().end()}, Ids(rows.size())};
  for (std::size_t i = 0; i < rows.size(); ++i)
    lists.ends[i] = static_cast<std::uint32_t>((i + 1) * rows.width());
  return lists.transposed(count);
}

Generators find_generators(const Delaunay& triangulation, Voronoi& diagram,
                           const Workers& workers) {
  const Geometry geometry(triangulation);
  const std::size_t width = geometry.width();
  std::vector<double> vertices;
  Generators generators{
      share_vertices(triangulation, geometry,
                     Points(all_centres(triangulation, geometry, workers), width), vertices),
      {}};
  diagram.vertices = {std::move(vertices), width};
  find_rays(triangulation, geometry, generators, diagram);
  std::vector<double> lines;
  for (const Integers& plane : geometry.planes()) append_direction(lines, plane);
  diagram.lines = {std::move(lines), width};
  return generators;
}

}  // namespace taut::detail::dividing
