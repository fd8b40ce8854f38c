// The outputs of qconvex.
#include <algorithm>
#include <functional>
#include <numeric>

#include <fmt/format.h>
#include <fmt/ostream.h>
#include <fmt/ranges.h>

#include "qhull/polytope.hpp"
#include "qhull/printer.hpp"

namespace taut::cli::qhull {
namespace {

class HullPrinter : public Printer {
 public:
  explicit HullPrinter(const Request& request) : Printer(request), p_(build_polytope(request)) {}

 private:
  void print(std::string_view flag) override {
    if (flag == "p") points();
    if (flag == "o" || flag == "Ft") off(flag == "Ft");
    if (flag == "Fx") extremes();
    if (flag == "f") in_full();
    if (flag == "FS") fmt::print(out(), "0\n2 {:6.16g} {:6.16g} \n", p_.area, p_.volume);
    if (flag == "Fs") counts();
    if (flag == "FV") {
      fmt::print(out(), "{} 1\n", p_.dimension);
      std::vector<std::uint32_t> all(p_.indices.size());
      std::iota(all.begin(), all.end(), 0);
      row(mean(all), "\n");
    }
    if (flag == "i" && p_.dimension > 3) {
      // Here Qhull lists only simplices. Its centres have numbers past any point's.
      fmt::print(out(), "{}\n", count_fanned_rows());
      return fanned_rows(p_.count + 1, "");
    }
    if (flag == "n") fmt::print(out(), "{}\n", p_.dimension + 1);
    if (flag == "i" || flag == "n" || flag == "Fv" || flag == "Fn" || flag == "Fa" ||
        flag == "Fc") {
      fmt::print(out(), "{}\n", p_.facets.size());
      for (const Facet& facet : p_.facets) facet_row(flag, facet);
    }
  }

  void summarise() override {
    fmt::print(out(), "\nConvex hull of {} points in {}-d:\n\n",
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
    statistics(p_.indices.size());
    if (request_.totals || request_.wants("FS") || request_.wants("Fa")) {
      // Scripts that read these lines expect Qhull's other wording once it has merged facets.
      const char* kind = p_.polygons + p_.triangulated > 0 ? "Approximate" : "Total";
      fmt::print(out(), "  {0} facet area:   {1:2.8g}\n  {0} volume:       {2:2.8g}\n", kind,
                 p_.area, p_.volume);
    }
  }

  /// Of the vertices at some positions.
  [[nodiscard]] std::vector<double> mean(const std::vector<std::uint32_t>& positions) const {
    std::vector<double> sum(p_.dimension);
    for (const std::uint32_t i : positions)
      std::ranges::transform(sum, p_.vertex(i), sum.begin(), std::plus());
    for (double& value : sum) value /= static_cast<double>(positions.size());
    return sum;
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

  void facet_row(std::string_view flag, const Facet& facet) {
    if (flag == "i") fmt::print(out(), "{} \n", fmt::join(indices_of(facet), " "));
    if (flag == "n") row(p_.normal(facet), fmt::format("{:6.16g} \n", p_.offset(facet)));
    if (flag == "Fv") counted(indices_of(facet));
    if (flag == "Fn") counted(facet.neighbours);
    if (flag == "Fc") counted(facet.kept);
    if (flag == "Fa") fmt::print(out(), "{:6.16g} \n", facet.area);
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
    fmt::print(out(), "{}\n", listed.size());
    for (const std::uint32_t i : listed) fmt::print(out(), "{}\n", p_.indices[i]);
  }

  /// Without the fields that tell of Qhull's own steps, such as merges and ridges.
  void in_full() {
    out() << "Vertices and facets:\n";
    for (const std::uint32_t i : listed_vertices())
      fmt::print(out(), "- p{}(v{}): {:5.2g}\n", p_.indices[i], i + 1,
                 fmt::join(p_.vertex(i), " "));
    for (const Facet& facet : p_.facets) {
      fmt::print(out(),
                 "- f{}\n    - flags: top{}\n    - normal:  {:8.4g}\n    - offset: {:10.7g}\n    - "
                 "vertices:",
                 facet.id, p_.is_simplex(facet) ? " simplicial" : "",
                 fmt::join(p_.normal(facet), " "), p_.offset(facet));
      for (const std::uint32_t i : facet.corners)
        fmt::print(out(), " p{}(v{})", p_.indices[i], i + 1);
      out() << "\n    - neighboring facets:";
      for (const std::int64_t other : facet.neighbours)
        fmt::print(out(), " f{}", other < 0 ? -other : p_.facets[other].id);
      out() << '\n';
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
    fmt::print(out(), "{}\n{}\n", p_.dimension, listed.size());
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
        fmt::print(out(), "{}{} \n", start, fmt::join(indices_of(facet), " "));
        continue;
      }
      indices[0] = centre++;
      for (auto corner = facet.ridges.begin(); corner != facet.ridges.end();) {
        for (std::size_t k = 1; k < indices.size(); ++k) indices[k] = p_.indices[*corner++];
        fmt::print(out(), "{}{} \n", start, fmt::join(indices, " "));
      }
    }
  }

  /// With `centres`, a point is added for each facet that is no simplex.
  void off(bool centres) {
    const auto is_fanned = [&](const Facet& facet) { return centres && !p_.is_simplex(facet); };
    std::size_t sides = 0;
    for (const Facet& facet : p_.facets)
      sides += p_.dimension > 3 ? facet.neighbours.size() : facet.corners.size();
    fmt::print(out(), "{}\n{} {} {}\n", p_.dimension,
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
    fmt::print(out(), "10 {} {} {} {} {} {} {} {} 0 {}\n2 {:6.16g} {:6.16g} \n", p_.dimension,
               p_.count, p_.indices.size(), p_.facet_count, listed_vertices().size(),
               p_.facets.size(), kept(), p_.polygons, p_.triangulated, p_.error, 0 - p_.error);
  }

  Polytope p_;
};

}  // namespace

std::unique_ptr<Printer> hull_printer(const Request& request) {
  return std::make_unique<HullPrinter>(request);
}

}  // namespace taut::cli::qhull
