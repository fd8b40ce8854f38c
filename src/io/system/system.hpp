// What reading asks of the operating system. Each kind has one file that answers.
#pragma once

#include <chrono>
#include <cstdint>
#include <filesystem>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "base/threads/workers.hpp"

namespace taut::detail {

/// The bytes of a file or pipe, unchanged. Its calls throw `std::system_error`.
class InputFile {
 public:
  /// "-" is standard input.
  explicit InputFile(const std::filesystem::path& path);
  InputFile(const InputFile&) = delete;
  InputFile& operator=(const InputFile&) = delete;
  ~InputFile();

  /// Zero unless it is a regular file.
  [[nodiscard]] std::uint64_t size() const { return size_; }

  /// Waits until a read would not, or `patience` runs out, and says which.
  [[nodiscard]] bool is_ready(std::chrono::milliseconds patience) const;

  /// Zero at the end; none if a signal came first.
  std::optional<std::size_t> read(char* into, std::size_t room);

  /// In `parts` at once. None where that cannot be done, or at a fault, which a plain read
  /// then meets again.
  std::optional<std::size_t> read_together(char* into, std::size_t room, std::size_t parts,
                                           const Workers& workers);

 private:
  int descriptor_;
  std::uint64_t size_ = 0;
};

/// Turns text into UTF-8.
class Decoder {
 public:
  /// Throws `InvalidInput` if the system does not know the encoding.
  explicit Decoder(const std::string& encoding);
  ~Decoder();

  /// Moves the whole characters from the front of `bytes` to the end of `text`. Returns false if it
  /// stopped at bytes that are no character.
  bool decode(std::string_view& bytes, std::string& text);

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace taut::detail
