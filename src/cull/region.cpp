#include "cull/region.hpp"

#include <algorithm>
#include <cmath>
#include <limits>
#include <vector>

#include "base/bits.hpp"

namespace taut::detail {
namespace {

constexpr double infinity = std::numeric_limits<double>::infinity();

/// Finds where rays from the origin leave a hull. The search is rounded and may go wrong, so each
/// answer is checked against a convex combination of vertices, which is in the hull for certain.
template <std::size_t D>
class RayCaster {
 public:
  RayCaster(const Outline<D>& outline, const std::vector<Vector<D>>& image, std::size_t most_steps)
      : outline_(outline), image_(image), steps_left_(most_steps) {}

  /// A t > 0 for which t * direction is within `deviation()` of the hull.
  double reach(const Vector<D>& direction) {
    // A walk of more steps than there are facets is going round in a circle.
    const std::size_t end = steps_left_ - std::min(steps_left_, outline_.facets.size() + 1);
    for (; steps_left_ > end && deviation_ < infinity; --steps_left_) {
      const auto& facet = outline_.facets[facet_];
      const Matrix<D> rows = facet.rows(image_);
      const Vector<D> weights = multiply(cofactors(rows), direction);
      const auto lowest = std::min_element(weights.begin(), weights.end());
      if (!(*lowest < -0x1p-46)) return certify(rows, weights, direction);
      facet_ = facet.neighbours[lowest - weights.begin()];
    }
    return give_up();
  }

  [[nodiscard]] double deviation() const { return deviation_; }

 private:
  double certify(const Matrix<D>& rows, const Vector<D>& weights, const Vector<D>& direction) {
    Vector<D> witness{};
    double total = 0;
    for (std::size_t k = 0; k < D; ++k) {
      witness = add(witness, std::max(weights[k], 0.0), rows[k]);
      total += std::max(weights[k], 0.0);
    }
    witness = scaled(witness, 1 / total);
    const double reach = dot(witness, direction) / dot(direction, direction);
    if (!(total > 0x1p-100 && reach > 0x1p-20 && reach < 0x1p20)) return give_up();
    double miss = 0;
    for (const double gap : add(witness, -reach, direction)) miss += std::abs(gap);
    deviation_ = std::max(deviation_, miss);
    return reach;
  }

  double give_up() {
    deviation_ = infinity;
    return 1;
  }

