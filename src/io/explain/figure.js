// Draws a frame. A scene holds lists of points:
//
//   chain, finished   the hull so far: one line, and more     parts    smaller hulls
//   faces, fresh      in space: its faces, and the newest     guides   lines that the step is about
//   active, marks     the points in play, and those named     tracks   the path or the rays
//   blocks            those of a changing hull                split    a point on a vertical line

const WIDTH = 400;
const HEIGHT = 300;

function draw(parent, tag, attributes, text = "") {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.textContent = text;
  parent.append(element);
  return element;
}

/** Each coordinate from -1 to 1. Scales stay equal unless that would leave a sliver. */
function normalised({ coordinates, width }) {
  const columns = Array.from({ length: width }, (_, k) => coordinates.filter((_, i) => i % width === k));
  const lows = columns.map((column) => Math.min(...column) / 2);
  const spans = columns.map((column, k) => Math.max(...column) / 2 - lows[k]);
  const longest = Math.max(...spans) || 1;
  const scales = spans.map((span) => (span > 0 && span < longest / 4 ? span / 0.7 : longest));
  return columns[0].map((_, i) => columns.map((column, k) => (2 * (column[i] / 2 - lows[k] - spans[k] / 2)) / scales[k]));
}

/** Gives the function from a point to the picture. `turn` is the view's angles, in space. */
function cameraFor(points, turn) {
  if (points[0].length === 2) {
    const reach = (k) => Math.max(1e-3, ...points.map((point) => Math.abs(point[k])));
    const scale = Math.min((WIDTH / 2 - 28) / reach(0), (HEIGHT / 2 - 28) / reach(1));
    return ([x, y]) => [WIDTH / 2 + scale * x, HEIGHT / 2 - scale * y];
  }
  const scale = (HEIGHT / 2 - 10) / Math.max(...points.map((point) => Math.hypot(...point)));
  const [sin, cos] = [Math.sin(turn.round), Math.cos(turn.round)];
  return ([x, y, z]) => [
    WIDTH / 2 + scale * (x * cos - y * sin),
    HEIGHT / 2 - scale * (z * Math.cos(turn.up) + (x * sin + y * cos) * Math.sin(turn.up)),
  ];
}

class Figure {
  constructor(svg, points, columns) {
    Object.assign(this, { svg, points, columns, isSpatial: points[0].length === 3 });
  }

  show({ scene, test }, turn) {
    const camera = cameraFor(this.points, turn);
    this.places = this.points.map(camera);
    this.svg.replaceChildren();
    this.axes(camera);
    this.lines("track", scene.tracks);
    for (const block of scene.blocks) this.block(block);
    if (scene.split !== null) draw(this.svg, "path", { class: "guide", d: `M${this.places[scene.split][0]} 0v${HEIGHT}` });
    this.lines("part", scene.parts);
    this.lines("behind", scene.faces.filter((face) => !this.facesUs(face)), "Z");
    this.lines("face", scene.faces.filter((face) => this.facesUs(face)), "Z");
    for (const face of scene.fresh) this.lines("fresh", [face], "Z");
    this.lines(this.isSpatial ? "face" : "hull", [...scene.finished, scene.chain]);
    this.lines("guide", scene.guides);
    this.lines("idle", scene.all.map((point) => [point, point]));
    this.lines("points", (scene.active ?? scene.all).map((point) => [point, point]));
    if (test) this.test(test.points);
    for (const point of new Set(test ? test.points : scene.marks)) this.label(point, scene.name(point));
  }

  lines(kind, lists, end = "") {
    const d = lists.filter((list) => list.length > 1).map((list) => `M${list.map((point) => this.places[point]).join("L")}${end}`);
    if (d.length) draw(this.svg, "path", { class: kind, d: d.join("") });
  }

  facesUs(face) {
    const [a, b, c] = face.map((point) => this.places[point]);
    return (b[0] - a[0]) * (c[1] - a[1]) < (b[1] - a[1]) * (c[0] - a[0]);
  }

  axes(camera) {
    const name = (k) => (this.columns[k] ?? "xyz"[k]).slice(0, 24);
    if (!this.isSpatial) {
      draw(this.svg, "text", { class: "axis", x: WIDTH / 2, y: HEIGHT - 3 }, `${name(0)} →`);
      draw(this.svg, "text", { class: "axis", transform: `translate(10 ${HEIGHT / 2}) rotate(-90)` }, `${name(1)} →`);
      return;
    }
    for (let k = 0; k < 3; k++) {
      const [x, y] = camera([0, 1, 2].map((axis) => (axis === k ? 0.2 : 0)));
      const [dx, dy] = [x - WIDTH / 2, y - HEIGHT / 2];
      draw(this.svg, "path", { class: "part", d: `M40 ${HEIGHT - 34}l${dx} ${dy}` });
      draw(this.svg, "text", { class: "axis", x: 40 + 1.35 * dx, y: HEIGHT - 31 + 1.35 * dy }, name(k));
    }
  }

  block({ points, state }) {
    const range = (k) => [Math.min, Math.max].map((pick, end) => pick(...points.map((point) => this.places[point][k])) + (end ? 1 : -1));
    const [[left, right], [top, bottom]] = [range(0), range(1)];
    draw(this.svg, "path", { class: state, d: `M${left} ${top}H${right}V${bottom}H${left}Z` });
    draw(this.svg, "text", { class: "axis", x: (left + right) / 2, y: top - 4 }, state);
  }

  test(points) {
    const [a, b, c, d] = points;
    if (this.isSpatial) return this.lines("test", [[a, b, c, a]]), this.lines("guide", [[a, d, b], [c, d]]);
    this.lines("test", d === undefined ? [[a, b]] : [[a, b], [c, d]]);
    if (d === undefined) this.lines("guide", [[b, c]]);
    const [[x, y], [toX, toY]] = [this.places[a], this.places[b]];
    const degrees = (Math.atan2(toY - y, toX - x) * 180) / Math.PI;
    draw(this.svg, "path", { class: "arrow", d: "M-5 0l-9 -4.5v9Z", transform: `translate(${toX} ${toY}) rotate(${degrees})` });
  }

  label(point, name) {
    const [x, y] = this.places[point];
    draw(this.svg, "path", { class: "ring", d: `M${x - 5} ${y}a5 5 0 0 0 10 0a5 5 0 0 0 -10 0` });
    draw(this.svg, "text", { x, y: y + (y > HEIGHT / 2 ? 17 : -9) }, name);
  }
}

