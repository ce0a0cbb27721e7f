// The wires, with the values that they carry, and the gears.
import { listing } from "./api.js";
import { axesOf, cell, row, setText, simpleList } from "./common.js";

function wireRow(wire) {
  const node = row(cell("mono", wire.source), wire.options, cell("mono", wire.input), "");
  return { node, update: (now) => setText(node.cells[3], now.value) };
}

const gearsOf = (device) =>
  axesOf(device)
    .filter((axis) => axis.geared_to)
    .map(({ axis, geared_to: source }) => ({
      source,
      options: "gear",
      input: `${device.name}${axis ? `/${axis}` : ""}`,
    }));

// `devices` gives the status of each.
export const wires = (devices) =>
  simpleList({
    headings: ["Source", "Through", "Input", "Value"],
    empty: "There are no wires or gears. A plant file, “vfdsim ctl wire” or “vfdsim ctl shaft” connects them.",
    load: async () => [...(await listing("wires")), ...devices().flatMap(gearsOf)],
    key: (wire) => [wire.input, wire.source, wire.options],
    create: wireRow,
  });
