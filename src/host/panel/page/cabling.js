// Places the tiles on a grid, and draws the cables through the gaps between them: the CAN bus above each row, and
// EtherCAT from each device's parent. A branch, or a line that has run out of room, goes on in a new row.
import { act } from "./api.js";
import { $, setAttribute, setText } from "./common.js";

const SIZES = [
  // The first for which there are not more devices than `most`. `width` is the least.
  { most: 24, width: 190, height: 118, gapX: 28, gapY: 34 },
  { most: Infinity, width: 156, height: 52, gapX: 16, gapY: 20, compact: true },
];
const MASTER_WIDTH = 64;
const MARGIN = 14;

let cables = []; // { node, number, bus }: of the device, and "can", "ethercat" or "return"
let drawn; // what the drawing was made for

// The EtherCAT port that a cable ends in: the device's first, or the one that closes the ring.
const socketOf = (device, bus) =>
  bus === "can"
    ? undefined
    : device.ethercat?.topology.ports.find((port) => (bus === "return" ? port.peer === bus : port.port === 0));

// In a ring, a device whose cable is pulled has no fault.
export const isPulled = (device, bus) => socketOf(device, bus)?.pulled ?? device[bus].faults.includes("link down");

export const isEbus = (device) => socketOf(device, "ethercat")?.kind === "ebus";

function shape(tag, attributes, ...children) {
  const node = document.createElementNS("http://www.w3.org/2000/svg", tag);
  for (const [name, value] of Object.entries(attributes)) node.setAttribute(name, value);
  node.append(...children);
  return node;
}

function put(node, { left, top, width, height }) {
  Object.assign(node.style, { left: `${left}px`, top: `${top}px`, width: `${width}px`, height: `${height}px` });
}

const boxAt = (left, top, width, height) => ({
  left,
  top,
  width,
  height,
  right: left + width,
  bottom: top + height,
  x: left + width / 2,
  y: top + height / 2,
});

// A box for each device's number, and for the master as 0.
function arrange(devices, size, room) {
  const start = MASTER_WIDTH + size.gapX + MARGIN;
  const columns = Math.max(1, Math.floor((room - start - MARGIN + size.gapX) / (size.width + size.gapX)));
  const pitch = Math.min((room - start - MARGIN + size.gapX) / columns, 1.4 * size.width + size.gapX);
  const boxes = new Map([[0, { ...boxAt(0, size.gapY, MASTER_WIDTH, size.height), column: -1 }]]);
  let row = 0;
  let column = -1;
  let previous = 0;
  for (const { number, ethercat } of devices) {
    const parent = boxes.has(ethercat?.topology.parent) ? ethercat.topology.parent : previous;
    column = boxes.get(parent).column + 1;
    if (parent !== previous || column === columns) row++;
    if (column === columns) column = 0;
    const top = size.gapY + row * (size.height + size.gapY);
    boxes.set(number, { ...boxAt(start + column * pitch, top, pitch - size.gapX, size.height), column });
    previous = number;
  }
  return boxes;
}

function route(from, to, port, { gapX, gapY }) {
  if (from.top === to.top) return `M${from.right},${from.y} H${to.left}`;
  const lane = from.bottom + gapY * (0.14 + 0.08 * port);
  return `M${from.x + 12 * (port - 2)},${from.bottom} V${lane} H${to.left - gapX * (0.7 - 0.12 * port)} V${to.y} H${to.left}`;
}

// Its path ends in a plug.
function cable(number, bus, d) {
  const line = shape("path", { d });
  const { x, y } = line.getPointAtLength(line.getTotalLength());
  const plug = shape("circle", { cx: x, cy: y, r: 5 });
  const node = shape(
    "g",
    { role: "button", tabindex: 0 },
    line,
    shape("path", { d, class: "grip" }),
    plug,
    shape("title", {}),
  );
  node.onclick = () => act("link", number, node.classList.contains("pulled") ? "up" : "down", bus);
  node.onkeydown = (event) => {
    if (event.key !== "Enter" && event.key !== " ") return;
    event.preventDefault();
    node.onclick();
  };
  cables.push({ node, number, bus });
  return node;
}

