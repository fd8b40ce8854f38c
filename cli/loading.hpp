// Reads any number of files as one stream of points.
#pragma once

#include <memory>
#include <optional>
#include <unordered_map>

#include "longitudes.hpp"
#include "progress.hpp"
#include "taut/accumulator.hpp"
#include "taut/convex_hull.hpp"
#include "taut/reader.hpp"
#include "taut/writer.hpp"

namespace taut::cli {

/// On the globe, the first two coordinates must be a longitude and a latitude.
enum class Space { flat, globe };

class Loader {
 public:
  /// Opens files until one has columns. An empty list means standard input.
  Loader(std::vector<std::string> files, ReadOptions options, Space space = Space::flat);
  Loader(const Loader&) = delete;
  Loader& operator=(const Loader&) = delete;

  /// Those of the first file that has any; none if all are empty.
  [[nodiscard]] const std::vector<std::string>& columns() const { return columns_; }
  /// How many coordinates a point has. If the files are empty: as many as were asked for past
  /// three, or else two.
  [[nodiscard]] std::size_t width() const;
  /// Whether that is neither two nor three.
  [[nodiscard]] bool is_wide() const { return width() != 2 && width() != 3; }
  [[nodiscard]] bool takes_all_columns() const;
  [[nodiscard]] bool is_spatial() const { return columns_.size() == 3; }
  [[nodiscard]] bool x_is_longitude() const { return x_is_longitude_; }
  /// Floats if any file so far holds them.
  [[nodiscard]] Precision precision() const { return precision_; }

  /// Of all the files so far; a block's groups are positions here.
  [[nodiscard]] const std::vector<std::string>& group_names() const { return group_names_; }

  /// Once it has finished: tells a writer of the columns, and of what was left out.
  void describe(WriteOptions& writing) const;

  /// The two inputs' longitudes are then watched as one span.
  void share_map_with(const Loader& other) { longitudes_ = other.longitudes_; }

  /// Empty only at the end. Shows progress if standard error is a terminal, and reports on each
  /// file.
  PointBlock next();

 private:
  void open_next();
  void close_file();
  void renumber_groups(PointBlock& block);
  void show_progress();

  std::vector<std::string> files_;
  ReadOptions options_;
  Space space_;
  GlobeCheck globe_;
  std::shared_ptr<LongitudeWatch> longitudes_ = std::make_shared<LongitudeWatch>();
  std::size_t opened_ = 0;
  std::optional<PointReader> reader_;
  std::vector<std::string> columns_;
  bool x_is_longitude_ = false;
  Precision precision_ = Precision::doubles;
  std::vector<LeftOut> left_out_;

  std::vector<std::string> group_names_;
  std::unordered_map<std::string, std::uint32_t> group_numbers_;
  /// From the numbers of the open file.
  std::vector<std::uint32_t> renumbering_, groups_;

  std::uint64_t count_ = 0;
  StatusLine status_;
};

template <std::size_t D>
PointView<D> view_of(std::span<const double> coordinates) {
  return {coordinates.data(), coordinates.size() / D};
}

inline PointViewN view_of(std::span<const double> coordinates, std::size_t width) {
  return {coordinates.data(), coordinates.size() / width, width};
}

/// Without any heights.
inline PointView2 lon_lat_of(std::span<const double> coordinates, std::size_t width) {
  return {coordinates.data(), coordinates.size() / width,
          static_cast<std::ptrdiff_t>(width * sizeof(double))};
}

/// The hull of all that is left to read.
template <std::size_t D>
auto load_hull(Loader& loader, const Options& options) {
  HullAccumulator<D> accumulator(options);
  for (PointBlock block = loader.next(); block.size > 0; block = loader.next()) {
    accumulator.add(view_of<D>(block.coordinates));
  }
  return accumulator.hull();
}

/// The same, as the kind of hull that is asked for.
template <class Hull>
Hull load_hull_as(Loader& loader, std::size_t width, const Options& options) {
  if constexpr (std::is_same_v<Hull, HullN>) {
    HullAccumulatorN accumulator(width, options);
    for (PointBlock block; (block = loader.next()).size > 0;) {
      const Progress progress("facets");
      accumulator.add(view_of(block.coordinates, width));
    }
    const Progress progress("facets");
    return accumulator.hull();
  } else {
    return load_hull < std::is_same_v<Hull, Hull2> ? 2 : 3 > (loader, options);
  }
}

template <class Hull>
Hull hull_as(std::span<const double> coordinates, std::size_t width, const Options& options) {
  if constexpr (std::is_same_v<Hull, HullN>) {
    return convex_hull(view_of(coordinates, width), options);
  } else {
    return convex_hull(view_of < std::is_same_v<Hull, Hull2> ? 2 : 3 > (coordinates), options);
  }
}

/// Calls `job` with a hull of the kind that points of this width have.
template <class Job>
void with_kind_of_hull(std::size_t width, const Job& job) {
  width == 2 ? job(Hull2()) : width == 3 ? job(Hull3()) : job(HullN());
}

/// Points, row by row.
struct Loaded {
  std::vector<double> coordinates;
  std::vector<std::uint32_t> groups;

  void append(const PointBlock& block) {
    coordinates.insert(coordinates.end(), block.coordinates.begin(), block.coordinates.end());
    groups.insert(groups.end(), block.groups.begin(), block.groups.end());
  }
};

/// All that is left to read.
Loaded load_all(Loader& loader);

/// Throws unless two inputs have the same coordinates, or one is empty.
void require_same_dimension(const Loader& a, const Loader& b, std::string_view a_name,
                            std::string_view b_name);

}  // namespace taut::cli
