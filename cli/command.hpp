// What a subcommand is, apart from the parser. Only main.cpp includes CLI11, which is slow to
// build.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <stdexcept>
#include <string>
#include <variant>
#include <vector>

namespace taut::cli {

/// The command line makes no sense, whatever the files hold. Exit code 2.
class UsageError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

using TakeValue = std::function<void(const std::string&)>;

struct Argument {
  /// Such as "-o,--output"; without a dash, a positional argument.
  std::string names;
  /// A bool makes a flag. A list is given with commas, or as many words if positional.
  /// A function is called each time that the option is given.
  std::variant<bool*, std::uint64_t*, std::string*, std::vector<std::string>*, TakeValue> target;
  /// What the help calls the value.
  std::string placeholder;
  std::string help;
  /// If any, the only values allowed.
  std::vector<std::string> choices = {};
  bool required = false;
};

struct Command {
  std::string name;
  std::string summary;
  /// Shown at the end of the help.
  std::string examples;
  std::vector<Argument> arguments;
  /// Owns what the arguments point to.
  std::function<void()> run;
};

Command contains_command();
Command delaunay_command();
Command envelope_command();
Command explain_command();
Command generate_command();
Command hull_command();
Command intersect_command();
Command layers_command();
Command separate_command();
Command voronoi_command();
Command window_command();

}  // namespace taut::cli
