#include "qconvex/request.hpp"

#include <algorithm>
#include <array>
#include <iomanip>
#include <sstream>
#include <utility>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "numbers.hpp"

namespace taut::cli::qconvex {
namespace {

constexpr std::array<std::string_view, 15> outputs{"f",  "p",  "i",  "o",  "n",  "Fx", "Fv", "Fn",
                                                   "Fa", "Fc", "FS", "Fs", "Ft", "FQ", "FV"};

/// These guard against rounding or check for it, or are always on.
constexpr std::array<std::string_view, 8> needless{"Pg", "Pp", "Tv", "Tc", "Qs", "Qx", "Q12", "Qw"};

template <class Words>
bool is_among(const Words& words, std::string_view word) {
  return std::find(words.begin(), words.end(), word) != words.end();
}

bool apply_numbered(std::string_view flag, Request& request) {
  const std::size_t letters = std::min(flag.find_first_of("-+.0123456789"), flag.size());
  const std::string_view name = flag.substr(0, letters);
  const std::optional<double> number = flag == "QJ" ? 0 : as_number(flag.substr(letters));
  if (!number) return false;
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
  if (apply_numbered(flag, request)) return true;
  const std::array<std::pair<std::string_view, bool*>, 8> switches{
      {{"s", &request.summary},
       {"FA", &request.totals},
       {"Qt", &request.triangulate},
       {"Q0", &request.merging.is_exact},
       {"Qc", &request.coplanar},
       {"Qi", &request.interior},
       {"QbB", &request.unit_cube},
       {"Qa", &request.allow_short}}};
  for (const auto& [name, target] : switches) {
    if (flag == name) return *target = true;
  }
  if (is_among(outputs, flag) && !request.wants(flag)) request.outputs.emplace_back(flag);
  request.coplanar |= flag == "Fc" && !request.interior;
  return is_among(outputs, flag) || is_among(needless, flag);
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

}  // namespace

bool Request::wants(std::string_view flag) const { return is_among(outputs, flag); }

Request parse_flags(std::span<const std::string> arguments) {
  Request request;
  request.command =
      fmt::format("qconvex{}{}", arguments.empty() ? "" : " ", fmt::join(arguments, " "));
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
      } else if (!word.empty() && !apply_flag(word, request) && !apply_joined(word, request)) {
        throw Failure(
            Failure::input,
            fmt::format("the flag \"{}\" is not supported; `taut qconvex --help` lists those "
                        "that are, and Qhull has the rest",
                        word));
      }
    }
  }
  if (file != nullptr) throw Failure(Failure::input, "TI and TO need a file's name after them");
  return request;
}

}  // namespace taut::cli::qconvex
