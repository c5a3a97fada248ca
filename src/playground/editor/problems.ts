/** The list of errors and warnings under the editor. Each leads to its place. */
import type { PlainDiagnostic } from "../../diagnostics/render.ts";
import { button, element } from "../../page/dom.ts";
import { Status } from "../../page/status.ts";
import type { Words } from "../words.ts";
import { messageOf } from "./message.ts";
import type { Position } from "./workspace.ts";

type Fix = (diagnostic: PlainDiagnostic) => void;

export class Problems {
  readonly list: HTMLElement;
  readonly summary = new Status();

  constructor(
    private readonly words: Words,
    private readonly goTo: (position: Position) => void,
  ) {
    this.list = element("ul", { className: "problems", hidden: true, "aria-label": words.problems });
  }

  show(diagnostics: readonly PlainDiagnostic[], fix?: Fix): void {
    const errors = diagnostics.filter(({ severity }) => severity === "error").length;
    const warnings = diagnostics.length - errors;
    const state = errors > 0 ? "failure" : warnings > 0 ? "busy" : "success";
    this.summary.set(state, this.words.problemCount(errors, warnings));
    this.list.hidden = diagnostics.length === 0;
    this.list.replaceChildren(...diagnostics.map((diagnostic) => this.#row(diagnostic, fix)));
  }

  showFailure(reason: string): void {
    this.show([]);
    this.summary.set("failure", this.words.compilerFailed(reason));
  }

  #row(diagnostic: PlainDiagnostic, fix?: Fix): HTMLElement {
    const { severity, file, line, column } = diagnostic;
    const settings = { type: "button", className: severity, onclick: () => this.goTo(diagnostic) } as const;
    const place = element("span", { className: "place" }, `${file}:${line}:${column}`);
    const fixes = diagnostic.edits && fix ? [button(this.words.fix, () => fix(diagnostic))] : [];
    return element("li", {}, element("button", settings, place, messageOf(diagnostic)), ...fixes);
  }
}
