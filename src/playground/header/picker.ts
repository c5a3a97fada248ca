/** The languages and their examples. A narrow page has room only for the list of examples, which names them all. */
import { LANGUAGES } from "../../languages/registry.ts";
import { box, element } from "../../page/dom.ts";
import type { Example } from "../project.ts";
import type { Words } from "../words.ts";

function titleOf(language: string): string {
  return LANGUAGES.find(({ name }) => name === language)?.title ?? language;
}

export class Picker {
  readonly root: HTMLElement;
  readonly #buttons = new Map<string, HTMLElement>();
  readonly #select: HTMLSelectElement;

  constructor(words: Words, examples: readonly Example[], choose: (example: Example) => void) {
    const heading = element("option", { value: "", disabled: true }, `${words.examples}…`);
    this.#select = element("select", { "aria-label": words.examples }, heading);
    this.#select.onchange = () => choose(examples[this.#select.selectedIndex - 1]);
    for (const language of new Set(examples.map((example) => example.language))) {
      const own = examples.filter((example) => example.language === language);
      const options = own.map(({ name }) => element("option", { value: name }, name));
      this.#select.append(element("optgroup", { label: titleOf(language) }, ...options));
      this.#buttons.set(language, element("button", { onclick: () => choose(own[0]) }, titleOf(language)));
    }
    const languages = element("nav", { className: "languages", "aria-label": words.languages });
    languages.append(...this.#buttons.values());
    this.root = box("picker", languages, this.#select);
  }

  /** `shown` is undefined for a program that is no example, or is one no longer. */
  show(language: string | undefined, shown: Example | undefined): void {
    for (const [name, button] of this.#buttons) button.ariaCurrent = String(name === language);
    this.#select.value = shown?.name ?? "";
  }
}
