#include "io/table/dialect.hpp"

#include <algorithm>
#include <map>

#include "io/reading/names.hpp"
#include "io/reading/wkt_parser.hpp"
#include "io/stream/text.hpp"
#include "io/table/cells.hpp"

namespace taut::detail {
namespace {

/// How many rows of the usual width look like points, and how many of these have a decimal comma.
std::pair<std::size_t, std::size_t> count_point_rows(const Excerpt& excerpt) {
  std::size_t rows = 0;
  std::size_t with_comma = 0;
  for (const Excerpt::Entry& entry : excerpt.entries) {
    checkpoint(&entry - excerpt.entries.data());
    const auto& fields = entry.record.fields;
    if (fields.size() != excerpt.width || excerpt.count_numbers(entry.record) < excerpt.least)
      continue;
    ++rows;
    with_comma += std::any_of(fields.begin(), fields.end(), [](std::string_view field) {
      return looks_numeric(field) && !parse_written_number(field, '.');
    });
  }
  return {rows, with_comma};
}

/// Whether a header names the axes, and is as wide as the rows after it.
bool has_fitting_header(const Excerpt& excerpt) {
  std::vector<const Fields*> rows;
  for (const Excerpt::Entry& entry : excerpt.entries) {
    if (entry.record.kind == Record::Kind::row) rows.push_back(&entry.record.fields);
  }
  for (std::size_t i = 0; i + 1 < std::min<std::size_t>(rows.size(), 20); ++i) {
    if (rows[i]->size() == rows[i + 1]->size() && rows[i]->size() == rows.back()->size() &&
        find_named_axes({rows[i]->begin(), rows[i]->end()}))
      return true;
  }
  return false;
}

/// PostGIS's "SRID=4326;POINT(1 2)" has a semicolon that separates nothing.
bool splits_ewkt(const Excerpt& excerpt) {
  return excerpt.dialect.delimiter == ';' &&
         std::any_of(
             excerpt.entries.begin(), excerpt.entries.end(), [](const Excerpt::Entry& entry) {
               const Fields& fields = entry.record.fields;
               return std::adjacent_find(fields.begin(), fields.end(), [](auto before, auto after) {
                        return before.find("SRID=") != std::string_view::npos &&
                               starts_as_wkt(after);
                      }) != fields.end();
             });
}

}  // namespace

std::size_t Excerpt::count_numbers(const Record& record) const {
  std::size_t count = 0;
  for (const std::string_view field : record.fields)
    count += looks_like_value(field, kind) || as_marked_angle(field) ? 1
             : is_geometry(field)                                    ? 2
                                                                     : 0;
  return count;
}

Excerpt::Excerpt(std::string_view text, bool is_last, Dialect tried, RowKind row_kind,
                 std::size_t least_numbers)
    : dialect(tried), kind(row_kind), least(least_numbers) {
  constexpr std::size_t most_rows = 1000;
  constexpr std::size_t longest_run = 16;
  std::map<std::size_t, std::size_t> votes;
  std::size_t rows = 0;
  std::size_t run = 0;
  std::uint64_t line = 1;
  Pace pace;
  for (std::string_view rest = text;
       !rest.empty() && rows < most_rows && entries.size() < longest_header;) {
    pace.step();
    Entry entry{{}, {text.size() - rest.size(), 0}, line};
    take_record(rest, is_last, dialect, entry.record);
    const Record::Kind found = entry.record.kind;
    if (found == Record::Kind::incomplete) break;
    entry.bytes.end = text.size() - rest.size();
    line += entry.record.lines;
    if (found == Record::Kind::row && count_numbers(entry.record) >= least) {
      ++rows;
      const std::size_t size = entry.record.fields.size();
      if (++votes[size] > votes[width]) width = size;
    }
    if (found == Record::Kind::empty) continue;
    run = found == Record::Kind::comment ? run + 1 : 0;
    if (run > longest_run) entries.erase(entries.end() - longest_run);
    entries.push_back(std::move(entry));
    if (found == Record::Kind::unclosed_quote) break;
  }
  for (const Entry& entry : entries) {
    checkpoint(&entry - entries.data());
    const auto& fields = entry.record.fields;
    const std::size_t numbers = count_numbers(entry.record);
    if (fields.size() != width || numbers < least) continue;
    only_numbers &= numbers + std::count(fields.begin(), fields.end(), "") == width;
    has_geometry |= std::any_of(fields.begin(), fields.end(), [](std::string_view field) {
      return field.ends_with(')') && starts_as_wkt(field) &&
             std::count(field.begin(), field.end(), '(') ==
                 std::count(field.begin(), field.end(), ')');
    });
  }
}

namespace {

Excerpt best_excerpt(std::string_view text, bool is_last, Dialect dialect, RowKind rows,
                     std::size_t least) {
  std::vector<Excerpt> candidates;
  for (const char delimiter : {'\t', ';', '|', ',', blanks}) {
    if (delimiter == blanks || text.find(delimiter) != std::string_view::npos) {
      dialect.delimiter = delimiter;
      candidates.emplace_back(text, is_last, dialect, rows, least);
    }
  }
  std::size_t most_rows = 0;
  for (const Excerpt& candidate : candidates) {
    most_rows = std::max(most_rows, count_point_rows(candidate).first);
  }
  // One that fits a header. Else among those that explain at least half as many rows as the best:
  // one that leaves geometries whole, else one that leaves only numbers, else the rarest character,
  // since blanks and commas also occur inside fields.
  const auto rank = [&](const Excerpt& excerpt) {
    const auto [points, with_comma] = count_point_rows(excerpt);
    if (splits_ewkt(excerpt)) return 0;
    if (excerpt.dialect.delimiter != blanks && has_fitting_header(excerpt)) return 8;
    if (points == 0 || 2 * points < most_rows) return 0;
    if (excerpt.has_geometry) return excerpt.width > 1 ? 7 : 6;
    if (excerpt.only_numbers) return 5;
    if (excerpt.dialect.delimiter == blanks) return 2 * with_comma > points ? 3 : 1;
    return excerpt.dialect.delimiter == ',' ? 2 : 4;
  };
  return std::move(
      *std::max_element(candidates.begin(), candidates.end(),
                        [&](const Excerpt& a, const Excerpt& b) { return rank(a) < rank(b); }));
}

}  // namespace

Excerpt detect_dialect(std::string_view text, bool is_last, Dialect dialect,
                       const ReadOptions& options) {
  Excerpt pairs = best_excerpt(text, is_last, dialect, options.rows, 2);
  if (options.columns.size() != 1 || pairs.has_geometry) return pairs;
  // One word in --columns may mean one coordinate, so one number in a row may be all there is.
  if (options.decimal_comma && pairs.dialect.delimiter == ',' && pairs.width == 2) {
    dialect.delimiter = blanks;
    Excerpt lines(text, is_last, dialect, options.rows, 1);
    if (lines.width == 1 && count_point_rows(lines).first >= count_point_rows(pairs).first)
      return lines;
  }
  const std::size_t points = count_point_rows(pairs).first;
  if (2 * points >= pairs.entries.size()) return pairs;
  Excerpt singles = best_excerpt(text, is_last, dialect, options.rows, 1);
  return std::move(count_point_rows(singles).first > 2 * points ? singles : pairs);
}

}  // namespace taut::detail
