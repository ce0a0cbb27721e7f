// The traffic in words, as `vfdsim ctl watch` has it. It is fetched while such a list is open, and for a while after.
import { command, wakeAll } from "./api.js";
import { $, cell, element, row, setAttribute, table } from "./common.js";
import { found } from "./search.js";

const LINES_KEPT = 5000;
const ROWS_SHOWN = 500;
const REQUESTS_AT_ONCE = 8;
const AFTERWARDS = 300000; // milliseconds

let lines = []; // { number, time, subject, text, frame }, shared by all lists
let next;
let count = 0;
let wantedUntil = 0;

const keep = (frame, time, subject, text) => lines.push({ number: count++, time, subject, text, frame });

export async function fetchTraffic() {
  if (performance.now() > wantedUntil) return;
  for (let n = 0; n < REQUESTS_AT_ONCE; n++) {
    const reply = await command("watch", "--from", next ?? Number.MAX_SAFE_INTEGER);
    next = reply.next;
    if (reply.missed) keep("", "", "vfdsim", `a gap: ${reply.missed} lines were left out`);
    for (const [i, line] of reply.lines.entries())
      keep(reply.frames[i], ...line.match(/^\s*(\S+) (.*?): (.*)$/s).slice(1));
    if (!reply.lines.length) break;
  }
  lines = lines.slice(-LINES_KEPT);
}

const isGap = ({ subject, text }) => subject === "vfdsim" && text.startsWith("a gap");
const searchText = ({ subject, frame, text }) => `${subject} ${frame} ${text}`;

const lineRow = ({ time, subject, text, frame }) =>
  row(cell("short mono dim", time), cell("short", subject), cell("mono frame", frame), cell("mono sentence", text));

// Of the device of that name and the master, or of all.
export function traffic(name) {
  const body = element("tbody");
  const whole = table(["Time", "Device", "Frame", "Traffic"], body);
  const note = element("p", {}, "Listening… Process data is shown only when it changes.");
  const pause = element("button", { ariaPressed: false }, "Pause");
  const clear = element("button", {}, "Clear");
  let searched;
  let shownTo = 0;
  let pausedAt = Infinity;
  whole.className = "traffic";
  $("th:last-child", whole).append(clear, pause);

  const isOwn = ({ subject }) => !name || [name, "master", "vfdsim"].includes(subject);

  // It starts afresh for a new search, and when the lines that would follow its last row are no longer kept.
  async function append(search) {
    const end = Math.min(count, pausedAt);
    const afresh = search !== searched || (end > shownTo && lines[0]?.number > shownTo);
    const fresh = lines.filter((line) => (afresh || line.number >= shownTo) && line.number < end && isOwn(line));
    const wanted = await found(fresh, searchText, search);
    const panel = whole.parentElement;
    const following = panel && (afresh || panel.scrollHeight - panel.scrollTop - panel.clientHeight < 30);
    const kept = fresh.filter((line) => line.number >= lines[0]?.number && (wanted.has(line) || isGap(line)));
    [searched, shownTo] = [search, end];
    if (afresh) body.replaceChildren();
    body.append(...kept.slice(-ROWS_SHOWN).map(lineRow));
    while (body.rows.length > ROWS_SHOWN) body.rows[0].remove();
    note.hidden = body.rows.length > 0;
    if (following) panel.scrollTop = panel.scrollHeight;
  }

  async function refresh(search) {
    const idle = performance.now() > wantedUntil;
    wantedUntil = performance.now() + AFTERWARDS;
    if (idle) wakeAll();
    setAttribute(whole, "data-live", next !== undefined);
    await append(search);
  }

  pause.onclick = () => {
    pausedAt = pausedAt === Infinity ? count : Infinity;
    setAttribute(pause, "aria-pressed", pausedAt !== Infinity);
  };
  clear.onclick = () => {
    lines = [];
    body.replaceChildren();
  };
  return { nodes: [whole, note], refresh };
}
