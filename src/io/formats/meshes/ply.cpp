// The Stanford polygon format, in text and in both byte orders. Points are the "vertex" element.
// The other elements are read through too, so that a truncated file is noticed.
#include <algorithm>

#include "io/formats/formats.hpp"
#include "io/reading/clean_rows.hpp"
#include "io/reading/fixed_rows.hpp"
#include "io/reading/lines.hpp"
#include "io/stream/scalar.hpp"
#include "io/stream/text.hpp"
#include "io/writing/writing.hpp"

namespace taut::detail {
namespace {

struct Property {
  std::string name;
  Scalar value;
  /// Of a list.
  std::optional<Scalar> length;
};

struct Element {
  std::string name;
  std::uint64_t remaining;
  std::vector<Property> properties;
};

std::optional<Scalar> scalar_named(std::string_view name, std::endian order) {
  using Kind = Scalar::Kind;
  struct Type {
    std::string_view name, sized_name;
    Kind kind;
    std::size_t size;
  };
  constexpr std::array<Type, 10> types{{{"char", "int8", Kind::signed_integer, 1},
                                        {"uchar", "uint8", Kind::unsigned_integer, 1},
                                        {"short", "int16", Kind::signed_integer, 2},
                                        {"ushort", "uint16", Kind::unsigned_integer, 2},
                                        {"int", "int32", Kind::signed_integer, 4},
                                        {"uint", "uint32", Kind::unsigned_integer, 4},
                                        {"long", "int64", Kind::signed_integer, 8},
                                        {"ulong", "uint64", Kind::unsigned_integer, 8},
                                        {"float", "float32", Kind::real, 4},
                                        {"double", "float64", Kind::real, 8}}};
  for (const Type& type : types) {
    if (name == type.name || name == type.sized_name) return Scalar{type.kind, type.size, order};
  }
  return std::nullopt;
}

class PlyReader : public FormatReader {
 public:
  explicit PlyReader(Reading& reading) : reading_(reading), lines_(reading) {
    read_header();
    const auto vertex = std::find_if(elements_.begin(), elements_.end(),
                                     [](const Element& e) { return e.name == "vertex"; });
    if (std::count_if(vertex, elements_.end(),
                      [](const Element& e) { return e.name == "vertex"; }) > 1)
      reading.fail("the PLY header has two vertex elements; export the file again");
    if (vertex == elements_.end()) reading.fail("the PLY header has no vertex element");
    vertices_ = &*vertex;
    std::vector<std::string> names;
    for (const Property& property : vertex->properties) names.push_back(property.name);
    Columns columns = with_named_axes(names);
    for (std::size_t i = 0; i < names.size(); ++i) {
      if (vertex->properties[i].length) columns.unfit[i] = "a list";
    }
    reading.choose_columns(columns);
    for (const std::size_t i : reading.chosen()) {
      if (vertex->properties[i].value.is_float()) reading.precision = Precision::floats;
    }
    for (const auto* used : {&reading.chosen(), &reading.keys()}) {
      for (const std::size_t i : *used) {
        if (vertex->properties[i].length)
          reading.fail(quote(names[i]) + " is a list, not a number");
      }
    }
    RowLayout layout;
    for (const Property& property : vertex->properties) {
      if (property.length) return;
      layout.append(property.value);
    }
    if (binary_) fixed_.emplace(reading, std::move(layout));
    if (!binary_) clean_.emplace(reading, RowShape{.width = names.size()});
  }

  bool read() override {
    for (; current_ < elements_.size(); ++current_) {
      Element& element = elements_[current_];
      const std::string expected = fmt::format("the element {}", quote(element.name));
      for (; element.remaining > 0 && !element.properties.empty(); --element.remaining) {
        if (&element == vertices_ && fixed_) {
          fixed_->read(element.remaining, expected);
          return true;
        }
        if (&element == vertices_ && clean_) {
          element.remaining -= lines_.pass(*clean_, element.remaining - 1);
        }
        if (reading_.block_is_full()) return true;
        binary_ ? read_binary_row(element, expected) : read_text_row(element, expected);
      }
    }
    if (binary_) reading_.require_end("the last element");
    if (!binary_ && !lines_.next_words().empty()) {
      reading_.fail(lines_.place(), "more rows follow than the header counts; correct the counts");
    }
    return false;
  }

 private:
  void read_header() {
    if (lower_case(lines_.expect_words("the header")[0]) != "ply") fail_header("\"ply\"");
    std::optional<std::endian> order;
    while (true) {
      const auto& row = lines_.expect_words("the header");
      if (row[0] == "end_header" && order) return;
      if (row[0] == "comment" || row[0] == "obj_info") continue;
      if (!order) {
        order = read_format(row);
      } else if (row[0] == "element") {
        const auto count = row.size() == 3 ? parse_count(row[2]) : std::nullopt;
        if (!count) fail_header("an element's name and count");
        elements_.push_back({std::string(row[1]), *count, {}});
      } else if (row[0] == "property" && !elements_.empty()) {
        elements_.back().properties.push_back(read_property(row, *order));
      } else {
        fail_header("an element, a property or end_header");
      }
      if (lines_.place().number > longest_header) fail_header("end_header");
    }
  }

