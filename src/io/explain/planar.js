// The words and pictures for the planar algorithms.
//
// A teller has the algorithm's `title` and `idea`, and a function for each of its events. That takes
// the scene so far and the event's parts, and returns what changes. `say` is the step's sentence.
// `why` makes the sentence for each test that follows, from its three points and its sign.
// `s.name(i)` is what a point is called; figure.js lists what else a scene can hold.

const TURNS = { "-1": "turns right", 0: "goes straight on", 1: "turns left" };
const SIDES = { "-1": "to the right of", 0: "on", 1: "to the left of" };

const turnOf = (s, [a, b, c], sign) => `From ${s.name(a)} through ${s.name(b)} to ${s.name(c)}, the way ${TURNS[sign]}`;
const sideOf = (s, [a, b, c], sign) => `Point ${s.name(c)} is ${SIDES[sign]} the line from ${s.name(a)} to ${s.name(b)}`;
const counted = (count, noun, plural = `${noun}s`) => `${count} ${count === 1 ? noun : plural}`;
const last = (items) => items[items.length - 1];

const scanWhy = (s, points, sign) =>
  `${turnOf(s, points, sign)}, so ${s.name(points[1])} ${sign === s.turn ? "can stay on the chain for now" : "is no corner and leaves the chain"}.`;

const wrapWhy = (s, points, sign) =>
  `${sideOf(s, points, sign)}, so ${
    sign < 0 ? "it is the better choice for the next vertex" : sign > 0 ? `${s.name(points[1])} is still the best choice` : "the farther of the two is the better choice"
  }.`;

const HALVES = {
  "sorted half": (s, half) => ({
    turn: half ? -1 : 1,
    chain: [],
    say: half
      ? "Now the same again for the upper half of the hull, which turns only right."
      : "The points are sorted from left to right, and we start with the lower half of the hull, which turns only left.",
  }),
  split: (s, first, end) => ({
    guides: [[first, end]],
    marks: [first, end],
    say: `Points ${s.name(first)} and ${s.name(end)} are leftmost and rightmost, so both are vertices, and the line between them parts the two halves of the hull.`,
    why: (s, points, sign) => `${sideOf(s, points, sign)}, so it can be ${sign < 0 ? "only on the lower half" : sign > 0 ? "only on the upper half" : "no further vertex"}.`,
  }),
  "lower half": (s, points) => ({ active: points, say: `The lower half is found first, among the ${counted(points.length, "point")} below the line.` }),
  "turned half": (s, points) => ({ active: points, say: `The upper half is found in the same way, from right to left, among the ${counted(points.length, "point")} above the line.` }),
  "half done": (s, chain, end) => ({
    finished: [...s.finished, end === undefined ? chain : [...chain, end]],
    chain: [], parts: [], guides: [], active: null, split: null,
    say: "This half of the hull is complete.",
  }),
};

const SCAN = {
  scanned: (s, chain) => ({ chain, marks: [last(chain)], say: `Point ${s.name(last(chain))} joins the chain, which is again convex.` }),
};

const MERGING = {
  "two chains": (s, left, right) => ({
    parts: [...s.parts.filter((part) => !left.includes(part[0]) && !right.includes(part[0])), left, right],
    chain: [], active: [...left, ...right],
    say: `Two chains of ${left.length} and ${counted(right.length, "vertex", "vertices")} lie side by side, and one edge that touches both will join them.`,
  }),
  joined: (s, chain, at) => ({
    parts: [...s.parts.slice(0, -2), chain],
    chain, guides: [], marks: chain.slice(at, at + 2),
    say: `The tangent from ${s.name(chain[at])} to ${s.name(chain[at + 1])} joins the chains, and any vertices between its ends are dropped.`,
  }),
};

