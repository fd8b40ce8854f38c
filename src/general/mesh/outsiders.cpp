#include "general/mesh/outsiders.hpp"

#include <utility>

namespace taut::detail::general {

Outsiders::Outsiders(Mesh& mesh, IdSpan points)
    : mesh_(mesh), entries_(mesh.cloud().size(), {none, none, 0}) {
  deal(points);
}

void Outsiders::insert(std::uint32_t point) {
  mesh_.insert(point, std::exchange(entries_[point].facet, none));
  orphans_.clear();
  for (const std::uint32_t facet : mesh_.removed()) {
    for (std::uint32_t p = std::exchange(heads_[facet], none); p != none; p = entries_[p].next) {
      if (p != point) orphans_.push_back(p);
    }
  }
  deal(orphans_);
}

void Outsiders::deal(IdSpan points) {
  if (heads_.size() < mesh_.slots()) heads_.resize(mesh_.slots() + 256, none);
  sightings_.resize(points.size());
  mesh_.sight(points, sightings_.data());
  for (std::size_t i = 0; i < points.size(); ++i) {
    const auto [facet, height] = sightings_[i];
    Entry& entry = entries_[points[i]] = {facet, none, height};
    if (facet == none) continue;
    std::uint32_t& head = heads_[facet];
    std::uint32_t& link =
        head == none || height > entries_[head].height ? head : entries_[head].next;
    entry.next = std::exchange(link, points[i]);
  }
}

}  // namespace taut::detail::general
