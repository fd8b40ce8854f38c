// What a hull's queries build on first use. Each part owns its data, so it survives a move of the
// hull.
#pragma once

#include <memory>

#include "base/threads/lazy.hpp"
#include "cull/region.hpp"
#include "general/queries/locator.hpp"
#include "hull/factory.hpp"
#include "shape/proximity/shell.hpp"
#include "shape/proximity/solid_index.hpp"

namespace taut::detail {

struct HullIndex {
  Lazy<Shell> shell;
  Lazy<std::optional<Region<2>>> planar_region;
  Lazy<std::optional<Region<3>>> spatial_region;
  Lazy<Hierarchy> hierarchy;
  Lazy<SolidIndex> solid;
  /// Of a flat hull: a counter-clockwise shadow.
  Lazy<std::vector<Point2>> shadow;
  Lazy<Triangulation> triangulation;
  Lazy<general::Locator> locator;
};

inline const SolidIndex& solid_index_of(const Hull3& hull) {
  return HullFactory::index(hull).solid.get([&] { return SolidIndex(hull); });
}

inline const Hierarchy& hierarchy_of(const Hull3& hull) {
  return HullFactory::index(hull).hierarchy.get(
      [&] { return Hierarchy(Source<3>(hull.vertices()).sites()); });
}

}  // namespace taut::detail
