#include "hulls.hpp"

namespace taut::python {
namespace {

template <std::size_t D>
using PointOf = typename HullAccumulator<D>::Point;

nb::tuple to_tuple(const Point2& p) { return nb::make_tuple(p.x, p.y); }
nb::tuple to_tuple(const Point3& p) { return nb::make_tuple(p.x, p.y, p.z); }

template <std::size_t D>
void bind_batches(nb::class_<HullOf<D>>& type) {
  using Hull = HullOf<D>;
  const auto ask = [](nb::handle array, const auto& query) {
    const Rows<D> rows(array);
    return interruptibly([&] { return query(rows.view()); });
  };
  type.def("locate", [ask](const Hull& hull, nb::handle points, unsigned threads) {
    return to_array<std::int32_t>(
        ask(points, [&](auto view) { return locate(hull, view, threads); }));
  });
  type.def("extreme", [ask](const Hull& hull, nb::handle directions, unsigned threads) {
    return to_arrays(ask(directions, [&](auto view) { return extreme(hull, view, threads); }));
  });
  type.def("nearest", [ask](const Hull& hull, nb::handle points, unsigned threads) {
    return to_array<double>(ask(points, [&](auto view) { return nearest(hull, view, threads); }));
  });
  type.def("boundary_points", [ask](const Hull& hull, nb::handle points, unsigned threads) {
    return to_array<std::int64_t>(
        ask(points, [&](auto view) { return boundary_points(hull, view, threads); }));
  });
}

template <std::size_t D>
nb::class_<HullOf<D>> bind_hull(nb::module_& module, const char* name) {
  using Hull = HullOf<D>;
  nb::class_<Hull> type(module, name);
  type.def_static("of", [](nb::handle points, const std::string& algorithm, unsigned threads) {
    const Rows<D> rows(points);
    const Options options{algorithm_named(algorithm), threads};
    return interruptibly([&] { return convex_hull(rows.view(), options); });
  });
  type.def_static("restore", [](const Packed<PointOf<D>>& vertices,
                                const Flat<std::int64_t>& indices, std::int64_t input_size) {
    return interruptibly(
        [&] { return restore_hull(rows_of<PointOf<D>>(vertices), span_of(indices), input_size); });
  });
  type.def("dimension", &Hull::dimension).def("input_size", &Hull::input_size);
  type.def("vertices", [](const Hull& hull) {
    return view_array<const double>(hull.vertices(), nb::find(hull));
  });
  type.def("indices", [](const Hull& hull) {
    return view_array<const std::int64_t>(hull.indices(), nb::find(hull));
  });
  type.def("area", lengthy<Hull>(&Hull::area));
  type.def("equals", [](const Hull& a, const Hull& b) { return a == b; });
  type.def("merge", [](const Hull& a, const Hull& b, unsigned threads) {
    return interruptibly([&] { return merge(a, b, {.threads = threads}); });
  });
  type.def("centroid", [](const Hull& hull) {
    return to_tuple(interruptibly([&] { return centroid(hull); }));
  });
  type.def("inertia",
           [](const Hull& hull) { return interruptibly([&] { return inertia(hull); }); });
  type.def("min_enclosing_ball", [](const Hull& hull) {
    const auto [centre, radius] = interruptibly([&] { return min_enclosing_ball(hull); });
    return nb::make_tuple(to_tuple(centre), radius);
  });
  type.def("diameter", [](const Hull& hull) {
    const auto [length, indices] = interruptibly([&] { return diameter(hull); });
    return nb::make_tuple(length, indices[0], indices[1]);
  });
  type.def("separate", [](const Hull& a, const Hull& b) {
    const auto [overlap, boundary, distance] = interruptibly([&] { return separate(a, b); });
    return nb::make_tuple(overlap, boundary ? nb::object(to_tuple(boundary->normal)) : nb::none(),
                          boundary ? nb::object(nb::float_(boundary->offset)) : nb::none(),
                          distance);
  });
  type.def("simplify", [](const Hull& hull, std::size_t max_vertices) {
    auto simple = interruptibly([&] { return simplify(hull, max_vertices); });
    return nb::make_tuple(std::move(simple.hull), simple.distance_given_up);
  });
  type.def("write", written<Hull>);
  type.def("holds_floats", [](const Hull& hull) { return hull.precision() == Precision::floats; });
  type.def("with_floats", [](const Hull& hull, bool floats) {
    return with_precision(hull, floats ? Precision::floats : Precision::doubles);
  });
  bind_batches<D>(type);
  return type;
}

nb::tuple rectangle_tuple(const Rectangle& r) {
  return nb::make_tuple(to_array<double>(std::vector(r.corners.begin(), r.corners.end())),
                        nb::make_tuple(r.sides[0], r.sides[1]), r.area, r.perimeter);
}

template <auto find>
nb::tuple box_by(const Hull3& hull, unsigned threads) {
  const OrientedBox box = interruptibly([&] { return find(hull, threads); });
  return nb::make_tuple(to_tuple(box.centre),
                        to_array<double>(std::vector(box.axes.begin(), box.axes.end())), box.sides,
                        box.volume);
}

}  // namespace

void bind_hulls(nb::module_& module) {
  nb::class_<Hull2> planar = bind_hull<2>(module, "Hull2");
  bind_planar_queries(planar);
  planar.def("perimeter", lengthy<Hull2>(&Hull2::perimeter)).def("width", lengthy<Hull2>(width));
  planar.def("equations", lengthy<Hull2>(lines, as_array<double>));
  planar.def("min_area_rectangle", lengthy<Hull2>(min_area_rectangle, rectangle_tuple));
  planar.def("min_perimeter_rectangle", lengthy<Hull2>(min_perimeter_rectangle, rectangle_tuple));

  nb::class_<Hull3> spatial = bind_hull<3>(module, "Hull3");
  spatial.def("volume", lengthy<Hull3>(&Hull3::volume));
  spatial.def("face_count", [](const Hull3& hull) { return hull.faces().size(); });
  spatial.def("faces", [](const Hull3& hull) { return flatten(hull.faces()); });
  spatial.def("neighbours", lengthy<Hull3>(neighbours, flatten));
  spatial.def("triangles", lengthy<Hull3>(&Hull3::triangles, as_array<std::uint32_t>));
  spatial.def("edges", lengthy<Hull3>(edges, as_array<std::uint32_t>));
  spatial.def("equations", lengthy<Hull3>(planes, as_array<double>));
  spatial.def("oriented_box", box_by<oriented_box>);
  spatial.def("min_volume_box", box_by<min_volume_box>);
}

}  // namespace taut::python
