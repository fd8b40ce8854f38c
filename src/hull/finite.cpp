#include "hull/finite.hpp"

#include <string>

#include "query/arguments.hpp"

namespace taut::detail {

template <std::size_t D>
void require_finite(const Source<D>& source, const Workers& workers) {
  workers.split(source.size(), [&](Range range) {
    std::size_t i = range.begin;
    while (i < range.end && is_finite(source[i])) ++i;
    if (i == range.end) return;
    // An earlier piece may hold one too, and every thread must name the same point.
    for (i = 0; is_finite(source[i]);) ++i;
    refuse_not_finite(coordinates(source[i]),
                      "the point at index " + std::to_string(source.site(i).index));
  });
}

template void require_finite(const Source<2>&, const Workers&);
template void require_finite(const Source<3>&, const Workers&);

}  // namespace taut::detail
