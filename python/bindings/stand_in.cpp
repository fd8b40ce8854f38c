// Qhull's view of a hull, for `taut.scipy`.
#include "taut/detail/stand_in.hpp"

#include "hulls.hpp"

namespace taut::python {
namespace {

using detail::Merging;

/// SciPy's: input indices, as C ints.
nb::object input_simplices(const Tidy3& shape) {
  std::vector<std::array<int, 3>> rows(shape.triangles.size());
  for (std::size_t t = 0; t < rows.size(); ++t) {
    for (std::size_t k = 0; k < 3; ++k)
      rows[t][k] = static_cast<int>(shape.indices()[shape.triangles[t][k]]);
  }
  return to_array<int>(std::move(rows));
}

nb::object input_simplices_n(const TidyN& shape) {
  const Rows<std::uint32_t>& simplices = shape.triangulation.simplices;
  std::vector<int> entries(simplices.entries().size());
  for (std::size_t i = 0; i < entries.size(); ++i)
    entries[i] = static_cast<int>(shape.indices()[simplices.entries()[i]]);
  return to_array<int>(Rows(std::move(entries), simplices.width()));
}

nb::object simplex_equations(const Tidy3& shape) {
  std::vector<Plane> rows;
  rows.reserve(shape.triangles.size());
  for (std::size_t f = 0; f < shape.planes.size(); ++f) {
    for (std::size_t k = 2; k < shape.faces[f].size(); ++k) rows.push_back(shape.planes[f]);
  }
  return to_array<double>(std::move(rows));
}

nb::object simplex_equations_n(const TidyN& shape) {
  std::vector<double> entries;
  entries.reserve(shape.triangulation.faces.size() * shape.planes.width());
  for (const std::uint32_t face : shape.triangulation.faces) {
    const std::span<const double> plane = shape.planes[face];
    entries.insert(entries.end(), plane.begin(), plane.end());
  }
  return to_array<double>(Rows(std::move(entries), shape.planes.width()));
}

template <std::size_t D>
void bind_for_width(nb::module_& module) {
  module.def("as_qhull_gives", [](const HullOf<D>& hull, bool is_exact, double distance,
                                  double cosine, std::int64_t added) {
    Merging merging{is_exact, distance, cosine};
    if (added >= 0) merging.added = added;
    return interruptibly([&] { return detail::as_qhull_gives(hull, merging); });
  });
  module.def(
      "kept_points",
      [](const HullOf<D>& hull, nb::handle points, std::optional<double> error) {
        return to_array<std::int32_t>(
            ask<D>(points, [&](auto view) { return detail::kept_points(hull, view, error); }));
      },
      nb::arg(), nb::arg(), nb::arg().none());
}

}  // namespace

void bind_stand_in(nb::module_& module) {
  bind_for_width<2>(module);
  bind_for_width<3>(module);
  bind_for_width<any_width>(module);
  module.def("input_simplices", input_simplices).def("input_simplices", input_simplices_n);
  module.def("simplex_equations", simplex_equations).def("simplex_equations", simplex_equations_n);
  module.def("may_be_flat", [](const Hull3& hull) { return detail::may_be_flat(hull); });
  module.def("may_be_flat",
             lengthy<HullN>([](const HullN& hull) { return detail::may_be_flat(hull); }));
  module.def("joggled", [](const Flat<double>& coordinates, std::size_t dimension, double size) {
    std::vector<double> moved = copy_of(coordinates);
    interruptibly([&] { detail::joggle(moved, dimension, size); });
    return to_array<double>(std::move(moved));
  });
}

}  // namespace taut::python
