/** The text of a console. It keeps only the end of a long output, and draws a few times a second however much comes. */
import { type Child, element } from "./dom.ts";
import type { PageWords } from "./words.ts";

export type Voice = "stdout" | "stderr" | "typed";

/** Turns a line of standard error into nodes, so that the places in it can be links. */
export type ErrorFormatter = (text: string) => Child[];

interface Chunk {
  readonly voice: Voice;
  readonly node: HTMLElement;
  text: string;
  cost: number;
  isDrawn: boolean;
}

const CHUNK_LENGTH = 2000;
const CHUNKS = new RegExp(`.{1,${CHUNK_LENGTH}}`, "gsu");
/** Laying text out costs by the character, and much more by the line. */
const LINE_COST = 40;
const MOST_COST = 400_000;
const LEAST_PAUSE_MS = 30;
/** After drawing, the page rests for this many times as long. */
const REST_RATIO = 4;
const NEAR_THE_END_PIXELS = 40;

function costOf(text: string): number {
  return text.length + LINE_COST * (text.split("\n").length - 1);
}

export class Transcript {
  readonly root: HTMLElement;
  readonly #omitted: HTMLElement;
  readonly #text = element("pre");
  #chunks: Chunk[] = [];
  /** Nodes that stay in view until the next drawing. */
  #dropped: HTMLElement[] = [];
  #cost = 0;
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
    [this.#chunks, this.#dropped, this.#cost] = [[], [], 0];
    this.#omitted.hidden = true;
    this.#text.replaceChildren();
  }

  add(voice: Voice, text: string): void {
    for (const piece of text.match(CHUNKS) ?? []) {
      const chunk = this.#openChunk(voice);
      const cost = costOf(piece);
      chunk.text += piece;
      chunk.cost += cost;
      chunk.isDrawn = false;
      this.#cost += cost;
    }
    while (this.#cost > MOST_COST) this.#dropOldest();
    this.#timer ??= setTimeout(() => this.draw(), this.#pause);
  }

  /** Follows the end of the text, unless the reader has scrolled away from it. */
  draw(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    const started = performance.now();
    const { root } = this;
    const wasAtEnd = root.scrollHeight - root.scrollTop - root.clientHeight < NEAR_THE_END_PIXELS;
    if (this.#dropped.length > 0) this.#omitted.hidden = false;
    for (const node of this.#dropped.splice(0)) node.remove();
    for (const chunk of this.#chunks.filter(({ isDrawn }) => !isDrawn)) {
      chunk.node.replaceChildren(...(chunk.voice === "stderr" ? this.formatError(chunk.text) : [chunk.text]));
      if (chunk.node.parentNode === null) this.#text.append(chunk.node);
      chunk.isDrawn = true;
    }
    if (wasAtEnd) root.scrollTop = root.scrollHeight;
    this.#pause = Math.max(LEAST_PAUSE_MS, REST_RATIO * (performance.now() - started));
  }

  #openChunk(voice: Voice): Chunk {
    const last = this.#chunks.at(-1);
    if (last?.voice === voice && last.text.length < CHUNK_LENGTH) return last;
    const chunk = { voice, node: element("span", { className: voice }), text: "", cost: LINE_COST, isDrawn: false };
    this.#chunks.push(chunk);
    this.#cost += chunk.cost;
    return chunk;
  }

  #dropOldest(): void {
    const [oldest] = this.#chunks.splice(0, 1);
    this.#cost -= oldest.cost;
    this.#dropped.push(oldest.node);
  }
}
