// A view in which a hull is roundish, of about unit size and centred, however thin or far off it
// is.
#pragma once

#include <vector>

#include "exact/numbers/real.hpp"
#include "shape/enclosing/search.hpp"

namespace taut::detail {

template <std::size_t D>
class RoundView {
 public:
  /// Of a hull that is not empty.
  explicit RoundView(const HullOf<D>& hull);

  /// The hull in the view. Where it is thin it is thickened, by more than `back` can round.
  [[nodiscard]] const HullOf<D>& body() const { return body_; }

  /// By what share of its size rounding can move the body, in the directions not thickened.
  [[nodiscard]] double rounding() const { return rounding_; }

  [[nodiscard]] Vector<D> into(const Point<D>& point) const;

  /// Rounded to the hull's precision. Throws if that cannot hold it.
  [[nodiscard]] Point<D> back(const Vector<D>& point) const;

 private:
  void find_axes(const std::vector<Point3>& vertices);

  Precision precision_;
  Real3 origin_;
  std::array<Real3, 3> axes_;
  std::array<Real, D> units_;
  double rounding_ = 0x1p-52;
  HullOf<D> body_;
};

}  // namespace taut::detail
