// The last 30 s of an axis's first plot, on its own page. vfdsim goes on recording it after the page is left.
import { Refusal, act, command } from "../api.js";
import { $, element, setText } from "../common.js";
import { Chart, colourOf, legendItem } from "./chart.js";
import { Curves, marksBetween, plotsOf, whyNoCurve } from "./recorder.js";

const SPAN = 30000; // milliseconds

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

export function plotButton({ title, lanes }, afterwards) {
  const onclick = async () => (await act("record", "add", ...lanes.flat())) && afterwards();
  return element("button", { type: "button", onclick }, title);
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

// Resolves to a note for the user, or to nothing.
async function draw(asked) {
  const plots = await plotsOf(asked);
  const names = plots[0].lanes.flat();
  const { signals: all, to_ms: latest } = await command("record", "trend", ...names, "--json");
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
  return whyNoCurve(signals);
}

export async function refresh() {
  let trouble = "";
  try {
    if (target) trouble = await draw(target);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    trouble = `There is no trend: ${error.message}.`;
    $("#plot").width = 0;
  }
  setText($("#trend-note"), trouble);
  $("#trend-note").hidden = !trouble;
}
