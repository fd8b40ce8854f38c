#include "base/float_mode.hpp"
#include "io/formats.hpp"
#include "io/text.hpp"
#include "io/writing.hpp"
#include "taut/io.hpp"

namespace taut {
namespace {

void write_any(std::ostream& out, const detail::AnyHull& hull, std::string_view name) {
  const detail::Format* format = detail::find_format(name);
  if (format == nullptr || format->write == nullptr) {
    throw InvalidInput(fmt::format("cannot write the format {}; choose one of {}",
                                   detail::quote(name), fmt::join(output_formats(), ", ")));
  }
  const detail::FloatMode mode;
  detail::TextOutput text(out);
  format->write(text, hull);
  text.flush();
}

}  // namespace

void write_hull(std::ostream& out, const Hull2& hull, std::string_view format) {
  write_any(out, detail::AnyHull(hull), format);
}

void write_hull(std::ostream& out, const Hull3& hull, std::string_view format) {
  write_any(out, detail::AnyHull(hull), format);
}

}  // namespace taut
