/**
 * The text of a console. It stays cheap however much is printed: it keeps only the end of a long output, draws a few
 * times a second, and while text floods in it draws only the last screens of that.
 *
 * Most programs only add text, which is kept in chunks. The first character that steers the terminal hands those to a
 * `Screen`, which gets all that follows until a report comes: that goes below it, where it is not written over.
 */
import type { Locale } from "../../diagnostics/text.ts";
import { element, setChildren } from "../dom.ts";
import { PAGE_WORDS } from "../words.ts";
import { asTyped } from "./cells.ts";
import { Follower } from "./follower.ts";
import { type ErrorFormatter, errorNodes, holdsReport } from "./reports.ts";
import { Screen } from "./screen.ts";

export type Voice = "stdout" | "stderr" | "typed";

interface Chunk {
  readonly voice: Voice;
  text: string;
  cost: number;
  /** Absent until the chunk is drawn, and again once its text has grown. */
  node?: HTMLElement;
}

type Part = Chunk | { readonly voice: "screen"; readonly screen: Screen; readonly cost: number };

const CHUNK_LENGTH = 1000;
const CHUNKS = new RegExp(`.{1,${CHUNK_LENGTH}}`, "gsu");
const LINES = new RegExp(`[^\\n]{1,${CHUNK_LENGTH}}\\n?|\\n`, "gu");
/** A report is formatted as a whole, so a chunk of standard error grows to this length before one is cut. */
const LONGEST_CHUNK = 5 * CHUNK_LENGTH;
// biome-ignore lint/suspicious/noControlCharactersInRegex: the bell, backspace, form feed and escape are what it seeks.
const STEERING = /[\x07\x08\f\x1b]|\r(?!\n)/;

/** Laying text out costs by the character, and much more by the line. */
const LINE_COST = 40;
const MOST_COST_KEPT = 400_000;
/** More than this between two drawings is a flood. */
const FLOOD_COST = 10_000;

const LEAST_PAUSE_MS = 30;
/** After drawing, the page rests for this many times as long. */
const REST_RATIO = 4;

function costOf(text: string): number {
  return text.length + LINE_COST * (text.split("\n").length - 1);
}

/** The fewest parts at the end that cost `least` or more. */
function tailOf(parts: readonly Part[], least: number): Part[] {
  let [start, cost] = [parts.length, 0];
  while (start > 0 && cost < least) cost += parts[--start].cost;
  return parts.slice(start);
}

export class Transcript {
  readonly #omitted = element("p", { className: "omitted", hidden: true });
  readonly #text = element("pre");
  readonly root = element("div", { className: "transcript", tabIndex: 0, role: "log" }, this.#omitted, this.#text);
  readonly #follower = new Follower(this.root);
  #parts: Part[] = [];
  #hasDropped = false;
  #undrawnCost = 0;
  #pause = LEAST_PAUSE_MS;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(
    private locale: Locale,
    private formatError?: ErrorFormatter,
  ) {
    this.setLocale(locale);
  }

