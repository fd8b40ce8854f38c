// Points for `taut explain` to show when it is given none.
#pragma once

#include <span>
#include <string>

#include "taut/rows.hpp"

namespace taut::detail {

Rows<double> sample_for(std::span<const std::string> algorithms, std::size_t width);

}  // namespace taut::detail
