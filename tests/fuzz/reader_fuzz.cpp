// Feeds one format's reader, named by TAUT_FUZZ_FORMAT; with "detect", detection chooses it. The
// last byte picks the options. A reader may refuse its input, but what it accepts must be whole
// rows of finite numbers.
#include <sys/mman.h>
#include <unistd.h>

#include <cmath>
#include <cstdlib>

#include "taut/reader.hpp"

namespace {

taut::ReadOptions options_for(std::uint8_t choice) {
  static const char* const format = std::getenv("TAUT_FUZZ_FORMAT");
  taut::ReadOptions options{.threads = 1};
  if (format != nullptr && std::string(format) != "detect") options.format = format;
  options.skip_invalid = (choice & 1) != 0;
  if ((choice & 2) != 0) options.rows = taut::RowKind::sample;
  if ((choice & 4) != 0) options.columns = {"z", "x"};
  // Only samples have seconds, so for points that bit asks for another width.
  if ((choice & 130) == 128) {
    options.columns = {"all"};
    if ((choice & 4) != 0) options.columns = {"1", "4", "3", "2", "1"};
  }
  if ((choice & 8) != 0) options.group_column = (choice & 16) != 0 ? "kind" : "1";
  if ((choice & 32) != 0) options.where = {{"2", {"0", "a"}}};
  if ((choice & 64) != 0) options.assume = {"stray-quotes", "totals", "no-comments"};
  if ((choice & 128) != 0) options.purpose = taut::detail::Purpose::seconds;
  return options;
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  static const int file = memfd_create("input", 0);
  if (size == 0) return 0;
  if (ftruncate(file, 0) != 0 || pwrite(file, data, size - 1, 0) < 0) std::abort();
  try {
    taut::PointReader reader("/proc/self/fd/" + std::to_string(file), options_for(data[size - 1]));
    for (taut::PointBlock block = reader.next(); block.size > 0; block = reader.next()) {
      bool is_sound = block.coordinates.size() == block.size * reader.columns().size();
      for (const double value : block.coordinates) is_sound &= std::isfinite(value);
      for (const std::uint32_t group : block.groups)
        is_sound &= group < reader.group_names().size();
      if (!is_sound) std::abort();
    }
  } catch (const taut::InvalidInput&) {
  }
  return 0;
}