  const Outline<D>& outline_;
  const std::vector<Vector<D>>& image_;
  std::size_t steps_left_;
  std::size_t facet_ = 0;
  double deviation_ = 0;
};

/// How many cells the core's cube loses along each edge from a corner. What is left is the hull of
/// nodes of the grid.
template <std::size_t D>
std::size_t cells_cut(std::size_t cells) {
  return cells / (D == 2 ? 16 : 8);
}

/// The extremes of the rays through one face of the cube.
struct Survey {
  double nearest_squared = infinity, cube_radius = infinity, farthest = 0, deviation = 0;
};

/// Also fills in that face's `gauges`.
template <std::size_t D>
Survey survey_face(RayCaster<D>& caster, std::size_t face, std::size_t cells, float* gauges) {
  const double spacing = 2 / static_cast<double>(cells);
  const std::size_t axis = face / 2;
  Survey survey;
  for (std::size_t row = 0; row <= (D == 2 ? 0 : cells); ++row) {
    Vector<D> direction;
    direction[(axis + 2) % D] = static_cast<double>(row) * spacing - 1;
    direction[axis] = face % 2 == 0 ? 1 : -1;
    for (std::size_t step = 0; step <= cells; ++step) {
      // To and fro, so that each ray starts beside the last.
      const std::size_t column = row % 2 == 0 ? step : cells - step;
      direction[(axis + 1) % D] = static_cast<double>(column) * spacing - 1;
      const double reach = caster.reach(direction);
      gauges[row * (cells + 1) + column] = static_cast<float>(1 / reach);
      survey.nearest_squared =
          std::min(survey.nearest_squared, reach * reach * dot(direction, direction));
      if (std::min(column, cells - column) + std::min(row, cells - row) >= cells_cut<D>(cells))
        survey.cube_radius = std::min(survey.cube_radius, reach);
      survey.farthest = std::max(survey.farthest, reach);
    }
  }
  survey.deviation = caster.deviation();
  return survey;
}

/// K, the largest sum of absolute terms in mapping a point of the hull's bounding box to the
/// frame. Mapping a point s times as far out is off by at most 4uKs in each coordinate.
template <std::size_t D>
double conditioning(const Outline<D>& outline, const Frame<D>& frame) {
  double sum = 0;
  for (std::size_t j = 0; j < D; ++j) {
    double extent = 0;
    for (const Site<D>& site : outline.sites) {
      extent = std::max(extent, std::abs(coordinates(site.point)[j] - frame.centre[j]));
    }
    for (const Vector<D>& axis : frame.axes) sum += std::abs(axis[j]) * extent;
  }
  return sum;
}

/// Fine enough to follow the hull, yet cheap against the pass that uses it. Always even.
template <std::size_t D>
std::size_t cells_for(std::size_t vertices, std::size_t workload) {
  const auto affordable = static_cast<double>(workload) / (D == 2 ? 256 : 384);
  const auto detail = static_cast<double>(vertices);
  const double cells = D == 2 ? std::min({affordable, 8 * detail, 1024.0})
                              : std::min({std::sqrt(affordable), 2 * std::sqrt(detail), 96.0});
  return 2 * std::max<std::size_t>(static_cast<std::size_t>(cells / 2), 2);
}

}  // namespace

template <std::size_t D>
std::optional<Region<D>> Region<D>::inside(const Outline<D>& outline, std::size_t workload,
                                           const Workers& workers) {
  const std::optional<Frame<D>> round = fit_round_frame(outline);
  if (!round) return std::nullopt;
  const Frame<D> frame = fit_box_frame(outline, *round).value_or(*round);

  Region region;
  const std::size_t cells = region.table_.cells = cells_for<D>(outline.sites.size(), workload);
  const std::size_t nodes = cells + 1;
  const std::size_t rows = D == 2 ? 1 : nodes;
  const double spacing = 2 / static_cast<double>(cells);
  region.table_.gauges.resize(2 * D * rows * nodes);

  const std::vector<Vector<D>> image = frame.image(outline);
  std::array<Survey, 2 * D> surveys;
  workers.sized_for(8 * region.table_.gauges.size()).run(2 * D, [&](std::size_t face) {
    RayCaster<D> caster(outline, image, workload);
    surveys[face] = survey_face(caster, face, cells, &region.table_.gauges[face * rows * nodes]);
  });
  auto [nearest_squared, cube_radius, farthest, deviation] = surveys[0];
  for (const Survey& survey : surveys) {
    nearest_squared = std::min(nearest_squared, survey.nearest_squared);
    cube_radius = std::min(cube_radius, survey.cube_radius);
    farthest = std::max(farthest, survey.farthest);
    deviation = std::max(deviation, survey.deviation);
  }
  // Within a cell, the mean squared length of the corner directions exceeds that of the direction
  // they interpolate, itself at least 1, by at most (D - 1) (spacing / 2)^2.
  const double ball_radius = std::sqrt(nearest_squared / (1 + (D - 1) * spacing * spacing / 4));

  // The table's polytope holds that ball, and is within `error` of the true hull; a mapped point
  // is within `error` times its gauge of its true image. Each costs a factor 1 - error / radius.
  // A look-up is in floats. In units of 2^-24 of the point's largest coordinate, that moves each
  // by 5 (the rounding 1, the quotient 2, the position 2), and the interpolation costs as much
  // as 6. The constant covers the floats of the table and the last product.
  const double error = deviation + 0x1p-47 * conditioning(outline, frame) + 0x1p-20 * farthest;
  const double margin = 4 * error / ball_radius + 0x1p-21;
  if (!(margin < 1.0 / 16)) return std::nullopt;
  for (float& gauge : region.table_.gauges) gauge = static_cast<float>(gauge / (1 - margin));

  const double ball_to_cube = D == 2 ? 0.886 : 0.806;  // the radii at which they are equally large
  const double half_side = cube_radius * (1 - margin);
  const double corner_sum = half_side * (D - static_cast<double>(cells_cut<D>(cells)) * spacing);
  region.core_ = cube_radius > ball_to_cube * ball_radius
                     ? Core<D>{frame, CoreShape::cube, half_side, corner_sum}
                     : Core<D>{frame, CoreShape::ball, ball_radius * (1 - margin)};
  return region;
}

template <std::size_t D>
void Region<D>::keep_outside(const Source<D>& source, Range range, Sites<D>& kept) const {
  std::array<Point<D>, cull_block_size> staging;
  std::array<std::uint64_t, cull_block_size / 64> outside;
  std::array<std::uint16_t, cull_block_size> doubtful;
  std::array<Point<D>, cull_block_size + 8> rim;
  // While the core takes few, as of a hollow scan or under far outliers, it is seldom tried.
  std::size_t blocks_without_core = 0;
  for (std::size_t first = range.begin; first < range.end; first += cull_block_size) {
    const std::size_t size = std::min(cull_block_size, range.end - first);
    const std::span<const Point<D>> points = source.block(first, {staging.data(), size});
    if (blocks_without_core > 0 && size == cull_block_size) {
      --blocks_without_core;
      mark_outside(core_.frame, table_, points, outside.data());
      for_each_bit(outside.data(), size,
                   [&](std::size_t i) { kept.push_back(source.site(first + i)); });
      continue;
    }
    mark_outside(core_, points.data(), {outside.data(), size / 64});
    if (size % 64 != 0) outside[size / 64] = (std::uint64_t{1} << size % 64) - 1;
    std::size_t count = 0;
    for_each_bit(outside.data(), size, [&](std::size_t i) {
      doubtful[count] = static_cast<std::uint16_t>(i);
      rim[count++] = points[i];
    });
    if (count == 0) continue;
    if (3 * count > size) blocks_without_core = 7;
    std::fill_n(&rim[count], 8, Point<D>{});
    mark_outside(core_.frame, table_, {rim.data(), count}, outside.data());
    for_each_bit(outside.data(), count,
                 [&](std::size_t i) { kept.push_back(source.site(first + doubtful[i])); });
  }
}

template class Region<2>;
template class Region<3>;

}  // namespace taut::detail
