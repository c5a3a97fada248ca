/** A panel that shows what the program is compiled to, and leads to each function in it. */
import { EditorState, type Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { basicSetup } from "codemirror";
import { formatBytes } from "../../diagnostics/units.ts";
import { box, element } from "../../page/dom.ts";
import { Status } from "../../page/status.ts";
import { reasonOf } from "../../page/trouble.ts";
import { coalesce } from "../coalesce.ts";
import type { ListingKind } from "../compiler/listings.ts";
import type { Context } from "../context.ts";
import { listingColours } from "../editor/listing-colours.ts";
import { isChecked, withoutChecks } from "../project.ts";
import type { Panel } from "./tabs.ts";

const FUNCTION_HEADS = { ir: /^function ([^(]+)/gm, wat: /^ \(func \$(\S+)/gm };

/** The runtime comes first, then the linker's own functions, whose names start with a dot, and then the program's. */
function firstOwnFunction(names: readonly string[]): string {
  const start = names.findIndex((name) => name.startsWith("."));
  return names.slice(start).find((name) => !name.startsWith(".")) ?? names[start] ?? "";
}

export class ListingPanel implements Panel {
  readonly title: string;
  readonly root: HTMLElement;
  readonly refresh = coalesce((isOutdated) => this.#update(isOutdated));
  readonly #view: EditorView;
  readonly #status = new Status();
  readonly #inlined = element("details", { className: "inlined", hidden: true });
  readonly #chooser: HTMLSelectElement;
  /** Where each function starts in the text. */
  #offsets = new Map<string, number>();
  /** The function last chosen, which stays in view as edits and options change the code around it. */
  #chosen = "";

  constructor(
    private readonly context: Context,
    private readonly kind: ListingKind,
  ) {
    const { words } = context;
    this.title = kind.toUpperCase();
    const extensions: Extension = [
      basicSetup,
      listingColours(`.${kind}`),
      EditorState.readOnly.of(true),
      EditorState.phrases.of(words.editorPhrases),
      EditorView.contentAttributes.of({ "aria-label": words.listings[kind], inputmode: "none" }),
    ];
    this.#view = new EditorView({ extensions });
    this.#chooser = element("select", { hidden: true, title: words.goToFunction, "aria-label": words.goToFunction });
    this.#chooser.onchange = () => this.#goTo(this.#chooser.value);
    const foot = box("pane-foot", this.#status.root, this.#chooser);
    this.root = box("panel", box("code listing", this.#view.dom), this.#inlined, foot);
  }

  async #update(isOutdated: () => boolean): Promise<void> {
    const { compiler, locale, words } = this.context;
    const project = this.context.project();
    this.#status.set("busy", compiler.hasBinaryen ? words.compiling : words.loadingCompiler);
    try {
      const listing = await compiler.listing(withoutChecks(project), locale, this.kind);
      if (isOutdated()) return;
      const { text = "", inlined = [] } = listing ?? {};
      if (text !== this.#view.state.doc.toString()) this.#show(text);
      this.#showInlined(inlined);
      if (listing === undefined) return this.#status.set("failure", words.hasErrors);
      const size = words.moduleSize(formatBytes(listing.moduleSize, locale));
      this.#status.set("success", `-O${project.level}`, size, ...(isChecked(project) ? [words.withoutChecks] : []));
    } catch (error) {
      this.#status.set("failure", words.compilerFailed(reasonOf(error, locale)));
    }
  }

  #showInlined(names: readonly string[]): void {
    const { words } = this.context;
    this.#inlined.hidden = names.length === 0;
    this.#inlined.replaceChildren(element("summary", {}, words.inlined(names.join(", "))), words.whyInlined);
  }

  #show(text: string): void {
    this.#view.dispatch({ changes: { from: 0, to: this.#view.state.doc.length, insert: text } });
    this.#offsets = new Map([...text.matchAll(FUNCTION_HEADS[this.kind])].map((head) => [head[1], head.index]));
    const names = [...this.#offsets.keys()];
    this.#chooser.replaceChildren(...names.map((name) => element("option", { value: name }, name)));
    this.#chooser.hidden = names.length === 0;
    if (names.length > 0) this.#goTo(this.#offsets.has(this.#chosen) ? this.#chosen : firstOwnFunction(names));
  }

  #goTo(name: string): void {
    const anchor = this.#offsets.get(name) ?? 0;
    this.#chosen = this.#chooser.value = name;
    this.#view.dispatch({ selection: { anchor }, effects: EditorView.scrollIntoView(anchor, { y: "start" }) });
  }
}
