// taut qconvex: Qhull's output formats. Reals have 16 digits and a trailing space, as there.
#include <algorithm>
#include <cmath>
#include <iostream>
#include <numeric>

#include <fmt/format.h>
#include <fmt/ostream.h>
#include <fmt/ranges.h>

#include "output.hpp"
#include "qconvex/polytope.hpp"
#include "taut/convex_hull.hpp"

namespace taut::cli::qconvex {
namespace {

constexpr std::string_view help =
    R"(Stands in for Qhull's qconvex, in 2D and 3D; also through a link named qconvex.
Usage: taut qconvex [FLAG...] < POINTS

The input is the dimension, the number of points, and then their coordinates.

Outputs, printed in the order given; with none, the summary:
  s   summary, on standard error     FA  add area and volume to it
  Fx  indices of the vertices        p   their coordinates
  i   vertices of each facet         Fv  the same, counted
  o   all points, and the facets     Ft  the same in triangles
  n   normals and offsets            Fn  neighbours of each facet
  Fa  area of each facet             Fc  points kept with each facet
  FS  total area and volume          Fs  counts
  FV  the mean vertex                FQ  the command
  f   vertices and facets in full
Options:
  Qt       triangles                    Qc, Qi  keep coplanar, interior points
  QJ       triangles; joggle if flat    Q0      the exact hull, rounding and all
  Cn, C-n, En  merge within distance n  An      merge where the cosine is over n
  QGn      the facets that point n sees TAn     add at most n vertices to a simplex
  QbB      scale to the unit cube       Qa      allow a wrong count
  TI FILE  read this file               TO FILE write this file
  Pg, Pp, Tv, Tc, Qs, Qx, Qw and Q12 are accepted, and change nothing.

Examples:
  taut qconvex Qt i TI points.txt
  rbox 1000 D3 | taut qconvex FS
)";

class Printer {
 public:
  Printer(std::ostream& out, const Polytope& polytope, const Request& request)
      : out_(out), p_(polytope), request_(request) {}

  void print(std::string_view flag) {
    if (flag == "p") points();
    if (flag == "o" || flag == "Ft") off(flag == "Ft");
    if (flag == "Fx") extremes();
    if (flag == "f") in_full();
    if (flag == "FS") fmt::print(out_, "0\n2 {:6.16g} {:6.16g} \n", p_.area, p_.volume);
    if (flag == "Fs") counts();
    if (flag == "FQ") fmt::print(out_, " | {}\n", request_.command);
    if (flag == "FV") {
      fmt::print(out_, "{} 1\n", p_.dimension);
      row(mean(p_.vertices), "\n");
    }
    if (flag == "n") fmt::print(out_, "{}\n", p_.dimension + 1);
    if (flag == "i" || flag == "n" || flag == "Fv" || flag == "Fn" || flag == "Fa" ||
        flag == "Fc") {
      fmt::print(out_, "{}\n", p_.facets.size());
      for (const Facet& facet : p_.facets) facet_row(flag, facet);
    }
  }

  void summary() {
    const auto line = [&](std::string_view what, std::size_t count, bool always) {
      if (always || count > 0) fmt::print(out_, "  Number of {}: {}\n", what, count);
    };
    fmt::print(out_, "\nConvex hull of {} points in {}-d:\n\n",
               p_.count - (request_.viewer ? 1 : 0), p_.dimension);
    line("vertices", p_.vertices.size(), true);
    line(!request_.interior  ? "coplanar points"
         : request_.coplanar ? "coplanar and interior points"
                             : "interior points",
         kept(), false);
    line("facets", p_.facet_count, true);
    if (request_.viewer) line("'good' facets", p_.facets.size(), true);
    line(request_.viewer ? "'good' non-simplicial facets" : "non-simplicial facets", p_.polygons,
         false);
    line("triangulated facets", p_.triangulated, false);
    fmt::print(out_, "\nStatistics for:  | {}\n\n", request_.command);
    line("points processed", p_.vertices.size(), true);
    if (request_.totals || request_.wants("FS") || request_.wants("Fa")) {
      // Scripts that read these lines expect Qhull's other wording once it has merged facets.
      const char* kind = p_.polygons + p_.triangulated > 0 ? "Approximate" : "Total";
      fmt::print(out_, "  {0} facet area:   {1:2.8g}\n  {0} volume:       {2:2.8g}\n", kind,
                 p_.area, p_.volume);
    }
    out_ << '\n';
  }

