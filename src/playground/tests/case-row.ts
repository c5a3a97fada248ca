/** One case: its verdict on a line, which opens to show the difference and to edit the case. */
import type { Locale } from "../../diagnostics/text.ts";
import { box, button, type Child, element, verbatimField } from "../../page/dom.ts";
import { Status } from "../../page/status.ts";
import { type ErrorFormatter, errorNodes } from "../../page/terminal/reports.ts";
import type { CaseResult } from "../../testing/cases/case.ts";
import type { Difference } from "../../testing/cases/comparison.ts";
import { describeVerdict, remarksOn, SIDES, splitAtDifference } from "../../testing/cases/words.ts";
import type { ProjectCase } from "../project.ts";
import { TEST_WORDS } from "./words.ts";

export interface RowEvents {
  onEdit(): void;
  onRemove(row: CaseRow): void;
  readonly formatError: ErrorFormatter;
}

function differenceOf(difference: Difference, locale: Locale): HTMLElement {
  const sides = (["expected", "actual"] as const).flatMap((side) => {
    const { same, rest, note } = splitAtDifference(difference, side, locale);
    const line = note === undefined ? [same, element("mark", {}, rest)] : [element("i", {}, note)];
    return [element("span", {}, SIDES[side][locale]), element("code", { className: side }, ...line)];
  });
  return box("difference", ...sides);
}

export class CaseRow {
  readonly root: HTMLDetailsElement;
  readonly #fields: Record<keyof ProjectCase, HTMLInputElement | HTMLTextAreaElement>;
  readonly #status = new Status();
  readonly #details = box("details");
  #value: ProjectCase;

  constructor(
    value: ProjectCase,
    private readonly locale: Locale,
    private readonly events: RowEvents,
  ) {
    const words = TEST_WORDS[locale];
    const title = element("b", {}, value.name);
    this.#value = value;
    this.#fields = {
      name: element("input", { type: "text", value: value.name }),
      input: element("textarea", { rows: 3, wrap: "off", value: value.input }),
      expected: element("textarea", { rows: 3, wrap: "off", value: value.expected }),
    };
    const [input, expected, name] = (["input", "expected", "name"] as const).map((key) => {
      const field = verbatimField(this.#fields[key]);
      field.oninput = (): void => {
        this.#value = { ...this.#value, [key]: field.value };
        title.textContent = this.#value.name;
        this.show(undefined);
        events.onEdit();
      };
      return element("label", {}, words[key], field);
    });
    const remove = button(words.removeCase, () => events.onRemove(this), "cross", "quiet");
    const summary = element("summary", {}, title, this.#status.root);
    // The score is what a screen reader is told, and not each verdict.
    this.#status.root.role = null;
    this.root = element(
      "details",
      { className: "case" },
      summary,
      this.#details,
      box("fields", input, expected, name, remove),
    );
    this.show(undefined);
  }

  get value(): ProjectCase {
    return this.#value;
  }

  edit(): void {
    this.root.open = true;
    this.#fields.input.focus();
  }

  show(result: CaseResult | undefined): void {
    const { locale } = this;
    this.#status.root.hidden = result === undefined;
    this.#details.replaceChildren(...(result === undefined ? [] : this.#detailsOf(result)));
    if (result !== undefined)
      this.#status.set(result.verdict === "passed" ? "success" : "failure", describeVerdict(result, locale));
  }

  #detailsOf(result: CaseResult): Child[] {
    const { locale, events } = this;
    const reports = [...(result.verdict === "runtime-error" ? [result.report] : []), ...(result.warnings ?? [])];
    return [
      ...(result.verdict === "wrong-output" ? [differenceOf(result.difference, locale)] : []),
      ...reports.map((report) => element("pre", {}, ...errorNodes(report, locale, events.formatError))),
      ...remarksOn(result, locale).map((remark) => element("p", {}, remark)),
    ];
  }
}
