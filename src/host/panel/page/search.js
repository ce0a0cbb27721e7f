// Filters. vfdsim judges what a search finds, by the rules of `ctl parameters`.
import { command, isLive, tell, wakeAll } from "./api.js";

const BYTES_AT_ONCE = 14000; // a request has at most 16 KiB, the search included
const TEXT_MAX = 3500; // characters

function batchesOf(texts) {
  const batches = [];
  const encoder = new TextEncoder();
  let room = 0;
  for (const text of texts) {
    const line = [...text].slice(0, TEXT_MAX).join("").replaceAll("\n", " ");
    const size = encoder.encode(JSON.stringify(line)).length;
    if (size > room) {
      batches.push([]);
      room = BYTES_AT_ONCE;
    }
    batches.at(-1).push(line);
    room -= size;
  }
  return batches;
}

// The set of those items in whose text the search finds all that it asks for.
export async function found(items, textOf, search) {
  if (!search.trim()) return new Set(items);
  const verdicts = [];
  for (const lines of batchesOf(items.map(textOf)))
    verdicts.push(...(await command("match", search, lines.join("\n"))).matches);
  return new Set(items.filter((_, n) => verdicts[n]));
}

// `list` is busy from when the field changes until its owner has filtered it.
export function bindSearch(field, list) {
  field.maxLength = 200;
  field.oninput = () => {
    if (!isLive()) tell("The filter needs vfdsim, which does not answer.");
    list.ariaBusy = true;
    wakeAll();
  };
}
