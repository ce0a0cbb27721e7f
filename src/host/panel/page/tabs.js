// A section of lists, one at a time, with a search field. A list is { nodes, refresh(), search(text) }.
import { wakeAll } from "./api.js";
import { $, $$, setAttribute } from "./common.js";

export class Tabs {
  constructor(section) {
    this.buttons = $$("[data-tab]", section);
    this.field = $("[type=search]", section);
    this.panel = $("[role=tabpanel]", section);
    this.name = this.buttons[0].dataset.tab;
    this.field.oninput = () => this.list.search(this.field.value);
    for (const button of this.buttons) button.onclick = () => this.choose(button.dataset.tab);
  }

  // `makers` has a function for each tab. It is called when the tab is first opened.
  offer(makers) {
    Object.assign(this, { makers, lists: {} });
    this.show();
  }

  choose(name) {
    this.name = name;
    this.field.value = "";
    this.show();
  }

  show() {
    for (const button of this.buttons) setAttribute(button, "aria-selected", button.dataset.tab === this.name);
    this.lists[this.name] ??= this.makers[this.name]();
    this.list = this.lists[this.name];
    this.panel.replaceChildren(...this.list.nodes);
    this.list.search(this.field.value);
    wakeAll();
  }

  refresh() {
    return this.list.refresh();
  }
}
