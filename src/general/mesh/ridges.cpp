#include "general/mesh/ridges.hpp"

#include <algorithm>
#include <bit>
#include <stdexcept>

#include "base/steps.hpp"

namespace taut::detail::general {
namespace {

std::uint32_t hash_of(std::uint32_t corner, std::uint64_t round) {
  const std::uint64_t bits = (corner + (round << 32 | 1)) * 0x9E3779B97F4A7C15;
  return static_cast<std::uint32_t>((bits ^ bits >> 31) * 0xBF58476D1CE4E5B9 >> 32);
}

}  // namespace

template <std::size_t Fixed>
void RidgeMatcher::hash_all(IdSpan corners, std::size_t any_width, std::uint32_t apex) {
  const std::size_t width = Fixed != 0 ? Fixed : any_width;
  open_.resize(corners.size() + 1);
  Open* next = open_.data();
  for (std::size_t row = 0; row < corners.size(); row += width) {
    std::array<std::uint32_t, max_width> hashes;
    std::uint32_t sum = 0;
    for (std::size_t i = 0; i < width; ++i) sum += hashes[i] = hash_of(corners[row + i], 0);
    for (std::size_t i = 0; i < width; ++i) {
      *next = {static_cast<std::uint32_t>(row + i), sum - hashes[i]};
      next += corners[row + i] != apex ? 1 : 0;
    }
  }
  open_.resize(next - open_.data());
}

void RidgeMatcher::pair_off() {
  count_steps(open_.size());
  // Room to spare saves rounds, while it is in the cache.
  const std::size_t wanted = open_.size() < 1024    ? 4 * open_.size()
                             : open_.size() < 65536 ? open_.size()
                                                    : open_.size() / 2;
  const int shift = 32 - static_cast<int>(std::bit_width(wanted));
  buckets_.assign(std::size_t{1} << (32 - shift), 0);
  std::uint64_t* const buckets = buckets_.data();
  for (const auto [position, hash] : open_) {
    std::uint64_t& bucket = buckets[hash >> shift];
    bucket = (bucket ^ position) + (std::uint64_t{1} << 32);
  }
  Open* left = open_.data();
  std::uint32_t* const twins = twins_.data();
  for (const Open ridge : open_) {
    const std::uint64_t bucket = buckets[ridge.hash >> shift];
    twins[ridge.position] = static_cast<std::uint32_t>(bucket) ^ ridge.position;
    *left = ridge;
    left += bucket >> 32 != 2 ? 1 : 0;
  }
  open_.resize(left - open_.data());
}

IdSpan RidgeMatcher::match(IdSpan corners, std::size_t width, std::uint32_t apex) {
  twins_.assign(corners.size(), 0);
  with_fixed_width(width, [&](auto fixed) { hash_all<fixed>(corners, width, apex); });
  for (std::uint64_t round = 1; !open_.empty(); ++round) {
    if (round == 200) throw std::logic_error("a hull's simplices do not close a surface");
    if (open_.size() > 4096) checkpoint();
    pair_off();
    for (auto& [position, hash] : open_) {
      const std::size_t row = position - position % static_cast<std::uint32_t>(width);
      hash = 0 - hash_of(corners[position], round);
      for (std::size_t i = row; i < row + width; ++i) hash += hash_of(corners[i], round);
    }
  }
  return twins_;
}

}  // namespace taut::detail::general
