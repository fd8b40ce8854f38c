// What is made from a finished hull: tidied and enclosing shapes, and Qhull's view of one.
#include "hulls.hpp"
#include "taut/detail/stand_in.hpp"

namespace taut::python {
namespace {

using detail::Merging;

template <class T>
std::vector<T> copy_of(const Flat<T>& array) {
  return {array.data(), array.data() + array.size()};
}

template <class Hull>
auto tidied(const Hull& hull, std::optional<double> tolerance) {
  return interruptibly([&] { return tolerance ? tidy(hull, *tolerance) : tidy(hull); });
}

Tidy3 restore_tidy(const Hull3& hull, const Flat<std::uint32_t>& corners,
                   const Flat<std::uint32_t>& ends, const Packed<Plane>& planes,
                   const Flat<std::uint32_t>& triangles, double error) {
  const std::span<const Plane> rows = rows_of<Plane>(planes);
  Tidy3 shape{hull, {copy_of(corners), copy_of(ends)}, {rows.begin(), rows.end()}, {}, error};
  for (std::size_t i = 2; i < triangles.size(); i += 3)
    shape.triangles.push_back({triangles(i - 2), triangles(i - 1), triangles(i)});
  return shape;
}

/// SciPy's: input indices, as C ints.
nb::object simplices(const Tidy3& shape) {
  std::vector<std::array<int, 3>> rows(shape.triangles.size());
  for (std::size_t t = 0; t < rows.size(); ++t) {
    for (std::size_t k = 0; k < 3; ++k)
      rows[t][k] = static_cast<int>(shape.indices()[shape.triangles[t][k]]);
  }
  return to_array<int>(std::move(rows));
}

nb::object simplex_equations(const Tidy3& shape) {
  std::vector<Plane> rows;
  rows.reserve(shape.triangles.size());
  for (std::size_t f = 0; f < shape.planes.size(); ++f) {
    for (std::size_t k = 2; k < shape.faces[f].size(); ++k) rows.push_back(shape.planes[f]);
  }
  return to_array<double>(std::move(rows));
}

void bind_tidy(nb::module_& module) {
  nb::class_<Tidy3>(module, "Tidy3")
      .def_static("restore", restore_tidy)
      .def_ro("hull", &Tidy3::hull)
      .def_ro("error", &Tidy3::error)
      .def("dimension", &Tidy3::dimension)
      .def("area", lengthy<Tidy3>(&Tidy3::area))
      .def("volume", lengthy<Tidy3>(&Tidy3::volume))
      .def("face_count", [](const Tidy3& shape) { return shape.faces.size(); })
      .def("faces", [](const Tidy3& shape) { return flatten(shape.faces); })
      .def("equations", [](const Tidy3& shape) { return to_array<double>(shape.planes); })
      .def("triangles", [](const Tidy3& shape) { return to_array<std::uint32_t>(shape.triangles); })
      .def("neighbours", lengthy<Tidy3>(&Tidy3::neighbours, flatten))
      .def("edges", lengthy<Tidy3>(&Tidy3::edges, as_array<std::uint32_t>))
      .def("write", written<Tidy3>)
      .def("simplices", simplices)
      .def("simplex_equations", simplex_equations);

  module.def(
      "tidy",
      [](const Hull2& hull, std::optional<double> tolerance) {
        Tidy2 result = tidied(hull, tolerance);
        return nb::make_tuple(std::move(result.hull), result.error);
      },
      nb::arg(), nb::arg().none());
  module.def("tidy", tidied<Hull3>, nb::arg(), nb::arg().none());
}

void bind_enclosing(nb::module_& module) {
  module.def("enclosing_hull", [](const Hull2& hull, std::size_t vertices, std::size_t faces) {
    Enclosure2 result = interruptibly([&] { return enclosing_hull(hull, {vertices, faces}); });
    return nb::make_tuple(std::move(result.hull), result.area_added);
  });
  module.def("enclosing_hull", [](const Hull3& hull, std::size_t vertices, std::size_t faces) {
    Enclosure3 result = interruptibly([&] { return enclosing_hull(hull, {vertices, faces}); });
    const double added = result.volume_added;
    return nb::make_tuple(std::move(static_cast<Tidy3&>(result)), added);
  });
}

template <std::size_t D>
void bind_stand_in(nb::module_& module) {
  module.def("as_qhull_gives", [](const HullOf<D>& hull, bool is_exact, double distance,
                                  double cosine, std::int64_t added) {
    Merging merging{is_exact, distance, cosine};
    if (added >= 0) merging.added = added;
    return interruptibly([&] { return detail::as_qhull_gives(hull, merging); });
  });
  module.def(
      "kept_points",
      [](const HullOf<D>& hull, nb::handle points, std::optional<double> error) {
        const Rows<D> rows(points);
        return to_array<std::int32_t>(
            interruptibly([&] { return detail::kept_points(hull, rows.view(), error); }));
      },
      nb::arg(), nb::arg(), nb::arg().none());
}

}  // namespace

void bind_shapes(nb::module_& module) {
  bind_tidy(module);
  bind_enclosing(module);
  bind_stand_in<2>(module);
  bind_stand_in<3>(module);
  module.def("may_be_flat", detail::may_be_flat);
  module.def("joggled", [](const Flat<double>& coordinates, std::size_t dimension, double size) {
    std::vector<double> moved = copy_of(coordinates);
    interruptibly([&] { detail::joggle(moved, dimension, size); });
    return to_array<double>(std::move(moved));
  });
}

}  // namespace taut::python
