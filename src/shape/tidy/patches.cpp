// Patches grow from the largest faces. A neighbour joins if its corners are near the patch's plane;
// its own normal is no guide, since that of a sliver means nothing. When none can join, the plane
// is fitted to what has been gathered, and growth goes on.
#include "shape/tidy/patches.hpp"

#include <algorithm>

#include "base/threads/checkpoint.hpp"
#include "hull/seams.hpp"

namespace taut::detail {
namespace {

/// Each fit takes time for every corner. A good fit lets a flat face double, so few are needed.
constexpr int most_fits = 16;

class Patcher {
 public:
  Patcher(const Faces& faces, const Seams& seams, std::span<const Vector<3>> points,
          std::span<const Vector<3>> normals, double tolerance)
      : faces_(faces),
        seams_(seams),
        points_(points),
        normals_(normals),
        tolerance_(tolerance),
        is_taken_(faces.size()),
        vertices_(points.size()) {}

  /// Twice the area.
  [[nodiscard]] double area(std::uint32_t f) const {
    const Face face = faces_[f];
    const auto spoke = [&](std::size_t i) { return minus(points_[face[i]], points_[face[0]]); };
    double sum = 0;
    for (std::size_t i = 2; i < face.size(); ++i)
      sum += dot(normals_[f], cross(spoke(i - 1), spoke(i)));
    return sum;
  }

  void grow_from(std::uint32_t seed, std::vector<Patch>& patches) {
    if (is_taken_[seed] != 0) return;
    is_taken_[seed] = 1;
    patch_.faces.assign(1, seed);
    patch_.normal = normals_[seed];
    patch_.top = faces_[seed][0];
    sum_ = scaled(normals_[seed], area(seed));
    const std::uint32_t first = seams_.first_side(seed);
    for (std::uint32_t side = first; side < first + faces_[seed].size(); ++side) put_on_rim(side);
    list_corners();
    for (int fits = 0; fits < most_fits && grow() && refit();) ++fits;
    if (patch_.faces.size() == 1) return;
    patch_.depth = deepest(patch_.normal, patch_.top);
    patches.push_back(patch_);
  }

 private:
  /// Of the last patch that it was a corner of.
  struct Vertex {
    std::uint32_t seed = none, side = none, previous = none;
  };

  [[nodiscard]] double depth(const Vector<3>& normal, std::uint32_t top, std::uint32_t v) const {
    count_steps();
    return dot(normal, minus(points_[top], points_[v]));
  }

  [[nodiscard]] double deepest(const Vector<3>& normal, std::uint32_t top) const {
    double most = 0;
    for (const std::uint32_t v : patch_.corners) most = std::max(most, depth(normal, top, v));
    return most;
  }

  [[nodiscard]] bool turns_left(const Vector<3>& normal, const Corners& path) const {
    const Vector<3> s = minus(points_[path[1]], points_[path[0]]);
    const Vector<3> t = minus(points_[path[2]], points_[path[1]]);
    return dot(normal, cross(s, t)) > ruler_slack * std::sqrt(dot(s, s) * dot(t, t));
  }

  [[nodiscard]] std::uint32_t next(std::uint32_t v) const { return seams_.to(vertices_[v].side); }

  void put_on_rim(std::uint32_t side) {
    vertices_[seams_.from(side)].seed = patch_.faces[0];
    vertices_[seams_.from(side)].side = side;
    vertices_[seams_.to(side)].previous = seams_.from(side);
  }

  void list_corners() {
    std::vector<std::uint32_t>& corners = patch_.corners;
    corners.assign(1, faces_[patch_.faces[0]][0]);
    while (next(corners.back()) != corners[0]) corners.push_back(next(corners.back()));
    std::rotate(corners.begin(), std::min_element(corners.begin(), corners.end()), corners.end());
  }