// The bus begins at its master, which is the gateway if there is one.
function drawCan(devices, boxes, { gapY }) {
  const members = devices.filter((device) => device.can);
  const master = boxes.get(devices.find((device) => device.model === "gateway")?.number ?? 0);
  const ends = new Map();
  const level = (box) => box.top - 0.42 * gapY;
  const spine = boxes.get(0).right + MARGIN / 2;
  const stubs = members.map(({ number }) => {
    const box = boxes.get(number);
    ends.set(level(box), box.x);
    return cable(number, "can", `M${box.x},${level(box)} V${box.top}`);
  });
  if (!stubs.length) return [];
  const rows = [...ends].map(([y, x]) => `M${spine},${y} H${x}`).join(" ");
  const levels = [level(master), ...ends.keys()];
  const trunk = `M${spine},${Math.min(...levels)} V${Math.max(...levels)}`;
  const d = `M${master.x},${master.top} V${level(master)} H${spine} ${trunk} ${rows}`;
  return [shape("path", { d, class: "can" }), ...stubs];
}

function drawReturn({ number }, boxes, { gapY }) {
  const from = boxes.get(number);
  const master = boxes.get(0);
  const floor = [...boxes.values()].at(-1).bottom + 0.5 * gapY;
  return cable(
    number,
    "return",
    `M${from.right},${from.y + 8} h${MARGIN / 2} V${floor} H${master.x} V${master.bottom}`,
  );
}

function drawEthercat(devices, boxes, size) {
  const members = devices.filter((device) => device.ethercat);
  const lines = members.map(({ number, ethercat: { topology } }) =>
    cable(number, "ethercat", route(boxes.get(topology.parent), boxes.get(number), topology.parent_port, size)),
  );
  return [
    ...lines,
    ...members.filter((device) => socketOf(device, "return")).map((device) => drawReturn(device, boxes, size)),
  ];
}

function draw(entries, all, room) {
  const size = SIZES.find(({ most }) => entries.length <= most);
  const devices = entries.map((entry) => entry.device);
  const boxes = arrange(devices, size, room);
  for (const { tile, device } of entries) put(tile, boxes.get(device.number));
  put($("#master"), boxes.get(0));
  $("#master").hidden = !all;
  $("#drawing").classList.toggle("compact", !!size.compact);
  $("#drawing").style.height = `${[...boxes.values()].at(-1).bottom + size.gapY}px`;
  cables = [];
  $("#cables").replaceChildren(
    ...(all ? [...drawCan(devices, boxes, size), ...drawEthercat(devices, boxes, size)] : []),
  );
}

function showCable({ node, bus }, device) {
  const socket = socketOf(device, bus);
  const pulled = isPulled(device, bus);
  const dead = socket && !socket.link;
  const errors = socket?.invalid_frames ? `, ${socket.invalid_frames} invalid frames` : "";
  const kind = bus === "can" ? bus : socket?.kind === "ebus" ? "e-bus" : "ethercat";
  setAttribute(node, "class", pulled ? "pulled" : dead ? "dead" : errors ? "noisy" : kind);
  setAttribute(node, "aria-pressed", pulled);
  setAttribute(node, "aria-label", `${bus} cable of ${device.name}`);
  const state = pulled ? "pulled" : dead ? "no link, since one end has no power" : "link";
  setText(node.lastChild, `At ${device.name}: ${state}${errors}`);
}

// `entries` are { tile, device }. The cables are left out unless they are `all` that there are.
export function showCabling(entries, all) {
  const room = $("#drawing").clientWidth;
  const key = `${room} ${entries.map((entry) => entry.device.number)}`;
  if (!room) return;
  if (key !== drawn) draw(entries, all, room);
  drawn = key;
  for (const each of cables) showCable(each, entries[each.number - 1].device);
}
