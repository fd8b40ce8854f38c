// The axis along which the points spread most is chosen, and the others are regressed on it, until
// what is left of them is within the tolerance.
#include "shape/general/near_flat.hpp"

#include <algorithm>
#include <cmath>

namespace taut::detail::general {
namespace {

void add_times(Direction& sum, double factor, const Direction& other) {
  for (std::size_t k = 0; k < sum.size(); ++k) sum[k] += factor * other[k];
}

void take_out_span(std::span<const Direction> basis, Direction& vector) {
  for (const Direction& along : basis) add_times(vector, -dot(along, vector), along);
}

Direction unit(Direction vector) {
  const double length = std::max(std::sqrt(dot(vector, vector)), 0x1p-500);
  for (double& part : vector) part = part / length + 0.0;
  return vector;
}

/// The points' offsets from their mean, or what is left of those.
class Rests {
 public:
  explicit Rests(Points points) : width_(points.width()), entries_(points.size() * width_) {
    for (std::size_t k = 0; k < width_; ++k) {
      Real sum = 0;
      for (std::size_t i = 0; i < points.size(); ++i)
        sum += entries_[i * width_ + k] = points[i][k] - points[0][k];
      const auto mean = static_cast<double>(sum / static_cast<double>(points.size()));
      for (std::size_t i = k; i < entries_.size(); i += width_) entries_[i] -= mean;
    }
  }

  [[nodiscard]] Real product(std::size_t a, std::size_t b) const {
    Real sum = 0;
    for (std::size_t i = 0; i < entries_.size(); i += width_)
      sum += Real{entries_[i + a]} * entries_[i + b];
    return sum;
  }

  /// Takes away all that goes with `axis`, and returns how the others go with it.
  Direction regress_on(std::size_t axis) {
    const Real square = product(axis, axis);
    Direction slopes{};
    for (std::size_t k = 0; k < width_ && square > Real{0}; ++k)
      slopes[k] = static_cast<double>(product(k, axis) / square);
    slopes[axis] = 1;
    for (std::size_t i = 0; i < entries_.size(); i += width_) {
      const double along = entries_[i + axis];
      for (std::size_t k = 0; k < width_; ++k) entries_[i + k] -= along * slopes[k];
    }
    return slopes;
  }

  /// The longest at right angles to `basis`, or the first that is longer than `enough`.
  [[nodiscard]] Direction longest(std::span<const Direction> basis, double enough) const {
    Direction most{};
    for (std::size_t i = 0; i < entries_.size() && dot(most, most) <= enough * enough;
         i += width_) {
      checkpoint(i / width_);
      Direction rest{};
      std::copy_n(&entries_[i], width_, rest.begin());
      take_out_span(basis, rest);
      if (dot(rest, rest) > dot(most, most)) most = rest;
    }
    return most;
  }

 private:
  std::size_t width_;
  std::vector<double> entries_;
};

}  // namespace

NearFlat near_flat(Points points, double tolerance, std::size_t most) {
  Rests rests(points);
  NearFlat flat;
  Ids open = first_ids(points.width());
  do {
    const std::uint32_t axis =
        std::ranges::max(open, {}, [&](std::uint32_t k) { return rests.product(k, k); });
    std::erase(open, axis);
    flat.axes.push_back(axis);
    flat.basis.push_back(rests.regress_on(axis));
    make_orthonormal(flat.basis);
    flat.farthest = rests.longest(flat.basis, tolerance);
  } while (flat.axes.size() < most && dot(flat.farthest, flat.farthest) > tolerance * tolerance);
  std::ranges::sort(flat.axes);
  return flat;
}

void make_orthonormal(std::vector<Direction>& basis) {
  for (std::size_t j = 0; j < basis.size(); ++j) {
    for (int pass = 0; pass < 2; ++pass) {
      take_out_span(std::span(basis).first(j), basis[j]);
      basis[j] = unit(basis[j]);
    }
  }
}

Direction turned_into(const std::vector<Direction>& basis, const Direction& vector) {
  Direction sum{};
  for (const Direction& along : basis) add_times(sum, dot(along, vector), along);
  return dot(sum, sum) > 0x1p-80 ? unit(sum) : vector;
}

}  // namespace taut::detail::general