  std::endian read_format(const std::vector<std::string_view>& row) {
    const std::string_view kind = row[0] == "format" && row.size() > 1 ? row[1] : "";
    binary_ = kind == "binary_little_endian" || kind == "binary_big_endian";
    if (!binary_ && kind != "ascii") fail_header("a format of ascii or binary_..._endian");
    return kind == "binary_big_endian" ? std::endian::big : std::endian::little;
  }

  Property read_property(const std::vector<std::string_view>& row, std::endian order) {
    const bool is_list = row.size() == 5 && row[1] == "list";
    const auto value =
        is_list || row.size() == 3 ? scalar_named(row.end()[-2], order) : std::nullopt;
    const auto length = is_list ? scalar_named(row[2], order) : std::nullopt;
    if (!value || (is_list && !length)) fail_header("a property's type and name");
    return {std::string(row.back()), *value, length};
  }

  [[noreturn]] void fail_header(std::string_view expected) const {
    reading_.fail(lines_.place(),
                  fmt::format("expected {} in the PLY header; export the file again", expected));
  }

  void read_binary_row(const Element& element, std::string_view expected) {
    const Place place = Place::byte(reading_.input.offset());
    values_.clear();
    for (const Property& property : element.properties) {
      const Scalar& first = property.length ? *property.length : property.value;
      const double value = first(reading_.take_bytes(first.size, expected).data());
      values_.push_back(value);
      if (!property.length) continue;
      if (!(value >= 0 && value < 0x1p32)) reading_.fail(place, "a list has an impossible length");
      if (!reading_.input.skip(static_cast<std::uint64_t>(value) * property.value.size)) {
        reading_.fail_truncated(Place::byte(reading_.input.offset()), expected);
      }
    }
    if (&element == vertices_) reading_.add(values_, place);
  }

  void read_text_row(const Element& element, std::string_view expected) {
    const auto& row = lines_.expect_words(expected);
    texts_.clear();
    std::size_t used = 0;
    for (const Property& property : element.properties) {
      texts_.push_back(used < row.size() ? row[used] : "");
      if (property.length)
        used += std::min<std::size_t>(parse_count(texts_.back()).value_or(row.size()), row.size());
      ++used;
    }
    if (used == row.size()) {
      if (&element == vertices_) reading_.add(texts_, lines_.place());
      return;
    }
    const std::string problem =
        fmt::format("the row's {} values do not fit {} in the header", row.size(), expected);
    if (&element != vertices_) reading_.fail(lines_.place(), problem + "; export the file again");
    reading_.reject(lines_.place(), problem);
  }

  Reading& reading_;
  Lines lines_;
  bool binary_ = false;
  std::vector<Element> elements_;
  std::size_t current_ = 0;
  const Element* vertices_ = nullptr;
  /// For vertices without lists.
  std::optional<FixedRows> fixed_;
  std::optional<CleanRows> clean_;
  std::vector<double> values_;
  std::vector<std::string_view> texts_;
};

}  // namespace

Match match_ply(std::string_view start) {
  return lower_case(trim(take_line(start))) == "ply" ? Match::surely : Match::no;
}

std::unique_ptr<FormatReader> open_ply(Reading& reading) {
  return std::make_unique<PlyReader>(reading);
}

void write_ply(TextOutput& out, const Scene& scene) {
  const MeshSize size = scene.mesh_size();
  out.write("ply\nformat ", scene.options.binary ? "binary_little_endian" : "ascii",
            " 1.0\nelement vertex ", size.vertices,
            "\nproperty double x\nproperty double y\nproperty double z\nelement face ", size.faces,
            "\nproperty list ", size.longest_face < 256 ? "uchar" : "int",
            " int vertex_indices\nend_header\n");
  if (!scene.options.binary) return write_counted_mesh(out, scene);
  for (const AnyHull& hull : scene.hulls) {
    for (std::size_t i = 0; i < hull.vertex_count(); ++i) {
      for (const double coordinate : coordinates(hull.vertex(i))) out.write_binary(coordinate);
    }
  }
  std::uint32_t first = 0;
  for (const AnyHull& hull : scene.hulls) {
    for (std::size_t f = 0; f < hull.face_count(); ++f) {
      const Face face = hull.face(f);
      size.longest_face < 256 ? out.write_binary(static_cast<std::uint8_t>(face.size()))
                              : out.write_binary(static_cast<std::uint32_t>(face.size()));
      for (const std::uint32_t corner : face) out.write_binary(first + corner);
    }
    first += static_cast<std::uint32_t>(hull.vertex_count());
  }
}

}  // namespace taut::detail
