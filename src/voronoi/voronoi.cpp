// A cell is made of what the simplices at its point generate, and a ridge of what those at a
// Delaunay edge do. An edge that only cuts across points on one sphere has no ridge.
#include "taut/voronoi.hpp"

#include <algorithm>

#include "system/float_mode.hpp"
#include "system/prefetch.hpp"
#include "voronoi/generators.hpp"

namespace taut {
namespace {

using namespace detail;
using namespace detail::general;

/// Vertices and rays, for one ridge or cell after another.
struct Outlines {
  Lists vertices, rays;

  void append(const Outlines& more) {
    vertices.append(more.vertices);
    rays.append(more.rays);
  }
};

/// The ridges and cells of a run of points.
class Tracer {
 public:
  Tracer(const Delaunay& triangulation, const dividing::Generators& generators)
      : simplices_(triangulation.simplices()),
        neighbours_(triangulation.neighbours()),
        generators_(generators) {}

  std::vector<std::int32_t> ridge_points;
  Outlines ridges, cells;

  /// `star` are the simplices at the point.
  void trace(std::int32_t point, IdSpan star) {
    is_open_ = true;
    gather(std::array{point}, star);
    is_open_ = !rays_.empty();
    keep(cells);
    if (width() == 3) return trace_planar_ridges(point, star);
    edges_.clear();
    for (const std::uint32_t s : star) {
      for (const std::int32_t other : simplices_[s]) {
        if (other > point)
          edges_.push_back(std::uint64_t{static_cast<std::uint32_t>(other)} << 32 | s);
      }
    }
    std::ranges::sort(edges_);
    for (std::size_t i = 0; i < edges_.size();) {
      const std::uint64_t other = edges_[i] >> 32;
      for (around_.clear(); i < edges_.size() && edges_[i] >> 32 == other; ++i)
        around_.push_back(static_cast<std::uint32_t>(edges_[i]));
      const std::array edge{point, static_cast<std::int32_t>(other)};
      gather(edge, around_);
      if (is_diagonal(edge)) continue;
      for (const std::int32_t end : edge) ridge_points.push_back(end);
      keep(ridges);
    }
  }

 private:
  template <std::size_t N>
  using Pivot = std::array<std::int32_t, N>;

  [[nodiscard]] std::size_t width() const { return simplices_.width(); }
  [[nodiscard]] std::uint32_t ray(std::size_t s, std::size_t k) const {
    return generators_.ray_of[s * width() + k];
  }

  void keep(Outlines& outlines) const {
    for (const std::uint32_t vertex : vertices_) outlines.vertices.entries.push_back(vertex);
    outlines.vertices.close();
    outlines.rays.add(rays_);
  }

  /// In the plane a ridge has two ends, which lie on either side of the edge.
  void trace_planar_ridges(std::int32_t point, IdSpan star) {
    // Here an edge is its other end, above 4 * simplex + the corner opposite.
    if (edges_.size() < 2 * star.size()) edges_.resize(2 * star.size());
    std::size_t count = 0;
    for (const std::uint32_t s : star) {
      const auto offer = [&](std::size_t end, std::size_t side) {
        edges_[count] =
            std::uint64_t{static_cast<std::uint32_t>(simplices_[s][end])} << 32 | (4 * s + side);
        count += std::size_t{simplices_[s][end] > point};
      };
      const auto [next, last] = others(std::array{point}, s);
      offer(next, last);
      if (neighbours_[s][next] < 0) offer(last, next);
    }
    const std::span edges(edges_.data(), count);
    std::ranges::sort(edges);
    for (const std::uint64_t edge : edges) {
      const std::uint32_t s = static_cast<std::uint32_t>(edge) / 4;
      const std::int32_t across = neighbours_[s][edge % 4];
      const std::uint32_t own = generators_.vertex_of[s];
      const std::uint32_t other = across < 0 ? none : generators_.vertex_of[across];
      if (own == other) continue;
      ridge_points.push_back(point);
      ridge_points.push_back(static_cast<std::int32_t>(edge >> 32));
      ridges.vertices.entries.push_back(std::min(own, other));
      across < 0 ? ridges.rays.entries.push_back(ray(s, edge % 4))
                 : ridges.vertices.entries.push_back(std::max(own, other));
      ridges.vertices.close();
      ridges.rays.close();
    }
  }

  /// Calls `visit(k)` for the sides of a simplex that are on the hull, and have the pivot.
  template <std::size_t N, class Visit>
  void for_each_open_side(const Pivot<N>& pivot, std::uint32_t s, const Visit& visit) const {
    for (std::size_t k = 0; k < width(); ++k) {
      if (neighbours_[s][k] < 0 && std::ranges::count(pivot, simplices_[s][k]) == 0) visit(k);
    }
  }

  template <std::size_t N>
  void gather(const Pivot<N>& pivot, IdSpan star) {
    vertices_.clear();
    rays_.clear();
    if (width() == N + 2 && !star.empty()) return go_round(pivot, star);
    for (const std::uint32_t s : star) {
      vertices_.push_back(generators_.vertex_of[s]);
      if (is_open_)
        for_each_open_side(pivot, s, [&](std::size_t k) { rays_.push_back(ray(s, k)); });
    }
    keep_distinct(vertices_);
    keep_distinct(rays_);
  }

