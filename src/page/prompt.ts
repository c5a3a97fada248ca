/** The line under a console, where input is typed while the program waits for it. */
import { button, element, verbatimField } from "./dom.ts";
import type { PageWords } from "./words.ts";

/** Stands in the queue for the end of the input. */
const END = undefined;

export class Prompt {
  readonly root: HTMLElement;
  readonly #field: HTMLTextAreaElement;
  /** What was typed ahead of the program. */
  #queue: (string | typeof END)[] = [];
  #wake?: () => void;
  /** What had the keyboard before the prompt took it. */
  #earlierFocus?: Element | null;

  constructor(words: PageWords) {
    // A text area keeps the line breaks of pasted text, which a one-line field would drop.
    this.#field = verbatimField(
      element("textarea", {
        rows: 1,
        placeholder: words.lineHint,
        enterKeyHint: "send",
        "aria-label": words.lineHint,
        onkeydown: (event) => this.#press(event),
      }),
    );
    this.root = element(
      "div",
      { className: "prompt", hidden: true },
      this.#field,
      button(words.send, () => this.#send()),
      button(words.endInput, () => this.#end(), undefined, "quiet"),
    );
  }

  /** The next line with its newline, or undefined at the end of the input. */
  async next(): Promise<string | undefined> {
    if (this.#queue.length === 0) {
      if (this.root.hidden) this.#open();
      await new Promise<void>((resolve) => {
        this.#wake = resolve;
      });
    }
    return this.#queue.shift();
  }

  close(): void {
    this.#hide();
    this.#field.value = "";
    [this.#queue, this.#wake] = [[], undefined];
  }

  #open(): void {
    this.#earlierFocus = document.activeElement?.shadowRoot?.activeElement ?? document.activeElement;
    this.root.hidden = false;
    this.#field.focus({ preventScroll: true });
  }

  #hide(): void {
    if (this.root.matches(":focus-within") && this.#earlierFocus instanceof HTMLElement) {
      this.#earlierFocus.focus({ preventScroll: true });
    }
    this.root.hidden = true;
  }

  #press(event: KeyboardEvent): void {
    const isEnter = event.key === "Enter" && !(event.shiftKey || event.ctrlKey || event.metaKey || event.isComposing);
    if (isEnter) this.#send();
    else if (event.key === "d" && event.ctrlKey) this.#end();
    else return;
    event.preventDefault();
  }

  #send(): void {
    this.#queue.push(`${this.#field.value}\n`);
    this.#field.value = "";
    this.#field.focus();
    this.#wake?.();
  }

  #end(): void {
    if (this.#field.value !== "") this.#send();
    this.#queue.push(END);
    this.#hide();
    this.#wake?.();
  }
}
