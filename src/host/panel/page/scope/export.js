// Recorded signals as a CSV file, in the form that --record writes.
import { element } from "../common.js";
import { pointsOf } from "./recorder.js";

// Gives the value at each of the rising times that it is called with; "" where no sample tells it.
function reader(points) {
  let n = 0;
  return (time) => {
    while (points[n + 1]?.[0] <= time) n++;
    const [at, value] = points[n] ?? [];
    return at === time || (at < time && value === points[n + 1]?.[1]) ? value : "";
  };
}

// Every sample from `from` to `to`, whatever the zoom.
export async function exportCsv(signals, from, to) {
  const curves = [];
  for (const { name } of signals) curves.push(await pointsOf(name, from, to));
  const times = new Set(curves.flatMap((points) => points.map(([time]) => Math.min(to, Math.max(from, time)))));
  const readers = curves.map(reader);
  const rows = [...times]
    .sort((a, b) => a - b)
    .map((time) => `${[(time / 1000).toFixed(3), ...readers.map((read) => read(time))]}\n`);
  const headings = signals.map((signal) => signal.heading);
  const href = URL.createObjectURL(new Blob([`time,${headings}\n`, rows.join("")], { type: "text/csv" }));
  element("a", { href, download: "vfdsim.csv" }).click();
  setTimeout(URL.revokeObjectURL, 60000, href);
}