const PLANAR = {
  "monotone-chain": {
    title: "Monotone chain",
    idea: "Sort the points from left to right, and keep a chain of them that only ever turns one way.",
    why: scanWhy,
    events: { ...HALVES, ...SCAN },
  },

  graham: {
    title: "Graham's scan",
    idea: "Sort the points by their angle round one vertex, and keep a chain of them that only ever turns left.",
    events: {
      ...SCAN,
      pivot: (s, pivot) => ({
        marks: [pivot],
        say: `Point ${s.name(pivot)} is leftmost, so it is a vertex, and the others are sorted by their angle round it.`,
        why: (s, points, sign) => `${sideOf(s, points, sign)}, so ${sign ? `it is sorted ${sign > 0 ? "after" : "before"} ${s.name(points[1])}` : "the nearer of the two is sorted first"}.`,
      }),
      "sorted by angle": (s, pivot, points) => ({
        chain: [pivot], tracks: points.map((point) => [pivot, point]), why: scanWhy,
        say: "The points are now in counter-clockwise order, and the scan takes them one by one.",
      }),
    },
  },

  incremental: {
    title: "Incremental",
    idea: "Add the points from left to right, and find by binary search where each one joins the hull so far.",
    why: (s, points, sign) => `${turnOf(s, points, sign)}, so that edge ${sign === s.turn ? "stays, and the search goes right" : "is hidden by the new point, and the search goes left"}.`,
    events: {
      ...HALVES,
      inserted: (s, chain) => ({ chain, marks: [last(chain)], say: `Point ${s.name(last(chain))} is joined to ${s.name(chain[chain.length - 2])}, in place of all the edges that it hides.` }),
    },
  },

  "gift-wrapping": {
    title: "Gift wrapping",
    idea: "From each vertex, look at every point to find the next one: that which has all the others on its left.",
    why: wrapWhy,
    events: {
      wrapped: (s, chain) => ({
        chain, marks: [last(chain)],
        say: `Point ${s.name(last(chain))} is a vertex, since ${chain.length === 1 ? "it is leftmost" : "no point is right of the edge that leads to it"}, and the search goes on from there.`,
      }),
    },
  },

  "brute-force": {
    title: "Brute force",
    idea: "Try every pair of points: it is an edge if no other point is on its right or in line beyond its ends.",
    why: (s, points, sign) => `${sideOf(s, points, sign)}, so this pair ${sign < 0 ? "is no edge" : sign > 0 ? "may still be an edge" : "can be an edge only if it is not past either end"}.`,
    events: {
      edge: (s, from, to) => ({ finished: [...s.finished, [from, to]], marks: [from, to], say: `Every point passed the test, so ${s.name(from)} to ${s.name(to)} is an edge.` }),
    },
  },

  quickhull: {
    title: "Quickhull",
    idea: "The point farthest outside a chord is a vertex; it makes two new chords, and what they enclose is dropped.",
    events: {
      ...HALVES,
      chord: (s, chain, from, to, outside) => ({
        chain: outside.length ? [...chain, from] : [...chain, from, to],
        guides: [[from, to]], active: outside, marks: [from, to],
        say: outside.length
          ? `The chord from ${s.name(from)} to ${s.name(to)} has ${counted(outside.length, "point")} outside it, and we look for the farthest.`
          : `Nothing is outside the chord from ${s.name(from)} to ${s.name(to)}, so it is an edge.`,
        why: (s, points, sign) => `Point ${s.name(last(points))} is ${sign < 0 ? "farther from" : sign > 0 ? "nearer to" : "just as far from"} the chord ${sign ? "than" : "as"} the best so far.`,
      }),
      apex: (s, apex) => ({
        guides: [[s.guides[0][0], apex, s.guides[0][1]]], marks: [apex],
        say: `Point ${s.name(apex)} is farthest, so it is a vertex, and it makes two new chords.`,
        why: (s, points, sign) => `${sideOf(s, points, sign)}, so it ${sign < 0 ? "is outside that chord and is kept for it" : "is not outside that chord"}.`,
      }),
    },
  },

  "divide-and-conquer": {
    title: "Divide and conquer",
    idea: "Hull the left and right halves, and join them by a tangent, found by walking outward from where they face each other.",
    why: (s, points, sign) => `${turnOf(s, points, sign)}, so the tangent's end ${sign === s.turn ? `stays at ${s.name(points[1])} for now` : `moves on past ${s.name(points[1])}`}.`,
    events: { ...HALVES, ...MERGING },
  },

  "preparata-hong": {
    title: "Preparata-Hong",
    idea: "Hull the left and right halves, and join them by a tangent, found by scanning the slopes of their edges.",
    events: {
      ...HALVES,
      ...MERGING,
      outermost: (s, a, b, inward) => ({
        guides: [[a, b]], marks: [a, b],
        say: `The scan starts at ${s.name(a)} and ${s.name(b)}, the ${s.turn > 0 ? "lowest" : "highest"} vertices of the two chains.`,
        why: (s, points, sign) => {
          const isFirst = s.parts.some((part) => part.includes(a) && part.includes(points[0]));
          const moves = isFirst ? sign !== inward : sign === inward;
          return `${sideOf(s, points, sign)}, so the edge to it is ${moves ? "steep enough, and the tangent's end moves along it" : "not steep enough, and that end stays"}.`;
        },
      }),
    },
  },

  "kirkpatrick-seidel": {
    title: "Kirkpatrick-Seidel",
    idea: "Find the hull's edge over a median line first, drop the points that it covers, and only then divide.",
    events: {
      ...HALVES,
      median: (s, chain, split, points) => ({
        chain, split, active: points, guides: [], marks: [split],
        say: `Point ${s.name(split)} is the median of a sample of these ${points.length}, and we look for the bridge: the hull's edge across its vertical line.`,
      }),
      pairs: (s, points) => ({
        active: points, guides: [],
        parts: points.flatMap((point, i) => (i % 2 ? [[points[i - 1], point]] : [])),
        say: `The ${points.length} points that may still be its ends, known vertices included, are put in pairs.`,
        why: () => "The slopes of two pairs are compared, to find a middle one.",
      }),
      "median slope": (s, from, to) => ({
        guides: [[from, to]], marks: [from, to],
        say: `The pair ${s.name(from)} and ${s.name(to)} has a middle slope; where a line of that slope touches the points tells whether the bridge is steeper.`,
        why: (s, points, sign) => `The way from ${s.name(points[points.length - 2])} to ${s.name(last(points))} ${sign > 0 ? "heads left of" : sign < 0 ? "heads right of" : "runs along"} the middle pair's direction, which helps to find the touching point and then to drop one end of half the pairs.`,
      }),
      bridge: (s, from, to) => ({
        finished: [...s.finished, [from, to]], parts: [], guides: [], marks: [from, to],
        say: `The bridge runs from ${s.name(from)} to ${s.name(to)}, so no point between them can be on this half of the hull.`,
      }),
      "last point": (s, point) => ({
        active: [point], marks: [point], split: null,
        say: `Only point ${s.name(point)} is left between two known vertices, so one test settles it.`,
        why: (s, points, sign) => `${sideOf(s, points, sign)}, so it is ${sign < 0 ? "a" : "no"} vertex.`,
      }),
    },
  },

  chan: {
    title: "Chan",
    idea: "Guess the number of vertices, hull groups of that size, and gift-wrap round the groups; if the guess was too small, square it.",
    events: {
      ...HALVES,
      group: (s, points) => ({
        active: points, parts: [...s.parts, []], guides: [], why: scanWhy,
        say: `The next ${counted(points.length, "point")} make group ${s.parts.length + 1}, whose own chain is found by a scan.`,
      }),
      scanned: (s, chain) => ({ parts: [...s.parts.slice(0, -1), chain], marks: [last(chain)], say: `Point ${s.name(last(chain))} joins its group's chain.` }),
      guess: (s, size, groups) => ({
        parts: groups.filter((group) => group.length), active: groups.flat(),
        say: groups.length
          ? `We guess that at most ${size} more steps will finish this half, and wrap round ${counted(groups.length, "group")}.`
          : "There are no groups, so one step finishes this half.",
      }),
      wrapped: (s, chain) => ({
        chain, guides: [], marks: [last(chain)],
        say: `Point ${s.name(last(chain))} is a vertex, and each group is now asked for its tangent from there.`,
        why: (s, points, sign) =>
          s.wasLast === "tangent" && points[2] === last(last(s.guides))
            ? wrapWhy(s, points, sign)
            : `${turnOf(s, points, sign)}, so this group's tangent is ${sign > 0 ? "at or before" : "past"} ${s.name(points[1])}.`,
      }),
      tangent: (s, point) => ({
        guides: [...s.guides, [last(s.chain), point]], marks: [point],
        say: `This group's tangent touches it at ${s.name(point)}, its one candidate for the next vertex.`,
      }),
      "guess failed": (s, size, chain) => ({
        chain, guides: [], parts: [...s.parts, []], why: scanWhy,
        say: `The guess has failed: ${size} steps did not finish this half, so it is squared, up to what the points need, and the groups are merged into larger ones.`,
      }),
    },
  },

  melkman: {
    title: "Melkman",
    idea: "Follow a path that never meets itself; it can leave the hull only across the two edges at its newest vertex.",
    isPath: true,
    why: (s, points, sign) =>
      !s.isPolygon
        ? `${sideOf(s, points, sign)}, so the path ${sign ? "has left its first line, and the hull is a triangle" : "is still straight"}.`
        : `${sideOf(s, points, sign)}, so it ${sign > 0 ? "leaves that edge alone" : sign < 0 ? "is outside, and that edge must go" : "removes that edge only if it is outside the hull"}.`,
    events: {
      deque: (s, ring, next) => ({
        chain: ring.length > 2 ? [...ring, ring[0]] : ring, marks: [next], next,
        isPolygon: s.isPolygon || ring.length > 2,
        active: s.all.slice(0, next + 1),
        say: next === s.next
          ? `An edge that ${s.name(next)} hides has left the deque, so its new ends are tested.`
          : `Point ${s.name(next)} is next, and is tested against the edges at the two ends of the deque.`,
      }),
    },
  },
};

