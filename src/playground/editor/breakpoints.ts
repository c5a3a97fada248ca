/** Breakpoints in the gutter. They are part of a file's state, and follow its edits. */
import {
  type ChangeDesc,
  type EditorState,
  type Extension,
  Prec,
  RangeSet,
  StateEffect,
  StateField,
  type Text,
} from "@codemirror/state";
import { type BlockInfo, EditorView, GutterMarker, gutter, keymap, lineNumbers, showDialog } from "@codemirror/view";
import type { BreakpointRequest } from "../../debugger/state.ts";
import { element, verbatimField } from "../../page/dom.ts";
import type { Words } from "../words.ts";

export interface Mark extends BreakpointRequest {
  /** Why it will never stop. */
  readonly problem?: string;
}

export const setBreakpoints = StateEffect.define<readonly Mark[]>();

/** In the order of the lines, and at most one on each. */
function tidy(marks: readonly Mark[], text: Text): Mark[] {
  const byLine = new Map(marks.filter(({ line }) => line <= text.lines).map((mark) => [mark.line, mark]));
  return [...byLine.values()].sort((first, second) => first.line - second.line);
}

/** A breakpoint goes where the code of its line goes, and is deleted with the line. */
function follow(mark: Mark, changes: ChangeDesc, before: Text, after: Text): Mark[] {
  const { from, to, text } = before.line(mark.line);
  let isDeleted = false;
  changes.iterChangedRanges((start, end) => {
    isDeleted ||= start <= from && end >= to && end - start > to - from;
  });
  const code = from + text.length - text.trimStart().length;
  return isDeleted ? [] : [{ line: after.lineAt(changes.mapPos(code, 1)).number, condition: mark.condition }];
}

const field = StateField.define<readonly Mark[]>({
  create: () => [],
  update(marks, { effects, changes, docChanged, startState, newDoc }): readonly Mark[] {
    const set = effects.findLast((effect) => effect.is(setBreakpoints));
    if (set !== undefined) return tidy(set.value, newDoc);
    if (!docChanged || marks.length === 0) return marks;
    return tidy(
      marks.flatMap((mark) => follow(mark, changes, startState.doc, newDoc)),
      newDoc,
    );
  },
});

export function breakpointsIn(state: EditorState): readonly Mark[] {
  return state.field(field);
}

class Dot extends GutterMarker {
  constructor(private readonly mark: Mark) {
    super();
  }

  override eq({ mark }: Dot): boolean {
    return mark === this.mark;
  }

  override toDOM(): Node {
    const { condition, problem } = this.mark;
    const className = `breakpoint${condition ? " conditional" : ""}${problem ? " idle" : ""}`;
    return element("span", { className, title: problem ?? condition ?? "" });
  }
}

function markAt({ state }: EditorView, line: number): Mark | undefined {
  return breakpointsIn(state).find((mark) => mark.line === line);
}

function put(view: EditorView, words: Words, line: number, mark: Mark | undefined): void {
  const others = breakpointsIn(view.state).filter((each) => each.line !== line);
  const news = mark ? words.breakpointSet(line) : words.breakpointRemoved(line);
  view.dispatch({ effects: [setBreakpoints.of(mark ? [...others, mark] : others), EditorView.announce.of(news)] });
}

function cursorLine({ state }: EditorView): number {
  return state.doc.lineAt(state.selection.main.head).number;
}

/** Sets a breakpoint, with the condition that is then typed. */
export async function askCondition(view: EditorView, words: Words, line = cursorLine(view)): Promise<void> {
  const { doc } = view.state;
  const input = {
    type: "text",
    name: "condition",
    value: markAt(view, line)?.condition ?? "",
    placeholder: words.always,
  };
  const { result } = showDialog(view, {
    label: words.stopIf(line),
    input,
    submitLabel: words.setBreakpoint,
    focus: true,
  });
  for (const each of view.dom.querySelectorAll<HTMLElement>(".cm-dialog input")) verbatimField(each);
  const form = await result;
  if (form === null || view.state.doc !== doc) return;
  put(view, words, line, { line, condition: String(new FormData(form).get("condition")).trim() || undefined });
}

/** The line numbers take a click too, which gives a finger room. */
export function breakpointGutter(words: Words, onChange: () => void): Extension {
  const toggle = (view: EditorView, line: number): true => {
    put(view, words, line, markAt(view, line) ? undefined : { line });
    return true;
  };
  const ask = (view: EditorView, line: number): true => {
    askCondition(view, words, line);
    return true;
  };
  const onLine = (act: typeof toggle) => (view: EditorView, block: BlockInfo) =>
    act(view, view.state.doc.lineAt(block.from).number);
  const domEventHandlers = { click: onLine(toggle), contextmenu: onLine(ask) };
  const markers = ({ state }: EditorView): RangeSet<GutterMarker> =>
    RangeSet.of(breakpointsIn(state).map((mark) => new Dot(mark).range(state.doc.line(mark.line).from)));
  return [
    field,
    Prec.high(gutter({ class: "breakpoints", markers, domEventHandlers, renderEmptyElements: true })),
    lineNumbers({ domEventHandlers }),
    keymap.of([{ key: "F9", run: (view) => toggle(view, cursorLine(view)) }]),
    EditorView.updateListener.of(({ state, startState }) => {
      if (breakpointsIn(state) !== breakpointsIn(startState)) onChange();
    }),
  ];
}
