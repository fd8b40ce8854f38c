#include "general/filter/cloud.hpp"

#include <algorithm>
#include <cmath>

#include "exact/numbers/integer.hpp"
#include "exact/numbers/scaling.hpp"

namespace taut::detail::general {
namespace {

/// A first simplex with less volume than this, against the cube's corner, calls for a shear.
constexpr double least_bulk = 0x1p-12;

/// How far an axis must reach to keep the true points inside the cube too, and their error small.
double with_room(double reach, double error) { return std::max(1.01 * reach, 0x1p30 * error); }

}  // namespace

Cloud::Cloud(Points given) : Cloud(given, Buffer<double>(given.size() * given.width())) {
  fit({});
  find_quantum();
}

Cloud::Cloud(Points rounded, Row errors, ExactVectors truth)
    : Cloud(rounded, Buffer<double>(rounded.size() * rounded.width())) {
  truth_ = std::move(truth);
  fit(errors);
}

Cloud Cloud::as_given(Points given) {
  const double* const first = given[0].data();
  Cloud cloud(given, Buffer<double>(first, first + given.size() * given.width()));
  cloud.eliminate(nullptr);
  return cloud;
}

void Cloud::fit(Row errors) {
  fit_axes(errors);
  for (std::size_t i = 0; i < size(); ++i) rescale(given_[i], &working_[i * width()]);
  if (eliminate(nullptr) < least_bulk) straighten();
}

void Cloud::fit_axes(Row errors) {
  axes_.resize(width());
  for (std::size_t k = 0; k < width(); ++k) axes_[k].low = axes_[k].high = given_[0][k];
  for (std::size_t i = 1; i < size(); ++i) {
    for (std::size_t k = 0; k < width(); ++k) {
      axes_[k].low = std::min(axes_[k].low, given_[i][k]);
      axes_[k].high = std::max(axes_[k].high, given_[i][k]);
    }
  }
  for (std::size_t k = 0; k < width(); ++k) {
    Axis& axis = axes_[k];
    // Numbers within a factor of two subtract exactly. Others are near enough to zero as they are.
    const bool is_far = axis.high <= 2 * axis.low || axis.low >= 2 * axis.high;
    axis.origin = is_far ? axis.low + (axis.high - axis.low) / 2 : 0;
    double reach = std::max(axis.high - axis.origin, axis.origin - axis.low);
    if (!errors.empty()) reach = with_room(reach, errors[k]);
    axis.exponent = reach == 0 ? 0 : -std::ilogb(reach) - 1;
    axis.first_factor = power_of_two(axis.exponent / 2);
    axis.second_factor = power_of_two(axis.exponent - axis.exponent / 2);
    if (!errors.empty()) slack_ = std::max(slack_, std::ldexp(errors[k], axis.exponent));
  }
}

void Cloud::rescale(Row point, double* working) const {
  for (std::size_t k = 0; k < width(); ++k)
    working[k] = (point[k] - axes_[k].origin) * axes_[k].first_factor * axes_[k].second_factor;
}

// Gaussian elimination with complete pivoting, on the offsets from one point. Each pivot is extreme
// in some direction. Returns the product of the pivots, and does to `shear` what it does to the
// axes.
double Cloud::eliminate(std::vector<double>* shear) {
  const std::size_t d = width();
  std::uint32_t pivot = 0;
  for (std::uint32_t i = 1; i < size(); ++i) pivot = (*this)[i][0] < (*this)[pivot][0] ? i : pivot;
  spread_.assign(1, pivot);
  // By columns, so that each step is a few long loops.
  Buffer<double> rest(working_.size());
  const auto column = [&](std::size_t k) { return std::span(rest).subspan(k * size(), size()); };
  for (std::size_t i = 0; i < size(); ++i) {
    for (std::size_t k = 0; k < d; ++k) column(k)[i] = (*this)[i][k] - (*this)[pivot][k];
  }
  double bulk = 1;
  for (Ids open = first_ids(d); !open.empty();) {
    checkpoint();
    double most = 0;
    std::uint32_t axis = 0;
    for (const std::uint32_t k : open) {
      for (std::uint32_t i = 0; i < size(); ++i) {
        if (std::abs(column(k)[i]) <= most) [[likely]]
          continue;
        most = std::abs(column(k)[i]);
        pivot = i;
        axis = k;
      }
    }
    if (most == 0) return bulk;
    bulk *= std::min(most, 1.0);
    spread_.push_back(pivot);
    std::erase(open, axis);
    for (const std::uint32_t k : open) {
      const double factor = column(k)[pivot] / column(axis)[pivot];
      const std::span<double> own = column(k);
      const std::span<double> lead = column(axis);
      for (std::size_t i = 0; i < own.size(); ++i) own[i] -= factor * lead[i];
      own[pivot] = 0;
      for (std::size_t j = 0; shear != nullptr && j < d; ++j)
        (*shear)[k * d + j] -= factor * (*shear)[axis * d + j];
    }
  }
  return bulk;
}

// However it was rounded, the shear is triangular in some order of the axes, with ones on the
// diagonal. Applied in twice the precision, it opens out even points that are flat but for
// rounding.
void Cloud::straighten() {
  const std::size_t d = width();
  std::vector<double> shear(d * d);
  for (std::size_t k = 0; k < d; ++k) shear[k * d + k] = 1;
  eliminate(&shear);
  shear_.assign(shear.begin(), shear.end());
  for (std::size_t k = 0; k < d; ++k)
    axes_[k].offset =
        -accurate_dot(std::span(shear_).subspan(k * d, d), (*this)[spread_[0]], Twofold(0));
  const double given_slack = slack_;
  std::vector<double> reach(d);
  for (std::size_t i = 0; i < size(); ++i) {
    if (d > 32 || i % 1024 == 1023) checkpoint();
    apply_shear(&working_[i * d]);
    for (std::size_t k = 0; k < d; ++k) reach[k] = std::max(reach[k], std::abs((*this)[i][k]));
  }
  for (std::size_t k = 0; k < d; ++k) {
    double terms = 0;
    for (std::size_t j = 0; j < d; ++j) terms += 2 * std::abs(shear[k * d + j]);
    const double lost = (static_cast<double>((d + 2) * (d + 2)) * 0x1p-106 + given_slack) * terms;
    axes_[k].stretch = power_of_two(-exponent_of(with_room(reach[k], lost)) - 1);
    slack_ = std::max(slack_, 0x1p-52 + lost * axes_[k].stretch);
    for (std::size_t i = 0; i < size(); ++i) working_[i * d + k] *= axes_[k].stretch;
  }
  eliminate(nullptr);
}

void Cloud::apply_shear(double* working) const {
  const std::vector<double> before(working, working + width());
  for (std::size_t k = 0; k < width(); ++k)
    working[k] = accurate_dot(std::span(shear_).subspan(k * width(), width()), before.data(),
                              Twofold(axes_[k].offset)) *
                 axes_[k].stretch;
}

void Cloud::find_quantum() {
  int exponent = 0;
  for (std::size_t k = 0; k < width(); ++k) {
    // Once the quantum is far below any filter's error, there is no need to know it.
    const int least = -160 - exponent - axes_[k].exponent;
    int unit = lowest_bit(given_[0][k]);
    for (std::size_t i = 1; i < size() && unit >= least; ++i)
      unit = std::min(unit, lowest_bit(given_[i][k]));
    if (unit < least) return;
    exponent += unit + axes_[k].exponent + exponent_of(axes_[k].stretch);
  }
  quantum_ = std::ldexp(1, std::min(exponent, 0));
}

bool Cloud::place(Row point, double* working) const {
  for (std::size_t k = 0; k < width(); ++k) {
    if (point[k] < axes_[k].low || point[k] > axes_[k].high) return false;
  }
  rescale(point, working);
  if (!shear_.empty()) apply_shear(working);
  return std::all_of(working, working + width(), [](double value) { return std::abs(value) <= 1; });
}

}  // namespace taut::detail::general
