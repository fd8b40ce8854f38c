// GPX 1.0 and 1.1: waypoints, route points and track points. The file is held in memory whole.
#include <algorithm>

#include <fmt/format.h>
#include <pugixml.hpp>

#include "io/formats/formats.hpp"
#include "io/reading/reading.hpp"
#include "io/stream/document.hpp"
#include "io/stream/text.hpp"

namespace taut::detail {
namespace {

/// Without a namespace's prefix.
std::string_view local_name(pugi::xml_node node) {
  const std::string_view name = node.name();
  return name.substr(name.find(':') + 1);
}

std::string_view child_text(pugi::xml_node node, std::string_view name) {
  return node.find_child([&](pugi::xml_node child) { return local_name(child) == name; })
      .text()
      .get();
}

struct Document {
  std::string text;
  pugi::xml_document tree;
  pugi::xml_parse_result result;
};

class GpxReader : public FormatReader {
 public:
  explicit GpxReader(Reading& reading) : reading_(reading), text_(reading.input.peek(SIZE_MAX)) {
    document_->text = padded_copy(text_);
    parse_interruptibly(text_.size(), [own = document_] {
      own->result = own->tree.load_buffer_inplace(own->text.data(), own->text.size(),
                                                  pugi::parse_default | pugi::parse_trim_pcdata,
                                                  pugi::encoding_utf8);
    });
    const pugi::xml_parse_result& result = document_->result;
    if (result.status == pugi::status_out_of_memory) throw std::bad_alloc();
    if (!result) {
      reading.fail(place_at(result.offset),
                   fmt::format("the XML is truncated or malformed ({}); export the file again",
                               result.description()));
    }
    if (local_name(document_->tree.document_element()) != "gpx")
      reading.fail("this XML is not GPX; convert it to GPX or GeoJSON");
    next_ = document_->tree.document_element().first_child();
    reading.choose_columns({{"lon", "lat", "ele", "time", "name"}, {0, 1, 2}, 2});
    for (std::size_t k = 0; k < reading.chosen().size(); ++k)
      reading.notation.is_date[k] = reading.chosen()[k] == 3;
  }

  bool read() override {
    for (; !next_.empty() && !reading_.block_is_full(); next_ = next_.next_sibling()) {
      const std::string_view name = child_text(next_, "name");
      if (local_name(next_) == "wpt") add(next_, name);
      for (const pugi::xml_node child : next_.children()) {
        if (local_name(child) == "rtept") add(child, name);
        if (local_name(child) != "trkseg") continue;
        for (const pugi::xml_node point : child.children()) {
          if (local_name(point) == "trkpt") add(point, name);
        }
      }
    }
    return !next_.empty();
  }

 private:
  /// `name` is that of the waypoint, route or track.
  void add(pugi::xml_node point, std::string_view name) {
    const std::array row{trim(point.attribute("lon").value()), trim(point.attribute("lat").value()),
                         child_text(point, "ele"), child_text(point, "time"), name};
    reading_.add(row, place_at(point.offset_debug()));
  }

  /// Offsets must not go back.
  Place place_at(std::ptrdiff_t offset) {
    for (const std::size_t end = std::min<std::size_t>(offset, text_.size()); counted_ < end;
         ++counted_) {
      if (is_line_end(text_[counted_]) && !text_.substr(counted_).starts_with("\r\n")) ++line_;
    }
    return Place::line(line_);
  }

  Reading& reading_;
  std::string_view text_;
  std::shared_ptr<Document> document_ = std::make_shared<Document>();
  pugi::xml_node next_;
  std::size_t counted_ = 0;
  std::uint64_t line_ = 1;
};

}  // namespace

/// Takes all XML, so as to say what is wrong with any that is not GPX.
Match match_gpx(std::string_view start) {
  start = skip_any(start);
  return start.starts_with("<?xml") || start.starts_with("<gpx") || start.starts_with("<!--")
             ? Match::surely
             : Match::no;
}

std::unique_ptr<FormatReader> open_gpx(Reading& reading) {
  return std::make_unique<GpxReader>(reading);
}

}  // namespace taut::detail
