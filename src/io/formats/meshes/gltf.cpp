// glTF 2.0, as JSON or GLB: the vertices that the scene's meshes use, where its nodes put them.
#include <set>

#include <fmt/format.h>

#include "io/formats/formats.hpp"
#include "io/formats/meshes/gltf_data.hpp"
#include "io/reading/placement.hpp"

namespace taut::detail {
namespace {

struct Chunks {
  std::string_view json, binary;
};

Chunks split_chunks(Reading& reading) {
  const std::string_view whole = reading.input.peek(SIZE_MAX);
  if (!whole.starts_with("glTF")) return {whole, {}};
  const std::size_t length = load<std::uint32_t>(&reading.require_bytes(12, "the header")[8]);
  if (load<std::uint32_t>(&whole[4]) != 2)
    reading.fail("this is not glTF 2; export it again as that");
  std::string_view rest =
      reading.take_bytes(std::max<std::size_t>(length, 12), "its chunks").substr(12);
  reading.require_end("the last chunk");
  Chunks chunks;
  while (!rest.empty()) {
    if (rest.size() < 8 || load<std::uint32_t>(rest.data()) > rest.size() - 8)
      reading.fail("a chunk of the GLB reaches past its end; export it again");
    const std::string_view body = rest.substr(8, load<std::uint32_t>(rest.data()));
    if (rest.substr(4, 4) == "JSON") chunks.json = body.substr(0, body.find('\0'));
    if (rest.substr(4, 3) == "BIN") chunks.binary = body;
    rest.remove_prefix(8 + body.size());
  }
  return chunks;
}

std::vector<Json> items_of(simdjson::simdjson_result<Json> list) {
  std::vector<Json> items;
  if (const auto found = as<simdjson::dom::array>(list)) {
    for (const Json item : *found) items.push_back(item);
  }
  return items;
}

Json first_document(const Reading& reading, JsonDocuments& documents) {
  const std::optional<Json> root = documents.next();
  if (!root || !as<std::string_view>((*root)["asset"]["version"]).value_or("").starts_with('2'))
    reading.fail("this is not glTF 2; export it again as that");
  return *root;
}

class GltfReader : public FormatReader {
 public:
  explicit GltfReader(Reading& reading)
      : reading_(reading),
        chunks_(split_chunks(reading)),
        documents_(reading, chunks_.json),
        root_(first_document(reading, documents_)),
        data_(reading, root_, chunks_.binary) {
    for (const Json extension : items_of(root_["extensionsRequired"])) {
      const std::string name = simdjson::minify(extension);
      if (name.find("draco") != std::string::npos || name.find("meshopt") != std::string::npos)
        reading.fail(fmt::format("the meshes are compressed by {}; export them without it", name));
    }
    reading.choose_from_xyz({"object", "mesh"});
    reading.precision = Precision::floats;
    const std::vector<Json> scenes = items_of(root_["scenes"]);
    if (scenes.empty())
      reading.fail("the glTF has no scene to place its meshes; export it with one");
    reading.leave_out("other scene", std::ssize(scenes) - 1);
    const Json scene = as<Json>(root_["scene"]) ? data_.entry("scenes", root_["scene"]) : scenes[0];
    push(scene["nodes"], {});
  }

  bool read() override {
    while (!pending_.empty() && !reading_.block_is_full()) {
      const auto [index, outer] = pending_.back();
      pending_.pop_back();
      const Json node = data_.entry("nodes", Json(index));
      const std::uint64_t number = index.get_uint64().value_unsafe();
      if (!seen_.insert(number).second) data_.fail("a node has two parents");
      const Placement placement = outer.after(placement_of(node));
      if (as<Json>(node["mesh"])) add_mesh(node, number, placement);
      push(node["children"], placement);
    }
    if (pending_.empty() && documents_.next())
      reading_.fail("more follows the glTF; if files were joined, name each by itself");
    return !pending_.empty();
  }

 private:
  void push(simdjson::simdjson_result<Json> nodes, const Placement& placement) {
    const std::vector<Json> indices = items_of(nodes);
    for (std::size_t i = indices.size(); i-- > 0;) pending_.emplace_back(indices[i], placement);
  }

  template <std::size_t Size>
  std::array<double, Size> vector_in(Json node, std::string_view key,
                                     std::array<double, Size> usual) {
    const std::vector<Json> items = items_of(node[key]);
    for (std::size_t i = 0; as<Json>(node[key]) && i < Size; ++i) {
      if (items.size() != Size || items[i].get(usual[i]) != simdjson::SUCCESS)
        data_.fail(fmt::format("a node's {} is not {} numbers", key, Size));
    }
    return usual;
  }

