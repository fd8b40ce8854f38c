#include "hull/rescaling.hpp"

#include "exact/scaling.hpp"

namespace taut::detail {
namespace {

bool is_ordinary(double size) { return excess_exponent(size) == 0; }

/// On each axis, the largest size of every `stride`-th point.
template <std::size_t D>
std::array<double, D> reach_of(const Source<D>& source, std::size_t stride) {
  std::array<double, D> reach{};
  for (std::size_t i = 0; i < source.size(); i += stride) {
    const std::array<double, D> at = coordinates(source[i]);
    for (std::size_t k = 0; k < D; ++k) reach[k] = std::max(reach[k], std::abs(at[k]));
  }
  return reach;
}

}  // namespace

template <std::size_t D>
std::optional<Rescaling<D>> Rescaling<D>::of(const Source<D>& source) {
  // Three points or so speak for ordinary input, which thus pays for no pass.
  if (std::ranges::all_of(reach_of(source, source.size() / 3 + 1), is_ordinary))
    return std::nullopt;
  const Factors reach = reach_of(source, 1);
  if (std::ranges::all_of(reach, is_ordinary)) return std::nullopt;

  Rescaling rescaling;
  Factors factors;
  for (std::size_t k = 0; k < D; ++k) {
    factors[k] = power_of_two(-excess_exponent(reach[k]));
    rescaling.inverse_[k] = power_of_two(excess_exponent(reach[k]));
  }
  rescaling.sites_ = Buffer<Site<D>>(source.size());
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
