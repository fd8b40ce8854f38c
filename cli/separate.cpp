// taut separate
#include "taut/separate.hpp"

#include <cmath>
#include <memory>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "files.hpp"
#include "loading.hpp"
#include "output.hpp"
#include "taut/tangents.hpp"

namespace taut::cli {
namespace {

struct SeparateRequest {
  std::array<std::string, 2> files;
  ReadOptions reading;
  OutputChoice output;
  bool common_tangents = false, separating_tangents = false;
};

std::vector<std::string> separation_formats() { return {"txt", "json"}; }

std::vector<double> normal_of(const Line& line) { return {line.normal.x, line.normal.y}; }
std::vector<double> normal_of(const Plane& plane) {
  return {plane.normal.x, plane.normal.y, plane.normal.z};
}

template <class Boundary>
std::string describe(const Separation<Boundary>& found, bool as_json) {
  const auto& [overlap, boundary, distance] = found;
  if (as_json) {
    return fmt::format(
        R"({{"overlap":{},"distance":{},"normal":{},"offset":{}}})", overlap,
        std::isinf(distance) ? "null" : fmt::to_string(distance),
        boundary ? fmt::format("[{}]", fmt::join(normal_of(*boundary), ",")) : "null",
        boundary ? fmt::to_string(boundary->offset) : "null");
  }
  if (!boundary) return overlap ? "overlap" : "disjoint";
  return fmt::format("{} {}", fmt::join(normal_of(*boundary), " "), boundary->offset);
}

template <std::size_t D>
void answer(const SeparateRequest& request, Loader& a, Loader& b, bool as_json) {
  const auto first = load_hull<D>(a, {});
  const auto found = separate(first, load_hull<D>(b, {}));
  if (!found.overlap && !found.boundary) {
    fmt::print(stderr,
               "taut: the sets are apart, but by too little for a plane with double coefficients "
               "to be found; move them nearer to the origin\n");
  }
  write_output(request.output.path,
               [&](std::ostream& out) { out << describe(found, as_json) << '\n'; });
}

std::string describe(const std::optional<std::array<Tangent, 2>>& found, bool as_json) {
  if (!found) return as_json ? R"({"overlap":true,"tangents":null})" : "overlap";
  const auto& [first, second] = *found;
  return fmt::format(fmt::runtime(as_json ? R"({{"overlap":false,"tangents":[[{},{}],[{},{}]]}})"
                                          : "{} {}\n{} {}"),
                     first.a, first.b, second.a, second.b);
}

void answer_with_tangents(const SeparateRequest& request, Loader& a, Loader& b, bool as_json) {
  if (request.common_tangents && request.separating_tangents)
    throw UsageError("give only one of --common-tangents and --separating-tangents");
  if (a.width() != 2 || b.width() != 2)
    throw UsageError("tangents need 2D points; pass --columns x,y");
  const Hull2 first = load_hull<2>(a, {});
  const auto found =
      (request.common_tangents ? common_tangents : separating_tangents)(first, load_hull<2>(b, {}));
  write_output(request.output.path,
               [&](std::ostream& out) { out << describe(found, as_json) << '\n'; });
}

void run(const SeparateRequest& request) {
  check_inputs(request.files[0], request.files[1]);
  const bool as_json = request.output.resolve(separation_formats()) == "json";
  Loader a({request.files[0]}, request.reading);
  Loader b({request.files[1]}, request.reading);
  b.share_map_with(a);
  require_same_dimension(a, b, request.files[0], request.files[1]);
  if (request.common_tangents || request.separating_tangents)
    return answer_with_tangents(request, a, b, as_json);
  if (a.is_wide() || b.is_wide()) {
    throw UsageError(fmt::format(
        "taut separate takes 2D or 3D points, not {}D; give --columns two or three names",
        (a.is_wide() ? a : b).width()));
  }
  a.is_spatial() || b.is_spatial() ? answer<3>(request, a, b, as_json)
                                   : answer<2>(request, a, b, as_json);
}

}  // namespace

Command separate_command() {
  const auto request = std::make_shared<SeparateRequest>();
  std::vector<Argument> arguments{
      {"A", &request->files[0], "", "The first set of points", {}, true},
      {"B", &request->files[1], "", "The second", {}, true},
      {"--common-tangents", &request->common_tangents, "",
       "In 2D: print the two outer tangents, each as an index into A and one into B"},
      {"--separating-tangents", &request->separating_tangents, "",
       "The same for the two that pass between the sets"}};
  request->output.add_arguments(arguments, separation_formats());
  add_read_arguments(arguments, request->reading);
  return {"separate", "Find a line or plane strictly between two sets",
          "Prints the numbers a b c, or a b c d, for which ax + by + c, or ax + by + cz + d, is\n"
          "negative on A and positive on B. Prints \"overlap\" if the hulls meet, and\n"
          "\"disjoint\" if they do not but the gap is too narrow for such numbers.\n\n"
          "Examples:\n"
          "  taut separate healthy.csv faulty.csv --columns heat,noise\n"
          "  taut separate arm.stl wall.stl --to json",
          std::move(arguments), [request] { run(*request); }};
}

}  // namespace taut::cli
