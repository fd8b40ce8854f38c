// What `taut hull` makes of an exact hull before it writes it.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "command.hpp"
#include "taut/writer.hpp"

namespace taut::cli {

/// The reader lets only finite points through, so what the library refuses is a fault of the
/// options.
template <class Call>
auto blaming_the_options(const Call& call) {
  try {
    return call();
  } catch (const InvalidInput& error) {
    throw UsageError(error.what());
  }
}

class Reshaping {
 public:
  void add_arguments(std::vector<Argument>& arguments);

  /// Throws `UsageError` if the options do not go together.
  void check() const;

  [[nodiscard]] bool encloses() const { return encloses_; }
  /// Whether it limits the vertices or the faces, as it can only in 2D and 3D.
  [[nodiscard]] bool has_budget() const {
    return encloses_ || max_vertices_ != UINT64_MAX || max_faces_ != UINT64_MAX;
  }
  /// Whether a result in space has faces of its own.
  [[nodiscard]] bool merges_faces() const { return encloses_ || is_tidied_; }

  /// Each step says in `notes` what it has cost.
  template <class Hull>
  void simplify(Hull& hull, HullNotes& notes) const;
  [[nodiscard]] Hull2 finish(const Hull2& hull, HullNotes& notes) const;
  [[nodiscard]] Tidy3 finish(const Hull3& hull, HullNotes& notes) const;
  [[nodiscard]] TidyN finish(const HullN& hull, HullNotes& notes) const;

 private:
  template <class Hull>
  auto tidied(const Hull& hull, HullNotes& notes) const;

  std::uint64_t max_vertices_ = UINT64_MAX, max_faces_ = UINT64_MAX;
  bool encloses_ = false, is_tidied_ = false;
  /// None for rounding alone.
  std::optional<double> tolerance_;
};

/// Puts the costs on standard error, for a format that has no room for them.
void report_costs(const std::vector<HullNotes>& notes, bool is_spatial);

}  // namespace taut::cli
