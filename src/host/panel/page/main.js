// Chooses the view from the address, and keeps it fresh. Every request is small, and waits for the one before.
import { act, command, repeat, showConnection, tell, wakeAll, wakings } from "./api.js";
import { $, $$, fixed, setAttribute, setText } from "./common.js";
import * as device from "./device.js";
import { refreshFindings } from "./findings.js";
import * as overview from "./overview.js";
import * as scope from "./scope/scope.js";
import * as trend from "./scope/trend.js";
import { fetchTraffic } from "./traffic.js";

let view; // "overview", "device" or "scope"; undefined until the devices are known
let selected; // on the device view, its number, or "NUMBER/AXIS" if it has several axes

function route() {
  const place = location.hash.slice(1) || (overview.count() === 1 ? "1" : "");
  const [number, axis] = place.split("/").map(Number);
  const chosen = overview.deviceNumbered(number);
  const earlier = selected;
  view = chosen ? "device" : place === "scope" ? place : "overview";
  selected = chosen && (chosen.axes ? `${number}/${chosen.axes[axis - 1] ? axis : 1}` : `${number}`);
  $("#device input:focus")?.blur(); // what has been typed goes to the device that it was typed for
  for (const main of $$("main")) main.hidden = main.id !== view;
  setAttribute($("#all"), "aria-current", view === "overview");
  setAttribute($("#to-scope"), "aria-current", view === "scope");
  document.title = chosen ? `${chosen.name} · vfdsim` : "vfdsim";
  tell("");
  overview.select(chosen?.number);
  if (chosen) device.open(chosen, selected);
  if (view === "scope") scope.open(overview.devices(), earlier);
  wakeAll();
}

async function status(...words) {
  const reply = await command("status", "--json", ...words);
  setText($("#time"), `${fixed(reply.time_ms / 1000, 1)} s`);
  $("#stepper").hidden = reply.clock !== "manual";
  reply.devices.forEach(overview.update);
  return reply;
}

async function refreshAll() {
  for (let page = 1; (await status("--page", page)).devices.length > 0; page++);
  overview.summarise();
  showConnection("live");
  if (!view) route();
}

async function refreshSelected() {
  if (!selected) return;
  const before = wakings;
  const reply = await status(selected);
  if (wakings === before) device.update(reply.devices[0]);
}

addEventListener("error", ({ message }) => tell(`The page has a fault, and may be out of date: ${message}`));
addEventListener("hashchange", () => view && route());
$("#message").onclick = () => tell("");
$("#skip").onclick = () => $(`#${view}`)?.focus();
for (const button of $$("[data-advance]")) button.onclick = () => act("advance", button.dataset.advance);
repeat(500, refreshAll);
repeat(500, overview.filter);
repeat(100, refreshSelected);
repeat(1000, refreshFindings);
repeat(300, fetchTraffic);
repeat(300, () => ({ device, overview })[view]?.refreshLists());
repeat(200, () => ({ device: trend, scope })[view]?.refresh());
