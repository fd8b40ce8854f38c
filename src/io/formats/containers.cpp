#include "io/formats/containers.hpp"

#include <array>

#include "io/archives/compression.hpp"
#include "io/archives/zip.hpp"
#include "io/formats/formats.hpp"
#include "io/formats/workbook.hpp"

namespace taut::detail {
namespace {

using namespace std::string_view_literals;

constexpr int deepest = 4;

void refuse_other_containers(Reading& reading) {
  constexpr std::array<std::pair<std::string_view, std::string_view>, 8> known{{
      {"BZh91AY", "bzip2 data; pipe it in, as in: bzip2 -dc FILE | taut hull"},
      {"\xFD\x37zXZ", "xz data; pipe it in, as in: xz -dc FILE | taut hull"},
      {"7z\xBC\xAF", "a 7z archive; unpack it"},
      {"\xD0\xCF\x11\xE0", "an old or encrypted Excel workbook; save it as xlsx or CSV"},
      {"PAR1\x15",
       R"(a Parquet file; read it in Python with the extra "parquet", or export it as CSV)"},
      {"ASTM-E57", "an E57 scan; convert it, as in: pdal translate FILE out.las"},
      {"\0\0\x27\x0A"sv,
       R"(a shapefile; read it in Python with the extra "gis", or convert it, as in: ogr2ogr out.geojson FILE)"},
      {"SQLite format 3",
       R"(a GeoPackage or another database; read it in Python with the extra "gis", or convert it, as in: ogr2ogr out.geojson FILE)"},
  }};
  const std::string_view start = start_of(reading);
  for (const auto& [signature, advice] : known) {
    if (start.starts_with(signature)) reading.fail(fmt::format("this is {}", advice));
  }
  if (start.size() > 512 && start.substr(257).starts_with("ustar") && start[99] == 0)
    reading.fail("this is a tar archive; unpack it, and name the files in it");
}

/// Not a folder, nor what a system or a publisher puts beside the data.
bool is_content(std::string_view member) {
  const std::string name = lower_case(member.substr(member.rfind('/') + 1));
  return !name.empty() && !name.starts_with('.') && !member.starts_with("__MACOSX/") &&
         !name.starts_with("readme") && !name.starts_with("licen");
}

std::string choose_member(Reading& reading, const Zip& zip) {
  const std::string& wanted = reading.options.member;
  std::vector<std::string> content;
  std::vector<std::string> known;
  for (const std::string& member : zip.members()) {
    if (member == wanted) return member;
    if (!is_content(member)) continue;
    content.push_back(member);
    const std::string extension = extension_of(member);
    if (find_readable(extension) != nullptr || is_one_of(extension, "tsv dat gz zst zip"))
      known.push_back(member);
  }
  const auto has = [&](std::string_view extension) {
    return std::find_if(content.begin(), content.end(),
                        [&](auto& member) { return extension_of(member) == extension; });
  };
  if (wanted.empty()) {
    if (has("shp") != content.end())
      reading.fail(
          R"(this holds a shapefile; read it in Python with the extra "gis", or convert it, as in: ogr2ogr out.geojson FILE)");
    // KML's specification makes the first the main one.
    if (extension_of(reading.input.inner_name()) == "kmz" && has("kml") != content.end())
      return *has("kml");
    if (content.size() == 1) return content[0];
    if (known.size() == 1) return known[0];
  }
  std::string list;
  for (std::size_t i = 0; i < std::min<std::size_t>(content.size(), 40); ++i)
    list += (i == 0 ? "" : ", ") + quote(content[i]);
  reading.fail(fmt::format("{}; give --member one of: {}",
                           wanted.empty() ? "it is not clear which member to read"
                                          : "no member is called " + quote(wanted),
                           list));
}

void enter_archive(Reading& reading, const std::shared_ptr<Zip>& zip) {
  const std::string member = choose_member(reading, *zip);
  reading.leave_out("archive member",
                    std::count_if(zip->members().begin(), zip->members().end(), [&](auto& other) {
                      return other != member && !other.ends_with('/');
                    }));
  reading.archive = zip;
  reading.input.name_part(quote(member));
  reading.input.expand_to(zip->open(member), member);
}

}  // namespace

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

Unpacked unpack(Reading& reading) {
  Input& input = reading.input;
  for (int depth = 0; depth <= deepest; ++depth) {
    const std::string_view start = start_of(reading);
    const bool is_gzip = start.starts_with("\x1F\x8B");
    // The second is a frame that zstd passes over, with which its parallel form begins.
    if (is_gzip || start.starts_with("\x28\xB5\x2F\xFD") || start.starts_with("\x50\x2A\x4D\x18")) {
      std::string name = input.inner_name();
      if (is_one_of(extension_of(name), "gz gzip zst zstd")) name.erase(name.rfind('.'));
      input.expand_to((is_gzip ? expand_gzip : expand_zstd)(input.release(), input.name()), name);
    } else if (start.starts_with("PK\x03\x04")) {
      const auto zip = std::make_shared<Zip>(input);
      if (is_workbook(*zip)) {
        enter_workbook(reading, *zip);
        return Unpacked::sheet;
      }
      enter_archive(reading, zip);
    } else {
      refuse_other_containers(reading);
      if (!reading.options.sheet.empty())
        reading.warn("this is no xlsx workbook, so --sheet does not apply");
      if (!reading.options.member.empty() && !reading.archive)
        reading.warn("this is no zip archive, so --member does not apply");
      return Unpacked::file;
    }
  }
  reading.fail(fmt::format("this is packed over {} deep; unpack it", deepest));
}

}  // namespace taut::detail
