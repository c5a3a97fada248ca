import type { PlainDiagnostic } from "../../diagnostics/render.ts";
import { type Child, element } from "../../page/dom.ts";

/** Messages put code between back quotes. */
function withCode(message: string): Child[] {
  return message.split(/`([^`]+)`/).map((part, index) => (index % 2 === 0 ? part : element("code", {}, part)));
}

/** What a diagnostic says, with its advice and its notes below. */
export function messageOf({ message, help, notes }: PlainDiagnostic): HTMLElement {
  const placed = notes.map(({ message: words, file, line }) => (file ? `${file}:${line}: ${words}` : words));
  const remarks = [help ?? [], placed].flat().map((remark) => element("small", {}, ...withCode(remark)));
  return element("span", { className: "message" }, ...withCode(message), ...remarks);
}
