// The table of formats. A new format is one file, its declarations here, and one row.
#pragma once

#include <cstdint>
#include <memory>
#include <span>
#include <string_view>

namespace taut::detail {

class FormatReader;
struct GlobeScene;
class Reading;
struct Scene;
class TextOutput;
struct WideScene;

/// How sure a format is that the start of a file is its own.
enum class Match { no, perhaps, surely };

struct Format {
  std::string_view name;
  /// Each of these is null if the format lacks it.
  Match (*match)(std::string_view start);
  std::unique_ptr<FormatReader> (*open)(Reading&);
  void (*write)(TextOutput&, const Scene&);
  void (*write_wide)(TextOutput&, const WideScene&) = nullptr;
  void (*write_globe)(TextOutput&, const GlobeScene&) = nullptr;
};

std::span<const Format> formats();

/// Null if there is none. Names are also the extensions.
const Format* find_format(std::string_view name);
const Format* find_readable(std::string_view name);

/// Unpacks the input, and sets it to give UTF-8. The format is then chosen
/// by the options, or a sure match, or the extension, or a likely match; otherwise a table.
const Format& choose_format(Reading& reading);

std::unique_ptr<FormatReader> open_table(Reading& reading);
void write_csv(TextOutput& out, const Scene& scene);
void write_csv(TextOutput& out, const WideScene& scene);
void write_csv(TextOutput& out, const GlobeScene& scene);

void write_summary(TextOutput& out, const Scene& scene);
void write_summary(TextOutput& out, const WideScene& scene);
void write_summary(TextOutput& out, const GlobeScene& scene);
void write_svg(TextOutput& out, const Scene& scene);
void write_svg(TextOutput& out, const GlobeScene& scene);
void write_layers_svg(TextOutput& out, const Scene& layers);

Match match_geojson(std::string_view start);
std::unique_ptr<FormatReader> open_geojson(Reading& reading);
void write_geojson(TextOutput& out, const Scene& scene);
void write_geojson(TextOutput& out, const GlobeScene& scene);

Match match_gltf(std::string_view start);
std::unique_ptr<FormatReader> open_gltf(Reading& reading);

Match match_kml(std::string_view start);
std::unique_ptr<FormatReader> open_kml(Reading& reading);
void write_kml(TextOutput& out, const Scene& scene);
void write_kml(TextOutput& out, const GlobeScene& scene);

Match match_ptx(std::string_view start);
std::unique_ptr<FormatReader> open_ptx(Reading& reading);

Match match_gpx(std::string_view start);
std::unique_ptr<FormatReader> open_gpx(Reading& reading);

Match match_las(std::string_view start);
std::unique_ptr<FormatReader> open_las(Reading& reading);

Match match_pcd(std::string_view start);
std::unique_ptr<FormatReader> open_pcd(Reading& reading);

Match match_qhull(std::string_view start);
std::unique_ptr<FormatReader> open_qhull(Reading& reading);

Match match_wkt(std::string_view start);
std::unique_ptr<FormatReader> open_wkt(Reading& reading);
void write_wkt(TextOutput& out, const Scene& scene);
void write_wkt(TextOutput& out, const GlobeScene& scene);

void write_json(TextOutput& out, const Scene& scene);
void write_json(TextOutput& out, const WideScene& scene);
void write_json(TextOutput& out, const GlobeScene& scene);
void write_json(TextOutput& out, const Scene& layers, std::span<const std::int64_t> depths);

Match match_npy(std::string_view start);
std::unique_ptr<FormatReader> open_npy(Reading& reading);

Match match_obj(std::string_view start);
std::unique_ptr<FormatReader> open_obj(Reading& reading);
void write_obj(TextOutput& out, const Scene& scene);

Match match_off(std::string_view start);
std::unique_ptr<FormatReader> open_off(Reading& reading);
void write_off(TextOutput& out, const Scene& scene);

Match match_ply(std::string_view start);
std::unique_ptr<FormatReader> open_ply(Reading& reading);
void write_ply(TextOutput& out, const Scene& scene);

Match match_stl(std::string_view start);
std::unique_ptr<FormatReader> open_stl(Reading& reading);
void write_stl(TextOutput& out, const Scene& scene);

}  // namespace taut::detail
