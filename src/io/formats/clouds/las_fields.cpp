#include "io/formats/clouds/las_fields.hpp"

namespace taut::detail {

using Kind = Scalar::Kind;

void LasFields::add(std::string_view listed, Kind kind, std::size_t size) {
  for (const std::string_view name : words(listed)) {
    names.emplace_back(name);
    layout.append({kind, size});
  }
}

void LasFields::add_bits(std::string_view listed, std::initializer_list<int> widths) {
  int lowest = 0;
  for (const int width : widths) {
    names.emplace_back(take_word(listed));
    if (names.back() == "withheld") layout.withheld = layout.fields.size();
    layout.append({Kind::unsigned_integer, 1}, 0);
    layout.fields.back().mask = static_cast<std::uint8_t>(((1 << width) - 1) << lowest);
    lowest += width;
  }
  ++layout.stride;
}

LasFields::LasFields(unsigned format, unsigned minor_version) {
  add("x y z", Kind::signed_integer, 4);
  add("intensity", Kind::unsigned_integer, 2);
  if (format < 6) {
    add_bits("return_number number_of_returns scan_direction_flag edge_of_flight_line",
             {3, 3, 1, 1});
    minor_version == 0 ? add_bits("classification", {8})
                       : add_bits("classification synthetic key_point withheld", {5, 1, 1, 1});
    add("scan_angle_rank", Kind::signed_integer, 1);
    add("user_data", Kind::unsigned_integer, 1);
  } else {
    add_bits("return_number number_of_returns", {4, 4});
    add_bits(
        "synthetic key_point withheld overlap scanner_channel scan_direction_flag "
        "edge_of_flight_line",
        {1, 1, 1, 1, 2, 1, 1});
    add("classification user_data", Kind::unsigned_integer, 1);
    add("scan_angle", Kind::signed_integer, 2);
  }
  add("point_source_id", Kind::unsigned_integer, 2);
  const auto is_in = [&](std::string_view formats) {
    return is_one_of(std::to_string(format), formats);
  };
  if (!is_in("0 2")) add("gps_time", Kind::real, 8);
  if (is_in("2 3 5 7 8 10")) add("red green blue", Kind::unsigned_integer, 2);
  if (is_in("8 10")) add("nir", Kind::unsigned_integer, 2);
  if (is_in("4 5 9 10")) {
    add("wavepacket_index", Kind::unsigned_integer, 1);
    add("wavepacket_offset", Kind::unsigned_integer, 8);
    add("wavepacket_size", Kind::unsigned_integer, 4);
    add("return_point_wave_location x_t y_t z_t", Kind::real, 4);
  }
}

bool LasFields::add_extra_bytes(std::string_view descriptors) {
  constexpr std::size_t size = 192, scales = 112, shifts = 136;
  constexpr unsigned has_scale = 8, has_shift = 16;
  for (; descriptors.size() >= size; descriptors.remove_prefix(size)) {
    const unsigned type = load<std::uint8_t>(&descriptors[2]);
    const unsigned options = load<std::uint8_t>(&descriptors[3]);
    if (type > 30) return false;
    if (type == 0) {  // so many bytes of no stated meaning
      layout.stride += options;
      continue;
    }
    // Ten types, unsigned before signed and then two reals; then pairs of them, then triples.
    const unsigned base = (type - 1) % 10;
    const unsigned count = (type - 1) / 10 + 1;
    const Scalar scalar =
        base >= 8
            ? Scalar{Kind::real, base == 8 ? 4U : 8U}
            : Scalar{base % 2 == 0 ? Kind::unsigned_integer : Kind::signed_integer, 1U << base / 2};
    const std::string_view name = descriptors.substr(4, 32);
    for (std::size_t i = 0; i < count; ++i) {
      names.emplace_back(name.substr(0, name.find('\0')));
      if (count > 1) names.back() += std::to_string(i);
      layout.append(scalar);
      RowLayout::Field& field = layout.fields.back();
      if ((options & has_shift) != 0) {
        field.shift = load<double>(&descriptors[shifts + 8 * i]);
        field.scale = 1;  // a field is shifted only if it has a scale
      }
      if ((options & has_scale) != 0) field.scale = load<double>(&descriptors[scales + 8 * i]);
    }
  }
  return descriptors.empty();
}

}  // namespace taut::detail
