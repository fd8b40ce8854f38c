// Delaunay triangulations, Voronoi diagrams and intersections.
#include <nanobind/stl/string_view.h>

#include "hulls.hpp"
#include "taut/detail/stand_in.hpp"

namespace taut::python {
namespace {

/// A method that gives a read-only array over a member.
template <class Scalar, class Owner, class Member>
auto viewing(Member member) {
  return [member](const Owner& owner) {
    return view_array<const Scalar>(std::invoke(member, owner), nb::find(owner));
  };
}

template <class Owner>
auto flattening(Faces Owner::*member) {
  return [member](const Owner& owner) { return flatten(owner.*member); };
}

/// For numbers, or lists of them. Those make no cycles, so the collector need not know of it.
nb::object new_list(std::size_t size) {
  PyObject* const list = PyList_New(static_cast<Py_ssize_t>(size));
  if (list == nullptr) throw nb::python_error();
  PyObject_GC_UnTrack(list);
  return nb::steal(list);
}

/// SciPy's lists of lists, with `shift` added to each entry.
nb::object as_lists(const Faces& lists, std::int64_t shift = 0) {
  nb::object all = new_list(lists.size());
  for (std::size_t i = 0; i < lists.size(); ++i) {
    check_signals(i);
    nb::object list = new_list(lists[i].size());
    Py_ssize_t size = 0;
    for (const std::uint32_t entry : lists[i])
      PyList_SET_ITEM(list.ptr(), size++, nb::int_(entry + shift).release().ptr());
    PyList_SET_ITEM(all.ptr(), static_cast<Py_ssize_t>(i), list.release().ptr());
  }
  return all;
}

template <std::size_t D>
void bind_for_width(nb::module_& module) {
  using Hull = HullOf<D>;
  module.def("intersect", [](const Hull& a, const Hull& b, unsigned threads) {
    return interruptibly([&] { return intersect(a, b, threads); });
  });
  module.def("closed_cells", [](const Delaunay& triangulation, const Hull& bounds,
                                unsigned threads) {
    return HullList<Hull>{interruptibly([&] { return voronoi(triangulation, bounds, threads); })};
  });
  module.def("write_cells", [](const HullList<Hull>& cells, std::string_view format, bool binary) {
    WriteOptions options{.binary = binary};
    for (std::size_t i = 0; i < cells.hulls.size(); ++i)
      options.notes.push_back({.group = std::to_string(i), .constructed_from = 1});
    return bytes_from([&](std::ostream& out) { write_groups(out, cells.hulls, format, options); });
  });
}

void bind_delaunay(nb::module_& module) {
  nb::class_<Delaunay>(module, "Delaunay")
      .def_static("of",
                  [](nb::handle points, bool furthest_site, unsigned threads, std::size_t most) {
                    return ask<any_width>(points, [&](PointViewN view) {
                      return delaunay(view, {furthest_site, threads, most});
                    });
                  })
      .def("dimension", &Delaunay::dimension)
      .def("is_furthest_site", &Delaunay::is_furthest_site)
      .def("points", viewing<double, Delaunay>(&Delaunay::points))
      .def("simplices", viewing<std::int32_t, Delaunay>(&Delaunay::simplices))
      .def("neighbours", viewing<std::int32_t, Delaunay>(&Delaunay::neighbours))
      .def("first_copies", lengthy<Delaunay>(&Delaunay::first_copies, as_array<std::int32_t>))
      .def("locate",
           [](const Delaunay& self, nb::handle queries, unsigned threads) {
             return to_array<std::int32_t>(ask<any_width>(
                 queries, [&](PointViewN view) { return self.locate(view, threads); }));
           })
      .def("voronoi",
           [](const Delaunay& self, unsigned threads) {
             return interruptibly([&] { return voronoi(self, threads); });
           })
      .def("write", [](const Delaunay& self, std::string_view format, bool binary,
                       const Flat<double>& heights) {
        return bytes_from([&](std::ostream& out) {
          write_delaunay(out, self, format, {.binary = binary}, span_of(heights));
        });
      });
}

void bind_voronoi(nb::module_& module) {
  nb::class_<Voronoi>(module, "Voronoi")
      .def("vertices", viewing<double, Voronoi>(&Voronoi::vertices))
      .def("centres", viewing<std::uint32_t, Voronoi>(&Voronoi::centres))
      .def("rays", viewing<double, Voronoi>(&Voronoi::rays))
      .def("ray_starts", viewing<std::uint32_t, Voronoi>(&Voronoi::ray_starts))
      .def("lines", viewing<double, Voronoi>(&Voronoi::lines))
      .def("ridge_points", viewing<std::int32_t, Voronoi>(&Voronoi::ridge_points))
      .def("ridges", flattening(&Voronoi::ridges))
      .def("ridge_rays", flattening(&Voronoi::ridge_rays))
      .def("cells", flattening(&Voronoi::cells))
      .def("cell_rays", flattening(&Voronoi::cell_rays))
      .def("write", [](const Voronoi& self, std::string_view format) {
        return bytes_from([&](std::ostream& out) { write_voronoi(out, self, format); });
      });

  using detail::QhullDiagram;
  nb::class_<QhullDiagram>(module, "QhullDiagram")
      .def_static("of",
                  [](const Delaunay& triangulation, bool is_exact) {
                    return interruptibly(
                        [&] { return detail::as_qvoronoi_gives(triangulation, {is_exact}); });
                  })
      .def("vertices", viewing<double, QhullDiagram>(&QhullDiagram::vertices))
      .def("ridge_points", viewing<std::int32_t, QhullDiagram>(&QhullDiagram::ridge_points))
      .def("ridges", [](const QhullDiagram& self) { return as_lists(self.ridges, -1); })
      .def("cells", [](const QhullDiagram& self) { return as_lists(self.cells, -1); });
}

void bind_intersection(nb::module_& module) {
  using Result = HalfspaceIntersection;
  nb::class_<Result>(module, "HalfspaceIntersection")
      .def_static("of",
                  [](nb::handle given, unsigned threads, std::size_t most) {
                    return ask<any_width>(given, [&](PointViewN view) {
                      return halfspace_intersection(view, {threads, most});
                    });
                  })
      .def_static("as_qhalf_gives",
                  [](nb::handle given, bool is_exact) {
                    return ask<any_width>(given, [&](PointViewN view) {
                      return detail::as_qhalf_gives(view, {is_exact});
                    });
                  })
      .def_ro("dimension", &Result::dimension)
      .def("vertices", viewing<double, Result>(&Result::vertices))
      .def("rays", viewing<double, Result>(&Result::rays))
      .def("lines", viewing<double, Result>(&Result::lines))
      .def("redundant",
           [](const Result& self) {
             return to_array<std::uint8_t>(
                 std::vector<std::uint8_t>(self.redundant.begin(), self.redundant.end()));
           })
      .def("vertex_rows", flattening(&Result::vertex_rows))
      .def("ray_rows", flattening(&Result::ray_rows))
      .def("vertex_lists", [](const Result& self) { return as_lists(self.vertex_rows); })
      .def("write", [](const Result& self, std::string_view format) {
        return bytes_from([&](std::ostream& out) { write_intersection(out, self, format); });
      });
}

}  // namespace

void bind_duals(nb::module_& module) {
  bind_voronoi(module);
  bind_delaunay(module);
  bind_intersection(module);
  bind_for_width<2>(module);
  bind_for_width<3>(module);
  bind_for_width<any_width>(module);
}

}  // namespace taut::python
