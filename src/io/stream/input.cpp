#include "io/stream/input.hpp"

#include <fcntl.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstring>
#include <system_error>

#include <fmt/format.h>

#include "io/stream/text.hpp"
#include "taut/error.hpp"

namespace taut::detail {
namespace {

/// Copying so many bytes is about as much work as an item of `Workers`.
constexpr std::size_t bytes_per_item = 32;
/// There is a checkpoint before each.
constexpr std::size_t longest_read = 32 << 20;

[[noreturn]] void fail(const std::string& name, std::string_view action) {
  const int cause = errno;
  const char* advice = cause == ENOENT   ? "; check the path"
                       : cause == EISDIR ? "; name the files in it instead"
                                         : "";
  throw IoError(fmt::format("{}: cannot {}: {}{}", name, action,
                            std::generic_category().message(cause), advice));
}

}  // namespace

Input::Input(const std::filesystem::path& path, unsigned threads)
    : name_(path == "-" ? "<stdin>" : path.string()), buffer_(1 << 16) {
  if (path.has_extension()) extension_ = lower_case(path.extension().string().substr(1));
  descriptor_ = path == "-" ? fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0)
                            : open(path.c_str(), O_RDONLY | O_CLOEXEC);
  if (descriptor_ < 0) fail(name_, "open");
  struct stat status {};
  if (fstat(descriptor_, &status) == 0 && S_ISREG(status.st_mode)) file_size_ = status.st_size;
  workers_ = Workers(threads, file_size_ / bytes_per_item);
#if defined(F_SETPIPE_SZ)
  // The writer can then run on while a block is being parsed.
  if (S_ISFIFO(status.st_mode)) fcntl(descriptor_, F_SETPIPE_SZ, 1 << 20);
#endif
}

Input::~Input() { close(descriptor_); }

std::optional<double> Input::progress() const {
  if (file_size_ == 0) return std::nullopt;
  return std::min(1.0, static_cast<double>(bytes_read_) / static_cast<double>(file_size_));
}

void Input::decode_from(const std::string& encoding) {
  decoder_ = std::make_unique<Decoder>(encoding);
  undecoded_ = window();
  end_ = begin_;
  exhausted_ = false;
}

// A pipe may stay silent for ever, and that must not keep an interrupt from being heard.
void Input::await_bytes() const {
  constexpr int milliseconds = 50;
  pollfd request{descriptor_, POLLIN, 0};
  while (current_scope() != nullptr) {
    checkpoint();
    const int ready = poll(&request, 1, milliseconds);
    if (ready > 0 || (ready < 0 && errno != EINTR)) return;
  }
}

std::size_t Input::read_some(char* into, std::size_t room) {
  room = std::min(room, longest_read);
  if (const std::size_t count = read_together(into, room)) return count;
  ssize_t count = 0;
  do {
    await_bytes();
    count = read(descriptor_, into, room);
  } while (count < 0 && errno == EINTR);
  if (count < 0) fail(name_, "read");
  bytes_read_ += count;
  return count;
}

// Gives nothing if it is not worth sharing, or at a fault, which a plain read then meets again.
std::size_t Input::read_together(char* into, std::size_t room) {
  const std::size_t parts = workers_.parts(room / bytes_per_item);
  const off_t start = parts > 1 ? lseek(descriptor_, 0, SEEK_CUR) : -1;
  if (start < 0) return 0;
  std::vector<std::size_t> ends(parts);
  workers_.run(parts, [&](std::size_t part) {
    const Range range = piece(room, parts, part);
    const ssize_t count = pread(descriptor_, into + range.begin, range.size(),
                                start + static_cast<off_t>(range.begin));
    ends[part] = range.begin + std::max<ssize_t>(count, 0);
  });
  std::size_t count = 0;
  for (std::size_t part = 0; part < parts && count == piece(room, parts, part).begin; ++part) {
    count = ends[part];
  }
  if (lseek(descriptor_, start + static_cast<off_t>(count), SEEK_SET) < 0) fail(name_, "read");
  bytes_read_ += count;
  return count;
}

void Input::make_room(std::size_t size) {
  const std::size_t held = end_ - begin_;
  // Moving a short remainder at once keeps the reads long.
  if (end_ + size <= buffer_.size() && held > buffer_.size() / 64) return;
  std::memmove(buffer_.data(), buffer_.data() + begin_, held);
  begin_ = 0;
  end_ = held;
  if (2 * held + size > buffer_.size()) buffer_.resize(2 * held + size);
}

bool Input::fill() {
  if (exhausted_) return false;
  if (decoder_) return fill_decoded();
  make_room(1 << 12);
  const std::size_t count = read_some(buffer_.data() + end_, buffer_.size() - end_);
  end_ += count;
  exhausted_ = count == 0;
  return !exhausted_;
}

bool Input::fill_decoded() {
  std::string text;
  while (true) {
    std::string_view bytes = undecoded_;
    const bool is_valid = decoder_->decode(bytes, text);
    undecoded_.erase(0, undecoded_.size() - bytes.size());
    if (!text.empty()) break;
    std::array<char, 1 << 16> chunk;
    const std::size_t count = is_valid ? read_some(chunk.data(), chunk.size()) : 0;
    if (count == 0 && !undecoded_.empty()) {
      throw InvalidInput(
          fmt::format("{}: byte {}: the text is truncated or not in its encoding; save it as UTF-8",
                      name_, bytes_read_ - undecoded_.size()));
    }
    exhausted_ = count == 0;
    if (exhausted_) return false;
    undecoded_.append(chunk.data(), count);
  }
  make_room(text.size());
  end_ += text.copy(buffer_.data() + end_, text.size());
  return true;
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
