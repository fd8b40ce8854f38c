// The target is in the hull if a positive combination of the offsets from it is zero.
#include "general/inclusion/holds_exactly.hpp"

#include <algorithm>
#include <climits>

#include "exact/numbers/real.hpp"
#include "general/inclusion/simplex_method.hpp"

namespace taut::detail::general {
namespace {

/// A linear function of the columns, in the points' own units and scaled to fit.
class RoughPrices {
 public:
  RoughPrices(const Integers& prices, std::vector<int> units) {
    units.push_back(0);
    int top = INT_MIN;
    for (std::size_t k = 0; k < prices.size(); ++k) {
      if (!prices[k].is_zero())
        top = std::max(top, prices[k].rounded().normalised().exponent - units[k]);
    }
    for (std::size_t k = 0; k < prices.size(); ++k) {
      const Wide price = prices[k].rounded().normalised();
      factors_.push_back(
          to_real({price.fraction, std::max(price.exponent - units[k] - top, -12000)}));
    }
  }

  struct Gain {
    Real value, error;
  };

  Gain operator()(Row point, Row target) const {
    Real sum = factors_.back();
    Real size = abs(sum);
    for (std::size_t k = 0; k < point.size(); ++k) {
      const Real term = factors_[k] * (Real{point[k]} - target[k]);
      sum += term;
      size += abs(term);
    }
    return {sum, size * 0x1p-50 + least_error_};
  }

 private:
  std::vector<Real> factors_;
  /// For the factors that were too small to scale.
  Real least_error_ = ldexp(Real{1}, -10900);
};

/// (p - target, 1) for each point p.
class Offsets : public Columns {
 public:
  Offsets(Points points, std::vector<int> units, std::uint32_t left_out, Row target)
      : points_(points), units_(std::move(units)), left_out_(left_out), target_(target) {
    for (std::size_t k = 0; k < target.size(); ++k)
      units_[k] = std::min(units_[k], lowest_bit(target[k]));
  }

  [[nodiscard]] std::size_t height() const override { return target_.size() + 1; }

  [[nodiscard]] Integers column(std::uint32_t id) const override {
    Integers entries(height(), Integer(1));
    for (std::size_t k = 0; k < target_.size(); ++k)
      entries[k] = difference(points_[id][k], target_[k], units_[k]);
    return entries;
  }

  [[nodiscard]] Ids helpful(const Integers& prices, IdSpan ids, std::size_t most,
                            bool /*all*/) const override {
    const RoughPrices rough(prices, units_);
    Helpers<Real> helpers(most);
    for (std::size_t i = 0; i < ids.size(); ++i) {
      checkpoint(i);
      if (ids[i] == left_out_) continue;
      const auto [gain, error] = rough(points_[ids[i]], target_);
      helpers.offer(ids[i], gain, error,
                    [&] { return dot(prices, column(ids[i])).sign() == Sign::positive; });
    }
    return std::move(helpers).best();
  }

 private:
  Points points_;
  std::vector<int> units_;
  std::uint32_t left_out_;
  Row target_;
};

}  // namespace

bool holds_exactly(Points points, std::vector<int> units, IdSpan ids, std::uint32_t left_out,
                   Row target, IdSpan start) {
  if (std::ranges::any_of(start,
                          [&](std::uint32_t id) { return std::ranges::equal(points[id], target); }))
    return true;
  const Offsets offsets(points, std::move(units), left_out, target);
  return combine_to_zero(offsets, ids, start).prices.empty();
}

}  // namespace taut::detail::general
