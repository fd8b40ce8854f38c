#include "dynamic/stacks/stack_tree.hpp"

namespace taut::detail {

StackTree::StackTree(const StackTree& other)
    : merge_(other.merge_),
      blocks_(other.blocks_),
      links_(other.links_),
      size_(other.size_),
      tail_(other.tail_),
      merged_(other.merged_) {
  if (!other.job_) return;
  job_ = merge_(*this, splice_);
  while (!job_.advance()) {
  }
  commit();
}

void StackTree::push(const Vertex& vertex) {
  const std::uint32_t block = size_ / block_size;
  blocks_.reserve(block + 1);
  Job next;
  if ((size_ + 1) % block_size == 0) {
    links_.reserve(block + 1);
    // Now, so that calling the system and first touching a page fall in different pushes.
    blocks_.reserve(block + 2);
    next = merge_(*this, splice_);
  }
  Block& top = blocks_[block];
  top.box = size_ % block_size == 0 ? Box2::around(vertex.point) : top.box.with(vertex.point);
  top.points[size_++ % block_size] = vertex;
  // A merge needs fewer turns than a block has points, so the loop is only a safeguard.
  while (job_) {
    event("merge turn");
    if (job_.advance()) commit();
    if (!next) break;
  }
  if (next) job_ = std::move(next);
}

void StackTree::pop() {
  if (size_-- % block_size != 0) return;
  if (job_) {
    job_ = Job();
  } else {
    undo();
  }
}

void StackTree::clear() {
  job_ = Job();
  size_ = tail_ = 0;
  merged_ = {};
}

void StackTree::commit() {
  Block& block = blocks_[tail_ / block_size];
  block.before = std::exchange(merged_, splice_.kept);
  block.masks = splice_.masks;
  for (std::size_t k = 0; k < 2; ++k) {
    if (block.masks[k] == 0) continue;
    Arc& arc = merged_.arcs[k];
    const std::uint32_t first = tail_ + lowest_bit(block.masks[k]);
    if (arc.exists) {
      const Link link{(*this)[arc.last.position], (*this)[first], arc.last.position, first};
      block.overwritten[k] = std::exchange(links_[arc.last.slot++][k], link);
    } else {
      arc = {{0, first}, {0, first}, true};
    }
    arc.last.position = tail_ + highest_bit(block.masks[k]);
    for (Arc& end : merged_.ends_on_arc[k]) {
      if (end.exists && end.first.position >= tail_) end.first.slot = arc.last.slot;
    }
  }
  tail_ += block_size;
  job_ = Job();
}

void StackTree::undo() {
  tail_ -= block_size;
  const Block& block = blocks_[tail_ / block_size];
  for (std::size_t k = 0; k < 2; ++k) {
    const Arc& arc = merged_.arcs[k];
    if (block.masks[k] != 0 && arc.first.position < tail_) {
      links_[arc.last.slot - 1][k] = block.overwritten[k];
    }
  }
  merged_ = block.before;
}

Locator StackTree::next(std::size_t k, Locator at) const {
  if (at.slot < merged_.arcs[k].last.slot) {
    const Link& link = links_[at.slot][k];
    if (link.from_position == at.position) return {at.slot + 1, link.to_position};
  }
  const std::uint64_t later =
      blocks_[at.position / block_size].masks[k] >> at.position % block_size >> 1;
  return {at.slot, at.position + 1 + lowest_bit(later)};
}

Locator StackTree::previous(std::size_t k, Locator at) const {
  if (at.slot > merged_.arcs[k].first.slot) {
    const Link& link = links_[at.slot - 1][k];
    if (link.to_position == at.position) return {at.slot - 1, link.from_position};
  }
  const std::uint64_t earlier = blocks_[at.position / block_size].masks[k] & (bit(at.position) - 1);
  return {at.slot, at.position - at.position % block_size + highest_bit(earlier)};
}

Locator StackTree::reach_back(std::size_t k, std::uint32_t position) const {
  const Arc& arc = merged_.arcs[k];
  // At most one link leads into each block.
  const std::uint32_t blocks = (tail_ - position) / block_size + 1;
  if (arc.last.slot - arc.first.slot < blocks) return arc.first;
  const std::uint32_t slot = arc.last.slot - blocks;
  return {slot + 1, links_[slot][k].to_position};
}

}  // namespace taut::detail
