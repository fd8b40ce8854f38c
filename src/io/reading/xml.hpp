// An XML document, held in memory whole.
#pragma once

#include <memory>

#include <pugixml.hpp>

#include "io/reading/reading.hpp"

namespace taut::detail {

/// Without a namespace's prefix.
std::string_view local_name(pugi::xml_node node);
pugi::xml_node child_named(pugi::xml_node node, std::string_view name);
inline std::string_view child_text(pugi::xml_node node, std::string_view name) {
  return child_named(node, name).text().get();
}

/// In document order, passing over what is inside `node` unless `enters`. Empty at the end.
pugi::xml_node next_node(pugi::xml_node node, bool enters);

/// The local name of the first element in the start of a file; empty if that is not XML.
std::string_view root_name(std::string_view start);

class XmlDocument {
 public:
  /// Files that were joined have several roots, and each must be called `root`. The text must
  /// outlive this.
  XmlDocument(const Reading& reading, std::string_view text, std::string_view root);

  [[nodiscard]] pugi::xml_node first_root() const;

  /// Nodes must be asked for in document order.
  Place place_of(pugi::xml_node node) { return place_at(node.offset_debug()); }

 private:
  struct Parsed;

  Place place_at(std::ptrdiff_t offset);

  std::string_view text_;
  std::shared_ptr<Parsed> parsed_;
  std::size_t counted_ = 0;
  std::uint64_t line_ = 1;
};

}  // namespace taut::detail
