#include "hulls.hpp"

namespace taut::python {
namespace {

template <std::size_t D>
using PointOf = typename HullAccumulator<D>::Point;

nb::tuple to_tuple(const Point2& p) { return nb::make_tuple(p.x, p.y); }
nb::tuple to_tuple(const Point3& p) { return nb::make_tuple(p.x, p.y, p.z); }

/// What hulls of every width have.
template <std::size_t D>
nb::class_<HullOf<D>> bind_hull(nb::module_& module, const char* name) {
  using Hull = HullOf<D>;
  nb::class_<Hull> type(module, name);
  type.def_static("of", [](nb::handle points, const std::string& algorithm, unsigned threads,
                           std::size_t max_facets) {
    const Options options{algorithm_named(algorithm), threads, max_facets};
    return ask<D>(points, [&](auto view) { return convex_hull(view, options); });
  });
  bind_vertices<D>(type);
  type.def("merge", [](const Hull& a, const Hull& b, unsigned threads, std::size_t max_facets) {
    return interruptibly(
        [&] { return merge(a, b, {.threads = threads, .max_facets = max_facets}); });
  });
  type.def("holds_floats", [](const Hull& hull) { return hull.precision() == Precision::floats; });
  type.def("with_floats", [](const Hull& hull, bool floats) {
    return with_precision(hull, floats ? Precision::floats : Precision::doubles);
  });
  type.def("boundary_points", [](const Hull& hull, nb::handle points, unsigned threads) {
    return to_array<std::int64_t>(
        ask<D>(points, [&](auto view) { return boundary_points(hull, view, threads); }));
  });
  return type;
}

/// And what only those in the plane and in space have.
template <std::size_t D>
nb::class_<HullOf<D>> bind_low_hull(nb::module_& module, const char* name) {
  using Hull = HullOf<D>;
  nb::class_<Hull> type = bind_hull<D>(module, name);
  type.def_static("restore", [](const Packed<PointOf<D>>& vertices,
                                const Flat<std::int64_t>& indices, std::int64_t input_size) {
    return interruptibly(
        [&] { return restore_hull(rows_of<PointOf<D>>(vertices), span_of(indices), input_size); });
  });
  type.def("extreme", [](const Hull& hull, nb::handle directions, unsigned threads) {
    return to_arrays(ask<D>(directions, [&](auto view) { return extreme(hull, view, threads); }));
  });
  type.def("nearest", [](const Hull& hull, nb::handle points, unsigned threads) {
    return to_array<double>(
        ask<D>(points, [&](auto view) { return nearest(hull, view, threads); }));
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
  type.def("encloses", [](const Hull& a, const Hull& b) {
    return interruptibly([&] { return a.encloses(b); });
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
  return type;
}

template <class Hull>
void bind_faces(nb::class_<Hull>& type) {
  type.def("volume", lengthy<Hull>(&Hull::volume));
  type.def("face_count", [](const Hull& hull) { return hull.faces().size(); });
  type.def("faces", [](const Hull& hull) { return flatten(hull.faces()); });
  type.def("neighbours", lengthy<Hull>([](const Hull& hull) { return neighbours(hull); }, flatten));
  type.def("equations",
           lengthy<Hull>([](const Hull& hull) { return planes(hull); }, as_array<double>));
}

nb::tuple extreme_vertices(const HullN& hull, nb::handle directions, unsigned threads) {
  const std::vector<VertexN> vertices =
      ask<any_width>(directions, [&](PointViewN view) { return extreme(hull, view, threads); });
  std::vector<double> coordinates;
  std::vector<std::int64_t> ids;
  coordinates.reserve(vertices.size() * hull.width());
  ids.reserve(vertices.size());
  for (const auto& [point, id] : vertices) {
    coordinates.insert(coordinates.end(), point.begin(), point.end());
    ids.push_back(id);
  }
  return nb::make_tuple(to_array<double>(Rows(std::move(coordinates), hull.width())),
                        to_array<std::int64_t>(std::move(ids)));
}

void bind_hull_n(nb::module_& module) {
  nb::class_<HullN> type = bind_hull<any_width>(module, "HullN");
  bind_faces(type);
  type.def_static("restore", [](nb::handle vertices, const Flat<std::int64_t>& indices,
                                std::int64_t input_size) {
    return ask<any_width>(vertices, [&](PointViewN view) {
      return restore_hull(view, span_of(indices), input_size);
    });
  });
  type.def("width", &HullN::width).def("extreme", extreme_vertices);
  type.def("centroid", lengthy<HullN>([](const HullN& hull) { return centroid(hull); }));
  type.def("simplices", [](const HullN& hull) {
    return view_array<const std::uint32_t>(*interruptibly([&] { return &hull.simplices(); }),
                                           nb::find(hull));
  });
}

nb::tuple rectangle_tuple(const Rectangle& r) {
  return nb::make_tuple(to_array<double>(std::vector(r.corners.begin(), r.corners.end())),
                        nb::make_tuple(r.sides[0], r.sides[1]), r.area, r.perimeter);
}

template <auto find>
nb::object tangents_by(const Hull2& a, const Hull2& b) {
  const std::optional<std::array<Tangent, 2>> found = find(a, b);
  if (!found) return nb::none();
  const auto& [first, second] = *found;
  return nb::make_tuple(nb::make_tuple(first.a, first.b), nb::make_tuple(second.a, second.b));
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
  nb::class_<Hull2> planar = bind_low_hull<2>(module, "Hull2");
  bind_planar_queries(planar);
  planar.def("perimeter", lengthy<Hull2>(&Hull2::perimeter)).def("width", lengthy<Hull2>(width));
  planar.def("common_tangents", tangents_by<common_tangents>);
  planar.def("separating_tangents", tangents_by<separating_tangents>);
  planar.def("equations", lengthy<Hull2>(lines, as_array<double>));
  planar.def("min_area_rectangle", lengthy<Hull2>(min_area_rectangle, rectangle_tuple));
  planar.def("min_perimeter_rectangle", lengthy<Hull2>(min_perimeter_rectangle, rectangle_tuple));

  nb::class_<Hull3> spatial = bind_low_hull<3>(module, "Hull3");
  bind_faces(spatial);
  spatial.def("triangles", lengthy<Hull3>(&Hull3::triangles, as_array<std::uint32_t>));
  spatial.def("edges", lengthy<Hull3>(edges, as_array<std::uint32_t>));
  spatial.def("oriented_box", box_by<oriented_box>);
  spatial.def("min_volume_box", box_by<min_volume_box>);

  bind_hull_n(module);
  module.attr("max_width") = max_width;
}

void bind_extreme_points(nb::module_& module) {
  module.attr("max_width_without_facets") = max_width_without_facets;
  module.def("extreme_points", [](nb::handle points, unsigned threads) {
    return to_array<std::int64_t>(
        ask<any_width>(points, [&](PointViewN view) { return extreme_points(view, threads); }));
  });
  module.def("in_hull", [](nb::handle points, nb::handle queries, unsigned threads) {
    const InputRows<any_width> asked(queries);
    const std::vector<bool> answers = ask<any_width>(
        points, [&](PointViewN view) { return in_hull(view, asked.view(), threads); });
    return to_array<bool>(std::vector<std::uint8_t>(answers.begin(), answers.end()));
  });
}

}  // namespace taut::python
