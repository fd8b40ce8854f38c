#pragma once

#include "base/workers.hpp"
#include "spatial/mesh.hpp"
#include "spatial/simplex.hpp"

namespace taut::detail {

Mesh quickhull(const Source<3>& source, const Simplex& simplex, const Workers& workers);

}  // namespace taut::detail
