// The outputs of qhalf. Each ray of an unbounded intersection counts as a vertex at infinity.
#include <algorithm>

#include "loading.hpp"
#include "qhull/printer.hpp"

namespace taut::cli::qhull {
namespace {

class HalfspacePrinter : public Printer {
 public:
  explicit HalfspacePrinter(const Request& request) : Printer(request) {
    Loader loader({request.input}, {.format = "qhull",
                                    .columns = {"all"},
                                    .skip_invalid = request.allow_short,
                                    .purpose = detail::Purpose::halfspaces});
    const Rows<double> rows(load_all(loader).coordinates, loader.width());
    try {
      result_ = detail::as_qhalf_gives(view_of(rows.entries(), rows.width()), request.merging);
    } catch (const TooManyFacets& error) {
      throw Failure(Failure::memory, error.what());
    }
    if (std::cmp_less(result_.dimension, width())) {
      throw Failure(Failure::input,
                    fmt::format("QH6023 no point is inside all the half-spaces, since their "
                                "intersection is {}; `taut intersect --halfspaces` takes them",
                                result_.is_empty() ? "empty" : "flat"));
    }
    if (!result_.lines.empty()) {
      throw Failure(Failure::singular,
                    "QH6154 the intersection holds a whole line, which Qhull refuses; `taut "
                    "intersect --halfspaces` takes it");
    }
    for (std::uint32_t i = 0; i < rows.size(); ++i) {
      if (!result_.redundant[i]) needed_.push_back(i);
    }
  }

 private:
  [[nodiscard]] std::size_t width() const { return result_.vertices.width(); }
  [[nodiscard]] std::size_t point_count() const {
    return result_.vertices.size() + result_.rays.size();
  }

  [[nodiscard]] std::vector<Face> rows_at_points() const {
    std::vector<Face> lists(result_.vertex_rows.begin(), result_.vertex_rows.end());
    lists.insert(lists.end(), result_.ray_rows.begin(), result_.ray_rows.end());
    return lists;
  }

  void print(std::string_view flag) override {
    if (flag == "Fx") column(needed_);
    if (flag == "Fv") counted_lists(rows_at_points());
    if (flag == "Fp") {
      fmt::print(out(), "{}\n{}\n", width(), point_count());
      for (std::size_t v = 0; v < result_.vertices.size(); ++v) row(result_.vertices[v]);
      for (std::size_t ray = 0; ray < result_.rays.size(); ++ray)
        row(std::vector(width(), infinity));
    }
    if (flag == "FN") {
      std::vector<std::vector<std::size_t>> lists(result_.redundant.size());
      const std::vector<Face> rows = rows_at_points();
      for (std::size_t v = 0; v < rows.size(); ++v) {
        for (const std::uint32_t i : rows[v]) lists[i].push_back(v);
      }
      counted_lists(lists);
    }
  }

  void summarise() override {
    fmt::print(out(), "\nHalfspace intersection by the convex hull of {} points in {}-d:\n\n",
               result_.redundant.size(), width());
    line("halfspaces", result_.redundant.size(), true);
    line("non-redundant halfspaces", needed_.size(), true);
    line("intersection points", point_count(), true);
    const Faces& rows = result_.vertex_rows;
    line("non-simplicial intersection points",
         std::count_if(rows.begin(), rows.end(), [&](Face own) { return own.size() > width(); }),
         false);
    statistics(needed_.size());
  }

  HalfspaceIntersection result_;
  std::vector<std::uint32_t> needed_;
};

}  // namespace

std::unique_ptr<Printer> halfspace_printer(const Request& request) {
  return std::make_unique<HalfspacePrinter>(request);
}

}  // namespace taut::cli::qhull
