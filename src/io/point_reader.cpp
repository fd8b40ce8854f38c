#include <exception>
#include <utility>

#include <fmt/format.h>

#include "io/formats/formats.hpp"
#include "io/reading/reading.hpp"
#include "io/table/names.hpp"
#include "system/float_mode.hpp"

namespace taut {

struct PointReader::State {
  State(const std::filesystem::path& path, const ReadOptions& options) : reading(path, options) {}

  detail::Reading reading;
  /// Null once the input is used up.
  std::unique_ptr<detail::FormatReader> reader;
  /// Held back until the rows before it have been handed over.
  std::exception_ptr fault;
  bool is_cut_short = false;
};

PointReader::PointReader(const std::filesystem::path& path, const ReadOptions& options) {
  const std::size_t columns = options.columns.size();
  if (columns != 0 && !detail::fits(options.rows, columns)) {
    throw InvalidInput(fmt::format("the rows need {} columns, not {}",
                                   detail::columns_needed(options.rows), columns));
  }
  const detail::FloatMode mode;
  state_ = std::make_unique<State>(path, options);
  detail::Reading& reading = state_->reading;
  const detail::Format& format = choose_format(reading);
  reading.format = format.name;
  state_->reader = format.open(reading);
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
      if (!state_->reader->read()) state_->reader.reset();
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
    return {reading.coordinates, reading.coordinates.size() / columns().size(), reading.groups};
  }
  if (state_->fault) std::rethrow_exception(state_->fault);
  return {};
}

const std::string& PointReader::name() const { return state_->reading.input.name(); }

bool PointReader::x_is_longitude() const {
  return !columns().empty() && detail::names_longitude(columns()[0]);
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

const std::vector<std::string>& PointReader::warnings() const { return state_->reading.warnings; }

}  // namespace taut
