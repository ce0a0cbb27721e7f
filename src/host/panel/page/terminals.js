// Terminals and channels as lamps, switches and values. Inputs can be set.
import { act, command } from "./api.js";
import { bindField, element, fixed, row, setAttribute, setText, simpleList } from "./common.js";

const LAMPS_MAX = 32; // on a tile
const VALUES_MAX = 4;

const terminalsOf = async (target) => (await command("terminals", target, "--json")).terminals;

// A setting can turn an input into an output, or change its unit or function.
const keyOf = (terminal) => JSON.stringify({ ...terminal, value: null });
const isDigital = ({ kind }) => kind.startsWith("digital");
const inWords = ({ value, unit }) => `${Number.isInteger(value) ? value : fixed(value, 2)} ${unit ?? ""}`;

// Each of these gives { node, update(terminal) }.

function lamp({ kind, terminal, name }) {
  const node = element("i", { className: `lamp ${kind.split(" ")[1]}`, title: `${terminal} ${name ?? ""}` });
  return { node, update: ({ value }) => setAttribute(node, "data-on", !!value) };
}

function reading() {
  const node = element("span");
  return { node, update: (now) => setText(node, inWords(now)) };
}

function level(target, terminal) {
  const light = lamp(terminal);
  const word = element("span");
  const isInput = terminal.kind === "digital input" && !terminal.wired_to;
  const node = element(isInput ? "button" : "span", { className: "level" }, light.node, word);
  if (isInput) node.onclick = () => act("input", target, terminal.terminal, word.textContent === "on" ? 0 : 1);

  function update(now) {
    light.update(now);
    setText(word, now.value ? "on" : "off");
  }
  return { node, update };
}

function field(target, { terminal, unit }) {
  const input = element("input", { className: "number", inputMode: "decimal", ariaLabel: `Terminal ${terminal}` });
  const show = bindField(input, (text) => act("input", target, terminal, text));
  return { node: element("span", {}, input, ` ${unit ?? ""}`), update: ({ value }) => show(value) };
}

function control(target, terminal) {
  const settable = terminal.kind === "analog input" && !terminal.wired_to;
  const part = isDigital(terminal) ? level(target, terminal) : settable ? field(target, terminal) : reading();
  if (!terminal.wired_to) return part;
  const source = element("small", { className: "dim" }, `wired to ${terminal.wired_to}`);
  return { node: element("span", { className: "wired" }, part.node, source), update: part.update };
}

function terminalRow(target, terminal) {
  const { node, update } = control(target, terminal);
  return { node: row(terminal.terminal, terminal.kind, terminal.name, node), update };
}

export const terminals = (target) =>
  simpleList({
    headings: ["Terminal", "Kind", "Function", "Value"],
    empty: "This device has no terminals.",
    load: () => terminalsOf(target),
    key: keyOf,
    create: (terminal) => terminalRow(target, terminal),
  });

// Fills `parent` with what `create` makes of the terminals that `choose` picks. Returns the function that refreshes it.
function group(number, parent, choose, create, empty = "") {
  let parts = [];
  let keys;
  const own = element("slot");
  parent.replaceChildren(own);
  return async () => {
    const all = choose(await terminalsOf(number));
    const present = all.map(keyOf).join();
    if (present !== keys) {
      [keys, parts] = [present, all.map(create)];
      own.replaceChildren(...(all.length ? parts.map((part) => part.node) : [empty]));
    }
    for (const [n, each] of all.entries()) parts[n].update(each);
  };
}

// For the page of a device that has no motor.
export const channels = (number, parent) =>
  group(
    number,
    parent,
    (all) => all,
    (terminal) => {
      const { node, update } = control(number, terminal);
      const id = element("span", { className: "dim" }, terminal.terminal);
      const name = element("span", { className: "name" }, id, ` ${terminal.name ?? ""}`);
      return { node: element("div", { className: "channel" }, name, node), update };
    },
    "This device has no channels that vfdsim knows of. Its values are under Parameters.",
  );

// For its tile: its values if it has any, since an analog terminal's bits are only their status.
export const lamps = (number, parent) =>
  group(
    number,
    parent,
    (all) =>
      all.every(isDigital) ? all.slice(0, LAMPS_MAX) : all.filter((each) => !isDigital(each)).slice(0, VALUES_MAX),
    (terminal) => (isDigital(terminal) ? lamp(terminal) : reading()),
  );
