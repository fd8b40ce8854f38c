// The boxes that have two adjacent faces flush with two given edges.
#pragma once

#include "shape/measures/boxes/arcs.hpp"
#include "shape/measures/boxes/record.hpp"

namespace taut::detail::boxes {

/// The part of an arc that is near an axis, turned to the same side: the directions
/// middle + x * tangent, for x from `from` to `to`.
struct ArcPiece {
  ArcPiece(const Arc& arc, const Vector<3>& axis, double distance);

  Vector<3> middle, tangent;
  double from, to, least_width;
};

class PairSearch {
 public:
  PairSearch(const Skeleton& skeleton, Record& record) : skeleton_(skeleton), record_(record) {}

  /// Afterwards no box with an axis on each piece is below the record's target. `chords` are a
  /// guess at the extremes along those two axes and along their cross product; they are left as
  /// a guess for the next pair.
  void search(const ArcPiece& a, const ArcPiece& b, Chords& chords);

 private:
  /// Two perpendicular axes of any length.
  struct Stance {
    Vector<3> u, v;
  };

  /// u . v = constant + by_x * x + by_y * y + by_both * x * y.
  struct Coupling {
    double constant, by_x, by_y, by_both;
  };

  void follow(const ArcPiece& leader, const ArcPiece& follower, const Coupling& coupling,
              Chords& chords);
  void bisect(const Stance& from, const Stance& to, Chords& chords);
  [[nodiscard]] bool is_ruled_out(const Stance& from, const Stance& to, const Chords& chords) const;

  const Skeleton& skeleton_;
  Record& record_;
};

}  // namespace taut::detail::boxes
