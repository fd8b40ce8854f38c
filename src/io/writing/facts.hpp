// The numbers that describe a hull, for the summary, JSON, GeoJSON and KML alike.
#pragma once

#include <string>
#include <vector>

#include "io/writing/globe.hpp"
#include "io/writing/wide.hpp"
#include "io/writing/writing.hpp"

namespace taut::detail {

struct Fact {
  std::string_view key;
  std::string json;
  /// For people.
  std::string text;
};

/// The area and the perimeter or volume, and what the options and the notes add.
std::vector<Fact> facts_about(const AnyHull& hull, const WriteOptions& options);
std::vector<Fact> facts_about(const WideHull& hull, const WriteOptions& options);
std::vector<Fact> facts_about(const HullOnGlobe& hull, const WriteOptions& options);

}  // namespace taut::detail
