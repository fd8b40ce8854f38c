// The formats that a library parses whole.
#pragma once

#include <cstddef>
#include <functional>
#include <string>
#include <string_view>

namespace taut::detail {

/// A copy of `text` with `padding` spaces after it.
std::string padded_copy(std::string_view text, std::size_t padding);

/// Calls `parse`, which has no checkpoints, on `bytes` bytes. If those are many it runs on a thread
/// of its own, and an interrupt leaves it behind; so it must own all that it touches.
void parse_interruptibly(std::size_t bytes, const std::function<void()>& parse);

}  // namespace taut::detail
