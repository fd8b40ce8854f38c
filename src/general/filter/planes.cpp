// A normal is the wedge product of a simplex's edges from its first corner. Up to nine dimensions
// it is expanded by minors, which has no branches, so each lane takes one simplex. That costs
// d 2^(d-1) products, so beyond nine it is found by elimination.
//
// The error of the minors, with u = 2^-53 and V the product of the edges' lengths: taking in edge k
// adds at most k^1.5 u V, by Cauchy-Schwarz, and later edges scale that as they scale V. Rounding
// the edges adds (d - 1) u V. A point of the cube is within 2 sqrt(d) of the corner, and rounding
// the offset and the height adds no more than a normal that is off by (2d + 2) u V would.
#include "general/filter/planes.hpp"

#include <bit>
#include <cmath>
#include <limits>
#include <utility>

#include "base/steps.hpp"
#include "general/filter/elimination.hpp"
#include "general/filter/expansions.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "general/filter/planes.cpp"
#include <hwy/foreach_target.h>

#include "base/lanes.hpp"

HWY_BEFORE_NAMESPACE();
namespace taut::detail::HWY_NAMESPACE {
namespace {

using general::Cloud;
using general::least_error;
using general::Planes;
using general::widest_by_minors;

constexpr std::size_t block_size = Planes::block_size;

/// Entry k of these holds `lanes` numbers, one for each simplex.
constexpr std::size_t lanes = HWY_MIN(HWY_LANES(double), block_size);
HWY_INLINE Lanes get(const double* table, std::size_t k) {
  return hn::LoadU(Tag(), table + k * lanes);
}
HWY_INLINE void put(double* table, std::size_t k, Lanes value) {
  hn::StoreU(value, Tag(), table + k * lanes);
}

/// The minor of the first `order` edges on a set of axes, expanded along the last of them.
HWY_INLINE void expand(unsigned axes, std::size_t order, const double* edge, double* minors) {
  Lanes sum = hn::Zero(Tag());
  unsigned rest = axes;
  for (std::size_t term = 0; term < order; ++term, rest &= rest - 1) {
    const int axis = std::countr_zero(rest);
    sum = hn::MulSub(get(edge, axis), get(minors, axes ^ 1U << axis), sum);
  }
  put(minors, axes, sum);
}

template <std::size_t Width, unsigned... Axes>
HWY_INLINE void expand_all(const double* edges, double* minors,
                           std::integer_sequence<unsigned, Axes...>) {
  (expand(Axes + 1, std::popcount(Axes + 1), edges + (std::popcount(Axes + 1) - 1) * Width * lanes,
          minors),
   ...);
}

/// The same from a table, for all the sets of `Order` axes that a width has.
template <std::size_t Order>
void expand_order(std::size_t width, const double* edge, double* minors) {
  for (const auto& set : general::expansions<Order, lanes>) {
    if (set.axes >> width != 0) return;
    Lanes sum = hn::Zero(Tag());
    for (std::size_t term = 0; term < Order; ++term)
      sum = hn::MulSub(hn::LoadU(Tag(), edge + set.terms[term].axis),
                       hn::LoadU(Tag(), minors + set.terms[term].rest), sum);
    put(minors, set.axes, sum);
  }
}

template <std::size_t... Edges>
HWY_INLINE void expand_by_table(std::size_t width, const double* edges, double* minors,
                                std::index_sequence<Edges...> /*edges*/) {
  ((Edges + 1 < width ? expand_order<Edges + 1>(width, edges + Edges * width * lanes, minors)
                      : void()),
   ...);
}

/// Fills in the minors of every set of axes but the whole.
template <std::size_t Fixed>
HWY_INLINE void expand_minors(std::size_t width, const double* edges, double* minors) {
  put(minors, 0, hn::Set(Tag(), 1));
  // Spelling it all out is slow to compile, so narrow vectors have that only for few dimensions.
  if constexpr (Fixed != 0 && Fixed <= (lanes >= 4 ? 8 : 5)) {
    expand_all<Fixed>(edges, minors, std::make_integer_sequence<unsigned, (1U << Fixed) - 2>());
  } else {
    expand_by_table(width, edges, minors, std::make_index_sequence<widest_by_minors - 1>());
  }
}

/// The planes of up to one vector of simplices. Lanes to spare repeat the last.
template <std::size_t Fixed>
HWY_INLINE void span_by_minors(const Cloud& cloud, Planes::Bound bound,
                               const std::uint32_t* corners, std::size_t count, double* out) {
  constexpr std::size_t most = Fixed != 0 ? Fixed : widest_by_minors;
  const Tag d;
  const std::size_t width = Fixed != 0 ? Fixed : cloud.width();
  HWY_ALIGN double points[most * most * lanes];
  HWY_ALIGN double minors[(1 << most) * lanes];
  const double* const all = cloud[0];
  for (std::size_t lane = 0; lane < hn::Lanes(d); ++lane) {
    for (std::size_t i = 0; i < width; ++i) {
      const double* const point = all + corners[HWY_MIN(lane, count - 1) * width + i] * width;
      for (std::size_t k = 0; k < width; ++k) points[(i * width + k) * lanes + lane] = point[k];
    }
  }
  Lanes volume = hn::Set(d, 1);
  Lanes shortest = hn::Set(d, 1);
  for (std::size_t i = 1; i < width; ++i) {
    Lanes square = hn::Zero(d);
    for (std::size_t k = 0; k < width; ++k) {
      const Lanes part = hn::Sub(get(points, i * width + k), get(points, k));
      put(points, i * width + k, part);
      square = hn::MulAdd(part, part, square);
    }
    volume = hn::Mul(volume, square);
    shortest = hn::Min(shortest, square);
  }
  expand_minors<Fixed>(width, points + width * lanes, minors);

  Lanes offset = hn::Zero(d);
  for (std::size_t k = 0; k < width; ++k) {
    const Lanes minor = get(minors, ((1U << width) - 1) ^ 1U << k);
    const Lanes part = (width - k) % 2 == 1 ? minor : hn::Neg(minor);
    hn::StoreU(part, d, out + k * block_size);
    offset = hn::NegMulAdd(part, get(points, k), offset);
  }
  hn::StoreU(offset, d, out + width * block_size);
  volume = hn::Sqrt(volume);
  Lanes error = hn::MulAdd(volume, hn::Set(d, bound.per_volume), hn::Set(d, least_error));
  if (bound.per_slack > 0) {
    const Lanes share = hn::Div(hn::Set(d, bound.per_slack), hn::Sqrt(shortest));
    error = hn::IfThenElse(hn::Lt(share, hn::Set(d, 1)), hn::MulAdd(volume, share, error),
                           hn::Set(d, std::numeric_limits<double>::infinity()));
  }
  hn::StoreU(error, d, out + (width + 1) * block_size);
}

void span_by_elimination(const Cloud& cloud, const std::uint32_t* corners, double* out) {
  const std::size_t width = cloud.width();
  const double* const first = cloud[corners[0]];
  general::Square<double> edges;
  for (std::size_t i = 1; i < width; ++i) {
    for (std::size_t k = 0; k < width; ++k) edges[i - 1][k] = cloud[corners[i]][k] - first[k];
  }
  const double reach = 2 * std::sqrt(static_cast<double>(width));
  const auto normal = general::normal_by_elimination(edges, width, 0x1p-53, reach * cloud.slack());
  double offset = 0;
  for (std::size_t k = 0; k < width; ++k)
    offset -= (out[k * block_size] = normal.vector[k]) * first[k];
  const double rounding = static_cast<double>(2 * width + 2) * 0x1p-53 + cloud.slack();
  out[width * block_size] = offset;
  out[(width + 1) * block_size] = reach * (normal.error + rounding * normal.length) + least_error;
}

template <std::size_t Fixed>
void span_fixed(const Cloud& cloud, Planes::Bound bound, general::IdSpan corners, double* out) {
  const Tag d;
  const std::size_t width = Fixed != 0 ? Fixed : cloud.width();
  const std::size_t count = corners.size() / width;
  for (std::size_t first = 0; first < count; first += hn::Lanes(d)) {
    double* const own = out + first / block_size * block_size * (width + 3) + first % block_size;
    const std::uint32_t* const rows = corners.data() + first * width;
    if (width <= widest_by_minors) {
      span_by_minors<Fixed>(cloud, bound, rows, count - first, own);
    } else {
      for (std::size_t lane = 0; lane < hn::Lanes(d); ++lane)
        span_by_elimination(cloud, rows + HWY_MIN(lane, count - first - 1) * width, own + lane);
    }
    const Lanes error = hn::LoadU(d, own + (width + 1) * block_size);
    const auto is_sharp = hn::Lt(error, hn::Set(d, cloud.quantum() / 2));
    hn::StoreU(hn::IfThenElse(is_sharp, error, hn::Neg(hn::Add(error, error))), d,
               own + (width + 2) * block_size);
  }
}

template <std::size_t Fixed>
void sight_fixed(const Cloud& cloud, const Planes& planes, general::IdSpan ids,
                 general::Sighting* out) {
  const Tag d;
  const std::size_t width = Fixed != 0 ? Fixed : cloud.width();
  const std::size_t count = planes.size();
  const double* const all = cloud[0];
  const double* const blocks = planes.block(0);
  for (const std::uint32_t id : ids) {
    const double* const point = all + id * width;
    *out = {general::none, 0};
    for (std::size_t first = 0; first < count; first += hn::Lanes(d)) {
      const double* const own =
          blocks + first / block_size * block_size * (width + 3) + first % block_size;
      Lanes height = hn::LoadU(d, own + width * block_size);
      for (std::size_t k = 0; k < width; ++k)
        height = hn::MulAdd(hn::LoadU(d, own + k * block_size), hn::Set(d, point[k]), height);
      const std::uint64_t seen =
          as_bits(d, hn::Gt(height, hn::LoadU(d, own + (width + 2) * block_size)));
      if (seen == 0) continue;
      HWY_ALIGN double heights[lanes];
      put(heights, 0, height);
      const int lane = std::countr_zero(seen);
      *out = {static_cast<std::uint32_t>(first + lane), heights[lane]};
      break;
    }
    count_steps(HWY_MIN(out->plane + std::size_t{1}, count));
    ++out;
  }
}

void span_planes(const Cloud& cloud, Planes::Bound bound, general::IdSpan corners, double* out) {
  general::with_fixed_width(cloud.width(),
                            [&](auto fixed) { span_fixed<fixed>(cloud, bound, corners, out); });
}

void sight_planes(const Cloud& cloud, const Planes& planes, general::IdSpan ids,
                  general::Sighting* out) {
  general::with_fixed_width(cloud.width(),
                            [&](auto fixed) { sight_fixed<fixed>(cloud, planes, ids, out); });
}

}  // namespace
}  // namespace taut::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace taut::detail {

