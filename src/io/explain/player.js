// Lays out a panel for each run, and moves them all by the controls and the keys.

const byId = (id) => document.getElementById(id);
const data = JSON.parse(byId("data").textContent);
const points = normalised(data);
const turn = { round: 0.5, up: 0.4 };
let position = 0;
let timer = null;

const panels = data.runs.map((run) => {
  const story = storyOf(run, data.width);
  const section = byId("panel").content.firstElementChild.cloneNode(true);
  const svg = section.querySelector("svg");
  section.querySelector("h2").textContent = story.title;
  svg.setAttribute("aria-label", `${story.title}, at this step`);
  document.querySelector("main").append(section);
  return { ...story, section, svg, figure: new Figure(svg, story.order.map((i) => points[i]), data.columns) };
});
const end = Math.max(...panels.map((panel) => panel.frames.length)) - 1;

function show() {
  for (const { frames, section, figure } of panels) {
    const at = Math.min(position, frames.length - 1);
    figure.show(frames[at], turn);
    section.querySelector(".words").textContent = wordsOf(frames[at]);
    section.querySelector(".counts").textContent = `Step ${at + 1} of ${frames.length} · ${counted(frames[at].predicates, "predicate")} so far`;
    section.dataset.hull = frames[at].scene.hull ?? "";
  }
  byId("slider").value = position;
}

function play(isOn) {
  clearInterval(timer);
  if (isOn && position === end) position = 0;
  timer = isOn ? setInterval(() => move(1), 1000 / byId("speed").value) : null;
  byId("play").textContent = isOn ? "Pause" : "Play";
}

function goTo(step) {
  position = Math.max(0, Math.min(step, end));
  if (position === end) play(false);
  show();
}

function move(way) {
  const isStop = (step) => byId("tests").checked || panels.some(({ frames }) => frames[step] && !frames[step].test);
  let step = position + way;
  while (step > 0 && step < end && !isStop(step)) step += way;
  goTo(step);
}

/** An action that pauses first. */
const byHand = (action) => () => {
  play(false);
  action();
};

function turnBy(round, up) {
  turn.round += round;
  turn.up = Math.max(-1.5, Math.min(turn.up + up, 1.5));
  show();
}

function describe() {
  document.title = document.querySelector("h1").textContent = `The hull of ${data.title || "a few points"}, step by step`;
  byId("about").textContent =
    `${counted(points.length, "point")}, numbered from 0. A predicate is one exact test of which side something is on. ` +
    `The left and right arrow keys step.${data.width === 3 ? " Drag the picture, or press the up and down arrows, to turn it." : ""}`;
  const kinds = { hull: "the hull so far", part: "a smaller hull", test: "the test", guide: "a guide line", idle: "out of play" };
  for (const [kind, words] of Object.entries(kinds)) {
    const item = byId("legend").appendChild(document.createElement("li"));
    draw(draw(item, "svg", {}), "path", { class: kind, d: kind === "idle" ? "M9 7h0M17 7h0M25 7h0" : "M2 7h30" });
    item.append(words);
  }
}

function listen() {
  const keys = {
    ArrowRight: (byId("step").onclick = byHand(() => move(1))),
    ArrowLeft: (byId("back").onclick = byHand(() => move(-1))),
    " ": (byId("play").onclick = () => play(timer === null)),
    Home: byHand(() => goTo(0)),
    End: byHand(() => goTo(end)),
    ...(data.width === 3 && { ArrowUp: () => turnBy(0.15, 0), ArrowDown: () => turnBy(-0.15, 0) }),
  };
  document.onkeydown = (event) => {
    const isForControl = event.target.matches(event.key === " " ? "button, select, [type=checkbox]" : "select");
    if (!keys[event.key] || isForControl || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    keys[event.key]();
  };
  byId("slider").max = end;
  byId("slider").oninput = byHand(() => goTo(Number(byId("slider").value)));
  byId("speed").onchange = () => play(timer !== null);
  for (const { svg } of data.width === 3 ? panels : []) {
    svg.classList.add("turns");
    svg.onpointerdown = (start) => {
      let from = start;
      svg.setPointerCapture(start.pointerId);
      svg.onpointermove = (to) => {
        turnBy((to.clientX - from.clientX) / 100, (to.clientY - from.clientY) / 100);
        from = to;
      };
    };
    svg.onlostpointercapture = () => (svg.onpointermove = null);
  }
}

describe();
listen();
show();
