#include <fcntl.h>
#include <iconv.h>
#include <poll.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <system_error>
#include <vector>

#include <fmt/format.h>

#include "io/system/system.hpp"
#include "system/system.hpp"
#include "taut/error.hpp"

namespace taut::detail {

InputFile::InputFile(const std::filesystem::path& path)
    : descriptor_(path == "-" ? fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, 0)
                              : open(path.c_str(), O_RDONLY | O_CLOEXEC)) {
  if (descriptor_ < 0) throw std::system_error(errno, std::generic_category());
  struct stat status {};
  if (fstat(descriptor_, &status) == 0 && S_ISREG(status.st_mode)) size_ = status.st_size;
#if defined(F_SETPIPE_SZ)
  // The writer can then run on while a block is being parsed.
  if (S_ISFIFO(status.st_mode)) fcntl(descriptor_, F_SETPIPE_SZ, 1 << 20);
#endif
}

InputFile::~InputFile() { close(descriptor_); }

bool InputFile::is_ready(std::chrono::milliseconds patience) const {
  pollfd request{descriptor_, POLLIN, 0};
  const int ready = poll(&request, 1, static_cast<int>(patience.count()));
  return ready > 0 || (ready < 0 && errno != EINTR);
}

std::optional<std::size_t> InputFile::read(char* into, std::size_t room) {
  const ssize_t count = ::read(descriptor_, into, room);
  if (count >= 0) return count;
  if (errno == EINTR) return std::nullopt;
  throw std::system_error(errno, std::generic_category());
}

std::optional<std::size_t> InputFile::read_together(char* into, std::size_t room, std::size_t parts,
                                                    const Workers& workers) {
  const off_t start = lseek(descriptor_, 0, SEEK_CUR);
  if (start < 0) return std::nullopt;
  std::vector<std::size_t> ends(parts);
  workers.run(parts, [&](std::size_t part) {
    const Range range = piece(room, parts, part);
    const ssize_t count = pread(descriptor_, into + range.begin, range.size(),
                                start + static_cast<off_t>(range.begin));
    ends[part] = range.begin + std::max<ssize_t>(count, 0);
  });
  std::size_t count = 0;
  for (std::size_t part = 0; part < parts && count == piece(room, parts, part).begin; ++part) {
    count = ends[part];
  }
  if (lseek(descriptor_, start + static_cast<off_t>(count), SEEK_SET) < 0)
    throw std::system_error(errno, std::generic_category());
  return count > 0 ? std::optional(count) : std::nullopt;
}

struct Decoder::State {
  iconv_t converter;
};

Decoder::Decoder(const std::string& encoding) : state_(std::make_unique<State>()) {
  state_->converter = iconv_open("UTF-8", encoding.c_str());
  if (reinterpret_cast<std::intptr_t>(state_->converter) == -1) {
    require_spare_memory(4 << 20);  // a converter that cannot be loaded is reported as unknown
    throw InvalidInput(
        fmt::format("the encoding \"{}\" is unknown; `iconv -l` lists the names", encoding));
  }
}

Decoder::~Decoder() { iconv_close(state_->converter); }

bool Decoder::decode(std::string_view& bytes, std::string& text) {
  std::array<char, 1 << 14> chunk;
  while (true) {
    char* in = const_cast<char*>(bytes.data());  // iconv only reads it
    char* out = chunk.data();
    std::size_t in_left = bytes.size();
    std::size_t out_left = chunk.size();
    const int fault =
        iconv(state_->converter, &in, &in_left, &out, &out_left) == SIZE_MAX ? errno : 0;
    text.append(chunk.data(), out);
    bytes = {in, in_left};
    if (fault != E2BIG) return fault != EILSEQ;
    checkpoint();
  }
}

}  // namespace taut::detail
