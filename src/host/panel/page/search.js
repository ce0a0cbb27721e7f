// The rules of every filter. `ctl parameters` follows the same, in sim/commands/search.c.

// Blanks and punctuation count only between two digits.
const squeeze = (text) => text.toLowerCase().replace(/[\s\-_.,:;/()[\]'"]+/g, keepBetweenDigits);

function keepBetweenDigits(run, at, whole) {
  return /\d\d/.test((whole[at - 1] ?? "") + (whole[at + run.length] ?? "")) ? run.at(-1) : "";
}

// "0x2155" and "2155h" become "2155".
const bare = (word) => word.replace(/^0x(?=.)/i, "").replace(/^(\d[\da-f]*)h\b/i, "$1");

// A word may not start inside a number, so 3-41 does not find 13-41.
function has(text, word) {
  const wanted = squeeze(bare(word));
  const parts = text.split(wanted).slice(0, -1);
  return !wanted || parts.some((before) => !/\d\d/.test(before.slice(-1) + wanted[0]));
}

// Whether the text has every word of the search, and none of those that are written as -word.
export function matches(text, search) {
  if (!search.trim()) return true;
  const squeezed = squeeze(text);
  return search.split(/\s+/).every((word) => (/^-[a-z]/i.test(word) ? !has(squeezed, word) : has(squeezed, word)));
}