HWY_EXPORT(span_planes);
HWY_EXPORT(sight_planes);

// Slack moves an edge by e = 2 sqrt(d) slack, and so the normal by at most 1.5 (d - 1) e V over the
// shortest edge, while that is under V / 4.
general::Planes::Planes(const Cloud& cloud) : cloud_(cloud) {
  const auto d = static_cast<double>(cloud.width());
  const double roundings = 0.4 * d * d * std::sqrt(d) + 3 * d + 1;
  const double reach = 2.02 * std::sqrt(d);
  bound_ = {reach * (roundings * 0x1p-53 + 2 * cloud.slack()),
            reach * 1.5 * d * reach * cloud.slack()};
}

void general::Planes::span(IdSpan corners, const Workers& workers) {
  const std::size_t width = cloud_.width();
  size_ = corners.size() / width;
  count_steps(size_);
  const std::size_t blocks = (size_ + block_size - 1) / block_size;
  const std::size_t block_entries = block_size * (plane_size(width) + 1);
  if (entries_.size() < blocks * block_entries) entries_.resize(blocks * block_entries);
  const std::size_t parts = workers.parts(size_ * width);
  workers.run(parts, [&](std::size_t part) {
    const Range range = piece(blocks, parts, part);
    const std::size_t first = range.begin * block_size;
    const std::size_t count = std::min(range.end * block_size, size_) - first;
    HWY_DYNAMIC_DISPATCH(span_planes)
    (cloud_, bound_, corners.subspan(first * width, count * width),
     entries_.data() + range.begin * block_entries);
  });
}

void general::Planes::sight(IdSpan points, Sighting* out) const {
  HWY_DYNAMIC_DISPATCH(sight_planes)(cloud_, *this, points, out);
}

}  // namespace taut::detail
#endif
