#include "io/formats/formats.hpp"
#include "io/stream/text.hpp"
#include "io/writing/writing.hpp"
#include "system/float_mode.hpp"

namespace taut {
namespace {

using namespace detail;

template <class Hull>
void write_scene(std::ostream& out, std::span<const Hull> hulls, bool is_grouped,
                 std::string_view name, const WriteOptions& options) {
  const Format* format = find_format(name);
  if (format == nullptr || format->write == nullptr) {
    throw InvalidInput(fmt::format("cannot write the format {}; choose one of {}", quote(name),
                                   fmt::join(output_formats(), ", ")));
  }
  if (options.notes.size() != hulls.size() && (is_grouped || !options.notes.empty())) {
    throw InvalidInput(fmt::format("there are {} hulls but {} notes; give one for each",
                                   hulls.size(), options.notes.size()));
  }
  if (options.binary && format->name != "ply" && format->name != "stl")
    throw InvalidInput(fmt::format("{} has no binary form; write PLY or STL", format->name));
  const FloatMode mode;
  const HullNotes no_notes;
  Scene scene{{}, is_grouped, std::is_same_v<Hull, Hull2>, options};
  for (std::size_t i = 0; i < hulls.size(); ++i) {
    scene.hulls.emplace_back(hulls[i], options.notes.empty() ? no_notes : options.notes[i]);
  }
  TextOutput text(out);
  format->write(text, scene);
  text.flush();
}

}  // namespace

void write_hull(std::ostream& out, const Hull2& hull, std::string_view format,
                const WriteOptions& options) {
  write_scene(out, std::span(&hull, 1), false, format, options);
}

void write_hull(std::ostream& out, const Hull3& hull, std::string_view format,
                const WriteOptions& options) {
  write_scene(out, std::span(&hull, 1), false, format, options);
}

void write_hull(std::ostream& out, const Tidy3& hull, std::string_view format,
                const WriteOptions& options) {
  write_scene(out, std::span(&hull, 1), false, format, options);
}

void write_groups(std::ostream& out, std::span<const Hull2> hulls, std::string_view format,
                  const WriteOptions& options) {
  write_scene(out, hulls, true, format, options);
}

void write_groups(std::ostream& out, std::span<const Hull3> hulls, std::string_view format,
                  const WriteOptions& options) {
  write_scene(out, hulls, true, format, options);
}

void write_groups(std::ostream& out, std::span<const Tidy3> hulls, std::string_view format,
                  const WriteOptions& options) {
  write_scene(out, hulls, true, format, options);
}

}  // namespace taut
