/** The list of errors and warnings under the editor. Each leads to its place. */
import type { PlainDiagnostic } from "../../diagnostics/render.ts";
import { type Child, element } from "../../page/dom.ts";
import type { Words } from "../words.ts";
import type { Position } from "./workspace.ts";

/** Messages put code between back quotes. */
function withCode(message: string): Child[] {
  return message.split(/`([^`]+)`/).map((part, index) => (index % 2 === 0 ? part : element("code", {}, part)));
}

export class Problems {
  readonly list: HTMLElement;
  readonly summary = element("span", { className: "status" });

  constructor(
    private readonly words: Words,
    private readonly goTo: (position: Position) => void,
  ) {
    this.list = element("ul", { className: "problems", hidden: true, "aria-label": words.problems });
  }

  show(diagnostics: readonly PlainDiagnostic[]): void {
    const errors = diagnostics.filter(({ severity }) => severity === "error").length;
    const warnings = diagnostics.length - errors;
    this.summary.textContent = this.words.problemCount(errors, warnings);
    this.summary.dataset.state = errors > 0 ? "failure" : warnings > 0 ? "busy" : "success";
    this.list.hidden = diagnostics.length === 0;
    this.list.replaceChildren(...diagnostics.map((diagnostic) => this.#row(diagnostic)));
  }

  showFailure(reason: string): void {
    this.show([]);
    this.summary.textContent = this.words.compilerFailed(reason);
    this.summary.dataset.state = "failure";
  }

  #row(diagnostic: PlainDiagnostic): HTMLElement {
    const { severity, file, line, column, message, help } = diagnostic;
    const settings = { type: "button", className: severity, onclick: () => this.goTo(diagnostic) } as const;
    const place = element("span", { className: "place" }, `${file}:${line}:${column}`);
    const advice = help === undefined ? [] : [element("small", {}, ...withCode(help))];
    return element("li", {}, element("button", settings, place, element("span", {}, ...withCode(message), ...advice)));
  }
}
