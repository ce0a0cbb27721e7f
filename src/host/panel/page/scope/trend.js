// The last 30 s of an axis's first plot, on its own page. vfdsim goes on recording it after the page is left.
import { Refusal, command } from "../api.js";
import { $, element, setText } from "../common.js";
import { Chart, colourOf, legendItem } from "./chart.js";
import { Curves, addPlot, changeNotes, loadNotes, marksBetween, plotsOf, recording } from "./recorder.js";

const SPAN = 30000; // milliseconds
const SIGNALS_MAX = 12; // for all trends, which leaves the rest to the scope; those seen longest ago make room

const chart = new Chart($("#plot"));
const curves = new Curves();
let target;
let offered; // the plots that the buttons and the legend were made for

// `wanted` is undefined for a device without a trend.
export function open(wanted) {
  [target, offered] = [wanted, undefined];
  $("#plot").width = 0;
  $("#trend-legend").replaceChildren();
}

export const plotButton = (plot, afterwards) =>
  element("button", { type: "button", onclick: async () => (await addPlot(plot)) && afterwards() }, plot.title);

async function record(names) {
  const present = await recording();
  const recorded = present.signals.map((signal) => signal.name);
  const missing = names.filter((name) => !recorded.includes(name));
  const before = loadNotes().ofTrends.filter((name) => recorded.includes(name));
  const own = [
    ...before.filter((name) => !names.includes(name)),
    ...names.filter((name) => before.includes(name)),
    ...missing,
  ];
  const surplus = own.splice(0, Math.max(0, own.length - SIGNALS_MAX));
  if (surplus.length) await command("record", "remove", ...surplus);
  const now = missing.length ? await command("record", "add", ...missing, "--json") : present;
  if (missing.length || String(own) !== String(before)) changeNotes((notes) => Object.assign(notes, { ofTrends: own }));
  return now;
}

function offer(plots, signals) {
  const toScope = () => {
    location.hash = "scope";
  };
  $("#trend-plots").replaceChildren("In the scope:", ...plots.map((plot) => plotButton(plot, toScope)));
  $("#trend-legend").replaceChildren(
    ...signals.map(({ name, title }, n) => legendItem(n, title ?? name.slice(name.lastIndexOf(":") + 1))),
  );
}

async function draw(asked) {
  const plots = await plotsOf(asked);
  const names = plots[0].lanes.flat();
  const { signals: all, to_ms: latest } = await record(names);
  const signals = names.map((name, n) => ({ ...all.find((signal) => signal.name === name), colour: colourOf(n) }));
  const to = Math.max(SPAN, latest);
  const range = { from: to - SPAN, to };
  const drawn = await curves.of(signals, range, latest, chart.columns);
  const marks = await marksBetween(range.from, to);
  if (asked !== target) return;
  if (offered !== JSON.stringify(plots)) offer(plots, signals);
  offered = JSON.stringify(plots);
  chart.draw({
    range,
    withZero: true,
    lanes: plots[0].lanes.map((lane) => drawn.filter((curve) => lane.includes(curve.name))),
    marks: marks.filter(({ device }) => [":", "/"].some((end) => names[0].startsWith(device + end))),
  });
}

export async function refresh() {
  let trouble = "";
  try {
    if (target) await draw(target);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    trouble = `There is no trend: ${error.message}.`;
    $("#plot").width = 0;
  }
  setText($("#trend-note"), trouble);
  $("#trend-note").hidden = !trouble;
}
