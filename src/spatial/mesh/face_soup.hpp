#pragma once

#include <map>
#include <set>
#include <span>
#include <vector>

#include "spatial/mesh/mesh.hpp"

namespace taut::detail {

/// The faces of a solid hull as they are found, in any order. A vertex is known by its index.
class FaceSoup {
 public:
  /// Counter-clockwise from outside.
  void add(std::span<const Site3> face);

  [[nodiscard]] bool has_edge(const Site3& from, const Site3& to) const {
    return sides_.contains({from.index, to.index});
  }

  /// Once all the faces are in.
  [[nodiscard]] Mesh to_mesh() const;

 private:
  std::vector<Site3> sites_;
  std::map<std::int64_t, std::uint32_t> position_of_;
  std::vector<Corners> triangles_;
  /// By the indices of their ends.
  std::set<std::pair<std::int64_t, std::int64_t>> sides_;
};

}  // namespace taut::detail
