// An edge of the mesh is flat if its two triangles are coplanar, and sharp otherwise. The sharp
// edges bound the faces. A vertex inside a face has none, one inside an edge of the hull has two,
// and an extreme point has three or more: so one test per edge decides everything. A mesh that is
// known to be strictly convex needs none.
#include <atomic>
#include <numeric>
#include <utility>

#include "base/sort.hpp"
#include "base/threads/checkpoint.hpp"
#include "spatial/mesh/polyhedron.hpp"
#include "system/prefetch.hpp"

namespace taut::detail {
namespace {

/// A face by its first two corners, which no other face shares.
struct FaceKey {
  static constexpr std::uint32_t polygon = 1U << 31;

  std::uint32_t first, second;
  /// The third corner of a triangle; else `polygon` plus the polygon's number.
  std::uint32_t rest;

  [[nodiscard]] std::uint64_t order() const { return std::uint64_t{first} << 29 | second; }
};

/// So many faces stay in the cache, where two counting sorts are the quickest.
constexpr std::size_t few_faces = 1 << 16;

enum class Fold : std::uint8_t { sharp, flat, traced };

class Canonicaliser {
 public:
  Canonicaliser(Mesh mesh, const Workers& workers) : mesh_(std::move(mesh)), workers_(workers) {}

  Polyhedron run() {
    survey_triangles();
    if (has_flat_edge_) count_sharp_edges();
    rank_vertices();
    write_faces(sort_faces(collect_faces()));
    return std::move(hull_);
  }

 private:
  void survey_triangles() {
    allocate(ranks_, mesh_.sites.size());
    if (!mesh_.is_strictly_convex) allocate(folds_, 4 * std::size_t{mesh_.slots_used});
    first_face_.resize(workers_.parts(mesh_.slots_used) + 1);
    for_each_part([&](std::size_t part, Range range) {
      std::size_t alive = 0;
      for (auto t = static_cast<std::uint32_t>(range.begin); t < range.end; ++t) {
        checkpoint(t);
        if (!mesh_.triangles[t].alive) continue;
        ++alive;
        // Right for every corner, unless some edge turns out to be flat.
        for (const std::uint32_t corner : mesh_.triangles[t].corners) {
          std::atomic_ref(ranks_[corner]).store(3, std::memory_order_relaxed);
        }
        if (!mesh_.is_strictly_convex) find_flat_sides(t);
      }
      first_face_[part + 1] = alive;
    });
    std::partial_sum(first_face_.begin(), first_face_.end(), first_face_.begin());
  }

  void find_flat_sides(std::uint32_t t) {
    const Triangle& triangle = mesh_.triangles[t];
    const Point3& a = mesh_.point(triangle.corners[0]);
    const Point3& b = mesh_.point(triangle.corners[1]);
    const Point3& c = mesh_.point(triangle.corners[2]);
    const Normal normal(a, b, c);
    // Each edge is tested from the side with the higher number. Listing those sides first spares a
    // branch that cannot be predicted.
    std::array<std::uint32_t, 4> sides{};
    std::size_t count = 0;
    for (std::uint32_t k = 0; k < 3; ++k) {
      sides[count] = k;
      count += triangle.twins[k] < half_edge(t, 0) ? 1 : 0;
    }
    for (std::size_t i = 0; i < count; ++i) {
      const HalfEdge twin = triangle.twins[sides[i]];
      const Point3& far = mesh_.point(mesh_.origin(previous_edge(twin)));
      if (level(normal.height(a, far), a, b, c, far) != Level::on) continue;
      folds_[twin] = folds_[half_edge(t, sides[i])] = Fold::flat;
      if (!has_flat_edge_.load(std::memory_order_relaxed)) has_flat_edge_ = true;
    }
  }

  /// Calls `task(part, slots)`, cutting the mesh the same way each time.
  template <class Task>
  void for_each_part(const Task& task) const {
    const std::size_t parts = first_face_.size() - 1;
    workers_.run(parts,
                 [&](std::size_t part) { task(part, piece(mesh_.slots_used, parts, part)); });
  }

  void count_sharp_edges() {
    std::fill(ranks_.begin(), ranks_.end(), 0);
    for (std::uint32_t t = 0; t < mesh_.slots_used; ++t) {
      checkpoint(t);
      if (!mesh_.triangles[t].alive) continue;
      for (std::uint32_t k = 0; k < 3; ++k) {
        ranks_[mesh_.triangles[t].corners[k]] += folds_[half_edge(t, k)] == Fold::sharp ? 1 : 0;
      }
    }
  }

  /// Lists the extreme points in index order, and gives each site its position there, or `none`.
  void rank_vertices() {
    Buffer<std::uint32_t> extreme(mesh_.sites.size());
    std::size_t count = 0;
    std::int64_t highest = 0;
    for (std::uint32_t site = 0; site < ranks_.size(); ++site) {
      if (std::exchange(ranks_[site], none) < 3) continue;
      extreme[count++] = site;
      highest = std::max(highest, mesh_.sites[site].index);
    }

    struct Entry {
      std::int64_t index;
      std::uint32_t site;
    };
    const Buffer<Entry> order = sorted(
        count,
        [&](std::size_t i) {
          return Entry{mesh_.sites[extreme[i]].index, extreme[i]};
        },
        [](const Entry& entry) { return static_cast<double>(entry.index); }, 0,
        static_cast<double>(highest),
        [](const Entry& a, const Entry& b) { return a.index < b.index; }, workers_);
    allocate_pair(hull_.vertices, count, hull_.indices, count, workers_);
    workers_.split(count, [&](Range range) {
      for (std::size_t i = range.begin; i < range.end; ++i) {
        if (i + 16 < range.end) {
          prefetch(&mesh_.sites[order[i + 16].site]);
          prefetch<Need::write>(&ranks_[order[i + 16].site]);
        }
        hull_.vertices[i] = mesh_.point(order[i].site);
        hull_.indices[i] = order[i].index;
        ranks_[order[i].site] = static_cast<std::uint32_t>(i);
      }
    });
  }

