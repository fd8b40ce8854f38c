#pragma once

#include <optional>

#include "search/chain_queries.hpp"
#include "taut/hull2.hpp"

namespace taut::detail {

/// A line with all of `a` on its right and all of `b` on its left, in O(log h). None if they meet.
/// Neither is empty.
std::optional<Divider> parting_line(const Hull2& a, const Hull2& b);

}  // namespace taut::detail
