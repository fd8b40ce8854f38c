#include "qhull/programs.hpp"

#include <algorithm>
#include <iostream>

#include "output.hpp"
#include "qhull/printer.hpp"

namespace taut::cli::qhull {
namespace {

constexpr std::string_view qconvex_help =
    R"(Stands in for Qhull's qconvex, in 2 to 16 dimensions; also through a link named qconvex.
Usage: taut qconvex [FLAG...] < POINTS

The input is the dimension, the number of points, and then their coordinates.

Outputs, printed in the order given; with none, the summary:
  s   summary, on standard error     FA  add area and volume to it
  Fx  indices of the vertices        p   their coordinates
  i   vertices of each facet         Fv  the same, counted
  o   all points, and the facets     Ft  the same in simplices
  n   normals and offsets            Fn  neighbours of each facet
  Fa  area of each facet             Fc  points kept with each facet
  FS  total area and volume          Fs  counts
  FV  the mean vertex                FQ  the command
  f   vertices and facets in full
Options:
  Qt       simplices                    Qc, Qi  keep coplanar, interior points
  QJ       simplices; joggle if flat    Q0      the exact hull, rounding and all
  Cn, C-n, En  merge within distance n  An      merge where the cosine is over n
  QGn      the facets that point n sees TAn     add at most n vertices to a simplex
  QbB      scale to the unit cube       Qa      allow a wrong count
  TI FILE  read this file               TO FILE write this file
  Pg, Pp, Tv, Tc, Qs, Qx, Qw and Q12 are accepted, and change nothing.

Examples:
  taut qconvex Qt i TI points.txt
  rbox 1000 D3 | taut qconvex FS
)";

constexpr std::string_view qdelaunay_help =
    R"(Stands in for Qhull's qdelaunay, in 2 to 15 dimensions; also through a link named qdelaunay.
Usage: taut qdelaunay [FLAG...] < POINTS

Outputs, printed in the order given; with none, the summary:
  s   summary, on standard error     FA  add the total area to it
  i   points of each region          Fv  the same, counted
  o   lifted points, and the regions Fn  neighbours of each region
  FN  regions at each point          Fx  points on the hull
  Fa  area of each region            FS  total area
  FQ  the command
Options:
  Qt, QJ   simplices; QJ joggles if the points are flat or repeated
  Qu       furthest sites               Q0      exact regions, rounding and all
  Qa       allow a wrong count
  TI FILE  read this file               TO FILE write this file
  Qz, Qbb, Qc, Pg, Pp, Tv, Tc, Qs, Qx, Qw and Q12 are accepted, and change no region.

Example:
  rbox 1000 D2 | taut qdelaunay Qt i
)";

constexpr std::string_view qvoronoi_help =
    R"(Stands in for Qhull's qvoronoi, in 2 to 15 dimensions; also through a link named qvoronoi.
Usage: taut qvoronoi [FLAG...] < POINTS

Outputs, printed in the order given; with none, the summary:
  s   summary, on standard error     p   the vertices
  o   the vertices, and the cells    Fv  points and vertices of each ridge
  Fi  planes of the bounded ridges   Fo  those of the others
  FN  vertices of each cell          Fn  neighbours of each vertex
  Fx  points on the hull             FQ  the command
Options:
  Qt, QJ   a vertex for each simplex; QJ joggles if the points are flat or repeated
  Qu       furthest sites               Qz      list an empty cell for infinity
  Qa       allow a wrong count          Q0      the exact diagram, rounding and all
  TI FILE  read this file               TO FILE write this file
  Qbb, Qc, Pg, Pp, Tv, Tc, Qs, Qx, Qw and Q12 are accepted, and change nothing.

Example:
  rbox 1000 D2 | taut qvoronoi o Fv
)";

constexpr std::string_view qhalf_help =
    R"(Stands in for Qhull's qhalf, in 2 to 16 dimensions; also through a link named qhalf.
Usage: taut qhalf [FLAG...] < HALFSPACES

The input is the dimension plus one, the number of half-spaces, and then the normal and the
offset of each. An interior point may come first, or after H, but none is needed.

Outputs, printed in the order given; with none, the summary:
  s   summary, on standard error     Fp  the vertices
  Fx  half-spaces that are needed    Fv  half-spaces at each vertex
  FN  vertices on each half-space    FQ  the command
Options:
  Q0       the exact result, rounding and all
  Qa       allow a wrong count
  TI FILE  read this file               TO FILE write this file
  Hn,n,..., Qt, QJ, Qc, Pg, Pp, Tv, Tc, Qs, Qx, Qw and Q12 are accepted, and change nothing.

Example:
  rbox c | taut qconvex FV n | taut qhalf Fp
)";

constexpr std::string_view qhull_help =
    R"(Stands in for Qhull's qhull; also through a link named qhull.
Usage: taut qhull [d | v | H] [FLAG...] < POINTS

It is qconvex; or with d qdelaunay, with v qvoronoi, and with H qhalf. Each of those has its
own --help.

Example:
  rbox 1000 D2 | taut qhull d Qbb Qt i
)";

}  // namespace

int run(std::string_view program, std::span<const std::string> arguments) {
  if (!arguments.empty() && (arguments[0] == "--help" || arguments[0] == "-h" ||
                             arguments[0] == "-?" || arguments[0] == "-")) {
    constexpr std::array helps{qconvex_help, qdelaunay_help, qvoronoi_help, qhalf_help, qhull_help};
    std::cout << helps[std::ranges::find(programs, program) - programs.begin()];
    return 0;
  }
  try {
    const Request request = parse_flags(program, arguments);
    constexpr std::array makers{hull_printer, delaunay_printer, voronoi_printer, halfspace_printer};
    const std::unique_ptr<Printer> printer =
        makers[static_cast<std::size_t>(request.mode)](request);
    write_output(request.output, [&](std::ostream& out) {
      printer->print_outputs(out);
      if (request.outputs.empty() && !request.summary) printer->print_summary(out);
    });
    if (request.summary) printer->print_summary(std::cerr);
    return 0;
  } catch (const Failure& failure) {
    fmt::print(stderr, "taut: {}: {}\n", program, failure.what());
    return failure.code;
  }
}

}  // namespace taut::cli::qhull
