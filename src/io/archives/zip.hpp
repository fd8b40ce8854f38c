// A zip archive. Its members are only ever read, never written to a disk.
#pragma once

#include <istream>
#include <vector>

#include "io/stream/input.hpp"

namespace taut::detail {

class Zip : public std::enable_shared_from_this<Zip> {
 public:
  /// The list of members is at the end, so an input that is no plain file is held in memory.
  explicit Zip(Input& input);

  /// Those of folders end in a slash.
  [[nodiscard]] const std::vector<std::string>& members() const { return members_; }
  [[nodiscard]] bool has(std::string_view member) const;

  /// One at a time: this ends the reading of any other.
  std::unique_ptr<ByteSource> open(std::string_view member);

  /// Refuses one that is larger than `most_expanded`.
  std::string read_whole(std::string_view member);

 private:
  class Member;
  struct Entry {
    std::uint64_t directory_offset, number, size;
    bool is_readable;
  };

  void list_members();
  void require_first_byte_used(std::uint64_t first_data);
  void enter(const Entry& entry);
  const Entry& select(std::string_view member);
  [[noreturn]] void fail_damaged() const;

  std::string name_;
  std::unique_ptr<std::istream> bytes_;
  std::unique_ptr<void, int (*)(void*)> handle_;
  std::vector<std::string> members_;
  std::vector<Entry> entries_;
};

}  // namespace taut::detail
