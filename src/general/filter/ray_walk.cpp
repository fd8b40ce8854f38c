#include "general/filter/ray_walk.hpp"

#include "exact/numbers/real.hpp"

namespace taut::detail::general {

std::vector<double> mean_of(const Cloud& cloud, IdSpan ids) {
  std::vector<double> mean(cloud.width());
  for (std::size_t k = 0; k < mean.size(); ++k) {
    Real sum = 0;
    for (const std::uint32_t id : ids) sum += cloud[id][k];
    mean[k] = static_cast<double>(sum / static_cast<double>(ids.size()));
  }
  return mean;
}

}  // namespace taut::detail::general
