#include "arrays.hpp"

NB_MODULE(_core, module) {
  using namespace taut;
  using namespace taut::python;

  // Objects that daemon threads or cycles hold at exit are no fault of the user's.
  nb::set_leak_warnings(false);
  nb::register_exception_translator([](const std::exception_ptr& error, void* /*payload*/) {
    const auto raise = [](PyObject* type, const std::exception& cause) {
      // A file's name need not be UTF-8.
      PyErr_SetObject(type, nb::steal(PyUnicode_DecodeFSDefault(cause.what())).ptr());
    };
    try {
      std::rethrow_exception(error);
    } catch (const IoError& cause) {
      raise(PyExc_OSError, cause);
    } catch (const InvalidInput& cause) {
      raise(PyExc_ValueError, cause);
    }
  });
  // Translators are tried from the last to the first.
  const nb::exception<TooManyFacets> too_many(module, "TooManyFacets", PyExc_ValueError);
  too_many.attr("__module__") = "taut";
  too_many.attr("__doc__") = "A hull is larger than ``max_facets`` allows.";

  module.attr("version") = std::string(version());
  module.def("algorithm_names", algorithm_names);
  bind_hulls(module);
  bind_extreme_points(module);
  bind_globe(module);
  bind_layers(module);
  bind_shapes(module);
  bind_stand_in(module);
  bind_changing_hulls(module);
  bind_streams(module);
  bind_duals(module);

  module.def("explain", [](nb::handle points, const std::vector<std::string>& algorithms,
                           const std::vector<std::string>& columns) {
    const InputRows<any_width> rows(points);
    return interruptibly([&] { return explain(rows.view(), {algorithms, "", columns}); });
  });
  module.def("explain_sample", [](std::size_t width, const std::vector<std::string>& algorithms) {
    return interruptibly([&] { return explain_sample(width, {algorithms}); });
  });
  module.def("maxima", [](const Packed<Point2>& points) {
    return to_array<std::int64_t>(interruptibly([&] { return maxima(rows_of<Point2>(points)); }));
  });
  module.def("polyline_hull", [](const Packed<Point2>& points) {
    return interruptibly([&] { return polyline_hull(rows_of<Point2>(points)); });
  });
  module.def("find_crossing", [](const Packed<Point2>& points) -> nb::object {
    Crossing found{};
    if (interruptibly([&] { return is_simple_path(rows_of<Point2>(points), &found); }))
      return nb::none();
    return nb::make_tuple(found.first, found.second);
  });
  module.def("lower_envelope", [](const Packed<Segment>& segments) {
    std::vector<std::int64_t> indices;
    std::vector<Segment> pieces;
    for (const auto& [index, from, to] :
         interruptibly([&] { return lower_envelope(rows_of<Segment>(segments)); })) {
      indices.push_back(index);
      pieces.push_back({from, to});
    }
    return nb::make_tuple(to_array<std::int64_t>(std::move(indices)),
                          to_array<double>(std::move(pieces)));
  });
}
