import type { PlainDiagnostic } from "../../diagnostics/render.ts";
import { type Child, element } from "../../page/dom.ts";
import type { Words } from "../words.ts";

/** Messages put code between back quotes. */
function withCode(message: string): Child[] {
  return message.split(/`([^`]+)`/).map((part, index) => (index % 2 === 0 ? part : element("code", {}, part)));
}

/** What a diagnostic is and says, with its advice and its notes below. */
export function messageOf({ severity, message, help, notes }: PlainDiagnostic, words: Words): HTMLElement {
  const placed = notes.map(({ message: note, file, line }) => (file ? `${file}:${line}: ${note}` : note));
  const remarks = [help ?? [], placed].flat().map((remark) => element("small", {}, ...withCode(remark)));
  const kind = element("b", { "data-severity": severity }, `${words.severities[severity]}: `);
  return element("span", { className: "message" }, kind, ...withCode(message), ...remarks);
}
