#include <cmath>
#include <exception>
#include <utility>

#include <fmt/format.h>

#include "io/formats/formats.hpp"
#include "io/reading/names.hpp"
#include "io/reading/reading.hpp"
#include "io/stream/date.hpp"
#include "system/float_mode.hpp"

namespace taut {

struct PointReader::State {
  State(const std::filesystem::path& path, const ReadOptions& options) : reading(path, options) {}

  void check_latitudes();
  void check_first_time();
  void finish();

  detail::Reading reading;
  /// Null once the input is used up.
  std::unique_ptr<detail::FormatReader> reader;
  /// Held back until the rows before it have been handed over.
  std::exception_ptr fault;
  bool is_cut_short = false, has_points = false, watches_latitudes = false;
};

void PointReader::State::check_latitudes() {
  const std::vector<std::string>& names = reading.chosen_names();
  // GeoJSON often holds projected coordinates, against its specification.
  const double highest = reading.format.ends_with("json") ? 180 : HUGE_VAL;
  for (std::size_t i = 1; watches_latitudes && i < reading.coordinates.size(); i += names.size()) {
    const double size = std::abs(reading.coordinates[i]);
    if (size <= 90) continue;
    watches_latitudes = false;
    if (size > highest || std::abs(reading.coordinates[i - 1]) > highest) return;
    reading.warn(fmt::format(
        "the latitude {} is past 90; if the columns are swapped, pass --columns {},{}; else they "
        "are not in decimal degrees",
        reading.coordinates[i], names[1], names[0]));
  }
}

// A table has been looked at more closely already.
void PointReader::State::check_first_time() {
  const std::size_t k = reading.time_coordinate();
  const double time = reading.coordinates[k];
  if (reading.is_live() && reading.options.purpose == detail::Purpose::seconds &&
      !reading.assumed.has(detail::Assumption::seconds) &&
      detail::find_format(reading.format)->open != detail::open_table &&
      reading.notation.coordinates[k].kind == detail::Notation::Kind::number &&
      detail::may_not_be_seconds(time)) {
    reading.warn(
        fmt::format("times such as {} count as seconds, though they may be dates or in another "
                    "unit; if so, give --span no unit; if not, pass --assume seconds",
                    time));
  }
}

void PointReader::State::finish() {
  reader.reset();
  if (!reading.options.where.empty() && !has_points && reading.coordinates.empty())
    reading.warn("no row has the values that --where asks for");
}

PointReader::PointReader(const std::filesystem::path& path, const ReadOptions& options) {
  const std::size_t count = options.columns.size();
  if (count != 0 && options.rows != RowKind::point && !detail::fits(options.rows, count)) {
    throw InvalidInput(fmt::format("the rows need {} columns, not {}",
                                   detail::columns_needed(options.rows), count));
  }
  const detail::FloatMode mode;
  state_ = std::make_unique<State>(path, options);
  detail::Reading& reading = state_->reading;
  const detail::Format& format = choose_format(reading);
  reading.format = format.name;
  state_->reader = format.open(reading);
  state_->watches_latitudes =
      options.rows == RowKind::point && detail::fits(options.rows, columns().size()) &&
      (detail::names_latitude(columns()[1]) ||
       reading.notation.coordinates[1].bearing == detail::Compass::north_south);
}

PointReader::PointReader(PointReader&&) noexcept = default;
PointReader& PointReader::operator=(PointReader&&) noexcept = default;
PointReader::~PointReader() = default;

PointBlock PointReader::next() {
  const detail::FloatMode mode;
  detail::Reading& reading = state_->reading;
  if (state_->is_cut_short) {
    throw IoError(fmt::format("{}: an earlier read was cut short; open the file again", name()));
  }
  reading.coordinates.clear();
  reading.groups.clear();
  reading.places.clear();
  try {
    while (state_->reader && reading.coordinates.empty()) {
      if (!state_->reader->read()) state_->finish();
    }
  } catch (const InvalidInput&) {
    state_->fault = std::current_exception();
    state_->reader.reset();
  } catch (...) {
    // Part of a block may be gone, so to read on would lose rows in silence.
    state_->is_cut_short = true;
    throw;
  }
  if (!reading.coordinates.empty()) {
    if (!std::exchange(state_->has_points, true)) state_->check_first_time();
    state_->check_latitudes();
    return {reading.coordinates, reading.coordinates.size() / columns().size(), reading.groups};
  }
  if (state_->fault) std::rethrow_exception(state_->fault);
  return {};
}

const std::string& PointReader::name() const { return state_->reading.input.name(); }

Precision PointReader::precision() const { return state_->reading.precision; }

bool PointReader::x_is_longitude() const {
  return !columns().empty() &&
         (detail::names_longitude(columns()[0]) ||
          (state_->reading.srid == 4326 && state_->reading.chosen()[0] == 0) ||
          state_->reading.notation.coordinates[0].bearing == detail::Compass::east_west);
}

bool detail::x_may_be_longitude(const PointReader& reader) {
  const Reading& reading = reader.state_->reading;
  return reader.x_is_longitude() || (reading.srid == 0 && reading.chosen()[0] == 0);
}

const std::vector<std::string>& PointReader::group_names() const {
  return state_->reading.group_names;
}

std::string PointReader::place_of(std::size_t row) const {
  const detail::Reading& reading = state_->reading;
  return row < reading.places.size() ? reading.describe(reading.places[row]) : name();
}

std::optional<double> PointReader::progress() const { return state_->reading.input.progress(); }

std::string_view PointReader::format() const { return state_->reading.format; }

const std::vector<std::string>& PointReader::columns() const {
  return state_->reading.chosen_names();
}

std::int64_t PointReader::skipped() const { return state_->reading.skipped; }

const std::vector<LeftOut>& PointReader::left_out() const { return state_->reading.left_out; }

const std::vector<std::string>& PointReader::warnings() const { return state_->reading.warnings; }

detail::NamedColumns detail::named_columns(const std::vector<std::string>& names) {
  NamedColumns found;
  if (const auto named = find_named_axes(names)) found.axes = named->columns;
  for (std::size_t i = 0; i < names.size(); ++i) {
    if (names_an_index(names[i])) found.ids.push_back(i);
    if (names_latitude(names[i])) found.latitudes.push_back(i);
  }
  return found;
}

}  // namespace taut
