/** The terminal's debugger between two commands: the session, the chosen call, and what is displayed at each stop. */
import { Refused } from "../../debugger/messages.ts";
import type { Session } from "../../debugger/session.ts";
import type { Call, Item, Motion, Stop } from "../../debugger/state.ts";
import type { Interrupts } from "../../host/node/interrupts.ts";
import { fileNameOf } from "../../source/paths.ts";
import { type Line, Marks } from "./marks.ts";
import type { Screen } from "./screen.ts";
import { WORDS } from "./words.ts";

const POLL_MS = 20;

export interface Keyboard {
  /** With its newline. No bytes mean the end. */
  readLine(): Uint8Array;
  readonly interrupts: Interrupts;
}

export class Desk {
  readonly marks: Marks;
  readonly displays = new Map<number, string>();
  /** The index of the call that expressions are read in. */
  call = 0;
  /** Where a bare `list` goes on. */
  listed?: Line;

  constructor(
    readonly session: Session,
    readonly screen: Screen,
    private readonly keyboard: Keyboard,
  ) {
    this.marks = new Marks(session);
  }

  /** The chosen call's line or, where there is no call, the top of the main file. */
  get line(): Line {
    return this.session.calls(this.call + 1).at(this.call) ?? { file: this.screen.files[0].path, line: 1 };
  }

  evaluate(expression: string): Item {
    return this.session.evaluate(expression, this.call);
  }

  /** `LINE`, `FILE:LINE` or `ROUTINE`; with no words, the present line. */
  linesOf(words: string): Line[] {
    const [, name, line] = /^(?:(.+):)?(\d+)$/.exec(words) ?? [];
    if (words === "") return [this.line];
    if (line === undefined) {
      const entries = this.session.entriesOf(words);
      if (entries.length === 0) throw new Refused(WORDS.noRoutine(words));
      return entries;
    }
    const paths = this.screen.files.map(({ path }) => path);
    const file =
      name === undefined
        ? this.line.file
        : (paths.find((path) => path === name) ??
          paths.find((path) => fileNameOf(path) === fileNameOf(name.replaceAll("\\", "/"))));
    if (file === undefined) throw new Refused(WORDS.noFile(name));
    return [{ file, line: Number(line) }];
  }

  choose(index: number): void {
    const call = index < 0 ? undefined : this.session.calls(index + 1).at(index);
    if (call === undefined) throw new Refused(WORDS.noCall);
    this.call = index;
    this.listed = undefined;
    this.screen.say(`#${index}  ${this.screen.callText(call)}`);
    this.screen.source(call);
  }

  /** Makes the motion so many times, or until something else stops it. */
  async move(motion: Motion, times = 1): Promise<void> {
    const isBackwards = motion.kind === "lastWrite" || (motion.kind !== "to" && motion.isBackwards === true);
    const before = this.session.calls();
    let stop: Stop = { kind: "step" };
    this.keyboard.interrupts.take();
    for (let done = 0; done < times && stop.kind === "step"; done++)
      stop = this.keyboard.interrupts.take() ? { kind: "pause" } : await this.#travel(motion);
    this.call = 0;
    this.listed = undefined;
    this.#report(stop, before, isBackwards);
  }

  display(number: number): void {
    const expression = this.displays.get(number) ?? "";
    try {
      this.screen.say(`${number}: ${expression} = ${this.evaluate(expression).text}`);
    } catch (error) {
      if (!(error instanceof Refused)) throw error;
      this.screen.say(`${number}: ${this.screen.words(error.text)}`);
    }
  }

  async #travel(motion: Motion): Promise<Stop> {
    const { session, keyboard } = this;
    const timer = setInterval(() => keyboard.interrupts.take() && session.pause(), POLL_MS);
    try {
      let stop = await session.move(motion);
      for (; stop.kind === "input"; stop = await session.resume()) {
        session.giveInput(keyboard.readLine());
        this.screen.noteTyped();
      }
      return stop;
    } finally {
      clearInterval(timer);
    }
  }

  #report(stop: Stop, before: readonly Call[], isBackwards: boolean): void {
    const { screen, session } = this;
    const [calls, number] = [session.calls(), this.marks.claim(stop)];
    const reason = screen.reason(stop, number, isBackwards);
    if (stop.kind === "pause") screen.noteInterrupted();
    if (reason !== undefined) screen.say(reason);
    if (calls.length === 0) return;
    const isElsewhere = calls.length !== before.length || calls[0].routine !== before[0].routine;
    if (stop.kind === "breakpoint")
      screen.say(`${screen.words(WORDS.breakpoint(number ?? 0))}, ${screen.callText(calls[0])}`);
    else if (isElsewhere || stop.kind !== "step") screen.say(screen.callText(calls[0]));
    screen.source(calls[0]);
    for (const shown of this.displays.keys()) this.display(shown);
  }
}
