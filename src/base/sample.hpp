#pragma once

#include "base/random.hpp"
#include "base/source.hpp"

namespace taut::detail {

/// Appends `count` sites, one at random from each of as many equal stretches of `source`. Sorted
/// and periodic input is thus sampled as fairly as shuffled input.
template <std::size_t D>
void draw_sample(const Source<D>& source, std::size_t count, Sites<D>& sample,
                 const Workers& workers = {}) {
  constexpr std::size_t lookahead = 24;
  const double stretch = static_cast<double>(source.size()) / static_cast<double>(count);
  const auto position = [&](std::size_t i) {
    return static_cast<std::size_t>(static_cast<double>(i) * stretch) +
           random_below(static_cast<std::size_t>(stretch), i);
  };
  sample.resize(sample.size() + count);
  const std::span<Site<D>> drawn = std::span(sample).last(count);
  workers.split(count, [&](Range range) {
    for (std::size_t i = range.begin; i < range.end; ++i) {
      if (i + lookahead < count) source.prefetch(position(i + lookahead));
      drawn[i] = source.site(std::min(position(i), source.size() - 1));
    }
  });
}

}  // namespace taut::detail
