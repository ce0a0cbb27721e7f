// All devices at a glance: a line for each in the side bar, and on the overview a tile for each and the common lists.
import { isEbus, showCabling } from "./cabling.js";
import {
  $,
  $$,
  BUSES,
  axesOf,
  busesOf,
  counted,
  cutOff,
  element,
  fixed,
  led,
  setAttribute,
  setText,
  showLeds,
  toneOf,
  troubleOf,
} from "./common.js";
import { findings } from "./findings.js";
import { bindSearch, found } from "./search.js";
import { Tabs } from "./tabs.js";
import { lamps } from "./terminals.js";
import { traffic } from "./traffic.js";
import { wires } from "./wires.js";

const entries = new Map(); // by number
const tabs = new Tabs($("#overview-lists"));

const isCompact = () => $("#drawing").classList.contains("compact");
const span = (className, ...children) => element("span", { className }, ...children);

function create(device) {
  const href = `#${device.number}`;
  const leds = () => span("leds", ...busesOf(device).flatMap((bus) => [led(bus, "run"), led(bus, "error")]));
  const link = element("a", { href }, leds(), span("name", device.name), span("rpm"));
  const channels = element("div", { className: "lamps detail" });
  const tile = element(
    "a",
    { href, className: "tile" },
    element("div", {}, span("name", device.name), leds()),
    element("div", { className: "detail" }, span("product", device.product ?? "")),
    element("div", {}, span("name condition"), span("rpm")),
    channels,
  );
  $("#device-list").append(link);
  $("#drawing").append(tile);
  return { link, tile, channels, refreshLamps: device.speed_rpm === null ? lamps(device.number, channels) : undefined };
}

// A device with several axes looks like the worst off among them.
const RANKS = ["tripped", "warning", "running", "idle"];
const worstOf = (device) => axesOf(device).toSorted((a, b) => RANKS.indexOf(toneOf(a)) - RANKS.indexOf(toneOf(b)))[0];

const named = (kind) => (alarm) => `${kind} ${alarm.code} ${alarm.name}`;

function searchText({ device }) {
  const ofBus = (bus) => [device[bus].state, device[bus].faults, device[bus].why_unreachable];
  const ofAxis = (axis) => [
    axis.state,
    toneOf(axis),
    ...axis.alarms.map(named("alarm")),
    ...axis.warnings.map(named("warning")),
  ];
  return [device.name, device.product, cutOff(device), busesOf(device).map(ofBus), axesOf(device).map(ofAxis)]
    .flat(Infinity)
    .join(" ");
}

function detailOf(device) {
  if (device.axes) return `${device.axes.map((axis) => fixed(axis.speed_rpm)).join(" · ")} rpm`;
  if (device.pid)
    return `${device.pid.feedback} ${device.pid.unit}, set-point ${device.pid.setpoint} ${device.pid.unit}`;
  return device.running
    ? `${fixed(device.current_a, 1)} A · ${fixed(device.torque_percent)} % torque`
    : (device.reason ?? "");
}

function conditionOf(device, axis) {
  if (!device.reachable) return device.powered ? "Unreachable" : "No power";
  const lost = busesOf(device).find((bus) => !device[bus].reachable);
  return (
    troubleOf(axis, isCompact()) ??
    (lost && `Unreachable on ${BUSES[lost].title}`) ??
    axis.state ??
    device[busesOf(device)[0]].state
  );
}

export function update(device) {
  const entry = Object.assign(entries.get(device.number) ?? create(device), { device });
  const axis = worstOf(device);
  entries.set(device.number, entry);
  for (const node of [entry.link, entry.tile]) {
    setAttribute(node, "data-tone", device.reachable ? toneOf(axis) : "unreachable");
    setText($(".rpm", node), axis.speed_rpm === null ? "" : `${fixed(axis.speed_rpm)} rpm`);
    showLeds(node, device);
  }
  setText($(".condition", entry.tile), conditionOf(device, axis));
  if (!entry.refreshLamps) setText(entry.channels, detailOf(device));
  setAttribute(
    entry.tile,
    "title",
    [device.name, device.product, cutOff(device), troubleOf(axis), axis.reason].filter(Boolean).join("\n"),
  );
}

function arrange() {
  const shown = [...entries.values()].filter((entry) => !entry.tile.hidden);
  showCabling(shown, shown.length === entries.size);
}

export async function filter() {
  const [all, search] = [[...entries.values()], $("#device-filter").value];
  const wanted = await found(all, searchText, search);
  for (const entry of all) entry.link.hidden = entry.tile.hidden = !wanted.has(entry);
  if (search === $("#device-filter").value) $("#device-list").ariaBusy = null;
  if (all.length) arrange();
}

export function summarise() {
  const all = devices();
  const count = (test) => all.filter((device) => axesOf(device).some(test)).length;
  const unreachable = all.filter((device) => !device.reachable).length;
  setText(
    $("#summary"),
    `${counted(all.length, "device")} · ` +
      `${count((d) => d.running)} running · ${count((d) => d.warnings.length)} with warnings · ` +
      `${count((d) => d.tripped)} tripped${unreachable ? ` · ${unreachable} unreachable` : ""}`,
  );
  for (const key of $$("#cabinet .legend i:not(.pulled)")) {
    const kind = key.className;
    key.parentElement.hidden = !all.some((device) => device[kind] || (kind === "e-bus" && isEbus(device)));
  }
  arrange();
}

export async function refreshLists() {
  await tabs.refresh();
  if (isCompact()) return;
  for (const { tile, refreshLamps } of entries.values()) if (!tile.hidden) await refreshLamps?.();
}

// `number` is undefined for a view that is not one device's.
export function select(number) {
  for (const [each, { link }] of entries) setAttribute(link, "aria-current", each === number);
  entries.get(number)?.link.scrollIntoView({ block: "nearest" });
  arrange();
}

export const count = () => entries.size;
export const devices = () => [...entries.values()].map((entry) => entry.device);
export const deviceNumbered = (number) => entries.get(number)?.device;

tabs.offer({ findings, traffic, wires: () => wires(devices) });
addEventListener("resize", arrange);
$("#finding-count").onclick = () => tabs.choose("findings");
bindSearch($("#device-filter"), $("#device-list"));
