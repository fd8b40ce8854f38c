// Gift wrapping in space (Chand and Kapur, "An algorithm for convex polytopes"), apart from how the
// next corner is searched for. Faces are found corner by corner, so only extreme points ever
// appear.
#pragma once

#include <functional>

#include "exact/hinge.hpp"
#include "spatial/mesh/face_soup.hpp"
#include "spatial/mesh/simplex.hpp"

namespace taut::detail {

class Wrapper {
 public:
  /// Finds a first edge, in linear time.
  Wrapper(const Source<3>& source, const Simplex& simplex);

  /// Goes on for at most `steps` calls of `first_met`, which returns the site that a hinge meets
  /// first. Says whether the hull is then complete. There are under six steps for each vertex.
  bool wrap(std::size_t steps, const std::function<Site3(const Hinge&)>& first_met);

  [[nodiscard]] Mesh to_mesh() const { return soup_.to_mesh(); }

 private:
  /// An edge whose left face may still be unknown.
  struct Opening {
    Site3 from, to;
    Point3 under;
  };

  void close_face();

  FaceSoup soup_;
  std::vector<Opening> openings_;
  /// The corners so far of the face being walked.
  std::vector<Site3> face_;
  Point3 under_{};
};

}  // namespace taut::detail
