#include "io/reading/companions.hpp"

#include "io/archives/zip.hpp"

namespace taut::detail {
namespace {

namespace fs = std::filesystem;

fs::path as_path(const std::string& utf8) { return std::u8string(utf8.begin(), utf8.end()); }

bool leads_out(const fs::path& relative) { return relative.empty() || *relative.begin() == ".."; }

}  // namespace

std::string read_companion(Reading& reading, const std::string& name) {
  const auto refuse = [&] {
    reading.fail(
        fmt::format("{} is outside the file's own folder or archive, and is not read; move it "
                    "there, or export one GLB file",
                    quote(name)));
  };
  // A colon is that of a URL or a drive.
  if (!is_utf8(name) || name.find_first_of(":\\\0", 0, 3) != std::string::npos ||
      name.starts_with('/'))
    refuse();
  if (reading.archive) {
    const fs::path member =
        (as_path(reading.input.inner_name()).parent_path() / as_path(name)).lexically_normal();
    if (leads_out(member)) refuse();
    const std::u8string text = member.generic_u8string();
    reading.leave_out("archive member", -1);
    return reading.archive->read_whole(std::string(text.begin(), text.end()));
  }
  if (reading.input.path() == "-")
    reading.fail(fmt::format("{} cannot be looked for beside standard input; name the file instead",
                             quote(name)));
  if (leads_out(as_path(name).lexically_normal())) refuse();
  std::error_code error;
  const fs::path folder = fs::canonical(fs::absolute(reading.input.path()).parent_path(), error);
  const fs::path path = fs::canonical(folder / as_path(name), error);
  if (!error && leads_out(path.lexically_relative(folder))) refuse();  // through a link
  if (error || !fs::is_regular_file(path, error))
    reading.fail(fmt::format("there is no file {} beside it; copy that too", quote(name)));
  return std::string(Input(path, 1).peek(SIZE_MAX));
}

}  // namespace taut::detail
