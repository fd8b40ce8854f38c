// Checks the points, records the runs, and puts them in the page. The scripts beside this file turn
// the recorded events into pictures and words.
#include "taut/explain.hpp"

#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "general/points/points.hpp"
#include "io/explain/samples.hpp"
#include "io/stream/text.hpp"
#include "io/writing/escapes.hpp"
#include "recording/recording.hpp"
#include "system/float_mode.hpp"
#include "taut/convex_hull.hpp"
#include "taut/simple_path.hpp"

namespace taut {

using namespace detail;

namespace {

// Each list of bytes is made from the file of that name.
constexpr char page_text[] = {
#include "page.html.inc"
    0};
constexpr char style_text[] = {
#include "page.css.inc"
    0};
constexpr char script_text[] = {
#include "planar.js.inc"
//
#include "changing.js.inc"
//
#include "spatial.js.inc"
//
#include "story.js.inc"
//
#include "figure.js.inc"
//
#include "player.js.inc"
    0};

/// Each predicate is a step, so these keep a page to a few megabytes.
std::size_t most_explained(std::string_view algorithm, std::size_t width) {
  return width == 3 ? 100 : algorithm == "brute-force" ? 60 : 500;
}

std::string letters_of(std::string_view name) {
  std::string letters = lower_case(name);
  std::erase_if(letters, [](char c) { return c == '-' || c == '_' || c == ' '; });
  return letters;
}

/// Takes "StackHull" and "stack_hull" for "stack-hull".
std::vector<std::string> checked_algorithms(std::vector<std::string> names, std::size_t width) {
  if (width != 2 && width != 3)
    throw InvalidInput(fmt::format("only 2D and 3D points can be shown, and these are {}D", width));
  if (names.empty()) names = {"incremental"};
  const std::vector<std::string> known = explained_algorithms(width);
  for (std::string& name : names) {
    const auto found = std::ranges::find(known, letters_of(name), letters_of);
    if (found == known.end()) {
      throw InvalidInput(fmt::format("{} cannot be shown for {}D points; choose among {}",
                                     quote(name), width, fmt::join(known, ", ")));
    }
    name = *found;
  }
  return names;
}

void require_showable(const Rows<double>& points, std::string_view algorithm) {
  if (points.empty())
    throw InvalidInput("there are no points to show; give some, or use the sample");
  if (const std::size_t most = most_explained(algorithm, points.width()); points.size() > most) {
    const std::size_t step = (points.size() + most - 1) / most;
    throw InvalidInput(fmt::format(
        "{0} can be shown on up to {1} points in {2}D, and there are {3}; take a sample, with "
        "--every {4} in the command or points[::{4}] in Python",
        algorithm, most, points.width(), points.size(), step));
  }
  if (points.width() == 3) {
    if (convex_hull(PointView3(points.entries().data(), points.size())).dimension() == 3) return;
    throw InvalidInput("these 3D points lie in one plane; show two of their columns instead");
  }
  const std::span path(reinterpret_cast<const Point2*>(points.entries().data()), points.size());
  if (Crossing crossing{};
      is_one_of(algorithm, "melkman path-hull") && !is_simple_path(path, &crossing)) {
    throw InvalidInput(fmt::format(
        "{} needs a path that never meets itself, but the segments from points {} and {} do; "
        "choose another algorithm",
        algorithm, crossing.first, crossing.second));
  }
}

/// `order` has the input index of each point of the run.
std::string run_as_json(const Rows<double>& points, const std::string& algorithm) {
  general::Ids order = general::first_ids(points.size());
  if (is_one_of(algorithm, "stack-hull deque-hull"))
    std::ranges::stable_sort(order, {}, [&](std::uint32_t i) { return points[i][0]; });
  const Rows<double> own = general::select(points, order);
  return fmt::format(R"({{"algorithm":"{}","order":[{}],"steps":{}}})", algorithm,
                     fmt::join(order, ","),
                     taut_recording::steps_of(algorithm, own.entries(), own.width()));
}

}  // namespace

std::vector<std::string> explained_algorithms(std::size_t width) {
  return taut_recording::algorithms(width);
}

std::string explain(PointViewN points, const ExplainOptions& options) {
  const FloatMode mode;
  const std::vector<std::string> algorithms =
      checked_algorithms(options.algorithms, points.width());
  general::require_finite(points);
  const Rows<double> rows = general::rows_of(points);
  std::vector<std::string> runs;
  for (const std::string& algorithm : algorithms) {
    require_showable(rows, algorithm);
    runs.push_back(run_as_json(rows, algorithm));
  }
  std::vector<std::string> columns(options.columns.size());
  std::ranges::transform(options.columns, columns.begin(), as_json_string);
  const std::string data =
      fmt::format(R"({{"title":{},"columns":[{}],"width":{},"coordinates":[{}],"runs":[{}]}})",
                  as_json_string(options.title), fmt::join(columns, ","), rows.width(),
                  fmt::join(rows.entries(), ","), fmt::join(runs, ","));
  return fmt::format(fmt::runtime(page_text), fmt::arg("style", style_text), fmt::arg("data", data),
                     fmt::arg("script", script_text));
}

std::string explain_sample(std::size_t width, const ExplainOptions& options) {
  const FloatMode mode;
  const Rows<double> sample = sample_for(checked_algorithms(options.algorithms, width), width);
  return explain(general::Points(sample).view(), options);
}

}  // namespace taut
