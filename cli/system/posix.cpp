#include <fcntl.h>
#include <unistd.h>

#include <array>
#include <atomic>
#include <cerrno>
#include <csignal>

#include "system.hpp"

namespace taut::cli {
namespace {

/// A handler takes no argument, so this cannot be anywhere else.
std::array<char, 4096> doomed_path;
std::atomic<bool> is_doomed;

void remove_and_stop(int signal) {
  if (is_doomed) unlink(doomed_path.data());
  std::signal(signal, SIG_DFL);
  std::raise(signal);
}

}  // namespace

std::vector<std::string> start_process(int argc, char** argv) {
  // Past a limit on file size, let the write fail and be reported like a full disk.
  std::signal(SIGXFSZ, SIG_IGN);
  return {argv, argv + argc};
}

bool has_terminal() { return isatty(STDERR_FILENO) != 0; }

bool is_device(const std::filesystem::path& /*path*/) { return false; }

bool may_write(const std::filesystem::path& path) { return access(path.c_str(), W_OK) == 0; }

int open_existing(const std::filesystem::path& path) {
  return open(path.c_str(), O_WRONLY | O_CLOEXEC);
}

int create_new(const std::filesystem::path& path, std::filesystem::perms permissions) {
  return open(path.c_str(), O_WRONLY | O_CLOEXEC | O_CREAT | O_EXCL,
              static_cast<unsigned>(permissions));
}

void remove_on_interrupt(const std::filesystem::path& path, int /*descriptor*/) {
  if (path.native().size() >= doomed_path.size()) return;
  doomed_path[path.native().copy(doomed_path.data(), doomed_path.size())] = '\0';
  is_doomed = true;
  for (const int signal : {SIGHUP, SIGINT, SIGQUIT, SIGTERM}) {
    if (std::signal(signal, remove_and_stop) == SIG_IGN)
      std::signal(signal, SIG_IGN);  // as under nohup
  }
}

void keep_on_interrupt() { is_doomed = false; }

std::ptrdiff_t write_some(int descriptor, const char* bytes, std::size_t size) {
  return write(descriptor, bytes, size);
}

bool make_durable(int descriptor) { return fsync(descriptor) == 0; }

void close_file(int descriptor) { close(descriptor); }

bool is_out_of_space(std::error_code cause) {
  return cause.value() == ENOSPC || cause.value() == EDQUOT || cause.value() == EFBIG;
}

}  // namespace taut::cli
