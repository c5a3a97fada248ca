/** The open files. One editor shows them in turn, and each keeps its own selection and history. */
import { indentWithTab } from "@codemirror/commands";
import { setDiagnostics } from "@codemirror/lint";
import { Compartment, EditorState, type Extension } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";
import { basicSetup } from "codemirror";
import type { PlainDiagnostic } from "../../diagnostics/render.ts";
import type { ProjectFile } from "../project.ts";
import type { Words } from "../words.ts";
import { highlightingFor } from "./highlighting.ts";
import { markOf, offsetOf } from "./marks.ts";

export interface OpenFile {
  name: string;
  state: EditorState;
}

export interface Position {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

export interface WorkspaceListener {
  /** A file's text has changed, or the list of files has. */
  onEdit(): void;
  /** The list of files has changed, or which one is shown. */
  onArrange(): void;
}

export class Workspace {
  readonly view: EditorView;
  readonly #highlighting = new Compartment();
  readonly #extensions: Extension;
  #files: OpenFile[] = [];
  #shown = 0;

  constructor(
    words: Words,
    private readonly listener: WorkspaceListener,
  ) {
    this.#extensions = [
      basicSetup,
      EditorView.lineWrapping,
      keymap.of([indentWithTab]),
      EditorState.phrases.of(words.editorPhrases),
      EditorView.contentAttributes.of({ "aria-label": words.editor, "aria-describedby": "keys" }),
      EditorView.updateListener.of(({ state, docChanged }) => {
        this.shown.state = state;
        if (docChanged) listener.onEdit();
      }),
    ];
    this.view = new EditorView();
  }

  get openFiles(): readonly OpenFile[] {
    return this.#files;
  }

  get shown(): OpenFile {
    return this.#files[this.#shown];
  }

  get files(): ProjectFile[] {
    return this.#files.map(({ name, state }) => ({ name, text: state.doc.toString() }));
  }

  open(files: readonly ProjectFile[]): void {
    this.#files = files.map((file) => this.#load(file));
    this.show(this.#files[0]);
  }

  show(file: OpenFile): void {
    this.#shown = this.#files.indexOf(file);
    this.view.setState(file.state);
    this.view.dispatch({ effects: EditorView.scrollIntoView(file.state.selection.main, { y: "center" }) });
    this.listener.onArrange();
  }

  find(name: string): OpenFile | undefined {
    return this.#files.find((file) => file.name === name);
  }

  add(name: string): void {
    const file = this.#load({ name, text: "" });
    this.#files.push(file);
    this.show(file);
    this.listener.onEdit();
  }

  renameShown(name: string): void {
    this.shown.name = name;
    this.view.dispatch({ effects: this.#highlighting.reconfigure(highlightingFor(name)) });
    this.listener.onArrange();
    this.listener.onEdit();
  }

  /** The main file cannot be removed. */
  removeShown(): void {
    this.#files.splice(this.#shown, 1);
    this.show(this.#files[this.#shown - 1]);
    this.listener.onEdit();
  }

  goTo({ file: name, line, column }: Position): void {
    const file = this.find(name);
    if (file === undefined) return;
    file.state = file.state.update({ selection: { anchor: offsetOf(file.state.doc, line, column) } }).state;
    this.show(file);
    this.view.focus();
  }

  underline(diagnostics: readonly PlainDiagnostic[]): void {
    for (const file of this.#files) {
      const own = diagnostics.filter((diagnostic) => diagnostic.file === file.name);
      const marks = own.map((diagnostic) => markOf(file.state.doc, diagnostic));
      const change = setDiagnostics(file.state, marks);
      if (file === this.shown) this.view.dispatch(change);
      else file.state = file.state.update(change).state;
    }
  }

  #load({ name, text }: ProjectFile): OpenFile {
    const extensions = [this.#extensions, this.#highlighting.of(highlightingFor(name))];
    return { name, state: EditorState.create({ doc: text, extensions }) };
  }
}