  /// The face across `side` may bring only new corners, so the rim stays a simple cycle.
  [[nodiscard]] bool may_join(std::uint32_t side) const {
    const std::uint32_t back = seams_.twin(side);
    if (is_taken_[seams_.face(back)] != 0 || dot(normals_[seams_.face(back)], patch_.normal) <= 0)
      return false;
    const std::uint32_t a = seams_.from(side);
    const std::uint32_t b = seams_.to(side);
    std::uint32_t last = seams_.next(back);
    for (; seams_.to(last) != b; last = seams_.next(last)) {
      const std::uint32_t v = seams_.to(last);
      if (depth(patch_.normal, patch_.top, v) > tolerance_ || vertices_[v].seed == patch_.faces[0])
        return false;
    }
    return turns_left(patch_.normal, {vertices_[a].previous, a, seams_.to(seams_.next(back))}) &&
           turns_left(patch_.normal, {seams_.from(last), b, next(b)});
  }

  /// Returns whether any face joined.
  bool grow() {
    const std::size_t before = patch_.faces.size();
    rim_.clear();
    for (const std::uint32_t v : patch_.corners) rim_.push_back(vertices_[v].side);
    for (std::size_t turn = 0; turn < rim_.size(); ++turn) {
      pace_.step();
      if (!may_join(rim_[turn])) continue;
      const std::uint32_t back = seams_.twin(rim_[turn]);
      const std::uint32_t f = seams_.face(back);
      is_taken_[f] = 1;
      patch_.faces.push_back(f);
      sum_ = add(sum_, area(f), normals_[f]);
      for (std::uint32_t side = seams_.next(back); side != back; side = seams_.next(side)) {
        put_on_rim(side);
        rim_.push_back(side);
      }
    }
    if (patch_.faces.size() == before) return false;
    list_corners();
    return true;
  }

  /// The vertex farthest along `normal`, by climbing from the highest corner. None if that meets
  /// many more edges than the patch has, as at the tip of a cone, where every patch would pay.
  [[nodiscard]] std::uint32_t find_top(const Vector<3>& normal) const {
    std::uint32_t top = patch_.corners[0];
    for (const std::uint32_t v : patch_.corners) top = depth(normal, top, v) < 0 ? v : top;
    std::uint32_t start = vertices_[top].side;
    std::uint32_t side = start;
    for (std::size_t steps = 0; steps < 32 + 4 * patch_.corners.size(); ++steps) {
      const bool climbs = depth(normal, seams_.from(side), seams_.to(side)) < 0;
      if (climbs) start = side = seams_.twin(side);
      side = seams_.next(seams_.twin(side));
      if (side == start) return seams_.from(side);
    }
    return none;
  }

  /// Takes the mean normal, by area, if that is a better plane.
  bool refit() {
    if (!(norm(sum_) > 0)) return false;
    const Vector<3> normal = unit(sum_);
    const std::uint32_t top = find_top(normal);
    if (top == none || deepest(normal, top) >= deepest(patch_.normal, patch_.top)) return false;
    for (const std::uint32_t v : patch_.corners) {
      if (!turns_left(normal, {vertices_[v].previous, v, next(v)})) return false;
    }
    patch_.normal = normal;
    patch_.top = top;
    return true;
  }

  const Faces& faces_;
  const Seams& seams_;
  std::span<const Vector<3>> points_, normals_;
  double tolerance_;
  std::vector<char> is_taken_;
  std::vector<Vertex> vertices_;
  Pace pace_;

  Patch patch_{};
  Vector<3> sum_{};
  std::vector<std::uint32_t> rim_;
};

}  // namespace

std::vector<Patch> find_patches(const Faces& faces, std::span<const Vector<3>> points,
                                std::span<const Vector<3>> normals, double tolerance) {
  const Seams seams(faces);
  std::vector<std::pair<double, std::uint32_t>> seeds;
  for (std::uint32_t side = 0; side < seams.size(); ++side) {
    const std::uint32_t f = seams.face(side);
    const std::uint32_t beyond = seams.to(seams.next(seams.twin(side)));
    if (dot(normals[f], minus(points[seams.from(side)], points[beyond])) <= tolerance &&
        (seeds.empty() || seeds.back().second != f))
      seeds.emplace_back(0, f);
  }
  std::vector<Patch> patches;
  if (seeds.empty()) return patches;
  Patcher patcher(faces, seams, points, normals, tolerance);
  for (auto& [order, f] : seeds) order = -patcher.area(f);
  interruptible_sort(seeds.begin(), seeds.end(), std::less<>());
  for (const auto& [order, f] : seeds) patcher.grow_from(f, patches);
  return patches;
}

}  // namespace taut::detail
