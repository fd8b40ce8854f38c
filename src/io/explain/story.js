// Turns a recorded run into frames: a scene, perhaps a test, and the count of predicates.

const BLANK = {
  chain: [], finished: [], parts: [], guides: [], tracks: [], faces: [], fresh: [], blocks: [],
  pieces: [], marks: [], active: null, split: null, turn: 1,
};

function ending(s, hull, faces) {
  const names = hull.map((point) => s.name(point));
  return {
    ...BLANK, tracks: s.teller.isPath ? s.tracks : [], hull: names,
    chain: faces ? [] : [...hull, hull[0]], faces: faces ?? [], marks: hull.length <= 30 ? hull : [],
    say: `The hull is complete, with ${counted(hull.length, "vertex", "vertices")}${faces ? ` and ${faces.length} faces` : ""}.`,
  };
}

function storyOf(run, width) {
  const teller = (width === 2 ? PLANAR : SPATIAL)[run.algorithm];
  const all = run.order.map((_, i) => i);
  let scene = { ...BLANK, teller, all, name: (i) => run.order[i], why: teller.why, say: teller.idea, tracks: teller.isPath ? [all] : [] };
  const frames = [{ scene, predicates: 0 }];
  for (const [predicates, name, ...parts] of run.steps) {
    if (name === "test") {
      // In the plane, a test of two lines from one point is a test of three points.
      const [sign, [a, b, c, d]] = parts;
      const points = width === 2 && a === c ? [a, b, d] : [a, b, c, d];
      // One of a point against itself is counted, but has nothing to show.
      if (new Set(points).size > width) frames.push({ scene, predicates, test: { sign, points } });
      continue;
    }
    const change = (name === "done" ? ending : teller.events[name])(scene, ...parts);
    scene = { ...scene, ...(change.say && { marks: [] }), ...change, wasLast: name };
    if (change.say) frames.push({ scene, predicates });
  }
  return { title: teller.title, order: run.order, frames };
}

const wordsOf = ({ scene, test }) => (test ? scene.why(scene, test.points, test.sign) : scene.say);

