#include "base/checks/finite.hpp"

#include "base/checks/arguments.hpp"

namespace taut::detail {
namespace {

template <std::size_t D>
bool is_all_finite(const Source<D>& source, Range range) {
  std::array<Point<D>, 256> staging;
  for (std::size_t first = range.begin; first < range.end; first += staging.size()) {
    const std::size_t size = std::min(staging.size(), range.end - first);
    const auto* data =
        reinterpret_cast<const double*>(source.block(first, {staging.data(), size}).data());
    if (!is_finite(std::span(data, D * size))) return false;
  }
  return true;
}

}  // namespace

template <std::size_t D>
void require_finite(const Source<D>& source, const Workers& workers) {
  const auto check = [&](Range range) {
    if (is_all_finite(source, range)) return;
    // An earlier piece may hold one too, and every thread must name the same point.
    std::size_t i = 0;
    while (is_finite(source[i])) ++i;
    refuse_not_finite(as_text(source[i]), message("the point at index ", source.site(i).index));
  };
  const std::size_t pieces = source.size() / (1 << 16);
  if (pieces == 0) return check({0, source.size()});
  workers.run(pieces, [&](std::size_t k) { check(piece(source.size(), pieces, k)); });
}

template void require_finite(const Source<2>&, const Workers&);
template void require_finite(const Source<3>&, const Workers&);

}  // namespace taut::detail
