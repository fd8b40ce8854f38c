#include "io/reading/names.hpp"

#include <algorithm>
#include <array>

#include "io/stream/text.hpp"

namespace taut::detail {
namespace {

/// For each axis, the words that name it.
using Family = std::array<std::string_view, 3>;
constexpr std::array<Family, 3> families{
    {{"x", "y", "z"},
     {"lon long lng longitude londd longdd gpslongitude", "lat latitude latdd gpslatitude", ""},
     {"easting eastings east", "northing northings north", ""}}};

/// In lower case and without a unit in brackets: "decimalLatitude (deg)" is {decimal, latitude}.
std::vector<std::string> name_words(std::string_view name) {
  std::string spaced;
  char before = ' ';
  for (const char c : name.substr(0, std::min(name.find_first_of("([", 1), name.find("°")))) {
    const bool upper = c >= 'A' && c <= 'Z';
    if (upper && before >= 'a' && before <= 'z') spaced += ' ';
    spaced += upper || (c >= 'a' && c <= 'z') || is_digit(c) || (c & 0x80) != 0 ? c : ' ';
    before = c;
  }
  std::vector<std::string> parts;
  for (const std::string_view word : words(spaced)) parts.push_back(lower_case(word));
  return parts;
}

/// The columns that name an axis: with their whole name if `whole`, else with one word of it.
std::vector<std::size_t> columns_for(std::string_view axis, const std::vector<std::string>& names,
                                     bool whole) {
  std::vector<std::size_t> columns;
  for (std::size_t i = 0; i < names.size(); ++i) {
    const std::vector<std::string> parts = name_words(names[i]);
    if (whole && parts.size() != 1) continue;
    if (std::any_of(parts.begin(), parts.end(), [&](auto& p) { return is_one_of(p, axis); })) {
      columns.push_back(i);
    }
  }
  return columns;
}

}  // namespace

std::optional<NamedAxes> find_named_axes(const std::vector<std::string>& names) {
  for (const bool whole : {true, false}) {
    std::optional<NamedAxes> found;
    for (const Family& family : families) {
      const auto x = columns_for(family[0], names, whole);
      const auto y = columns_for(family[1], names, whole);
      const auto z = columns_for(family[2], names, whole);
      if (x.empty() || y.empty() || x == y) continue;
      if (found || x.size() > 1 || y.size() > 1 || z.size() > 1) return NamedAxes{};
      found = NamedAxes{{x[0], y[0]}};
      if (!z.empty()) found->columns.push_back(z[0]);
    }
    if (found) return found;
  }
  return std::nullopt;
}

std::optional<NamedAxes> find_named_ends(const std::vector<std::string>& names) {
  for (const std::string_view pattern : {"x1 y1 x2 y2", "x0 y0 x1 y1"}) {
    NamedAxes found;
    for (const std::string_view name : words(pattern)) {
      const std::vector<std::size_t> columns = columns_for(name, names, true);
      if (columns.size() == 1) found.columns.push_back(columns[0]);
    }
    if (found.columns.size() == 4) return found;
  }
  return std::nullopt;
}

bool alternate_axes(std::string_view first, std::string_view second) {
  const auto has_only = [](std::string_view name, char letter, char other) {
    const std::string lower = lower_case(name);
    return lower.find(letter) != std::string::npos && lower.find(other) == std::string::npos;
  };
  return !has_only(first, 'y', 'x') && !has_only(second, 'x', 'y');
}

bool names_longitude(std::string_view name) { return has_word(name, families[1][0]); }

bool names_latitude(std::string_view name) { return has_word(name, families[1][1]); }

bool has_word(std::string_view name, std::string_view list) {
  return !columns_for(list, {std::string(name)}, false).empty();
}

bool names_an_index(std::string_view name) {
  const std::vector<std::string> parts = name_words(name);
  return parts.empty() || parts[0] == "unnamed" ||
         is_one_of(parts.back(), "id index idx fid objectid no nr number row");
}

}  // namespace taut::detail
