// A vertex goes if it, and the dropped points that were nearest to its triangles, are near the cap
// that closes the hole. Any other point keeps its nearest point, since that is still on the hull.
//
// The mesh is always the exact hull of the vertices left, with each face fanned from its lowest
// corner. The cap is then one side of the hull of the ring of neighbours, fanned in the same way.
#include <algorithm>

#include "hull/tuned/path.hpp"
#include "shape/proximity/solid_index.hpp"
#include "shape/tidy/dropping.hpp"

namespace taut::detail {
namespace {

/// A triangle to measure distances from.
class Tile {
 public:
  explicit Tile(const Matrix<3>& corners)
      : corners_(corners), normal_(unit_normal(corners[0], corners[1], corners[2])) {}

  [[nodiscard]] double height(const Vector<3>& p) const {
    count_steps();
    return dot(normal_, minus(p, corners_[0]));
  }

  /// A point that rounding could put on either side of an edge is measured from the edge.
  [[nodiscard]] Vector<3> offset(const Vector<3>& p) const {
    std::optional<Vector<3>> least;
    for (std::size_t k = 0; k < 3; ++k) {
      const Vector<3> along = minus(corners_[(k + 1) % 3], corners_[k]);
      const Vector<3> to = minus(p, corners_[k]);
      const double inside = dot(cross(normal_, along), to);
      if (inside > 0 && inside * inside > 0x1p-100 * dot(along, along) * dot(to, to)) continue;
      const Vector<3> own = offset_from_segment(corners_[k], corners_[(k + 1) % 3], p);
      if (!least || dot(own, own) < dot(*least, *least)) least = own;
    }
    return least ? *least : scaled(normal_, height(p));
  }

 private:
  Matrix<3> corners_;
  Vector<3> normal_;
};

class Dropper {
 public:
  Dropper(const Hull3& hull, std::span<const Vector<3>> points)
      : mesh_(mesh_of(hull)), points_(points), vertices_(points.size()), left_(points.size()) {
    for (std::uint32_t t = 0; t < mesh_.slots_used; ++t) own_corners(t);
  }

  double try_drop(std::uint32_t vertex, double limit) {
    find_ring(vertex);
    if (!find_cap()) return HUGE_VAL;
    tiles_.clear();
    rim_tiles_.resize(ring_.size());
    for (const Corners& at : cap_) {
      for (std::size_t k = 0; k < 3; ++k) {
        if ((at[k] + 1) % ring_.size() == at[(k + 1) % 3])
          rim_tiles_[at[k]] = static_cast<std::uint32_t>(tiles_.size());
      }
      tiles_.emplace_back(
          Matrix<3>{points_[ring_[at[0]]], points_[ring_[at[1]]], points_[ring_[at[2]]]});
    }
    moves_.clear();
    double error = measure(vertex, 0, limit);
    for (std::size_t i = 0; i < spokes_.size(); ++i) {
      std::uint32_t point = mesh_.triangles[triangle_of(spokes_[i])].note;
      for (; point != none && error <= limit; point = vertices_[point].next_dropped)
        error = std::max(error, measure(point, rim_tiles_[i], limit));
    }
    if (error <= limit) close_hole(vertex);
    return error;
  }

  [[nodiscard]] std::optional<Survivors> survivors() const {
    if (left_ == vertices_.size()) return std::nullopt;
    Survivors result;
    result.is_rough = is_rough_;
    for (std::uint32_t v = 0; v < vertices_.size(); ++v) {
      vertices_[v].leaving == none ? result.offsets.push_back(vertices_[v].offset)
                                   : result.positions.push_back(v);
    }
    return result;
  }

 private:
  static constexpr std::size_t few = 32;

  struct Vertex {
    /// None once it is dropped. Then it is on the list of a triangle near it, which the note heads.
    HalfEdge leaving;
    std::uint32_t next_dropped, place_in_ring;
    Vector<3> offset;
  };

  struct Move {
    std::uint32_t point, tile;
    Vector<3> offset;
  };

  void own_corners(std::uint32_t t) {
    for (std::uint32_t k = 0; k < 3; ++k)
      vertices_[mesh_.triangles[t].corners[k]].leaving = half_edge(t, k);
  }

  /// Counter-clockwise from outside.
  void find_ring(std::uint32_t vertex) {
    spokes_.clear();
    ring_.clear();
    HalfEdge spoke = vertices_[vertex].leaving;
    do {
      const std::uint32_t neighbour = mesh_.origin(next_edge(spoke));
      vertices_[neighbour].place_in_ring = static_cast<std::uint32_t>(ring_.size());
      ring_.push_back(neighbour);
      spokes_.push_back(spoke);
      spoke = mesh_.twin(previous_edge(spoke));
    } while (spoke != spokes_[0]);
  }

  /// Returns false if what is left would be flat.
  bool find_cap() {
    const auto size = static_cast<std::uint32_t>(ring_.size());
    cap_.clear();
    sites_.clear();
    for (const std::uint32_t v : ring_) sites_.push_back({mesh_.point(v), v});
    const Polyhedron hull = size == 3 ? Polyhedron() : hull_by_size(Source<3>(sites_), Workers());
    if (hull.ends.size() <= 1) {
      const auto lowest =
          static_cast<std::uint32_t>(std::min_element(ring_.begin(), ring_.end()) - ring_.begin());
      for (std::uint32_t i = lowest + 2; i < lowest + size; ++i)
        cap_.push_back({lowest, (i - 1) % size, i % size});
      return left_ > size + std::size_t{1};
    }
    const auto place = [&](std::uint32_t corner) {
      return vertices_[hull.indices[hull.corners[corner]]].place_in_ring;
    };
    // The ring cuts its hull in two, and the triangles on the vertex's side turn as it does.
    std::uint32_t first = 0;
    for (const std::uint32_t end : hull.ends) {
      for (std::uint32_t i = first + 2; i < end; ++i) {
        const Corners triangle = from_lowest({place(first), place(i - 1), place(i)});
        if (triangle[1] < triangle[2]) cap_.push_back(triangle);
      }
      first = end;
    }
    return true;
  }

