/** A panel that shows what the program is compiled to. */
import { EditorState, type Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { basicSetup } from "codemirror";
import { formatBytes } from "../../diagnostics/units.ts";
import { box, element } from "../../page/dom.ts";
import { reasonOf } from "../../page/words.ts";
import type { Context } from "../context.ts";
import { highlightingFor } from "../editor/highlighting.ts";
import type { Panel } from "./tabs.ts";

export class ListingPanel implements Panel {
  readonly title: string;
  readonly root: HTMLElement;
  readonly #view: EditorView;
  readonly #status = element("span", { className: "status", role: "status" });
  #requests = 0;

  constructor(
    private readonly context: Context,
    private readonly kind: "ir" | "wat",
  ) {
    this.title = kind.toUpperCase();
    const extensions: Extension = [
      basicSetup,
      highlightingFor(`.${kind}`),
      EditorState.readOnly.of(true),
      EditorState.phrases.of(context.words.editorPhrases),
      EditorView.contentAttributes.of({ "aria-label": context.words.listings[kind], inputmode: "none" }),
    ];
    this.#view = new EditorView({ extensions });
    this.root = box("panel", box("code listing", this.#view.dom), box("pane-foot", this.#status));
  }

  async refresh(): Promise<void> {
    const { compiler, locale, words } = this.context;
    const project = this.context.project();
    const request = ++this.#requests;
    this.#setStatus("busy", compiler.hasBinaryen ? words.compiling : words.loadingCompiler);
    try {
      const { wasm, [this.kind]: text = "" } = await compiler.compile(project, locale, [this.kind]);
      if (request !== this.#requests) return;
      this.#show(text);
      if (wasm === undefined) this.#setStatus("failure", words.hasErrors);
      else
        this.#setStatus("success", words.listings[this.kind], `-O${project.level}`, formatBytes(wasm.length, locale));
    } catch (error) {
      this.#setStatus("failure", words.compilerFailed(reasonOf(error)));
    }
  }

  /** The reader keeps their place, to see what an edit or an option did to it. */
  #show(text: string): void {
    const { scrollDOM, state } = this.#view;
    const { scrollTop } = scrollDOM;
    this.#view.dispatch({ changes: { from: 0, to: state.doc.length, insert: text } });
    scrollDOM.scrollTop = scrollTop;
  }

  #setStatus(state: string, ...phrases: string[]): void {
    this.#status.dataset.state = state;
    this.#status.textContent = phrases.join(" · ");
  }
}
