#include "io/formats/formats.hpp"
#include "io/stream/text.hpp"
#include "io/writing/globe.hpp"
#include "io/writing/wide.hpp"
#include "io/writing/writing.hpp"
#include "system/float_mode.hpp"

namespace taut {
namespace {

using namespace detail;

/// The format, if it can be written as the options ask.
const Format& checked_format(std::string_view name, std::size_t count, bool is_grouped,
                             const WriteOptions& options) {
  const Format* format = find_format(name);
  if (format == nullptr || format->write == nullptr) {
    throw InvalidInput(fmt::format("cannot write the format {}; choose one of {}", quote(name),
                                   fmt::join(output_formats(), ", ")));
  }
  if (options.notes.size() != count && (is_grouped || !options.notes.empty())) {
    throw InvalidInput(fmt::format("there are {} hulls but {} notes; give one for each", count,
                                   options.notes.size()));
  }
  if (options.binary && format->name != "ply" && format->name != "stl")
    throw InvalidInput(fmt::format("{} has no binary form; write PLY or STL", format->name));
  return *format;
}

template <class Hull>
void write_scene(std::ostream& out, std::span<const Hull> hulls, bool is_grouped,
                 std::string_view name, const WriteOptions& options) {
  const Format& format = checked_format(name, hulls.size(), is_grouped, options);
  const FloatMode mode;
  const HullNotes no_notes;
  Scene scene{{}, is_grouped, std::is_same_v<Hull, Hull2>, options};
  for (std::size_t i = 0; i < hulls.size(); ++i) {
    scene.hulls.emplace_back(hulls[i], options.notes.empty() ? no_notes : options.notes[i]);
  }
  TextOutput text(out);
  format.write(text, scene);
  text.flush();
}

template <class Hull>
void write_wide_scene(std::ostream& out, std::span<const Hull> hulls, bool is_grouped,
                      std::string_view name, const WriteOptions& options) {
  const Format& format = checked_format(name, hulls.size(), is_grouped, options);
  if (format.write_wide == nullptr) {
    throw InvalidInput(fmt::format("{} holds only the faces of 2D and 3D hulls; choose one of {}",
                                   format.name, fmt::join(output_formats_of_any_width(), ", ")));
  }
  if (options.min_volume_box) throw InvalidInput("the smallest box is only for 3D hulls");
  const FloatMode mode;
  const HullNotes no_notes;
  WideScene scene{{}, is_grouped, hulls.empty() ? options.columns.size() : 0, options};
  for (std::size_t i = 0; i < hulls.size(); ++i) {
    const WideHull& hull =
        scene.hulls.emplace_back(hulls[i], options.notes.empty() ? no_notes : options.notes[i]);
    scene.width = std::max(scene.width, hull.vertices().width());
  }
  for (const WideHull& hull : scene.hulls) {
    if (!hull.vertices().empty() && hull.vertices().width() != scene.width) {
      throw InvalidInput(fmt::format("the hulls have {} and {} coordinates; write each by itself",
                                     hull.vertices().width(), scene.width));
    }
    if (hull.indices().size() != hull.vertices().size()) {
      throw InvalidInput(fmt::format("there are {} vertices but {} indices; give one for each",
                                     hull.vertices().size(), hull.indices().size()));
    }
  }
  TextOutput text(out);
  format.write_wide(text, scene);
  text.flush();
}

void write_globe_scene(std::ostream& out, std::span<const GlobeHull> hulls, bool is_grouped,
                       std::string_view name, const WriteOptions& options) {
  const Format& format = checked_format(name, hulls.size(), is_grouped, options);
  if (format.write_globe == nullptr) {
    throw InvalidInput(fmt::format("{} cannot hold a hull on the globe; choose one of {}",
                                   format.name, fmt::join(globe_formats(), ", ")));
  }
  const FloatMode mode;
  const HullNotes no_notes;
  GlobeScene scene{{}, is_grouped, options};
  for (std::size_t i = 0; i < hulls.size(); ++i)
    scene.hulls.emplace_back(hulls[i], options.notes.empty() ? no_notes : options.notes[i]);
  TextOutput text(out);
  format.write_globe(text, scene);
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

void write_hull(std::ostream& out, const HullN& hull, std::string_view format,
                const WriteOptions& options) {
  write_wide_scene(out, std::span(&hull, 1), false, format, options);
}

void write_hull(std::ostream& out, const TidyN& hull, std::string_view format,
                const WriteOptions& options) {
  write_wide_scene(out, std::span(&hull, 1), false, format, options);
}

void write_hull(std::ostream& out, const VertexList& hull, std::string_view format,
                const WriteOptions& options) {
  write_wide_scene(out, std::span(&hull, 1), false, format, options);
}

void write_groups(std::ostream& out, std::span<const HullN> hulls, std::string_view format,
                  const WriteOptions& options) {
  write_wide_scene(out, hulls, true, format, options);
}

void write_groups(std::ostream& out, std::span<const TidyN> hulls, std::string_view format,
                  const WriteOptions& options) {
  write_wide_scene(out, hulls, true, format, options);
}

void write_groups(std::ostream& out, std::span<const VertexList> hulls, std::string_view format,
                  const WriteOptions& options) {
  write_wide_scene(out, hulls, true, format, options);
}

void write_hull(std::ostream& out, const GlobeHull& hull, std::string_view format,
                const WriteOptions& options) {
  write_globe_scene(out, std::span(&hull, 1), false, format, options);
}

void write_groups(std::ostream& out, std::span<const GlobeHull> hulls, std::string_view format,
                  const WriteOptions& options) {
  write_globe_scene(out, hulls, true, format, options);
}

}  // namespace taut
