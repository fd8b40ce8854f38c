// GeoJSON (RFC 7946), also with one feature on each line (RFC 8142). Every position counts as a
// point. Plain JSON is read too if it is an array of positions, or a hull that Taut wrote. The file
// is held in memory whole, and may nest 1,024 deep.
#include <algorithm>
#include <utility>

#include <fmt/format.h>
#include <simdjson.h>

#include "io/formats/formats.hpp"
#include "io/reading/reading.hpp"
#include "io/stream/document.hpp"
#include "io/stream/text.hpp"

namespace taut::detail {
namespace {

using simdjson::dom::array;
using simdjson::dom::element;

/// How many arrays deep a geometry's positions lie, or -1 for another type.
int depth_of(std::string_view type) {
  const int extra = type.starts_with("Multi") ? 1 : 0;
  type.remove_prefix(extra == 1 ? 5 : 0);
  return type == "Point"        ? extra
         : type == "LineString" ? 1 + extra
         : type == "Polygon"    ? 2 + extra
                                : -1;
}

struct Document {
  std::string text;
  simdjson::dom::parser parser;
  simdjson::simdjson_result<element> root;
};

class GeoJsonReader : public FormatReader {
 public:
  explicit GeoJsonReader(Reading& reading) : reading_(reading) {
    rest_ = keep_padded(reading.input.peek(SIZE_MAX));
    std::string_view after_first = rest_;
    is_sequence_ = parse(take_line(after_first)) == simdjson::SUCCESS;
    has_root_ = next_root();

    // Only GeoJSON is a map format, which is planar unless z is asked for.
    array plain;
    array first;
    is_plain_ = has_root_ && (root_.get(plain) == simdjson::SUCCESS ||
                              root_["vertices"].get(plain) == simdjson::SUCCESS);
    Columns columns{{is_plain_ ? "x" : "lon", is_plain_ ? "y" : "lat", "z"}, {0, 1, 2}, 2};
    if (is_plain_ && plain.at(0).get(first) == simdjson::SUCCESS)
      columns.usual = first.size() <= 3 ? first.size() : 0;
    if (!is_plain_ && !reading.options.group_column.empty())
      columns.names.push_back(reading.options.group_column);
    reading.choose_columns(columns);
    needed_ = 1 + *std::max_element(reading.chosen().begin(), reading.chosen().end());
  }

  bool read() override {
    for (; has_root_ && !reading_.block_is_full(); has_root_ = next_root()) {
      if (!is_plain_) {
        add_object(root_);
      } else if (root_.is_array()) {
        add_positions(root_, 1);
      } else {
        add_positions(member(root_, "vertices"), 1);
      }
    }
    if (!has_root_ && reading_.group_column() && features_ > 0 && !has_property_) {
      reading_.fail(fmt::format("no feature has the property {}; give --by one of: {}",
                                quote(reading_.options.group_column), properties_));
    }
    return has_root_;
  }

 private:
  /// The parser reads past the end. Its own padded string is empty when memory runs out.
  std::string_view keep_padded(std::string_view whole) {
    const std::string decoded = is_utf8(whole) ? "" : to_utf8(whole);
    if (!decoded.empty()) whole = decoded;
    document_->text = padded_copy(whole, simdjson::SIMDJSON_PADDING);
    return {document_->text.data(), whole.size()};
  }

  simdjson::error_code parse(std::string_view text) {
    if (text.starts_with('\x1E')) text.remove_prefix(1);
    parse_interruptibly(text.size(), [own = document_, text] {
      own->root = own->parser.parse(text.data(), text.size(), false);
    });
    const simdjson::error_code error = std::move(document_->root).get(root_);
    if (error == simdjson::MEMALLOC) throw std::bad_alloc();
    return error;
  }

  bool next_root() {
    if (is_sequence_) rest_ = skip_any(rest_);
    if (rest_.empty()) return false;
    const std::string_view text = is_sequence_ ? take_line(rest_) : std::exchange(rest_, {});
    if (const simdjson::error_code error = parse(text)) fail_syntax(text, error);
    return true;
  }

