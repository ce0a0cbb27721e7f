// Draws curves in lanes over one time axis, with marks and a cursor.
import { element } from "../common.js";

const COLOURS = ["#e07b00", "#0b6fb8", "#15803d", "#7b4fb8", "#c62828", "#0e8f96", "#8a5a2b", "#c2409a", "#4b5a69"];
const MARK_COLOURS = { state: "--dim", finding: "--warn", fault: "--bad" }; // a later kind covers an earlier
const MARGIN = { right: 12, top: 10, bottom: 20 };
const LANE_GAP = 14;

export const colourOf = (n) => COLOURS[n % COLOURS.length];

const plain = (number) => String(+number.toPrecision(10));

// A small value, such as a following error in revolutions, gets more decimals.
const rounded = (number) => +number.toFixed(Math.abs(number) < 0.1 ? 6 : 4);

export const inWords = ({ names, scale, unit }, raw) =>
  names?.[raw] ?? `${Number.isInteger(raw) ? plain(raw * scale) : rounded(raw * scale)} ${unit}`.trim();

export function legendItem(n, ...children) {
  const stroke = element("i");
  stroke.style.color = colourOf(n);
  return element("li", {}, stroke, ...children);
}

// About `count` round numbers from `low` to `high`, no closer than `least`.
function ticks(low, high, count, least = 0) {
  const rough = Math.max((high - low) / Math.max(1, count), least);
  const decade = 10 ** Math.floor(Math.log10(rough));
  const step = [1, 2, 5, 10].map((factor) => factor * decade).find((each) => each >= rough);
  const first = Math.ceil(low / step);
  return Array.from({ length: Math.floor(high / step) - first + 1 }, (_, n) => (first + n) * step);
}

// The scale of a lane, which holds all of its points, and its ticks with their labels.
function scaleOf(curves, height, withZero) {
  let [low, high] = withZero ? [0, 0] : [Infinity, -Infinity];
  let whole = true;
  for (const { points, scale } of curves) {
    for (const [, raw] of points) {
      [low, high] = [Math.min(low, raw * scale), Math.max(high, raw * scale)];
      whole &&= Number.isInteger(raw * scale);
    }
  }
  if (low > high) [low, high] = [0, 0];
  const room = high - low > Math.abs(high) * 1e-9 ? (high - low) * 0.08 : Math.max(0.9, Math.abs(high) * 1e-6);
  [low, high] = [low - room, high + room];
  const { names, unit } = curves[0];
  const label = (value) => names?.[value] ?? `${plain(value)} ${unit}`.trim();
  return { low, high, labels: ticks(low, high, height / 20, whole ? 1 : 0).map((value) => [value, label(value)]) };
}

export class Chart {
  left = 0;

  constructor(canvas) {
    this.canvas = canvas;
    this.pen = canvas.getContext("2d");
  }

  get columns() {
    return this.canvas.clientWidth;
  }

  x(time) {
    const { from, to } = this.range;
    return this.left + ((time - from) / (to - from)) * (this.columns - MARGIN.right - this.left);
  }

  // Of a pointer's event.
  timeAt({ clientX }) {
    const { from, to } = this.range;
    const share = (clientX - this.canvas.getBoundingClientRect().left - this.left) / (this.x(to) - this.left);
    return Math.round(from + Math.min(1, Math.max(0, share)) * (to - from));
  }

  stroke(strokeStyle, lineWidth, points, dashes = []) {
    Object.assign(this.pen, { strokeStyle, lineWidth, lineJoin: "round" }).setLineDash(dashes);
    this.pen.beginPath();
    for (const point of points) this.pen.lineTo(...point);
    this.pen.stroke();
  }

  upright(colour, time, dashes) {
    const x = Math.round(this.x(time)) + 0.5;
    this.stroke(
      colour,
      1,
      [
        [x, MARGIN.top],
        [x, this.bottom],
      ],
      dashes,
    );
  }

  label(text, textAlign, x, y) {
    Object.assign(this.pen, { fillStyle: this.colour("--dim"), textAlign }).fillText(text, x, y);
  }

  drawLane(curves, { low, high, labels }, top, height) {
    const { pen, left } = this;
    const right = this.x(this.range.to);
    const y = (value) => top + (height * (high - value)) / (high - low);
    for (const [value, text] of labels) {
      this.stroke(this.colour("--page"), 1, [
        [left, y(value)],
        [right, y(value)],
      ]);
      this.label(text, "right", left - 6, y(value));
    }
    pen.strokeStyle = this.colour("--line");
    pen.strokeRect(left + 0.5, Math.round(top) + 0.5, right - left, Math.round(height));
    pen.save();
    pen.beginPath();
    pen.rect(left, top, right - left, height);
    pen.clip();
    // An earlier curve is wider, so that it still shows where a later one follows it exactly.
    for (const [n, { points, scale, colour }] of curves.entries()) {
      const line = points.map(([time, raw]) => [this.x(time), y(raw * scale)]);
      this.stroke(colour, n === 0 && curves.length > 1 ? 3.5 : 1.75, line);
    }
    pen.restore();
  }

  drawMarks(marks) {
    const rank = (mark) => Object.keys(MARK_COLOURS).indexOf(mark.kind);
    for (const { at_ms: time, kind } of marks.toSorted((a, b) => rank(a) - rank(b))) {
      const colour = this.colour(MARK_COLOURS[kind]);
      this.upright(colour, time, kind === "state" ? [1, 4] : [4, 3]);
      this.pen.fillStyle = colour;
      this.pen.fill(new Path2D(`M${this.x(time)},${MARGIN.top} l-4,-8 h8 z`));
    }
  }

  // `lanes` are lists of curves { points, scale, unit, names, colour }. `selection` is two times. `withZero` keeps 0 on every scale.
  draw({ range, lanes, marks, cursor, selection, withZero }) {
    const { canvas, pen } = this;
    const style = getComputedStyle(canvas);
    canvas.width = this.columns * devicePixelRatio;
    canvas.height = canvas.clientHeight * devicePixelRatio;
    pen.scale(devicePixelRatio, devicePixelRatio);
    Object.assign(pen, { font: `11px ${style.fontFamily}`, textBaseline: "middle" });
    Object.assign(this, { range, bottom: canvas.clientHeight - MARGIN.bottom });
    this.colour = (name) => style.getPropertyValue(name);

    const pitch = (this.bottom - MARGIN.top + LANE_GAP) / lanes.length;
    const scales = lanes.map((curves) => scaleOf(curves, pitch - LANE_GAP, withZero));
    const widths = scales.flatMap(({ labels }) => labels.map(([, text]) => pen.measureText(text).width));
    this.left = Math.ceil(Math.max(50, ...widths) / 10) * 10 + 10;
    for (const time of ticks(Math.max(0, range.from), range.to, (this.columns - this.left) / 70, 1)) {
      const text = `${plain(time / 1000)} s`;
      this.upright(this.colour("--page"), time);
      this.label(
        text,
        "center",
        Math.min(this.x(time), this.columns - pen.measureText(text).width / 2),
        this.bottom + 12,
      );
    }
    for (const [n, curves] of lanes.entries())
      this.drawLane(curves, scales[n], MARGIN.top + n * pitch, pitch - LANE_GAP);
    this.drawMarks(marks);
    if (cursor >= range.from && cursor <= range.to) this.upright(this.colour("--ink"), cursor);
    if (!selection) return;
    const [from, to] = selection.map((time) => this.x(time));
    Object.assign(pen, { fillStyle: "#0b6fb822" }).fillRect(from, MARGIN.top, to - from, this.bottom - MARGIN.top);
  }
}
