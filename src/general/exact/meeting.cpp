// Cramer's rule in twice the precision, with an error bound. It has no branches, so the compiler
// can solve a vector of systems at a time.
#include "general/exact/meeting.hpp"

#include <array>
#include <cmath>
#include <limits>

#include "exact/numbers/unrounded.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "general/exact/meeting.cpp"
#include <hwy/foreach_target.h>

#include "base/lanes.hpp"

HWY_BEFORE_NAMESPACE();
namespace taut::detail::HWY_NAMESPACE {
namespace {

using general::Points;

/// The value of a polynomial as a rounded part and what that lost, and the sum of its terms' sizes.
struct Tracked {
  double high, low, size;
};

/// After n roundings the lost part is within n 2^-53 of the size, and is itself off by under
/// 4 n^2 2^-106 of it. Here n stays under 16.
constexpr double error_per_size = 0x1p-96;

HWY_INLINE Tracked exactly(Unrounded value) {
  return {value.rounded, value.lost, std::abs(value.rounded)};
}
HWY_INLINE Tracked exactly(double value) { return exactly({value, 0}); }

HWY_INLINE Tracked operator+(const Tracked& a, const Tracked& b) {
  const auto [sum, lost] = two_sum(a.high, b.high);
  return {sum, lost + (a.low + b.low), a.size + b.size};
}

HWY_INLINE Tracked operator-(const Tracked& a, const Tracked& b) {
  return a + Tracked{-b.high, -b.low, b.size};
}

/// The floor covers underflow.
HWY_INLINE Tracked operator*(const Tracked& a, const Tracked& b) {
  const double product = a.high * b.high;
  const double lost =
      HWY_NATIVE_FMA != 0 ? std::fma(a.high, b.high, -product) : two_product(a.high, b.high).lost;
  return {product, lost + (a.high * b.low + a.low * b.high), a.size * b.size + 0x1p-800};
}

/// A row (a, b), or a solution (x, 1) times some factor.
template <std::size_t D>
using Vector = std::array<Tracked, D + 1>;

HWY_INLINE Vector<2> solution_of(const Vector<2>& r, const Vector<2>& s) {
  return {r[1] * s[2] - r[2] * s[1], r[2] * s[0] - r[0] * s[2], r[0] * s[1] - r[1] * s[0]};
}

HWY_INLINE Vector<3> solution_of(const Vector<3>& r, const Vector<3>& s, const Vector<3>& t) {
  const Tracked xy = r[0] * s[1] - r[1] * s[0];
  const Tracked xz = r[0] * s[2] - r[2] * s[0];
  const Tracked xb = r[0] * s[3] - r[3] * s[0];
  const Tracked yz = r[1] * s[2] - r[2] * s[1];
  const Tracked yb = r[1] * s[3] - r[3] * s[1];
  const Tracked zb = r[2] * s[3] - r[3] * s[2];
  return {t[2] * yb - t[1] * zb - t[3] * yz, t[0] * zb - t[2] * xb + t[3] * xz,
          t[1] * xb - t[0] * yb - t[3] * xy, t[0] * yz - t[1] * xz + t[2] * xy};
}

/// origin + top / bottom, as the header promises.
HWY_INLINE double rounded(double origin, const Tracked& top, const Tracked& bottom) {
  const double divisor = bottom.high + bottom.low;
  const double first = (top.high + top.low) / divisor;
  const Tracked rest = top - exactly(first) * bottom;
  const Unrounded most = two_sum(origin, first);
  const auto [high, low] = two_sum(most.rounded, most.lost + (rest.high + rest.low) / divisor);
  // It is more than is needed, so that the sums below cannot round it away.
  const double error =
      8 * error_per_size * (rest.size / std::abs(divisor) + std::abs(origin)) + 0x1p-900;
  const double doubt = std::abs((high + (low + error)) - (high + (low - error)));
  const bool is_sure = (doubt == 0) & (std::abs(divisor) > 0x1p-40 * bottom.size);
  return is_sure ? high : std::numeric_limits<double>::quiet_NaN();
}

constexpr std::size_t batch_size = 32;

/// Entry k of row i, for each system of a batch.
template <std::size_t Rows, std::size_t Width>
using Batch = std::array<std::array<std::array<double, batch_size>, Width>, Rows>;

template <std::size_t D>
HWY_INLINE Vector<D> row_of(const Batch<D, D + 1>& rows, std::size_t i, std::size_t lane) {
  Vector<D> row;
  for (std::size_t k = 0; k <= D; ++k) row[k] = exactly(rows[i][k][lane]);
  return row;
}

/// From the last corner, the centre x has 2 e . x - e . e = 0 for each edge e.
template <std::size_t D>
HWY_INLINE Vector<D> row_of(const Batch<D + 1, D>& corners, std::size_t i, std::size_t lane) {
  Vector<D> row;
  row[D] = exactly(0);
  for (std::size_t k = 0; k < D; ++k) {
    const Tracked edge = exactly(two_sum(corners[i][k][lane], -corners[D][k][lane]));
    row[k] = {2 * edge.high, 2 * edge.low, 2 * edge.size};
    row[D] = row[D] - edge * edge;
  }
  return row;
}

template <std::size_t D, std::size_t Rows, std::size_t Width, class Id>
HWY_FLATTEN void solve_all(Points given, std::span<const Id> ids, double* out) {
  Batch<Rows, Width> batch{};
  std::array<std::array<double, batch_size>, D> found;
  for (std::size_t first = 0; first < ids.size() / Rows; first += batch_size) {
    const std::size_t count = std::min(batch_size, ids.size() / Rows - first);
    for (std::size_t lane = 0; lane < count; ++lane) {
      for (std::size_t i = 0; i < Rows; ++i) {
        const double* const row = given[ids[(first + lane) * Rows + i]].data();
        for (std::size_t k = 0; k < Width; ++k) batch[i][k][lane] = row[k];
      }
    }
    for (std::size_t lane = 0; lane < batch_size; ++lane) {
      Vector<D> x;
      if constexpr (D == 2) {
        x = solution_of(row_of<D>(batch, 0, lane), row_of<D>(batch, 1, lane));
      } else {
        x = solution_of(row_of<D>(batch, 0, lane), row_of<D>(batch, 1, lane),
                        row_of<D>(batch, 2, lane));
      }
      for (std::size_t k = 0; k < D; ++k)
        found[k][lane] = rounded(Rows > D ? batch[Rows - 1][k][lane] : 0, x[k], x[D]);
    }
    for (std::size_t lane = 0; lane < count; ++lane) {
      for (std::size_t k = 0; k < D; ++k) out[(first + lane) * D + k] = found[k][lane];
    }
  }
}

void solve_meetings(Points rows, general::IdSpan ids, double* out) {
  rows.width() == 3 ? solve_all<2, 2, 3>(rows, ids, out) : solve_all<3, 3, 4>(rows, ids, out);
}

void solve_centres(Points points, std::span<const std::int32_t> corners, double* out) {
  points.width() == 2 ? solve_all<2, 3, 2>(points, corners, out)
                      : solve_all<3, 4, 3>(points, corners, out);
}

}  // namespace
}  // namespace taut::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace taut::detail {

HWY_EXPORT(solve_meetings);
HWY_EXPORT(solve_centres);

void general::round_meetings(Points rows, IdSpan ids, double* points) {
  HWY_DYNAMIC_DISPATCH(solve_meetings)(rows, ids, points);
}

void general::round_centres(Points points, std::span<const std::int32_t> corners, double* centres) {
  HWY_DYNAMIC_DISPATCH(solve_centres)(points, corners, centres);
}

}  // namespace taut::detail
#endif
