// The first phase of the revised simplex method, on sum w column = (0, 1) with no w negative. The
// basis begins as unit vectors, whose weights must come to zero. Each step lessens the sum of the
// weights that are wrong. If no column can, the sum of their rows shows that there is no solution.
// When steps make no headway it follows Bland ("New finite pivoting rules for the simplex method"),
// so it cannot cycle.
#include "general/inclusion/simplex_method.hpp"

#include <algorithm>
#include <optional>

namespace taut::detail::general {
namespace {

class Program {
 public:
  explicit Program(const Columns& columns)
      : columns_(columns),
        rows_(columns.height()),
        inverse_(rows_, rows_ + 1),
        basis_(rows_, none) {
    for (std::size_t i = 0; i < rows_; ++i) inverse_(i, i) = Integer(1);
  }

  /// Takes a column into the basis if it is independent, whatever that does to the weights.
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

  /// Those of `ids` that are not in the basis.
  [[nodiscard]] Ids outside(Ids ids) const {
    std::erase_if(ids, [&](auto id) { return std::ranges::find(basis_, id) != basis_.end(); });
    return ids;
  }

  /// The columns that have any weight.
  [[nodiscard]] Ids combined() const {
    Ids ids;
    for (std::size_t row = 0; row < rows_; ++row) {
      if (!weight(row).is_zero()) ids.push_back(basis_[row]);
    }
    return ids;
  }

  /// Raises a helpful column's weight until another reaches zero. Returns whether that was any way.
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

  /// Of rows that tie, the unit vectors leave first, and then the lowest column.
  [[nodiscard]] bool is_sooner(std::size_t a, std::size_t b) const {
    const Sign order = (abs(weight(a) * entering(b)) - abs(weight(b) * entering(a))).sign();
    return order != Sign::zero ? order == Sign::negative : basis_[a] + 1 < basis_[b] + 1;
  }

  void load(std::uint32_t id) {
    checkpoint();
    const Integers entries = columns_.column(id);
    for (std::size_t row = 0; row < rows_; ++row)
      inverse_(row, rows_) = dot(entries, inverse_.row(row));
  }

  void exchange(std::size_t row, std::uint32_t id) {
    inverse_.pivot(row, rows_);
    inverse_.release(row);
    basis_[row] = id;
  }

  const Columns& columns_;
  std::size_t rows_;
  /// The inverse of the basis, and last the column that is to enter.
  Tableau inverse_;
  Ids basis_;
};

}  // namespace

Verdict combine_to_zero(const Columns& columns, IdSpan ids, IdSpan start) {
  Program program(columns);
  for (const std::uint32_t id : start) program.force(id);
  const std::size_t patience = 2 * (columns.height() - 1);
  // All the columns are priced only when none of these helps.
  Ids pool(start.begin(), start.end());
  std::ranges::sort(pool);
  for (std::size_t stalls = 0;;) {
    Integers prices = program.prices();
    if (prices.empty()) return {program.combined(), {}};
    const Ids open = program.outside(pool);
    Ids next;
    if (stalls <= patience) next = columns.helpful(prices, open, 1, false);
    for (std::size_t i = 0; stalls > patience && i < open.size() && next.empty(); ++i)
      next = columns.helpful(prices, {&open[i], 1}, 1, false);
    if (next.empty()) {
      next = columns.helpful(prices, ids, patience, true);
      if (next.empty()) return {{}, std::move(prices)};
      pool.insert(pool.end(), next.begin(), next.end());
      std::ranges::sort(pool);
    }
    stalls = program.step(next[0]) ? 0 : stalls + 1;
  }
}

}  // namespace taut::detail::general
