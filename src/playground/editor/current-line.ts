/** The line at which the debugger stands, and what went wrong there. */
import { StateEffect, StateField, type Text } from "@codemirror/state";
import { Decoration, type DecorationSet, EditorView, WidgetType } from "@codemirror/view";
import type { Place } from "../../debugger/state.ts";
import { box } from "../../page/dom.ts";
import { offsetOf } from "./marks.ts";

export interface CurrentLine extends Place {
  /** It is `next` to run, or is `waiting` for a call to return, or has met a `failure`. */
  readonly tone: "next" | "waiting" | "failure";
  readonly message?: string;
}

export const setCurrentLine = StateEffect.define<CurrentLine | undefined>();

class Message extends WidgetType {
  constructor(private readonly text: string) {
    super();
  }

  override toDOM(): HTMLElement {
    return box("line-message", this.text);
  }
}

function decorationsOf(text: Text, { line, column, tone, message }: CurrentLine): DecorationSet {
  const at = offsetOf(text, line, column);
  const { from, to } = text.lineAt(at);
  // A line may hold several steps. The end of a routine is placed at the last character of its closing word.
  const isMidLine = at < to - 1 && text.sliceString(from, at).trim() !== "";
  return Decoration.set([
    Decoration.line({ class: `current-line ${tone}` }).range(from),
    ...(isMidLine ? [Decoration.mark({ class: "current-column" }).range(at, at + 1)] : []),
    ...(message ? [Decoration.widget({ widget: new Message(message), block: true, side: 1 }).range(to)] : []),
  ]);
}

export const currentLine = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(decorations, { effects, docChanged, newDoc }): DecorationSet {
    const set = effects.findLast((effect) => effect.is(setCurrentLine));
    if (set === undefined) return docChanged ? Decoration.none : decorations;
    return set.value === undefined ? Decoration.none : decorationsOf(newDoc, set.value);
  },
  provide: (field) => EditorView.decorations.from(field),
});