  setLocale(locale: Locale, formatError = this.formatError): void {
    [this.locale, this.formatError] = [locale, formatError];
    this.#omitted.textContent = PAGE_WORDS[locale].omitted;
    this.root.ariaLabel = PAGE_WORDS[locale].output;
    for (const part of this.#parts) if (part.voice === "stderr") part.node = undefined;
    this.draw();
  }

  clear(): void {
    this.erase();
    this.draw();
  }

  /** The old text stays in sight until the next drawing. With `isCut`, what is added next ends a longer text. */
  erase(isCut = false): void {
    [this.#parts, this.#hasDropped, this.#undrawnCost] = [[], isCut, 0];
  }

  add(voice: Voice, text: string): void {
    const screen = voice === "stderr" && holdsReport(text) ? undefined : this.#screenFor(text);
    this.#undrawnCost += costOf(text);
    if (screen === undefined) this.#addChunks(voice, text);
    else screen.write(voice === "typed" ? asTyped(text) : text);
  }

  /** Adds the page's own words, on a line of their own. */
  addReport(text: string): void {
    const last = this.#parts.at(-1);
    const isInsideLine = last !== undefined && last.voice !== "screen" && !last.text.endsWith("\n");
    this.#addChunks("stderr", isInsideLine ? `\n${text}` : text);
  }

  /** Draws all that has been added, some of which a screen may take a moment to read. */
  async finish(): Promise<void> {
    await Promise.all(this.#parts.flatMap((part) => (part.voice === "screen" ? part.screen.settled : [])));
    this.draw();
  }

  draw(isFlooded = false): void {
    clearTimeout(this.#timer);
    [this.#timer, this.#undrawnCost] = [undefined, 0];
    const started = performance.now();
    this.#follower.across(() => {
      this.#forgetOldest();
      const parts = isFlooded ? tailOf(this.#parts, FLOOD_COST) : this.#parts;
      setChildren(
        this.#text,
        parts.map((part) => this.#nodeOf(part, isFlooded)),
      );
      const isCut =
        parts.length < this.#parts.length || parts.some((part) => part.voice === "screen" && part.screen.isCut);
      this.#omitted.hidden = !this.#hasDropped && !isCut;
    });
    this.#pause = Math.max(LEAST_PAUSE_MS, REST_RATIO * (performance.now() - started));
    // If the flood ends here, the rest is still to be shown.
    if (isFlooded) this.#drawSoon();
  }

  scrollToEnd(): void {
    this.#follower.goToEnd();
  }

  #drawSoon(): void {
    this.#timer ??= setTimeout(() => this.draw(this.#undrawnCost > FLOOD_COST), this.#pause);
  }

  #addChunks(voice: Voice, text: string): void {
    for (const piece of text.match(voice === "stderr" ? LINES : CHUNKS) ?? []) {
      const chunk = this.#chunkFor(voice, piece);
      chunk.text += piece;
      chunk.cost += costOf(piece);
      chunk.node = undefined;
    }
    // Timers all but stop in a hidden tab, so memory cannot wait for them.
    if (this.#parts.length > MOST_COST_KEPT / LINE_COST) this.#forgetOldest();
    this.#drawSoon();
  }

  #chunkFor(voice: Voice, piece: string): Chunk {
    const last = this.#parts.at(-1);
    if (last?.voice === voice) {
      const isInsideReport = voice === "stderr" && (piece.startsWith(" ") || !last.text.endsWith("\n"));
      if (last.text.length < (isInsideReport ? LONGEST_CHUNK : CHUNK_LENGTH)) return last;
    }
    const chunk = { voice, text: "", cost: 2 * LINE_COST };
    this.#parts.push(chunk);
    return chunk;
  }

  #screenFor(text: string): Screen | undefined {
    const last = this.#parts.at(-1);
    if (last?.voice === "screen") return last.screen;
    return STEERING.test(text) ? this.#openScreen() : undefined;
  }

  /** It starts with the text since the last report, to which the cursor may go back. */
  #openScreen(): Screen {
    const onClear = (): void => {
      const index = this.#parts.indexOf(part);
      if (index >= 0) [this.#parts, this.#hasDropped] = [this.#parts.slice(index), false];
    };
    const screen = new Screen({ onChange: () => this.#drawSoon(), onClear });
    const part: Part = { voice: "screen", screen, cost: FLOOD_COST };
    const lastReport = this.#parts.findLastIndex(
      (each) => each.voice === "screen" || (each.voice === "stderr" && holdsReport(each.text)),
    );
    for (const moved of this.#parts.splice(lastReport + 1, Infinity, part))
      if (moved.voice !== "screen") screen.write(moved.voice === "typed" ? asTyped(moved.text) : moved.text);
    return screen;
  }

  #forgetOldest(): void {
    const kept = tailOf(this.#parts, MOST_COST_KEPT);
    this.#hasDropped ||= kept.length < this.#parts.length;
    this.#parts = kept;
  }

  #nodeOf(part: Part, isFlooded: boolean): HTMLElement {
    if (part.voice === "screen") {
      part.screen.draw(isFlooded);
      return part.screen.root;
    }
    const { voice, text } = part;
    part.node ??= element(
      "span",
      { className: voice },
      ...(voice === "stderr" ? errorNodes(text, this.locale, this.formatError) : [text]),
    );
    return part.node;
  }
}
