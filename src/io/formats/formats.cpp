#include "io/formats/formats.hpp"

#include <array>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "io/formats/containers.hpp"
#include "io/stream/text.hpp"
#include "taut/writer.hpp"

namespace taut::detail {
namespace {

void decode(Reading& reading) {
  const std::string& asked = reading.options.encoding;
  if (const auto encoding = asked.empty() ? detect_wide_encoding(start_of(reading)) : asked) {
    reading.input.decode_from(*encoding);
  }
  while (start_of(reading).starts_with(byte_order_mark))
    reading.input.consume(byte_order_mark.size());
}

}  // namespace

std::span<const Format> formats() {
  static constexpr std::array table{
      Format{"txt", nullptr, open_table, nullptr},
      Format{"csv", nullptr, open_table, write_csv, write_csv, write_csv},
      Format{"xyz", nullptr, open_table, nullptr},
      Format{"pts", nullptr, open_table, nullptr},
      Format{"xlsx", nullptr, open_table, nullptr},
      Format{"gltf", match_gltf, open_gltf, nullptr},
      Format{"glb", nullptr, open_gltf, nullptr},
      Format{"kml", match_kml, open_kml, write_kml, nullptr, write_kml},
      Format{"kmz", nullptr, open_kml, nullptr},
      Format{"json", nullptr, open_geojson, write_json, write_json, write_json},
      Format{"geojson", match_geojson, open_geojson, write_geojson, nullptr, write_geojson},
      Format{"gpx", match_gpx, open_gpx, nullptr},
      Format{"las", match_las, open_las, nullptr},
      Format{"npy", match_npy, open_npy, nullptr},
      Format{"obj", match_obj, open_obj, write_obj},
      Format{"off", match_off, open_off, write_off},
      Format{"pcd", match_pcd, open_pcd, nullptr},
      Format{"ply", match_ply, open_ply, write_ply},
      Format{"ptx", match_ptx, open_ptx, nullptr},
      Format{"qhull", match_qhull, open_qhull, nullptr},
      Format{"stl", match_stl, open_stl, write_stl},
      Format{"wkt", match_wkt, open_wkt, write_wkt, nullptr, write_wkt},
      Format{"summary", nullptr, nullptr, write_summary, write_summary, write_summary},
      Format{"svg", nullptr, nullptr, write_svg, nullptr, write_svg},
  };
  return table;
}

const Format* find_format(std::string_view name) {
  const std::string lower = lower_case(name);
  for (const Format& format : formats()) {
    if (format.name == lower) return &format;
  }
  return nullptr;
}

const Format* find_readable(std::string_view name) {
  const Format* format = find_format(name);
  return format != nullptr && format->open != nullptr ? format : nullptr;
}

const Format& choose_format(Reading& reading) {
  if (unpack(reading) == Unpacked::sheet) return *find_format("xlsx");
  decode(reading);
  if (!reading.options.format.empty()) {
    if (const Format* format = find_readable(reading.options.format)) return *format;
    throw InvalidInput(fmt::format("cannot read the format {}; choose one of {}",
                                   quote(reading.options.format),
                                   fmt::join(input_formats(), ", ")));
  }
  const std::string_view start = start_of(reading);
  const Format* likely = nullptr;
  for (const Format& format : formats()) {
    const Match match = format.match == nullptr ? Match::no : format.match(start);
    if (match == Match::surely) return format;
    if (match == Match::perhaps && likely == nullptr) likely = &format;
  }
  if (const Format* format = find_readable(extension_of(reading.input.inner_name())))
    return *format;
  return likely != nullptr ? *likely : formats()[0];
}

}  // namespace taut::detail

namespace taut {

namespace {

template <class Ability>
std::vector<std::string> formats_with(Ability detail::Format::*ability) {
  std::vector<std::string> names;
  for (const detail::Format& format : detail::formats()) {
    if (format.*ability != nullptr) names.emplace_back(format.name);
  }
  return names;
}

}  // namespace

std::vector<std::string> input_formats() { return formats_with(&detail::Format::open); }

std::vector<std::string> output_formats() { return formats_with(&detail::Format::write); }

std::vector<std::string> output_formats_of_any_width() {
  return formats_with(&detail::Format::write_wide);
}

std::vector<std::string> globe_formats() { return formats_with(&detail::Format::write_globe); }

}  // namespace taut
