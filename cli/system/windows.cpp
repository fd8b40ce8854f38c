#include <fcntl.h>
#include <io.h>
#include <sys/stat.h>
#include <windows.h>

#include <array>
#include <atomic>
#include <cstdlib>
#include <memory>

#include "system.hpp"

namespace taut::cli {
namespace {

std::string as_utf8(const wchar_t* word) {
  std::string text(WideCharToMultiByte(CP_UTF8, 0, word, -1, nullptr, 0, nullptr, nullptr), 0);
  WideCharToMultiByte(CP_UTF8, 0, word, -1, text.data(), static_cast<int>(text.size()), nullptr,
                      nullptr);
  text.pop_back();  // the terminator
  return text;
}

/// A handler takes no argument, so these cannot be anywhere else.
std::filesystem::path doomed_path;
std::atomic<int> doomed_descriptor = -1;

BOOL WINAPI remove_and_stop(DWORD /*event*/) {
  if (const int descriptor = doomed_descriptor.exchange(-1); descriptor >= 0) {
    _close(descriptor);  // Windows removes no open file
    DeleteFileW(doomed_path.c_str());
  }
  return FALSE;
}

}  // namespace

std::vector<std::string> start_process(int /*argc*/, char** /*argv*/) {
  for (const int stream : {1, 2}) _setmode(stream, _O_BINARY);
  // The console outlives the command, and must get its own code page back.
  static const UINT page = GetConsoleOutputCP();
  if (SetConsoleOutputCP(CP_UTF8) != 0) std::atexit([] { SetConsoleOutputCP(page); });

  // `argv` has lost whatever the machine's code page cannot spell.
  int count = 0;
  const std::unique_ptr<wchar_t*[], decltype(&LocalFree)> wide(
      CommandLineToArgvW(GetCommandLineW(), &count), LocalFree);
  if (!wide) throw std::bad_alloc();
  std::vector<std::string> words(count);
  for (int i = 0; i < count; ++i) words[i] = as_utf8(wide[i]);
  return words;
}

bool has_terminal() {
  HANDLE console = GetStdHandle(STD_ERROR_HANDLE);
  DWORD mode = 0;
  return GetConsoleMode(console, &mode) != 0 &&
         SetConsoleMode(console, mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING) != 0;
}

bool is_device(const std::filesystem::path& path) {
  std::array<wchar_t, MAX_PATH> full{};
  GetFullPathNameW(path.c_str(), MAX_PATH, full.data(), nullptr);
  // Under this prefix, only a drive has a colon.
  const std::wstring_view name = full.data();
  return name.starts_with(LR"(\\.\)") && name.find(L':') == name.npos;
}

bool may_write(const std::filesystem::path& path) {
  constexpr int writing = 2;
  return _waccess(path.c_str(), writing) == 0;
}

int open_existing(const std::filesystem::path& path) {
  return _wopen(path.c_str(), _O_WRONLY | _O_BINARY);
}

// A new file takes its access rules from its folder.
int create_new(const std::filesystem::path& path, std::filesystem::perms /*permissions*/) {
  return _wopen(path.c_str(), _O_WRONLY | _O_BINARY | _O_CREAT | _O_EXCL, _S_IREAD | _S_IWRITE);
}

void remove_on_interrupt(const std::filesystem::path& path, int descriptor) {
  doomed_path = path;
  doomed_descriptor = descriptor;
  SetConsoleCtrlHandler(remove_and_stop, TRUE);
}

void keep_on_interrupt() { doomed_descriptor = -1; }

std::ptrdiff_t write_some(int descriptor, const char* bytes, std::size_t size) {
  const int count = _write(descriptor, bytes, static_cast<unsigned>(size));
  // A pipe whose reader has gone ends the command quietly, as a signal does elsewhere.
  if (count < 0 && (_doserrno == ERROR_NO_DATA || _doserrno == ERROR_BROKEN_PIPE ||
                    _doserrno == ERROR_PIPE_NOT_CONNECTED))
    std::_Exit(1);
  return count;
}

bool make_durable(int descriptor) { return _commit(descriptor) == 0; }

void close_file(int descriptor) { _close(descriptor); }

bool is_out_of_space(std::error_code cause) { return cause == std::errc::no_space_on_device; }

}  // namespace taut::cli
