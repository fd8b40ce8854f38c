#pragma once

#include <cstdint>

namespace taut::detail {

/// No position.
inline constexpr std::uint32_t none = UINT32_MAX;

}  // namespace taut::detail
