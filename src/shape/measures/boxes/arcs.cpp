#include "shape/measures/boxes/arcs.hpp"

#include "base/site.hpp"
#include "base/threads/checkpoint.hpp"
#include "exact/magnitudes.hpp"
#include "exact/numbers/real.hpp"
#include "taut/surface.hpp"

namespace taut::detail::boxes {
namespace {

/// Right to the last few bits, which a thin hull needs and `planes` does not promise.
Vector<3> normal_of(const Point3& a, const Point3& b, const Point3& c) {
  const Real3 u = widen(b) - widen(a);
  const Real3 v = widen(c) - widen(a);
  const Real3 normal = cross(u, v);
  const Real terms = abs(u.x) * (abs(v.y) + abs(v.z)) + abs(u.y) * (abs(v.z) + abs(v.x)) +
                     abs(u.z) * (abs(v.x) + abs(v.y));
  // Where more than the spare bits of a `Real` cancel, `area_vector` computes exactly.
  return coordinates(normal.length() > 0x1p-11 * terms ? normal.unit().rounded()
                                                       : area_vector(a, b, c).direction);
}

/// An outward direction, and the vertex farthest against it.
struct Post {
  Vector<3> normal;
  std::uint32_t opposite;
};

Post post_at(const Vector<3>& normal, std::uint32_t hint, const Skeleton& skeleton) {
  return {normal, skeleton.climb(hint, scaled(normal, -1))};
}

/// One for each face. Each climb starts where that of a neighbour ended, so that it is short.
std::vector<Post> posts_of(const std::vector<Vector<3>>& normals, const Faces& across,
                           const Skeleton& skeleton) {
  std::vector<Post> posts(normals.size());
  std::vector<bool> is_done(normals.size());
  std::vector<std::array<std::uint32_t, 2>> pending{{0, 0}};
  while (!pending.empty()) {
    const auto [face, hint] = pending.back();
    pending.pop_back();
    if (is_done[face]) continue;
    checkpoint();
    is_done[face] = true;
    posts[face] = post_at(normals[face], hint, skeleton);
    for (const std::uint32_t next : across[face]) {
      if (!is_done[next]) pending.push_back({next, posts[face].opposite});
    }
  }
  return posts;
}

class ArcMaker {
 public:
  ArcMaker(const Skeleton& skeleton, Arcs& arcs) : skeleton_(skeleton), arcs_(arcs) {}

  /// The edge runs from `corner`, counter-clockwise round the face of `left`.
  void add_edge(std::uint32_t corner, const Vector<3>& edge, const Post& left, const Post& right) {
    if (dot(left.normal, right.normal) >= 0) return add_arc(corner, edge, left, right);
    const Vector<3> outward = unit(cross(edge, add(left.normal, -1, right.normal)));
    const Post middle = post_at(outward, left.opposite, skeleton_);
    add_arc(corner, edge, left, middle);
    add_arc(corner, edge, middle, right);
  }

 private:
  void add_arc(std::uint32_t corner, const Vector<3>& edge, const Post& from, const Post& to) {
    const Vector<3> middle = unit(add(from.normal, 1, to.normal));
    const Vector<3> gap = add(to.normal, -1, from.normal);
    arcs_.all.push_back({edge, cross(edge, middle), middle, std::sqrt(dot(gap, gap)) / 2,
                         least_width(corner, from, to)});
  }

  /// While one vertex stays opposite, the width is concave. So it is least at an end of the arc, or
  /// where two vertices tie.
  double least_width(std::uint32_t corner, Post from, const Post& to) {
    double least = std::min(width(corner, from), width(corner, to));
    for (ahead_.assign(1, to); !ahead_.empty();) {
      checkpoint();
      const Post next = ahead_.back();
      const Vector<3> lead = skeleton_.span({from.opposite, next.opposite});
      const double before = dot(lead, from.normal);
      const double after = -dot(lead, next.normal);
      if (before > 0 && after > 0) {
        const double share = before / (before + after);
        const Vector<3> tie = unit(add(scaled(from.normal, 1 - share), share, next.normal));
        const Post between = post_at(tie, from.opposite, skeleton_);
        least = std::min(least, width(corner, between));
        if (dot(tie, skeleton_.span({between.opposite, from.opposite})) > 0x1p-51 &&
            dot(tie, skeleton_.span({between.opposite, next.opposite})) > 0x1p-51) {
          ahead_.push_back(between);
          continue;
        }
      }
      from = next;
      ahead_.pop_back();
    }
    return least;
  }

  double width(std::uint32_t corner, const Post& post) {
    const double found = std::max(0.0, dot(post.normal, skeleton_.span({post.opposite, corner})));
    if (found < arcs_.least_width) {
      arcs_.least_width = found;
      arcs_.narrowest = post.normal;
    }
    return found;
  }

  const Skeleton& skeleton_;
  Arcs& arcs_;
  std::vector<Post> ahead_;
};

}  // namespace

Arcs::Arcs(const Hull3& hull, const Skeleton& skeleton) {
  const std::vector<Point3>& v = hull.vertices();
  for (const Face face : hull.faces()) {
    checkpoint(normals.size());
    normals.push_back(normal_of(v[face[0]], v[face[1]], v[face[2]]));
  }
  const Faces across = neighbours(hull);
  const std::vector<Post> posts = posts_of(normals, across, skeleton);
  ArcMaker maker(skeleton, *this);
  for (std::size_t f = 0; f < posts.size(); ++f) {
    const Face face = hull.faces()[f];
    for (std::size_t i = 0; i < face.size(); ++i) {
      if (across[f][i] < f) continue;
      const Real3 edge = widen(v[face[(i + 1) % face.size()]]) - widen(v[face[i]]);
      maker.add_edge(face[i], coordinates(edge.unit().rounded()), posts[f], posts[across[f][i]]);
    }
  }
}

}  // namespace taut::detail::boxes
