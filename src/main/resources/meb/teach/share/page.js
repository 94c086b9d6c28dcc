// Draws recorded frames. Every figure and sentence was worked out when the page was written.
"use strict";
const byId = (id) => document.getElementById(id);
const recording = JSON.parse(byId("recording").textContent);
const { nodes, frames, chart } = recording;
const FRAME_MILLISECONDS = 1100;
const NONE = -1;
const paint = (role) => `var(--${role.replaceAll("_", "-")})`;

let position = 0;
let states = [];
let picked = NONE;
let pixels = [];
let timer;

function shape(parent, tag, attributes, text) {
  const element = document.createElementNS(byId("network").namespaceURI, tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  if (text !== undefined) element.textContent = text;
  return parent.appendChild(element);
}

function block(tag, text, className = "") {
  return Object.assign(document.createElement(tag), { textContent: text, className });
}

function glyph(svg, role, x, y, r) {
  const corners = (count, reach) =>
    Array.from({ length: count }, (_, i) => {
      const angle = (2 * Math.PI * i) / count;
      return [x + reach(i) * Math.sin(angle), y - reach(i) * Math.cos(angle)];
    }).join(" ");
  ({
    source: () => shape(svg, "polygon", { points: corners(10, (i) => (i % 2 ? 1 : 2.2) * r), fill: paint("source") }),
    transmits: () => shape(svg, "circle", { cx: x, cy: y, r, fill: paint("node") }),
    listens: () => shape(svg, "circle", { cx: x, cy: y, r: 0.7 * r, fill: paint("paper"), stroke: paint("node"), "stroke-width": r / 3 }),
    cut_off: () => shape(svg, "polygon", { points: corners(4, () => 1.3 * r), fill: paint("cut_off") }),
    not_needed: () => shape(svg, "circle", { cx: x, cy: y, r: 0.55 * r, fill: paint("dead") }),
    dead: () => shape(svg, "path", { d: `M${x - r} ${y - r}l${2 * r} ${2 * r}m0 ${-2 * r}l${-2 * r} ${2 * r}`, stroke: paint("dead"), "stroke-width": r / 2 }),
  })[role]();
}

function arrow(svg, [x1, y1], [x2, y2], gap, width, role, more = {}) {
  const length = Math.hypot(x2 - x1, y2 - y1);
  if (length <= gap) return;
  const [dx, dy, head] = [(x2 - x1) / length, (y2 - y1) / length, Math.min(length - gap, 3 + 2 * width)];
  const at = (back, aside) => [x2 - dx * back - dy * aside, y2 - dy * back + dx * aside];
  const group = shape(svg, "g", { fill: paint(role), ...more });
  shape(group, "path", { d: `M${x1} ${y1}L${at(gap + head, 0)}`, stroke: paint(role), "stroke-width": width });
  shape(group, "polygon", { points: [at(gap, 0), at(gap + head, 0.4 * head), at(gap + head, -0.4 * head)].join(" ") });
}

// A label takes the first of its places that is free, and else gives way.
function labeller(svg, width, height) {
  const taken = [];
  return (text, places, size, role, filled) => {
    const [w, h] = [0.62 * size * text.length + (filled ? 8 : 0), size + (filled ? 5 : 0)];
    const box = places(w, h)
      .map(([x, y]) => ({ x: x - w / 2, y: y - h / 2, width: w, height: h }))
      .find((b) => b.x >= 0 && b.y >= 0 && b.x + w <= width && b.y + h <= height &&
        !taken.some((t) => b.x < t.x + t.width && t.x < b.x + w && b.y < t.y + t.height && t.y < b.y + h));
    if (!box || !text) return;
    taken.push(box);
    if (filled) shape(svg, "rect", { ...box, rx: 3, fill: paint(role) });
    shape(svg, "text", { x: box.x + w / 2, y: box.y + h / 2 + 0.36 * size, "text-anchor": "middle", "font-size": size, fill: paint(filled ? "paper" : role) }, text);
  };
}

function drawNetwork() {
  const svg = byId("network");
  const { width, height } = svg.getBoundingClientRect();
  const { minX, minY, maxX, maxY } = recording.bounds;
  const fit = Math.min((width - 50) / (maxX - minX), (height - 50) / (maxY - minY));
  const scale = Number.isFinite(fit) && fit > 0 ? fit : 1;
  const r = Math.max(1.5, Math.min(7, Math.min(width, height) / Math.sqrt(nodes.length) / 11));
  const frame = frames[position];
  const pixel = (x, y) => [width / 2 + (x - (minX + maxX) / 2) * scale, height / 2 - (y - (minY + maxY) / 2) * scale];
  pixels = nodes.map((n) => pixel(n.x, n.y));
  const ring = (node, radius, attributes) => shape(svg, "circle", { cx: pixels[node][0], cy: pixels[node][1], r: radius, fill: "none", ...attributes });
  svg.replaceChildren();
  if (recording.plan) {
    const { picture, place, opacity } = recording.plan;
    const [x, y] = pixel(place.minX, place.maxY);
    shape(svg, "image", { href: picture, x, y, width: (place.maxX - place.minX) * scale, opacity: opacity / 2 });
  }
  states.forEach((state, node) => {
    const colour = paint(state.role === "cut_off" ? "cut_off" : "disc");
    const look = { fill: colour, "fill-opacity": 0.09, stroke: colour, "stroke-opacity": node === picked ? 1 : 0.4 };
    const points = state.outline.flatMap((x, i) => (i % 2 === 0 ? pixel(x, state.outline[i + 1]) : []));
    if (points.length > 0) shape(svg, "polygon", { points: points.join(" "), ...look });
    else if (state.radius > 0) ring(node, state.radius * scale, look);
  });
  recording.walls.forEach((wall) => {
    const points = [...pixel(wall.x1, wall.y1), ...pixel(wall.x2, wall.y2)].join(" ");
    shape(svg, "polyline", { points, stroke: paint("brown"), "stroke-width": Math.min(5, 0.6 + 0.3 * wall.loss) });
  });
  states.forEach((state, node) => {
    if (state.parent === NONE) return;
    const role = state.role === "cut_off" ? "cut_off" : "link";
    arrow(svg, pixels[state.parent], pixels[node], r, (state.critical ? 0.36 : 0.18) * r, role, { opacity: state.critical ? 0.95 : 0.45 });
  });
  frame.links.forEach((link) => arrow(svg, pixels[link.parent], pixels[link.child], r, (frame.links.length > 12 && !states[link.child].critical ? 0.2 : 0.55) * r, "new_link"));
  frame.marks.forEach((mark) => {
    if (mark.from === NONE) ring(mark.node, r + 5, { stroke: paint(mark.colour), "stroke-width": 2 });
    else arrow(svg, pixels[mark.from], pixels[mark.node], r, 1.6, mark.colour, { "stroke-dasharray": "5 4" });
  });
  states.forEach((state, node) => glyph(svg, state.role, ...pixels[node], r));
  if (picked !== NONE) ring(picked, 2 * r + 4, { stroke: paint("text"), "stroke-width": 1.5 });

  const label = labeller(svg, width, height);
  const around = ([x, y], gap) => (w, h) => [[1, -1], [-1, -1], [1, 1], [-1, 1]].map(([sx, sy]) => [x + sx * (w / 2 + gap), y + sy * (h / 2 + gap)]);
  frame.marks.forEach((mark) => {
    const [[x1, y1], [x2, y2]] = [pixels[mark.from === NONE ? mark.node : mark.from], pixels[mark.node]];
    const along = Math.hypot(x2 - x1, y2 - y1) > 70 ? [0.5, 0.7, 0.3].map((t) => [x1 + t * (x2 - x1), y1 + t * (y2 - y1)]) : [];
    label(mark.label, (w, h) => [...along, ...around([x2, y2], r + 2)(w, h)], 12, mark.colour, true);
  });
  if (r > 2.5) nodes.forEach((node, index) => label(node.name, around(pixels[index], 0.8 * r), 6 + r, "muted", false));
}

function drawLegend() {
  const used = new Set(frames.flatMap((frame) => frame.changes.map((change) => change.role)));
  const entry = (text, draw) => {
    const span = block("span", "");
    draw(shape(span, "svg", {}));
    span.append(text);
    byId("legend").append(span);
  };
  Object.entries(recording.roles).filter(([role]) => used.has(role))
    .forEach(([role, text]) => entry(text, (svg) => glyph(svg, role, 10, 8, role === "source" ? 3.5 : 5)));
  const link = (text, width, role, more) => entry(text, (svg) => arrow(svg, [0, 8], [20, 8], 0, width, role, more));
  if (frames.some((frame) => frame.changes.some((change) => change.radius > 0))) {
    entry("Range", (svg) => shape(svg, "circle", { cx: 10, cy: 8, r: 7, fill: paint("disc"), "fill-opacity": 0.15, stroke: paint("disc") }));
  }
  if (recording.walls.length > 0) entry("Wall", (svg) => shape(svg, "polyline", { points: "0 8 20 8", stroke: paint("brown"), "stroke-width": 3 }));
  link("Sets the range", 2, "link");
  link("Free ride", 1, "link", { opacity: 0.45 });
  link("New link", 2.6, "new_link");
  if (frames.some((frame) => frame.marks.some((mark) => mark.from !== NONE))) link("Weighed", 1.6, "violet", { "stroke-dasharray": "5 4" });
}

const CHART = { left: 52, right: 14, top: 28, bottom: 36 };

function chartX(share) {
  return CHART.left + share * (byId("chart").getBoundingClientRect().width - CHART.left - CHART.right);
}

function drawChart() {
  const svg = byId("chart");
  const { height } = svg.getBoundingClientRect();
  const y = (share) => height - CHART.bottom - share * (height - CHART.top - CHART.bottom);
  const text = (words, x, top, anchor) => shape(svg, "text", { x, y: top, "text-anchor": anchor, "font-size": 11.5, fill: paint("muted") }, words);
  const line = (d, role, width, dashes = "none") => shape(svg, "path", { d, fill: "none", stroke: paint(role), "stroke-width": width, "stroke-dasharray": dashes });
  svg.replaceChildren();
  chart.up.forEach((tick) => {
    line(`M${chartX(0)} ${y(tick.share)}H${chartX(1)}`, "grid", 1);
    text(tick.label, CHART.left - 6, y(tick.share) + 4, "end");
  });
  chart.across.forEach((tick) => text(tick.label, chartX(tick.share), height - 20, "middle"));
  text(chart.title, chartX(0.5), height - 4, "middle");
  let left = 0;
  chart.curves.forEach((curve, index) => {
    const style = [curve.colour, index ? 1.4 : 2.4, ["none", "5 3", "2 3"][index]];
    line(curve.points.map(([across, up], i) => (i ? `H${chartX(across)}V${y(up)}` : `M${chartX(across)} ${y(up)}`)).join(""), ...style);
    line(`M${left} 8h16`, ...style);
    left += 32 + text(curve.name, left + 21, 12, "start").getComputedTextLength();
  });
  line(`M${chartX(frames[position].share)} ${CHART.top - 6}V${y(0)}`, "text", 1.4);
}

function showCard() {
  const card = byId("card");
  card.hidden = picked === NONE;
  if (card.hidden) return;
  const state = states[picked];
  const facts = [
    ["Node", nodes[picked].id], ["State", recording.roles[state.role]], ["Parent", state.parent === NONE ? "none" : nodes[state.parent].id],
    ["Power", state.power], ["Power degree", state.degree], ["Nodes below it", state.below],
  ];
  card.replaceChildren(...facts.flatMap(([name, value]) => [block("dt", name), block("dd", value)]));
  card.style.inset = pixels[picked][0] < byId("network").getBoundingClientRect().width / 2 ? "0.5em 0.5em auto auto" : "0.5em auto auto 0.5em";
}

function seek(wanted) {
  position = Math.max(0, Math.min(frames.length - 1, wanted));
  states = [];
  frames.slice(0, position + 1).forEach((frame) => frame.changes.forEach((change) => (states[change.node] = change)));
  const frame = frames[position];
  const code = recording.pseudocodes[frame.pseudocode];
  byId("sentence").textContent = frame.sentence;
  byId("energy").textContent = frame.energy;
  byId("place").textContent = `Step ${position + 1} of ${frames.length}`;
  byId("pseudocode").replaceChildren(block("b", code.title), ...code.lines.map((line, i) => block("p", line, i === frame.line ? "lit" : "")));
  byId("scrubber").value = position;
  byId("back").disabled = position === 0;
  byId("forward").disabled = position === frames.length - 1;
  drawNetwork();
  drawChart();
  showCard();
}

function setPlaying(on) {
  clearInterval(timer);
  timer = undefined;
  byId("play").textContent = on ? "Pause" : "Play";
  if (!on) return;
  seek(position === frames.length - 1 ? 0 : position + 1);
  timer = setInterval(() => (position === frames.length - 1 ? setPlaying(false) : seek(position + 1)), FRAME_MILLISECONDS);
}

function goTo(wanted) {
  setPlaying(false);
  seek(wanted);
}

function pick(node) {
  if (node === picked) return;
  picked = node;
  drawNetwork();
  showCard();
}

function nearest(distances) {
  return distances.reduce((best, distance, index) => (distance < distances[best] ? index : best), 0);
}

function pickUnder(event) {
  const box = byId("network").getBoundingClientRect();
  const distances = pixels.map(([x, y]) => Math.hypot(event.clientX - box.left - x, event.clientY - box.top - y));
  pick(distances[nearest(distances)] < 20 ? nearest(distances) : NONE);
}

const togglePlay = () => setPlaying(timer === undefined);
const KEYS = new Map([
  ["ArrowLeft", () => goTo(position - 1)],
  ["ArrowRight", () => goTo(position + 1)],
  [" ", togglePlay],
  ["n", () => pick((picked + 1) % nodes.length)],
  ["p", () => pick((Math.max(picked, 0) + nodes.length - 1) % nodes.length)],
  ["Escape", () => pick(NONE)],
]);

byId("scrubber").max = frames.length - 1;
byId("scrubber").addEventListener("input", (event) => goTo(Number(event.target.value)));
byId("back").addEventListener("click", () => goTo(position - 1));
byId("forward").addEventListener("click", () => goTo(position + 1));
byId("play").addEventListener("click", togglePlay);
byId("network").addEventListener("pointermove", pickUnder);
byId("network").addEventListener("pointerdown", pickUnder);
byId("chart").addEventListener("pointerdown", (event) => {
  const x = event.clientX - byId("chart").getBoundingClientRect().left;
  goTo(nearest(frames.map((frame) => Math.abs(chartX(frame.share) - x))));
});
addEventListener("keydown", (event) => {
  const pressesButton = event.key === " " && event.target instanceof HTMLButtonElement;
  if (!KEYS.has(event.key) || pressesButton || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  KEYS.get(event.key)();
});
drawLegend();
seek(0);
new ResizeObserver(() => seek(position)).observe(byId("network"));
