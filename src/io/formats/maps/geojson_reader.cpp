// GeoJSON (RFC 7946 and 8142), in which every position counts as a point. Other JSON is read too if
// it is an array of positions, hulls that Taut wrote, or CityJSON.
#include <algorithm>
#include <utility>

#include <fmt/format.h>

#include "io/formats/formats.hpp"
#include "io/reading/json.hpp"
#include "io/reading/placement.hpp"

namespace taut::detail {
namespace {

using simdjson::dom::array;

/// How many arrays deep a geometry's positions lie, or -1 for another type.
int depth_of(std::string_view type) {
  const int extra = type.starts_with("Multi") ? 1 : 0;
  type.remove_prefix(extra == 1 ? 5 : 0);
  return type == "Point"        ? extra
         : type == "LineString" ? 1 + extra
         : type == "Polygon"    ? 2 + extra
                                : -1;
}

std::string_view type_of(Json object) { return as<std::string_view>(object["type"]).value_or(""); }

/// The member that holds the points of a hull or a triangulation. On the globe, a hull's vertices
/// are not always enough.
std::string_view points_key(Json shape) {
  if (as<array>(shape["spanning_points"])) return "spanning_points";
  return as<array>(shape["simplices"]) && as<array>(shape["points"]) ? "points" : "vertices";
}

/// Whether its points are a bare list. In GeoJSON, a member called "vertices" is foreign.
bool is_plain(Json root) {
  const std::string_view type = type_of(root);
  const bool is_map =
      depth_of(type) >= 0 || is_one_of(type, "Feature FeatureCollection GeometryCollection");
  return root.is_array() ||
         (!is_map && (as<array>(root[points_key(root)]) || as<array>(root["groups"])));
}

/// How many coordinates the first point of a plain document has; 0 if there is none.
std::size_t plain_width(Json root) {
  if (type_of(root).starts_with("CityJSON")) return 3;
  const auto first_of = [](simdjson::simdjson_result<Json> list) {
    const std::optional<array> first = as<array>(list.at(0));
    return first ? first->size() : 0;
  };
  if (const std::optional<array> groups = as<array>(root["groups"])) {
    for (const Json group : *groups) {
      if (const std::size_t width = first_of(group[points_key(group)])) return width;
    }
  }
  return first_of(root.is_array() ? simdjson::simdjson_result<Json>(Json(root))
                                  : root[points_key(root)]);
}

Columns plain_columns(Json root, std::size_t width, const ReadOptions& options) {
  if (width == 0) width = std::max<std::size_t>(options.columns.size(), 2);
  const bool are_named = !options.columns.empty() && !wants_all(options);
  Columns columns = unnamed_columns(are_named ? std::max<std::size_t>(width, 3) : width);
  if (width <= 3 || (are_named && options.columns.size() <= 3)) {
    for (std::size_t k = 0; k < std::min<std::size_t>(columns.names.size(), 3); ++k)
      columns.names[k] = std::string(1, "xyz"[k]);
  }
  columns.labels = {"group"};
  // Taut's own files count their input. In any other list, a fourth number may be anything.
  columns.states_width = as<Json>(root["count"]).has_value();
  return columns;
}

class GeoJsonReader : public FormatReader {
 public:
  explicit GeoJsonReader(Reading& reading)
      : reading_(reading),
        documents_(reading, reading.input.peek(SIZE_MAX)),
        root_(documents_.next()),
        is_plain_(root_ && is_plain(*root_)),
        keys_(reading.wanted_keys()),
        values_(keys_.size()),
        labels_(keys_.size()),
        is_known_(keys_.size()) {
    // Only GeoJSON is a map format, which is planar unless z is asked for.
    Columns columns{{"lon", "lat", "z"}, {0, 1, 2}, 2, keys_};
    if (is_plain_) {
      width_ = plain_width(*root_);
      columns = plain_columns(*root_, width_, reading.options);
      labels_.resize(1);
    }
    reading.choose_columns(columns);
    needed_ = reading.numbers_needed();
    row_.resize(std::max<std::size_t>(needed_, 3));
    is_whole_row_ = width_ != 0 && (reading.options.columns.empty() || wants_all(reading.options));
  }

  bool read() override {
    for (; root_ && !reading_.block_is_full(); root_ = documents_.next())
      is_plain_ ? add_plain(*root_) : add_object(*root_);
    for (std::size_t i = 0; !root_ && !is_plain_ && features_ > 0 && i < keys_.size(); ++i) {
      if (is_known_[i]) continue;
      reading_.fail(fmt::format("no feature has the property {}; give one of: {}", quote(keys_[i]),
                                properties_));
    }
    return root_.has_value();
  }

 private:
  [[nodiscard]] Place place() const {
    return {Place::Unit::feature, std::max<std::uint64_t>(features_, 1)};
  }

  Json member(Json object, std::string_view key) const {
    Json value;
    if (object[key].get(value) != simdjson::SUCCESS) {
      reading_.fail(place(),
                    fmt::format("\"{}\" is missing, so this is not GeoJSON; export it again", key));
    }
    return value;
  }

