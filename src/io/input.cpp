#include "io/input.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <system_error>

#include <fmt/format.h>

#include "io/text.hpp"
#include "taut/error.hpp"

namespace taut::detail {
namespace {

[[noreturn]] void fail(const std::string& name, std::string_view action) {
  const int cause = errno;
  const char* advice = cause == ENOENT   ? "; check the path"
                       : cause == EISDIR ? "; name the files in it instead"
                                         : "";
  throw IoError(fmt::format("{}: cannot {}: {}{}", name, action,
                            std::generic_category().message(cause), advice));
}

}  // namespace

Input::Input(const std::filesystem::path& path)
    : name_(path == "-" ? "<stdin>" : path.string()), buffer_(1 << 16) {
  if (path == "-") return;
  if (path.has_extension()) extension_ = lower_case(path.extension().string().substr(1));
  descriptor_ = open(path.c_str(), O_RDONLY | O_CLOEXEC);
  if (descriptor_ < 0) fail(name_, "open");
}

Input::~Input() {
  if (name_ != "<stdin>") close(descriptor_);
}

bool Input::fill() {
  if (exhausted_) return false;
  if (end_ == buffer_.size()) {
    const std::size_t held = end_ - begin_;
    if (begin_ > 0) std::copy_n(buffer_.data() + begin_, held, buffer_.data());
    begin_ = 0;
    end_ = held;
    if (2 * held > buffer_.size()) buffer_.resize(2 * buffer_.size());
  }
  ssize_t count = 0;
  do {
    count = read(descriptor_, buffer_.data() + end_, buffer_.size() - end_);
  } while (count < 0 && errno == EINTR);
  if (count < 0) fail(name_, "read");
  end_ += count;
  exhausted_ = count == 0;
  return !exhausted_;
}

bool Input::skip(std::uint64_t size) {
  while (size > window().size()) {
    size -= window().size();
    consume(window().size());
    if (!fill()) return false;
  }
  consume(size);
  return true;
}

}  // namespace taut::detail
