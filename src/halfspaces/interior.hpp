#pragma once

#include <optional>

#include "halfspaces/system.hpp"

namespace taut::detail::halfspaces {

/// The smallest flat that holds an intersection, and a point well inside it there.
class Interior {
 public:
  /// The system must outlive it.
  explicit Interior(const System& given);

  /// -1 if the intersection is empty.
  [[nodiscard]] int dimension() const;

  /// Rows that by themselves keep it in that flat, or make it empty.
  [[nodiscard]] const Ids& witnesses() const { return witnesses_; }

  /// The rest is only for one that is not empty. This is the system in coordinates of the flat.
  [[nodiscard]] const System& system() const { return restricted_ ? *restricted_ : given_; }

  /// In those coordinates. Its product with each of the `ids()` is negative.
  [[nodiscard]] const Integers& point() const { return point_; }

  /// From those coordinates to the given ones.
  [[nodiscard]] Integers restored(Integers vector) const;

  /// Makes the flat its section that is normal to these directions, along which it has lines.
  void cut_across(const std::vector<Integers>& lines);

 private:
  /// Returns whether anything is left.
  bool narrow();
  void search();

  const System& given_;
  general::Span equalities_;
  std::vector<Integers> basis_;
  std::optional<System> restricted_;
  Ids witnesses_;
  Integers point_;
};

/// Some of the witnesses that do as much as all, and of which none can go. They ascend.
Ids fewest_witnesses(const System& given, const Interior& interior);

}  // namespace taut::detail::halfspaces
