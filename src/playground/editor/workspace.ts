/** The open files. One editor shows them in turn, and each keeps its own selection and history. */

import { indentWithTab, isolateHistory } from "@codemirror/commands";
import { type Action, setDiagnostics } from "@codemirror/lint";
import { Compartment, EditorState, type Extension, type TransactionSpec } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";
import { basicSetup } from "codemirror";
import type { PlainDiagnostic } from "../../diagnostics/render.ts";
import type { FileEdit, Location, Point } from "../../ide/positions.ts";
import type { LineBreakpoint } from "../moment.ts";
import type { ProjectFile } from "../project.ts";
import type { Words } from "../words.ts";
import { breakpointGutter, breakpointsIn, type Mark, setBreakpoints } from "./breakpoints.ts";
import { coloursFor } from "./colours.ts";
import { type CurrentLine, currentLine, setCurrentLine } from "./current-line.ts";
import { markOf, offsetOf, pointOfOffset, selectionOf } from "./marks.ts";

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
  onBreakpoints(): void;
}

/** So many pixels of the text around the current line are kept in view. */
const LINE_MARGIN = 90;

export class Workspace {
  readonly view: EditorView;
  readonly #colours = new Compartment();
  readonly #extensions: Extension;
  #files: OpenFile[] = [];
  #shown = 0;

  constructor(
    words: Words,
    private readonly listener: WorkspaceListener,
    tools: Extension,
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
      // They ask about the files, which the listener above must first bring up to date.
      tools,
      breakpointGutter(words, listener.onBreakpoints),
      currentLine,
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

  get breakpoints(): LineBreakpoint[] {
    return this.#files.flatMap(({ name: file, state }) =>
      breakpointsIn(state).map(({ line, condition }) => ({ file, line, condition })),
    );
  }

  setBreakpoints(marks: readonly (Mark & LineBreakpoint)[]): void {
    for (const file of this.#files) {
      this.#update(file, { effects: setBreakpoints.of(marks.filter((mark) => mark.file === file.name)) });
    }
  }

  /** Marks the line and brings it into view. The cursor and the focus stay where they are. */
  showLine(current: CurrentLine | undefined): void {
    const file = current && this.find(current.file);
    if (file !== undefined && file !== this.shown) this.show(file);
    for (const each of this.#files)
      this.#update(each, { effects: setCurrentLine.of(each === file ? current : undefined) });
    if (current === undefined || file === undefined) return;
    const yMargin = Math.min(LINE_MARGIN, this.view.scrollDOM.clientHeight / 3);
    this.view.dispatch({ effects: EditorView.scrollIntoView(offsetOf(file.state.doc, current.line, 1), { yMargin }) });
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
    this.view.dispatch({ effects: this.#colours.reconfigure(coloursFor(name)) });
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

  select({ path, range }: Location): void {
    const file = this.find(path);
    if (file === undefined) return;
    this.#update(file, { selection: selectionOf(file.state.doc, range) });
    this.show(file);
    this.view.focus();
  }

  /** Each file's edits are one step of its history. */
  edit(edits: readonly FileEdit[]): void {
    for (const file of this.#files) {
      const changes = edits.flatMap(({ path, range, text }) => {
        if (path !== file.name) return [];
        const { anchor, head } = selectionOf(file.state.doc, range);
        return { from: anchor, to: head, insert: text };
      });
      if (changes.length > 0) this.#update(file, { changes, annotations: isolateHistory.of("full") });
    }
    if (edits.some(({ path }) => path !== this.shown.name)) this.listener.onEdit();
  }

  /** Follows a diagnostic's help. */
  fix({ edits = [] }: PlainDiagnostic): void {
    const fileEdits = edits.flatMap(({ file: path, line, column, endLine, endColumn, text }) => {
      const doc = this.find(path)?.state.doc;
      if (doc === undefined) return [];
      const pointAt = (row: number, place: number): Point => pointOfOffset(doc, offsetOf(doc, row, place));
      return { path, text, range: { start: pointAt(line, column), end: pointAt(endLine, endColumn) } };
    });
    this.edit(fileEdits);
    this.view.focus();
  }

  underline(
    diagnostics: readonly PlainDiagnostic[],
    actionsOf: (diagnostic: PlainDiagnostic) => readonly Action[],
  ): void {
    for (const file of this.#files) {
      const own = diagnostics.filter((diagnostic) => diagnostic.file === file.name);
      const marks = own.map((diagnostic) => markOf(file.state.doc, diagnostic, actionsOf(diagnostic)));
      this.#update(file, setDiagnostics(file.state, marks));
    }
  }

  #update(file: OpenFile, change: TransactionSpec): void {
    if (file === this.shown) this.view.dispatch(change);
    else file.state = file.state.update(change).state;
  }

  #load({ name, text }: ProjectFile): OpenFile {
    const extensions = [this.#extensions, this.#colours.of(coloursFor(name))];
    return { name, state: EditorState.create({ doc: text, extensions }) };
  }
}
