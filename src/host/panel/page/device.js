// One device: keypad, trend, buses, words, and the list that is chosen.
import { alarms } from "./alarms.js";
import { act } from "./api.js";
import { isPulled } from "./cabling.js";
import {
  $,
  $$,
  BUSES,
  bindField,
  busesOf,
  cutOff,
  element,
  fixed,
  hex,
  led,
  setAttribute,
  setText,
  showLeds,
  toneOf,
  troubleOf,
} from "./common.js";
import { findings } from "./findings.js";
import { parameters } from "./parameters.js";
import * as trend from "./scope/trend.js";
import { Tabs } from "./tabs.js";
import { channels, terminals } from "./terminals.js";
import { traffic } from "./traffic.js";

const READOUTS = [
  // field, title, unit, digits
  ["reference_rpm", "Reference", "rpm", 0],
  ["frequency_hz", "Frequency", "Hz", 1],
  ["current_a", "Current", "A", 2],
  ["voltage_v", "Voltage", "V", 0],
  ["torque_nm", "Torque", "Nm", 1],
  ["power_kw", "Power", "kW", 2],
  ["dc_link_v", "DC link", "V", 0],
  ["position_revolutions", "Position", "rev", 1],
  ["motor_celsius", "Motor", "°C", 0],
  ["heatsink_celsius", "Heat sink", "°C", 0],
];

// For each command of the keypad, the functions that give its field and its slider the value.
const settings = Object.fromEntries(
  $$(".setting").map((setting) => {
    const name = setting.dataset.command;
    return [name, $$("input", setting).map((input) => bindField(input, (text) => act(name, target, text)))];
  }),
);
const tabs = new Tabs($("#lists"));

let number;
let target; // the device, and what commands name: the same, or one of its axes
let refreshChannels;

function busPart(bus, port) {
  const { title, run, error } = BUSES[bus];
  const cable = element("input", { type: "checkbox" });
  cable.onchange = async () => {
    cable.ariaBusy = true;
    await act("link", number, cable.checked ? "up" : "down", bus);
    cable.ariaBusy = null;
  };
  return element(
    "div",
    { className: "bus", id: bus },
    element("p", {}, element("strong", {}, title), element("span", { className: "dim" }, port.option ?? "")),
    element("p", {}, led(bus, "run"), run, led(bus, "error"), error, element("label", {}, cable, "Cable")),
    element("p", { className: "bus-state" }),
    element("p", { className: "details dim" }),
    element("p", { className: "faults" }),
  );
}

function axisButton(axis, chosen) {
  const onclick = () => {
    location.hash = `${number}/${axis}`;
  };
  return element("button", { onclick, ariaPressed: axis === chosen }, `Axis ${axis}`);
}

// `wanted` is the device's number, or "NUMBER/AXIS".
export function open(device, wanted) {
  const motorless = device.speed_rpm === null;
  const axis = Number(wanted.split("/")[1] ?? 1);
  [number, target] = [device.number, wanted];
  trend.open(motorless ? undefined : wanted);
  setText($("#name"), device.name);
  setText($("#product"), device.product);
  $("#axes").replaceChildren(...(device.axes ?? []).map((each) => axisButton(each.axis, axis)));
  for (const section of $$(".machine")) section.hidden = motorless;
  $("#keypad").hidden = device.keypad === null;
  $("#buses").replaceChildren($("#buses h2"), ...busesOf(device).map((bus) => busPart(bus, device[bus])));
  $("#device").classList.toggle("motorless", motorless);
  $("#device").classList.toggle("keyless", device.keypad === null);
  $("#channels").hidden = !motorless || device.control_word !== null;
  refreshChannels = $("#channels").hidden ? undefined : channels(number, $("#channels > div"));
  tabs.offer({
    parameters: () => parameters(number),
    terminals: () => terminals(target),
    alarms: () => alarms(target),
    findings: () => findings(device.name),
    traffic: () => traffic(device.name),
  });
  const unnamed = Array(16).fill(""); // until the device's own status has come
  update({ control_bits: unnamed, status_bits: unnamed, ...device, ...device.axes?.[axis - 1] });
}

