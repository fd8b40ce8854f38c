// Reads the points of `taut hull` into the hulls that it asks for, whatever their kind.
#pragma once

#include <random>

#include "hull_request.hpp"

namespace taut::cli {

/// A fair sample of a stream, for the picture.
class Reservoir {
 public:
  void add(const PointBlock& block, std::size_t width);
  void hand_to(std::vector<HullNotes>& notes) const;

 private:
  static constexpr std::size_t capacity = 4000;

  std::size_t seen_ = 0;
  std::mt19937_64 random_;
  std::vector<std::pair<Point3, std::uint32_t>> kept_;
};

/// Makes each group's notes into one for each percent.
void note_percents(HullRequest& request, const std::string& format);

/// One hull for each group, and within that for each percent. It also fills the request's notes,
/// and `all` with the points, if they must be held.
///
/// A *kind* has the accumulators `whole` and `groups`; `view(coordinates)`;
/// `grouped_percent_hulls(view, groups, percent)`; and `guard(call)`, which rewords a call's
/// errors.
template <class Kind>
auto gather(Kind kind, HullRequest& request, Loader& loader, const std::string& format,
            Loaded& all) {
  Reservoir sample;
  for (PointBlock block = loader.next(); block.size > 0; block = loader.next()) {
    if (format == "svg") sample.add(block, loader.width());
    if (request.boundary || !request.percents.empty()) all.append(block);
    if (!request.percents.empty()) continue;
    const auto points = kind.view(block.coordinates);
    kind.guard([&] {
      request.is_grouped() ? kind.groups.add(points, block.groups) : kind.whole.add(points);
    });
  }
  auto hulls = kind.guard([&] { return kind.groups.hulls(); });
  if (!request.is_grouped()) hulls.push_back(kind.guard([&] { return kind.whole.hull(); }));
  request.describe_input(loader, request.is_grouped() ? loader.group_names().size() : 1);
  sample.hand_to(request.writing.notes);
  const std::size_t each = request.percents.size();
  if (each == 0) {
    hulls.resize(request.writing.notes.size());
    return hulls;
  }

  note_percents(request, format);
  hulls.resize(request.writing.notes.size());
  const auto points = kind.view(all.coordinates);
  all.groups.resize(points.size());
  for (std::size_t k = 0; k < each; ++k) {
    auto own = kind.guard(
        [&] { return kind.grouped_percent_hulls(points, all.groups, request.percents[k]); });
    for (std::size_t g = 0; g < own.size(); ++g) hulls[g * each + k] = std::move(own[g]);
  }
  return hulls;
}

}  // namespace taut::cli
