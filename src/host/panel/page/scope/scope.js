// The scope: all that vfdsim records, but for what only a trend has asked for, on one time axis.
import { act, command, tell, wakeAll } from "../api.js";
import { $, $$, bindField, cell, element, fixed, row, setAttribute, setText, simpleList } from "../common.js";
import { Chart, colourOf, inWords, legendItem } from "./chart.js";
import { exportCsv } from "./export.js";
import { Curves, marksBetween, plotsOf, valueAt, whyNoCurve } from "./recorder.js";
import { plotButton } from "./trend.js";

const SPAN_LEAST = 10; // milliseconds
const DRAG_LEAST = 5; // pixels; anything shorter is a click
const MARKS_LISTED = 200;
const NOTHING_SHOWN = "Nothing is shown yet. Choose a device, then one of its plots or any source or object.";

const canvas = $("#scope-plot");
const chart = new Chart(canvas);
const curves = new Curves();
const showPeriod = bindField($("#scope-period"), (text) => act("record", "period", text));

let span = 30000;
let end; // of the range; undefined while it follows the latest sample
let cursor; // a time, or undefined
let drag; // { x, times } while a range is being chosen
const shown = { signals: [], lanes: [], marks: [], oldest: 0, latest: 0 };
let legendKey;
let offered; // the plots that the buttons were made for
let suggested; // the device and the text that the suggestions were made for

const seconds = (time) => `${fixed(time / 1000, 3)} s`;

function range() {
  const to = end ?? Math.max(shown.latest, shown.oldest + span);
  return { from: to - span, to };
}

function draw() {
  const { from, to } = range();
  setText($("#scope-range"), `${seconds(from)} to ${seconds(to)}`);
  setText($("#scope-cursor"), cursor === undefined ? "" : `Cursor at ${seconds(cursor)}`);
  setAttribute($("[data-move=follow]"), "aria-pressed", end === undefined);
  const marks = shown.marks.filter((mark) => mark.at_ms >= from && mark.at_ms <= to);
  chart.draw({ range: { from, to }, lanes: shown.lanes, marks, cursor, selection: drag?.times });
}

// Redraws what is there at once, and then fetches what fits.
function changed() {
  draw();
  wakeAll();
}

// The range stays within what has been recorded, as far as it can.
function show(from, length) {
  span = Math.round(Math.max(SPAN_LEAST, Math.min(length, Math.max(span, 2 * (shown.latest - shown.oldest)))));
  end = Math.round(Math.max(shown.oldest, Math.min(from, shown.latest - span))) + span;
  changed();
}

// Without a time to hold still, or a cursor in sight, a scope that follows goes on following.
function zoom(factor, held) {
  const { from, to } = range();
  const fixedPoint = held ?? (cursor >= from && cursor <= to ? cursor : undefined);
  const follows = end === undefined && fixedPoint === undefined;
  const centre = fixedPoint ?? (from + Math.min(to, shown.latest)) / 2;
  show(centre - (centre - from) * factor, span * factor);
  if (follows) MOVES.follow();
}

const MOVES = {
  in: () => zoom(0.5),
  out: () => zoom(2),
  earlier: () => show(range().from - span / 2, span),
  later: () => show(range().from + span / 2, span),
  all: () => show(shown.oldest, shown.latest - shown.oldest),
  follow() {
    end = undefined;
    changed();
  },
};

function putCursor(time) {
  cursor = time;
  changed();
}

function markRow({ at_ms: time, kind, device, text }) {
  const button = element(
    "button",
    { title: "Put the cursor there", onclick: () => putCursor(Math.ceil(time)) },
    seconds(time),
  );
  const node = row(cell("short", button), cell("short", device), cell("short", kind), cell("sentence", text));
  node.dataset.mark = kind;
  return { node, update() {} };
}

const marks = simpleList({
  headings: ["Time", "Device", "Mark", "What happened"],
  empty: "No state changes, faults or findings in this range.",
  load: () => shown.marks.slice(-MARKS_LISTED).reverse(),
  key: (mark) => mark,
  create: markRow,
});

// A plot says which of its objects share a lane. Any other signals do if they have the same unit.
async function lanesOf(drawn) {
  const owners = new Set(drawn.filter((curve) => curve.title).map(({ name }) => name.slice(0, name.indexOf(":"))));
  const planned = [];
  for (const owner of owners) planned.push(...(await plotsOf(owner)).flatMap((plot) => plot.lanes));
  const lanes = new Map();
  for (const curve of drawn) {
    const lane = (curve.title && planned.find((names) => names.includes(curve.name))?.[0]) || curve.unit || curve.name;
    lanes.set(lane, [...(lanes.get(lane) ?? []), curve]);
  }
  return [...lanes.values()];
}

function signalItem({ name, title }, n) {
  const remove = element("button", { ariaLabel: `Remove ${name}`, onclick: () => act("record", "remove", name) }, "×");
  const words = title?.replace(`${name.slice(name.indexOf(":") + 1)} `, ""); // without the number once more
  const explanation = words ? element("span", { className: "dim" }, ` ${words}`) : "";
  return legendItem(n, element("span", {}, name, explanation), element("output"), remove);
}

