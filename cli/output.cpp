#include "output.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <filesystem>
#include <system_error>

#include <fmt/format.h>

#include "taut/error.hpp"

namespace taut::cli {
namespace {

namespace fs = std::filesystem;

[[noreturn]] void fail(const std::string& name) {
  const int cause = errno;
  const char* advice = cause == ENOSPC || cause == EDQUOT || cause == EFBIG
                           ? "; free some space or write elsewhere"
                       : cause == ENOENT ? "; create its folder first"
                                         : "";
  throw IoError(
      fmt::format("{}: cannot write: {}{}", name, std::generic_category().message(cause), advice));
}

/// Unlike the standard file buffers, this one says why a write failed.
class DescriptorBuffer : public std::streambuf {
 public:
  DescriptorBuffer(int descriptor, std::string name)
      : descriptor_(descriptor), name_(std::move(name)) {
    setp(bytes_.data(), bytes_.data() + bytes_.size());
  }

 protected:
  int sync() override {
    for (const char* next = pbase(); next < pptr();) {
      const ssize_t count = ::write(descriptor_, next, pptr() - next);
      if (count < 0 && errno != EINTR) fail(name_);
      next += std::max<ssize_t>(count, 0);
    }
    setp(pbase(), epptr());
    return 0;
  }

  int_type overflow(int_type c) override {
    sync();
    return c == traits_type::eof() ? 0 : sputc(traits_type::to_char_type(c));
  }

 private:
  int descriptor_;
  std::string name_;
  std::array<char, 1 << 16> bytes_{};
};

void write_to(int descriptor, const std::string& name,
              const std::function<void(std::ostream&)>& write) {
  DescriptorBuffer buffer(descriptor, name);
  std::ostream stream(&buffer);
  stream.exceptions(std::ios::badbit);  // lets the buffer's error through
  write(stream);
  stream.flush();
}

/// Closes the file, and removes it if it is a draft that was never put in place.
struct OpenFile {
  int descriptor;
  std::string draft;

  ~OpenFile() {
    if (descriptor < 0) return;
    close(descriptor);
    if (!draft.empty()) unlink(draft.c_str());
  }
};

/// The file that a chain of links ends at, whether or not it exists.
fs::path follow_links(fs::path path) {
  std::error_code error;
  for (int hops = 0; hops < 40 && fs::is_symlink(path, error); ++hops) {
    path = path.parent_path() / fs::read_symlink(path);
  }
  return path;
}

mode_t usual_permissions() {
  const mode_t mask = umask(0);
  umask(mask);
  return 0666 & ~mask;
}

}  // namespace

void write_output(const std::string& path, const std::function<void(std::ostream&)>& write) {
  if (path.empty() || path == "-") return write_to(STDOUT_FILENO, "<stdout>", write);

  struct stat old {};
  const bool exists = stat(path.c_str(), &old) == 0;
  if (exists && !S_ISREG(old.st_mode)) {  // a device or a pipe cannot be replaced
    const OpenFile file{open(path.c_str(), O_WRONLY | O_CLOEXEC), ""};
    if (file.descriptor < 0) fail(path);
    return write_to(file.descriptor, path, write);
  }
  if (exists && access(path.c_str(), W_OK) != 0) fail(path);

  const fs::path target = follow_links(path);
  OpenFile file{-1, target.parent_path() / ".taut-XXXXXX"};
  file.descriptor = mkstemp(file.draft.data());
  if (file.descriptor < 0) fail(path);
  fchmod(file.descriptor, exists ? old.st_mode & 0777 : usual_permissions());
  write_to(file.descriptor, path, write);
  if (fsync(file.descriptor) != 0 || rename(file.draft.c_str(), target.c_str()) != 0) fail(path);
  file.draft.clear();
}

}  // namespace taut::cli
