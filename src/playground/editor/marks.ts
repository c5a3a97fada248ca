/** Turns the compiler's diagnostics into the editor's underlines. */
import type { Diagnostic } from "@codemirror/lint";
import type { Text } from "@codemirror/state";
import type { PlainDiagnostic } from "../../diagnostics/render.ts";
import { messageOf } from "./message.ts";

/** The compiler's columns count characters, and the editor's offsets UTF-16 units. */
export function offsetOf(text: Text, line: number, column: number): number {
  const { from, text: content } = text.line(Math.max(1, Math.min(line, text.lines)));
  return from + [...content].slice(0, column - 1).join("").length;
}

/** A diagnostic that spans many lines is underlined on its first alone. */
export function markOf(text: Text, diagnostic: PlainDiagnostic): Diagnostic {
  const { severity, message, code, line, column, endLine, endColumn } = diagnostic;
  return {
    from: offsetOf(text, line, column),
    to: offsetOf(text, line, endLine === line ? endColumn : Infinity),
    severity,
    message,
    renderMessage: () => messageOf(diagnostic),
    source: code,
  };
}
