#include "io/formats/workbook.hpp"

#include <map>
#include <utility>

#include "io/reading/xml.hpp"
#include "io/stream/date.hpp"

namespace taut::detail {
namespace {

using Node = pugi::xml_node;

class Part {
 public:
  Part(const Reading& reading, Zip& zip, const std::string& member, std::string_view root)
      : text_(zip.read_whole(member)), document_(reading, text_, root) {}

  [[nodiscard]] Node root() const { return document_.first_root(); }
  [[nodiscard]] Node operator[](std::string_view name) const { return child_named(root(), name); }

 private:
  std::string text_;
  XmlDocument document_;
};

/// Of a string in one piece or in styled runs, without its phonetic guide.
std::string text_of(Node item) {
  std::string text;
  for (const Node part : item.children()) {
    if (local_name(part) == "t") text += part.text().get();
    if (local_name(part) != "r") continue;
    // The parser trims text; a run that began or ended with a space says so.
    const Node run = child_named(part, "t");
    const char* const space = run.attribute("xml:space").empty() ? "" : " ";
    text += fmt::format("{}{}{}", text.ends_with(' ') ? "" : space, run.text().get(), space);
  }
  return std::string(trim(text));
}

/// Whether a number format shows a date or a time of day. An elapsed time, in brackets, is neither.
bool shows_date(std::string_view code) {
  for (std::size_t i = 0; i < code.size(); ++i) {
    if (code.substr(i).starts_with("[h") || code.substr(i).starts_with("[m")) return false;
    if (code[i] == '"' || code[i] == '[')
      i = std::min(code.find(code[i] == '"' ? '"' : ']', i + 1), code.size());
    else if (code[i] == '\\' || code[i] == '_' || code[i] == '*')
      ++i;
    else if (is_one_of(lower_case(code.substr(i, 1)), "y d h"))
      return true;
  }
  return false;
}

/// From 0, of a reference such as AB12.
std::size_t column_of(std::string_view reference) {
  std::size_t number = 0;
  for (const char c :
       reference.substr(0, std::min<std::size_t>(reference.find_first_of(digits), 3)))
    number = 26 * number + static_cast<std::size_t>(c & 31);
  return std::max<std::size_t>(number, 1) - 1;
}

class Workbook {
 public:
  Workbook(Reading& reading, Zip& zip)
      : reading_(reading), zip_(zip), book_(reading, zip, "xl/workbook.xml", "workbook") {
    const Part links(reading, zip, "xl/_rels/workbook.xml.rels", "Relationships");
    for (const Node link : links.root().children()) {
      const std::string target = link.attribute("Target").value();
      const std::string member = target.starts_with('/') ? target.substr(1) : "xl/" + target;
      const std::string_view type = link.attribute("Type").value();
      if (type.ends_with("/worksheet")) members_[link.attribute("Id").value()] = member;
      if (type.ends_with("/sharedStrings") && strings_.empty()) read_strings(member);
      if (type.ends_with("/styles") && is_date_style_.empty()) read_styles(member);
    }
  }

  /// Its name and its member.
  std::pair<std::string, std::string> choose_sheet() {
    std::vector<std::string> names;
    std::vector<std::string> members;
    std::vector<std::size_t> shown;
    for (const Node sheet : book_["sheets"].children()) {
      const auto member =
          members_.find(sheet
                            .find_attribute([](pugi::xml_attribute attribute) {
                              return std::string_view(attribute.name()).ends_with(":id");
                            })
                            .value());
      if (member == members_.end()) continue;  // a chart
      if (std::string_view(sheet.attribute("state").as_string("visible")) == "visible")
        shown.push_back(names.size());
      names.emplace_back(sheet.attribute("name").value());
      members.push_back(member->second);
    }
    const std::string& wanted = reading_.options.sheet;
    const std::vector<std::size_t> found = wanted.empty() ? shown : columns_called(wanted, names);
    if (found.empty())
      reading_.fail(fmt::format("there is no such sheet; give --sheet a name or number from: {}",
                                list_columns(names)));
    if (found.size() > 1) {
      reading_.warn(fmt::format("only the sheet {} is read; give --sheet a name or number from: {}",
                                quote(names[found[0]]), list_columns(names)));
    }
    reading_.leave_out("other sheet", std::ssize(names) - 1);
    return {names[found[0]], members[found[0]]};
  }

