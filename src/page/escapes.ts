/** What a program writes to steer a terminal. A transcript can only be cleared and added to, so the rest is dropped. */

/** Stands among the pieces of text where the screen is cleared. */
export const CLEAR = Symbol("clear");

const [ESCAPE, BELL] = ["\x1b", "\x07"];
/** A control sequence with its parameters and its letter, a window's title, a short escape, or the bell. */
const SEQUENCE = new RegExp(
  `${ESCAPE}(?:\\[([0-?]*)[ -/]*([@-~])|\\][^${BELL}${ESCAPE}]*(?:${BELL}|${ESCAPE}\\\\)|[ -/]*([0-Z\\\\^-~]))|${BELL}`,
  "g",
);
const UNFINISHED = new RegExp(`${ESCAPE}(?:\\[[0-?]{0,64}|\\][^${BELL}${ESCAPE}\\n]{0,256}|[ -/])?$`);

/** Reads one stream, in pieces that may end anywhere. */
export class Escapes {
  #unfinished = "";
  /** Where the cursor was last sent. */
  #row = 1;
  #wasSentHome = false;

  read(piece: string): (string | typeof CLEAR)[] {
    const whole = this.#unfinished + piece;
    this.#unfinished = whole.match(UNFINISHED)?.[0] ?? "";
    const text = whole.slice(0, whole.length - this.#unfinished.length);
    const pieces: (string | typeof CLEAR)[] = [];
    let end = 0;
    const takeTextBefore = (index: number): void => {
      if (index > end) this.#wasSentHome = false;
      pieces.push(text.slice(end, index));
    };
    for (const { 0: sequence, 1: parameters, 2: letter, 3: short, index } of text.matchAll(SEQUENCE)) {
      takeTextBefore(index);
      pieces.push(short === "c" ? CLEAR : this.#effectOf(parameters, letter));
      end = index + sequence.length;
    }
    takeTextBefore(text.length);
    return pieces.filter((found) => found !== "");
  }

  /** A move to another row starts a line, which keeps the rows of a menu apart. */
  #effectOf(parameters: string | undefined, letter: string | undefined): string | typeof CLEAR {
    if (letter === "J") return parameters === "2" || this.#wasSentHome ? CLEAR : "";
    if (letter !== "H" && letter !== "f") return "";
    const [earlier, row] = [this.#row, Number.parseInt(parameters ?? "", 10) || 1];
    [this.#row, this.#wasSentHome] = [row, row === 1];
    return row === earlier || row === 1 ? "" : "\n";
  }
}
