#include "gathering.hpp"

#include <fmt/format.h>

namespace taut::cli {

void Reservoir::add(const PointBlock& block, std::size_t width) {
  for (std::size_t i = 0; i < block.size; ++i, ++seen_) {
    const std::size_t slot = seen_ < capacity ? seen_ : random_() % (seen_ + 1);
    if (slot >= capacity) continue;
    const double* p = &block.coordinates[width * i];
    kept_.resize(std::max(kept_.size(), slot + 1));
    kept_[slot] = {{p[0], p[1], width == 3 ? p[2] : 0}, block.groups.empty() ? 0 : block.groups[i]};
  }
}

void Reservoir::hand_to(std::vector<HullNotes>& notes) const {
  for (const auto& [point, group] : kept_) notes[group].sample.push_back(point);
}

void note_percents(HullRequest& request, const std::string& format) {
  const bool has_field = format == "summary" || format == "csv" || format.ends_with("json");
  std::vector<HullNotes> notes;
  for (HullNotes& group : request.writing.notes) {
    for (const double percent : request.percents) {
      HullNotes& own = notes.emplace_back(HullNotes{.group = group.group, .percent = percent});
      if (!request.is_grouped()) {
        own.group = fmt::format("{}%", percent);
      } else if (request.percents.size() > 1 && !has_field) {
        own.group += fmt::format(" {}%", percent);
      }
    }
    notes.back().sample = std::move(group.sample);
  }
  request.writing.notes = std::move(notes);
}

}  // namespace taut::cli