  /// Separated by tabs, with every row as wide as the widest.
  std::string as_text(const std::string& member) {
    constexpr std::size_t most_rows = 1 << 20;
    const Part sheet(reading_, zip_, member, "worksheet");
    std::string text;
    const std::size_t width = width_of(sheet["sheetData"]);
    std::size_t lines = 0;
    for (const Node row : sheet["sheetData"].children()) {
      checkpoint(lines);
      const std::size_t number = std::clamp<std::size_t>(row.attribute("r").as_uint(), lines + 1,
                                                         std::max(lines + 1, most_rows));
      text.append(number - 1 - std::exchange(lines, number), '\n');
      std::size_t tabs = 0;
      for_each_value(row, [&](Node cell, std::size_t column) {
        text.append(column - std::exchange(tabs, column), '\t').append(field_of(cell));
        if (text.size() > most_expanded) fail_too_large(reading_.input.name());
      });
      text.append(text.empty() || text.ends_with('\n') ? 0 : width - 1 - tabs, '\t')
          .push_back('\n');
    }
    return text;
  }

 private:
  void read_strings(const std::string& member) {
    const Part part(reading_, zip_, member, "sst");
    for (const Node item : part.root().children()) strings_.push_back(text_of(item));
  }

  void read_styles(const std::string& member) {
    const Part part(reading_, zip_, member, "styleSheet");
    std::map<unsigned, bool> custom;
    for (const Node format : part["numFmts"].children())
      custom[format.attribute("numFmtId").as_uint()] =
          shows_date(format.attribute("formatCode").value());
    for (const Node style : part["cellXfs"].children()) {
      const unsigned id = style.attribute("numFmtId").as_uint();
      const bool is_built_in_date =
          (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58);
      is_date_style_.push_back(custom.contains(id) ? custom[id] : is_built_in_date);
    }
  }

  /// Calls `take` with each cell that is not blank, and its column, from left to right.
  template <class Take>
  static void for_each_value(Node row, const Take& take) {
    std::size_t column = 0;
    for (const Node cell : row.children()) {
      column = std::max(column, column_of(cell.attribute("r").value()));
      if (local_name(cell) == "c" && !cell.first_child().empty()) take(cell, column);
      ++column;
    }
  }

  static std::size_t width_of(Node rows) {
    std::size_t width = 1;
    for (const Node row : rows.children())
      for_each_value(row, [&](Node, std::size_t column) { width = std::max(width, column + 1); });
    return width;
  }

  [[nodiscard]] std::string field_of(Node cell) const {
    const std::string_view type = cell.attribute("t").as_string("n");
    std::string text(child_text(cell, "v"));
    if (text.empty() && type == "n" && !child_named(cell, "f").empty())
      return "=(never worked out)";
    if (type == "n") return number_of(cell, text);
    if (type == "b") return text == "1" ? "TRUE" : "FALSE";
    if (type == "inlineStr") text = text_of(child_named(cell, "is"));
    if (type == "s") {
      const std::uint64_t index = parse_count(text).value_or(UINT64_MAX);
      if (index >= strings_.size())
        reading_.fail("a cell's text is missing from the workbook; save it again");
      text = strings_[index];
    }
    std::replace_if(text.begin(), text.end(), is_control, ' ');
    if (!text.starts_with('"')) return text;
    return quoted_field(text);
  }

  [[nodiscard]] std::string number_of(Node cell, const std::string& text) const {
    const std::size_t style = cell.attribute("s").as_uint();
    const double days = style < is_date_style_.size() && is_date_style_[style]
                            ? parse_number(text).value_or(-1)
                            : -1;
    if (!(days >= 0 && days < 2'958'466)) return text;  // the year 10000
    if (days < 1) return (format_date(from_serial_date(days)) + "T00:00:00").substr(11, 8);
    constexpr double from_1904 = 1462;
    return format_date(from_serial_date(
        days + (book_["workbookPr"].attribute("date1904").as_bool() ? from_1904 : 0)));
  }

  Reading& reading_;
  Zip& zip_;
  Part book_;
  /// By the ids that the sheets give.
  std::map<std::string, std::string> members_;
  std::vector<std::string> strings_;
  std::vector<bool> is_date_style_;
};

}  // namespace

void enter_workbook(Reading& reading, Zip& zip) {
  Workbook workbook(reading, zip);
  const auto [name, member] = workbook.choose_sheet();
  reading.input.name_part(quote(name));
  reading.input.expand_to(std::make_unique<HeldBytes>(workbook.as_text(member)), name);
}

}  // namespace taut::detail
