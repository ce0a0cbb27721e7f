// A section of lists, one at a time, with a search field. A list is { nodes, refresh(search) }.
import { wakeAll } from "./api.js";
import { $, $$, setAttribute } from "./common.js";
import { bindSearch } from "./search.js";

export class Tabs {
  constructor(section) {
    this.buttons = $$("[data-tab]", section);
    this.field = $("[type=search]", section);
    this.panel = $("[role=tabpanel]", section);
    this.name = this.buttons[0].dataset.tab;
    bindSearch(this.field, this.panel);
    for (const button of this.buttons) button.onclick = () => this.choose(button.dataset.tab);
  }

  // `makers` has a function for each tab. It is called whenever the tab is opened.
  offer(makers) {
    this.makers = makers;
    this.show();
  }

  choose(name) {
    this.name = name;
    this.field.value = "";
    this.show();
  }

  show() {
    for (const button of this.buttons) setAttribute(button, "aria-selected", button.dataset.tab === this.name);
    this.list = this.makers[this.name]();
    this.panel.replaceChildren(...this.list.nodes);
    this.panel.ariaBusy = true;
    wakeAll();
  }

  async refresh() {
    const [list, search] = [this.list, this.field.value];
    await list.refresh(search);
    if (list === this.list && search === this.field.value) this.panel.ariaBusy = null;
  }
}
