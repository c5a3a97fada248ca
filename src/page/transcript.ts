/**
 * The text of a console. It stays cheap however much is printed: it keeps only the end of a long output, draws a few
 * times a second, and while text floods in it draws only the last screens of that.
 */
import { headingOf } from "../host/report-lines.ts";
import { type Child, element } from "./dom.ts";
import type { PageWords } from "./words.ts";

export type Voice = "stdout" | "stderr" | "typed";

/** Turns a piece of standard error into nodes, so that the places in it can be links. */
export type ErrorFormatter = (text: string) => Child[];

interface Chunk {
  readonly voice: Voice;
  text: string;
  cost: number;
  /** Absent until the chunk is drawn, and again once its text has grown. */
  node?: HTMLElement;
}

const CHUNK_LENGTH = 1000;
const CHUNKS = new RegExp(`.{1,${CHUNK_LENGTH}}`, "gsu");
const LINES = new RegExp(`[^\\n]{1,${CHUNK_LENGTH}}\\n?|\\n`, "gu");
/** A report is formatted as a whole, so a chunk of standard error grows to this length before one is cut. */
const LONGEST_CHUNK = 5 * CHUNK_LENGTH;
/** A line, with the excerpt of the source and the help that are set under it. */
const PARAGRAPHS = /[^\n]+(?:\n +\d* [|=][^\n]*)*\n?|\n/g;

/** Laying text out costs by the character, and much more by the line. */
const LINE_COST = 40;
const MOST_COST_KEPT = 400_000;
/** More than this between two drawings is a flood. */
const FLOOD_COST = 10_000;

const LEAST_PAUSE_MS = 50;
/** After drawing, the page rests for this many times as long. */
const REST_RATIO = 4;
const NEAR_THE_END_PIXELS = 40;

function costOf(text: string): number {
  return text.length + LINE_COST * (text.split("\n").length - 1);
}

/** The fewest chunks at the end that cost `least` or more. */
function tailOf(chunks: readonly Chunk[], least: number): Chunk[] {
  let [start, cost] = [chunks.length, 0];
  while (start > 0 && cost < least) cost += chunks[--start].cost;
  return chunks.slice(start);
}

export class Transcript {
  readonly root: HTMLElement;
  readonly #omitted: HTMLElement;
  readonly #text = element("pre");
  #chunks: Chunk[] = [];
  #hasDropped = false;
  #undrawnCost = 0;
  #pause = LEAST_PAUSE_MS;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(
    words: PageWords,
    private readonly formatError: ErrorFormatter = (text) => [text],
  ) {
    this.#omitted = element("p", { className: "omitted", hidden: true }, words.omitted);
    const settings = { className: "transcript", tabIndex: 0, role: "log", "aria-label": words.output };
    this.root = element("div", settings, this.#omitted, this.#text);
  }

  clear(): void {
    this.erase();
    this.draw();
  }

  /**
   * The old text stays in sight until the next drawing, so that a program which redraws its screen does not flicker.
   * With `isCut`, what is added next is only the end of a longer text.
   */
  erase(isCut = false): void {
    [this.#chunks, this.#hasDropped, this.#undrawnCost] = [[], isCut, 0];
    this.add("stdout", "");
  }

  add(voice: Voice, text: string): void {
    for (const piece of text.match(voice === "stderr" ? LINES : CHUNKS) ?? []) {
      const chunk = this.#chunkFor(voice, piece);
      const cost = costOf(piece);
      chunk.text += piece;
      chunk.cost += cost;
      chunk.node = undefined;
      this.#undrawnCost += cost;
    }
    // Timers all but stop in a hidden tab, so memory cannot wait for them.
    if (this.#chunks.length > MOST_COST_KEPT / LINE_COST) this.#forgetOldest();
    this.#timer ??= setTimeout(() => this.draw(this.#undrawnCost > FLOOD_COST), this.#pause);
  }

  /** Follows the end of the text, unless the reader has scrolled away from it. */
  draw(isFlooded = false): void {
    clearTimeout(this.#timer);
    [this.#timer, this.#undrawnCost] = [undefined, 0];
    const started = performance.now();
    const { root } = this;
    const wasAtEnd = root.scrollHeight - root.scrollTop - root.clientHeight < NEAR_THE_END_PIXELS;
    this.#forgetOldest();
    const shown = isFlooded ? tailOf(this.#chunks, FLOOD_COST) : this.#chunks;
    this.#omitted.hidden = !this.#hasDropped && shown.length === this.#chunks.length;
    this.#setNodes(shown.map((chunk) => this.#nodeOf(chunk)));
    if (wasAtEnd) this.scrollToEnd();
    this.#pause = Math.max(LEAST_PAUSE_MS, REST_RATIO * (performance.now() - started));
  }

  scrollToEnd(): void {
    this.root.scrollTop = this.root.scrollHeight;
  }

  #chunkFor(voice: Voice, piece: string): Chunk {
    const last = this.#chunks.at(-1);
    const isInsideReport = voice === "stderr" && (piece.startsWith(" ") || !last?.text.endsWith("\n"));
    if (last?.voice === voice && last.text.length < (isInsideReport ? LONGEST_CHUNK : CHUNK_LENGTH)) return last;
    const chunk = { voice, text: "", cost: 2 * LINE_COST };
    this.#chunks.push(chunk);
    return chunk;
  }

  #forgetOldest(): void {
    const kept = tailOf(this.#chunks, MOST_COST_KEPT);
    this.#hasDropped ||= kept.length < this.#chunks.length;
    this.#chunks = kept;
  }

  #nodeOf(chunk: Chunk): HTMLElement {
    const { voice, text } = chunk;
    chunk.node ??= element("span", { className: voice }, ...(voice === "stderr" ? this.#errorNodes(text) : [text]));
    return chunk.node;
  }

  #errorNodes(text: string): Child[] {
    return (text.match(PARAGRAPHS) ?? []).flatMap((paragraph) => {
      const nodes = this.formatError(paragraph);
      const heading = headingOf(paragraph.split("\n", 1)[0]);
      return heading === undefined ? nodes : element("span", { className: `report ${heading.tone}` }, ...nodes);
    });
  }

  /** Nodes that stay are not touched, so that a selection in them survives. */
  #setNodes(nodes: readonly Element[]): void {
    const wanted = new Set(nodes);
    for (const node of [...this.#text.children]) if (!wanted.has(node)) node.remove();
    let next = this.#text.firstChild;
    for (const node of nodes) {
      if (node === next) next = node.nextSibling;
      else this.#text.insertBefore(node, next);
    }
  }
}
