// What the master did wrong, and what vfdsim does not model: a count in the top bar, and lists.
import { listing } from "./api.js";
import { $, cell, counted, fixed, row, setAttribute, setText, simpleList } from "./common.js";

let all = [];

export async function refreshFindings() {
  all = await listing("findings");
  const badge = $("#finding-count");
  badge.hidden = all.length === 0;
  setText(badge, counted(all.length, "finding"));
  setAttribute(badge, "data-tone", all.every((finding) => finding.about_vfdsim) ? "idle" : "warning");
}

function findingRow({ id, device, first_ms: first, text, kind, about_vfdsim: aboutVfdsim }) {
  const count = cell("short");
  const name = cell("short mono", id);
  name.dataset.tone = aboutVfdsim ? "idle" : "warning";
  const node = row(
    cell("short dim", `${fixed(first / 1000, 3)} s`),
    cell("short", device),
    name,
    cell("short", kind),
    count,
    cell("sentence", text),
  );
  return { node, update: (now) => setText(count, now.count) };
}

// Of the device of that name, or of all.
export const findings = (name) =>
  simpleList({
    headings: ["First", "Device", "Finding", "Kind", "Count", "Cause and cure"],
    empty: "No findings so far.",
    load: () => all.filter((finding) => !name || finding.device === name),
    key: (finding) => [finding.device, finding.id, finding.text, finding.first_ms],
    create: findingRow,
  });
