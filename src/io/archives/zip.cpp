#include "io/archives/zip.hpp"

#include <array>
#include <fstream>
#include <sstream>

#include <minizip/unzip.h>

#include "io/stream/scalar.hpp"
#include "io/stream/text.hpp"

namespace taut::detail {
namespace {

/// Lets the library read from a stream, since its own calls know only narrow paths.
zlib_filefunc64_def calls_on(std::istream& stream) {
  zlib_filefunc64_def calls{};
  calls.opaque = &stream;
  calls.zopen64_file = [](voidpf self, const void*, int) { return self; };
  calls.zread_file = [](voidpf self, voidpf, void* into, uLong size) {
    auto& in = *static_cast<std::istream*>(self);
    return static_cast<uLong>(
        in.read(static_cast<char*>(into), static_cast<std::streamsize>(size)).gcount());
  };
  calls.ztell64_file = [](voidpf self, voidpf) {
    return static_cast<ZPOS64_T>(
        static_cast<std::streamoff>(static_cast<std::istream*>(self)->tellg()));
  };
  calls.zseek64_file = [](voidpf self, voidpf, ZPOS64_T offset, int origin) {
    auto& in = *static_cast<std::istream*>(self);
    in.clear();
    in.seekg(static_cast<std::streamoff>(offset), origin == ZLIB_FILEFUNC_SEEK_SET ? std::ios::beg
                                                  : origin == ZLIB_FILEFUNC_SEEK_END
                                                      ? std::ios::end
                                                      : std::ios::cur);
    return in.fail() ? -1L : 0L;
  };
  calls.zclose_file = [](voidpf, voidpf) { return 0; };
  calls.zerror_file = [](voidpf self, voidpf) {
    return static_cast<std::istream*>(self)->bad() ? 1 : 0;
  };
  return calls;
}

}  // namespace

class Zip::Member : public ByteSource {
 public:
  Member(std::shared_ptr<Zip> zip, std::uint64_t size) : zip_(std::move(zip)), remaining_(size) {}

  std::size_t read(char* into, std::size_t room) override {
    if (remaining_ == 0) return 0;
    void* const handle = zip_->handle_.get();
    const int count = unzReadCurrentFile(
        handle, into, static_cast<unsigned>(std::min<std::size_t>(room, 1 << 24)));
    if (count <= 0) zip_->fail_damaged();
    // Closing it compares the checksum.
    if ((remaining_ -= count) == 0 && unzCloseCurrentFile(handle) != UNZ_OK) zip_->fail_damaged();
    return count;
  }

 private:
  std::shared_ptr<Zip> zip_;
  std::uint64_t remaining_;
};

Zip::Zip(Input& input) : name_(input.name()), handle_(nullptr, unzClose) {
  constexpr std::size_t local_header = 30;
  const std::string_view start = input.peek(local_header);
  if (start.size() < local_header) fail_damaged();
  const std::uint64_t first_data =
      local_header + load<std::uint16_t>(&start[26]) + load<std::uint16_t>(&start[28]);
  if (input.is_plain_file()) {
    bytes_ = std::make_unique<std::ifstream>(input.path(), std::ios::binary);
  } else {
    bytes_ = std::make_unique<std::istringstream>(std::string(input.peek(SIZE_MAX)));
  }
  zlib_filefunc64_def calls = calls_on(*bytes_);
  handle_.reset(unzOpen2_64("", &calls));
  if (!handle_) fail_damaged();
  list_members();
  require_first_byte_used(first_data);
}

void Zip::list_members() {
  std::vector<char> name(1 << 16);
  int status = unzGoToFirstFile(handle_.get());
  for (Pace pace; status == UNZ_OK; status = unzGoToNextFile(handle_.get()), pace.step()) {
    unz_file_info64 info{};
    unz64_file_pos position{};
    if (unzGetCurrentFileInfo64(handle_.get(), &info, name.data(), static_cast<uLong>(name.size()),
                                nullptr, 0, nullptr, 0) != UNZ_OK ||
        unzGetFilePos64(handle_.get(), &position) != UNZ_OK)
      fail_damaged();
    std::string member = to_utf8({name.data(), info.size_filename});
    std::replace(member.begin(), member.end(), '\\', '/');
    const bool is_encrypted = (info.flag & 1) != 0;
    entries_.push_back(
        {position.pos_in_zip_directory, position.num_of_file, info.uncompressed_size,
         !is_encrypted && (info.compression_method == 0 || info.compression_method == Z_DEFLATED)});
    members_.push_back(std::move(member));
  }
  if (status != UNZ_END_OF_LIST_OF_FILE) fail_damaged();
}

// Of archives that were joined, the library would see only the last.
void Zip::require_first_byte_used(std::uint64_t first_data) {
  for (const Entry& entry : entries_) {
    if (!entry.is_readable) return;
    enter(entry);
    if (unzGetCurrentFileZStreamPos64(handle_.get()) == first_data) return;
  }
  throw InvalidInput(name_ + ": more than one zip archive is in this file; name each by itself");
}

void Zip::enter(const Entry& entry) {
  unzCloseCurrentFile(handle_.get());
  const unz64_file_pos position{entry.directory_offset, entry.number};
  if (unzGoToFilePos64(handle_.get(), &position) != UNZ_OK ||
      unzOpenCurrentFile(handle_.get()) != UNZ_OK)
    fail_damaged();
}

bool Zip::has(std::string_view member) const {
  return std::find(members_.begin(), members_.end(), member) != members_.end();
}

const Zip::Entry& Zip::select(std::string_view member) {
  const auto count = std::count(members_.begin(), members_.end(), member);
  if (count != 1) {
    throw InvalidInput(fmt::format("{}: the archive has {} member called {}; pack it again", name_,
                                   count == 0 ? "no" : "more than one", quote(member)));
  }
  const Entry& entry =
      entries_[std::find(members_.begin(), members_.end(), member) - members_.begin()];
  if (!entry.is_readable) {
    throw InvalidInput(
        fmt::format("{}: {} is encrypted, or not compressed by Deflate; unpack it first", name_,
                    quote(member)));
  }
  enter(entry);
  return entry;
}

std::unique_ptr<ByteSource> Zip::open(std::string_view member) {
  return std::make_unique<Member>(shared_from_this(), select(member).size);
}

std::string Zip::read_whole(std::string_view member) {
  const std::uint64_t size = select(member).size;
  if (size > most_expanded) fail_too_large(fmt::format("{} ({})", name_, quote(member)));
  Member source(shared_from_this(), size);
  std::string bytes;
  std::array<char, 1 << 16> chunk;
  while (const std::size_t count = source.read(chunk.data(), chunk.size())) {
    checkpoint();
    bytes.append(chunk.data(), count);
  }
  return bytes;
}

void Zip::fail_damaged() const {
  throw InvalidInput(name_ + ": the zip archive is truncated or damaged; copy it again");
}

}  // namespace taut::detail