  /// The point's distance from the cap. It notes the nearest triangle; or where many points meet a
  /// large cap, as at the tip of a cone, the first that is within `enough`. It begins with
  /// `likely`.
  double measure(std::uint32_t point, std::uint32_t likely, double enough) {
    pace_.step();
    const Vector<3>& p = points_[point];
    Move best{point, likely, tiles_[likely].offset(p)};
    double least = dot(best.offset, best.offset);
    const bool is_crowded = tiles_.size() > few && moves_.size() > few;
    is_rough_ |= is_crowded;
    std::uint32_t t = moves_.empty() ? 0 : moves_.back().tile;
    for (std::size_t left = tiles_.size(); left > 0;
         --left, t = t + 1 == tiles_.size() ? 0 : t + 1) {
      if (is_crowded && least <= enough * enough) break;
      const double height = tiles_[t].height(p);
      if (height * height >= least) continue;
      const Vector<3> offset = tiles_[t].offset(p);
      if (dot(offset, offset) >= least) continue;
      least = dot(offset, offset);
      best = {point, t, offset};
    }
    moves_.push_back(best);
    return std::sqrt(least);
  }

  /// The cap takes the slots of all but two of the vertex's triangles.
  void close_hole(std::uint32_t vertex) {
    seams_.clear();
    const auto add_seam = [&](std::uint32_t a, std::uint32_t b, HalfEdge edge) {
      seams_.push_back({std::min(a, b), std::max(a, b), edge});
    };
    const auto size = static_cast<std::uint32_t>(ring_.size());
    for (std::uint32_t i = 0; i < size; ++i)
      add_seam(i, (i + 1) % size, mesh_.twin(next_edge(spokes_[i])));
    for (std::uint32_t i = 0; i < cap_.size(); ++i) {
      const std::uint32_t t = triangle_of(spokes_[i]);
      const Corners& at = cap_[i];
      mesh_.triangles[t] = {{ring_[at[0]], ring_[at[1]], ring_[at[2]]}, true, {}, none};
      own_corners(t);
      for (std::uint32_t k = 0; k < 3; ++k) add_seam(at[k], at[(k + 1) % 3], half_edge(t, k));
    }
    std::sort(seams_.begin(), seams_.end());
    for (std::size_t i = 0; i < seams_.size(); i += 2) mesh_.link(seams_[i][2], seams_[i + 1][2]);
    for (const auto& [point, tile, offset] : moves_) {
      std::uint32_t& head = mesh_.triangles[triangle_of(spokes_[tile])].note;
      vertices_[point].next_dropped = std::exchange(head, point);
      vertices_[point].offset = offset;
    }
    vertices_[vertex].leaving = none;
    --left_;
  }

  Mesh mesh_;
  std::span<const Vector<3>> points_;
  std::vector<Vertex> vertices_;
  std::size_t left_;
  bool is_rough_ = false;
  Pace pace_;

  // Of the vertex being tried. The cap's corners are places in the ring.
  std::vector<HalfEdge> spokes_;
  std::vector<std::uint32_t> ring_, rim_tiles_;
  std::vector<Site3> sites_;
  std::vector<Corners> cap_;
  std::vector<Tile> tiles_;
  std::vector<Move> moves_;
  std::vector<std::array<std::uint32_t, 3>> seams_;
};

/// A vertex is the farthest along the sum of its faces' normals, and the next is a neighbour. The
/// lead that it has is at most its distance from the hull of the rest, and clears most vertices.
std::vector<Doubtful> find_doubtful(const Faces& faces, std::span<const Vector<3>> points,
                                    std::span<const Vector<3>> normals, double tolerance) {
  std::vector<Vector<3>> directions(points.size());
  for (std::size_t f = 0; f < faces.size(); ++f) {
    for (const std::uint32_t v : faces[f]) directions[v] = add(directions[v], 1, normals[f]);
  }
  std::vector<double> leads(points.size(), HUGE_VAL);
  for (const Face face : faces) {
    count_steps(face.size());
    std::uint32_t from = face.back();
    for (const std::uint32_t to : face) {
      leads[from] = std::min(leads[from], dot(directions[from], minus(points[from], points[to])));
      from = to;
    }
  }
  std::vector<Doubtful> doubtful;
  for (std::uint32_t v = 0; v < points.size(); ++v) {
    const double lead = leads[v] > 0 ? leads[v] / norm(directions[v]) : 0;
    if (lead <= tolerance) doubtful.push_back({v, lead});
  }
  return doubtful;
}

}  // namespace

std::optional<Survivors> drop_vertices(const Hull3& hull, std::span<const Vector<3>> points,
                                       std::span<const Vector<3>> normals, double tolerance) {
  std::vector<Doubtful> doubtful = find_doubtful(hull.faces(), points, normals, tolerance);
  if (doubtful.empty()) return std::nullopt;
  Dropper dropper(hull, points);
  drop_in_passes(std::move(doubtful), tolerance, [&](std::uint32_t vertex, double limit) {
    return dropper.try_drop(vertex, limit);
  });
  return dropper.survivors();
}

}  // namespace taut::detail
