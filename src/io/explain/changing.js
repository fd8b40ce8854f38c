// The words and pictures for the hulls that change. Their points are numbered along the path.

const BLOCK = 64;

/** The blocks of a stack that grows from the point `first` in the direction `way`. */
function blocksOf([size, merged], first, way) {
  const blocks = [];
  for (let start = 0; start < size; start += BLOCK) {
    const count = Math.min(BLOCK, size - start);
    blocks.push({
      points: Array.from({ length: count }, (_, i) => first + way * (start + i)),
      state: start < merged ? "merged" : count === BLOCK ? "merging" : "filling",
    });
  }
  return blocks;
}

function newsOf(s, blocks, isRebuilding) {
  const change = (state) => [blocks, s.blocks].map((all) => all.filter((block) => block.state === state).length).reduce((a, b) => a - b);
  if (s.isRebuilding && !isRebuilding) return "the two new stacks have caught up, and take the place of the old ones";
  if (change("merged") > 0) return "the pending merge is complete, so its block is now part of the merged hull";
  if (change("merged") < 0) return "the pop broke into a merged block, so that merge was undone by putting back one link";
  if (change("merging") > 0) return "a block is full, and its merge will be spread over the next pushes";
  if (change("merging") < 0) return "the pending merge had changed nothing yet, so it is simply dropped";
  if (isRebuilding) return "one stack is much shorter than the other, so each update also copies eight points into a new, even pair";
  return blocks.some((block) => block.state === "merging") ? "a merge is still pending" : "no merge is pending";
}

const updated = (s, point, low, high, verb) => ({
  low, high, marks: [point], active: s.all.slice(low, high),
  say: `Point ${s.name(point)} is ${verb}.`,
  why: (s, points, sign) => testWhy(s, points, sign, "for the new pair of stacks"),
});

const testWhy = (s, points, sign, purpose) =>
  `${points.length === 3 ? sideOf(s, points, sign) : "The directions of two edges are compared"}: one of a fixed number of tests ${purpose}.`;

const CHANGING_EVENTS = {
  "push back": (s, point) => updated(s, point, s.low ?? point, point + 1, "pushed at the back"),
  "push front": (s, point) => updated(s, point, point, s.high, "pushed at the front"),
  "pop back": (s, point) => updated(s, point, s.low, point, "popped from the back"),
  "pop front": (s, point) => updated(s, point, point + 1, s.high, "popped from the front"),
  "merge turn": () => ({ why: (s, points, sign) => testWhy(s, points, sign, "that this push does for a pending merge") }),
  lists: (s, facing) => ({ why: (s, points, sign) => testWhy(s, points, sign, `that sort out which of the latest points are on the ${facing ? "upper" : "lower"} chain, so that queries stay fast`) }),
  stacks: (s, back, front = [0, 0], isRebuilding = 0) => {
    const centre = s.low + front[0];
    const blocks = [...blocksOf(front, centre - 1, -1), ...blocksOf(back, centre, 1)];
    return { blocks, isRebuilding, news: newsOf(s, blocks, isRebuilding) };
  },
  hull: (s, ring) => ({
    chain: [...ring, ...ring.slice(0, 1)],
    say: `The hull has ${counted(ring.length, "vertex", "vertices")}; ${s.news}.`,
  }),
};

const changing = (title, idea) => ({
  title, isPath: true, events: CHANGING_EVENTS,
  idea: `${idea}; they are kept in blocks of ${BLOCK}, and each full block is merged into the hull a few steps at a time, so that no update is slow.`,
});

Object.assign(PLANAR, {
  "stack-hull": changing("StackHull", "The points come in order of x, and leave from the same end"),
  "deque-hull": changing("DequeHull", "The points are in order of x, in two stacks that stand back to back"),
  "path-hull": changing("PathHull", "The points follow a path that never meets itself, in two stacks that stand back to back"),
});

