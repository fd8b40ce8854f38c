#include "qconvex/request.hpp"

#include <algorithm>
#include <array>
#include <iomanip>
#include <sstream>
#include <utility>

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace taut::cli::qconvex {
namespace {

constexpr std::array<std::string_view, 14> outputs{"p",  "i",  "o",  "n",  "Fx", "Fv", "Fn",
                                                   "Fa", "Fc", "FS", "Fs", "Ft", "FQ", "FV"};

/// These guard against rounding or check for it, and an exact hull has none.
constexpr std::array<std::string_view, 7> needless{"Pp", "Tv", "Tc", "Qs", "Qx", "Q12", "Qw"};

template <class Words>
bool is_among(const Words& words, std::string_view word) {
  return std::find(words.begin(), words.end(), word) != words.end();
}

bool apply_flag(std::string_view flag, Request& request) {
  const std::array<std::pair<std::string_view, bool*>, 8> switches{{{"s", &request.summary},
                                                                    {"FA", &request.totals},
                                                                    {"Qt", &request.triangulate},
                                                                    {"QJ", &request.triangulate},
                                                                    {"Qc", &request.coplanar},
                                                                    {"Qi", &request.interior},
                                                                    {"QbB", &request.unit_cube},
                                                                    {"Qa", &request.allow_short}}};
  for (const auto& [name, target] : switches) {
    // QJ may give the size of the joggle. Callers want it for its triangles, and get those.
    if (flag == name || (name == "QJ" && flag.starts_with(name))) return *target = true;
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