  array items_of(Json value) const {
    array items;
    if (value.get(items) != simdjson::SUCCESS) {
      reading_.fail(place(), fmt::format("expected an array, not {}; export the file again",
                                         quote(simdjson::minify(value))));
    }
    return items;
  }

  void add_plain(Json root) {
    if (!is_plain(root))
      reading_.fail(place(), "a document of another kind follows; name each file by itself");
    if (root.is_array()) return add_positions(root, 1);
    if (type_of(root) == "CityJSON") read_transform(root);
    const std::optional<array> groups = as<array>(root["groups"]);
    if (!groups || as<array>(root["vertices"]))
      return add_positions(member(root, points_key(root)), 1);
    for (const Json group : *groups) {
      labels_[0] = as<std::string_view>(group["group"]).value_or("");
      add_positions(member(group, points_key(group)), 1);
    }
    labels_[0] = "";
  }

  /// It holds for the features that follow, too.
  void read_transform(Json city) {
    transform_.reset();
    if (as<Json>(city["geometry-templates"])) {
      reading_.warn(
          "CityJSON's geometry templates are not read; each instance counts as its one reference "
          "point");
    }
    const std::optional<Json> transform = as<Json>(city["transform"]);
    if (!transform) return;
    transform_.emplace();
    for (std::size_t k = 0; k < 3; ++k) {
      const std::optional<double> scale = as<double>((*transform)["scale"].at(k));
      const std::optional<double> shift = as<double>((*transform)["translate"].at(k));
      if (!scale || !shift)
        reading_.fail("CityJSON's transform lacks a scale or a translation; export it again");
      transform_->columns[k][k] = *scale;
      transform_->columns[3][k] = *shift;
    }
  }

  void add_object(Json object) {
    const std::string_view type = type_of(object);
    if (type.empty()) member(object, "type");
    if (type == "FeatureCollection" || type == "GeometryCollection") {
      for (const Json item : items_of(member(object, type[0] == 'F' ? "features" : "geometries")))
        add_object(item);
    } else if (type == "Feature") {
      ++features_;
      if (!keys_.empty()) read_labels(object);
      if (const Json geometry = member(object, "geometry"); geometry.is_null()) {
        reading_.leave_out("unlocated feature");
      } else {
        add_object(geometry);
      }
    } else if (depth_of(type) >= 0) {
      add_positions(member(object, "coordinates"), depth_of(type));
    } else {
      reading_.fail(
          place(),
          fmt::format("{} is not a GeoJSON type; convert the file, as with ogr2ogr", quote(type)));
    }
  }

  /// A property that a feature lacks is empty.
  void read_labels(Json feature) {
    std::fill(labels_.begin(), labels_.end(), "");
    const auto properties = as<simdjson::dom::object>(feature["properties"]);
    if (!properties) return;
    if (properties_.empty()) {
      for (const auto field : *properties)
        properties_ += fmt::format("{}{}", properties_.empty() ? "" : ", ", quote(field.key));
    }
    for (std::size_t i = 0; i < keys_.size(); ++i) {
      std::optional<Json> value = as<Json>(properties->at_key(keys_[i]));
      if (!value) value = as<Json>(properties->at_key_case_insensitive(keys_[i]));
      if (value) is_known_[i] = true;
      if (!value || value->is_null()) continue;
      labels_[i] = value->is_string() ? value->get_string().value_unsafe()
                                      : std::string_view(values_[i] = simdjson::minify(*value));
    }
  }

  void add_positions(Json value, int depth) {
    const array items = items_of(value);
    if (depth > 0) {
      for (const Json item : items) {
        features_ += is_plain_ ? 1 : 0;
        add_positions(item, depth - 1);
      }
      return;
    }
    std::size_t size = 0;
    for (const Json item : items) {
      if (size == row_.size() || item.get(row_[size]) != simdjson::SUCCESS) break;
      ++size;
    }
    if (items.size() == 0) return reading_.leave_out("empty position");
    if (size < needed_ || (is_whole_row_ && items.size() != width_)) {
      return reading_.reject(place(), fmt::format("the position {} does not have {} numbers",
                                                  quote(simdjson::minify(value)), needed_));
    }
    if (transform_) {
      Placement::Vector stored{};
      std::copy_n(row_.begin(), std::min(size, stored.size()), stored.begin());
      std::ranges::copy((*transform_)(stored), row_.begin());
    }
    reading_.add(row_, place(), labels_);
  }

  Reading& reading_;
  JsonDocuments documents_;
  std::optional<Json> root_;
  bool is_plain_;
  /// The properties that are asked for; and their values, where those are not strings.
  std::vector<std::string> keys_, values_;
  std::vector<std::string_view> labels_;
  std::vector<bool> is_known_;
  std::optional<Placement> transform_;
  std::size_t needed_ = 2, width_ = 0;
  /// Whether every number of a position is read, so that a longer one is wrong too.
  bool is_whole_row_ = false;
  std::vector<double> row_;
  std::uint64_t features_ = 0;
  std::string properties_;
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
