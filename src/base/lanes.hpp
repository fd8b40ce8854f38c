// The vectors of every Highway pass. Highway compiles a pass once for each instruction set and
// picks one at run time, so this is included once for each, after <hwy/foreach_target.h>.
#if defined(TAUT_BASE_LANES) == defined(HWY_TARGET_TOGGLE)
#ifdef TAUT_BASE_LANES
#undef TAUT_BASE_LANES
#else
#define TAUT_BASE_LANES
#endif

#include <hwy/highway.h>

#include <array>
#include <cstdint>

HWY_BEFORE_NAMESPACE();
namespace taut::detail::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;
/// At most eight lanes, so that a mask fits in a byte.
using Tag = hn::CappedTag<double, 8>;
using Lanes = hn::Vec<Tag>;
using FloatTag = hn::CappedTag<float, 8>;
using Floats = hn::Vec<FloatTag>;

/// A bit for each lane, from the lowest.
template <class D>
HWY_INLINE std::uint64_t as_bits(D d, hn::Mask<D> mask) {
  std::array<std::uint8_t, 8> bits;
  hn::StoreMaskBits(d, mask, bits.data());
  return bits[0];
}

}  // namespace taut::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#endif
