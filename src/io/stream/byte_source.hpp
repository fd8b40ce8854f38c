// Where an input's bytes come from: a file, or something packed inside one.
#pragma once

#include <algorithm>
#include <cstddef>
#include <memory>
#include <string>

#include <fmt/format.h>

#include "taut/error.hpp"

namespace taut::detail {

class ByteSource {
 public:
  ByteSource() = default;
  ByteSource(const ByteSource&) = delete;
  ByteSource& operator=(const ByteSource&) = delete;
  virtual ~ByteSource() = default;

  /// Gives at least one byte, or none at the end.
  virtual std::size_t read(char* into, std::size_t room) = 0;
};

/// Bytes in memory, and then those of any source that follows.
class HeldBytes : public ByteSource {
 public:
  explicit HeldBytes(std::string bytes, std::unique_ptr<ByteSource> rest = nullptr)
      : bytes_(std::move(bytes)), rest_(std::move(rest)) {}

  std::size_t read(char* into, std::size_t room) override {
    if (given_ == bytes_.size()) return rest_ ? rest_->read(into, room) : 0;
    const std::size_t count = bytes_.copy(into, room, given_);
    given_ += count;
    return count;
  }

 private:
  std::string bytes_;
  std::size_t given_ = 0;
  std::unique_ptr<ByteSource> rest_;
};

/// The most that is held in memory of anything that was packed, so that a small file cannot take
/// all there is.
inline constexpr std::size_t most_expanded = std::size_t{256} << 20;

[[noreturn]] inline void fail_too_large(const std::string& name) {
  throw InvalidInput(fmt::format(
      "{}: this expands to over {} MB, and must be held in memory whole; unpack it, or save it as "
      "CSV or PLY",
      name, most_expanded >> 20));
}

}  // namespace taut::detail
