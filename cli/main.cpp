#include <charconv>
#include <cstdio>

#include <fmt/format.h>
#include <CLI/CLI.hpp>

#include "command.hpp"
#include "qhull/programs.hpp"
#include "system/system.hpp"
#include "taut/version.hpp"

namespace taut::cli {
namespace {

/// CLI11's own conversion would wrap "-1" round and read "010" as octal.
std::uint64_t parse_whole_number(const std::string& names, const std::string& text) {
  std::uint64_t value = 0;
  const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
  if (error != std::errc() || end != text.data() + text.size()) {
    throw CLI::ValidationError(names, fmt::format("\"{}\" is not a whole number from 0 up", text));
  }
  return value;
}

CLI::Option* add_value(CLI::App& app, const Argument& argument) {
  if (auto* const* number = std::get_if<std::uint64_t*>(&argument.target)) {
    return app.add_option_function<std::string>(
        argument.names,
        [&argument, number](const auto& text) {
          **number = parse_whole_number(argument.names, text);
        },
        argument.help);
  }
  if (auto* const* text = std::get_if<std::string*>(&argument.target)) {
    return app.add_option(argument.names, **text, argument.help);
  }
  if (const auto* take = std::get_if<TakeValue>(&argument.target)) {
    const auto take_each = [take](const auto& values) {
      std::for_each(values.begin(), values.end(), *take);
    };
    return app
        .add_option_function<std::vector<std::string>>(argument.names, take_each, argument.help)
        ->allow_extra_args(false);
  }
  auto* list = std::get<std::vector<std::string>*>(argument.target);
  CLI::Option* option = app.add_option(argument.names, *list, argument.help);
  return argument.names[0] == '-' ? option->delimiter(',')->allow_extra_args(false) : option;
}

void add_command(CLI::App& parent, const Command& command) {
  CLI::App& app = *parent.add_subcommand(command.name, command.summary);
  app.footer(command.examples)->callback(command.run);
  for (const Argument& argument : command.arguments) {
    if (auto* const* flag = std::get_if<bool*>(&argument.target)) {
      app.add_flag(argument.names, **flag, argument.help);
      continue;
    }
    CLI::Option* option = add_value(app, argument);
    option->option_text(argument.placeholder.empty() ? " " : argument.placeholder);
    option->required(argument.required);
    if (!argument.choices.empty())
      option->transform(CLI::IsMember(argument.choices, CLI::ignore_case));
  }
}

int run(const std::vector<std::string>& words) {
  const std::filesystem::path called = as_path(words.empty() ? "" : words[0]).filename();
  for (const std::string_view program : qhull::programs) {
    if (called == program || called == std::string(program) + ".exe")
      return qhull::run(program, std::span(words).subspan(1));
    if (words.size() > 1 && words[1] == program)
      return qhull::run(program, std::span(words).subspan(2));
  }

  const std::vector commands{hull_command(),     layers_command(),    delaunay_command(),
                             voronoi_command(),  intersect_command(), window_command(),
                             contains_command(), separate_command(),  envelope_command(),
                             explain_command(),  generate_command()};
  CLI::App app("Exact convex hulls in any dimension.", "taut");
  app.set_version_flag("--version", fmt::format("taut {}", version()));
  app.require_subcommand(0, 1);
  app.allow_windows_style_options(false);  // a path may start with a slash
  app.footer(
      "Examples:\n"
      "  taut hull scan.ply -o hull.obj\n"
      "  taut generate ball 100000 | taut hull\n"
      "  taut hull --help");
  for (const Command& command : commands) add_command(app, command);
  for (const std::string_view program : qhull::programs)  // for the help alone
    app.add_subcommand(std::string(program), fmt::format("Stand in for Qhull's {}", program));
  const auto bad_usage = [&](const std::exception& error) {
    const auto chosen = app.get_subcommands();
    fmt::print(stderr, "taut: {}\nRun \"taut {}--help\" for the options and examples.\n",
               error.what(), chosen.empty() ? "" : chosen[0]->get_name() + " ");
    return 2;
  };
  try {
    // CLI11 takes them last first, and without the program's name.
    app.parse(std::vector(words.rbegin(), words.rend() - (words.empty() ? 0 : 1)));
  } catch (const CLI::ParseError& error) {
    return error.get_exit_code() == 0 ? app.exit(error) : bad_usage(error);
  } catch (const UsageError& error) {
    return bad_usage(error);
  }
  if (!app.get_subcommands().empty()) return 0;
  fmt::print(stderr, "{}", app.help());
  return 2;
}

}  // namespace
}  // namespace taut::cli

int main(int argc, char** argv) {
  try {
    return taut::cli::run(taut::cli::start_process(argc, argv));
  } catch (const std::bad_alloc&) {
    std::fputs("taut: out of memory; allow more, try --threads 1, or hull the input in parts\n",
               stderr);
  } catch (const std::exception& error) {
    std::fprintf(stderr, "taut: %s\n", error.what());
  }
  return 1;
}
