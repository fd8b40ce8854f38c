// The revised simplex method. Three rows make the weights of each axis add up to 1, and three make
// the slopes add up to 0. The prices of the last three are the weakest step, negated.
#include "shape/measures/boxes/blend.hpp"

#include <algorithm>

namespace taut::detail::boxes {

Blend::Blend(const std::array<Term, 3>& first) {
  for (std::size_t i = 0; i < slacks; ++i) {
    Vector<3> slope{};
    slope[i / 2] = i % 2 == 0 ? 1 : -1;
    add({{}, no_axis, -1, slope});
  }
  for (std::size_t i = 0; i < 3; ++i) {
    basis_[i] = count_;
    add(first[i]);
    inverse_[i][i] = 1;
    const bool rises = first[0].slope[i] + first[1].slope[i] + first[2].slope[i] > 0;
    const double sign = rises ? -1 : 1;
    basis_[3 + i] = 2 * i + (rises ? 1 : 0);
    inverse_[3 + i][3 + i] = sign;
    for (std::size_t k = 0; k < 3; ++k) inverse_[3 + i][k] = -sign * first[k].slope[i];
  }
}

void Blend::add(const Term& term) {
  if (count_ < capacity) terms_[count_++] = term;
}

bool Blend::improve() {
  // The limit also ends any cycle.
  for (int pivots = 0; pivots < 16; ++pivots) {
    const Vector<rows> price = prices();
    std::size_t best = count_;
    double most = 1e-9;
    for (std::size_t i = 0; i < count_; ++i) {
      const Term& term = terms_[i];
      const double gain = term.value - (term.axis == no_axis ? 0 : price[term.axis]) -
                          dot(term.slope, {price[3], price[4], price[5]});
      best = gain > most ? i : best;
      most = std::max(most, gain);
    }
    if (best == count_ || !bring_in(best)) return pivots > 0;
  }
  return true;
}

Vector<3> Blend::weakest_step() const {
  const Vector<rows> price = prices();
  Vector<3> step;
  for (std::size_t i = 0; i < 3; ++i) step[i] = std::min(1.0, std::max(-1.0, -price[3 + i]));
  return step;
}

Vector<Blend::rows> Blend::prices() const {
  Vector<rows> price{};
  for (std::size_t row = 0; row < rows; ++row)
    price = detail::add(price, terms_[basis_[row]].value, inverse_[row]);
  return price;
}

bool Blend::bring_in(std::size_t position) {
  const Term& term = terms_[position];
  Vector<rows> column;
  std::size_t leaving = rows;
  for (std::size_t row = 0; row < rows; ++row) {
    const Vector<rows>& r = inverse_[row];
    column[row] = (term.axis == no_axis ? 0 : r[term.axis]) + dot(term.slope, {r[3], r[4], r[5]});
    if (column[row] > 1e-9 &&
        (leaving == rows || weight(row) * column[leaving] < weight(leaving) * column[row]))
      leaving = row;
  }
  if (leaving == rows) return false;
  const Vector<rows> pivot = scaled(inverse_[leaving], 1 / column[leaving]);
  for (std::size_t row = 0; row < rows; ++row)
    inverse_[row] = detail::add(inverse_[row], -column[row], pivot);
  inverse_[leaving] = pivot;
  basis_[leaving] = position;
  return true;
}

}  // namespace taut::detail::boxes
