#include "reshaping.hpp"

#include <fmt/format.h>

#include "numbers.hpp"
#include "taut/enclosing_hull.hpp"
#include "taut/simplify.hpp"

namespace taut::cli {

void Reshaping::add_arguments(std::vector<Argument>& arguments) {
  const auto take_tolerance = [this](const std::string& text) {
    is_tidied_ = true;
    tolerance_ = as_number(text);
    if (text != "auto" && !(tolerance_ >= 0))
      throw UsageError(
          fmt::format("--tolerance takes a distance of 0 or more, or auto; not \"{}\"", text));
  };
  arguments.insert(
      arguments.end(),
      {{"--tolerance", TakeValue(take_tolerance), "T|auto",
        "Drop vertices and merge faces that are flat to within T, or within rounding"},
       {"--max-vertices", &max_vertices_, "N", "Keep only the N vertices that matter most"},
       {"--max-faces", &max_faces_, "N", "With --enclose: at most N faces, or edges in 2D"},
       {"--enclose", &encloses_, "", "Meet those limits with a shape that holds every point"}});
}

void Reshaping::check() const {
  if (encloses_ && max_vertices_ == UINT64_MAX && max_faces_ == UINT64_MAX)
    throw UsageError("--enclose needs a limit; add --max-vertices or --max-faces");
  if (!encloses_ && max_faces_ != UINT64_MAX)
    throw UsageError(
        "--max-faces makes a shape round the points; add --enclose, or pass --max-facets to limit "
        "the work");
  if (encloses_ && is_tidied_)
    throw UsageError("--tolerance would cut into the shape that --enclose makes; leave one out");
}

template <class Hull>
void Reshaping::simplify(Hull& hull, HullNotes& notes) const {
  if (encloses_ || max_vertices_ == UINT64_MAX) return;
  auto simple = blaming_the_options([&] { return taut::simplify(hull, max_vertices_); });
  hull = std::move(simple.hull);
  notes.distance_given_up = simple.distance_given_up;
}

template void Reshaping::simplify(Hull2&, HullNotes&) const;
template void Reshaping::simplify(Hull3&, HullNotes&) const;

template <class Hull>
auto Reshaping::tidied(const Hull& hull, HullNotes& notes) const {
  auto result = tolerance_ ? tidy(hull, *tolerance_) : tidy(hull);
  notes.error = result.error;
  return result;
}

Hull2 Reshaping::finish(const Hull2& hull, HullNotes& notes) const {
  if (!encloses_) return is_tidied_ ? tidied(hull, notes).hull : hull;
  Enclosure2 result = blaming_the_options([&] {
    return enclosing_hull(hull, {max_vertices_, max_faces_});
  });
  notes.size_added = result.area_added;
  notes.constructed_from = hull.input_size();
  return std::move(result.hull);
}

Tidy3 Reshaping::finish(const Hull3& hull, HullNotes& notes) const {
  if (!encloses_) return tidied(hull, notes);
  Enclosure3 result = blaming_the_options([&] {
    return enclosing_hull(hull, {max_vertices_, max_faces_});
  });
  notes.size_added = result.volume_added;
  notes.constructed_from = hull.input_size();
  return std::move(static_cast<Tidy3&>(result));
}

TidyN Reshaping::finish(const HullN& hull, HullNotes& notes) const { return tidied(hull, notes); }

void report_costs(const std::vector<HullNotes>& notes, bool is_spatial) {
  const auto report = [&](std::string_view what, std::optional<double> HullNotes::*cost) {
    std::optional<double> most;
    for (const HullNotes& each : notes) most = std::max(most, each.*cost);
    if (most) fmt::print(stderr, "taut: the largest {} is {}\n", what, *most);
  };
  report("distance given up", &HullNotes::distance_given_up);
  report("error", &HullNotes::error);
  report(is_spatial ? "volume added" : "area added", &HullNotes::size_added);
}

}  // namespace taut::cli