function showBus(device, bus) {
  const port = device[bus];
  const part = $(`#${bus}`);
  const state = port.state[0].toUpperCase() + port.state.slice(1);
  setText($(".bus-state", part), port.reachable ? state : `Unreachable: ${port.why_unreachable}`);
  $(".bus-state", part).classList.toggle("faults", !port.reachable);
  setText(
    $(".details", part),
    bus === "can"
      ? `Node ${port.node_id} · TEC ${port.tec} · REC ${port.rec}`
      : `Station ${hex(port.station_address, 4)} · alias ${port.alias} · AL ${hex(port.al_code, 4)}`,
  );
  setText($("p:last-child", part), port.faults.join(", "));
  if (!$("input", part).ariaBusy) $("input", part).checked = !isPulled(device, bus);
}

function showWord(part, word, names) {
  const list = $("ol", part);
  if (list.children.length !== names.length) {
    list.replaceChildren(
      ...names.map((_, bit) => element("li", {}, element("b", {}, bit), element("span", { className: "name" }))),
    );
  }
  setText($("output", part), word === null ? "" : hex(word, Math.max(4, names.length / 4)));
  names.forEach((name, bit) => {
    const item = list.children[bit];
    item.classList.toggle("set", (word >>> bit) & 1);
    setText(item.lastChild, name ?? "–");
    setAttribute(item, "title", name ?? "reserved");
  });
}

function showSetting(name, value, source) {
  const setting = $(`[data-command=${name}]`);
  for (const show of settings[name]) show(value);
  for (const input of $$("input", setting)) input.disabled = !!source;
  setText($("small", setting), source && `wired to ${source}`);
}

function showKeypad(device) {
  setText($("#mode"), device.trip_locked ? "trip lock" : device.tripped ? "trip" : device.keypad);
  for (const key of $$("[data-key]")) setAttribute(key, "aria-pressed", key.dataset.key === device.keypad);
}

function readoutsOf(device) {
  const { pid } = device;
  const machine = READOUTS.map(([field, title, unit, digits]) => [title, `${fixed(device[field], digits)} ${unit}`]);
  if (!pid) return machine;
  // The speed reference is then the controller's output.
  const inUnit = (value) => `${fixed(value, 2)} ${pid.unit}`;
  return [
    ["Set-point", inUnit(pid.setpoint)],
    ["Feedback", inUnit(pid.feedback)],
    ["PID output", machine[0][1]],
    ...machine.slice(1),
  ];
}

function showMachine(device) {
  const reach = Math.ceil(Math.max(device.synchronous_rpm, Math.abs(device.local_reference_rpm)) / 10) * 10;
  Object.assign($("[data-command=reference] [type=range]"), { min: -reach, max: reach });
  setText($("#speed"), fixed(device.speed_rpm));
  showSetting("reference", device.local_reference_rpm);
  showSetting("load", device.load_percent, device.load_wired_to);
  setText($("#gear"), device.geared_to && `Geared to ${device.geared_to}`);
  const readouts = readoutsOf(device);
  const list = $("#readouts");
  if (list.children.length !== readouts.length)
    list.replaceChildren(...readouts.map(() => element("div", {}, element("dt"), element("dd"))));
  for (const [n, texts] of readouts.entries())
    for (const [i, text] of texts.entries()) setText(list.children[n].children[i], text);
}

export function update(device) {
  setAttribute($("#title"), "data-tone", device.reachable || device.tripped ? toneOf(device) : "unreachable");
  setText($("#profile"), device.profile);
  setText($("#state"), device.state);
  const stopped = Math.round(device.speed_rpm) ? "Not driven" : "Stopped"; // a gear or the load may turn the shaft
  const why = device.powered && device.reason;
  const reasons = [cutOff(device), troubleOf(device), why && `${stopped}: ${why}`];
  setText($("#reason"), reasons.filter(Boolean).join(" · "));
  setText($("#power"), device.powered ? "Power off" : "Power on");
  $("#power").value = device.powered ? "off" : "on";
  $("#reset").hidden = device.keypad !== null || !device.tripped;
  for (const bus of busesOf(device)) showBus(device, bus);
  showLeds($("#buses"), device);
  $("#words").hidden = device.control_word === null;
  showWord($("#control-word"), device.control_word, device.control_bits);
  showWord($("#status-word"), device.status_word, device.status_bits);
  showKeypad(device);
  if (device.speed_rpm !== null) showMachine(device);
}

export async function refreshLists() {
  await tabs.refresh();
  await refreshChannels?.();
}

$("#store").onclick = () => act("store", number);
$("#reset").onclick = () => act("key", target, "reset");
$("#power").onclick = () => act("power", number, $("#power").value);
$("#power-cycle").onclick = () => act("power-cycle", number);
for (const key of $$("[data-key]")) key.onclick = () => act("key", target, key.dataset.key);
