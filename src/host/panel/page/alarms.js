// Every alarm and warning that the device knows, with a switch for its cause.
import { act, command } from "./api.js";
import { element, row, setAttribute, setText, simpleList } from "./common.js";

function alarmRow(target, { code, name, kinds }) {
  const switches = kinds.map((kind) => {
    const button = element("button", {}, kind);
    button.onclick = () => act(kind, target, code, button.getAttribute("aria-pressed") === "true" ? "off" : "on");
    return button;
  });
  const node = row(code, name, "", element("td", {}, ...switches));

  function update({ active, caused }) {
    setAttribute(node, "data-tone", active.includes("alarm") ? "tripped" : active.length ? "warning" : "idle");
    setText(node.cells[2], active.join(", "));
    for (const [n, kind] of kinds.entries()) setAttribute(switches[n], "aria-pressed", caused.includes(kind));
  }
  return { node, update };
}

export const alarms = (target) =>
  simpleList({
    headings: ["Code", "Name", "Active as", "Cause"],
    empty: "This device has no alarms.",
    load: async () => (await command("alarms", target, "--json")).alarms,
    key: (alarm) => alarm.code,
    create: (alarm) => alarmRow(target, alarm),
  });
