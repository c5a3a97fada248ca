/** The line under a console, where input is typed while the program waits for it. */
import { box, button, element, labelButton, verbatimField } from "../dom.ts";
import type { PageWords } from "../words.ts";

/** Stands in the queue for the end of the input. */
const END = undefined;

/** What a terminal sends for the keys that type no character. */
const SPECIAL_KEYS: Readonly<Record<string, string>> = {
  Enter: "\r",
  Backspace: "\x7f",
  Escape: "\x1b",
  ArrowUp: "\x1b[A",
  ArrowDown: "\x1b[B",
  ArrowRight: "\x1b[C",
  ArrowLeft: "\x1b[D",
  Home: "\x1b[H",
  End: "\x1b[F",
  Insert: "\x1b[2~",
  Delete: "\x1b[3~",
  PageUp: "\x1b[5~",
  PageDown: "\x1b[6~",
};

/** Those that games use, and that a phone's keyboard lacks. */
const KEYPAD = { Escape: "Esc", ArrowLeft: "←", ArrowUp: "↑", ArrowDown: "↓", ArrowRight: "→" } as const;

export class Prompt {
  readonly root: HTMLElement;
  /** Whether it takes the keyboard as it opens. */
  takesFocus = true;
  readonly #field: HTMLTextAreaElement;
  readonly #sendButton = button("", () => this.#send(), undefined, "send");
  readonly #endButton = button("", () => this.#end(), undefined, "quiet");
  readonly #keypad = box("keypad", ...Object.entries(KEYPAD).map(([key, label]) => this.#keyButton(key, label)));
  /** What was typed ahead of the program. */
  #queue: (string | typeof END)[] = [];
  /** Keys that were pressed ahead of it. There is no such list while it reads lines. */
  #keys?: string[];
  #wake?: () => void;
  /** What had the keyboard before the prompt took it. */
  #earlierFocus?: Element | null;

  constructor(private words: PageWords) {
    // A text area keeps the line breaks of pasted text, which a one-line field would drop.
    this.#field = verbatimField(
      element("textarea", {
        rows: 1,
        enterKeyHint: "send",
        oninput: () => this.#takeTypedKeys(),
        onkeydown: (event) => this.#press(event),
      }),
    );
    this.root = element(
      "div",
      { className: "prompt", hidden: true },
      this.#field,
      this.#sendButton,
      this.#endButton,
      this.#keypad,
    );
    this.setWords(words);
  }

  setWords(words: PageWords): void {
    this.words = words;
    labelButton(this.#sendButton, words.send, "enter");
    labelButton(this.#endButton, words.endInput);
    this.#showMode();
  }

  /** The next line with its newline, or undefined at the end of the input. */
  async nextLine(): Promise<string | undefined> {
    this.#useKeys(false);
    if (this.#queue.length === 0) await this.#wait();
    return this.#queue.shift();
  }

  /** What a terminal sends for the next key, or undefined at the end of the input. */
  async nextKey(): Promise<string | undefined> {
    this.#useKeys(true);
    if (this.#keys?.length === 0 && !this.#queue.includes(END)) await this.#wait();
    return this.#keys?.shift();
  }

  /** The same without waiting. */
  pressedKey(): string | undefined {
    this.#useKeys(true);
    if (this.root.hidden && !this.#queue.includes(END)) this.#open();
    return this.#keys?.shift();
  }

  /** Does nothing while it is closed. */
  focus(): void {
    this.#field.focus({ preventScroll: true });
  }

  close(): void {
    this.#hide();
    this.#useKeys(false);
    this.#field.value = "";
    [this.#queue, this.#wake] = [[], undefined];
  }

  #useKeys(isOn: boolean): void {
    if (isOn === (this.#keys !== undefined)) return;
    this.#keys = isOn ? [] : undefined;
    this.#showMode();
  }

  #keyButton(key: string, label: string): HTMLElement {
    const made = button(label, () => this.#addKeys(SPECIAL_KEYS[key]));
    // The field keeps the focus, so that a phone's keyboard stays as it is.
    made.onmousedown = (event) => event.preventDefault();
    return made;
  }

  #showMode(): void {
    this.#keypad.hidden = this.#keys === undefined;
    this.#field.ariaLabel = this.#field.placeholder = this.#keys ? this.words.keyHint : this.words.lineHint;
  }

  #wait(): Promise<void> {
    if (this.root.hidden) this.#open();
    return new Promise((resolve) => {
      this.#wake = resolve;
    });
  }

  /** Characters come through the field, since a phone's keyboard does not name its keys. */
  #takeTypedKeys(): void {
    if (this.#keys === undefined || this.#field.value === "") return;
    this.#addKeys(...this.#field.value.replaceAll("\n", SPECIAL_KEYS.Enter));
    this.#field.value = "";
  }

  #addKeys(...keys: string[]): void {
    this.#keys?.push(...keys);
    this.#wake?.();
  }

  #open(): void {
    this.#earlierFocus = document.activeElement?.shadowRoot?.activeElement ?? document.activeElement;
    this.root.hidden = false;
    if (this.takesFocus) this.focus();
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
    else if (this.#keys !== undefined && event.key !== "Enter" && Object.hasOwn(SPECIAL_KEYS, event.key))
      this.#addKeys(SPECIAL_KEYS[event.key]);
    else if (event.key === "d" && event.ctrlKey) this.#end();
    else return;
    event.preventDefault();
  }

  #send(): void {
    if (this.#keys === undefined) this.#queue.push(`${this.#field.value}\n`);
    else this.#keys.push(SPECIAL_KEYS.Enter);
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
