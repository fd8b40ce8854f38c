// What every format's writer shares: buffered text, and one view of planar and spatial hulls.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cmath>
#include <numeric>
#include <ostream>
#include <span>
#include <utility>

#include <fmt/compile.h>
#include <fmt/format.h>
#include <fmt/ranges.h>

#include "base/site.hpp"
#include "base/threads/checkpoint.hpp"
#include "taut/writer.hpp"

namespace taut::detail {

class TextOutput {
 public:
  explicit TextOutput(std::ostream& out) : out_(out) {}

  /// Strings as they are, and numbers in the shortest form that reads back the same.
  template <class... Parts>
  void write(const Parts&... parts) {
    (append(parts), ...);
    if (buffer_.size() > 1 << 16) flush();
  }

  /// Least significant byte first.
  template <class Number>
  void write_binary(Number number) {
    auto bytes = std::bit_cast<std::array<char, sizeof(Number)>>(number);
    if (std::endian::native != std::endian::little) std::reverse(bytes.begin(), bytes.end());
    write(std::string_view(bytes.data(), bytes.size()));
  }

  template <class Numbers>
  void join(const Numbers& numbers, std::string_view separator) {
    std::string_view before;
    for (const auto& number : numbers) write(std::exchange(before, separator), number);
  }

  void flush() {
    checkpoint();
    out_.write(buffer_.data(), static_cast<std::streamsize>(buffer_.size()));
    buffer_.clear();
  }

 private:
  template <class Part>
  void append(const Part& part) {
    if constexpr (std::is_arithmetic_v<Part>) {
      fmt::format_to(fmt::appender(buffer_), FMT_COMPILE("{}"), part);
      // Many parsers take "-0" for an integer, and lose its sign.
      if constexpr (std::is_floating_point_v<Part>) {
        if (part == 0 && std::signbit(part)) append(".0");
      }
    } else {
      buffer_.append(std::string_view(part));
    }
  }

  std::ostream& out_;
  fmt::memory_buffer buffer_;
};

/// Any triangles.
struct Sheet {
  std::vector<Point3> vertices;
  Faces faces;
};

/// A `Hull2`, a `Hull3` or a `Tidy3`. As a mesh, a planar hull is one face at z = 0 that looks up.
/// A `Sheet` has only the vertices and faces, which is all that the text of a mesh needs.
class AnyHull {
 public:
  AnyHull(const Hull2& hull, const HullNotes& notes) : planar_(&hull), notes_(&notes) {
    if (hull.dimension() < 2) return;
    ring_.resize(hull.vertices().size());
    std::iota(ring_.begin(), ring_.end(), 0);
  }
  AnyHull(const Hull3& hull, const HullNotes& notes) : spatial_(&hull), notes_(&notes) {}
  AnyHull(const Tidy3& hull, const HullNotes& notes)
      : spatial_(&hull.hull), tidied_(&hull), notes_(&notes) {}
  AnyHull(const Sheet& sheet, const HullNotes& notes) : sheet_(&sheet), notes_(&notes) {}

  /// One of these is null; for a `Sheet`, both are.
  [[nodiscard]] const Hull2* planar() const { return planar_; }
  [[nodiscard]] const Hull3* spatial() const { return spatial_; }
  /// If not null, its faces stand in place of those of `spatial()`.
  [[nodiscard]] const Tidy3* tidied() const { return tidied_; }
  [[nodiscard]] const HullNotes& notes() const { return *notes_; }

  /// Calls `visit` with the hull as its own type.
  template <class Visit>
  decltype(auto) visit(const Visit& visit) const {
    return planar_ != nullptr ? visit(*planar_) : visit(*spatial_);
  }

  [[nodiscard]] int dimension() const {
    if (tidied_ != nullptr) return tidied_->dimension();
    return visit([](const auto& hull) { return hull.dimension(); });
  }
  [[nodiscard]] std::int64_t input_size() const {
    return notes_->constructed_from.value_or(
        visit([](const auto& hull) { return hull.input_size(); }));
  }
  /// Whether its vertices are input points.
  [[nodiscard]] bool has_indices() const { return !notes_->constructed_from; }
  [[nodiscard]] std::size_t vertex_count() const {
    if (sheet_ != nullptr) return sheet_->vertices.size();
    return visit([](const auto& hull) { return hull.vertices().size(); });
  }
  [[nodiscard]] Point3 vertex(std::size_t i) const {
    if (sheet_ != nullptr) return sheet_->vertices[i];
    if (spatial_ != nullptr) return spatial_->vertices()[i];
    return {planar_->vertices()[i].x, planar_->vertices()[i].y, 0};
  }
  /// In space only.
  [[nodiscard]] const Faces& faces() const {
    if (sheet_ != nullptr) return sheet_->faces;
    return tidied_ != nullptr ? tidied_->faces : spatial_->faces();
  }
  [[nodiscard]] std::size_t face_count() const {
    return planar_ == nullptr ? faces().size() : ring_.empty() ? 0 : 1;
  }
  [[nodiscard]] Face face(std::size_t i) const {
    return planar_ == nullptr ? faces()[i] : Face(ring_);
  }

 private:
  const Hull2* planar_ = nullptr;
  const Hull3* spatial_ = nullptr;
  const Tidy3* tidied_ = nullptr;
  const Sheet* sheet_ = nullptr;
  const HullNotes* notes_;
  std::vector<std::uint32_t> ring_;
};

struct MeshSize {
  std::size_t vertices = 0, faces = 0, edges = 0, longest_face = 0;
};

/// One hull, or one for each group.
struct Scene {
  std::vector<AnyHull> hulls;
  bool is_grouped, is_planar;
  const WriteOptions& options;

  /// Of all the hulls as one mesh.
  [[nodiscard]] MeshSize mesh_size() const;
};

/// The body that OFF and PLY share: a line for each vertex, then a counted line for each face.
void write_counted_mesh(TextOutput& out, const Scene& scene);

struct Brackets {
  std::string_view open, close, comma;
  /// Of a position.
  std::string_view before, after, between;
};

/// The body that GeoJSON and WKT share: a position, a line, a polygon or a list of polygons, by the
/// hull's dimension. Rings are closed.
void write_nested_positions(TextOutput& out, const AnyHull& hull, const Brackets& brackets);

}  // namespace taut::detail
