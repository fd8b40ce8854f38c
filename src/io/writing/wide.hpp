// What the formats that hold points of any width are given.
#pragma once

#include <vector>

#include "taut/writer.hpp"

namespace taut::detail {

/// A `HullN`, a `TidyN` or a `VertexList`.
class WideHull {
 public:
  WideHull(const HullN& hull, const HullNotes& notes) : exact_(&hull), notes_(&notes) {}
  WideHull(const TidyN& hull, const HullNotes& notes)
      : exact_(&hull.hull), tidied_(&hull), notes_(&notes) {}
  WideHull(const VertexList& list, const HullNotes& notes) : list_(&list), notes_(&notes) {}

  /// Null if only the vertices are known.
  [[nodiscard]] const HullN* exact() const { return exact_; }
  /// If not null, its faces stand in place of those of `exact()`.
  [[nodiscard]] const TidyN* tidied() const { return tidied_; }
  [[nodiscard]] const HullNotes& notes() const { return *notes_; }

  [[nodiscard]] const Rows<double>& vertices() const {
    return exact_ != nullptr ? exact_->vertices() : list_->vertices;
  }
  [[nodiscard]] const std::vector<std::int64_t>& indices() const {
    return exact_ != nullptr ? exact_->indices() : list_->indices;
  }
  [[nodiscard]] std::int64_t input_size() const {
    return notes_->constructed_from.value_or(exact_ != nullptr ? exact_->input_size()
                                                               : list_->input_size);
  }
  /// Whether its vertices are input points.
  [[nodiscard]] bool has_indices() const { return !notes_->constructed_from; }

  /// These need `exact()`.
  [[nodiscard]] int dimension() const {
    return tidied_ != nullptr ? tidied_->dimension() : exact_->dimension();
  }
  [[nodiscard]] const Faces& faces() const {
    return tidied_ != nullptr ? tidied_->faces : exact_->faces();
  }
  [[nodiscard]] const Rows<std::uint32_t>& simplices() const {
    return tidied_ != nullptr ? tidied_->triangulation.simplices : exact_->simplices();
  }

 private:
  const HullN* exact_ = nullptr;
  const TidyN* tidied_ = nullptr;
  const VertexList* list_ = nullptr;
  const HullNotes* notes_;
};

/// One hull, or one for each group.
struct WideScene {
  std::vector<WideHull> hulls;
  bool is_grouped;
  std::size_t width;
  const WriteOptions& options;
};

}  // namespace taut::detail
