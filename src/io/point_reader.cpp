#include <fmt/format.h>

#include "base/float_mode.hpp"
#include "io/formats.hpp"
#include "io/reading.hpp"

namespace taut {

struct PointReader::State {
  State(const std::filesystem::path& path, const ReadOptions& options) : reading(path, options) {}

  detail::Reading reading;
  /// Null once the input is used up.
  std::unique_ptr<detail::FormatReader> reader;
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
  if (reading.input.peek(3).starts_with("\xEF\xBB\xBF")) reading.input.consume(3);
  const detail::Format& format = choose_format(reading);
  reading.format = format.name;
  state_->reader = format.open(reading);
}

PointReader::PointReader(PointReader&&) noexcept = default;
PointReader& PointReader::operator=(PointReader&&) noexcept = default;
PointReader::~PointReader() = default;

PointBlock PointReader::next() {
  const detail::FloatMode mode;
  std::vector<double>& coordinates = state_->reading.coordinates;
  coordinates.clear();
  while (state_->reader && coordinates.empty()) {
    if (!state_->reader->read()) state_->reader.reset();
  }
  return {coordinates, coordinates.empty() ? 0 : coordinates.size() / columns().size()};
}

std::string_view PointReader::format() const { return state_->reading.format; }

const std::vector<std::string>& PointReader::columns() const {
  return state_->reading.chosen_names();
}

std::int64_t PointReader::skipped() const { return state_->reading.skipped; }

const std::vector<std::string>& PointReader::warnings() const { return state_->reading.warnings; }

}  // namespace taut
