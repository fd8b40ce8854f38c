// Affine coordinates in which a hull looks round, or like a cube. Real clouds are rotated, thin
// and far from the origin; in a fitted frame they are none of these. A fit is only a heuristic:
// nothing that uses one trusts it.
#pragma once

#include <optional>
#include <vector>

#include "cull/outline.hpp"

namespace taut::detail {

template <std::size_t D>
struct Frame {
  Vector<D> centre;
  Matrix<D> axes;

  Vector<D> operator()(const Point<D>& point) const {
    Vector<D> offset = coordinates(point);
    for (std::size_t i = 0; i < D; ++i) offset[i] -= centre[i];
    return multiply(axes, offset);
  }

  [[nodiscard]] std::vector<Vector<D>> image(const Outline<D>& outline) const {
    std::vector<Vector<D>> points(outline.sites.size());
    for (std::size_t i = 0; i < points.size(); ++i) points[i] = (*this)(outline.sites[i].point);
    return points;
  }
};

/// Centred near the solid's centroid, and giving it unit variance in every direction. There is
/// none if the hull is too thin, large or small for rounded arithmetic.
template <std::size_t D>
std::optional<Frame<D>> fit_round_frame(const Outline<D>& outline);

/// Along the normals of the largest facets, if the hull nearly fills a box with such sides.
template <std::size_t D>
std::optional<Frame<D>> fit_box_frame(const Outline<D>& outline, const Frame<D>& round);

}  // namespace taut::detail
