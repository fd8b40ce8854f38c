// The bytes of a file or pipe, through a window that grows only as far as a reader looks ahead.
#pragma once

#include <cstdint>
#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "io/stream/encoding.hpp"
#include "io/system/system.hpp"

namespace taut::detail {

class Input {
 public:
  /// "-" is standard input. Up to `threads` share a long read of a regular file.
  Input(const std::filesystem::path& path, unsigned threads);

  /// For messages.
  [[nodiscard]] const std::string& name() const { return name_; }
  /// In lower case, without the dot.
  [[nodiscard]] const std::string& extension() const { return extension_; }

  /// What has been read and not consumed. Valid until the next `fill` or `peek`.
  [[nodiscard]] std::string_view window() const { return {buffer_.data() + begin_, end_ - begin_}; }

  /// From here on, the window holds the input turned into UTF-8.
  void decode_from(const std::string& encoding);

  /// Adds to the window what one read gives. Returns false at the end of the input.
  bool fill();

  /// The window, made at least `size` long unless the input ends first.
  std::string_view peek(std::size_t size) {
    while (end_ - begin_ < size && fill()) {
    }
    return window();
  }

  void consume(std::size_t size) {
    begin_ += size;
    offset_ += size;
  }

  /// Consumes up to `size` bytes without holding them, and says whether there were as many.
  bool skip(std::uint64_t size);

  /// Of the window's start.
  [[nodiscard]] std::uint64_t offset() const { return offset_; }

  /// Whether the window holds all that is left.
  [[nodiscard]] bool exhausted() const { return exhausted_; }

  /// The share of a regular file that has been read.
  [[nodiscard]] std::optional<double> progress() const;

 private:
  void await_bytes() const;
  std::size_t read_some(char* into, std::size_t room);
  bool fill_decoded();
  void make_room(std::size_t size);

  std::string name_, extension_;
  InputFile file_;
  Workers workers_;
  std::vector<char> buffer_;
  std::size_t begin_ = 0, end_ = 0;
  std::uint64_t offset_ = 0;
  bool exhausted_ = false;
  std::uint64_t bytes_read_ = 0;
  std::unique_ptr<Decoder> decoder_;
  /// Read, but not decoded yet.
  std::string undecoded_;
};

}  // namespace taut::detail
