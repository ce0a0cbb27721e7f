// The wires, with the values that they carry.
import { listing } from "./api.js";
import { cell, row, setText, simpleList } from "./common.js";

function wireRow(wire) {
  const node = row(cell("mono", wire.source), wire.options, cell("mono", wire.input), "");
  return { node, update: (now) => setText(node.cells[3], now.value) };
}

export const wires = () =>
  simpleList({
    headings: ["Source", "Through", "Input", "Value"],
    empty: "There are no wires. A plant file or “vfdsim ctl wire” connects them.",
    load: () => listing("wires"),
    key: (wire) => [wire.input, wire.source, wire.options],
    create: wireRow,
  });
