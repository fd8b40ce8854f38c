#include "cull/frame.hpp"

#include <algorithm>
#include <cmath>

#include "base/threads/checkpoint.hpp"

namespace taut::detail {
namespace {

/// Centred on the mean vertex, with each axis scaled to the hull's extent.
template <std::size_t D>
Frame<D> bounding_frame(const Outline<D>& outline) {
  Frame<D> frame{};
  const double share = 1 / static_cast<double>(outline.sites.size());
  for (const Site<D>& site : outline.sites) {
    frame.centre = add(frame.centre, share, coordinates(site.point));
  }
  for (std::size_t i = 0; i < D; ++i) {
    double extent = 0;
    for (const Site<D>& site : outline.sites) {
      extent = std::max(extent, std::abs(coordinates(site.point)[i] - frame.centre[i]));
    }
    frame.axes[i][i] = 1 / extent;
  }
  return frame;
}

/// The inverse of the Cholesky factor of `covariance`, which maps it to the identity.
template <std::size_t D>
Matrix<D> whitening(const Matrix<D>& covariance) {
  // Gram-Schmidt under the inner product `covariance`. The floor stands in for a variance that
  // rounding has wiped out; the next fit then sees it.
  Matrix<D> rows{};
  for (std::size_t i = 0; i < D; ++i) {
    rows[i][i] = 1;
    for (std::size_t k = 0; k < i; ++k) {
      rows[i] = add(rows[i], -dot(rows[i], multiply(covariance, rows[k])), rows[k]);
    }
    const double variance = dot(rows[i], multiply(covariance, rows[i]));
    rows[i] = scaled(rows[i], 1 / std::sqrt(std::max(variance, 1e-13 * covariance[i][i])));
  }
  return rows;
}

/// Improves `frame` from the moments of the solid, summed over the cones from the centre to each
/// facet. Returns how much it had to stretch.
template <std::size_t D>
double refit(const Outline<D>& outline, Frame<D>& frame) {
  const std::vector<Vector<D>> image = frame.image(outline);
  double mass = 0;
  Vector<D> mean{};
  Vector<D> shift{};
  Matrix<D> covariance{};
  for (const auto& facet : outline.facets) {
    checkpoint(&facet - outline.facets.data());
    const Matrix<D> rows = facet.rows(image);
    const double weight = determinant(rows);
    Vector<D> sum{};
    for (std::size_t k = 0; k < D; ++k) {
      sum = add(sum, 1, rows[k]);
      const Vector<D> corner = coordinates(outline.sites[facet.corners[k]].point);
      shift = add(shift, weight, add(corner, -1, frame.centre));
    }
    for (std::size_t i = 0; i < D; ++i) {
      Vector<D> moment = scaled(sum, sum[i]);
      for (const Vector<D>& row : rows) moment = add(moment, row[i], row);
      covariance[i] = add(covariance[i], weight, moment);
    }
    mean = add(mean, weight, sum);
    mass += weight;
  }
  mean = scaled(mean, 1 / (mass * (D + 1)));
  for (std::size_t i = 0; i < D; ++i) {
    covariance[i] = add(scaled(covariance[i], 1 / (mass * (D + 1) * (D + 2))), -mean[i], mean);
  }
  const Matrix<D> stretch = whitening(covariance);
  frame = {add(frame.centre, 1 / (mass * (D + 1)), shift), multiply(stretch, frame.axes)};
  double size = 0;
  for (const Vector<D>& row : stretch) size += dot(row, row);
  return std::sqrt(size);
}

/// For each axis, the facet normal that adds most to the volume spanned by the earlier ones.
template <std::size_t D>
Matrix<D> dominant_normals(std::vector<Vector<D>> normals) {
  std::vector<Vector<D>> residues = normals;
  Matrix<D> chosen;
  for (Vector<D>& axis : chosen) {
    checkpoint();
    const auto best = std::max_element(residues.begin(), residues.end(),
                                       [](auto& a, auto& b) { return dot(a, a) < dot(b, b); });
    axis = normals[best - residues.begin()];
    const Vector<D> unit = scaled(*best, 1 / std::sqrt(dot(*best, *best)));
    for (Vector<D>& residue : residues) residue = add(residue, -dot(residue, unit), unit);
  }
  return chosen;
}

}  // namespace

template <std::size_t D>
std::optional<Frame<D>> fit_round_frame(const Outline<D>& outline) {
  Frame<D> frame = bounding_frame(outline);
  // The covariance squares the hull's thinness, so a very thin one takes several fits.
  for (int fit = 0; fit < 4; ++fit) {
    if (!(refit(outline, frame) < 1e3)) continue;
    // Off every axis of symmetry, so that rays from the centre do not run along edges.
    const Vector<D> centroid = frame.centre;
    for (std::size_t k = 0; k < D; ++k) {
      const Vector<D> corner = coordinates(outline.sites[outline.facets[0].corners[k]].point);
      const double share = 1e-5 * std::sqrt(static_cast<double>(k + 1));
      frame.centre = add(frame.centre, share, add(corner, -1, centroid));
    }
    const Vector<D> probe = frame(outline.sites[0].point);
    if (is_finite(dot(probe, probe))) return frame;
  }
  return std::nullopt;
}

template <std::size_t D>
std::optional<Frame<D>> fit_box_frame(const Outline<D>& outline, const Frame<D>& round) {
  const std::vector<Vector<D>> image = round.image(outline);
  // With unit variance a ball's squared radius is D + 2, and a box's corners reach 3 D.
  const auto is_corner = [](const Vector<D>& point) { return dot(point, point) > 1.03 * (D + 2); };
  if (std::none_of(image.begin(), image.end(), is_corner)) return std::nullopt;
  std::vector<Vector<D>> normals;
  normals.reserve(outline.facets.size());
  double volume = 0;
  for (const auto& facet : outline.facets) {
    checkpoint(&facet - outline.facets.data());
    const Matrix<D> rows = facet.rows(image);
    Vector<D> normal{};
    for (const Vector<D>& part : cofactors(rows)) normal = add(normal, 1, part);
    normals.push_back(normal);
    volume += determinant(rows) / (D == 2 ? 2 : 6);
  }
  Matrix<D> sides = dominant_normals(std::move(normals));
  for (Vector<D>& normal : sides) {
    double extent = 0;
    for (const Vector<D>& point : image) extent = std::max(extent, std::abs(dot(normal, point)));
    normal = scaled(normal, 1 / extent);
  }
  if (determinant(sides) < 0) sides[0] = scaled(sides[0], -1);
  // A disk fills 79% of its square; a ball 52% of its cube, and a cylinder 79%.
  const double filled = volume * determinant(sides) / (1 << D);
  if (!(filled > 0.82)) return std::nullopt;
  return Frame<D>{round.centre, multiply(sides, round.axes)};
}

template std::optional<Frame<2>> fit_round_frame(const Outline<2>&);
template std::optional<Frame<3>> fit_round_frame(const Outline<3>&);
template std::optional<Frame<2>> fit_box_frame(const Outline<2>&, const Frame<2>&);
template std::optional<Frame<3>> fit_box_frame(const Outline<3>&, const Frame<3>&);

}  // namespace taut::detail
