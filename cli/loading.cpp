#include "loading.hpp"

#include <algorithm>
#include <cctype>
#include <utility>

#include <fmt/format.h>

#include "files.hpp"
#include "numbers.hpp"
#include "system/system.hpp"

namespace taut::cli {
namespace {

/// "all" takes a file's columns in their own order, which another file need not share.
void compare_names(const std::vector<std::string>& first, const std::vector<std::string>& own,
                   std::string_view file) {
  // Such as 4 and x4 say only where a column stands.
  const auto is_telling = [](const std::string& name) {
    return name.find_first_not_of("xyz0123456789") != std::string::npos;
  };
  std::optional<std::size_t> other;
  for (std::size_t k = 0; k < own.size(); ++k) {
    if (own[k] == first[k] || as_number(own[k])) continue;
    if (std::find(first.begin(), first.end(), own[k]) != first.end()) {
      throw InvalidInput(
          fmt::format("{}: column \"{}\" stands elsewhere in the file before; give --columns the "
                      "names in place of all",
                      file, own[k]));
    }
    if (!other && is_telling(own[k]) && is_telling(first[k])) other = k;
  }
  if (!other) return;
  fmt::print(
      stderr,
      "taut: warning: {}: column \"{}\" is taken for \"{}\" of the file before, as --columns "
      "all goes by their order\n",
      file, own[*other], first[*other]);
}

}  // namespace

Loader::Loader(std::vector<std::string> files, ReadOptions options, Space space)
    : files_(std::move(files)), options_(std::move(options)), space_(space) {
  check_columns(options_);
  if (files_.empty()) files_ = {"-"};
  while (columns_.empty() && opened_ < files_.size()) {
    if (reader_) {
      reader_->next();  // it has no points, but may have comments to count
      close_file();
    }
    open_next();
  }
}

std::size_t Loader::width() const {
  if (!columns_.empty()) return columns_.size();
  return options_.columns.size() > 3 ? options_.columns.size() : 2;
}

bool Loader::takes_all_columns() const {
  return options_.columns.size() == 1 &&
         std::ranges::equal(options_.columns[0], std::string_view("all"),
                            [](unsigned char a, char b) { return std::tolower(a) == b; });
}

void Loader::describe(WriteOptions& writing) const {
  writing.columns = columns_;
  if (space_ == Space::globe && is_spatial()) writing.columns.pop_back();
  writing.left_out = left_out_;
  writing.in_degrees = longitudes_->sees_degrees() && width() == 2;
}

void Loader::open_next() {
  reader_.emplace(as_path(files_[opened_++]), options_);
  renumbering_.clear();
  globe_ = {};
  const std::vector<std::string>& own = reader_->columns();
  if (columns_.empty()) columns_ = own;
  x_is_longitude_ |= reader_->x_is_longitude();
  precision_ = std::max(precision_, reader_->precision());
  if (!own.empty() && own.size() != columns_.size()) {
    throw InvalidInput(fmt::format(
        "{}: its points have {} coordinates, but those before it have {}; {}", reader_->name(),
        own.size(), columns_.size(),
        is_wide() || own.size() > 3 ? "name them with --columns" : "pass --columns x,y"));
  }
  if (takes_all_columns()) compare_names(columns_, own, reader_->name());
  if (space_ == Space::flat || own.empty()) return;
  if (own.size() != 2 && !(own.size() == 3 && reader_->x_is_longitude())) {
    throw InvalidInput(fmt::format(
        "{}: --globe needs a longitude and a latitude, but its points have {} coordinates; name "
        "the two with --columns",
        reader_->name(), own.size()));
  }
  if (has_latitude_first(*reader_)) {
    throw InvalidInput(fmt::format("{}: --globe takes the longitude first; pass --columns {},{}",
                                   reader_->name(), own[1], own[0]));
  }
}

void Loader::close_file() {
  status_.clear();
  report(*reader_);
  std::vector<LeftOut> kinds = reader_->left_out();
  if (globe_.skipped() > 0) {
    fmt::print(stderr, "taut: {}: rows skipped for a latitude past 90: {}\n", reader_->name(),
               globe_.skipped());
    kinds.push_back({"invalid row", globe_.skipped()});
  }
  for (const LeftOut& own : kinds) {
    const auto same = std::find_if(left_out_.begin(), left_out_.end(),
                                   [&](auto& kind) { return kind.what == own.what; });
    (same == left_out_.end() ? left_out_.emplace_back(LeftOut{own.what}) : *same).count +=
        own.count;
  }
}

PointBlock Loader::next() {
  while (reader_) {
    PointBlock block = reader_->next();
    if (block.size > 0) {
      renumber_groups(block);
      if (space_ == Space::globe) {
        block = globe_.checked(block, *reader_, options_.skip_invalid);
        if (block.size == 0) continue;
      } else {
        longitudes_->add(block, *reader_);
      }
      count_ += block.size;
      show_progress();
      return block;
    }
    close_file();
    opened_ < files_.size() ? open_next() : reader_.reset();
  }
  longitudes_->warn_if_wide();
  return {};
}

void Loader::renumber_groups(PointBlock& block) {
  for (const std::string& name : std::span(reader_->group_names()).subspan(renumbering_.size())) {
    const auto [entry, is_new] = group_numbers_.try_emplace(name, group_names_.size());
    if (is_new) group_names_.push_back(name);
    renumbering_.push_back(entry->second);
  }
  groups_.clear();
  for (const std::uint32_t group : block.groups) groups_.push_back(renumbering_[group]);
  block.groups = groups_;
}

void Loader::show_progress() {
  if (!status_.is_due()) return;
  const std::optional<double> share = reader_->progress();
  status_.show(
      fmt::format("{:.1f}M points{}{}", static_cast<double>(count_) / 1e6,
                  files_.size() > 1 ? fmt::format(", file {} of {}", opened_, files_.size()) : "",
                  share ? fmt::format(", {:.0f}%", 100 * *share) : ""));
}

Loaded load_all(Loader& loader) {
  Loaded all;
  for (PointBlock block = loader.next(); block.size > 0; block = loader.next()) all.append(block);
  return all;
}

void require_same_dimension(const Loader& a, const Loader& b, std::string_view a_name,
                            std::string_view b_name) {
  if (a.columns().empty() || b.columns().empty()) return;
  if (a.width() != b.width()) {
    throw InvalidInput(
        fmt::format("{} is {}D but {} is {}D; {}", a_name, a.width(), b_name, b.width(),
                    a.is_wide() || b.is_wide() ? "name the coordinates with --columns"
                                               : "pass --columns x,y to use the plane"));
  }
  if (a.takes_all_columns()) compare_names(a.columns(), b.columns(), b_name);
}

}  // namespace taut::cli
