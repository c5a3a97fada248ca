/** The list of errors and warnings under the editor, each of which leads to its place, and a few words that sum it up. */
import type { PlainDiagnostic } from "../../diagnostics/render.ts";
import { button, element } from "../../page/dom.ts";
import { Status } from "../../page/status.ts";
import { extensionOf } from "../../source/paths.ts";
import type { Review } from "../compiler/review.ts";
import { isSourceName, type ProjectFile } from "../files.ts";
import type { Words } from "../words.ts";
import { messageOf } from "./message.ts";
import type { Position } from "./workspace.ts";

type Fix = (diagnostic: PlainDiagnostic) => void;

/** The compiler reads an LL program's JavaScript, but does not check it. */
const UNCHECKED_EXTENSION = ".mjs";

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
    this.list.hidden = diagnostics.length === 0;
    this.list.replaceChildren(...diagnostics.map((diagnostic) => this.#row(diagnostic, fix)));
  }

  /** It vouches only for the files that `review` covers. `files` has the main one first. */
  sumUp(review: Review | undefined, files: readonly ProjectFile[], shown: ProjectFile): void {
    const { words, summary } = this;
    const isCovered = (name: string): boolean =>
      extensionOf(name) !== UNCHECKED_EXTENSION && (review?.stray === name || review?.used.includes(name) === true);
    if (review === undefined || (isSourceName(shown.name) && !isCovered(shown.name))) {
      summary.set("idle", words.checking);
      return;
    }
    const errors = review.diagnostics.filter(({ severity }) => severity === "error").length;
    const warnings = review.diagnostics.length - errors;
    const state = errors > 0 ? "failure" : warnings > 0 ? "busy" : "success";
    const count = words.problemCount(errors, warnings);
    const form = shown.encoding === undefined ? [] : ["Windows-1252"];
    const left = files.map(({ name }) => name).filter((name) => isSourceName(name) && !isCovered(name));
    if (!isCovered(shown.name)) {
      if (state === "success") summary.set("idle", words.notChecked, ...form);
      else summary.set(state, count, words.notChecked, ...form);
    } else if (shown.name === review.stray) summary.set(state, count, words.notUsedBy(files[0].name), ...form);
    else if (state === "success" && left.length > 0) summary.set("idle", words.leftOut(left), ...form);
    else summary.set(state, count, ...form);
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
    return element("li", {}, element("button", settings, place, messageOf(diagnostic, this.words)), ...fixes);
  }
}