 private:
  static Point3 mean(const std::vector<Point3>& points) {
    Point3 sum{};
    for (const Point3& p : points) sum = {sum.x + p.x, sum.y + p.y, sum.z + p.z};
    const auto count = static_cast<double>(points.size());
    return {sum.x / count, sum.y / count, sum.z / count};
  }

  void row(const Point3& p, std::string_view end) {
    const std::array values{p.x, p.y, p.z};
    fmt::print(out_, "{:6.16g} {}", fmt::join(std::span(values).first(p_.dimension), " "), end);
  }

  [[nodiscard]] Point3 input_point(std::int64_t index) const {
    const double* p = &p_.points[index * p_.dimension];
    return {p[0], p[1], p[p_.dimension - 1]};
  }

  [[nodiscard]] std::vector<std::int64_t> indices_of(const Facet& facet) const {
    std::vector<std::int64_t> indices;
    for (const std::uint32_t corner : facet.corners) indices.push_back(p_.indices[corner]);
    return indices;
  }

  [[nodiscard]] std::vector<Point3> corners_of(const Facet& facet) const {
    std::vector<Point3> corners;
    for (const std::uint32_t corner : facet.corners) corners.push_back(p_.vertices[corner]);
    return corners;
  }

  [[nodiscard]] std::size_t kept() const {
    return std::accumulate(
        p_.facets.begin(), p_.facets.end(), std::size_t{0},
        [](std::size_t sum, const Facet& facet) { return sum + facet.kept.size(); });
  }

  template <class Numbers>
  void counted(const Numbers& numbers, std::string_view end = "\n") {
    fmt::print(out_, "{}{}{}{}", numbers.size(), numbers.empty() ? "" : " ",
               fmt::join(numbers, " "), end);
  }

  void facet_row(std::string_view flag, const Facet& facet) {
    if (flag == "i") fmt::print(out_, "{} \n", fmt::join(indices_of(facet), " "));
    if (flag == "n") row(facet.normal, fmt::format("{:6.16g} \n", facet.offset));
    if (flag == "Fv") counted(indices_of(facet));
    if (flag == "Fn") counted(facet.neighbours);
    if (flag == "Fc") counted(facet.kept);
    if (flag != "Fa") return;
    const std::vector<Point3> c = corners_of(facet);
    double size = p_.dimension == 2 ? std::hypot(c[1].x - c[0].x, c[1].y - c[0].y) : 0;
    for (std::size_t i = 2; i < c.size(); ++i)
      size += convex_hull(std::array{c[0], c[i - 1], c[i]}).area();
    fmt::print(out_, "{:6.16g} \n", size);
  }

  /// Positions in the vertices: of all, or under QGn of those of the good facets.
  [[nodiscard]] std::vector<std::uint32_t> listed_vertices() const {
    std::vector<char> is_listed(p_.vertices.size(), request_.viewer ? 0 : 1);
    for (const Facet& facet : p_.facets) {
      for (const std::uint32_t corner : facet.corners) is_listed[corner] = 1;
    }
    std::vector<std::uint32_t> listed;
    for (std::uint32_t i = 0; i < is_listed.size(); ++i) {
      if (is_listed[i] != 0) listed.push_back(i);
    }
    return listed;
  }

  void extremes() {
    const std::vector<std::uint32_t> listed = listed_vertices();
    fmt::print(out_, "{}\n", listed.size());
    for (const std::uint32_t i : listed) fmt::print(out_, "{}\n", p_.indices[i]);
  }

