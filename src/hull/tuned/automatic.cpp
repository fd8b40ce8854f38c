#include "hull/tuned/automatic.hpp"

#include "base/checks/finite.hpp"
#include "hull/tuned/candidates.hpp"
#include "hull/tuned/direct.hpp"

namespace taut::detail {
namespace {

template <std::size_t D>
auto cull_and_hull(const Source<D>& source, const Workers& workers) {
  const std::optional<Sites<D>> candidates = find_candidates(source, workers);
  if (candidates) return direct_hull(Source<D>(*candidates), workers);
  require_finite(source, workers);
  return direct_hull(source, workers);
}

}  // namespace

Ring automatic_hull(const Source<2>& source, const Workers& workers) {
  if (std::optional<Ring> ring = collinear_hull(source)) return std::move(*ring);
  return cull_and_hull(source, workers);
}

Polyhedron automatic_hull(const Source<3>& source, const Workers& workers) {
  return cull_and_hull(source, workers);
}

}  // namespace taut::detail
