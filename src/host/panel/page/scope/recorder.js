// The page's side of the recorder in vfdsim: what is recorded, the curves, and the marks.
import { command, listing } from "../api.js";
import { $ } from "../common.js";

export const plotsOf = async (target) => (await command("plots", target, "--json")).plots;
export const marksBetween = (from, to) => listing("marks", Math.max(0, from), to);

// Why a signal has no curve, or "". An instant's sample is taken when the clock leaves it.
export const whyNoCurve = (signals) =>
  !$("#stepper").hidden && signals.some((signal) => signal.from_ms === null)
    ? "Recording has just begun. The curves appear when the manual clock is stepped."
    : "";

// [milliseconds, raw value] from `from` to `to`, and the nearest on either side.
export async function pointsOf(name, from, to, step = 0) {
  const points = [];
  for (let next = Math.max(0, from); next !== null; ) {
    const reply = await command("samples", name, next, Math.max(0, to), step, "--json");
    const last = points.at(-1)?.[0] ?? -1;
    points.push(...reply.points.filter(([time]) => time > last));
    next = reply.next_ms;
  }
  return points;
}

// The last sample up to that time, or undefined outside the recording.
export async function valueAt(name, time) {
  const points = await pointsOf(name, time, time);
  return points[0]?.[0] <= time && time <= points.at(-1)[0] ? points[0][1] : undefined;
}

// Curves for a chart. While the range only moves on, just its new end is fetched.
export class Curves {
  fetched = new Map(); // by name: { from, to, step, since, points }

  async points({ name, from_ms: since }, from, to, step) {
    const old = this.fetched.get(name);
    const goesOn = old?.step === step && old.since === since && old.from <= from && from <= old.to && old.to <= to;
    // The step in which the old range ended may have got new extremes.
    const start = goesOn ? Math.floor(old.to / step) * step : from;
    const kept = goesOn ? old.points.filter(([time], n) => time < start && !(old.points[n + 1]?.[0] < from)) : [];
    const fresh = goesOn && old.to === to && old.complete ? undefined : await pointsOf(name, start, to, step);
    const points = fresh ? kept.concat(fresh.filter(([time]) => time > (kept.at(-1)?.[0] ?? -1))) : old.points;
    this.fetched.set(name, { from, to, step, since, points, complete: points.at(-1)?.[0] >= to });
    return points;
  }

  // Each signal with its `points`, about four for each of `columns`.
  async of(signals, { from, to }, latest, columns) {
    const step = Math.ceil((to - from) / Math.max(1, columns));
    const curves = [];
    for (const signal of signals)
      curves.push({ ...signal, points: await this.points(signal, from, Math.min(to, latest), step) });
    for (const name of this.fetched.keys()) if (!signals.some((each) => each.name === name)) this.fetched.delete(name);
    return curves;
  }
}
