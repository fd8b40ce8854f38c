// Everything here keeps the GIL, which is what makes a changing hull safe to share between threads.
#include "arrays.hpp"

namespace taut::python {
namespace {

using Ids = std::optional<Flat<std::int64_t>>;

template <class Hull>
class Binder {
 public:
  Binder(nb::module_& module, const char* name) : type_(module, name) {
    type_.def(nb::init<>()).def("copy", [](const Hull& hull) { return hull; });
  }

  Binder& with_points(const char* name, void (Hull::*update)(Point2, std::optional<std::int64_t>)) {
    type_.def(
        name,
        [update](Hull& hull, const Packed<Point2>& array, const Ids& ids) {
          const std::span<const Point2> points = rows_of<Point2>(array);
          if (ids && ids->size() != points.size()) throw InvalidInput("give one id for each point");
          for (std::size_t i = 0; i < points.size(); check_signals(i++)) {
            (hull.*update)(points[i], ids ? std::optional(ids->data()[i]) : std::nullopt);
          }
        },
        nb::arg("points"), nb::arg("ids").none());
    type_.def(
        name,
        [update](Hull& hull, double x, double y, std::optional<std::int64_t> id) {
          (hull.*update)({x, y}, id);
        },
        nb::arg("x"), nb::arg("y"), nb::arg("id").none());
    return *this;
  }

  Binder& with_count(const char* name, void (Hull::*pop)()) {
    type_.def(name, [pop](Hull& hull, std::size_t count) {
      if (count > hull.size()) {
        throw InvalidInput("cannot remove " + std::to_string(count) +
                           " points from a hull that holds " + std::to_string(hull.size()) +
                           "; check its length first");
      }
      for (std::size_t i = 0; i < count; check_signals(i++)) (hull.*pop)();
    });
    return *this;
  }

 private:
  nb::class_<Hull, ChangingHull> type_;
};

template <class Query>
auto ask_each(const Packed<Point2>& array, const Query& query) {
  std::vector<decltype(query(Point2{}))> answers;
  for (const Point2& point : rows_of<Point2>(array)) {
    check_signals(answers.size());
    answers.push_back(query(point));
  }
  return answers;
}

template <auto chain>
nb::tuple search_chain(const HullSearch& view, const nb::callable& goes_right) {
  const auto as_tuple = [](const Vertex& v) { return nb::make_tuple(v.point.x, v.point.y, v.id); };
  return as_tuple((view.*chain)([&](const Vertex& left, const Vertex& right) {
    return nb::cast<bool>(goes_right(as_tuple(left), as_tuple(right)));
  }));
}

nb::tuple roll(const Packed<Point2>& array, const std::optional<Flat<double>>& times,
               std::optional<std::size_t> size, std::optional<double> span, int structure,
               std::optional<std::array<double, 2>> direction) {
  const std::span<const Point2> points = rows_of<Point2>(array);
  if (times && times->size() != points.size()) throw InvalidInput("give one time for each point");
  std::vector<std::array<std::int64_t, 3>> counts(points.size());
  std::vector<std::array<double, 2>> measures(points.size());
  interruptibly([&] {
    SlidingWindow window({size, span, static_cast<WindowStructure>(structure)});
    for (std::size_t i = 0; i < points.size(); ++i) {
      try {
        window.push(points[i], times ? times->data()[i] : points[i].x);
      } catch (const InvalidInput& error) {
        throw InvalidInput("at index " + std::to_string(i) + ": " + error.what());
      }
      const ChangingHull& held = window.hull();
      const Hull2 hull = held.hull();
      counts[i] = {static_cast<std::int64_t>(held.size()), std::ssize(hull.vertices()),
                   direction ? held.extreme({(*direction)[0], (*direction)[1]}).id : -1};
      measures[i] = {hull.area(), hull.perimeter()};
    }
  });
  return nb::make_tuple(to_array<std::int64_t>(std::move(counts)),
                        to_array<double>(std::move(measures)));
}

}  // namespace

void bind_changing_hulls(nb::module_& module) {
  nb::class_<ChangingHull> base(module, "ChangingHull");
  bind_planar_queries(base);
  base.def("size", &ChangingHull::size);
  base.def("vertices", [](const ChangingHull& hull) { return to_arrays(hull.vertices()); });
  base.def("hull", &ChangingHull::hull)
      .def("search", &ChangingHull::search, nb::keep_alive<0, 1>());
  nb::class_<HullSearch>(module, "HullSearch")
      .def("upper", search_chain<&HullSearch::upper>)
      .def("lower", search_chain<&HullSearch::lower>);
  base.def("locate", [](const ChangingHull& hull, const Packed<Point2>& points) {
    return to_array<std::int32_t>(ask_each(points, [&](Point2 q) { return hull.locate(q); }));
  });
  base.def("extreme", [](const ChangingHull& hull, const Packed<Point2>& directions) {
    return to_arrays(
        ask_each(directions, [&](Point2 direction) { return hull.extreme(direction); }));
  });

  const auto both_ends = [&]<class Hull>(Binder<Hull> binder) {
    binder.with_points("push_back", &Hull::push_back).with_points("push_front", &Hull::push_front);
    binder.with_count("pop_back", &Hull::pop_back).with_count("pop_front", &Hull::pop_front);
  };
  both_ends(Binder<DequeHull>(module, "DequeHull"));
  both_ends(Binder<PathHull>(module, "PathHull"));
  const auto back_only = [&]<class Hull>(Binder<Hull> binder) {
    binder.with_points("push_back", &Hull::push_back).with_count("pop_back", &Hull::pop_back);
  };
  back_only(Binder<StackHull>(module, "StackHull"));
  back_only(Binder<OnlineHull>(module, "OnlineHull"));
  Binder<WindowHull>(module, "WindowHull")
      .with_points("push_back", &WindowHull::push_back)
      .with_count("pop_front", &WindowHull::pop_front);
  Binder<DynamicHull>(module, "DynamicHull")
      .with_points("insert", &DynamicHull::insert)
      .with_points("erase", &DynamicHull::erase);

  module.def("rolling", roll, nb::arg("points"), nb::arg("times").none(), nb::arg("size").none(),
             nb::arg("span").none(), nb::arg("structure"), nb::arg("direction").none());
}

}  // namespace taut::python
