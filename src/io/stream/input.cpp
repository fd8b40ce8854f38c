#include "io/stream/input.hpp"

#include <algorithm>
#include <array>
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

[[noreturn]] void fail(const std::string& name, std::string_view action, std::error_code cause) {
  const char* advice = cause == std::errc::no_such_file_or_directory ? "; check the path"
                       : cause == std::errc::is_a_directory ? "; name the files in it instead"
                                                            : "";
  throw IoError(fmt::format("{}: cannot {}: {}{}", name, action, cause.message(), advice));
}

/// On Windows, `string()` would give the machine's code page.
std::string as_utf8(const std::filesystem::path& path) {
  const std::u8string text = path.u8string();
  return {text.begin(), text.end()};
}

InputFile open_file(const std::filesystem::path& path, const std::string& name) {
  try {
    return InputFile(path);
  } catch (const std::system_error& error) {
    fail(name, "open", error.code());
  }
}

}  // namespace

std::string extension_of(std::string_view name) {
  const std::size_t dot = name.find_last_of("./\\");
  return dot == std::string_view::npos || name[dot] != '.' ? "" : lower_case(name.substr(dot + 1));
}

class Input::FileBytes : public ByteSource {
 public:
  explicit FileBytes(Input& input) : input_(input) {}
  std::size_t read(char* into, std::size_t room) override { return input_.read_file(into, room); }

 private:
  Input& input_;
};

Input::Input(const std::filesystem::path& path, unsigned threads)
    : path_(path),
      name_(path == "-" ? "<stdin>" : as_utf8(path)),
      inner_name_(name_),
      file_(open_file(path, name_)),
      workers_(threads, file_.size() / bytes_per_item),
      buffer_(1 << 16),
      source_(std::make_unique<FileBytes>(*this)) {}

std::optional<double> Input::progress() const {
  if (file_.size() == 0 || has_part_) return std::nullopt;
  return std::min(1.0, static_cast<double>(file_bytes_) / static_cast<double>(file_.size()));
}

std::unique_ptr<ByteSource> Input::release() {
  return std::make_unique<HeldBytes>(std::string(window()),
                                     exhausted_ ? nullptr : std::move(source_));
}

void Input::expand_to(std::unique_ptr<ByteSource> source, std::string inner_name) {
  source_ = std::move(source);
  inner_name_ = std::move(inner_name);
  begin_ = end_ = offset_ = bytes_read_ = 0;
  exhausted_ = false;
  is_expanded_ = true;
}

void Input::decode_from(const std::string& encoding) {
  decoder_ = std::make_unique<Decoder>(encoding);
  undecoded_ = window();
  end_ = begin_;
  exhausted_ = false;
}

// A pipe may stay silent for ever, and that must not keep an interrupt from being heard.
void Input::await_bytes() const {
  if (current_scope() == nullptr) return;
  do {
    checkpoint();
  } while (!file_.is_ready(std::chrono::milliseconds(50)));
}

std::size_t Input::read_file(char* into, std::size_t room) {
  room = std::min(room, longest_read);
  const std::size_t parts = workers_.parts(room / bytes_per_item);
  std::optional<std::size_t> count;
  try {
    if (parts > 1) count = file_.read_together(into, room, parts, workers_);
    while (!count) {
      await_bytes();
      count = file_.read(into, room);
    }
  } catch (const std::system_error& error) {
    fail(name_, "read", error.code());
  }
  file_bytes_ += *count;
  return *count;
}

std::size_t Input::read_some(char* into, std::size_t room) {
  if (is_expanded_) {
    checkpoint();
    if (end_ - begin_ > most_expanded) fail_too_large(name_);
    room = std::min(room, longest_read);
  }
  const std::size_t count = source_->read(into, room);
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
