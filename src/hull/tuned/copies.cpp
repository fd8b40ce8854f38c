#include "hull/tuned/copies.hpp"

#include <bit>
#include <cmath>
#include <vector>

#include "base/sample.hpp"

namespace taut::detail {
namespace {

/// `latest` has 2^hash_bits zeros, for the latest position kept under each hash.
template <std::size_t D>
void drop_copies(Sites<D>& sites, std::uint32_t* latest, int hash_bits) {
  std::uint32_t count = 1;
  for (std::size_t i = 1; i < sites.size(); ++i) {
    checkpoint(i);
    using Words = std::array<std::uint64_t, D>;
    const Site<D> site = sites[i];
    const auto words = std::bit_cast<Words>(site.point);
    std::uint64_t hash = 0;
    for (const std::uint64_t word : words) {
      hash = (std::rotl(hash, 29) ^ std::rotl(word, 32)) * 0x9E3779B97F4A7C15;
    }
    // Copies come at random, so nothing branches on them.
    std::uint32_t& seen = latest[hash >> (64 - hash_bits)];
    const auto others = std::bit_cast<Words>(sites[seen].point);
    std::uint64_t difference = 0;
    for (std::size_t k = 0; k < D; ++k) difference |= words[k] ^ others[k];
    const std::uint32_t is_new = difference != 0 ? 1 : 0;
    sites[count] = site;
    seen ^= (seen ^ count) & -is_new;
    count += is_new;
  }
  sites.resize(count);
}

}  // namespace

template <std::size_t D>
void drop_near_copies(Sites<D>& sites) {
  constexpr int hash_bits = 12;
  std::array<std::uint32_t, 1 << hash_bits> latest{};
  drop_copies(sites, latest.data(), hash_bits);
}

template void drop_near_copies(Sites<2>&);
template void drop_near_copies(Sites<3>&);

// If each of n points is there k + 1 times, a sample of 4 sqrt(n) has about 8k pairs of copies.
bool has_many_copies(const Source<3>& source) {
  if (source.size() < 1024 || source.size() > UINT32_MAX) return false;
  const auto drawn = static_cast<std::size_t>(4 * std::sqrt(static_cast<double>(source.size())));
  Sites<3> sample;
  draw_sample(source, drawn, sample);
  drop_far_copies(sample);
  return drawn - sample.size() >= 6;
}

void drop_far_copies(Sites<3>& sites) {
  const auto hash_bits = static_cast<int>(std::bit_width(sites.size()));
  std::vector<std::uint32_t> latest(std::size_t{1} << hash_bits);
  drop_copies(sites, latest.data(), hash_bits);
}

}  // namespace taut::detail
