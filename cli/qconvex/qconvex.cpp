// taut qconvex: Qhull's output formats. Reals have 16 digits and a trailing space, as there.
#include <algorithm>
#include <functional>
#include <iostream>
#include <numeric>

#include <fmt/format.h>
#include <fmt/ostream.h>
#include <fmt/ranges.h>

#include "output.hpp"
#include "qconvex/polytope.hpp"

namespace taut::cli::qconvex {
namespace {

constexpr std::string_view help =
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
      std::vector<std::uint32_t> all(p_.indices.size());
      std::iota(all.begin(), all.end(), 0);
      row(mean(all), "\n");
    }
    if (flag == "i" && p_.dimension > 3) {
      // Here Qhull lists only simplices. Its centres have numbers past any point's.
      fmt::print(out_, "{}\n", count_fanned_rows());
      return fanned_rows(p_.count + 1, "");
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
    line("vertices", p_.indices.size(), true);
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
    line("points processed", p_.indices.size(), true);
    if (request_.totals || request_.wants("FS") || request_.wants("Fa")) {
      // Scripts that read these lines expect Qhull's other wording once it has merged facets.
      const char* kind = p_.polygons + p_.triangulated > 0 ? "Approximate" : "Total";
      fmt::print(out_, "  {0} facet area:   {1:2.8g}\n  {0} volume:       {2:2.8g}\n", kind,
                 p_.area, p_.volume);
    }
    out_ << '\n';
  }

 private:
  /// Of the vertices at some positions.
  [[nodiscard]] std::vector<double> mean(const std::vector<std::uint32_t>& positions) const {
    std::vector<double> sum(p_.dimension);
    for (const std::uint32_t i : positions)
      std::ranges::transform(sum, p_.vertex(i), sum.begin(), std::plus());
    for (double& value : sum) value /= static_cast<double>(positions.size());
    return sum;
  }

  void row(std::span<const double> values, std::string_view end) {
    fmt::print(out_, "{:6.16g} {}", fmt::join(values, " "), end);
  }

  [[nodiscard]] std::vector<std::int64_t> indices_of(const Facet& facet) const {
    std::vector<std::int64_t> indices;
    for (const std::uint32_t corner : facet.corners) indices.push_back(p_.indices[corner]);
    return indices;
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
    if (flag == "n") row(p_.normal(facet), fmt::format("{:6.16g} \n", p_.offset(facet)));
    if (flag == "Fv") counted(indices_of(facet));
    if (flag == "Fn") counted(facet.neighbours);
    if (flag == "Fc") counted(facet.kept);
    if (flag == "Fa") fmt::print(out_, "{:6.16g} \n", facet.area);
  }

  /// Positions in the vertices: of all, or under QGn of those of the good facets.
  [[nodiscard]] std::vector<std::uint32_t> listed_vertices() const {
    std::vector<char> is_listed(p_.indices.size(), request_.viewer ? 0 : 1);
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
    out_ << "Vertices and facets:\n";
    for (const std::uint32_t i : listed_vertices())
      fmt::print(out_, "- p{}(v{}): {:5.2g}\n", p_.indices[i], i + 1, fmt::join(p_.vertex(i), " "));
    for (const Facet& facet : p_.facets) {
      fmt::print(out_,
                 "- f{}\n    - flags: top{}\n    - normal:  {:8.4g}\n    - offset: {:10.7g}\n    - "
                 "vertices:",
                 facet.id, p_.is_simplex(facet) ? " simplicial" : "",
                 fmt::join(p_.normal(facet), " "), p_.offset(facet));
      for (const std::uint32_t i : facet.corners)
        fmt::print(out_, " p{}(v{})", p_.indices[i], i + 1);
      out_ << "\n    - neighboring facets:";
      for (const std::int64_t other : facet.neighbours)
        fmt::print(out_, " f{}", other < 0 ? -other : p_.facets[other].id);
      out_ << '\n';
    }
  }

  void points() {
    std::vector<std::pair<std::int64_t, std::span<const double>>> listed;
    for (const std::uint32_t i : listed_vertices())
      listed.emplace_back(p_.indices[i], p_.vertex(i));
    for (const Facet& facet : p_.facets) {
      for (const std::int64_t index : facet.kept) listed.emplace_back(index, p_.point(index));
    }
    std::sort(listed.begin(), listed.end(), [](auto& a, auto& b) { return a.first < b.first; });
    fmt::print(out_, "{}\n{}\n", p_.dimension, listed.size());
    for (const auto& [index, point] : listed) row(point, "\n");
  }

  /// How many rows the facets take, if each that is no simplex becomes a fan about its centre.
  [[nodiscard]] std::size_t count_fanned_rows() const {
    std::size_t rows = 0;
    for (const Facet& facet : p_.facets)
      rows += p_.is_simplex(facet) ? 1 : facet.ridges.size() / (p_.dimension - 1);
    return rows;
  }

  /// Those rows. The centres are numbered on from `centre`.
  void fanned_rows(std::int64_t centre, std::string_view start) {
    std::vector<std::int64_t> indices(p_.dimension);
    for (const Facet& facet : p_.facets) {
      if (p_.is_simplex(facet)) {
        fmt::print(out_, "{}{} \n", start, fmt::join(indices_of(facet), " "));
        continue;
      }
      indices[0] = centre++;
      for (auto corner = facet.ridges.begin(); corner != facet.ridges.end();) {
        for (std::size_t k = 1; k < indices.size(); ++k) indices[k] = p_.indices[*corner++];
        fmt::print(out_, "{}{} \n", start, fmt::join(indices, " "));
      }
    }
  }

  /// With `centres`, a point is added for each facet that is no simplex.
  void off(bool centres) {
    const auto is_fanned = [&](const Facet& facet) { return centres && !p_.is_simplex(facet); };
    std::size_t sides = 0;
    for (const Facet& facet : p_.facets)
      sides += p_.dimension > 3 ? facet.neighbours.size() : facet.corners.size();
    fmt::print(out_, "{}\n{} {} {}\n", p_.dimension,
               p_.count + std::ranges::count_if(p_.facets, is_fanned),
               centres ? count_fanned_rows() : p_.facets.size(), sides / 2);
    for (std::int64_t i = 0; i < p_.count; ++i) row(p_.point(i), "\n");
    for (const Facet& facet : p_.facets) {
      if (is_fanned(facet)) row(mean(facet.corners), "\n");
    }
    if (centres) return fanned_rows(p_.count, fmt::format("{} ", p_.dimension));
    for (const Facet& facet : p_.facets) counted(indices_of(facet), " \n");
  }

  /// The last line bounds how far points lie off the facets.
  void counts() {
    fmt::print(out_, "10 {} {} {} {} {} {} {} {} 0 {}\n2 {:6.16g} {:6.16g} \n", p_.dimension,
               p_.count, p_.indices.size(), p_.facet_count, listed_vertices().size(),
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
