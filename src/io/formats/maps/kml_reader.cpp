// KML 2.2, with Google's tracks: every position of every placemark. Links are never followed.
#include <fmt/format.h>

#include <utility>

#include "io/formats/formats.hpp"
#include "io/reading/xml.hpp"

namespace taut::detail {
namespace {

/// The value of a placemark's element, of its folder's name, or of its extended data.
std::optional<std::string_view> value_of(pugi::xml_node placemark, const std::string& key) {
  const std::string lower = lower_case(key);
  const pugi::xml_node data =
      child_named(placemark, "ExtendedData").find_node([&](pugi::xml_node node) {
        return is_one_of(local_name(node), "Data SimpleData") &&
               lower_case(node.attribute("name").value()) == lower;
      });
  if (!data.empty())
    return local_name(data) == "Data" ? child_text(data, "value") : data.text().get();
  if (lower == "folder") return child_text(placemark.parent(), "name");
  if (lower == "name" || lower == "description") return child_text(placemark, lower);
  return std::nullopt;
}

class KmlReader : public FormatReader {
 public:
  explicit KmlReader(Reading& reading)
      : reading_(reading),
        document_(reading, reading.input.peek(SIZE_MAX), "kml"),
        next_(document_.first_root()),
        keys_(reading.wanted_keys()),
        labels_(keys_.size()),
        is_known_(keys_.size()) {
    reading.choose_columns({{"lon", "lat", "alt"}, {0, 1, 2}, 2, keys_});
  }

  bool read() override {
    while (!next_.empty() && !reading_.block_is_full()) next_ = next_node(next_, take(next_));
    for (std::size_t i = 0; next_.empty() && i < keys_.size(); ++i) {
      if (is_known_[i]) continue;
      reading_.fail(
          fmt::format("no placemark has the data {}; give its name, or name, description or folder",
                      quote(keys_[i])));
    }
    return !next_.empty();
  }

 private:
  /// Returns whether to look inside it.
  bool take(pugi::xml_node node) {
    const std::string_view tag = local_name(node);
    if (tag == "Placemark") {
      for (std::size_t i = 0; i < keys_.size(); ++i) {
        const std::optional<std::string_view> value = value_of(node, keys_[i]);
        labels_[i] = value.value_or("");
        if (value) is_known_[i] = true;
      }
    } else if (tag == "coordinates") {
      add_tuples(node);
    } else if (tag == "coord") {
      add(words(node.text().get()), node);
    } else if (tag == "Location") {
      add({child_text(node, "longitude"), child_text(node, "latitude"),
           child_text(node, "altitude")},
          node);
    } else if (tag == "NetworkLink") {
      reading_.leave_out("link");
      reading_.warn_once("link", document_.place_of(node),
                         "links are not followed; name their files too");
    } else if (tag.ends_with("Overlay")) {
      reading_.leave_out("overlay");
    }
    return !tag.ends_with("Overlay") &&
           !is_one_of(tag, "NetworkLink Tour Update ExtendedData description");
  }

  /// White space separates the tuples, unless it is beside a comma. A comment may split the text.
  void add_tuples(pugi::xml_node node) {
    std::string all;
    for (const pugi::xml_node part : node.children()) all.append(part.value()).push_back(' ');
    std::vector<std::string_view> tuple;
    for (std::string_view text = all; !(text = skip_any(text)).empty();) {
      tuple.push_back(text.substr(0, text.find_first_of(", \t\r\n")));
      text = skip_any(text.substr(tuple.back().size()));
      if (text.starts_with(','))
        text = skip_any(text.substr(1));
      else
        add(std::exchange(tuple, {}), node);
    }
    if (!tuple.empty()) add(tuple, node);
  }

  void add(std::vector<std::string_view> tuple, pugi::xml_node node) {
    const Place place = document_.place_of(node);
    if (tuple.empty()) return reading_.leave_out("empty position");
    if (tuple.size() < 2 || tuple.size() > 3) {
      return reading_.reject(
          place, fmt::format("the position that starts with {} has {} numbers, not 2 or 3",
                             quote(tuple[0]), tuple.size()));
    }
    tuple.resize(3, "0");  // the altitude that the specification gives it
    reading_.add(tuple, place, labels_);
  }

  Reading& reading_;
  XmlDocument document_;
  pugi::xml_node next_;
  std::vector<std::string> keys_;
  std::vector<std::string_view> labels_;
  std::vector<bool> is_known_;
};

}  // namespace

Match match_kml(std::string_view start) {
  return root_name(start) == "kml" ? Match::surely : Match::no;
}

std::unique_ptr<FormatReader> open_kml(Reading& reading) {
  return std::make_unique<KmlReader>(reading);
}

}  // namespace taut::detail
