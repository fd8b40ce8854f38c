// What a planar algorithm takes and gives.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <vector>

#include "base/source.hpp"
#include "base/threads/workers.hpp"
#include "cull/outline.hpp"

namespace taut::detail {

/// A canonical planar hull: the extreme points, each under its lowest index, counter-clockwise
/// from the lexicographically smallest.
struct Ring {
  std::vector<Point2> vertices;
  std::vector<std::int64_t> indices;

  [[nodiscard]] std::size_t size() const { return vertices.size(); }
  [[nodiscard]] Site2 site(std::size_t i) const { return {vertices[i], indices[i]}; }

  template <class SiteAt>
  static Ring of(std::size_t size, const SiteAt& site_at) {
    Ring ring{std::vector<Point2>(size), std::vector<std::int64_t>(size)};
    for (std::size_t i = 0; i < size; ++i) ring.set(i, site_at(i));
    return ring;
  }

  static Ring of(std::span<const Site2> sites) {
    return of(sites.size(), [&](std::size_t i) { return sites[i]; });
  }

  void set(std::size_t i, const Site2& site) {
    vertices[i] = site.point;
    indices[i] = site.index;
  }

  /// None if it has no area.
  [[nodiscard]] std::optional<Outline<2>> outline() const {
    const auto count = static_cast<std::uint32_t>(size());
    if (count < 3) return std::nullopt;
    Outline<2> outline{Sites<2>(count), std::vector<Outline<2>::Facet>(count)};
    for (std::uint32_t i = 0, before = count - 1; i < count; before = i++) {
      const std::uint32_t after = i + 1 == count ? 0 : i + 1;
      outline.sites[i] = site(i);
      outline.facets[i] = {{i, after}, {after, before}};
    }
    return outline;
  }
};

/// Takes at least one point, all finite.
using PlanarAlgorithm = Ring (*)(const Source<2>&, const Workers&);

}  // namespace taut::detail
