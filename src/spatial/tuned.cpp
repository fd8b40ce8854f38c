#include "spatial/tuned.hpp"

namespace taut::detail {

std::optional<Mesh> tuned_mesh(const Source<3>& source, std::size_t steps_per_site,
                               const Workers& workers, Simplex& simplex) {
  // Below this, sorting by direction costs more than it saves.
  constexpr std::size_t radial_insertion_from = 1024;
  // The fast methods would do all their tests exactly, and choose their way by noise. This one
  // drops copies first, and compares mostly points that are close.
  if (is_too_thin_to_filter(source)) return preparata_hong(source, find_simplex(source), workers);
  try {
    if (source.size() >= radial_insertion_from) {
      if (std::optional<Mesh> mesh = radial_insertion(source, steps_per_site, workers)) return mesh;
    }
    simplex = find_simplex(source);
    if (simplex.dimension < 3) return std::nullopt;
    return quickhull_within(source, simplex, Budget(steps_per_site * source.size()));
  } catch (const OverBudget&) {
    return preparata_hong(source, find_simplex(source), workers);
  }
}

}  // namespace taut::detail
