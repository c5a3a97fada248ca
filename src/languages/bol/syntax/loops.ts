/** BOL has no loops. One that is written anyway is one mistake, reported at its head and not again at its end. */
import { type Span, textOf } from "../../../source/span.ts";
import type { BrokenLine } from "./ast.ts";

export const LOOP_WORDS: readonly string[] = ["while", "for", "repeat", "do", "loop"];

const CLOSER = new RegExp(`^(?:(?:end[-_ ]*(?:${LOOP_WORDS.join("|")})|done|\\});?$|until [^=.]|\\} *while\\b)`);
/** Only a `do` ends with this. */
const FINAL_TEST = /^while [^=.]/;

export class ForeignLoops {
  /** The first words of the heads that have not been closed. */
  readonly #open: string[] = [];

  note({ error: { tokens } }: BrokenLine): void {
    if (LOOP_WORDS.includes(tokens.at(0)?.text ?? "")) this.#open.push(tokens[0].text);
  }

  /** Whether the line ends the innermost loop, which is then closed. */
  closesOne(line: Span): boolean {
    if (this.#open.length === 0) return false;
    const text = textOf(line);
    const isEarlyEnd = text === "end" && /\S/.test(line.file.text.slice(line.end));
    const closes = isEarlyEnd || CLOSER.test(text) || (this.#open.at(-1) === "do" && FINAL_TEST.test(text));
    if (closes) this.#open.pop();
    return closes;
  }
}
