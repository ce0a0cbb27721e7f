// The few ways in which the page is built. Text only ever goes in as text nodes, never as markup.
import { found } from "./search.js";

export const $ = (selector, within = document) => within.querySelector(selector);
export const $$ = (selector, within = document) => [...within.querySelectorAll(selector)];

export function element(tag, properties = {}, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

export const row = (...cells) =>
  element("tr", {}, ...cells.map((cell) => (cell?.tagName === "TD" ? cell : element("td", {}, cell ?? ""))));

export const table = (headings, body) =>
  element("table", {}, element("thead", {}, element("tr", {}, ...headings.map((h) => element("th", {}, h)))), body);

// These leave alone what is right already, which keeps selections, animations and the cost of a refresh.
export function setText(node, text) {
  if (node.textContent !== String(text ?? "")) node.textContent = text ?? "";
}

export function setAttribute(node, name, value) {
  if (node.getAttribute(name) !== String(value)) node.setAttribute(name, value);
}

// Makes a field or a slider show a value of the device's, except while the user is changing it. What the user has
// entered goes to `send` as it stands, on Enter or on leaving. Returns the function that is given the value.
export function bindField(input, send) {
  let changed = false;
  let sending = 0;
  async function commit() {
    if (!changed) return;
    changed = false;
    sending++;
    await send(input.value.trim());
    sending--;
  }
  input.addEventListener("input", () => {
    changed = true;
  });
  if (input.type === "range") input.onchange = commit;
  input.onblur = () => hasLeft(input) && commit();
  input.onkeydown = ({ key }) => {
    if (key === "Enter") commit();
    if (key === "Escape") changed = false;
  };
  return (value) => {
    if (!changed && !sending && input.value !== String(value)) input.value = value;
  };
}

// A field also gets `blur` when its window does, and is then still being edited.
export const hasLeft = (field) => document.activeElement !== field;

export const fixed = (number, digits = 0) => number.toFixed(digits).replace(/^-(?=[0.]*$)/, "");
export const hex = (number, digits) => `${number.toString(16).toUpperCase().padStart(digits, "0")}h`;
export const counted = (count, noun) => `${count} ${noun}${count === 1 ? "" : "s"}`;

export const BUSES = {
  can: { title: "CANopen", run: "NS", error: "MS" },
  ethercat: { title: "EtherCAT", run: "RUN", error: "ERR" },
};

export const led = (bus, kind) => element("i", { className: `led ${bus} ${kind}` });

export function showLeds(within, device) {
  for (const node of $$(".led", within)) {
    const [, bus, kind] = node.classList;
    setAttribute(node, "data-pattern", device[bus].leds[kind]);
    node.classList.toggle("green", kind === "error" && device[bus].leds.error_green);
    setAttribute(node, "title", `${BUSES[bus].title} ${BUSES[bus][kind]}: ${device[bus].leds[kind]}`);
  }
}

export const busesOf = (device) => Object.keys(BUSES).filter((bus) => device[bus]);

export const toneOf = (device) =>
  device.tripped ? "tripped" : device.warnings.length ? "warning" : device.running ? "running" : "idle";

// Why no master can reach the device, or undefined.
export const cutOff = (device) =>
  device.reachable ? undefined : `Unreachable: ${device[busesOf(device)[0]].why_unreachable}`;

export const axesOf = (device) => device.axes ?? [device];

// The first alarm or warning in words, or undefined. A `brief` one has no name.
export function troubleOf(device, brief = false) {
  const [kind, list] = device.alarms.length ? ["Alarm", device.alarms] : ["Warning", device.warnings];
  return (
    list[0] && `${kind} ${list[0].code}${brief ? "" : `: ${list[0].name}`}${list[1] ? ` (+${list.length - 1})` : ""}`
  );
}

export const cell = (className, ...children) => element("td", { className }, ...children);

const textOfRow = ({ node }) => [...node.cells].map((each) => each.textContent).join(" ");

// A table of the items that `load` gives. `create` makes an item's { node, update(item) }, anew when its `key` changes.
export function simpleList({ headings, empty, load, key, create }) {
  const body = element("tbody");
  const note = element("p", { hidden: true });
  const whole = table(headings, body);
  let shown = { rows: [] };

  async function refresh(search = "") {
    const items = await load();
    const keys = JSON.stringify(items.map(key));
    const rows = keys === shown.keys ? shown.rows : items.map(create);
    for (const [n, item] of items.entries()) rows[n].update(item);
    const wanted = await found(rows, textOfRow, search);
    for (const each of rows) each.node.hidden = !wanted.has(each);
    if (rows !== shown.rows) body.replaceChildren(...rows.map((each) => each.node));
    shown = { keys, rows };
    setText(note, items.length ? "The filter finds nothing." : empty);
    note.hidden = wanted.size > 0;
    whole.hidden = !note.hidden;
  }

  return { nodes: [whole, note], refresh };
}
