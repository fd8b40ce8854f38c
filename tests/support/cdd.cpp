#include "support/cdd.hpp"

#include <mutex>
#include <stdexcept>

#ifdef GMPRATIONAL
#include <cddlib/setoper.h>
// It needs that one first.
#include <cddlib/cdd.h>

namespace taut::test {

namespace {

/// The other description: its plain rows, and those that go both ways.
Constraints converted(const std::vector<Rationals>& given, dd_RepresentationType kind) {
  // It keeps its work in globals.
  static std::mutex mutex;
  const std::lock_guard lock(mutex);
  [[maybe_unused]] static const bool is_set_up = (dd_set_global_constants(), true);
  const long columns = static_cast<long>(given[0].size());
  dd_MatrixPtr input = dd_CreateMatrix(static_cast<long>(given.size()), columns);
  input->representation = kind;
  for (std::size_t i = 0; i < given.size(); ++i) {
    for (long k = 0; k < columns; ++k) mpq_set(input->matrix[i][k], given[i][k].get_mpq_t());
  }
  dd_ErrorType error = dd_NoError;
  dd_PolyhedraPtr polytope = dd_DDMatrix2Poly(input, &error);
  if (error != dd_NoError) throw std::runtime_error("cddlib failed");
  dd_MatrixPtr rows =
      kind == dd_Generator ? dd_CopyInequalities(polytope) : dd_CopyGenerators(polytope);
  Constraints found;
  for (long i = 0; i < rows->rowsize; ++i) {
    Rationals& row =
        (set_member(i + 1, rows->linset) != 0 ? found.equations : found.facets).emplace_back();
    for (long k = 0; k < columns; ++k) row.emplace_back(rows->matrix[i][k]);
  }
  dd_FreeMatrix(rows);
  dd_FreePolyhedra(polytope);
  dd_FreeMatrix(input);
  return found;
}

}  // namespace

bool has_cdd() { return true; }

Constraints constraints_of(const Cloud& points) {
  std::vector<Rationals> rows(points.size(), {1});
  for (std::size_t i = 0; i < points.size(); ++i)
    rows[i].insert(rows[i].end(), points[i].begin(), points[i].end());
  return converted(rows, dd_Generator);
}

Generators generators_of(std::vector<Rationals> rows, std::size_t width) {
  // Without a row that has a constant, it would leave out the apex of a cone.
  rows.emplace_back(width)[0] = 1;
  Constraints found = converted(rows, dd_Inequality);
  Generators generators{{}, {}, std::move(found.equations)};
  for (Rationals& row : found.facets)
    (row[0] == 0 ? generators.rays : generators.vertices).push_back(std::move(row));
  return generators.vertices.empty() ? Generators() : generators;
}

}  // namespace taut::test
#else
bool taut::test::has_cdd() { return false; }

auto taut::test::constraints_of(const Cloud& /*points*/) -> Constraints {
  throw std::logic_error("the tests were built without cddlib");
}

auto taut::test::generators_of(std::vector<Rationals> /*rows*/, std::size_t /*width*/)
    -> Generators {
  throw std::logic_error("the tests were built without cddlib");
}
#endif
