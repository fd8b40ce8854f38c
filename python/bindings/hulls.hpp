// What the bindings of hulls, and of what is made from them, share.
#pragma once

#include <functional>
#include <sstream>

#include "arrays.hpp"

namespace taut::python {

/// A method that gives `convert(query(hull))`, where the query may take long.
template <class Hull, class Query, class Convert = std::identity>
auto lengthy(Query query, Convert convert = {}) {
  return [query, convert](const Hull& hull) {
    return convert(interruptibly([&] { return std::invoke(query, hull); }));
  };
}

template <class Scalar>
constexpr auto as_array = [](auto items) { return to_array<Scalar>(std::move(items)); };

template <class T>
std::vector<T> copy_of(const Flat<T>& array) {
  return {array.data(), array.data() + array.size()};
}

/// The entries of all the lists, and where each list ends.
inline nb::tuple flatten(const Faces& faces) {
  std::vector<std::uint32_t> entries;
  std::vector<std::int64_t> ends;
  ends.reserve(faces.size());
  for (const Face face : faces) {
    entries.insert(entries.end(), face.begin(), face.end());
    ends.push_back(std::ssize(entries));
  }
  return nb::make_tuple(to_array<std::uint32_t>(std::move(entries)),
                        to_array<std::int64_t>(std::move(ends)));
}

template <class Hull>
struct HullList {
  std::vector<Hull> hulls;
};

/// What `write(stream)` writes.
template <class Write>
nb::bytes bytes_from(const Write& write) {
  const std::string bytes = interruptibly([&] {
    std::ostringstream out;
    out.exceptions(std::ios::badbit);  // or else running out of memory would cut the text short
    write(out);
    return std::move(out).str();
  });
  return nb::bytes(bytes.data(), bytes.size());
}

template <class Hull>
nb::bytes written(const Hull& hull, const std::string& format, bool binary) {
  return bytes_from([&](std::ostream& out) { write_hull(out, hull, format, {.binary = binary}); });
}

/// Answers `query` for the rows of an array.
template <std::size_t D>
auto ask(nb::handle array, const auto& query) {
  const InputRows<D> rows(array);
  return interruptibly([&] { return query(rows.view()); });
}

/// What hulls of every kind have, on the globe too.
template <std::size_t D, class Hull>
void bind_vertices(nb::class_<Hull>& type) {
  type.def("dimension", &Hull::dimension).def("input_size", &Hull::input_size);
  type.def("vertices", [](const Hull& hull) {
    return view_array<const double>(hull.vertices(), nb::find(hull));
  });
  type.def("indices", [](const Hull& hull) {
    return view_array<const std::int64_t>(hull.indices(), nb::find(hull));
  });
  type.def("area", lengthy<Hull>(&Hull::area));
  type.def("equals", [](const Hull& a, const Hull& b) { return a == b; });
  type.def("write", written<Hull>);
  type.def("locate", [](const Hull& hull, nb::handle points, unsigned threads) {
    return to_array<std::int32_t>(
        ask<D>(points, [&](auto view) { return locate(hull, view, threads); }));
  });
}

}  // namespace taut::python
