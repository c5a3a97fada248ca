/** The buttons, the keys and the slider by which a run is moved. */
import type { Motion } from "../../debugger/state.ts";
import { box, element, type Icon, iconButton, labelButton } from "../../page/dom.ts";
import type { Progress } from "./protocol.ts";
import type { DebuggerWords } from "./words.ts";

export interface ControlListener {
  move(motion: Motion): void;
  pause(): void;
  stop(): void;
}

interface Command {
  readonly name: keyof DebuggerWords["commands"];
  readonly picture: Icon;
  readonly key: string;
  readonly motion?: Motion;
}

const COMMANDS: readonly Command[] = [
  { name: "runBack", picture: "rewind", key: "Shift+F7", motion: { kind: "run", isBackwards: true } },
  { name: "stepBack", picture: "back", key: "F7", motion: { kind: "in", isBackwards: true } },
  { name: "stepOver", picture: "over", key: "F10", motion: { kind: "over" } },
  { name: "stepIn", picture: "into", key: "F11", motion: { kind: "in" } },
  { name: "stepOut", picture: "out", key: "Shift+F11", motion: { kind: "out" } },
  { name: "continue", picture: "onward", key: "F5", motion: { kind: "run" } },
  { name: "stop", picture: "stop", key: "Shift+F5" },
];

/** They are gdb's, and a capital goes backwards. They work wherever they would not be typed. */
const LETTERS: Readonly<Record<string, "in" | "over" | "out" | "run">> = { s: "in", n: "over", f: "out", c: "run" };

/** While it is `idle`, there is nothing to move. */
export type Activity = "idle" | "standing" | "running";

export class Controls {
  readonly buttons: HTMLElement;
  readonly timeline: HTMLElement;
  readonly #buttons: ReadonlyMap<Command, HTMLButtonElement>;
  readonly #slider: HTMLInputElement;
  readonly #number: HTMLInputElement;
  readonly #length = element("span", { className: "length" });
  #activity: Activity = "idle";
  /** The slider belongs to the reader from when it is moved until the run has come to it. */
  #isSliding = false;

  constructor(
    private readonly words: DebuggerWords,
    private readonly languageTag: string,
    private readonly listener: ControlListener,
  ) {
    this.#buttons = new Map(COMMANDS.map((each) => [each, iconButton("", () => this.#run(each), each.picture)]));
    this.buttons = element("div", { className: "motions", role: "group", "aria-label": words.debugger });
    this.buttons.append(...this.#buttons.values());
    this.#slider = element("input", { type: "range", min: "1", "aria-label": words.run });
    this.#number = element("input", {
      type: "text",
      inputMode: "numeric",
      enterKeyHint: "go",
      "aria-label": words.step,
    });
    this.#slider.oninput = () => {
      this.#isSliding = true;
      this.#number.value = this.#slider.value;
      listener.move({ kind: "to", step: this.#slider.valueAsNumber });
    };
    this.#number.onchange = () => {
      const digits = this.#number.value.replace(/\D/g, "").slice(0, 15);
      listener.move({ kind: "to", step: Number(digits || this.#slider.value) });
    };
    this.timeline = box(
      "timeline",
      this.#slider,
      element("label", {}, element("span", {}, words.step), this.#number),
      this.#length,
    );
    this.setActivity("idle");
  }

  /** Where the keyboard should start. */
  focus(): void {
    this.buttons.querySelector<HTMLElement>(":has(.into)")?.focus();
  }

  setActivity(activity: Activity): void {
    this.#activity = activity;
    this.#slider.disabled = this.#number.disabled = activity === "idle";
    for (const [command, button] of this.#buttons) {
      const [name, picture] = this.#pauses(command) ? (["pause", "pause"] as const) : [command.name, command.picture];
      const label = this.words.commands[name];
      // A button that is made anew under the pointer loses its click.
      if (button.ariaLabel !== label) labelButton(button, label, picture);
      button.title = `${label} (${command.key})`;
      button.ariaKeyShortcuts = command.key;
      // Unlike `disabled`, this leaves it the focus.
      button.ariaDisabled = String(!this.#allows(command));
    }
  }

  show({ step, furthest, lastStep }: Progress, isMoving: boolean): void {
    const last = (lastStep ?? furthest).toLocaleString(this.languageTag);
    const length = lastStep === undefined ? this.words.outOfAtLeast(last) : this.words.outOf(last);
    this.#length.textContent = length;
    // While the end is not known, there is always one more step to slide to.
    this.#slider.max = String(lastStep ?? furthest + 1);
    this.#number.style.width = `${this.#slider.max.length + 3}ch`;
    this.#isSliding &&= isMoving || (step !== this.#slider.valueAsNumber && this.#slider.matches(":active"));
    if (this.#isSliding) return;
    this.#slider.value = this.#number.value = String(step);
    this.#slider.ariaValueText = `${step} ${length}`;
  }

  /** Gives whether the key is one of the debugger's. */
  press({ key, shiftKey, ctrlKey, metaKey, altKey, target }: KeyboardEvent): boolean {
    if (ctrlKey || metaKey || altKey) return false;
    const command = COMMANDS.find((each) => each.key === (shiftKey ? `Shift+${key}` : key));
    const isTyping = target instanceof Element && target.matches("textarea, select, [type=text], [contenteditable]");
    const kind = isTyping || key.length > 1 ? undefined : LETTERS[key.toLowerCase()];
    if (command !== undefined) this.#run(command);
    else if (kind === undefined) return false;
    else if (this.#activity === "standing") this.listener.move({ kind, isBackwards: shiftKey });
    else if (kind === "run") this.listener.pause();
    return true;
  }

  #pauses({ name }: Command): boolean {
    return name === "continue" && this.#activity === "running";
  }

  #allows(command: Command): boolean {
    return command.motion === undefined || this.#activity === "standing" || this.#pauses(command);
  }

  #run(command: Command): void {
    if (command.motion === undefined) this.listener.stop();
    else if (this.#pauses(command)) this.listener.pause();
    else if (this.#allows(command)) this.listener.move(command.motion);
  }
}
