#include "loading.hpp"

#include <algorithm>
#include <utility>

#include <fmt/format.h>

#include "files.hpp"
#include "system/system.hpp"

namespace taut::cli {

using namespace std::chrono_literals;

Loader::Loader(std::vector<std::string> files, ReadOptions options)
    : files_(std::move(files)),
      options_(std::move(options)),
      next_progress_(std::chrono::steady_clock::now() + 1s) {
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

void Loader::open_next() {
  reader_.emplace(as_path(files_[opened_++]), options_);
  renumbering_.clear();
  const std::vector<std::string>& own = reader_->columns();
  if (columns_.empty()) columns_ = own;
  x_is_longitude_ |= reader_->x_is_longitude();
  precision_ = std::max(precision_, reader_->precision());
  if (!own.empty() && own.size() != columns_.size()) {
    throw InvalidInput(fmt::format(
        "{}: its points have {} coordinates, but those before it have {}; pass --columns x,y",
        reader_->name(), own.size(), columns_.size()));
  }
}

void Loader::close_file() {
  clear_progress();
  report(*reader_);
  for (const LeftOut& own : reader_->left_out()) {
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
      count_ += block.size;
      renumber_groups(block);
      show_progress();
      return block;
    }
    close_file();
    opened_ < files_.size() ? open_next() : reader_.reset();
  }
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
  const auto now = std::chrono::steady_clock::now();
  if (now < next_progress_ || !has_terminal()) return;
  next_progress_ = now + 200ms;
  shows_progress_ = true;
  const std::optional<double> share = reader_->progress();
  fmt::print(stderr, "\r\x1B[Ktaut: {:.1f}M points{}{}", static_cast<double>(count_) / 1e6,
             files_.size() > 1 ? fmt::format(", file {} of {}", opened_, files_.size()) : "",
             share ? fmt::format(", {:.0f}%", 100 * *share) : "");
}

void Loader::clear_progress() {
  if (std::exchange(shows_progress_, false)) std::fputs("\r\x1B[K", stderr);
}

void require_same_dimension(const Loader& a, const Loader& b, std::string_view a_name,
                            std::string_view b_name) {
  if (a.columns().empty() || b.columns().empty() || a.is_spatial() == b.is_spatial()) return;
  throw InvalidInput(fmt::format("{} is {}D but {} is {}D; pass --columns x,y to use the plane",
                                 a_name, a.columns().size(), b_name, b.columns().size()));
}

}  // namespace taut::cli
