// What the command asks of the operating system. Each kind has one file that answers. A call that
// fails leaves the cause in `errno`.
#pragma once

#include <cstddef>
#include <filesystem>
#include <string>
#include <vector>

namespace taut::cli {

/// Makes the standard streams pass bytes unchanged, and gives the command line; in UTF-8, where the
/// system has its own text for that.
std::vector<std::string> start_process(int argc, char** argv);

/// Of a word from that command line.
inline std::filesystem::path as_path(const std::string& word) {
  return std::u8string(word.begin(), word.end());
}

/// Whether standard error is a terminal that can redraw a line.
bool has_terminal();

/// Whether it names a device that the file system does not show, as NUL does on Windows.
bool is_device(const std::filesystem::path& path);

bool may_write(const std::filesystem::path& path);

inline constexpr int standard_output = 1;

/// These give a descriptor to write to, or -1.
int open_existing(const std::filesystem::path& path);
int create_new(const std::filesystem::path& path, std::filesystem::perms permissions);

/// If the process is told to stop before `keep_on_interrupt`, this open file is removed first.
void remove_on_interrupt(const std::filesystem::path& path, int descriptor);
void keep_on_interrupt();

/// How many bytes it took, or -1.
std::ptrdiff_t write_some(int descriptor, const char* bytes, std::size_t size);

/// Waits until what was written is on the disk.
bool make_durable(int descriptor);

void close_file(int descriptor);

bool is_out_of_space(std::error_code cause);

}  // namespace taut::cli
