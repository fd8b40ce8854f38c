#include "general/mesh/mesh.hpp"

#include <algorithm>
#include <bit>
#include <utility>

namespace taut::detail::general {

Mesh::Mesh(const Cloud& cloud, Ids simplex, FacetLimit limit, Workers workers)
    : cloud_(cloud),
      width_(cloud.width()),
      limit_(limit),
      workers_(std::move(workers)),
      sides_(cloud),
      cone_planes_(cloud) {
  // With the last corner below the others' plane, putting it in any one's place turns that over.
  const IdSpan base = IdSpan(simplex).first(width_);
  cone_planes_.span(base);
  std::array<double, plane_size(max_width)> base_plane;
  cone_planes_.copy(0, base_plane.data());
  if (sides_(base, base_plane.data(), simplex.back()) == Sign::positive)
    std::swap(simplex[0], simplex[1]);
  cone_corners_.assign(base.begin(), base.end());
  for (std::size_t i = 0; i < width_; ++i) {
    for (std::size_t k = 0; k < width_; ++k)
      cone_corners_.push_back(k == i ? simplex.back() : base[k]);
    std::swap(cone_corners_.end()[-1], cone_corners_.end()[-2]);
  }
  number_cone(width_ + 1);
  store_cone<0>(none);
}

void Mesh::insert(std::uint32_t point, std::uint32_t facet) {
  with_fixed_width(width_, [&](auto fixed) {
    find_horizon<fixed>(point, facet);
    const std::size_t facets = size() + horizon_.size() - removed_.size();
    if (steps_ % 64 == 0 || horizon_.size() > 256) {
      limit_.check_unfinished(facets);
      checkpoint();
    }
    raise_cone<fixed>(point);
    store_cone<fixed>(point);
  });
}

template <std::size_t Fixed>
void Mesh::find_horizon(std::uint32_t point, std::uint32_t facet) {
  const std::size_t width = Fixed != 0 ? Fixed : width_;
  const std::uint32_t hidden = 2 * ++steps_;
  const std::uint32_t visible = hidden + 1;
  std::uint32_t* const records = records_.data();
  const auto record_of = [&](std::uint32_t f) { return records + f * record_size(width); };
  const auto plane_of = [&, all = planes_.data()](std::uint32_t f) {
    return all + f * plane_size(width);
  };
  const double* const place = cloud_[point];

  std::size_t found = 1;
  std::size_t rims = 0;
  removed_.resize(std::max(removed_.capacity(), std::size_t{64}));
  horizon_.resize(horizon_.capacity());
  removed_[0] = facet;
  record_of(facet)[2 * width] = visible;
  for (std::size_t next = 0; next < found; ++next) {
    if (found + width >= removed_.size()) removed_.resize(2 * removed_.size());
    if (rims + width >= horizon_.size()) horizon_.resize(2 * horizon_.size() + 64);
    checkpoint(next);
    const std::uint32_t gone = removed_[next];
    for (std::uint32_t i = 0; i < width; ++i) {
      const std::uint32_t other = record_of(gone)[width + i];
      std::uint32_t* const theirs = record_of(other);
      const double* const plane = plane_of(other);
      // Testing again is cheaper than a branch on whether it has been.
      const std::uint32_t before = theirs[2 * width];
      const double height = height_over(plane, place, width);
      // From the sign bit, since compilers turn a comparison into a branch that nothing can
      // predict.
      auto seen = static_cast<std::uint32_t>(~std::bit_cast<std::uint64_t>(height) >> 63);
      count_steps();
      if (!(std::abs(height) > error_of(plane, width))) [[unlikely]] {
        const Sign side =
            before == visible ? Sign::positive
            : before == hidden
                ? Sign::negative
                : sides_.level({theirs, width}, point, height, error_of(plane, width)).side;
        has_met_level_ |= side == Sign::zero;
        seen = side == Sign::positive ? 1 : 0;
      }
      theirs[2 * width] = hidden + seen;
      removed_[found] = other;
      found += seen & static_cast<std::uint32_t>(before != visible);
      horizon_[rims] = {gone, i, other, 0};
      rims += 1 - seen;
    }
  }
  removed_.resize(found);
  horizon_.resize(rims);
}

// The point takes the place of the corner opposite each ridge, which keeps the orientation.
template <std::size_t Fixed>
void Mesh::raise_cone(std::uint32_t point) {
  const std::size_t width = Fixed != 0 ? Fixed : width_;
  cone_corners_.resize(horizon_.size() * width);
  std::uint32_t* corners = cone_corners_.data();
  for (Rim& rim : horizon_) {
    const std::uint32_t* const gone = &records_[rim.gone * record_size(width)];
    const std::uint32_t* const across = &records_[rim.kept * record_size(width) + width];
    std::uint32_t kept_corner = 0;
    for (std::uint32_t k = 0; k < width; ++k) {
      corners[k] = gone[k];
      kept_corner += k * static_cast<std::uint32_t>(across[k] == rim.gone);
    }
    corners[rim.corner] = point;
    rim.kept_corner = kept_corner;
    corners += width;
  }
  for (const std::uint32_t gone : removed_) records_[gone * record_size(width)] = none;
  unused_.insert(unused_.end(), removed_.begin(), removed_.end());
  number_cone(horizon_.size());
}

void Mesh::number_cone(std::size_t size) {
  const std::size_t reused = std::min(size, unused_.size());
  cone_.resize(size);
  std::copy_n(unused_.data() + unused_.size() - reused, reused, cone_.data());
  unused_.resize(unused_.size() - reused);
  for (std::size_t i = reused; i < size; ++i) cone_[i] = slots_++;
  if (slots_ * record_size(width_) <= records_.size()) return;
  // One array moves at a time, so that little is ever held twice. The heap keeps the small ones
  // that are outgrown, so those grow faster.
  const std::size_t room = (slots_ < 1 << 18 ? 8 : 2) * std::max<std::size_t>(slots_, 32);
  records_.resize(room * record_size(width_));
  planes_.resize(room * plane_size(width_));
}

template <std::size_t Fixed>
void Mesh::store_cone(std::uint32_t point) {
  const std::size_t width = Fixed != 0 ? Fixed : width_;
  const IdSpan twins = matcher_.match(cone_corners_, width, point);
  cone_planes_.span(cone_corners_, workers_);
  for (std::size_t i = 0; i < cone_.size(); ++i) {
    std::uint32_t* const own = &records_[cone_[i] * record_size(width)];
    for (std::size_t k = 0; k < width; ++k) {
      own[k] = cone_corners_[i * width + k];
      own[width + k] = cone_[twins[i * width + k] / static_cast<std::uint32_t>(width)];
    }
    own[2 * width] = 0;
    const double* const entries =
        cone_planes_.block(i / Planes::block_size) + i % Planes::block_size;
    double* const plane = &planes_[cone_[i] * plane_size(width)];
    for (std::size_t k = 0; k < plane_size(width); ++k) plane[k] = entries[k * Planes::block_size];
    if (point == none) continue;
    const Rim& rim = horizon_[i];
    own[width + rim.corner] = rim.kept;
    records_[rim.kept * record_size(width) + width + rim.kept_corner] = cone_[i];
  }
}

void Mesh::sight(IdSpan points, Sighting* out) {
  // Each of many points may be tested against each of many planes.
  const std::size_t parts = std::min(points.size(), 1 + points.size() * cone_.size() / 65536);
  if (points.size() * cone_.size() > 1024) checkpoint();
  workers_.run(parts, [&](std::size_t part) {
    const Range range = piece(points.size(), parts, part);
    cone_planes_.sight(points.subspan(range.begin, range.size()), out + range.begin);
  });
  for (const std::uint32_t point : points) {
    Sighting& sighting = *out++;
    if (sighting.plane == none) continue;
    std::size_t i = sighting.plane;
    for (const bool is_sure = sighting.height > cone_planes_(i, width_ + 1);
         !is_sure && i < cone_.size(); ++i) {
      const Level level = sides_.level(corners(cone_[i]), plane(cone_[i]), point);
      sighting.height = level.height;
      if (level.side == Sign::positive) break;
    }
    sighting.plane = i < cone_.size() ? cone_[i] : none;
  }
}

}  // namespace taut::detail::general
