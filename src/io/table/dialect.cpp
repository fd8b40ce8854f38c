#include "io/table/dialect.hpp"

#include <algorithm>
#include <map>

#include "io/stream/date.hpp"
#include "io/stream/text.hpp"

namespace taut::detail {
namespace {

/// How many rows of the usual width hold two numbers, and how many of these have a decimal comma.
std::pair<std::size_t, std::size_t> count_point_rows(const Excerpt& excerpt) {
  std::size_t rows = 0;
  std::size_t with_comma = 0;
  for (const Excerpt::Entry& entry : excerpt.entries) {
    checkpoint(&entry - excerpt.entries.data());
    const auto& fields = entry.record.fields;
    if (fields.size() != excerpt.width || excerpt.count_numbers(entry.record) < 2) continue;
    ++rows;
    with_comma += std::any_of(fields.begin(), fields.end(), [](std::string_view field) {
      return looks_numeric(field) && !parse_written_number(field, '.');
    });
  }
  return {rows, with_comma};
}

}  // namespace

bool looks_numeric(std::string_view field) {
  // "1," and ",5" are what is left of a list, not decimals.
  return parse_written_number(field, '.') ||
         (parse_written_number(field, ',') && field.front() != ',' && field.back() != ',');
}

bool looks_like_value(std::string_view field, RowKind rows) {
  return looks_numeric(field) || (rows == RowKind::sample && looks_like_date(field));
}

std::size_t Excerpt::count_numbers(const Record& record) const {
  return std::count_if(record.fields.begin(), record.fields.end(),
                       [&](std::string_view field) { return looks_like_value(field, kind); });
}

Excerpt::Excerpt(std::string_view text, bool is_last, char field_delimiter, RowKind row_kind)
    : delimiter(field_delimiter), kind(row_kind) {
  constexpr std::size_t most_rows = 1000;
  std::map<std::size_t, std::size_t> votes;
  std::size_t rows = 0;
  std::uint64_t line = 1;
  Pace pace;
  for (std::string_view rest = text; !rest.empty() && rows < most_rows;) {
    pace.step();
    Entry entry{{}, {text.size() - rest.size(), 0}, line};
    take_record(rest, is_last, delimiter, entry.record);
    const Record::Kind found = entry.record.kind;
    if (found == Record::Kind::incomplete) break;
    entry.bytes.end = text.size() - rest.size();
    line += entry.record.lines;
    if (found == Record::Kind::row && count_numbers(entry.record) >= 2) {
      ++rows;
      const std::size_t size = entry.record.fields.size();
      if (++votes[size] > votes[width]) width = size;
    }
    if (found != Record::Kind::empty) entries.push_back(std::move(entry));
    if (found == Record::Kind::unclosed_quote) break;
  }
  for (const Entry& entry : entries) {
    checkpoint(&entry - entries.data());
    const auto& fields = entry.record.fields;
    const std::size_t numbers = count_numbers(entry.record);
    if (fields.size() != width || numbers < 2) continue;
    only_numbers &= numbers + std::count(fields.begin(), fields.end(), "") == width;
  }
}

Excerpt detect_dialect(std::string_view text, bool is_last, RowKind rows) {
  std::vector<Excerpt> candidates;
  for (const char delimiter : {'\t', ';', '|', ',', blanks}) {
    if (delimiter == blanks || text.find(delimiter) != std::string_view::npos) {
      candidates.emplace_back(text, is_last, delimiter, rows);
    }
  }
  std::size_t most_rows = 0;
  for (const Excerpt& candidate : candidates) {
    most_rows = std::max(most_rows, count_point_rows(candidate).first);
  }
  // Among those that explain at least half as many rows as the best: one that leaves only numbers,
  // else the rarest character, since blanks and commas also occur inside fields.
  const auto rank = [&](const Excerpt& excerpt) {
    const auto [points, with_comma] = count_point_rows(excerpt);
    if (points == 0 || 2 * points < most_rows) return 0;
    if (excerpt.only_numbers) return 5;
    if (excerpt.delimiter == blanks) return 2 * with_comma > points ? 3 : 1;
    return excerpt.delimiter == ',' ? 2 : 4;
  };
  return std::move(
      *std::max_element(candidates.begin(), candidates.end(),
                        [&](const Excerpt& a, const Excerpt& b) { return rank(a) < rank(b); }));
}

}  // namespace taut::detail
