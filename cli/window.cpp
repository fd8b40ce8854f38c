// taut window
#include <cmath>
#include <memory>

#include <fmt/format.h>

#include "files.hpp"
#include "longitudes.hpp"
#include "numbers.hpp"
#include "output.hpp"
#include "system/system.hpp"
#include "taut/taut.hpp"

namespace taut::cli {
namespace {

constexpr std::uint64_t absent = UINT64_MAX;

struct WindowRequest {
  std::string file = "-";
  ReadOptions reading{.rows = RowKind::sample};
  OutputChoice output;
  std::uint64_t size = absent;
  std::string span;
  std::uint64_t every = 1;
  std::vector<std::string> extreme;
  std::string structure = "general";
  std::string date_order;
};

std::vector<std::string> row_formats() { return {"csv", "jsonl"}; }

double parse_span(std::string_view text) {
  constexpr std::array<std::pair<std::string_view, double>, 7> units{
      {{"", 1}, {"s", 1}, {"m", 60}, {"min", 60}, {"h", 3600}, {"d", 86400}, {"w", 604800}}};
  const double value = take_number(text).value_or(0);
  for (const auto& [name, seconds] : units) {
    if (text == name && value > 0) return value * seconds;
  }
  throw UsageError(
      "--span takes a number above zero, or a duration such as 90s, 15m, 6h, 7d or 2w");
}

std::optional<Point2> parse_direction(const std::vector<std::string>& words) {
  if (words.empty()) return std::nullopt;
  std::vector<double> numbers;
  for (const std::string& word : words) {
    if (const std::optional<double> number = as_number(word)) numbers.push_back(*number);
  }
  if (words.size() != 2 || numbers.size() != 2 || (numbers[0] == 0 && numbers[1] == 0)) {
    throw UsageError("--extreme takes two numbers that are not both zero, such as 0,1");
  }
  return Point2{numbers[0], numbers[1]};
}

WindowOptions window_options(const WindowRequest& request) {
  WindowOptions options;
  if (request.size != absent) options.size = request.size;
  if (!request.span.empty()) options.span = parse_span(request.span);
  if (!options.size && !options.span)
    throw UsageError("give the window's length with --size N or --span X");
  if (request.size == 0 || request.every == 0)
    throw UsageError("--size and --every must be at least 1");
  if (!options.span && !request.reading.time_column.empty())
    throw UsageError("--time goes with --span");
  if (request.structure == "deque") options.structure = WindowStructure::deque;
  if (request.structure == "path") options.structure = WindowStructure::path;
  return options;
}

class RowWriter {
 public:
  RowWriter(std::ostream& out, bool as_json, std::optional<Point2> direction)
      : out_(out), as_json_(as_json), direction_(direction) {
    if (as_json) return;
    out << "index,x,y,count,vertex_count,area,perimeter"
        << (direction ? ",extreme_index,extreme_x,extreme_y\n" : "\n");
  }

  void write(std::uint64_t index, const Point2& point, const ChangingHull& window) {
    const Hull2 hull = window.hull();
    row_.clear();
    field("index", index);
    field("x", point.x);
    field("y", point.y);
    field("count", window.size());
    field("vertex_count", hull.vertices().size());
    field("area", hull.area());
    field("perimeter", hull.perimeter());
    if (direction_) {
      const Vertex extreme = window.extreme(*direction_);
      field("extreme_index", extreme.id);
      field("extreme_x", extreme.point.x);
      field("extreme_y", extreme.point.y);
    }
    if (as_json_) {
      list("indices", hull.indices(),
           [&](std::int64_t id) { fmt::format_to(fmt::appender(row_), "{}", id); });
      list("vertices", hull.vertices(),
           [&](const Point2& p) { fmt::format_to(fmt::appender(row_), "[{},{}]", p.x, p.y); });
      row_.push_back('}');
    }
    row_.push_back('\n');
    out_.write(row_.data(), static_cast<std::streamsize>(row_.size()));
  }

