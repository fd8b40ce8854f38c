// The first phase of the revised simplex method, on sum w (p - target, 1) = (0, 1) with no w
// negative. The basis begins as unit vectors, whose weights must come to zero. Each step lessens
// the sum of the weights that are wrong. If no point can, the sum of their rows is a plane between
// the target and the points. When steps make no headway it follows Bland ("New finite pivoting
// rules for the simplex method"), so it cannot cycle.
#include "general/inclusion/simplex_method.hpp"

#include <algorithm>
#include <climits>
#include <optional>

#include "exact/numbers/real.hpp"
#include "general/exact/tableau.hpp"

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

class Program {
 public:
  Program(Points points, std::vector<int> units, Row target)
      : points_(points),
        units_(std::move(units)),
        target_(target),
        rows_(target.size() + 1),
        inverse_(rows_, rows_ + 1),
        basis_(rows_, none) {
    for (std::size_t k = 0; k < target.size(); ++k)
      units_[k] = std::min(units_[k], lowest_bit(target[k]));
    for (std::size_t i = 0; i < rows_; ++i) inverse_(i, i) = Integer(1);
  }

  /// Takes a point into the basis if it is independent, whatever that does to the weights.
  void force(std::uint32_t id) {
    load(id);
    for (std::size_t row = rows_; row-- > 0;) {
      if (basis_[row] == none && !entering(row).is_zero()) return exchange(row, id);
    }
  }

  /// The sum of the rows whose weights are wrong, each with its sign. Empty if none is.
  [[nodiscard]] Integers prices() const {
    Integers sum;
    for (std::size_t row = 0; row < rows_; ++row) {
      if (fault(row) == Sign::zero) continue;
      sum.resize(rows_);
      const bool is_added = fault(row) == inverse_.scale().sign();
      for (std::size_t k = 0; k < rows_; ++k)
        sum[k] = is_added ? sum[k] + inverse_(row, k) : sum[k] - inverse_(row, k);
    }
    return sum;
  }

  /// Of `ids`, up to `most` that would lessen the faults, the best first; none only if none would.
  [[nodiscard]] Ids helpful(const Integers& prices, IdSpan ids, std::uint32_t left_out,
                            std::size_t most) const {
    const RoughPrices rough(prices, units_);
    std::vector<std::pair<Real, std::uint32_t>> sure;
    Ids found;
    for (std::size_t i = 0; i < ids.size(); ++i) {
      checkpoint(i);
      if (ids[i] == left_out || std::ranges::find(basis_, ids[i]) != basis_.end()) continue;
      const auto [gain, error] = rough(points_[ids[i]], target_);
      if (gain > error) {
        sure.emplace_back(-gain, ids[i]);
      } else if (gain > -error && sure.empty() && found.size() < most &&
                 dot(prices, column(ids[i])).sign() == Sign::positive) {
        found.push_back(ids[i]);
      }
    }
    if (!sure.empty()) found.clear();
    std::sort(sure.begin(), sure.end());
    for (std::size_t i = 0; i < std::min(sure.size(), most); ++i) found.push_back(sure[i].second);
    return found;
  }

  /// Raises a helpful point's weight until another reaches zero. Returns whether that was any way.
  bool step(std::uint32_t id) {
    load(id);
    std::optional<std::size_t> first;
    for (std::size_t row = 0; row < rows_; ++row) {
      if (blocks(row) && (!first || is_sooner(row, *first))) first = row;
    }
    const bool moves = !weight(first.value()).is_zero();
    exchange(first.value(), id);
    return moves;
  }

 private:
  // Both are times the tableau's scale.
  [[nodiscard]] const Integer& weight(std::size_t row) const { return inverse_(row, rows_ - 1); }
  [[nodiscard]] const Integer& entering(std::size_t row) const { return inverse_(row, rows_); }

  [[nodiscard]] Sign true_sign(const Integer& entry) const {
    return inverse_.scale().sign() == Sign::positive ? entry.sign() : -entry.sign();
  }

  /// The sign of a weight that is wrong.
  [[nodiscard]] Sign fault(std::size_t row) const {
    const Sign sign = true_sign(weight(row));
    return basis_[row] != none && sign == Sign::positive ? Sign::zero : sign;
  }

  [[nodiscard]] bool blocks(std::size_t row) const {
    const Sign fall = true_sign(entering(row));
    if (fault(row) != Sign::zero) return fall == fault(row);
    return basis_[row] == none ? fall != Sign::zero : fall == Sign::positive;
  }

  /// Of rows that tie, the unit vectors leave first, and then the lowest point.
  [[nodiscard]] bool is_sooner(std::size_t a, std::size_t b) const {
    const auto size = [](Integer value) {
      return value.sign() == Sign::negative ? -std::move(value) : value;
    };
    const Sign order = (size(weight(a) * entering(b)) - size(weight(b) * entering(a))).sign();
    return order != Sign::zero ? order == Sign::negative : basis_[a] + 1 < basis_[b] + 1;
  }

  [[nodiscard]] Integers column(std::uint32_t id) const {
    Integers entries(rows_, Integer(1));
    for (std::size_t k = 0; k < target_.size(); ++k)
      entries[k] = difference(points_[id][k], target_[k], units_[k]);
    return entries;
  }

  void load(std::uint32_t id) {
    checkpoint();
    const Integers entries = column(id);
    for (std::size_t row = 0; row < rows_; ++row)
      inverse_(row, rows_) = dot(entries, inverse_.row(row));
  }

  void exchange(std::size_t row, std::uint32_t id) {
    inverse_.pivot(row, rows_);
    inverse_.release(row);
    basis_[row] = id;
  }

  Points points_;
  std::vector<int> units_;
  Row target_;
  std::size_t rows_;
  /// The inverse of the basis, and last the column that is to enter.
  Tableau inverse_;
  Ids basis_;
};

}  // namespace

bool holds_exactly(Points points, std::vector<int> units, IdSpan ids, std::uint32_t left_out,
                   Row target, IdSpan start) {
  if (std::ranges::any_of(start,
                          [&](std::uint32_t id) { return std::ranges::equal(points[id], target); }))
    return true;
  Program program(points, std::move(units), target);
  for (const std::uint32_t id : start) program.force(id);
  // All the points are priced only when none of these helps.
  Ids pool(start.begin(), start.end());
  std::ranges::sort(pool);
  for (std::size_t stalls = 0;;) {
    const Integers prices = program.prices();
    if (prices.empty()) return true;
    Ids next;
    if (stalls <= 2 * target.size()) next = program.helpful(prices, pool, none, 1);
    for (std::size_t i = 0; stalls > 2 * target.size() && i < pool.size() && next.empty(); ++i)
      next = program.helpful(prices, {&pool[i], 1}, none, 1);
    if (next.empty()) {
      next = program.helpful(prices, ids, left_out, 2 * target.size());
      if (next.empty()) return false;
      pool.insert(pool.end(), next.begin(), next.end());
      std::ranges::sort(pool);
    }
    stalls = program.step(next[0]) ? 0 : stalls + 1;
  }
}

}  // namespace taut::detail::general