  /// The places of the two corners beside the pivot. A turn about it comes to the first first.
  template <std::size_t N>
  [[nodiscard]] std::array<std::size_t, 2> others(const Pivot<N>& pivot, std::size_t s) const {
    const std::int32_t* const corners = simplices_[s].data();
    std::array<std::size_t, N> places{};
    for (std::size_t i = 0; i < N; ++i) {
      for (std::size_t k = 1; k < N + 2; ++k) places[i] += k * std::size_t{corners[k] == pivot[i]};
    }
    if constexpr (N == 1) {
      return {0b00'10'01U >> 2 * places[0] & 3, 0b01'00'10U >> 2 * places[0] & 3};
    } else {
      const std::size_t next = places[0] ^ ((places[0] ^ places[1]) % 3 + 1);
      return {next, 6 - places[0] - places[1] - next};
    }
  }

  template <std::size_t N>
  void go_round(const Pivot<N>& pivot, IdSpan star) {
    auto first = static_cast<std::int32_t>(star[0]);
    for (const std::uint32_t s : star) {
      if (std::ranges::min(neighbours_[s]) >= 0) continue;
      const std::size_t back = others(pivot, s)[1];
      if (neighbours_[s][back] >= 0) continue;
      first = static_cast<std::int32_t>(s);
      rays_.push_back(ray(s, back));
    }
    std::int32_t s = first;
    do {
      const std::uint32_t vertex = generators_.vertex_of[s];
      if (vertices_.empty() || (vertex != vertices_.back() && vertex != vertices_.front()))
        vertices_.push_back(vertex);
      const std::size_t forth = others(pivot, s)[0];
      if (neighbours_[s][forth] < 0 && ray(s, forth) != rays_[0]) rays_.push_back(ray(s, forth));
      s = neighbours_[s][forth];
    } while (s >= 0 && s != first);
  }

  /// Of the edge whose vertices and rays have been gathered. It is if a third point is on all those
  /// spheres and planes; but up to 3D, counting them tells.
  bool is_diagonal(const Pivot<2>& edge) {
    const std::size_t count = vertices_.size() + rays_.size();
    if (count + 1 < width()) return true;
    if (width() <= 4 || (vertices_.size() == around_.size() && rays_.empty())) return false;
    std::vector<std::pair<std::int32_t, std::int64_t>> holds;
    for (const std::uint32_t s : around_) {
      for (const std::int32_t third : simplices_[s]) {
        if (third == edge[0] || third == edge[1]) continue;
        holds.emplace_back(third, generators_.vertex_of[s]);
        for_each_open_side(edge, s, [&](std::size_t k) {
          if (simplices_[s][k] != third) holds.emplace_back(third, -1 - std::int64_t{ray(s, k)});
        });
      }
    }
    std::ranges::sort(holds);
    holds.erase(std::unique(holds.begin(), holds.end()), holds.end());
    for (std::size_t i = 0; i + count <= holds.size(); ++i) {
      if (holds[i].first == holds[i + count - 1].first) return true;
    }
    return false;
  }

  const Rows<std::int32_t>& simplices_;
  const Rows<std::int32_t>& neighbours_;
  const dividing::Generators& generators_;
  Ids vertices_, rays_, around_;
  /// Whether the point may be on the hull.
  bool is_open_ = true;
  /// The other end, above a simplex.
  std::vector<std::uint64_t> edges_;
};

}  // namespace

Voronoi voronoi(const Delaunay& triangulation, unsigned threads) {
  const FloatMode mode;
  const std::size_t count = triangulation.points().size();
  Voronoi result;
  result.vertices = result.rays = result.lines = {{}, triangulation.points().width()};
  result.ridge_points = {{}, 2};
  if (count == 0) return result;
  const Workers workers(threads, triangulation.simplices().size());
  dividing::Generators generators = dividing::find_generators(triangulation, result, workers);
  const Lists stars = dividing::rows_holding(triangulation.simplices(), count);
  const Rows<std::int32_t>& simplices = triangulation.simplices();
  const Rows<std::int32_t>& neighbours = triangulation.neighbours();
  std::vector<Tracer> parts(workers.parts(count), Tracer(triangulation, generators));
  workers.run(parts.size(), [&](std::size_t part) {
    const Range range = piece(count, parts.size(), part);
    for (std::size_t point = range.begin; point < range.end; ++point) {
      if (point % 64 == 0) checkpoint();
      for (const std::uint32_t s : stars[std::min(point + 2, count - 1)]) {
        prefetch(simplices[s].data());
        prefetch(neighbours[s].data());
        prefetch(&generators.vertex_of[s]);
      }
      parts[part].trace(static_cast<std::int32_t>(point), stars[point]);
    }
  });
  Tracer& all = parts[0];
  for (const Tracer& part : std::span(parts).subspan(1)) {
    all.ridge_points.insert(all.ridge_points.end(), part.ridge_points.begin(),
                            part.ridge_points.end());
    all.ridges.append(part.ridges);
    all.cells.append(part.cells);
  }
  result.ridge_points = {std::move(all.ridge_points), 2};
  result.centres = std::move(generators.vertex_of);
  result.ridges = std::move(all.ridges.vertices).as_faces();
  result.ridge_rays = std::move(all.ridges.rays).as_faces();
  result.cells = std::move(all.cells.vertices).as_faces();
  result.cell_rays = std::move(all.cells.rays).as_faces();
  return result;
}

}  // namespace taut
