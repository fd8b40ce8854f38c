#include "support/cdd.hpp"

#include <mutex>
#include <stdexcept>

#ifdef GMPRATIONAL
#include <cddlib/setoper.h>
// It needs that one first.
#include <cddlib/cdd.h>

namespace taut::test {

bool has_cdd() { return true; }

Constraints constraints_of(const Cloud& points) {
  // It keeps its work in globals.
  static std::mutex mutex;
  const std::lock_guard lock(mutex);
  [[maybe_unused]] static const bool is_set_up = (dd_set_global_constants(), true);
  const auto columns = static_cast<long>(points.width() + 1);
  dd_MatrixPtr generators = dd_CreateMatrix(static_cast<long>(points.size()), columns);
  generators->representation = dd_Generator;
  for (std::size_t i = 0; i < points.size(); ++i) {
    for (long k = 0; k < columns; ++k)
      mpq_set_d(generators->matrix[i][k], k == 0 ? 1 : points[i][k - 1]);
  }
  dd_ErrorType error = dd_NoError;
  dd_PolyhedraPtr polytope = dd_DDMatrix2Poly(generators, &error);
  if (error != dd_NoError) throw std::runtime_error("cddlib failed");
  dd_MatrixPtr rows = dd_CopyInequalities(polytope);
  Constraints constraints;
  for (long i = 0; i < rows->rowsize; ++i) {
    Rationals& row =
        (set_member(i + 1, rows->linset) != 0 ? constraints.equations : constraints.facets)
            .emplace_back();
    for (long k = 0; k < columns; ++k) row.emplace_back(rows->matrix[i][k]);
  }
  dd_FreeMatrix(rows);
  dd_FreePolyhedra(polytope);
  dd_FreeMatrix(generators);
  return constraints;
}

}  // namespace taut::test
#else
bool taut::test::has_cdd() { return false; }

auto taut::test::constraints_of(const Cloud& /*points*/) -> Constraints {
  throw std::logic_error("the tests were built without cddlib");
}
#endif
