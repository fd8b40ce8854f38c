// taut voronoi
#include <cfloat>
#include <memory>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "numbers.hpp"
#include "output.hpp"
#include "sites_request.hpp"
#include "taut/taut.hpp"

namespace taut::cli {
namespace {

struct VoronoiRequest : SitesRequest {
  std::vector<std::string> box;
  std::string within;
  bool within_hull = false;

  [[nodiscard]] int bounds_given() const {
    return int{!box.empty()} + int{!within.empty()} + int{within_hull};
  }
};

/// A box is its least coordinates, and then its greatest.
std::vector<double> parse_box(const std::vector<std::string>& words, std::size_t width) {
  std::vector<double> box;
  for (const std::string& word : words) {
    if (const std::optional<double> value = as_number(word)) box.push_back(*value);
  }
  const auto middle = box.begin() + std::ssize(box) / 2;
  if (words.size() != 2 * width || box.size() != 2 * width ||
      !std::equal(box.begin(), middle, middle, std::less_equal())) {
    throw UsageError(fmt::format(
        "--box takes the {} least coordinates and then the greatest, as in 0,0,4,3 for the plane",
        width));
  }
  return box;
}

/// With a tenth of its longest side to spare all round.
std::vector<double> box_about(const Rows<double>& points) {
  const std::size_t width = points.width();
  std::vector<double> box(2 * width);
  double margin = 0;
  for (std::size_t k = 0; k < width && !points.empty(); ++k) {
    box[k] = box[width + k] = points[0][k];
    for (std::size_t i = 1; i < points.size(); ++i) {
      box[k] = std::min(box[k], points[i][k]);
      box[width + k] = std::max(box[width + k], points[i][k]);
    }
    margin = std::max(margin, box[width + k] / 10 - box[k] / 10);
  }
  if (margin == 0) margin = 1;
  for (std::size_t k = 0; k < box.size(); ++k)
    box[k] = std::clamp(box[k] + (k < width ? -margin : margin), -DBL_MAX, DBL_MAX);
  return box;
}

std::vector<double> corners_of(const std::vector<double>& box) {
  const std::size_t width = box.size() / 2;
  std::vector<double> corners;
  for (std::size_t corner = 0; corner >> width == 0; ++corner) {
    for (std::size_t k = 0; k < width; ++k) corners.push_back(box[k + width * (corner >> k & 1)]);
  }
  return corners;
}

template <class Hull>
Hull bounds_for(const VoronoiRequest& request, const Rows<double>& points, const Loader& sites) {
  const Options options{.threads = request.reading.threads};
  const std::size_t width = points.width();
  if (!request.within.empty()) {
    // Another file's columns are its own, but where it has more than the points the first ones
    // count.
    ReadOptions reading{.threads = options.threads};
    for (std::size_t k = 0; k < width && width <= 3; ++k) reading.columns.emplace_back(1, "xyz"[k]);
    const bool is_an_input = std::ranges::count(request.files, request.within) > 0;
    if (sites.is_wide() || (is_an_input && !request.reading.columns.empty()))
      reading.columns = request.reading.columns;
    Loader loader({request.within}, reading);
    require_same_dimension(sites, loader, "the input", request.within);
    return load_hull_as<Hull>(loader, width, options);
  }
  const std::vector<double> corners =
      request.within_hull
          ? points.entries()
          : corners_of(request.box.empty() ? box_about(points) : parse_box(request.box, width));
  return hull_as<Hull>(corners, width, options);
}

/// A cell is named by its label or its point's index.
std::vector<HullNotes> notes_on_cells(std::size_t count, const std::vector<std::uint32_t>& labels,
                                      const Loader& loader) {
  std::vector<HullNotes> notes(count, {.constructed_from = 1});
  for (std::size_t i = 0; i < count; ++i)
    notes[i].group = labels.empty() ? std::to_string(i) : loader.group_names()[labels[i]];
  return notes;
}

/// For a picture: each point that is within the bounds.
template <class Hull>
void add_dots(std::vector<HullNotes>& notes, const Rows<double>& points, const Hull& bounds) {
  if constexpr (!std::is_same_v<Hull, HullN>) {
    const std::vector<Location> places = locate(bounds, {points.entries().data(), points.size()});
    for (std::size_t i = 0; i < notes.size(); ++i) {
      if (places[i] == Location::outside) continue;
      notes[i].sample = {{points[i][0], points[i][1], points.width() == 3 ? points[i][2] : 0}};
    }
  }
}

void run(VoronoiRequest& request) {
  const std::string format = request.format_among(output_formats());
  if (request.bounds_given() > 1)
    throw UsageError("give only one of --box, --within and --within-hull");
  const bool is_open =
      request.bounds_given() == 0 && (format == "summary" || format == "json" || format == "csv");
  if (is_open && !request.reading.group_column.empty())
    throw UsageError("--label names closed cells; add --box, --within or --within-hull");
  Loader loader(request.files, request.reading);
  const Loaded all = load_all(loader);
  const Delaunay triangulation = request.triangulate(view_of(all.coordinates, loader.width()));
  const unsigned threads = request.reading.threads;
  WriteOptions writing{.binary = request.binary};
  loader.describe(writing);
  if (is_open) {
    const Voronoi diagram = voronoi(triangulation, threads);
    return write_output(request.output.path,
                        [&](std::ostream& out) { write_voronoi(out, diagram, format, writing); });
  }
  const Rows<double>& points = triangulation.points();
  writing.notes = notes_on_cells(points.size(), all.groups, loader);
  with_kind_of_hull(loader.width(), [&](auto kind) {
    const auto bounds = bounds_for<decltype(kind)>(request, points, loader);
    const auto cells = voronoi(triangulation, bounds, threads);
    if (format == "svg") add_dots(writing.notes, points, bounds);
    write_output(request.output.path,
                 [&](std::ostream& out) { write_groups(out, cells, format, writing); });
  });
}

}  // namespace

Command voronoi_command() {
  const auto request = std::make_shared<VoronoiRequest>();
  std::vector<Argument> own{
      {"--box", &request->box, "X0,Y0,X1,Y1",
       "Close the cells within this box: its least coordinates, then its greatest"},
      {"--within", &request->within, "FILE",
       "Close them within the convex hull of this file's points"},
      {"--within-hull", &request->within_hull, "",
       "Close them within the hull of the points themselves"},
      {"--label", &request->reading.group_column, "COLUMN",
       "Name each closed cell by this column, not by its point's index"}};
  return {"voronoi", "Compute the Voronoi diagram of points, or its closed cells",
          "Without bounds, the summary, JSON and CSV tell of the whole diagram; other formats get\n"
          "the cells within the points' box, widened by a tenth.\n\n"
          "Examples:\n"
          "  taut voronoi airports.csv --label iata --box=-125,24,-66,50 -o cells.geojson\n"
          "  taut voronoi atoms.xyz --within-hull\n"
          "  taut generate disk 100 | taut voronoi -o cells.svg",
          request->arguments(std::move(own), output_formats()), [request] { run(*request); }};
}

}  // namespace taut::cli
