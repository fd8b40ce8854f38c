// Hulls on the globe, and convex layers.
#include "hulls.hpp"

namespace taut::python {
namespace {

template <std::size_t D>
void bind_layers_in(nb::module_& module, const char* name) {
  using Own = Layers<HullOf<D>>;
  nb::class_<Own>(module, name)
      .def_static("of",
                  [](nb::handle points, unsigned threads) {
                    return ask<D>(points, [&](auto view) { return convex_layers(view, threads); });
                  })
      .def("size", [](const Own& layers) { return layers.hulls.size(); })
      .def(
          "at", [](const Own& layers, std::size_t i) -> auto& { return layers.hulls.at(i); },
          nb::rv_policy::reference_internal)
      .def("depths",
           [](const Own& layers) {
             return view_array<const std::int64_t>(layers.depths, nb::find(layers));
           })
      .def("write", [](const Own& layers, const std::string& format) {
        return bytes_from([&](std::ostream& out) { write_layers(out, layers, format); });
      });
}

}  // namespace

void bind_globe(nb::module_& module) {
  nb::class_<GlobeHull> type(module, "GlobeHull");
  bind_vertices<2>(type);
  type.def_static("of", [](nb::handle points, unsigned threads) {
    return ask<2>(points, [&](PointView2 view) { return globe_hull(view, threads); });
  });
  type.def_static("restore", [](const Packed<Point2>& points, const Flat<std::int64_t>& indices,
                                std::int64_t input_size) {
    if (indices.size() != points.shape(0)) throw InvalidInput("each point needs an index");
    std::vector<Vertex> vertices(indices.size());
    for (std::size_t i = 0; i < vertices.size(); ++i)
      vertices[i] = {rows_of<Point2>(points)[i], indices(i)};
    return interruptibly([&] { return restore_globe_hull(vertices, input_size); });
  });
  type.def("shape", [](const GlobeHull& hull) { return std::string(name_of(hull.shape())); });
  type.def("spanning_points",
           [](const GlobeHull& hull) { return to_arrays(hull.spanning_points()); });
  type.def("perimeter", lengthy<GlobeHull>(&GlobeHull::perimeter));
  type.def("merge", [](const GlobeHull& a, const GlobeHull& b) {
    return interruptibly([&] { return merge(a, b); });
  });
}

void bind_layers(nb::module_& module) {
  bind_layers_in<2>(module, "Layers2");
  bind_layers_in<3>(module, "Layers3");
}

}  // namespace taut::python
