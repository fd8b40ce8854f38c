#include "io/reading/clean_rows.hpp"

#include <algorithm>
#include <utility>

#include "base/site.hpp"
#include "io/stream/text.hpp"

namespace taut::detail {
namespace {

constexpr std::size_t shortest_span = 1 << 12;
constexpr std::size_t span_per_thread = 1 << 20;

/// The longest start of `text` that is whole lines. A last CR may still get its LF.
std::string_view whole_lines(std::string_view text) {
  if (text.ends_with('\r')) text.remove_suffix(1);
  return text.substr(0, text.find_last_of("\r\n") + 1);
}

/// Passes a field that is not read. Returns null if it is not plain.
const char* pass_field(const char* at, char delimiter) {
  const auto ends_field = [&](char c) {
    return c == delimiter || is_line_end(c) || (delimiter == ' ' && c == '\t');
  };
  if (*at == '#' || *at == '/' || (delimiter == ' ' && is_line_end(*at))) return nullptr;
  while (*at == '"') {
    do {
      if (is_line_end(*++at)) return nullptr;
    } while (*at != '"');
    ++at;
  }
  while (!ends_field(*at)) ++at;
  return at;
}

}  // namespace

bool is_word_for_total(std::string_view field) {
  constexpr std::array<std::string_view, 12> labels{"total",  "totals",  "subtotal", "grand total",
                                                    "sum",    "average", "mean",     "summe",
                                                    "gesamt", "totale",  "totaal",   "somme"};
  while (!field.empty() && (field.back() == '"' || field.back() == ':' || field.back() == ' '))
    field.remove_suffix(1);
  if (field.starts_with('"')) field.remove_prefix(1);
  if (field.empty() || std::string_view("tsgam").find(static_cast<char>(field[0] | ' ')) > 4)
    return false;
  return std::any_of(labels.begin(), labels.end(), [&](std::string_view label) {
    return std::equal(label.begin(), label.end(), field.begin(), field.end(),
                      [](char a, char b) { return a == (b | ' '); });
  });
}

CleanRows::CleanRows(Reading& reading, RowShape shape)
    : reading_(reading),
      shape_(shape),
      workers_(reading.options.threads, SIZE_MAX),
      span_(shortest_span) {
  if (!reading.is_plain() || reading.notation.decimal_mark == shape.delimiter) return;
  slots_.assign(shape.width, -1);
  for (std::size_t k = 0; k < reading.chosen().size(); ++k) {
    if (std::exchange(slots_[reading.chosen()[k]], static_cast<int>(k)) >= 0) {
      slots_.clear();
      return;
    }
  }
}

// The text ends in a line end, which stops every loop here.
const char* CleanRows::parse_row(const char* at, const char* end, double* out) const {
  const char delimiter = shape_.delimiter;
  const char decimal_mark = reading_.notation.decimal_mark;
  const auto pass_padding = [&] {
    while (*at == ' ' || (*at == '\t' && delimiter != '\t')) ++at;
  };
  if (shape_.marker != '\0' && (*at++ != shape_.marker || !is_blank(*at))) return nullptr;
  pass_padding();
  for (std::size_t field = 0; field < slots_.size(); ++field) {
    const char* const start = at;
    if (slots_[field] >= 0 || shape_.is_all_numbers) {
      double value = 0;
      at = scan_number(at, end, decimal_mark, value);
      if (at == start || !is_finite(value)) return nullptr;
      if (slots_[field] >= 0) out[slots_[field]] = value;
    } else if ((at = pass_field(at, delimiter)) == nullptr ||
               (at == start ? field == shape_.label : is_total_label({start, at}))) {
      return nullptr;
    }
    const char* const after = at;
    pass_padding();
    const bool is_delimited = delimiter == ' ' ? at != after : *at == delimiter;
    if (!is_delimited && (field + 1 < slots_.size() || !is_line_end(*at))) return nullptr;
    if (is_delimited && delimiter != ' ') {
      ++at;
      pass_padding();
    }
  }
  while (shape_.may_go_on && !is_line_end(*at) && *at != '\\') ++at;
  if (!is_line_end(*at)) return nullptr;
  return at + (at[0] == '\r' && at + 1 < end && at[1] == '\n' ? 2 : 1);
}

void CleanRows::parse(Stretch& stretch, std::uint64_t most) const {
  const std::size_t width = reading_.chosen().size();
  const char* at = stretch.text.data();
  const char* const end = at + stretch.text.size();
  std::size_t rows = 0;
  stretch.coordinates.resize(stretch.coordinates.capacity());
  for (; at < end && rows < most; ++rows) {
    if (stretch.coordinates.size() < (rows + 1) * width)
      stretch.coordinates.resize(2 * (rows + 1) * width);
    const char* const next = parse_row(at, end, &stretch.coordinates[rows * width]);
    if (next == nullptr) break;
    at = next;
  }
  stretch.coordinates.resize(rows * width);
  stretch.rows = rows;
  stretch.bytes = at - stretch.text.data();
}

std::size_t CleanRows::cut(std::string_view text) {
  const std::size_t parts = workers_.parts(text.size() / 4);
  stretches_.resize(std::max(stretches_.size(), parts));
  for (std::size_t part = 0; part < parts; ++part) {
    stretches_[part].text =
        part + 1 == parts ? text : whole_lines(text.substr(0, text.size() / (parts - part)));
    text.remove_prefix(stretches_[part].text.size());
  }
  return parts;
}

std::uint64_t CleanRows::read(std::uint64_t most) {
  std::uint64_t taken = 0;
  while (!slots_.empty() && taken < most && !reading_.block_is_full()) {
    const std::string_view text = whole_lines(reading_.input.peek(span_).substr(0, span_));
    const std::size_t parts = cut(text);
    workers_.run(parts, [&](std::size_t part) { parse(stretches_[part], most - taken); });

    std::size_t usable = 0;
    std::size_t bytes = 0;
    while (usable < parts && stretches_[usable].rows <= most - taken) {
      const Stretch& stretch = stretches_[usable++];
      taken += stretch.rows;
      bytes += stretch.bytes;
      if (stretch.bytes < stretch.text.size()) break;
    }
    append_all(
        reading_.coordinates, usable,
        [&](std::size_t part) { return std::span(stretches_[part].coordinates); }, workers_);
    reading_.input.consume(bytes);
    if (bytes < text.size()) span_ = shortest_span;
    if (bytes < text.size() || bytes == 0) break;
    span_ = std::min(2 * span_, std::min<std::size_t>(workers_.count(), 8) * span_per_thread);
  }
  return taken;
}

}  // namespace taut::detail
