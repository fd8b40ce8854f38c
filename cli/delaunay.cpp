// taut delaunay
#include <memory>

#include "output.hpp"
#include "sites_request.hpp"
#include "taut/writer.hpp"

namespace taut::cli {
namespace {

struct DelaunayRequest : SitesRequest {
  std::string height;
};

void run(DelaunayRequest& request) {
  const std::string format = request.format_among(delaunay_formats());
  ReadOptions& reading = request.reading;
  const bool is_planar = reading.columns.size() == 2;
  if (!request.height.empty() && !is_planar)
    throw UsageError("--height needs the two columns of the plane; add --columns x,y");
  if (!request.height.empty()) reading.columns.push_back(request.height);
  if (format != "summary" && format != "csv" && format != "svg")
    reading.purpose = detail::Purpose::terrain;

  Loader loader(request.files, reading);
  const std::vector<double> rows = load_all(loader).coordinates;
  const std::size_t stride = loader.width();
  std::vector<double> heights;
  for (std::size_t i = 2; is_planar && stride == 3 && i < rows.size(); i += 3)
    heights.push_back(rows[i]);
  const Delaunay triangulation =
      request.triangulate({rows.data(), rows.size() / stride, is_planar ? 2 : stride,
                           static_cast<std::ptrdiff_t>(stride * sizeof(double))});
  WriteOptions writing{.binary = request.binary};
  loader.describe(writing);
  write_output(request.output.path, [&](std::ostream& out) {
    write_delaunay(out, triangulation, format, writing, heights);
  });
}

}  // namespace

Command delaunay_command() {
  const auto request = std::make_shared<DelaunayRequest>();
  return {"delaunay", "Compute the Delaunay triangulation of points",
          "With neither -o nor --to, a summary is printed. 3D points give tetrahedra. Under\n"
          "--columns x,y they are triangulated in the plane, and each keeps its height.\n\n"
          "Examples:\n"
          "  taut delaunay tile.las --columns x,y -o ground.ply\n"
          "  taut delaunay stations.csv --columns lon,lat --height rain -o rain.geojson\n"
          "  taut delaunay atoms.xyz -o cells.vtk\n"
          "  taut generate disk 300 | taut delaunay -o disk.svg",
          request->arguments({{"--height", &request->height, "COLUMN",
                               "The column that becomes z, for two --columns"}},
                             delaunay_formats()),
          [request] { run(*request); }};
}

}  // namespace taut::cli
