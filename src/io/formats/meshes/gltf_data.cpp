#include "io/formats/meshes/gltf_data.hpp"

#include <charconv>
#include <cmath>

#include <fmt/format.h>

#include "io/reading/companions.hpp"

namespace taut::detail {
namespace {

std::optional<std::string> from_base64(std::string_view text) {
  constexpr std::string_view letters =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  std::array<std::uint8_t, 256> values{};
  values.fill(64);
  for (std::uint8_t i = 0; i < 64; ++i) values[letters[i]] = i;
  std::string bytes;
  unsigned bits = 0;
  unsigned count = 0;
  for (const char c : text.substr(0, text.find_last_not_of('=') + 1)) {
    const unsigned value = values[static_cast<std::uint8_t>(c)];
    if (value == 64) return std::nullopt;
    bits = bits << 6 | value;
    if ((count += 6) >= 8) bytes += static_cast<char>(bits >> (count -= 8));
  }
  return bytes;
}

std::string without_escapes(std::string_view uri) {
  std::string name;
  for (; !uri.empty(); uri.remove_prefix(1)) {
    std::uint8_t byte = uri[0];
    if (byte == '%' && uri.size() >= 3 &&
        std::from_chars(&uri[1], &uri[1] + 2, byte, 16).ptr == &uri[1] + 2)
      uri.remove_prefix(2);
    name += static_cast<char>(byte);
  }
  return name;
}

std::uint64_t count_in(Json object, std::string_view key) {
  return object[key].error() == simdjson::NO_SUCH_FIELD
             ? 0
             : as<std::uint64_t>(object[key]).value_or(UINT64_MAX);
}

}  // namespace

void GltfData::fail(std::string_view problem) const {
  reading_.fail(fmt::format("the glTF is damaged: {}; export it again", problem));
}

Json GltfData::entry(std::string_view list, simdjson::simdjson_result<Json> index) {
  const auto [found, is_new] = lists_.try_emplace(list);
  if (const auto items = as<simdjson::dom::array>(root_[list]); is_new && items) {
    for (const Json item : *items) found->second.push_back(item);
  }
  const std::uint64_t position = as<std::uint64_t>(index).value_or(UINT64_MAX);
  if (position >= found->second.size()) fail(fmt::format("one of its {} is missing", list));
  return found->second[position];
}

std::string_view GltfData::buffer(simdjson::simdjson_result<Json> index) {
  const std::optional<std::string_view> uri = as<std::string_view>(entry("buffers", index)["uri"]);
  if (!uri) return chunk_;
  const auto [found, is_new] = buffers_.try_emplace(*uri);
  if (is_new && uri->starts_with("data:")) {
    std::optional<std::string> bytes = from_base64(uri->substr(uri->find(',') + 1));
    if (!bytes) fail("a buffer is not base64");
    found->second = std::move(*bytes);
  } else if (is_new) {
    found->second = read_companion(reading_, without_escapes(*uri));
    held_ += found->second.size();
    if (reading_.archive && held_ > most_expanded) fail_too_large(reading_.input.name());
  }
  return found->second;
}

Scalar GltfData::scalar_of(Json holder) const {
  using Kind = Scalar::Kind;
  switch (count_in(holder, "componentType")) {
    case 5120:
      return {Kind::signed_integer, 1};
    case 5121:
      return {Kind::unsigned_integer, 1};
    case 5122:
      return {Kind::signed_integer, 2};
    case 5123:
      return {Kind::unsigned_integer, 2};
    case 5125:
      return {Kind::unsigned_integer, 4};
    case 5126:
      return {Kind::real, 4};
    default:
      fail("an accessor has an unknown type");
  }
}

std::vector<double> GltfData::read(Json holder, Scalar type, std::uint64_t count,
                                   std::size_t width) {
  const Json view = entry("bufferViews", holder["bufferView"]);
  std::string_view bytes = buffer(view["buffer"]);
  const std::uint64_t start = count_in(view, "byteOffset");
  const std::uint64_t length = count_in(view, "byteLength");
  if (start > bytes.size() || length > bytes.size() - start) fail("a buffer is truncated");
  bytes = bytes.substr(start, length);
  const std::uint64_t offset = count_in(holder, "byteOffset");
  const std::uint64_t size = width * type.size;
  const std::uint64_t stride = std::max(count_in(view, "byteStride"), size);
  if (count > 0 &&
      (offset > length || size > length - offset || count - 1 > (length - offset - size) / stride))
    fail("an accessor reaches past its view");
  std::vector<double> values(count * width);
  for (std::size_t i = 0; i < values.size(); ++i) {
    checkpoint(i);
    values[i] = type(&bytes[offset + i / width * stride + i % width * type.size]);
  }
  return values;
}

std::vector<double> GltfData::numbers(Json accessor, std::size_t width) {
  if (as<std::string_view>(accessor["type"]) != (width == 3 ? "VEC3" : "SCALAR"))
    fail("an accessor has the wrong shape");
  const Scalar type = scalar_of(accessor);
  const std::uint64_t count = count_in(accessor, "count");
  std::vector<double> values;
  if (as<Json>(accessor["bufferView"])) {
    values = read(accessor, type, count, width);
  } else {  // zeros, but for the sparse ones
    if (count > most_expanded / (width * sizeof(double))) fail_too_large(reading_.input.name());
    values.resize(count * width);
  }
  if (const std::optional<Json> sparse = as<Json>(accessor["sparse"])) {
    const std::optional<Json> indices = as<Json>((*sparse)["indices"]);
    const std::optional<Json> changes = as<Json>((*sparse)["values"]);
    if (!indices || !changes) fail("a sparse accessor lacks a part");
    const std::vector<double> places =
        read(*indices, scalar_of(*indices), count_in(*sparse, "count"), 1);
    const std::vector<double> given = read(*changes, type, places.size(), width);
    for (std::size_t i = 0; i < places.size(); ++i) {
      if (!(places[i] >= 0 && places[i] < static_cast<double>(count)))
        fail("a sparse index is out of range");
      std::copy_n(&given[i * width], width, &values[static_cast<std::size_t>(places[i]) * width]);
    }
  }
  if (as<bool>(accessor["normalized"]).value_or(false) && type.kind != Scalar::Kind::real) {
    const int bits =
        8 * static_cast<int>(type.size) - (type.kind == Scalar::Kind::signed_integer ? 1 : 0);
    for (double& value : values) value = std::max(value / (std::ldexp(1, bits) - 1), -1.0);
  }
  return values;
}

}  // namespace taut::detail
