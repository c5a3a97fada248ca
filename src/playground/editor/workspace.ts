/** The open files. One editor shows them in turn, and each keeps its own selection and history. */

import { historyField, indentWithTab, isolateHistory } from "@codemirror/commands";
import { type Action, setDiagnostics } from "@codemirror/lint";
import {
  Compartment,
  EditorState,
  type Extension,
  type Line,
  type StateEffect,
  type TransactionSpec,
} from "@codemirror/state";
import { EditorView, keymap, placeholder, tooltips } from "@codemirror/view";
import { basicSetup } from "codemirror";
import type { PlainDiagnostic } from "../../diagnostics/render.ts";
import type { FileEdit, Location, Point } from "../../ide/positions.ts";
import { bytesOfFile, isBinaryFile, type ProjectFile, withText } from "../files.ts";
import type { LineBreakpoint } from "../moment.ts";
import { withMain } from "../project.ts";
import type { Words } from "../words.ts";
import { breakpointGutter, breakpointsIn, type Mark, setBreakpoints } from "./breakpoints.ts";
import { coloursFor } from "./colours.ts";
import { type CurrentLine, currentLine, setCurrentLine } from "./current-line.ts";
import { keepCursorInSight } from "./cursor-sight.ts";
import { leaveOnEscapeThenTab } from "./leaving.ts";
import { markOf, offsetOf, pointOfOffset, selectionOf } from "./marks.ts";

export interface OpenFile {
  name: string;
  state: EditorState;
  /** As it came, which says how its text is to be stored. */
  stored: ProjectFile;
}

/** What another workspace needs to go on where this one is. */
export interface WorkspaceMemory {
  /** Each file's text, selection and history, by its name. */
  readonly states: ReadonlyMap<string, { readonly doc: string }>;
  readonly shown: string;
  readonly scroll: StateEffect<unknown>;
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
  /** The reader is being taken to a place in the text, which must be in sight. */
  onVisit(): void;
  /** The debugger has come to a line, or has left the text. */
  onLine(line: Line | undefined): void;
}

/** So many pixels of the text around the current line are kept in view. */
const LINE_MARGIN = 90;
const REMEMBERED = { history: historyField };

export class Workspace {
  readonly view: EditorView;
  readonly #colours = new Compartment();
  readonly #extensions: Extension;
  #files: OpenFile[] = [];
  #shown = 0;

  constructor(
    private readonly words: Words,
    private readonly listener: WorkspaceListener,
    tools: Extension,
  ) {
    this.#extensions = [
      basicSetup,
      EditorView.lineWrapping,
      // A list of completions must not cover the symbols under the text.
      tooltips({ tooltipSpace: ({ dom }) => new DOMRect(0, 0, innerWidth, dom.getBoundingClientRect().bottom) }),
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
    leaveOnEscapeThenTab(this.view);
    keepCursorInSight(this.view);
  }

  get openFiles(): readonly OpenFile[] {
    return this.#files;
  }

  get shown(): OpenFile {
    return this.#files[this.#shown];
  }

  get files(): ProjectFile[] {
    return this.#files.map(({ name, state, stored }) => withText({ ...stored, name }, state.doc.toString()));
  }

  get memory(): WorkspaceMemory {
    const states = new Map(this.#files.map(({ name, state }) => [name, state.toJSON(REMEMBERED)]));
    return { states, shown: this.shown.name, scroll: this.view.scrollSnapshot() };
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
    if (current === undefined || file === undefined) {
      this.listener.onLine(undefined);
      return;
    }
    const line = file.state.doc.lineAt(offsetOf(file.state.doc, current.line, 1));
    this.listener.onLine(line);
    const yMargin = Math.min(LINE_MARGIN, this.view.scrollDOM.clientHeight / 3);
    this.view.dispatch({ effects: EditorView.scrollIntoView(line.from, { yMargin }) });
  }

  /** `memory` counts for the files whose text is as it was. */
  open(files: readonly ProjectFile[], memory?: WorkspaceMemory): void {
    this.#files = files.map((file) => this.#load(file, memory?.states.get(file.name)));
    this.show(this.find(memory?.shown ?? "") ?? this.#files[0]);
    if (memory !== undefined) this.view.dispatch({ effects: memory.scroll });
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

  /** Adds files, and shows the one named. Text that takes the place of a file's is a step of that file's history. */
  put(files: readonly ProjectFile[], shown = files.at(0)?.name): void {
    if (files.length === 0) return;
    for (const stored of files) {
      const old = this.find(stored.name);
      if (old === undefined) this.#files.push(this.#load(stored));
      else if (isBinaryFile(old.stored) || isBinaryFile(stored)) Object.assign(old, this.#load(stored));
      else {
        old.stored = stored;
        const changes = { from: 0, to: old.state.doc.length, insert: stored.text };
        if (String(old.state.doc) !== stored.text)
          old.state = old.state.update({ changes, annotations: isolateHistory.of("full") }).state;
      }
    }
    this.show(this.find(shown ?? "") ?? this.shown);
    this.listener.onEdit();
  }

  rename(file: OpenFile, name: string): void {
    file.name = name;
    this.#update(file, { effects: this.#colours.reconfigure(coloursFor(name)) });
    this.listener.onArrange();
    this.listener.onEdit();
  }

  makeMain(name: string): void {
    this.#files = withMain(this.#files, name);
    this.show(this.#files[0]);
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
    if (file !== undefined) this.visit(file, { anchor: offsetOf(file.state.doc, line, column) });
  }

  select({ path, range }: Location): void {
    const file = this.find(path);
    if (file !== undefined) this.visit(file, selectionOf(file.state.doc, range));
  }

  visit(file: OpenFile, selection: TransactionSpec["selection"]): void {
    this.listener.onVisit();
    this.#update(file, { selection });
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
      const marks = own.map((diagnostic) => markOf(file.state.doc, diagnostic, actionsOf(diagnostic), this.words));
      this.#update(file, setDiagnostics(file.state, marks));
    }
  }

  #update(file: OpenFile, change: TransactionSpec): void {
    if (file === this.shown) this.view.dispatch(change);
    else file.state = file.state.update(change).state;
  }

  #load(stored: ProjectFile, remembered?: { readonly doc: string }): OpenFile {
    const { name, text } = stored;
    const extensions = [this.#extensions, this.#colours.of(coloursFor(name))];
    if (isBinaryFile(stored))
      extensions.push(EditorState.readOnly.of(true), placeholder(this.words.binaryFile(bytesOfFile(stored).length)));
    const state =
      remembered?.doc === text
        ? EditorState.fromJSON(remembered, { extensions }, REMEMBERED)
        : EditorState.create({ doc: text, extensions });
    return { name, state, stored };
  }
}
