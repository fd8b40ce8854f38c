#pragma once

#include "taut/tidy.hpp"

namespace taut::detail::general {

/// The hull as it is.
TidyN untidied(const HullN& hull);

}  // namespace taut::detail::general
