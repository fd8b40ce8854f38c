// The words and pictures for the algorithms in space. A test there has four points.

const LEVELS = { "-1": "behind", 0: "in", 1: "in front of" };

const levelOf = (s, [a, b, c, point], sign) => `Point ${s.name(point)} is ${LEVELS[sign]} the plane of ${s.name(a)}, ${s.name(b)} and ${s.name(c)}`;

const conflictWhy = (s, points, sign) =>
  `${levelOf(s, points, sign)}, so it ${sign > 0 ? "goes on that triangle's list of points to come" : "is not outside that triangle"}.`;

const outsideOf = (pieces, begin, end) => pieces.filter((piece) => piece.begin < begin || piece.begin >= end);

const SPATIAL = {
  incremental: {
    title: "Incremental, in 3D",
    idea: "Add the points in random order; each removes the triangles that it sees, and is joined to the rim of the hole.",
    why: (s, points, sign) => `${levelOf(s, points, sign)}, which tells which way the first triangles must face.`,
    events: {
      tetrahedron: (s, faces) => ({ faces, why: conflictWhy, say: "Four points make a first hull, and each triangle lists the points that are in front of it." }),
      "next point": (s, point) => ({
        marks: [point], fresh: [], next: point,
        say: `Point ${s.name(point)} is next, and is on some triangle's list, so it is outside the hull.`,
        why: (s, points, sign) => `${levelOf(s, points, sign)}, so that triangle ${sign > 0 ? "must go" : "stays, at the rim of the hole"}.`,
      }),
      dug: (s, removed) => ({
        faces: s.faces.filter((face) => !removed.some((other) => String(other) === String(face))),
        fresh: removed, marks: [s.next],
        say: `It sees ${counted(removed.length, "triangle")}, whose removal leaves a hole.`,
      }),
      filled: (s, added) => ({
        faces: [...s.faces, ...added], fresh: added, marks: [s.next], why: conflictWhy,
        say: `A cone of ${added.length} triangles closes the hole, and only points from the lists at its rim can be in front of them.`,
      }),
    },
  },

  "gift-wrapping": {
    title: "Gift wrapping, in 3D",
    idea: "Turn a plane about an edge of the hull until it meets a point; that gives a face, and new edges to turn about.",
    why: (s, points, sign) => `${levelOf(s, points, sign)}, which sets the plane for the first edge; that edge was found in the points' shadows, by tests that are counted but not shown.`,
    events: {
      hinge: (s, face) => ({
        guides: [face], marks: face.slice(-2), fresh: [],
        say: `A plane turns about the edge from ${s.name(face[face.length - 2])} to ${s.name(last(face))}, to find the next corner of this face.`,
        why: (s, points, sign) => {
          const [best, , other, end] = points;
          if (!sign || points[1] !== last(face) || end !== face[face.length - 2]) return `${levelOf(s, points, sign)}, which is part of settling a tie within one plane.`;
          return `Of points ${s.name(best)} and ${s.name(other)}, the turning plane meets ${s.name(sign > 0 ? other : best)} first.`;
        },
      }),
      face: (s, face) => ({ faces: [...s.faces, face], fresh: [face], guides: [], say: `The walk is back at its start, so these ${face.length} corners make a face.` }),
    },
  },

  "preparata-hong": {
    title: "Preparata-Hong, in 3D",
    idea: "Sort the points by x, hull the two halves, and wrap a band of triangles round both.",
    events: {
      polytopes: (s, begin, end, edges) => ({
        pieces: [...outsideOf(s.pieces, begin, end), { begin, edges }],
        parts: outsideOf(s.pieces, begin, end).flatMap((piece) => piece.edges),
        finished: edges, active: edges.flat(),
        say: `Two hulls of ${end - begin} points in all lie side by side, and are joined next.`,
      }),
      "first bridge": (s, a, b) => ({
        guides: [[a, b]], marks: [a, b],
        say: `Seen from above, the line from ${s.name(a)} to ${s.name(b)} touches both outlines, so it is an edge of the joint hull and the band starts there.`,
        why: (s, points, sign) => `${levelOf(s, points, sign)}, so ${sign > 0 ? "it is the better choice for the band's next corner" : sign < 0 ? `${s.name(points[2])} is still the best choice` : "a fixed rule breaks the tie"}.`,
      }),
      band: (s, a, b, corner) => ({
        fresh: [...s.fresh, [a, b, corner]], guides: [], marks: [corner],
        say: `No neighbour of the bridge's ends is in front of the triangle to ${s.name(corner)}, so that joins the band.`,
      }),
      polytope: (s, begin, end, edges) => ({
        pieces: [...outsideOf(s.pieces, begin, end), { begin, edges }],
        finished: edges, fresh: [],
        say: "The band has closed, and all that it hides is removed.",
      }),
    },
  },
};

