#include "general/inclusion/scan.hpp"

#include <cmath>

#include "base/steps.hpp"

#undef HWY_TARGET_INCLUDE
#define HWY_TARGET_INCLUDE "general/inclusion/scan.cpp"
#include <hwy/foreach_target.h>

#include "base/lanes.hpp"

HWY_BEFORE_NAMESPACE();
namespace taut::detail::HWY_NAMESPACE {
namespace {

using general::Scanner;

/// Gives the point's place for its id. Four sums at once hide the time that each step takes.
Scanner::Highest scan_blocks(const double* blocks, std::size_t count, general::Row direction,
                             std::uint32_t left_out) {
  constexpr std::size_t block_size = Scanner::block_size;
  const Tag d;
  const std::size_t lanes = hn::Lanes(d);
  Scanner::Highest best{general::none, -HUGE_VAL};
  for (std::size_t first = 0; first < count; first += 4 * lanes) {
    const double* entries =
        blocks + first / block_size * block_size * direction.size() + first % block_size;
    Lanes a = hn::Zero(d);
    Lanes b = a;
    Lanes c = a;
    Lanes e = a;
    for (const double part : direction) {
      const Lanes factor = hn::Set(d, part);
      a = hn::MulAdd(hn::LoadU(d, entries), factor, a);
      b = hn::MulAdd(hn::LoadU(d, entries + lanes), factor, b);
      c = hn::MulAdd(hn::LoadU(d, entries + 2 * lanes), factor, c);
      e = hn::MulAdd(hn::LoadU(d, entries + 3 * lanes), factor, e);
      entries += block_size;
    }
    if (hn::AllFalse(d, hn::Gt(hn::Max(hn::Max(a, b), hn::Max(c, e)), hn::Set(d, best.height))))
      continue;
    HWY_ALIGN double heights[block_size];
    hn::StoreU(a, d, heights);
    hn::StoreU(b, d, heights + lanes);
    hn::StoreU(c, d, heights + 2 * lanes);
    hn::StoreU(e, d, heights + 3 * lanes);
    for (std::size_t i = 0; i < HWY_MIN(4 * lanes, count - first); ++i) {
      if (heights[i] > best.height && first + i != left_out)
        best = {static_cast<std::uint32_t>(first + i), heights[i]};
    }
  }
  return best;
}

}  // namespace
}  // namespace taut::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace taut::detail {

HWY_EXPORT(scan_blocks);

void general::Scanner::add(std::uint32_t id, const double* point) {
  if (id >= places_.size()) places_.resize(2 * std::size_t{id} + 1, none);
  if (size() * width_ == blocks_.size()) blocks_.resize(blocks_.size() + block_size * width_);
  for (std::size_t k = 0; k < width_; ++k) entry(size(), k) = point[k];
  places_[id] = static_cast<std::uint32_t>(size());
  ids_.push_back(id);
}

void general::Scanner::remove(std::uint32_t id) {
  const std::uint32_t place = places_[id];
  for (std::size_t k = 0; k < width_; ++k) entry(place, k) = entry(size() - 1, k);
  places_[ids_[place] = ids_.back()] = place;
  places_[id] = none;
  ids_.pop_back();
}

auto general::Scanner::highest(Row direction, std::uint32_t left_out) const -> Highest {
  count_steps(size());
  const Highest best = HWY_DYNAMIC_DISPATCH(scan_blocks)(
      blocks_.data(), size(), direction, holds(left_out) ? places_[left_out] : none);
  return {best.id == none ? none : ids_[best.id], best.height};
}

}  // namespace taut::detail
#endif
