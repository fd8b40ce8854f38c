// The last exact stage, which has no limits.
#include "exact/numbers/dyadic.hpp"
#include "exact/stages/determinants.hpp"

namespace taut::detail {

Wide big_integer_value(const CrossInput& points) {
  return determinant(points, difference).rounded();
}

Wide big_integer_value(const HeightInput& points) {
  return determinant(points, difference).rounded();
}

}  // namespace taut::detail