  Placement placement_of(Json node) {
    Placement placement;
    if (as<Json>(node["matrix"])) {
      const auto matrix = vector_in<16>(node, "matrix", {});
      for (std::size_t i = 0; i < 4; ++i)
        std::copy_n(&matrix[4 * i], 3, placement.columns[i].begin());
      return placement;
    }
    const auto [x, y, z, w] = vector_in<4>(node, "rotation", {0, 0, 0, 1});
    const double s = 2 / (x * x + y * y + z * z + w * w);  // it was a unit before it was rounded
    placement.columns = {{{1 - s * (y * y + z * z), s * (x * y + z * w), s * (x * z - y * w)},
                          {s * (x * y - z * w), 1 - s * (x * x + z * z), s * (y * z + x * w)},
                          {s * (x * z + y * w), s * (y * z - x * w), 1 - s * (x * x + y * y)},
                          vector_in<3>(node, "translation", {})}};
    const auto scale = vector_in<3>(node, "scale", {1, 1, 1});
    for (std::size_t i = 0; i < 3; ++i) {
      for (double& value : placement.columns[i]) value *= scale[i];
    }
    return placement;
  }

  void add_mesh(Json node, std::uint64_t number, const Placement& placement) {
    const Place place{Place::Unit::node, number};
    if (as<Json>(node["extensions"]["EXT_mesh_gpu_instancing"]))
      reading_.fail(place, "the mesh has instances for the GPU; export each as a node");
    const Json mesh = data_.entry("meshes", node["mesh"]);
    if (as<Json>(node["skin"]))
      reading_.warn_once("skin", place, "a skinned mesh is read without its joints' pose");
    const std::string_view mesh_name = as<std::string_view>(mesh["name"]).value_or("");
    const std::string unnamed = fmt::format("node {}", number);
    const std::array labels{as<std::string_view>(node["name"]).value_or(unnamed), mesh_name};
    const std::vector<Json> weights =
        items_of(as<Json>(node["weights"]) ? node["weights"] : mesh["weights"]);
    for (const Json primitive : items_of(mesh["primitives"])) {
      if (!as<Json>(primitive["attributes"]["POSITION"])) continue;
      const std::vector<double> positions = positions_of(primitive, weights);
      const std::vector<bool> is_used = vertices_used(primitive, positions.size() / 3);
      for (std::size_t i = 0; i < is_used.size(); ++i) {
        if (is_used[i])
          reading_.add(placement({positions[3 * i], positions[3 * i + 1], positions[3 * i + 2]}),
                       place, labels);
      }
      reading_.leave_out("unused position", std::count(is_used.begin(), is_used.end(), false));
    }
  }

  /// With the morph targets at their resting weights.
  std::vector<double> positions_of(Json primitive, const std::vector<Json>& weights) {
    std::vector<double> positions =
        data_.numbers(data_.entry("accessors", primitive["attributes"]["POSITION"]), 3);
    const std::vector<Json> targets = items_of(primitive["targets"]);
    for (std::size_t t = 0; t < std::min(targets.size(), weights.size()); ++t) {
      const double weight = as<double>(Json(weights[t])).value_or(0);
      if (weight == 0 || !as<Json>(targets[t]["POSITION"])) continue;
      const std::vector<double> shifts =
          data_.numbers(data_.entry("accessors", targets[t]["POSITION"]), 3);
      if (shifts.size() != positions.size()) data_.fail("a morph target has the wrong count");
      for (std::size_t i = 0; i < shifts.size(); ++i) positions[i] += weight * shifts[i];
    }
    return positions;
  }

  std::vector<bool> vertices_used(Json primitive, std::size_t count) {
    const bool has_indices = as<Json>(primitive["indices"]).has_value();
    std::vector<bool> is_used(count, !has_indices);
    if (!has_indices) return is_used;
    for (const double index : data_.numbers(data_.entry("accessors", primitive["indices"]), 1)) {
      if (!(index >= 0 && index < static_cast<double>(count)))
        data_.fail("an index is out of range");
      is_used[static_cast<std::size_t>(index)] = true;
    }
    return is_used;
  }

  Reading& reading_;
  Chunks chunks_;
  JsonDocuments documents_;
  Json root_;
  GltfData data_;
  /// The indices of nodes, with their parents' placements.
  std::vector<std::pair<Json, Placement>> pending_;
  std::set<std::uint64_t> seen_;
};

}  // namespace

Match match_gltf(std::string_view start) {
  const auto has = [&](std::string_view key) { return start.find(key) != std::string_view::npos; };
  const bool is_json =
      skip_any(start).starts_with('{') && !has("\"coordinates\"") && !has("\"features\"") &&
      (has("\"accessors\"") || has("\"bufferViews\"") || (has("\"asset\"") && has("\"scenes\"")));
  return is_json || start.starts_with("glTF") ? Match::surely : Match::no;
}

std::unique_ptr<FormatReader> open_gltf(Reading& reading) {
  return std::make_unique<GltfReader>(reading);
}

}  // namespace taut::detail
