#include "io/formats/formats.hpp"

#include <array>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "io/reading/reading.hpp"
#include "io/stream/text.hpp"
#include "taut/writer.hpp"

namespace taut::detail {
namespace {

/// As much as detection looks at; of a live series, no more than has arrived once there is a line.
std::string_view start_of(Reading& reading) {
  constexpr std::size_t size = 1 << 15;
  Input& input = reading.input;
  const auto has_line = [&] {
    return input.window().find_first_of("\r\n") != std::string_view::npos;
  };
  while (input.window().size() < size && !(reading.is_live() && has_line()) && input.fill()) {
  }
  return input.window().substr(0, size);
}

void refuse_containers(Reading& reading) {
  using namespace std::string_view_literals;
  constexpr std::array<std::pair<std::string_view, std::string_view>, 9> known{{
      {"\x1F\x8B", "gzip data; pipe it in, as in: gzip -dc FILE | taut hull"},
      {"BZh91AY", "bzip2 data; pipe it in, as in: bzip2 -dc FILE | taut hull"},
      {"\xFD\x37zXZ", "xz data; pipe it in, as in: xz -dc FILE | taut hull"},
      {"\x28\xB5\x2F\xFD", "zstd data; pipe it in, as in: zstd -dc FILE | taut hull"},
      {"PK\x03\x04", "a workbook or another zip archive; save the sheet as CSV, or unzip it"},
      {"\xD0\xCF\x11\xE0", "an Excel workbook; save the sheet as CSV"},
      {"PAR1\x15", "a Parquet file; export it as CSV or .npy"},
      {"ASTM-E57", "an E57 scan; convert it, as in: pdal translate FILE out.las"},
      {"\0\0\x27\x0A"sv, "a shapefile; convert it, as in: ogr2ogr out.geojson FILE"},
  }};
  const std::string_view start = start_of(reading);
  for (const auto& [signature, advice] : known) {
    if (start.starts_with(signature)) reading.fail(fmt::format("this is {}", advice));
  }
}

void decode(Reading& reading) {
  const std::string& asked = reading.options.encoding;
  if (const auto encoding = asked.empty() ? detect_wide_encoding(start_of(reading)) : asked) {
    reading.input.decode_from(*encoding);
  }
  while (start_of(reading).starts_with("\xEF\xBB\xBF")) reading.input.consume(3);
}

}  // namespace

std::span<const Format> formats() {
  static constexpr std::array table{
      Format{"txt", nullptr, open_table, nullptr},
      Format{"csv", nullptr, open_table, write_csv},
      Format{"xyz", nullptr, open_table, nullptr},
      Format{"json", nullptr, open_geojson, write_json},
      Format{"geojson", match_geojson, open_geojson, write_geojson},
      Format{"gpx", match_gpx, open_gpx, nullptr},
      Format{"las", match_las, open_las, nullptr},
      Format{"npy", match_npy, open_npy, nullptr},
      Format{"obj", match_obj, open_obj, write_obj},
      Format{"off", match_off, open_off, write_off},
      Format{"pcd", match_pcd, open_pcd, nullptr},
      Format{"ply", match_ply, open_ply, write_ply},
      Format{"qhull", match_qhull, open_qhull, nullptr},
      Format{"stl", match_stl, open_stl, write_stl},
      Format{"wkt", match_wkt, open_wkt, write_wkt},
      Format{"summary", nullptr, nullptr, write_summary},
      Format{"svg", nullptr, nullptr, write_svg},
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

const Format& choose_format(Reading& reading) {
  refuse_containers(reading);
  decode(reading);
  const auto readable = [](std::string_view name) {
    const Format* format = find_format(name);
    return format != nullptr && format->open != nullptr ? format : nullptr;
  };
  if (!reading.options.format.empty()) {
    if (const Format* format = readable(reading.options.format)) return *format;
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
  if (const Format* format = readable(reading.input.extension())) return *format;
  return likely != nullptr ? *likely : formats()[0];
}

}  // namespace taut::detail

namespace taut {

std::vector<std::string> input_formats() {
  std::vector<std::string> names;
  for (const detail::Format& format : detail::formats()) {
    if (format.open != nullptr) names.emplace_back(format.name);
  }
  return names;
}

std::vector<std::string> output_formats() {
  std::vector<std::string> names;
  for (const detail::Format& format : detail::formats()) {
    if (format.write != nullptr) names.emplace_back(format.name);
  }
  return names;
}

}  // namespace taut
