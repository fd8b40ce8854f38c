#pragma once

#include "general/exact/tableau.hpp"
#include "general/points/points.hpp"

namespace taut::detail::general {

/// Vectors of integers, whose last entries are positive.
class Columns {
 public:
  virtual ~Columns() = default;

  [[nodiscard]] virtual std::size_t height() const = 0;
  [[nodiscard]] virtual Integers column(std::uint32_t id) const = 0;

  /// Of `ids`, up to `most` whose product with `prices` is positive, the best first. If they are
  /// `all` there are, it may pass over any whose product is negative without the last entry; else
  /// none only if there is none.
  [[nodiscard]] virtual Ids helpful(const Integers& prices, IdSpan ids, std::size_t most,
                                    bool all) const = 0;
};

/// Whether a positive combination of some columns is zero in all but the last entry.
struct Verdict {
  /// If so, those columns, which are independent.
  Ids combined;
  /// If not, a vector that shows it: without the last entry, its product with each is negative.
  Integers prices;
};

/// In exact arithmetic. It is quick if some of `start`, which are among `ids`, combine so.
Verdict combine_to_zero(const Columns& columns, IdSpan ids, IdSpan start = {});

/// Collects what `Columns::helpful` returns, from rounded products and bounds on their error.
template <class Number>
class Helpers {
 public:
  explicit Helpers(std::size_t most) : most_(most) {}

  /// `is_positive` is asked for the exact answer only if the rounded one does not do.
  template <class IsPositive>
  void offer(std::uint32_t id, Number gain, Number error, const IsPositive& is_positive) {
    if (gain > error) {
      sure_.emplace_back(-gain, id);
    } else if (!(gain < -error) && sure_.empty() && found_.size() < most_ && is_positive()) {
      found_.push_back(id);
    }
  }

  Ids best() && {
    if (!sure_.empty()) found_.clear();
    const auto end = sure_.begin() + static_cast<std::ptrdiff_t>(std::min(sure_.size(), most_));
    std::partial_sort(sure_.begin(), end, sure_.end());
    for (auto next = sure_.begin(); next != end; ++next) found_.push_back(next->second);
    return std::move(found_);
  }

 private:
  std::size_t most_;
  std::vector<std::pair<Number, std::uint32_t>> sure_;
  Ids found_;
};

}  // namespace taut::detail::general
