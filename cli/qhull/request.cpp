#include "qhull/request.hpp"

#include <algorithm>
#include <array>
#include <iomanip>
#include <sstream>
#include <utility>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "numbers.hpp"

namespace taut::cli::qhull {
namespace {

/// The flags of each mode, as words between spaces.
struct Vocabulary {
  std::string_view program, outputs, switches, numbered;
  /// These guard against rounding or check for it, or are always on.
  std::string_view needless;
};

constexpr std::array vocabularies{
    Vocabulary{"qconvex", " f p i o n Fx Fv Fn Fa Fc FS Fs Ft FQ FV ", " s FA Qt Q0 Qc Qi QbB Qa ",
               " C E A TA QG QJ ", " "},
    Vocabulary{"qdelaunay", " i o Fv Fn FN Fx Fa FS FQ ", " s FA Qt Qu Qz Q0 Qa ", " QJ ",
               " Qbb Qc "},
    Vocabulary{"qvoronoi", " p o Fv Fi Fo Fn FN Fx FQ ", " s Qt Qu Qz Q0 Qa ", " QJ ", " Qbb Qc "},
    Vocabulary{"qhalf", " Fp Fx Fv FN FQ ", " s Q0 Qa ", " ", " Qc Qt QJ "}};

constexpr std::string_view always_needless = " Pg Pp Tv Tc Qs Qx Q12 Qw ";

const Vocabulary& vocabulary_of(const Request& request) {
  return vocabularies[static_cast<std::size_t>(request.mode)];
}

bool is_among(std::string_view words, std::string_view word) {
  return words.find(fmt::format(" {} ", word)) != std::string_view::npos;
}

/// H may have an interior point after it, which is not needed.
std::optional<Mode> mode_named_by(std::string_view flag) {
  if (flag == "d") return Mode::delaunay;
  if (flag == "v") return Mode::voronoi;
  if (flag.starts_with('H') &&
      flag.find_first_not_of("0123456789+-.,eE", 1) == std::string_view::npos)
    return Mode::halfspaces;
  return std::nullopt;
}

bool apply_numbered(std::string_view flag, Request& request) {
  const std::size_t letters = std::min(flag.find_first_of("-+.0123456789"), flag.size());
  const std::string_view name = flag.substr(0, letters);
  const std::optional<double> number = flag == "QJ" ? 0 : as_number(flag.substr(letters));
  if (!number || !is_among(vocabulary_of(request).numbered, name)) return false;
  const double size = std::abs(*number);
  const bool is_count = size == std::floor(size) && size < 0x1p53;
  detail::Merging& merging = request.merging;
  if (name == "C" || name == "E") {
    merging.distance = std::max(merging.distance, size);
  } else if (name == "A") {
    merging.cosine = std::min(merging.cosine, size);
  } else if (name == "TA" && is_count && *number >= 0) {
    merging.added = static_cast<std::size_t>(size);
  } else if (name == "QG" && is_count) {
    request.viewer = static_cast<std::size_t>(size);
    request.wants_unseen = std::signbit(*number);
  } else if (name == "QJ") {
    request.joggle = size;
    request.triangulate = true;
  } else {
    return false;
  }
  return true;
}

bool apply_flag(std::string_view flag, Request& request) {
  if (apply_numbered(flag, request) ||
      (mode_named_by(flag) == request.mode || (flag == "d" && request.mode == Mode::voronoi)))
    return true;
  const Vocabulary& known = vocabulary_of(request);
  const std::array<std::pair<std::string_view, bool*>, 10> switches{
      {{"s", &request.summary},
       {"FA", &request.totals},
       {"Qt", &request.triangulate},
       {"Q0", &request.merging.is_exact},
       {"Qc", &request.coplanar},
       {"Qi", &request.interior},
       {"QbB", &request.unit_cube},
       {"Qu", &request.furthest_site},
       {"Qz", &request.adds_infinity},
       {"Qa", &request.allow_short}}};
  for (const auto& [name, target] : switches) {
    if (flag == name && is_among(known.switches, flag)) return *target = true;
  }
  if (is_among(known.outputs, flag) && !request.wants(flag)) request.outputs.emplace_back(flag);
  request.coplanar |= flag == "Fc" && !request.interior;
  return is_among(known.outputs, flag) || is_among(known.needless, flag) ||
         is_among(always_needless, flag);
}

/// Flags with one capital may share it, as in "Qtc".
bool apply_joined(std::string_view word, Request& request) {
  const std::string_view family =
      word.substr(0, std::string_view("FQPT").find(word[0]) < 4 ? 1 : 0);
  const std::string_view letters = word.substr(family.size());
  return !letters.empty() && std::all_of(letters.begin(), letters.end(), [&](char letter) {
    return apply_flag(std::string(family) + letter, request);
  });
}

/// Gives the request its files, and returns the other words.
std::vector<std::string> take_files(std::span<const std::string> arguments, Request& request) {
  std::vector<std::string> flags;
  std::string* file = nullptr;
  for (const std::string& argument : arguments) {
    if (file != nullptr && argument.find('\'') == std::string::npos) {  // a name may hold spaces
      *std::exchange(file, nullptr) = argument;
      continue;
    }
    std::istringstream words(argument);
    for (std::string word; words >> std::quoted(word, '\'', '\0');) {
      if (file != nullptr) {
        *std::exchange(file, nullptr) = word;
      } else if (word == "TI" || word == "TO") {
        file = word == "TI" ? &request.input : &request.output;
      } else if (!word.empty()) {
        flags.push_back(word);
      }
    }
  }
  if (file != nullptr) throw Failure(Failure::input, "TI and TO need a file's name after them");
  return flags;
}

}  // namespace

bool Request::wants(std::string_view flag) const { return std::ranges::count(outputs, flag) > 0; }

Request parse_flags(std::string_view program, std::span<const std::string> arguments) {
  Request request;
  request.command =
      fmt::format("{}{}{}", program, arguments.empty() ? "" : " ", fmt::join(arguments, " "));
  const std::vector<std::string> flags = take_files(arguments, request);
  if (program == "qhull") {
    for (const std::string& flag : flags)
      request.mode = std::max(request.mode, mode_named_by(flag).value_or(Mode::hull));
  } else {
    request.mode = static_cast<Mode>(
        std::ranges::find(vocabularies, program, &Vocabulary::program) - vocabularies.begin());
  }
  for (const std::string& flag : flags) {
    if (apply_flag(flag, request) || apply_joined(flag, request)) continue;
    throw Failure(Failure::input, fmt::format("the flag \"{}\" is not supported; `taut {} --help` "
                                              "lists those that are, and Qhull has the rest",
                                              flag, vocabulary_of(request).program));
  }
  return request;
}

}  // namespace taut::cli::qhull
