/** The languages, and the examples of the one in use. */
import { box, element } from "../../page/dom.ts";
import type { Example } from "../project.ts";
import type { Words } from "../words.ts";

/** Short names are acronyms, but for Ita's. */
const TITLES: Readonly<Record<string, string>> = { bol: "BOL", ll: "LL" };

function titleOf(language: string): string {
  return TITLES[language] ?? language[0].toUpperCase() + language.slice(1);
}

export class Picker {
  readonly root: HTMLElement;
  readonly #buttons = new Map<string, HTMLElement>();
  readonly #select: HTMLSelectElement;

  constructor(
    private readonly words: Words,
    private readonly examples: readonly Example[],
    choose: (example: Example) => void,
  ) {
    for (const example of examples) {
      if (this.#buttons.has(example.language)) continue;
      const settings = { type: "button", onclick: () => choose(example) } as const;
      this.#buttons.set(example.language, element("button", settings, titleOf(example.language)));
    }
    const onchange = (): void => choose(examples[Number(this.#select.value)]);
    this.#select = element("select", { onchange, "aria-label": words.examples });
    const languages = element("nav", { className: "languages", "aria-label": words.languages });
    languages.append(...this.#buttons.values());
    this.root = box("picker", languages, this.#select);
  }

  /** `shown` is undefined for a program that is no example, or is one no longer. */
  show(language: string | undefined, shown: Example | undefined): void {
    for (const [name, button] of this.#buttons) button.ariaCurrent = String(name === language);
    const heading = element("option", { disabled: true, selected: shown === undefined }, `${this.words.examples}…`);
    const options = this.examples.flatMap((example, index) =>
      example.language === language
        ? element("option", { value: String(index), selected: example === shown }, example.name)
        : [],
    );
    this.#select.replaceChildren(heading, ...options);
  }
}
