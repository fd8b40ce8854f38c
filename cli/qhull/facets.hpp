// From Taut's shapes to Qhull's terms.
#pragma once

#include "qhull/polytope.hpp"

namespace taut::cli::qhull {

/// Sets the counts, the area, the volume and the error.
void count_and_measure(const Hull2& hull, const Request& request, Polytope& polytope);
void count_and_measure(const Tidy3& hull, const Request& request, Polytope& polytope);
void count_and_measure(const TidyN& hull, const Request& request, Polytope& polytope);

/// Sets the facets and their planes, with as much as the request will print.
void add_facets(const Hull2& hull, const Request& request, Polytope& polytope);
void add_facets(const Tidy3& hull, const Request& request, Polytope& polytope);
void add_facets(const TidyN& hull, const Request& request, Polytope& polytope);

}  // namespace taut::cli::qhull
