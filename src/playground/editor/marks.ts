/** Turns the compiler's places and diagnostics into the editor's offsets and underlines. */

import type { Action, Diagnostic } from "@codemirror/lint";
import type { Text } from "@codemirror/state";
import type { PlainDiagnostic } from "../../diagnostics/render.ts";
import type { Point, Range } from "../../ide/positions.ts";
import type { Words } from "../words.ts";
import { messageOf } from "./message.ts";

/** The compiler's columns count characters, and the editor's offsets UTF-16 units. */
export function offsetOf(text: Text, line: number, column: number): number {
  const { from, text: content } = text.line(Math.max(1, Math.min(line, text.lines)));
  return from + [...content].slice(0, column - 1).join("").length;
}

export function offsetOfPoint(text: Text, { line, character }: Point): number {
  if (line >= text.lines) return text.length;
  const { from, to } = text.line(line + 1);
  return Math.min(from + character, to);
}

export function selectionOf(text: Text, { start, end }: Range): { anchor: number; head: number } {
  return { anchor: offsetOfPoint(text, start), head: offsetOfPoint(text, end) };
}

export function pointOfOffset(text: Text, offset: number): Point {
  const { number, from } = text.lineAt(offset);
  return { line: number - 1, character: offset - from };
}

/** A diagnostic that spans many lines is underlined on its first alone. */
export function markOf(text: Text, diagnostic: PlainDiagnostic, actions: readonly Action[], words: Words): Diagnostic {
  const { severity, message, code, line, column, endLine, endColumn } = diagnostic;
  return {
    from: offsetOf(text, line, column),
    to: offsetOf(text, line, endLine === line ? endColumn : Infinity),
    severity,
    message,
    renderMessage: () => messageOf(diagnostic, words),
    source: code,
    actions,
  };
}
