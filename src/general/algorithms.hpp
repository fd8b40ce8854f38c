// The algorithms for any dimension. Each takes a cloud of distinct points that span two or more
// dimensions, all of its width, and a simplex of them. It gives the maximal facets as
// `keep_extreme` takes them.
#pragma once

#include "general/mesh/faces.hpp"

namespace taut::detail::general {

using GeneralAlgorithm = Lists (*)(const Cloud& cloud, const Ids& simplex, FacetLimit limit,
                                   const Workers& workers);

Lists tuned(const Cloud& cloud, const Ids& simplex, FacetLimit limit, const Workers& workers);
Lists quickhull(const Cloud& cloud, const Ids& simplex, FacetLimit limit, const Workers& workers);
Lists incremental(const Cloud& cloud, const Ids& simplex, FacetLimit limit, const Workers& workers);
Lists gift_wrapping(const Cloud& cloud, const Ids& simplex, FacetLimit limit,
                    const Workers& workers);
Lists chan(const Cloud& cloud, const Ids& simplex, FacetLimit limit, const Workers& workers);

/// Grows a mesh that is still its first simplex, until it is the hull or is enough before a step.
void grow_by_quickhull(Mesh& mesh, const std::function<bool()>& is_enough = {});
void grow_at_random(Mesh& mesh);

}  // namespace taut::detail::general
