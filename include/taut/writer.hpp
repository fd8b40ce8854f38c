// Writing hulls. Numbers read back as the same doubles, and faces are wound outward. The caller
// checks the stream's state.
#pragma once

#include <cstdint>
#include <iosfwd>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "taut/envelope.hpp"
#include "taut/error.hpp"
#include "taut/globe.hpp"
#include "taut/hull2.hpp"
#include "taut/hull3.hpp"
#include "taut/hull_n.hpp"
#include "taut/intersection.hpp"
#include "taut/layers.hpp"
#include "taut/reader.hpp"
#include "taut/tidy.hpp"
#include "taut/voronoi.hpp"

namespace taut {

/// What else there is to say about a hull.
struct HullNotes {
  /// Its group's name, in UTF-8.
  std::string group = {};
  /// Some of the input's points, to draw in a picture. A planar hull's have z = 0.
  std::vector<Point3> sample = {};
  /// From `boundary_points`.
  std::optional<std::vector<std::int64_t>> boundary = {};
  /// From `simplify`.
  std::optional<double> distance_given_up = {};
  /// From `tidy`.
  std::optional<double> error = {};
  /// From `enclosing_hull`: the area or the volume added.
  std::optional<double> size_added = {};
  /// For a hull whose vertices are no input points, as from `enclosing_hull` or `intersect`: how
  /// many points the input held. No indices are then written.
  std::optional<std::int64_t> constructed_from = {};
  /// From `percent_hull`.
  std::optional<double> percent = {};
};

struct WriteOptions {
  /// The names of the coordinates, for the summary and a picture's axes.
  std::vector<std::string> columns = {};
  /// One for each hull, or none.
  std::vector<HullNotes> notes = {};
  /// Add the moments, the diameter and the quick bounding shapes to the summary, JSON and GeoJSON.
  /// For a `HullN`, just the centroid.
  bool measures = false;
  /// Add the planes, neighbours and edges of a 3D hull's faces to JSON. For a `HullN`, the first
  /// two.
  bool adjacency = false;
  /// Write PLY or STL in binary. STL then has the hull of the vertices rounded to floats.
  bool binary = false;
  /// From the reader, for the summary.
  std::vector<LeftOut> left_out = {};
  /// Add the smallest box of a 3D hull to the summary, JSON and GeoJSON.
  bool min_volume_box = false;
  /// x and y are degrees that were taken as planar, which the summary then says.
  bool in_degrees = false;
};

/// A hull that is known only by its vertices, as from `extreme_points`.
struct VertexList {
  Rows<double> vertices;
  /// One for each vertex.
  std::vector<std::int64_t> indices;
  std::int64_t input_size = 0;
};

[[nodiscard]] std::vector<std::string> output_formats();

/// Those of them that hold points of any width.
[[nodiscard]] std::vector<std::string> output_formats_of_any_width();

/// In one of `output_formats()`.
void write_hull(std::ostream& out, const Hull2& hull, std::string_view format,
                const WriteOptions& options = {});
void write_hull(std::ostream& out, const Hull3& hull, std::string_view format,
                const WriteOptions& options = {});
void write_hull(std::ostream& out, const Tidy3& hull, std::string_view format,
                const WriteOptions& options = {});

/// One hull for each group, named by its notes.
void write_groups(std::ostream& out, std::span<const Hull2> hulls, std::string_view format,
                  const WriteOptions& options);
void write_groups(std::ostream& out, std::span<const Hull3> hulls, std::string_view format,
                  const WriteOptions& options);
void write_groups(std::ostream& out, std::span<const Tidy3> hulls, std::string_view format,
                  const WriteOptions& options);

/// In one of `output_formats_of_any_width()`.
void write_hull(std::ostream& out, const HullN& hull, std::string_view format,
                const WriteOptions& options = {});
void write_hull(std::ostream& out, const TidyN& hull, std::string_view format,
                const WriteOptions& options = {});
void write_hull(std::ostream& out, const VertexList& hull, std::string_view format,
                const WriteOptions& options = {});
void write_groups(std::ostream& out, std::span<const HullN> hulls, std::string_view format,
                  const WriteOptions& options);
void write_groups(std::ostream& out, std::span<const TidyN> hulls, std::string_view format,
                  const WriteOptions& options);
void write_groups(std::ostream& out, std::span<const VertexList> hulls, std::string_view format,
                  const WriteOptions& options);

/// The formats in which a `GlobeHull` can be written.
[[nodiscard]] std::vector<std::string> globe_formats();

/// In one of those. Maps follow each arc to within a metre, and are cut at the antimeridian.
void write_hull(std::ostream& out, const GlobeHull& hull, std::string_view format,
                const WriteOptions& options = {});
void write_groups(std::ostream& out, std::span<const GlobeHull> hulls, std::string_view format,
                  const WriteOptions& options);

/// In one of `output_formats()`, as groups that are named by their depths. CSV has every point, in
/// input order. The options' notes are not used.
void write_layers(std::ostream& out, const Layers<Hull2>& layers, std::string_view format,
                  const WriteOptions& options = {});
void write_layers(std::ostream& out, const Layers<Hull3>& layers, std::string_view format,
                  const WriteOptions& options = {});

/// The formats that `write_delaunay` takes.
[[nodiscard]] std::vector<std::string> delaunay_formats();

/// In one of those. A mesh has every input point, and each triangle once, also of tetrahedra.
/// Planar points may have `heights`, one each, which become their z.
void write_delaunay(std::ostream& out, const Delaunay& triangulation, std::string_view format,
                    const WriteOptions& options = {}, std::span<const double> heights = {});

/// As "summary", "json", or "csv" for the vertices. Closed cells are hulls, for `write_groups`.
void write_voronoi(std::ostream& out, const Voronoi& diagram, std::string_view format,
                   const WriteOptions& options = {});

/// In the same three formats.
void write_intersection(std::ostream& out, const HalfspaceIntersection& intersection,
                        std::string_view format, const WriteOptions& options = {});

/// As "csv", "json" or "svg".
void write_envelope(std::ostream& out, std::span<const Segment> segments,
                    std::span<const EnvelopePiece> pieces, std::string_view format);

}  // namespace taut
