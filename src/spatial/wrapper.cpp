#include "spatial/wrapper.hpp"

#include <optional>

#include "base/threads/checkpoint.hpp"
#include "planar/chain.hpp"

namespace taut::detail {
namespace {

/// Of the sites that `admits` accepts, the first met in wrapping the shadow along `axis` from `a`.
template <class Admits>
Site3 wrap_shadow(const Source<3>& source, const Point3& a, int axis, const Admits& admits) {
  const Point2 from = project(a, axis);
  std::optional<Site2> best;
  for (std::size_t i = 0; i < source.size(); ++i) {
    checkpoint(i);
    const Site2 site{project(source[i], axis), static_cast<std::int64_t>(i)};
    if (site.point == from || !admits(source[i])) continue;
    if (!best || wraps_before(from, site, *best)) best = site;
  }
  return source.site(best.value().index);
}

/// A neighbour of the lexicographically first vertex `a`: find a vertical plane that supports the
/// hull there, then wrap within that plane.
Site3 first_neighbour(const Source<3>& source, const Point3& a) {
  const Point3 along = wrap_shadow(source, a, 2, [](const Point3&) { return true; }).point;
  return wrap_shadow(source, a, along.x != a.x ? 1 : 0, [&](const Point3& p) {
    return side(project(a, 2), project(along, 2), project(p, 2)) == Side::on;
  });
}

}  // namespace

Wrapper::Wrapper(const Source<3>& source, const Simplex& simplex) {
  const Site3 a = source.site(simplex.corners[0]);
  const Site3 b = first_neighbour(source, a.point);
  // The last point that a turning plane meets is on the face to the right, and so under the left.
  Point3 last = a.point;
  for (const std::uint32_t corner : simplex.corners) {
    if (!collinear(a.point, b.point, source[corner])) last = source[corner];
  }
  for (std::size_t i = 0; i < source.size(); ++i) {
    checkpoint(i);
    if (level(a.point, b.point, last, source[i]) == Level::below) last = source[i];
  }
  openings_.push_back({a, b, last});
}

bool Wrapper::wrap(std::size_t steps, const std::function<Site3(const Hinge&)>& first_met) {
  while (!face_.empty() || !openings_.empty()) {
    checkpoint();
    if (face_.empty()) {
      const Opening opening = openings_.back();
      openings_.pop_back();
      if (soup_.has_edge(opening.from, opening.to)) continue;
      face_ = {opening.from, opening.to};
      under_ = opening.under;
    }
    if (steps-- == 0) return false;
    event("hinge", face_);
    const Site3 next = first_met({face_.end()[-2].point, face_.back().point, under_});
    if (next.index == face_[0].index) {
      close_face();
    } else {
      face_.push_back(next);
    }
  }
  return true;
}

void Wrapper::close_face() {
  event("face", face_);
  soup_.add(face_);
  for (std::size_t i = 0; i < face_.size(); ++i) {
    openings_.push_back(
        {face_[(i + 1) % face_.size()], face_[i], face_[(i + 2) % face_.size()].point});
  }
  face_.clear();
}

}  // namespace taut::detail
