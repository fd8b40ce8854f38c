// Predicates that are never zero (Edelsbrunner and Mücke, "Simulation of simplicity").
//
// Points are positions in one array of distinct sites. Each is moved by an infinitesimal, positive
// on every axis: a later point infinitely more than an earlier one, and x more than y more than z.
// So if the array is sorted, the moved points have strictly increasing x.
#pragma once

#include <array>
#include <cstdint>

#include "base/site.hpp"
#include "exact/predicates.hpp"

namespace taut::detail {

Level break_tie(const Site3* sites, std::array<std::uint32_t, 4> points);
Side break_tie(const Site3* sites, std::array<std::uint32_t, 3> points);

/// Whether p is above abc. All four differ.
inline bool is_above(const Site3* sites, std::uint32_t a, std::uint32_t b, std::uint32_t c,
                     std::uint32_t p) {
  const Level where = level(sites[a].point, sites[b].point, sites[c].point, sites[p].point);
  return (where != Level::on ? where : break_tie(sites, std::array{a, b, c, p})) == Level::above;
}

/// Whether a, b, c turn left when z is ignored. All three differ.
inline bool shadow_turns_left(const Site3* sites, std::uint32_t a, std::uint32_t b,
                              std::uint32_t c) {
  const Side where =
      side(project(sites[a].point, 2), project(sites[b].point, 2), project(sites[c].point, 2));
  return (where != Side::on ? where : break_tie(sites, std::array{a, b, c})) == Side::left;
}

}  // namespace taut::detail
