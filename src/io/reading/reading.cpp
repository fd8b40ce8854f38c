#include "io/reading/reading.hpp"

#include <algorithm>
#include <utility>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "base/site.hpp"
#include "io/stream/text.hpp"
#include "taut/extreme_points.hpp"

namespace taut::detail {
std::size_t Reading::find_column(std::string_view wanted, std::string_view option,
                                 const Columns& columns) const {
  const std::vector<std::size_t> found = columns_called(trim(wanted), columns.names, columns.axes);
  if (found.size() != 1) {
    fail(fmt::format("{} column is called {}; give {} a name or number from: {}",
                     found.empty() ? "no" : "more than one", quote(wanted), option,
                     list_columns(columns.names)));
  }
  return found[0];
}

std::size_t Reading::find_key(std::string_view wanted, std::string_view option,
                              const Columns& columns) const {
  const bool is_label = !columns.labels.empty() &&
                        (!columns_called(trim(wanted), columns.labels).empty() ||
                         columns_called(trim(wanted), columns.names, columns.axes).empty());
  if (!is_label) return find_column(wanted, option, columns);
  // A label may be listed once for each option that wants it.
  const auto exact = std::find(columns.labels.begin(), columns.labels.end(), wanted);
  return first_label_ + (exact != columns.labels.end()
                             ? exact - columns.labels.begin()
                             : find_column(wanted, option, {columns.labels, {}}));
}

std::vector<std::string> Reading::wanted_keys() const {
  std::vector<std::string> names;
  for (const RowFilter& filter : options.where) names.push_back(filter.column);
  if (!options.group_column.empty()) names.push_back(options.group_column);
  return names;
}

std::size_t Reading::numbers_needed() const {
  std::size_t last = std::ranges::max(chosen_);
  for (const std::size_t key : keys_) {
    if (key < first_label_) last = std::max(last, key);
  }
  return last + 1;
}

void Reading::choose_usual(const Columns& columns) {
  chosen_.assign(columns.axes.begin(),
                 columns.axes.begin() + std::min(columns.usual, columns.axes.size()));
  const bool are_points = options.rows == RowKind::point;
  if (fits(options.rows, chosen_.size()) || (are_points && columns.states_width)) return;
  fail(fmt::format(
      "cannot tell which columns are the coordinates; pass {}--columns with {} names "
      "or numbers from: {}",
      are_points ? "--columns all, or " : "", are_points ? "their" : columns_needed(options.rows),
      list_columns(columns.names)));
}

void Reading::choose_all(const Columns& columns) {
  if (columns.usual < columns.axes.size()) {
    fail("a map's positions may or may not have heights; pass --columns x,y or --columns x,y,z");
  }
  constexpr std::size_t most_listed = 20;
  std::vector<std::string> passed;
  for (std::size_t i = 0; i < columns.names.size(); ++i) {
    if (keys_.size() > filters_.size() && keys_.back() == i) continue;
    const auto unfit = columns.unfit.find(i);
    const bool is_filter = std::count(keys_.begin(), keys_.end(), i) > 0;
    if (!is_filter && unfit == columns.unfit.end()) {
      chosen_.push_back(i);
    } else if (is_filter || !unfit->second.empty()) {
      passed.push_back(fmt::format(
          "{} ({})", columns.names[i].empty() ? std::to_string(i + 1) : quote(columns.names[i]),
          is_filter ? "in --where" : unfit->second));
    }
  }
  if (const std::size_t count = passed.size(); count > most_listed + 1) {
    passed.resize(most_listed);
    passed.push_back(fmt::format("and {} more", count - most_listed));
  }
  if (chosen_.empty()) {
    fail(fmt::format("--columns all finds no coordinates; give it names or numbers from: {}",
                     list_columns(columns.names)));
  }
  // A longitude is x, wherever it stands.
  if (std::ranges::is_permutation(chosen_, columns.axes)) chosen_ = columns.axes;
  if (!passed.empty()) {
    warn(fmt::format("--columns all passes over column{} {}; name the columns to choose otherwise",
                     passed.size() == 1 ? "" : "s", fmt::join(passed, ", ")));
  }
  for (const std::size_t i : columns_called("all", columns.names)) {
    warn(fmt::format("--columns all reads every column; for just {}, pass --columns {}",
                     quote(columns.names[i]), i + 1));
  }
}

void Reading::choose_columns(const Columns& columns, const std::vector<std::string>& wanted) {
  first_label_ = columns.names.size();
  for (const RowFilter& filter : options.where) {
    keys_.push_back(find_key(filter.column, "--where", columns));
    filters_.emplace_back(filter.values);
  }
  if (!options.group_column.empty())
    keys_.push_back(find_key(options.group_column, "--by", columns));
  if (wanted.empty()) {
    choose_usual(columns);
  } else if (wants_all(options)) {
    choose_all(columns);
  } else {
    for (const std::string& name : wanted)
      chosen_.push_back(find_column(name, "--columns", columns));
    const bool has_height = columns.axes.size() == 3 && columns.usual >= 3;
    if (options.purpose == Purpose::terrain && has_height &&
        std::ranges::is_permutation(chosen_, std::span(columns.axes).first(2)))
      chosen_.push_back(columns.axes[2]);
  }
  if (chosen_.size() > max_width_without_facets) {
    fail(fmt::format(
        "the points have {} coordinates, and the most is {}; is the array transposed? Put one "
        "point in each row",
        chosen_.size(), max_width_without_facets));
  }
  if (is_live() && !options.time_column.empty())
    chosen_.push_back(find_column(options.time_column, "--time", columns));
  notation.coordinates.resize(chosen_.size());
  for (const std::size_t i : chosen_) {
    chosen_names_.push_back(columns.names[i].empty() ? std::to_string(i + 1)
                                                     : to_utf8(columns.names[i]));
  }
}

std::optional<double> Reading::value_of(std::span<const double> row, std::size_t k) const {
  return is_finite(row[chosen_[k]]) ? std::optional(row[chosen_[k]]) : std::nullopt;
}

std::optional<double> Reading::value_of(TextRow row, std::size_t k) const {
  return notation.parse(row, chosen_[k], k);
}

std::string Reading::describe_fault(std::span<const double> row, std::size_t k) const {
  return fmt::format("\"{}\" in column {} is not finite", row[chosen_[k]], quote(chosen_names_[k]));
}

std::string Reading::describe_fault(TextRow row, std::size_t k) const {
  const std::string column = quote(chosen_names_[k]);
  const std::string_view text = row[chosen_[k]];
  if (text.empty()) return fmt::format("column {} is empty", column);
  return fmt::format("{} in column {} {}", quote(text), column, notation.fault(row, chosen_[k], k));
}

void Reading::join_group(double number) { join_group(fmt::to_string(number)); }

void Reading::join_group(std::string_view name) {
  const auto [entry, is_new] = group_numbers_.try_emplace(std::string(name), group_names.size());
  groups.push_back(entry->second);
  if (!is_new) return;
  group_names.push_back(to_utf8(name));
  if (!is_utf8(name) && !std::exchange(has_guessed_encoding_, true)) {
    warn(fmt::format(
        "the name {} is not UTF-8, and is read as Windows-1252; if that is wrong, pass --encoding",
        quote(name)));
  }
}

template <class Cell>
void Reading::add_row(std::span<const Cell> row, Place place, TextRow labels) {
  pace_.step();
  const auto with_key = [&](std::size_t column, const auto& use) {
    return column < first_label_ ? use(row[column]) : use(labels[column - first_label_]);
  };
  for (std::size_t i = 0; i < filters_.size(); ++i) {
    const auto is_kept = [&](auto key) { return filters_[i].keeps(key, notation.decimal_mark); };
    if (!with_key(keys_[i], is_kept)) return leave_out("unselected row");
  }
  for (std::size_t k = 0; k < chosen_.size(); ++k) {
    const std::optional<double> value = value_of(row, k);
    if (!value) {
      coordinates.resize(coordinates.size() - k);
      return reject(place, describe_fault(row, k));
    }
    coordinates.push_back(*value);
  }
  if (keys_.size() > filters_.size()) with_key(keys_.back(), [&](auto key) { join_group(key); });
  if (is_live()) places.push_back(place);
}

void Reading::add(std::span<const double> row, Place place, TextRow labels) {
  const auto is_sound = [&](std::size_t i) { return is_finite(row[i]); };
  if (keys_.empty() && !is_live() && std::all_of(chosen_.begin(), chosen_.end(), is_sound)) {
    pace_.step();
    for (const std::size_t i : chosen_) coordinates.push_back(row[i]);
    return;
  }
  add_row(row, place, labels);
}

void Reading::add(TextRow row, Place place, TextRow labels) { add_row(row, place, labels); }

void Reading::reject(Place place, std::string_view problem) {
  pace_.step();
  if (!options.skip_invalid) {
    fail(place, fmt::format("{}; correct it, or pass --skip-invalid to drop such rows", problem));
  }
  ++skipped;
  leave_out("invalid row");
}

void Reading::leave_out(std::string_view what, std::int64_t count) {
  const auto kind =
      std::find_if(left_out.begin(), left_out.end(), [&](auto& k) { return k.what == what; });
  if (kind == left_out.end()) {
    if (count > 0) left_out.push_back({std::string(what), count});
  } else if ((kind->count += count) <= 0) {
    left_out.erase(kind);
  }
}

void Reading::warn(std::string_view problem) {
  warnings.push_back(fmt::format("{}: {}", input.name(), problem));
}

void Reading::warn_once(std::string_view topic, Place place, std::string_view problem) {
  if (std::find(topics_.begin(), topics_.end(), topic) != topics_.end()) return;
  topics_.emplace_back(topic);
  warnings.push_back(fmt::format("{}: {}", describe(place), problem));
}

void Reading::doubt(Assumption taken, Place place, std::string_view problem) {
  if (assumed.has(taken) || assumed.has(opposite(taken))) return;
  warn_once(name_of(taken), place,
            fmt::format("{}; pass --assume {} if that is wrong, or --assume {} if it is right",
                        problem, name_of(opposite(taken)), name_of(taken)));
}

std::string Reading::describe(Place place) const {
  if (place.unit == Place::Unit::line && place.number == 0) return input.name();
  constexpr std::array units{"", " byte ", " feature ", " node "};
  return fmt::format("{}:{}{}", input.name(), units[static_cast<std::size_t>(place.unit)],
                     place.number);
}

void Reading::fail(Place place, std::string_view problem) const {
  throw InvalidInput(fmt::format("{}: {}", describe(place), problem));
}

void Reading::fail(std::string_view problem) const {
  throw InvalidInput(fmt::format("{}: {}", input.name(), problem));
}

void Reading::fail_truncated(Place place, std::string_view expected) const {
  fail(place,
       fmt::format("the file is truncated: it ends in {}; copy or export it again", expected));
}

std::string_view Reading::require_bytes(std::size_t size, std::string_view expected) {
  const std::string_view bytes = input.peek(size);
  if (bytes.size() < size) fail_truncated(Place::byte(input.offset() + bytes.size()), expected);
  return bytes;
}

std::string_view Reading::take_bytes(std::size_t size, std::string_view expected) {
  const std::string_view bytes = require_bytes(size, expected).substr(0, size);
  input.consume(size);
  return bytes;
}

void Reading::require_end(std::string_view last, std::string_view padding) {
  const Place place = Place::byte(input.offset());
  for (std::string_view rest; !(rest = input.peek(1)).empty(); input.consume(rest.size())) {
    if (!skip_any(rest, padding).empty()) {
      fail(place, fmt::format("more bytes are left after {} than the header accounts for; if files "
                              "were joined, name each by itself; else correct its counts and types",
                              last));
    }
    leave_out("padding byte", std::ssize(rest));
  }
}

}  // namespace taut::detail
