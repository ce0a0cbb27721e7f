// The dictionary. It is loaded in pages; after that only the pages with a row in sight are read again.
import { act, command } from "./api.js";
import { $, cell, element, hasLeft, row, setText, table } from "./common.js";
import { found } from "./search.js";

const ROWS_AT_ONCE = 100;
const PAGES_AT_ONCE = 4;

async function pageOf(number, page) {
  const reply = await command("parameters", number, "--json", "--page", page);
  return reply.parameters.map((each) => ({ ...each, page }));
}

const titleOf = ({ name, entry }) => (entry ? `${name}: ${entry}` : name);
const shownValue = ({ hexadecimal, text, display }) => (hexadecimal ? text : display) ?? "";

// `value` is an option of the select, or the text of the field.
function editorOf(parameter) {
  const { choices_only: isChoice, choices, value, text } = parameter;
  const editor = isChoice
    ? element("select", {}, ...choices.map((choice) => new Option(`[${choice.value}] ${choice.name}`, choice.value)))
    : element("input", { type: "text" });
  return Object.assign(editor, { value: (isChoice ? value : text) ?? "", ariaLabel: titleOf(parameter) });
}

function notesOf({ type, writable, assumed, only_stored: stored, wired_to: source }) {
  const notes = [type, !writable && "read-only", stored && "stored only", assumed && "assumed"];
  return [...notes, source && `wired to ${source}`].filter(Boolean).join(", ");
}

class Row {
  constructor(number, parameter) {
    Object.assign(this, { number, parameter, cell: cell("value"), range: cell("dim"), notes: cell("dim") });
    this.button = element("button", { onclick: () => this.edit(), title: "Edit" });
    this.text = element("span");
    this.node = row(
      cell("mono short", parameter.label ?? ""),
      cell("mono dim short", parameter.object),
      cell("title", titleOf(parameter)),
      this.cell,
      this.range,
      this.notes,
    );
    this.show();
  }

  show() {
    const { writable, wired_to: source, range } = this.parameter;
    const content = this.editor ?? (writable && !source ? this.button : this.text);
    for (const node of [this.button, this.text]) setText(node, shownValue(this.parameter));
    setText(this.range, range);
    setText(this.notes, notesOf(this.parameter));
    if (this.cell.firstChild !== content) this.cell.replaceChildren(content);
  }

  // Enter or leaving writes, and Escape gives up. A choice is also written when it is picked with the mouse.
  edit() {
    const editor = editorOf(this.parameter);
    const first = editor.value;
    let byKey = false;
    editor.onblur = () => {
      if (this.editor !== editor || !hasLeft(editor)) return;
      if (editor.value === first || editor.value === this.tried) this.close();
      else this.write();
    };
    editor.onpointerdown = () => {
      byKey = false;
    };
    editor.onkeydown = (event) => {
      byKey = true;
      if (event.key !== "Escape" && event.key !== "Enter") return;
      event.preventDefault(); // or the key would press the button that gets the focus
      if (event.key === "Escape") this.close();
      else this.write();
    };
    editor.onchange = () => editor.tagName === "SELECT" && !byKey && this.write();
    Object.assign(this, { editor, tried: undefined });
    this.show();
    editor.focus();
    editor.select?.();
  }

  close() {
    const focused = this.editor && !hasLeft(this.editor);
    this.editor = undefined;
    this.show();
    if (focused) this.button.focus();
  }

  async write() {
    const { editor, number, parameter } = this;
    const isChoice = editor.tagName === "SELECT";
    this.tried = editor.value;
    const done = await act("set", number, parameter.object, editor.value, ...(isChoice ? [] : ["--in-unit"]));
    editor.ariaInvalid = !done;
    if (done && this.editor === editor) this.close();
  }
}

const searchText = (parameter) => {
  const { label, object, unit, choices } = parameter;
  return [label, object, titleOf(parameter), unit, ...choices.map((choice) => choice.name)].join(" ");
};

export function parameters(number) {
  const all = [];
  const rows = new Map();
  const body = element("tbody");
  const note = element("p", {}, "Loading…");
  let page = 1;
  let loaded = false;
  let searched;
  let hits = [];
  let limit;
  let shown = [];

  function render() {
    shown = hits.slice(0, limit).map((each) => rows.get(each) ?? rows.set(each, new Row(number, each)).get(each));
    body.replaceChildren(...shown.map((each) => each.node));
    const more = element(
      "button",
      {
        onclick: () => {
          limit += ROWS_AT_ONCE;
          render();
        },
      },
      "Show more",
    );
    note.replaceChildren(`${shown.length} of ${hits.length} `, hits.length > limit ? more : "");
  }

  // What is found by its own name comes first, and the vendor's parameters before the communication objects.
  async function filter(search) {
    const any = [...(await found(all, searchText, search))];
    const byName = await found(any, (each) => searchText({ ...each, choices: [] }), search);
    hits = any.sort((a, b) => byName.has(b) - byName.has(a) || !a.label - !b.label);
    [searched, limit] = [search, ROWS_AT_ONCE];
    render();
  }

  async function load() {
    while (!loaded && body.isConnected) {
      const numbers = Array.from({ length: PAGES_AT_ONCE }, (_, n) => page + n);
      const pages = await Promise.all(numbers.map((n) => pageOf(number, n)));
      all.push(...pages.flat());
      loaded = pages.at(-1).length === 0;
      page += PAGES_AT_ONCE;
    }
  }

  async function refresh(search) {
    await load();
    if (search !== searched) await filter(search);
    const frame = $("#list").getBoundingClientRect();
    const inSight = shown.filter(({ node }) => {
      const place = node.getBoundingClientRect();
      return place.bottom > frame.top && place.top < frame.bottom;
    });
    for (const n of new Set(inSight.map((each) => each.parameter.page))) {
      const fresh = await pageOf(number, n);
      for (const [i, parameter] of all.filter((each) => each.page === n).entries()) {
        Object.assign(parameter, fresh[i]);
        rows.get(parameter)?.show();
      }
    }
  }

  const whole = table(["Parameter", "Object", "Name", "Value", "Range", "Notes"], body);
  return { nodes: [whole, note], refresh };
}
