#include "io/stream/document.hpp"

#include <future>
#include <memory>

#include "base/threads/checkpoint.hpp"
#include "base/threads/threads.hpp"

namespace taut::detail {
namespace {

/// So many bytes take a fraction of a second.
constexpr std::size_t stride = 8 << 20;

}  // namespace

std::string padded_copy(std::string_view text, std::size_t padding) {
  std::string copy;
  copy.reserve(text.size() + padding);
  while (copy.size() < text.size()) {
    checkpoint();
    copy += text.substr(copy.size(), stride);
  }
  copy.append(padding, ' ');
  return copy;
}

void parse_interruptibly(std::size_t bytes, const std::function<void()>& parse) {
  if (bytes < stride || current_scope() == nullptr) return parse();
  const auto task = std::make_shared<std::packaged_task<void()>>(parse);
  std::future<void> result = task->get_future();
  if (!try_starting_thread([task] { (*task)(); })) return parse();
  wait_until([&] { return result.wait_for(std::chrono::seconds(0)) == std::future_status::ready; });
  result.get();
}

}  // namespace taut::detail
