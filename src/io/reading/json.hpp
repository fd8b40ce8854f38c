// JSON documents, one after another: on lines of their own, between the separators of RFC 8142, or
// just joined. The text is held in memory whole, and may nest 1,024 deep.
#pragma once

#include <memory>

#include <simdjson.h>

#include "io/reading/reading.hpp"

namespace taut::detail {

using Json = simdjson::dom::element;

/// The value, if it is there and of this type.
template <class T>
std::optional<T> as(simdjson::simdjson_result<Json> found) {
  T value{};
  return std::move(found).get(value) == simdjson::SUCCESS ? std::optional(value) : std::nullopt;
}

class JsonDocuments {
 public:
  JsonDocuments(const Reading& reading, std::string_view text);

  /// None at the end. Valid until the next call. NaN, Infinity and numbers that fit no machine type
  /// come as strings.
  std::optional<Json> next();

 private:
  struct Parsed;

  simdjson::error_code parse(std::string_view text);
  [[noreturn]] void fail(std::string_view text, simdjson::error_code error) const;

  const Reading& reading_;
  std::shared_ptr<Parsed> parsed_;
  std::string_view rest_;
  /// Where a document may end. Until both guesses have failed, no brackets need be counted.
  bool may_be_line_ = true, may_be_last_ = true;
};

}  // namespace taut::detail
