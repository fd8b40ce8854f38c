// Accumulators, groups and files. The Python classes round these hold a lock, since the GIL is let
// go.
#include "hulls.hpp"

namespace taut::python {
namespace {

double other_measure(const Hull2& hull) { return hull.perimeter(); }
double other_measure(const GlobeHull& hull) { return hull.perimeter(); }
double other_measure(const Hull3& hull) { return hull.volume(); }
double other_measure(const HullN& hull) { return hull.volume(); }

/// Only the accumulators for any width are told it.
template <class Accumulator>
void construct(Accumulator* self, std::size_t width, const std::string& algorithm, unsigned threads,
               std::size_t max_facets) {
  const Options options{algorithm_named(algorithm), threads, max_facets};
  if constexpr (std::is_same_v<typename Accumulator::Hull, HullN>) {
    std::construct_at(self, width, options);
  } else if constexpr (std::is_same_v<typename Accumulator::Hull, GlobeHull>) {
    std::construct_at(self, threads);
  } else {
    std::construct_at(self, options);
  }
}

template <class Hull>
std::vector<Hull> hulls_of(auto points, std::span<const std::uint32_t> groups,
                           std::optional<double> percent, const Options& options) {
  if constexpr (std::is_same_v<Hull, GlobeHull>) {
    return percent ? grouped_globe_percent_hulls(points, groups, *percent, options.threads)
                   : grouped_globe_hulls(points, groups, options.threads);
  } else {
    return percent ? grouped_percent_hulls(points, groups, *percent, options)
                   : grouped_hulls(points, groups, options);
  }
}

GlobeHull with_precision(GlobeHull hull, Precision /*precision*/) { return hull; }

template <std::size_t D, class Accumulator = ByWidth<D, HullAccumulator, HullAccumulatorN>>
void bind_accumulator(nb::module_& module, const char* name) {
  nb::class_<Accumulator>(module, name)
      .def("__init__", construct<Accumulator>)
      .def("add",
           [](Accumulator& self, nb::handle points) {
             const InputRows<D> rows(points);
             interruptibly([&] { self.add(rows.view()); });
           })
      .def("hull",
           [](const Accumulator& self) { return interruptibly([&] { return self.hull(); }); });
}

template <std::size_t D, class Accumulator = ByWidth<D, GroupAccumulator, GroupAccumulatorN>>
void bind_groups(nb::module_& module, const char* name, const char* accumulator_name) {
  using Hull = typename Accumulator::Hull;
  using List = HullList<Hull>;
  const auto each = [](auto measure) {
    return [measure](const List& list) {
      std::vector<decltype(measure(Hull()))> values(list.hulls.size());
      interruptibly(
          [&] { std::transform(list.hulls.begin(), list.hulls.end(), values.begin(), measure); });
      return to_array<decltype(measure(Hull()))>(std::move(values));
    };
  };
  nb::class_<List>(module, name)
      .def_static(
          "of",
          [](nb::handle points, const Flat<std::uint32_t>& groups, const std::string& algorithm,
             unsigned threads, std::size_t max_facets, std::optional<double> percent) {
            const InputRows<D> rows(points);
            const Options options{algorithm_named(algorithm), threads, max_facets};
            return List{interruptibly(
                [&] { return hulls_of<Hull>(rows.view(), span_of(groups), percent, options); })};
          },
          nb::arg(), nb::arg(), nb::arg(), nb::arg(), nb::arg(), nb::arg().none())
      .def(
          "at", [](const List& list, std::size_t i) -> const Hull& { return list.hulls.at(i); },
          nb::rv_policy::reference_internal)
      .def("input_sizes", each([](const Hull& hull) { return hull.input_size(); }))
      .def("vertex_counts",
           each([](const Hull& hull) -> std::int64_t { return std::ssize(hull.indices()); }))
      .def("areas", each([](const Hull& hull) { return hull.area(); }))
      .def("other_measures", each([](const Hull& hull) { return other_measure(hull); }))
      .def("indices", [](const List& list) {
        std::vector<std::int64_t> all;
        for (const Hull& hull : list.hulls)
          all.insert(all.end(), hull.indices().begin(), hull.indices().end());
        return to_array<std::int64_t>(std::move(all));
      });

  nb::class_<Accumulator>(module, accumulator_name)
      .def("__init__", construct<Accumulator>)
      .def("add",
           [](Accumulator& self, nb::handle points, const Flat<std::uint32_t>& groups) {
             const InputRows<D> rows(points);
             interruptibly([&] { self.add(rows.view(), span_of(groups)); });
           })
      .def("hulls",
           [](const Accumulator& self, const std::vector<std::size_t>& order, bool floats) {
             std::vector<Hull> hulls = interruptibly([&] { return self.hulls(); });
             List list;
             for (const std::size_t group : order)
               list.hulls.push_back(with_precision(
                   std::move(hulls.at(group)), floats ? Precision::floats : Precision::doubles));
             return list;
           });
}

void open_reader(PointReader* self, const nb::bytes& path, const ReadOptions& options) {
  const std::u8string name(path.c_str(), path.c_str() + path.size());
  std::construct_at(self, interruptibly([&] { return PointReader(name, options); }));
}

}  // namespace

void bind_streams(nb::module_& module) {
  bind_accumulator<2>(module, "Accumulator2");
  bind_accumulator<3>(module, "Accumulator3");
  bind_accumulator<any_width>(module, "AccumulatorN");
  bind_accumulator<2, GlobeAccumulator>(module, "GlobeAccumulator");
  bind_groups<2, GlobeGroupAccumulator>(module, "GlobeGroups", "GlobeGroupAccumulator");
  bind_groups<2>(module, "Groups2", "GroupAccumulator2");
  bind_groups<3>(module, "Groups3", "GroupAccumulator3");
  bind_groups<any_width>(module, "GroupsN", "GroupAccumulatorN");

  using detail::NamedColumns;
  nb::class_<NamedColumns>(module, "NamedColumns")
      .def_ro("axes", &NamedColumns::axes)
      .def_ro("ids", &NamedColumns::ids)
      .def_ro("latitudes", &NamedColumns::latitudes);
  module.def("named_columns", detail::named_columns);

  nb::class_<ReadOptions>(module, "ReadOptions")
      .def(nb::init<>())
      .def_rw("format", &ReadOptions::format)
      .def_rw("columns", &ReadOptions::columns)
      .def_rw("group_column", &ReadOptions::group_column)
      .def_rw("skip_invalid", &ReadOptions::skip_invalid)
      .def_rw("decimal_comma", &ReadOptions::decimal_comma)
      .def_rw("encoding", &ReadOptions::encoding)
      .def_rw("threads", &ReadOptions::threads)
      .def_rw("assume", &ReadOptions::assume)
      .def_rw("keep_withheld", &ReadOptions::keep_withheld)
      .def_rw("sheet", &ReadOptions::sheet)
      .def_rw("member", &ReadOptions::member)
      .def("keep_only", [](ReadOptions& self, const std::string& column,
                           const std::vector<std::string>& values) {
        self.where.push_back({column, values});
      });

  nb::class_<PointReader>(module, "Reader")
      .def("__init__", open_reader)
      .def("columns", &PointReader::columns)
      .def("holds_floats",
           [](const PointReader& self) { return self.precision() == Precision::floats; })
      .def("x_is_longitude", &PointReader::x_is_longitude)
      .def("x_may_be_longitude", detail::x_may_be_longitude)
      .def("group_names", &PointReader::group_names)
      .def("skipped", &PointReader::skipped)
      .def("warnings", &PointReader::warnings)
      .def("next", [](PointReader& reader) {
        const PointBlock block = interruptibly([&] { return reader.next(); });
        return nb::make_tuple(
            to_array<double>(std::vector(block.coordinates.begin(), block.coordinates.end())),
            to_array<std::uint32_t>(std::vector(block.groups.begin(), block.groups.end())));
      });
}

}  // namespace taut::python
