// What is made from a finished hull: tidied and enclosing shapes.
#include "hulls.hpp"

namespace taut::python {
namespace {

template <class T>
using Table = nb::ndarray<const T, nb::ndim<2>, nb::c_contig, nb::device::cpu>;

template <class T>
Rows<T> rows_from(const Table<T>& table) {
  return {std::vector<T>(table.data(), table.data() + table.size()), table.shape(1)};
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

TidyN restore_tidy_n(const HullN& hull, const Flat<std::uint32_t>& corners,
                     const Flat<std::uint32_t>& ends, const Table<double>& planes,
                     const Table<std::uint32_t>& simplices, const Table<std::uint32_t>& neighbours,
                     const Flat<std::uint32_t>& faces, double error) {
  return {hull,
          {copy_of(corners), copy_of(ends)},
          rows_from(planes),
          {rows_from(simplices), rows_from(neighbours), copy_of(faces)},
          error};
}

template <class Tidy>
nb::class_<Tidy> bind_merged(nb::module_& module, const char* name) {
  return nb::class_<Tidy>(module, name)
      .def_ro("hull", &Tidy::hull)
      .def_ro("error", &Tidy::error)
      .def("dimension", &Tidy::dimension)
      .def("area", lengthy<Tidy>(&Tidy::area))
      .def("volume", lengthy<Tidy>(&Tidy::volume))
      .def("face_count", [](const Tidy& shape) { return shape.faces.size(); })
      .def("faces", [](const Tidy& shape) { return flatten(shape.faces); })
      .def("equations", [](const Tidy& shape) { return to_array<double>(shape.planes); })
      .def("neighbours", lengthy<Tidy>(&Tidy::neighbours, flatten))
      .def("write", written<Tidy>);
}

void bind_tidy(nb::module_& module) {
  bind_merged<Tidy3>(module, "Tidy3")
      .def_static("restore", restore_tidy)
      .def("triangles", [](const Tidy3& shape) { return to_array<std::uint32_t>(shape.triangles); })
      .def("edges", lengthy<Tidy3>(&Tidy3::edges, as_array<std::uint32_t>));

  const auto part = [](auto member) {
    return [member](const TidyN& shape) {
      return view_array<const std::uint32_t>(shape.triangulation.*member, nb::find(shape));
    };
  };
  bind_merged<TidyN>(module, "TidyN")
      .def_static("restore", restore_tidy_n)
      .def("simplices", part(&Triangulation::simplices))
      .def("simplex_neighbours", part(&Triangulation::neighbours))
      .def("simplex_faces", part(&Triangulation::faces));

  module.def(
      "tidy",
      [](const Hull2& hull, std::optional<double> tolerance) {
        Tidy2 result = tidied(hull, tolerance);
        return nb::make_tuple(std::move(result.hull), result.error);
      },
      nb::arg(), nb::arg().none());
  module.def("tidy", tidied<Hull3>, nb::arg(), nb::arg().none());
  module.def("tidy", tidied<HullN>, nb::arg(), nb::arg().none());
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

}  // namespace

void bind_shapes(nb::module_& module) {
  bind_tidy(module);
  bind_enclosing(module);
}

}  // namespace taut::python
