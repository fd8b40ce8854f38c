#include "output.hpp"

#include <array>
#include <cerrno>
#include <filesystem>
#include <ostream>
#include <random>
#include <system_error>
#include <utility>

#include <fmt/format.h>

#include "system/system.hpp"
#include "taut/error.hpp"

namespace taut::cli {
namespace {

namespace fs = std::filesystem;

[[noreturn]] void fail(const std::string& name,
                       std::error_code cause = {errno, std::generic_category()}) {
  const char* advice = is_out_of_space(cause) ? "; free some space or write elsewhere"
                       : cause == std::errc::no_such_file_or_directory ? "; create its folder first"
                                                                       : "";
  throw IoError(fmt::format("{}: cannot write: {}{}", name, cause.message(), advice));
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
      const std::ptrdiff_t count = write_some(descriptor_, next, pptr() - next);
      if (count < 0 && errno != EINTR) fail(name_);
      next += std::max<std::ptrdiff_t>(count, 0);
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
  int descriptor = -1;
  fs::path draft;

  void close() {
    keep_on_interrupt();
    if (descriptor >= 0) close_file(std::exchange(descriptor, -1));
  }

  ~OpenFile() {
    close();
    std::error_code unused;
    if (!draft.empty()) fs::remove(draft, unused);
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

/// Under a new name in `folder`. The system may narrow the permissions, as for any new file.
OpenFile create_draft(const fs::path& folder, fs::perms permissions, const std::string& name) {
  for (std::random_device random;;) {
    fs::path draft = folder / fmt::format(".taut-{:08x}", random());
    const int descriptor = create_new(draft, permissions);
    if (descriptor >= 0) return {descriptor, std::move(draft)};
    if (errno != EEXIST) fail(name);
  }
}

}  // namespace

void write_output(const std::string& name, const std::function<void(std::ostream&)>& write) {
  if (name.empty() || name == "-") return write_to(standard_output, "<stdout>", write);

  const fs::path path = as_path(name);
  std::error_code error;
  const fs::file_status old = fs::status(path, error);
  if (error == std::errc::too_many_symbolic_link_levels) fail(name, error);
  if (is_device(path) || (exists(old) && !is_regular_file(old))) {  // these cannot be replaced
    const OpenFile file{open_existing(path), {}};
    if (file.descriptor < 0) fail(name);
    return write_to(file.descriptor, name, write);
  }
  if (exists(old) && !may_write(path)) fail(name);

  const fs::path target = follow_links(path);
  const fs::perms permissions = exists(old) ? old.permissions() & fs::perms::all : fs::perms{0666};
  OpenFile file = create_draft(target.parent_path(), permissions, name);
  remove_on_interrupt(file.draft, file.descriptor);
  if (exists(old)) fs::permissions(file.draft, permissions, error);
  write_to(file.descriptor, name, write);
  if (!make_durable(file.descriptor)) fail(name);
  file.close();  // Windows renames no open file
  fs::rename(file.draft, target, error);
  if (error) fail(name, error);
  file.draft.clear();
}

}  // namespace taut::cli
