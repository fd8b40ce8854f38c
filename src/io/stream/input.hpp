// The bytes of a file or pipe, through a window that grows only as far as a reader looks ahead.
#pragma once

#include <cstdint>
#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "io/stream/byte_source.hpp"
#include "io/stream/encoding.hpp"
#include "io/system/system.hpp"

namespace taut::detail {

/// In lower case, without the dot; empty if there is none.
std::string extension_of(std::string_view name);

class Input {
 public:
  /// "-" is standard input. Up to `threads` share a long read of a regular file.
  Input(const std::filesystem::path& path, unsigned threads);
  Input(const Input&) = delete;
  Input& operator=(const Input&) = delete;

  /// For messages.
  [[nodiscard]] const std::string& name() const { return name_; }
  /// Of what is being read, which may be packed in the file.
  [[nodiscard]] const std::string& inner_name() const { return inner_name_; }
  [[nodiscard]] const std::filesystem::path& path() const { return path_; }
  /// Whether the bytes are those of a regular file at that path.
  [[nodiscard]] bool is_plain_file() const {
    return !is_expanded_ && path_ != "-" && file_.size() > 0;
  }

  /// What has been read and not consumed. Valid until the next `fill` or `peek`.
  [[nodiscard]] std::string_view window() const { return {buffer_.data() + begin_, end_ - begin_}; }

  /// Gives up the window and all that follows it.
  std::unique_ptr<ByteSource> release();

  /// Starts again with what is packed in the file.
  void expand_to(std::unique_ptr<ByteSource> source, std::string inner_name);

  /// Adds a member or a sheet to the name in messages.
  void name_part(std::string_view part) {
    name_ += fmt::format(" ({})", part);
    has_part_ = true;
  }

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

  /// The share of a regular file that has been read, unless it is an archive.
  [[nodiscard]] std::optional<double> progress() const;

 private:
  class FileBytes;

  void await_bytes() const;
  std::size_t read_file(char* into, std::size_t room);
  std::size_t read_some(char* into, std::size_t room);
  bool fill_decoded();
  void make_room(std::size_t size);

  std::filesystem::path path_;
  std::string name_, inner_name_;
  InputFile file_;
  Workers workers_;
  std::vector<char> buffer_;
  std::size_t begin_ = 0, end_ = 0;
  std::uint64_t offset_ = 0;
  bool exhausted_ = false, is_expanded_ = false, has_part_ = false;
  std::unique_ptr<ByteSource> source_;
  /// From the file, and from the source.
  std::uint64_t file_bytes_ = 0, bytes_read_ = 0;
  std::unique_ptr<Decoder> decoder_;
  /// Read, but not decoded yet.
  std::string undecoded_;
};

}  // namespace taut::detail