 private:
  template <class Number>
  void field(std::string_view name, Number value) {
    if (as_json_ || row_.size() > 0) row_.push_back(row_.size() > 0 ? ',' : '{');
    if (as_json_) fmt::format_to(fmt::appender(row_), "\"{}\":", name);
    if (as_json_ && std::isinf(value)) return row_.append(std::string_view("null"));
    fmt::format_to(fmt::appender(row_), "{}", value);
  }

  template <class Items, class Write>
  void list(std::string_view name, const Items& items, const Write& write_item) {
    fmt::format_to(fmt::appender(row_), ",\"{}\":", name);
    for (const auto& item : items) {
      row_.push_back(&item == items.data() ? '[' : ',');
      write_item(item);
    }
    row_.push_back(']');
  }

  std::ostream& out_;
  bool as_json_;
  std::optional<Point2> direction_;
  fmt::memory_buffer row_;
};

void run(WindowRequest& request) {
  check_columns(request.reading);
  SlidingWindow window(window_options(request));
  const std::optional<Point2> direction = parse_direction(request.extreme);
  const bool as_json = request.output.resolve(row_formats()) == "jsonl";
  if (!request.date_order.empty()) {
    request.reading.date_order = request.date_order == "dmy"   ? DateOrder::day_first
                                 : request.date_order == "mdy" ? DateOrder::month_first
                                                               : DateOrder::year_first;
  }
  if (!request.span.empty() && request.span.back() >= 'a')
    request.reading.purpose = detail::Purpose::seconds;
  std::optional<PointReader> reader(std::in_place, as_path(request.file), request.reading);
  const std::size_t width = reader->columns().size();
  write_output(request.output.path, [&](std::ostream& out) {
    RowWriter rows(out, as_json, direction);
    std::uint64_t count = 0;
    std::size_t warnings = 0;
    LongitudeWatch longitudes;
    for (PointBlock block = reader->next(); block.size > 0; out.flush(), block = reader->next()) {
      warnings = print_warnings(*reader, warnings);  // a live series may never end
      longitudes.add(block, *reader);
      longitudes.warn_if_wide();
      for (std::size_t i = 0; i < block.size; ++i) {
        const double* row = &block.coordinates[width * i];
        try {
          window.push({row[0], row[1]}, row[width == 3 ? 2 : 0]);
        } catch (const InvalidInput& error) {
          out.flush();
          throw InvalidInput(fmt::format("{}: {}", reader->place_of(i), error.what()));
        }
        if (++count % request.every == 0) rows.write(count - 1, {row[0], row[1]}, window.hull());
      }
    }
    report(*reader, warnings);
    reader.reset();  // the output may replace this file, which Windows refuses while it is open
  });
}

}  // namespace

Command window_command() {
  const auto request = std::make_shared<WindowRequest>();
  std::vector<Argument> arguments{
      {"FILE", &request->file, "", "Planar points in order; none, or -, is standard input"},
      {"--size", &request->size, "N", "Hold the latest N points"},
      {"--span", &request->span, "X",
       "Hold the points less than X behind along x or --time; or 6h, 7d"},
      {"--time", &request->reading.time_column, "COLUMN", "The column that --span goes along"},
      {"--every", &request->every, "K", "Write only each K-th row"},
      {"--extreme", &request->extreme, "DX,DY", "Also write the farthest point in this direction"},
      {"--structure",
       &request->structure,
       "NAME",
       "general; deque, in constant time, if x never decreases; path if it never crosses",
       {"general", "deque", "path"}},
      {"--date-order",
       &request->date_order,
       "ORDER",
       "dmy, mdy or ymd, for dates such as 01/02/2024 and 01/02/03",
       {"dmy", "mdy", "ymd"}}};
  request->output.add_arguments(arguments, row_formats());
  add_read_arguments(arguments, request->reading);
  return {"window", "Follow the hull of a sliding window, row by row",
          "Dates count as seconds since 1970. With --to jsonl, each row has the vertices too.\n\n"
          "Examples:\n"
          "  taut window weather.csv --columns date,temperature --span 7d --every 24\n"
          "  taut window track.gpx --span 10m --time time\n"
          "  tail -n +1 -f prices.csv | taut window --size 500 --structure deque --extreme 0,1",
          std::move(arguments), [request] { run(*request); }};
}

}  // namespace taut::cli
