/** Panels of which one shows at a time. The arrow keys move between their tabs. */
import { element } from "../../page/dom.ts";
import { sideScroller } from "../scroller.ts";

export interface Panel {
  readonly title: string;
  readonly root: HTMLElement;
  /** Called when it comes into view, and whenever the program changes while it is in view. */
  refresh?(): void;
}

const STEPS: Readonly<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1 };

export class Tabs {
  readonly list: HTMLElement;
  readonly #tabs: readonly HTMLElement[];
  #selected = 0;

  constructor(private readonly panels: readonly Panel[]) {
    this.#tabs = panels.map((panel, index) => this.#connect(panel, index));
    this.list = sideScroller(element("div", { className: "tabs", role: "tablist" }, ...this.#tabs));
    this.list.onkeydown = ({ key }) => {
      if (!(key in STEPS)) return;
      this.select(panels[(this.#selected + STEPS[key] + panels.length) % panels.length]);
      this.#tabs[this.#selected].focus();
    };
    this.select(panels[0]);
  }

  get selected(): number {
    return this.#selected;
  }

  set selected(index: number) {
    this.select(this.panels[index]);
  }

  select(chosen: Panel): void {
    this.#selected = this.panels.indexOf(chosen);
    for (const [index, panel] of this.panels.entries()) {
      const isChosen = panel === chosen;
      panel.root.hidden = !isChosen;
      this.#tabs[index].ariaSelected = String(isChosen);
      this.#tabs[index].tabIndex = isChosen ? 0 : -1;
      this.#tabs[index].classList.toggle("current", isChosen);
    }
    this.#tabs[this.#selected].scrollIntoView({ block: "nearest", inline: "nearest" });
    this.refresh();
  }

  refresh(): void {
    this.panels[this.#selected].refresh?.();
  }

  #connect(panel: Panel, index: number): HTMLElement {
    const id = `panel-${index}`;
    Object.assign(panel.root, { id, role: "tabpanel", ariaLabel: panel.title });
    const onclick = (): void => this.select(panel);
    return element("button", { className: "tab", role: "tab", onclick, "aria-controls": id }, panel.title);
  }
}
