/** Lays out the editor and the results: side by side, or on a phone one at a time, under a bar that chooses. */
import type { Line } from "@codemirror/state";
import { box, element } from "../page/dom.ts";
import { type Splitter, splitter } from "./splitter.ts";
import type { Words } from "./words.ts";

export type Side = "code" | "results";

/** A keyboard can leave a phone wider than it is high, so its orientation says nothing. */
const ONE_PANE = "(width < 44rem), (width < 60rem) and (height < 26rem)";

export interface Parts {
  readonly editor: { readonly root: HTMLElement; readonly head: HTMLElement };
  readonly results: HTMLElement;
  readonly debugging: HTMLElement;
  /** They stay in view whichever pane shows. */
  readonly buttons: readonly HTMLElement[];
}

/** How the reader has arranged them. */
export interface Arrangement {
  readonly side: Side;
  readonly share?: number;
}

export class Panes {
  readonly root: HTMLElement;
  readonly #splitter: Splitter;
  readonly #choices: Readonly<Record<Side, HTMLElement>>;
  /** The line at which the debugger stands, for when the code is out of sight. */
  readonly #steppedLine = element("button", { type: "button", className: "stepped-line", hidden: true });
  readonly #screen = matchMedia(ONE_PANE);
  #side: Side = "code";

  constructor(
    private readonly words: Words,
    private readonly parts: Parts,
  ) {
    const { editor, results, debugging, buttons } = parts;
    const choice = (side: Side): HTMLElement =>
      element("button", { type: "button", onclick: () => this.show(side) }, words.sides[side]);
    this.#choices = { code: choice("code"), results: choice("results") };
    this.#splitter = splitter(words.splitter);
    this.#steppedLine.onclick = () => this.show("code");
    const bar = box("pane-bar", element("nav", { "aria-label": words.panes }, ...Object.values(this.#choices)));
    const second = box("second", this.#steppedLine, results, debugging);
    this.root = element("main", {}, bar, editor.root, this.#splitter.line, second);
    const adapt = (): void => {
      this.root.classList.toggle("one-pane", this.#screen.matches);
      (this.#screen.matches ? bar : editor.head).append(...buttons);
      if (second.matches(":focus-within")) this.show("results");
      else if (editor.root.matches(":focus-within")) this.show("code");
    };
    this.#screen.onchange = adapt;
    adapt();
    this.show("code");
  }

  get arrangement(): Arrangement {
    return { side: this.#side, share: this.#splitter.chosen() };
  }

  set arrangement({ side, share }: Arrangement) {
    this.show(side);
    if (share !== undefined) this.#splitter.moveTo(share);
  }

  show(side: Side): void {
    this.#side = this.root.dataset.side = side;
    for (const [name, choice] of Object.entries(this.#choices)) choice.ariaCurrent = String(name === side);
  }

  showDebugger(isShown: boolean): void {
    this.parts.results.hidden = isShown;
    this.#choices.results.textContent = this.words.sides[isShown ? "debugger" : "results"];
    this.#splitter.makeRoom(isShown);
    this.show(isShown ? "results" : "code");
  }

  showSteppedLine(line: Line | undefined): void {
    this.#steppedLine.hidden = line === undefined;
    this.#steppedLine.replaceChildren(element("small", {}, String(line?.number ?? "")), line?.text.trim() ?? "");
  }
}
