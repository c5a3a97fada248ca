/** What the terminal's debugger shows. Its words go to standard error, and the program's where they always do. */
import { changeText } from "../../debugger/messages.ts";
import type { Call, Item, Place, Stop } from "../../debugger/state.ts";
import { painter, printable } from "../../diagnostics/style.ts";
import type { Locale, Text } from "../../diagnostics/text.ts";
import type { OutputStream } from "../../host/io.ts";
import { isTerminal, usesColour } from "../../host/node/terminal.ts";
import type { SourceFile } from "../../source/file.ts";
import { print } from "../terminal.ts";
import { PROMPT, WORDS } from "./words.ts";

const NEWLINE = 10;
const LONGEST_LINE = 200;

export class Screen {
  readonly #paint = painter(usesColour("stderr"));
  #isMidLine = false;

  constructor(
    readonly files: readonly SourceFile[],
    private readonly locale: Locale,
  ) {}

  readonly programOutput = (stream: OutputStream, bytes: Uint8Array): void => {
    print(stream, bytes);
    if (bytes.length > 0 && (stream === "stderr" || isTerminal("stdout"))) this.#isMidLine = bytes.at(-1) !== NEWLINE;
  };

  /** The user's Enter has ended the line. */
  noteTyped(): void {
    this.#isMidLine &&= !isTerminal("stdin");
  }

  /** Ctrl-C leaves its mark on the line. */
  noteInterrupted(): void {
    this.#isMidLine ||= isTerminal("stdin");
  }

  endLine(): void {
    this.#write("");
  }

  prompt(): void {
    this.#write(this.#paint("strong", PROMPT));
    this.#isMidLine = true;
  }

  words(text: Text | string): string {
    return typeof text === "string" ? text : text[this.locale];
  }

  say(text: Text | string): void {
    this.#write(`${this.words(text).split("\n").map(printable).join("\n")}\n`);
  }

  list(lines: readonly string[]): void {
    for (const line of lines.length === 0 ? [WORDS.nothing] : lines) this.say(line);
  }

  items(items: readonly Item[]): void {
    this.list(items.map(({ name, text }) => `${name} = ${text}`));
  }

  callText({ routine, file, line }: Call): string {
    return this.words(WORDS.at(routine, `${file}:${line}`));
  }

  /** Those of the lines that there are, with the present one marked. */
  source({ file: path, line: present }: Pick<Place, "file" | "line">, first = present, last = present): void {
    const file = this.files.find((each) => each.path === path);
    for (
      let line = Math.max(1, first);
      line <= last && (file?.startOfLine(line) ?? Infinity) < (file?.text.length ?? 0);
      line++
    ) {
      const margin = `${first < last ? (line === present ? "> " : "  ") : ""}${String(line).padEnd(4)}`;
      this.#write(`${this.#paint("margin", margin)} ${printable(file?.lineText(line).slice(0, LONGEST_LINE) ?? "")}\n`);
    }
  }

  /** Why the session has stopped, if that needs saying. `number` is the user's for its breakpoint or watch. */
  reason(stop: Stop, number: number | undefined, isBackwards: boolean): Text | string | undefined {
    switch (stop.kind) {
      case "step":
      case "input":
        return undefined;
      case "start":
        return WORDS.start;
      case "pause":
        return WORDS.paused;
      case "breakpoint":
        return stop.problem && WORDS.badCondition(stop.problem);
      case "change": {
        const change = isBackwards ? this.words(WORDS.willChange(changeText(stop))) : changeText(stop);
        return number === undefined ? change : `${this.words(WORDS.watch(number))}: ${change}`;
      }
      case "raise":
        return WORDS.raised(`${stop.message} [${stop.code}]`);
      case "error":
        return WORDS.failed(stop.code);
      case "end":
        return WORDS.ended(stop.status);
    }
  }

  #write(text: string): void {
    print("stderr", this.#isMidLine ? `\n${text}` : text);
    this.#isMidLine = false;
  }
}