  [[noreturn]] void fail_syntax(std::string_view text, simdjson::error_code error) const {
    if (error == simdjson::DEPTH_ERROR) reading_.fail("the JSON nests over 1024 deep; flatten it");
    if (error == simdjson::CAPACITY)
      reading_.fail("the JSON is over 4 GB; put one feature on each line");
    const std::string problem =
        fmt::format("the JSON is truncated or malformed ({}); correct it, or export it again",
                    simdjson::error_message(error));
    // The parser does not tell where in a document it stopped.
    if (!is_sequence_) reading_.fail(problem);
    reading_.fail(
        Place::line(1 + std::count(std::as_const(document_->text).data(), text.data(), '\n')),
        problem);
  }

  [[nodiscard]] Place place() const {
    return {Place::Unit::feature, std::max<std::uint64_t>(features_, 1)};
  }

  element member(element object, std::string_view key) const {
    element value;
    if (object[key].get(value) != simdjson::SUCCESS) {
      reading_.fail(place(),
                    fmt::format("\"{}\" is missing, so this is not GeoJSON; export it again", key));
    }
    return value;
  }

  array items_of(element value) const {
    array items;
    if (value.get(items) != simdjson::SUCCESS) {
      reading_.fail(place(), fmt::format("expected an array, not {}; export the file again",
                                         quote(simdjson::minify(value))));
    }
    return items;
  }

  void add_object(element object) {
    std::string_view type;
    if (member(object, "type").get(type) != simdjson::SUCCESS) type = "";
    if (type == "FeatureCollection" || type == "GeometryCollection") {
      for (const element item :
           items_of(member(object, type[0] == 'F' ? "features" : "geometries")))
        add_object(item);
    } else if (type == "Feature") {
      ++features_;
      if (reading_.group_column()) read_group(object);
      if (const element geometry = member(object, "geometry"); !geometry.is_null())
        add_object(geometry);
    } else if (depth_of(type) >= 0) {
      add_positions(member(object, "coordinates"), depth_of(type));
    } else {
      reading_.fail(
          place(),
          fmt::format("{} is not a GeoJSON type; convert the file, as with ogr2ogr", quote(type)));
    }
  }

  /// A feature that lacks the property joins the group with the empty name.
  void read_group(element feature) {
    element value;
    simdjson::dom::object properties;
    group_.clear();
    if (feature["properties"].get(properties) != simdjson::SUCCESS) return;
    if (properties_.empty()) {
      for (const auto field : properties)
        properties_ += fmt::format("{}{}", properties_.empty() ? "" : ", ", quote(field.key));
    }
    if (properties.at_key(reading_.options.group_column).get(value) != simdjson::SUCCESS &&
        properties.at_key_case_insensitive(reading_.options.group_column).get(value) !=
            simdjson::SUCCESS) {
      return;
    }
    has_property_ = true;
    if (value.is_string()) group_ = value.get_string().value_unsafe();
    if (!value.is_string() && !value.is_null()) group_ = simdjson::minify(value);
  }

  void add_positions(element value, int depth) {
    const array items = items_of(value);
    if (depth > 0) {
      for (const element item : items) {
        features_ += is_plain_ ? 1 : 0;
        add_positions(item, depth - 1);
      }
      return;
    }
    std::array<double, 4> row{};
    std::size_t size = 0;
    for (const element item : items) {
      if (size == 3 || item.get(row[size]) != simdjson::SUCCESS) break;
      ++size;
    }
    if (size >= needed_) return reading_.add(row, place(), group_);
    if (items.size() == 0) return;  // an empty point
    reading_.reject(place(), fmt::format("the position {} does not have {} numbers",
                                         quote(simdjson::minify(value)), needed_));
  }

  Reading& reading_;
  std::shared_ptr<Document> document_ = std::make_shared<Document>();
  std::string_view rest_;
  element root_;
  bool is_sequence_ = false, has_root_ = false, is_plain_ = false, has_property_ = false;
  std::size_t needed_ = 2;
  std::uint64_t features_ = 0;
  std::string group_, properties_;
};

}  // namespace

Match match_geojson(std::string_view start) {
  const auto next_mark = [&] {
    start = skip_any(start, " \t\r\n\x1E");
    const char mark = start.empty() ? '\0' : start[0];
    start.remove_prefix(start.empty() ? 0 : 1);
    return mark;
  };
  const char first = next_mark();
  const char second = next_mark();
  return (first == '{' && second == '"') || (first == '[' && second == '[') ? Match::surely
                                                                            : Match::no;
}

std::unique_ptr<FormatReader> open_geojson(Reading& reading) {
  return std::make_unique<GeoJsonReader>(reading);
}

}  // namespace taut::detail