  [[nodiscard]] FaceKey key_of(const Triangle& triangle) const {
    const auto& [a, b, c] = triangle.corners;
    const Corners face = from_lowest({ranks_[a], ranks_[b], ranks_[c]});
    return {face[0], face[1], face[2]};
  }

  void collect_triangles() {
    for_each_part([&](std::size_t part, Range range) {
      FaceKey* out = keys_.data() + first_face_[part];
      for (std::size_t t = range.begin; t < range.end; ++t) {
        if (mesh_.triangles[t].alive) *out++ = key_of(mesh_.triangles[t]);
      }
    });
    keys_.resize(first_face_.back());
  }

  void collect_triangles_and_polygons() {
    std::size_t count = 0;
    for (std::uint32_t t = 0; t < mesh_.slots_used; ++t) {
      checkpoint(t);
      if (!mesh_.triangles[t].alive) continue;
      const Fold* folds = &folds_[half_edge(t, 0)];
      if (folds[0] == Fold::sharp && folds[1] == Fold::sharp && folds[2] == Fold::sharp) {
        keys_[count++] = key_of(mesh_.triangles[t]);
        continue;
      }
      for (std::uint32_t k = 0; k < 3; ++k) {
        if (folds[k] == Fold::sharp) keys_[count++] = trace_polygon(half_edge(t, k));
      }
    }
    keys_.resize(count);
  }

  std::span<const FaceKey> collect_faces() {
    keys_ = Buffer<FaceKey>(2 * hull_.size());
    has_flat_edge_ ? collect_triangles_and_polygons() : collect_triangles();
    // Assigning `{}` would keep the memory.
    mesh_.sites = Sites<3>();
    mesh_.triangles = Buffer<Triangle>();
    return keys_;
  }

  /// Follows the sharp edges round the face on the left of `edge`.
  FaceKey trace_polygon(HalfEdge edge) {
    std::vector<std::uint32_t>& corners = polygon_corners_;
    const std::size_t start = corners.size();
    while (folds_[edge] != Fold::traced) {
      checkpoint(corners.size());
      folds_[edge] = Fold::traced;
      if (const std::uint32_t rank = ranks_[mesh_.origin(edge)]; rank != none)
        corners.push_back(rank);
      edge = next_edge(edge);
      while (folds_[edge] == Fold::flat) edge = next_edge(mesh_.twin(edge));
    }
    const std::span face = std::span(corners).subspan(start);
    std::rotate(face.begin(), std::min_element(face.begin(), face.end()), face.end());
    polygons_.push_back({start, corners.size()});
    return {face[0], face[1], FaceKey::polygon + static_cast<std::uint32_t>(polygons_.size() - 1)};
  }

  Buffer<FaceKey> sort_faces(std::span<const FaceKey> faces) const {
    if (faces.size() < few_faces) {
      const auto by = [&](std::span<const FaceKey> all, std::uint32_t FaceKey::*corner) {
        Buffer<FaceKey> out(all.size());
        counting_sort<std::uint32_t>(
            all.size(), hull_.size(), [&](std::size_t i) { return all[i].*corner; },
            [&](std::size_t from, std::size_t to) { out[to] = all[from]; });
        return out;
      };
      return by(by(faces, &FaceKey::second), &FaceKey::first);
    }
    const auto count = static_cast<double>(hull_.size());
    return sorted(
        faces.size(), [&](std::size_t i) { return faces[i]; },
        [count](const FaceKey& face) { return face.first * count + face.second; }, 0, count * count,
        [](const FaceKey& a, const FaceKey& b) { return a.order() < b.order(); }, workers_);
  }

  void write_faces(const Buffer<FaceKey>& faces) {
    keys_ = Buffer<FaceKey>();
    const std::size_t corners = 3 * (faces.size() - polygons_.size()) + polygon_corners_.size();
    allocate_pair(hull_.corners, corners, hull_.ends, faces.size(), workers_);
    const auto write = [&](Range range) {
      std::uint32_t* out = hull_.corners.data() + 3 * range.begin;
      for (std::size_t f = range.begin; f < range.end; ++f) {
        if (faces[f].rest < FaceKey::polygon) {
          *out++ = faces[f].first;
          *out++ = faces[f].second;
          *out++ = faces[f].rest;
        } else {
          const Range polygon = polygons_[faces[f].rest - FaceKey::polygon];
          out = std::copy_n(&polygon_corners_[polygon.begin], polygon.size(), out);
        }
        hull_.ends[f] = static_cast<std::uint32_t>(out - hull_.corners.data());
      }
    };
    // Where a face starts is known beforehand only if all are triangles.
    polygons_.empty() ? workers_.split(faces.size(), write) : write({0, faces.size()});
  }

  Mesh mesh_;
  const Workers& workers_;
  std::vector<Fold> folds_;
  std::atomic<bool> has_flat_edge_ = false;
  /// How many triangles come before each part.
  std::vector<std::size_t> first_face_;
  /// At first, each site's number of sharp edges.
  std::vector<std::uint32_t> ranks_;
  Buffer<FaceKey> keys_;
  /// The faces that are more than one triangle.
  std::vector<Range> polygons_;
  std::vector<std::uint32_t> polygon_corners_;
  Polyhedron hull_;
};

}  // namespace

Polyhedron canonical_form(Mesh mesh, const Workers& workers) {
  return Canonicaliser(std::move(mesh), workers).run();
}

}  // namespace taut::detail
