#include "hull/tuned/rescaling.hpp"

#include "exact/numbers/scaling.hpp"

namespace taut::detail {
namespace {

/// For each axis, by the median of three points: an outlier must not set the scale of the rest, and
/// ordinary input should pay for no pass.
template <std::size_t D>
std::array<int, D> excess_exponents(const Source<D>& source) {
  const std::array probes{coordinates(source[0]), coordinates(source[source.size() / 2]),
                          coordinates(source[source.size() - 1])};
  std::array<int, D> exponents;
  for (std::size_t k = 0; k < D; ++k) {
    const auto [low, high] = std::minmax({std::abs(probes[0][k]), std::abs(probes[1][k])});
    exponents[k] = excess_exponent(std::clamp(std::abs(probes[2][k]), low, high));
  }
  return exponents;
}

}  // namespace

template <std::size_t D>
std::optional<Rescaling<D>> Rescaling<D>::of(const Source<D>& source) {
  const std::array<int, D> exponents = excess_exponents(source);
  if (exponents == std::array<int, D>{}) return std::nullopt;

  Rescaling rescaling;
  Factors factors;
  for (std::size_t k = 0; k < D; ++k) {
    factors[k] = power_of_two(-exponents[k]);
    rescaling.inverse_[k] = power_of_two(exponents[k]);
  }
  rescaling.sites_ = Sites<D>(source.size());
  for (std::size_t i = 0; i < source.size(); ++i) {
    checkpoint(i);
    const Site<D> site = source.site(i);
    rescaling.sites_[i] = {times(site.point, factors), site.index};
    if (rescaling.restored(rescaling.sites_[i].point) != site.point) return std::nullopt;
  }
  return rescaling;
}

template class Rescaling<2>;
template class Rescaling<3>;

}  // namespace taut::detail
