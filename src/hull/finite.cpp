#include "hull/finite.hpp"

#include <string>

#include "base/checkpoint.hpp"
#include "query/arguments.hpp"

namespace taut::detail {

template <std::size_t D>
void require_finite(const Source<D>& source, const Workers& workers) {
  const auto check = [&](Range range) {
    // Zero times a coordinate is zero, unless that is not finite.
    double probe = 0;
    for (std::size_t i = range.begin; i < range.end; ++i) {
      double zero = 0;
      for (const double coordinate : coordinates(source[i])) zero *= coordinate;
      probe += zero;
    }
    if (probe == 0) return;
    // An earlier piece may hold one too, and every thread must name the same point.
    std::size_t i = 0;
    while (is_finite(source[i])) ++i;
    refuse_not_finite(coordinates(source[i]),
                      "the point at index " + std::to_string(source.site(i).index));
  };
  const std::size_t pieces = source.size() / (1 << 16);
  if (pieces == 0) return check({0, source.size()});
  workers.run(pieces, [&](std::size_t k) {
    checkpoint();
    check(piece(source.size(), pieces, k));
  });
}

template void require_finite(const Source<2>&, const Workers&);
template void require_finite(const Source<3>&, const Workers&);

}  // namespace taut::detail
