#include "io/formats.hpp"

#include <array>

#include <fmt/format.h>

#include "io/reading.hpp"
#include "io/text.hpp"

namespace taut::detail {

std::span<const Format> formats() {
  static constexpr std::array table{
      Format{"txt", nullptr, open_table, nullptr},   Format{"csv", nullptr, open_table, write_csv},
      Format{"xyz", nullptr, open_table, nullptr},   Format{"json", nullptr, nullptr, write_json},
      Format{"npy", match_npy, open_npy, nullptr},   Format{"obj", match_obj, open_obj, write_obj},
      Format{"off", match_off, open_off, write_off}, Format{"ply", match_ply, open_ply, write_ply},
      Format{"stl", match_stl, open_stl, write_stl},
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
  const std::string_view start = reading.input.peek(1 << 15).substr(0, 1 << 15);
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
