#include "io/reading/xml.hpp"

#include <fmt/format.h>

#include "io/stream/document.hpp"

namespace taut::detail {

std::string_view local_name(pugi::xml_node node) {
  const std::string_view name = node.name();
  return name.substr(name.find(':') + 1);
}

pugi::xml_node child_named(pugi::xml_node node, std::string_view name) {
  return node.find_child([&](pugi::xml_node child) { return local_name(child) == name; });
}

pugi::xml_node next_node(pugi::xml_node node, bool enters) {
  if (enters && !node.first_child().empty()) return node.first_child();
  while (!node.empty() && node.next_sibling().empty()) node = node.parent();
  return node.next_sibling();
}

std::string_view root_name(std::string_view start) {
  while ((start = skip_any(start)).starts_with("<?") || start.starts_with("<!")) {
    const std::size_t end = start.find(start.starts_with("<!--") ? "-->" : ">");
    if (end == std::string_view::npos) return {};
    start.remove_prefix(start.find('>', end) + 1);
  }
  if (!start.starts_with('<')) return {};
  const std::string_view name = start.substr(1, start.find_first_of(" \t\r\n/>") - 1);
  return name.substr(name.find(':') + 1);
}

struct XmlDocument::Parsed {
  std::string text;
  pugi::xml_document tree;
  pugi::xml_parse_result result;
};

XmlDocument::XmlDocument(const Reading& reading, std::string_view text, std::string_view root)
    : text_(text), parsed_(std::make_shared<Parsed>()) {
  parsed_->text = padded_copy(text, 1);  // the parser overwrites the last byte
  parse_interruptibly(text.size(), [own = parsed_] {
    // As a fragment, so that text outside the root is kept, and can be refused.
    own->result = own->tree.load_buffer_inplace(
        own->text.data(), own->text.size(),
        pugi::parse_default | pugi::parse_trim_pcdata | pugi::parse_fragment, pugi::encoding_utf8);
  });
  const pugi::xml_parse_result& result = parsed_->result;
  if (result.status == pugi::status_out_of_memory) throw std::bad_alloc();
  if (!result || first_root().empty() || text.find('\0') != std::string_view::npos) {
    reading.fail(place_at(result.offset),
                 fmt::format("the XML is truncated or malformed ({}); export the file again",
                             result ? "no root, or a zero byte" : result.description()));
  }
  for (const pugi::xml_node node : parsed_->tree.children()) {
    if (local_name(node) == root || node.value() == byte_order_mark) continue;
    if (node == first_root() && is_one_of(root, "gpx kml"))
      reading.fail("this XML is not GPX or KML; convert it to one of those, or to GeoJSON");
    reading.fail(
        place_of(node),
        fmt::format("more follows that is not <{}>; if files were joined, name each by itself",
                    root));
  }
}

pugi::xml_node XmlDocument::first_root() const { return parsed_->tree.document_element(); }

Place XmlDocument::place_at(std::ptrdiff_t offset) {
  for (const std::size_t end = std::min<std::size_t>(offset, text_.size()); counted_ < end;
       ++counted_) {
    if (is_line_end(text_[counted_]) && !text_.substr(counted_).starts_with("\r\n")) ++line_;
  }
  return Place::line(line_);
}

}  // namespace taut::detail