// The values are those at the cursor, or else the latest.
async function showLegend({ signals, latest }) {
  const key = JSON.stringify(signals.map((signal) => signal.name));
  if (key !== legendKey) $("#scope-legend").replaceChildren(...signals.map(signalItem));
  legendKey = key;
  const time = cursor ?? latest;
  for (const [n, signal] of signals.entries()) {
    const value = await valueAt(signal.name, time);
    setText($$("#scope-legend output")[n], value === undefined ? "–" : inWords(signal, value));
  }
}

export async function refresh() {
  await offer();
  const { signals: all, to_ms: latest, period_ms: period } = await command("record", "--json");
  const signals = all.filter((each) => !each.trend).map((each, n) => ({ ...each, colour: colourOf(n) }));
  Object.assign(shown, { signals, latest, oldest: Math.min(latest, ...signals.map((each) => each.from_ms ?? latest)) });
  showPeriod(period);
  const note = signals.length ? whyNoCurve(signals) : NOTHING_SHOWN;
  setText($("#scope-note"), note);
  $("#scope-note").hidden = !note;
  canvas.hidden = !signals.length;
  const wanted = range();
  shown.lanes = await lanesOf(await curves.of(signals, wanted, latest, chart.columns));
  shown.marks = await marksBetween(wanted.from, wanted.to);
  canvas.style.setProperty("--lanes", shown.lanes.length);
  draw();
  await marks.refresh();
  await showLegend(shown);
}

// Of a device's many objects, only some of those that fit the text so far.
async function suggest(target, text) {
  const { sources } = await command("sources", target, "--json");
  const { parameters } = text ? await command("parameters", target, text, "--json", "--page", 1) : { parameters: [] };
  $("#scope-sources").replaceChildren(
    ...sources.map(({ name, title, unit }) => new Option(title ?? unit, name.slice(name.indexOf(":") + 1))),
    ...parameters.map(({ label, object, name, entry }) => new Option(`${name} ${entry ?? ""}`, label ?? object)),
  );
}

// Offers what the chosen device has.
async function offer() {
  const [target, text] = [$("#scope-device").value, $("#scope-source").value];
  const plots = await plotsOf(target);
  if (target !== $("#scope-device").value) return;
  if (offered !== JSON.stringify(plots))
    $("#scope-plots").replaceChildren(...plots.map((plot) => plotButton(plot, MOVES.follow)));
  offered = JSON.stringify(plots);
  if (suggested !== `${target} ${text}`) await suggest(target, text);
  suggested = `${target} ${text}`;
}

function chooseDevice() {
  offered = undefined;
  $("#scope-plots").replaceChildren();
  wakeAll();
}

// `wanted` is the device or axis whose page was open before, or undefined.
export function open(devices, wanted) {
  const select = $("#scope-device");
  const optionsOf = ({ name, number, axes }) =>
    axes?.map(({ axis }) => new Option(`${name}/${axis}`, `${number}/${axis}`)) ?? new Option(name, number);
  if (!select.length) select.append(...devices.flatMap(optionsOf));
  select.value = wanted ?? select.value;
  chooseDevice();
}

async function addSource(event) {
  event.preventDefault();
  const field = $("#scope-source");
  const typed = field.value;
  const done = await act("record", "add", `${$("#scope-device").value}:${typed.trim() || "main"}`);
  if (done && field.value === typed) field.value = "";
}

function exportShown() {
  const { from, to } = range();
  if (!shown.signals.length) return tell("There is nothing to export: add a signal first.");
  const { signals, oldest, latest } = shown;
  exportCsv(signals, Math.max(from, oldest), Math.min(to, latest)).catch((error) => tell(error.message));
}

canvas.onpointerdown = (event) => {
  canvas.setPointerCapture(event.pointerId);
  drag = { x: event.clientX, times: [chart.timeAt(event), chart.timeAt(event)] };
};
canvas.onpointermove = (event) => {
  if (!drag) return;
  drag.times[1] = chart.timeAt(event);
  draw();
};
canvas.onpointerup = (event) => {
  if (!drag) return;
  const { x, times } = drag;
  drag = undefined;
  if (Math.abs(event.clientX - x) < DRAG_LEAST) putCursor(times[0]);
  else show(Math.min(...times), Math.abs(times[1] - times[0]));
};
canvas.onpointercancel = () => {
  drag = undefined;
};
canvas.onwheel = (event) => {
  if (!event.ctrlKey && document.activeElement !== canvas) return; // the page scrolls
  event.preventDefault();
  zoom(event.deltaY < 0 ? 0.8 : 1.25, chart.timeAt(event));
};
canvas.onkeydown = (event) => {
  const { from, to } = range();
  const stride = event.shiftKey ? 1 : Math.ceil(span / 100);
  const move = (by) => putCursor(Math.max(from, Math.min(to, (cursor ?? Math.min(to, shown.latest)) + by)));
  const keys = { ArrowLeft: () => move(-stride), ArrowRight: () => move(stride), Escape: putCursor };
  const action = { ...keys, "+": MOVES.in, "-": MOVES.out }[event.key];
  if (!action || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  action();
};

for (const button of $$("[data-move]")) button.onclick = () => MOVES[button.dataset.move]();
$("#marks > div").append(...marks.nodes);
$("#choice form").onsubmit = addSource;
$("#scope-device").onchange = chooseDevice;
$("#scope-source").oninput = wakeAll;
$("#scope-clear").onclick = () => act("record", "clear");
$("#scope-export").onclick = exportShown;