  /// Without the fields that tell of Qhull's own steps, such as merges and ridges.
  void in_full() {
    const auto numbers = [&](const Point3& p) {
      return p_.dimension == 2 ? std::vector{p.x, p.y} : std::vector{p.x, p.y, p.z};
    };
    out_ << "Vertices and facets:\n";
    for (const std::uint32_t i : listed_vertices())
      fmt::print(out_, "- p{}(v{}): {:5.2g}\n", p_.indices[i], i + 1,
                 fmt::join(numbers(p_.vertices[i]), " "));
    for (const Facet& facet : p_.facets) {
      fmt::print(out_,
                 "- f{}\n    - flags: top{}\n    - normal:  {:8.4g}\n    - offset: {:10.7g}\n    - "
                 "vertices:",
                 facet.id, facet.corners.size() == p_.dimension ? " simplicial" : "",
                 fmt::join(numbers(facet.normal), " "), facet.offset);
      for (const std::uint32_t i : facet.corners)
        fmt::print(out_, " p{}(v{})", p_.indices[i], i + 1);
      out_ << "\n    - neighboring facets:";
      for (const std::int64_t other : facet.neighbours)
        fmt::print(out_, " f{}", other < 0 ? -other : p_.facets[other].id);
      out_ << '\n';
    }
  }

  void points() {
    std::vector<std::pair<std::int64_t, Point3>> listed;
    for (const std::uint32_t i : listed_vertices())
      listed.emplace_back(p_.indices[i], p_.vertices[i]);
    for (const Facet& facet : p_.facets) {
      for (const std::int64_t index : facet.kept) listed.emplace_back(index, input_point(index));
    }
    std::sort(listed.begin(), listed.end(), [](auto& a, auto& b) { return a.first < b.first; });
    fmt::print(out_, "{}\n{}\n", p_.dimension, listed.size());
    for (const auto& [index, point] : listed) row(point, "\n");
  }

  /// With `centres`, each polygon becomes a fan about a point that is added for it.
  void off(bool centres) {
    const auto is_fanned = [&](const Facet& facet) { return centres && facet.corners.size() > 3; };
    std::size_t rows = 0;
    std::size_t sides = 0;
    for (const Facet& facet : p_.facets) {
      rows += is_fanned(facet) ? facet.corners.size() : 1;
      sides += facet.corners.size();
    }
    fmt::print(out_, "{}\n{} {} {}\n", p_.dimension,
               p_.count + std::ranges::count_if(p_.facets, is_fanned), rows, sides / 2);
    for (std::int64_t i = 0; i < p_.count; ++i) row(input_point(i), "\n");
    for (const Facet& facet : p_.facets) {
      if (is_fanned(facet)) row(mean(corners_of(facet)), "\n");
    }
    std::int64_t centre = p_.count;
    for (const Facet& facet : p_.facets) {
      const std::vector<std::int64_t> indices = indices_of(facet);
      if (!is_fanned(facet)) {
        counted(indices, " \n");
        continue;
      }
      for (std::size_t k = 0; k < indices.size(); ++k)
        counted(std::array{centre, indices[k], indices[(k + 1) % indices.size()]}, " \n");
      ++centre;
    }
  }

  /// The last line bounds how far points lie off the facets.
  void counts() {
    fmt::print(out_, "10 {} {} {} {} {} {} {} {} 0 {}\n2 {:6.16g} {:6.16g} \n", p_.dimension,
               p_.count, p_.vertices.size(), p_.facet_count, listed_vertices().size(),
               p_.facets.size(), kept(), p_.polygons, p_.triangulated, p_.error, 0 - p_.error);
  }

  std::ostream& out_;
  const Polytope& p_;
  const Request& request_;
};

}  // namespace

int run(std::span<const std::string> arguments) {
  if (!arguments.empty() && (arguments[0] == "--help" || arguments[0] == "-h" ||
                             arguments[0] == "-?" || arguments[0] == "-")) {
    std::cout << help;
    return 0;
  }
  try {
    const Request request = parse_flags(arguments);
    const Polytope polytope = build_polytope(request);
    write_output(request.output, [&](std::ostream& out) {
      Printer printer(out, polytope, request);
      for (const std::string& flag : request.outputs) printer.print(flag);
      if (request.outputs.empty() && !request.summary) printer.summary();
    });
    if (request.summary) Printer(std::cerr, polytope, request).summary();
    return 0;
  } catch (const Failure& failure) {
    fmt::print(stderr, "taut: qconvex: {}\n", failure.what());
    return failure.code;
  }
}

}  // namespace taut::cli::qconvex
