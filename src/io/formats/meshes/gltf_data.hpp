// The binary side of glTF 2.0: buffers, and the accessors that give them a type.
#pragma once

#include <map>

#include "io/reading/json.hpp"
#include "io/stream/scalar.hpp"

namespace taut::detail {

class GltfData {
 public:
  /// `chunk` is the binary chunk of a GLB file, if there is one.
  GltfData(Reading& reading, Json root, std::string_view chunk)
      : reading_(reading), root_(root), chunk_(chunk) {}

  /// An entry of one of the file's lists, such as "nodes", by an index found elsewhere.
  Json entry(std::string_view list, simdjson::simdjson_result<Json> index);

  /// All the numbers of an accessor, which must have `width` in each item.
  std::vector<double> numbers(Json accessor, std::size_t width);

  [[noreturn]] void fail(std::string_view problem) const;

 private:
  std::string_view buffer(simdjson::simdjson_result<Json> index);
  [[nodiscard]] Scalar scalar_of(Json holder) const;

  /// From the view that `holder` names.
  std::vector<double> read(Json holder, Scalar type, std::uint64_t count, std::size_t width);

  Reading& reading_;
  Json root_;
  std::string_view chunk_;
  /// The parser's own arrays take linear time to index.
  std::map<std::string_view, std::vector<Json>> lists_;
  std::map<std::string_view, std::string> buffers_;
  std::size_t held_ = 0;
};

}  // namespace taut::detail
