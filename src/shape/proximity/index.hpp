// What a hull's queries build on first use. Each part owns its data, so it survives a move of the
// hull.
#pragma once

#include <memory>
#include <mutex>

#include "base/threads/checkpoint.hpp"
#include "cull/region.hpp"
#include "general/queries/locator.hpp"
#include "hull/factory.hpp"
#include "shape/proximity/shell.hpp"
#include "shape/proximity/solid_index.hpp"

namespace taut::detail {

/// Built once, by whichever thread asks first. If building throws, the next one tries again.
template <class T>
class Lazy {
 public:
  template <class Build>
  const T& get(const Build& build) {
    if (!is_built_.load(std::memory_order_acquire)) {
      std::unique_lock lock(mutex_, std::defer_lock);
      wait_until([&] { return is_built_ || lock.try_lock(); });
      if (is_built_) return *value_;
      T built = build();
      if (!is_built_) value_.emplace(std::move(built));
      is_built_ = true;
    }
    return *value_;
  }

 private:
  std::atomic<bool> is_built_ = false;
  /// While it builds, a thread may ask again from its `InterruptScope`, as a signal's handler does.
  std::recursive_mutex mutex_;
  std::optional<T> value_;
};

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

inline const Hierarchy& hierarchy_of(const Hull3& hull) {
  return HullFactory::index(hull).hierarchy.get(
      [&] { return Hierarchy(Source<3>(hull.vertices()).sites()); });
}

}  // namespace taut::detail
