// A sample gives a frame in which the points are round. One vector pass keeps the farthest few in
// a hundred. The hull of the very farthest then shows how large a ball lies inside, and only if
// that ball is smaller than the first pass took it to be is there a second.
//
// The frame magnifies rounding by at most 2^20, so a margin of 2^-24 covers all of it.
#include "general/cull/ellipsoid.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "exact/numbers/scaling.hpp"
#include "general/algorithms.hpp"
#include "general/cull/radii.hpp"

namespace taut::detail::general {
namespace {

constexpr double margin = 0x1p-24;

struct Far {
  std::size_t position;
  double square;
};

/// By the Cholesky factor of the sample's covariance.
std::optional<RoundFrame> frame_of(Points sample) {
  const std::size_t d = sample.width();
  const auto count = static_cast<double>(sample.size());
  RoundFrame frame;
  for (std::size_t i = 0; i < sample.size(); ++i) {
    for (std::size_t k = 0; k < d; ++k) frame.centre[k] += sample[i][k] / count;
  }
  Square<double> factor{};
  for (std::size_t i = 0; i < sample.size(); ++i) {
    for (std::size_t j = 0; j < d; ++j) {
      const double part = (sample[i][j] - frame.centre[j]) / count;
      for (std::size_t k = 0; k <= j; ++k) factor[j][k] += part * (sample[i][k] - frame.centre[k]);
    }
  }
  double magnification = 0;
  std::array<double, max_width> spreads{};
  for (std::size_t j = 0; j < d; ++j) {
    spreads[j] = std::sqrt(factor[j][j]);
    if (!(spreads[j] > 0x1p-400 && spreads[j] < 0x1p400)) return std::nullopt;
    for (std::size_t k = 0; k <= j; ++k) {
      for (std::size_t i = 0; i < k; ++i) factor[j][k] -= factor[j][i] * factor[k][i];
      factor[j][k] = k == j ? std::sqrt(factor[j][j]) : factor[j][k] / factor[k][k];
    }
    for (std::size_t k = 0; k <= j; ++k) {
      double entry = k == j ? 1 : 0;
      for (std::size_t i = k; i < j; ++i) entry -= factor[j][i] * frame.columns[k][i];
      frame.columns[k][j] = entry / factor[j][j];
      magnification += std::abs(frame.columns[k][j]) * spreads[k];
    }
  }
  return magnification < 0x1p20 ? std::optional(frame) : std::nullopt;
}

Rows<double> in_frame(const RoundFrame& frame, Points points) {
  const std::size_t d = points.width();
  std::vector<double> entries(points.size() * d);
  for (std::size_t i = 0; i < points.size(); ++i) {
    for (std::size_t k = 0; k < d; ++k) {
      for (std::size_t j = k; j < d; ++j)
        entries[i * d + j] += frame.columns[k][j] * (points[i][k] - frame.centre[k]);
    }
  }
  return {std::move(entries), d};
}

/// How far the sample reaches along the axis where that is least. No ball inside it is larger.
double least_reach(const RoundFrame& frame, Points sample) {
  const Rows<double> round = in_frame(frame, sample);
  double least = HUGE_VAL;
  for (std::size_t k = 0; k < round.width(); ++k) {
    double low = 0;
    double high = 0;
    for (std::size_t i = 0; i < round.size(); ++i) {
      low = std::min(low, round[i][k]);
      high = std::max(high, round[i][k]);
    }
    least = std::min({least, -low, high});
  }
  return least;
}

Buffer<Far> beyond(const PointViewN& view, const RoundFrame& frame, double square,
                   const Workers& workers) {
  std::vector<Buffer<Far>> parts(workers.parts(view.size()));
  workers.run(parts.size(), [&](std::size_t part) {
    std::vector<double> squares;
    for_each_block(view, piece(view.size(), parts.size(), part),
                   [&](Points block, std::size_t first) {
                     squares.resize(block.size());
                     squared_radii(frame, block, squares.data());
                     const auto is_far = [square](double own) { return !(own <= square); };
                     for (auto far = squares.begin();
                          (far = std::find_if(far, squares.end(), is_far)) != squares.end(); ++far)
                       parts[part].push_back({first + (far - squares.begin()), *far});
                   });
  });
  if (parts.size() == 1) return std::move(parts[0]);
  Buffer<Far> all;
  append_all(
      all, parts.size(), [&](std::size_t k) -> const Buffer<Far>& { return parts[k]; }, workers);
  return all;
}

/// Of a ball about the centre that is certainly inside the hull of the farthest points; or zero.
double inner_radius(const PointViewN& view, const RoundFrame& frame, Buffer<Far> far) {
  const std::size_t d = view.width();
  if (far.size() <= d || !std::ranges::all_of(far, [](const Far& f) { return f.square < 0x1p40; }))
    return 0;
  const std::size_t count = std::min(
      far.size(), std::clamp<std::size_t>(view.size() / 4096, 8 * d, 4096) + far.size() / 64);
  std::ranges::nth_element(far, far.begin() + static_cast<std::ptrdiff_t>(count - 1),
                           std::greater(), &Far::square);
  std::vector<double> guide;
  Buffer<double> staging;
  double reach = 0;
  for (const Far& f : std::span(far).first(count)) {
    const Row point = read_block(view, f.position, 1, staging)[0];
    guide.insert(guide.end(), point.begin(), point.end());
    reach = std::max(reach, std::sqrt(f.square));
  }
  const double unit = power_of_two(exponent_of(1.01 * reach) + 1);
  guide = in_frame(frame, {guide, d}).entries();
  for (double& value : guide) value /= unit;
  const Cloud cloud = Cloud::as_given({guide, d});
  const Flat flat = flat_of(cloud);
  if (!flat.planes.empty()) return 0;
  Mesh mesh(cloud, flat.corners, FacetLimit(SIZE_MAX, d), {});
  grow_by_quickhull(mesh, [&] { return mesh.size() >= view.size() / 8; });
  double least = 1;
  for (std::uint32_t facet = 0; facet < mesh.slots(); ++facet) {
    if (!mesh.is_used(facet)) continue;
    const double* const plane = mesh.plane(facet);
    const double length = std::sqrt(std::inner_product(plane, plane + d, plane, 0.0));
    least = std::min(least, (-plane[d] - error_of(plane, d)) / (length + error_of(plane, d)));
  }
  return std::max(least - margin, 0.0) * unit;
}

}  // namespace

std::optional<Positions> outside_ellipsoid(const PointViewN& view, Points sample,
                                           const Workers& workers) {
  const std::optional<RoundFrame> frame = frame_of(sample);
  if (!frame) return std::nullopt;
  std::vector<double> squares(sample.size());
  squared_radii(*frame, sample, squares.data());
  const auto is_worth = [&](double radius) {
    return 5 * std::ranges::count_if(squares, [&](double s) { return s > radius * radius; }) <
           3 * std::ssize(squares);
  };
  if (!is_worth(least_reach(*frame, sample))) return std::nullopt;

  // The fewer the points and the more the dimensions, the deeper the hull's sides cut in.
  const double expected =
      200 * std::pow(2.0, static_cast<double>(view.width())) / static_cast<double>(view.size());
  const auto rank = static_cast<std::ptrdiff_t>(std::clamp(expected, 1.0 / 200, 1.0 / 4) *
                                                static_cast<double>(squares.size()));
  std::ranges::nth_element(squares, squares.begin() + rank, std::greater());
  const double first_square = squares[rank];
  Buffer<Far> far = beyond(view, *frame, first_square, workers);
  const double radius = inner_radius(view, *frame, far);
  if (radius == 0 || !is_worth(radius)) return std::nullopt;
  if (radius * radius < first_square) far = beyond(view, *frame, radius * radius, workers);
  Positions positions;
  for (const auto& [position, square] : far) {
    if (square > radius * radius) positions.push_back(position);
  }
  return positions;
}

}  // namespace taut::detail::general
