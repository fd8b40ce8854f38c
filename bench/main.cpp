// Prints the tables of docs/performance.md.
//
//     taut-bench [SECTION...] [--only NAME] [--skip-peers] [--data FOLDER] [FILE...]
#include <hwy/targets.h>

#include "harness.hpp"
#include "peers.hpp"

namespace taut::bench {
namespace {

struct Section {
  std::string_view name;
  void (*run)(const Settings&);
};

constexpr std::array sections{
    Section{"standard", standard_inputs},    Section{"small", small_hulls},
    Section{"threads", two_threads},         Section{"disguised", disguised_inputs},
    Section{"algorithms", named_algorithms}, Section{"changing", changing_hulls},
    Section{"irregular", irregular_inputs},  Section{"files", given_files},
    Section{"sizes", growing_inputs},        Section{"memory", extra_memory},
    Section{"locate", point_location},       Section{"awkward", awkward_inputs},
    Section{"dimensions", any_dimension},    Section{"delaunay", triangulations},
    Section{"globe", globe_hulls},           Section{"layers", layers},
    Section{"parts", machine_parts},
};

int run(const std::vector<std::string_view>& words) {
  Settings settings;
  std::vector<Section> chosen;
  for (auto word = words.begin(); word != words.end(); ++word) {
    const auto* section = std::find_if(sections.begin(), sections.end(),
                                       [&](const Section& s) { return s.name == *word; });
    if (section != sections.end()) {
      chosen.push_back(*section);
    } else if (*word == "--only" && word + 1 != words.end()) {
      settings.only = *++word;
    } else if (*word == "--data" && word + 1 != words.end()) {
      std::filesystem::create_directories(settings.data = *++word);
    } else if (*word == "--skip-peers") {
      settings.skip_peers = true;
    } else if (std::filesystem::is_regular_file(*word)) {
      settings.files.emplace_back(*word);
    } else {
      fmt::print(stderr,
                 "usage: taut-bench [SECTION...] [--only NAME] [--skip-peers] [--data FOLDER] "
                 "[FILE...]\n");
      for (const Section& known : sections) fmt::print(stderr, "  {}\n", known.name);
      return 2;
    }
  }
  if (chosen.empty()) chosen.assign(sections.begin(), sections.end());
  fmt::print("Taut {} ({}), Qhull {}, CGAL {}, compiler {}\n", version(),
             hwy::TargetName(hwy::SupportedAndGeneratedTargets().front()), qhull_version(),
             cgal_version(), __VERSION__);
  for (const Section& section : chosen) section.run(settings);
  return 0;
}

}  // namespace
}  // namespace taut::bench

int main(int argc, char** argv) {
  try {
    return taut::bench::run({argv + 1, argv + argc});
  } catch (const std::exception& error) {
    std::fprintf(stderr, "taut-bench: %s\n", error.what());
    return 1;
  }
}
