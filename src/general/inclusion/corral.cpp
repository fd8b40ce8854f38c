#include "general/inclusion/corral.hpp"

#include <algorithm>
#include <cmath>
#include <tuple>
#include <utility>

namespace taut::detail::general {
namespace {

void add_times(std::span<double> sum, double factor, Row other) {
  for (std::size_t k = 0; k < sum.size(); ++k) sum[k] += factor * other[k];
}

void rotate(double& a, double& b, double cosine, double sine) {
  std::tie(a, b) = std::pair(cosine * a + sine * b, cosine * b - sine * a);
}

}  // namespace

Corral::Corral(std::size_t width)
    : rows_(width + 1), weights_(rows_), trial_(rows_), residual_(rows_) {}

void Corral::aim_at(const double* target) {
  target_ = target;
  ids_.clear();
  square_ = 1;
}

bool Corral::let_in(std::uint32_t id, const double* point) {
  const std::size_t count = ids_.size();
  if (count == rows_ || std::ranges::find(ids_, id) != ids_.end()) return false;
  for (std::vector<double>* matrix : {&members_, &q_, &r_})
    matrix->resize(std::max(matrix->size(), (count + 1) * rows_));
  const Column member = column(members_, count);
  const Column q = column(q_, count);
  const Column r = column(r_, count);
  for (std::size_t k = 0; k + 1 < rows_; ++k) member[k] = point[k] - target_[k];
  member.back() = 1;
  std::ranges::copy(member, q.begin());
  std::ranges::fill(r, 0);
  take_out_span(q, r.data());
  r[count] = std::sqrt(dot(q, q));
  if (!(r[count] > 0x1p-48)) return false;
  for (double& entry : q) entry /= r[count];
  ids_.push_back(id);
  weights_[count] = 0;
  settle();

  std::ranges::fill(residual_, 0);
  residual_.back() = 1;
  if (ids_.size() < rows_) take_out_span(residual_, trial_.data());
  const double before = std::exchange(square_, ids_.size() < rows_ ? dot(residual_, residual_) : 0);
  return square_ < before;
}

// Twice, so that what is left is at right angles to the span however little it is.
void Corral::take_out_span(Column vector, double* shares) const {
  std::fill_n(shares, ids_.size(), 0);
  for (int pass = 0; pass < 2; ++pass) {
    for (std::size_t j = 0; j < ids_.size(); ++j) {
      const double share = dot(column(q_, j), vector);
      add_times(vector, -share, column(q_, j));
      shares[j] += share;
    }
  }
}

/// The weights that come nearest to making the unit vector of `row`.
void Corral::solve(std::size_t row, Column solution) const {
  for (std::size_t j = 0; j < ids_.size(); ++j) solution[j] = column(q_, j)[row];
  for (std::size_t j = ids_.size(); j-- > 0;) {
    solution[j] /= column(r_, j)[j];
    add_times(solution.first(j), -solution[j], column(r_, j));
  }
}

/// Moves the weights towards the best of any sign, pushing out each member that falls to zero.
void Corral::settle() {
  while (true) {
    solve(rows_ - 1, trial_);
    std::size_t first = none;
    double step = 1;
    for (std::size_t j = 0; j < ids_.size(); ++j) {
      if (trial_[j] > 0) continue;
      const double own = weights_[j] > 0 ? weights_[j] / (weights_[j] - trial_[j]) : 0;
      if (first == none || own < step) std::tie(first, step) = std::pair(j, own);
    }
    if (first == none) return weights_.swap(trial_);
    for (std::size_t j = 0; j < ids_.size(); ++j) weights_[j] += step * (trial_[j] - weights_[j]);
    push_out(first);
  }
}

// The later columns move up, and rotations make R triangular again.
void Corral::push_out(std::size_t member) {
  ids_.erase(ids_.begin() + static_cast<std::ptrdiff_t>(member));
  for (std::size_t j = member; j < ids_.size(); ++j) {
    weights_[j] = weights_[j + 1];
    std::ranges::copy(column(members_, j + 1), column(members_, j).begin());
    std::ranges::copy(column(r_, j + 1), column(r_, j).begin());
  }
  for (std::size_t j = member; j < ids_.size(); ++j) {
    const Column own = column(r_, j);
    const double length = std::sqrt(own[j] * own[j] + own[j + 1] * own[j + 1]);
    const double cosine = own[j] / length;
    const double sine = own[j + 1] / length;
    for (std::size_t i = j; i < ids_.size(); ++i)
      rotate(column(r_, i)[j], column(r_, i)[j + 1], cosine, sine);
    for (std::size_t k = 0; k < rows_; ++k)
      rotate(column(q_, j)[k], column(q_, j + 1)[k], cosine, sine);
  }
}

// Let A hold the true members, and X be any matrix with |I - XA| <= a < 1 in the norm of row sums.
// Then A has an inverse, and the true weights differ from X's last column w by at most
// |w| a / (1 - a). The members' entries are at most 2.
bool Corral::surely_surrounds(double slack) const {
  if (ids_.size() < rows_) return false;
  std::vector<double> inverse(rows_ * rows_);
  for (std::size_t k = 0; k < rows_; ++k) solve(k, column(inverse, k));
  const auto size = static_cast<double>(rows_);
  const double per_entry = size * ((size + 2) * 0x1p-52 + 2 * slack);
  std::vector<double> sums(rows_, 0x1p-52);
  std::vector<double> product(rows_);
  for (std::size_t j = 0; j < rows_; ++j) {
    if (rows_ > 64) checkpoint();
    std::ranges::fill(product, 0);
    for (std::size_t k = 0; k < rows_; ++k)
      add_times(product, column(members_, j)[k], column(inverse, k));
    product[j] -= 1;
    for (std::size_t i = 0; i < rows_; ++i)
      sums[i] += std::abs(product[i]) + per_entry * std::abs(column(inverse, j)[i]);
  }
  if (!std::ranges::all_of(sums, [](double sum) { return sum < 0.25; })) return false;
  const auto [least, most] = std::ranges::minmax(column(inverse, rows_ - 1));
  return least > 0 && least > 2 * std::ranges::max(sums) * most;
}

}  // namespace taut::detail::general
