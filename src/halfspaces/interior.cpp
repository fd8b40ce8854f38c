// By Gordan's theorem, either some point is strictly inside every row, or a positive combination of
// rows is zero. Each of those rows is then an equality, and the search goes on in the flat where
// they hold. The intersection is empty if the equalities come to force t = 0.
#include "halfspaces/interior.hpp"

#include <algorithm>
#include <cmath>

#include "exact/numbers/scaling.hpp"
#include "general/inclusion/simplex_method.hpp"

namespace taut::detail::halfspaces {
namespace {

using namespace general;

/// Each row, with about the length of its normal as a last entry. Prices that no column improves on
/// are then the centre of a ball inside the intersection, and its radius.
class RowsWithLengths : public Columns {
 public:
  explicit RowsWithLengths(const System& system) : system_(system), lengths_(system.horizon() + 1) {
    for (const std::uint32_t id : system.ids()) {
      const Row normal = system.rough(id).first(system.width() - 1);
      lengths_[id] = std::max(4, static_cast<int>(4 * std::sqrt(dot(normal, normal))));
    }
  }

  [[nodiscard]] std::size_t height() const override { return system_.width() + 1; }

  [[nodiscard]] Integers column(std::uint32_t id) const override {
    Integers entries = system_.exact(id);
    entries.emplace_back(lengths_[id], -system_.shift(id));
    return entries;
  }

  [[nodiscard]] Ids helpful(const Integers& prices, IdSpan ids, std::size_t most,
                            bool all) const override {
    if (std::all_of(prices.begin(), prices.end() - 1, std::mem_fn(&Integer::is_zero)))
      return {ids.begin(), ids.begin() + static_cast<std::ptrdiff_t>(std::min(most, ids.size()))};
    const System::RoughVector centre = system_.rough_vector(prices);
    // In the end half the radius will do, which spares exact tests of all that touch the ball.
    const double radius = over_power(prices.back().rounded(), centre.exponent + (all ? 1 : 0));
    Helpers<double> helpers(most);
    for (std::size_t i = 0; i < ids.size(); ++i) {
      checkpoint(i);
      const auto [value, error] = system_.product(ids[i], centre);
      const double margin = radius * lengths_[ids[i]];
      helpers.offer(ids[i], value + margin, error + 0x1p-50 * margin,
                    [&] { return dot(prices, column(ids[i])).sign() == Sign::positive; });
    }
    return std::move(helpers).best();
  }

 private:
  const System& system_;
  std::vector<int> lengths_;
};

}  // namespace

Interior::Interior(const System& given) : given_(given), equalities_(given.width()) { search(); }

void Interior::search() {
  point_.clear();
  do {
    Verdict verdict = combine_to_zero(RowsWithLengths(system()), system().ids());
    if (!verdict.prices.empty()) {
      point_ = std::move(verdict.prices);
      point_.pop_back();
      return;
    }
    for (const std::uint32_t id : verdict.combined) {
      equalities_.add(given_.exact(id));
      if (id != given_.horizon()) witnesses_.push_back(id);
    }
  } while (narrow());
}

bool Interior::narrow() {
  basis_ = equalities_.normals();
  if (basis_.empty() || basis_.back().back().is_zero()) return false;
  if (basis_.back().back().sign() == Sign::negative) basis_.back() = negated(basis_.back());
  restricted_ = given_.within(basis_);
  return true;
}

int Interior::dimension() const { return static_cast<int>(point_.size()) - 1; }

Integers Interior::restored(Integers vector) const {
  if (!restricted_) return vector;
  Integers sum(given_.width());
  for (std::size_t i = 0; i < basis_.size(); ++i) {
    for (std::size_t k = 0; k < sum.size(); ++k) sum[k] = sum[k] + vector[i] * basis_[i][k];
  }
  return sum;
}

void Interior::cut_across(const std::vector<Integers>& lines) {
  for (const Integers& line : lines) equalities_.add(line);
  narrow();
  search();
}

Ids fewest_witnesses(const System& given, const Interior& interior) {
  const auto dimension_of = [&](const Ids& ids) {
    std::vector<Integers> rows;
    rows.reserve(ids.size());
    for (const std::uint32_t id : ids) rows.push_back(given.exact(id));
    return Interior(System(std::move(rows), given.width())).dimension();
  };
  Ids kept = interior.witnesses();
  std::ranges::sort(kept);
  for (std::size_t i = kept.size(); i-- > 0;) {
    Ids others = kept;
    std::erase(others, kept[i]);
    if (dimension_of(others) == interior.dimension()) kept = std::move(others);
  }
  return kept;
}

}  // namespace taut::detail::halfspaces
