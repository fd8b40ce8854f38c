// Between NumPy and the library. The package's Python code has checked types and shapes already.
#pragma once

#include <nanobind/nanobind.h>
#include <nanobind/ndarray.h>
#include <nanobind/stl/array.h>
#include <nanobind/stl/optional.h>
#include <nanobind/stl/string.h>
#include <nanobind/stl/vector.h>

#include <utility>

#include "interrupts.hpp"
#include "taut/taut.hpp"

namespace taut::python {

namespace nb = nanobind;

/// In place of 2 or 3, for the types whose names end in N.
inline constexpr std::size_t any_width = 0;

template <std::size_t D, template <std::size_t> class Fixed, class Any>
using ByWidth = std::conditional_t<D == any_width, Any, Fixed<D>>;

template <std::size_t D>
using HullOf = typename ByWidth<D, HullAccumulator, HullAccumulatorN>::Hull;

/// The rows of a float32 or float64 array, where they lie. The buffer protocol is used directly,
/// since it alone gives strides in bytes, which the fields of a record array need.
template <std::size_t D>
class InputRows {
 public:
  using View = ByWidth<D, PointView, PointViewN>;

  explicit InputRows(nb::handle array) {
    if (PyObject_GetBuffer(array.ptr(), &buffer_, PyBUF_RECORDS_RO) != 0) throw nb::python_error();
    const std::string_view format = buffer_.format;
    if (buffer_.ndim == 2 && (D == any_width || buffer_.shape[1] == D) &&
        (format.ends_with('d') || format.ends_with('f')) && format[0] != 'Z')
      return;
    PyBuffer_Release(&buffer_);
    throw nb::type_error("expected rows of float32 or float64");
  }
  InputRows(const InputRows&) = delete;
  InputRows& operator=(const InputRows&) = delete;
  ~InputRows() { PyBuffer_Release(&buffer_); }

  [[nodiscard]] View view() const {
    return buffer_.itemsize == sizeof(float) ? view_as<float>() : view_as<double>();
  }

 private:
  template <class Real>
  [[nodiscard]] View view_as() const {
    const auto* first = static_cast<const Real*>(buffer_.buf);
    const auto count = static_cast<std::size_t>(buffer_.shape[0]);
    if constexpr (D == any_width) {
      return {first, count, static_cast<std::size_t>(buffer_.shape[1]), buffer_.strides[0],
              buffer_.strides[1]};
    } else {
      return {first, count, buffer_.strides[0], buffer_.strides[1]};
    }
  }

  Py_buffer buffer_{};
};

template <class T>
using Flat = nb::ndarray<const T, nb::ndim<1>, nb::c_contig, nb::device::cpu>;

/// Contiguous rows of doubles, as points or segments.
template <class Row>
using Packed = nb::ndarray<const double, nb::shape<-1, sizeof(Row) / sizeof(double)>, nb::c_contig,
                           nb::device::cpu>;

template <class Row>
std::span<const Row> rows_of(const Packed<Row>& array) {
  return {reinterpret_cast<const Row*>(array.data()), array.shape(0)};
}

template <class T>
std::span<const T> span_of(const Flat<T>& array) {
  return {array.data(), array.size()};
}

/// An array over the memory of `items`, which `owner` keeps alive.
template <class Scalar, class Item>
nb::object view_as(const std::vector<Item>& items, std::size_t axes,
                   std::array<std::size_t, 2> shape, nb::handle owner) {
  static constexpr std::remove_const_t<Scalar> nothing{};
  const void* data = items.empty() ? static_cast<const void*>(&nothing) : items.data();
  return nb::ndarray<nb::numpy, Scalar>(static_cast<Scalar*>(const_cast<void*>(data)), axes,
                                        shape.data(), owner)
      .cast();
}

/// An item that is several scalars is a row.
template <class Scalar, class Item>
nb::object view_array(const std::vector<Item>& items, nb::handle owner) {
  constexpr std::size_t scalar_size = sizeof(Scalar);
  constexpr std::size_t width = sizeof(Item) / scalar_size;
  return view_as<Scalar>(items, width == 1 ? 1 : 2, {items.size(), width}, owner);
}

template <class Scalar, class Entry>
nb::object view_array(const Rows<Entry>& rows, nb::handle owner) {
  return view_as<Scalar>(rows.entries(), 2, {rows.size(), rows.width()}, owner);
}

/// An array that owns a vector or `Rows`.
template <class Scalar, class Items>
nb::object to_array(Items items) {
  auto held = std::make_unique<Items>(std::move(items));
  const nb::capsule owner(held.get(), [](void* pointer) noexcept {
    std::default_delete<Items>()(static_cast<Items*>(pointer));
  });
  return view_array<Scalar>(*held.release(), owner);
}

/// The points and the ids.
template <class Vertices>
nb::tuple to_arrays(const Vertices& vertices) {
  std::vector<decltype(vertices[0].point)> points;
  std::vector<std::int64_t> ids;
  for (const auto& vertex : vertices) {
    points.push_back(vertex.point);
    ids.push_back(vertex.id);
  }
  return nb::make_tuple(to_array<double>(std::move(points)),
                        to_array<std::int64_t>(std::move(ids)));
}

/// `tangents` and `bridges`, which `Hull2` and the changing hulls share.
template <class Hull>
void bind_planar_queries(nb::class_<Hull>& type) {
  type.def("tangents", [](const Hull& hull, double x, double y) -> nb::object {
    const auto found = hull.tangents({x, y});
    return found ? nb::object(to_arrays(*found)) : nb::none();
  });
  type.def("bridges",
           [](const Hull& hull, double ax, double ay, double bx, double by) -> nb::object {
             const auto found = hull.bridges({ax, ay}, {bx, by});
             if (!found) return nb::none();
             const auto& [enters, leaves] = *found;
             return to_arrays(std::array{enters.from, enters.to, leaves.from, leaves.to});
           });
}

void bind_hulls(nb::module_& module);
void bind_extreme_points(nb::module_& module);
void bind_globe(nb::module_& module);
void bind_layers(nb::module_& module);
void bind_shapes(nb::module_& module);
void bind_duals(nb::module_& module);
void bind_changing_hulls(nb::module_& module);
void bind_stand_in(nb::module_& module);
void bind_streams(nb::module_& module);

}  // namespace taut::python
