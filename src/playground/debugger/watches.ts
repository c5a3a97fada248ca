/** The watched expressions, and the values at whose change the run stops. */
import type { Handle } from "../../debugger/state.ts";
import type { Locale } from "../../diagnostics/text.ts";
import { type Child, element, iconButton, verbatimField } from "../../page/dom.ts";
import type { Evaluation, View } from "./protocol.ts";
import type { DebuggerWords } from "./words.ts";

export interface WatchListener {
  onEdit(): void;
  stopOnChange(value: Handle): void;
  goToLastWrite(value: Handle): void;
  forgetChange(id: number): void;
}

export class Watches {
  readonly root: HTMLElement;
  expressions: readonly string[] = [];
  readonly #list = element("ul");
  readonly #field: HTMLInputElement;

  constructor(
    private readonly words: DebuggerWords,
    private readonly locale: Locale,
    private readonly listener: WatchListener,
  ) {
    const settings = {
      type: "text",
      placeholder: words.watchHint,
      enterKeyHint: "done",
      "aria-label": words.watchHint,
    };
    this.#field = verbatimField(element("input", settings));
    const onsubmit = (event: Event): void => {
      event.preventDefault();
      const expression = this.#field.value.trim();
      this.#field.value = "";
      if (expression !== "") this.#edit([...new Set([...this.expressions, expression])]);
    };
    const form = element("form", { onsubmit }, this.#field);
    this.root = element("section", { className: "watches", "aria-label": words.watches }, this.#list, form);
  }

  show({ evaluations, changeWatches }: Pick<View, "evaluations" | "changeWatches">): void {
    const buttons = (): HTMLElement[] => [...this.#list.querySelectorAll("button")];
    const focused = buttons().find((each) => each.matches(":focus"));
    this.#list.replaceChildren(
      ...evaluations.map((each) => this.#evaluationRow(each)),
      ...changeWatches.map(({ id, name }) =>
        this.#row(name, [element("small", {}, this.words.stopsOnChange)], () => this.listener.forgetChange(id)),
      ),
    );
    if (focused !== undefined) (buttons().find(({ title }) => title === focused.title) ?? this.#field).focus();
  }

  #edit(expressions: readonly string[]): void {
    this.expressions = expressions;
    this.listener.onEdit();
  }

  #evaluationRow(evaluation: Evaluation): HTMLElement {
    const { words, listener } = this;
    const { expression } = evaluation;
    const remove = (): void => this.#edit(this.expressions.filter((each) => each !== expression));
    if ("refusal" in evaluation)
      return this.#row(expression, [element("small", {}, evaluation.refusal[this.locale])], remove);
    const { text, handle } = evaluation;
    const content = [
      element("samp", {}, `= ${text}`),
      iconButton(`${expression}: ${words.lastWrite}`, () => listener.goToLastWrite(handle), "back"),
      iconButton(`${expression}: ${words.stopOnChange}`, () => listener.stopOnChange(handle), "dot"),
    ];
    return this.#row(expression, content, remove);
  }

  #row(name: string, content: readonly Child[], remove: () => void): HTMLElement {
    return element(
      "li",
      {},
      element("code", {}, name),
      ...content,
      iconButton(this.words.removeWatch(name), remove, "cross"),
    );
  }
}
