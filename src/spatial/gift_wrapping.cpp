// Gift wrapping, with every corner found by a scan of all the points. O(nh).
#include "base/threads/checkpoint.hpp"
#include "spatial/algorithms.hpp"
#include "spatial/wrapper.hpp"

namespace taut::detail {

Mesh gift_wrapping(const Source<3>& source, const Simplex& simplex, const Workers& /*workers*/) {
  Wrapper wrapper(source, simplex);
  wrapper.wrap(SIZE_MAX, [&](const Hinge& hinge) {
    Site3 best = source.site(0);
    for (std::size_t i = 1; i < source.size(); ++i) {
      checkpoint(i);
      const Site3 site = source.site(i);
      if (hinge.meets_before(site, best)) best = site;
    }
    return best;
  });
  return wrapper.to_mesh();
}

}  // namespace taut::detail
