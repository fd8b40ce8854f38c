#pragma once

#include <cstddef>

namespace taut::detail::general {

/// As many as fill an eighth of the memory.
std::size_t default_max_facets(std::size_t dimension);

/// Keeps a hull within `Options::max_facets`, and tells the caller's scope how far it has come.
class FacetLimit {
 public:
  FacetLimit(std::size_t max_facets, std::size_t dimension)
      : max_facets_(max_facets), dimension_(dimension) {}

  /// For cutting up faces that are there already, whatever limit let them be made.
  static FacetLimit beyond(std::size_t faces, std::size_t dimension) {
    return {2 * faces + default_max_facets(dimension), dimension};
  }

  /// For a triangulation of so many points. Unless told, it allows what evenly spread ones need.
  static FacetLimit for_simplices(std::size_t max_simplices, std::size_t points,
                                  std::size_t dimension);

  /// For the dual hull of half-spaces.
  static FacetLimit for_vertices(std::size_t max_vertices, std::size_t dimension) {
    return {max_vertices, dimension, Counted::vertices};
  }

  /// These throw `TooManyFacets`. A hull on the way may have somewhat more than the finished one.
  void check_unfinished(std::size_t facets) const;
  void check_finished(std::size_t facets) const;

 private:
  enum class Counted { facets, simplices, vertices };

  FacetLimit(std::size_t max_facets, std::size_t dimension, Counted counted)
      : max_facets_(max_facets), dimension_(dimension), counted_(counted) {}

  std::size_t max_facets_, dimension_;
  Counted counted_ = Counted::facets;
};

}  // namespace taut::detail::general
