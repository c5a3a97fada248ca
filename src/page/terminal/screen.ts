/** The part of a transcript in which a program steers its terminal. xterm.js keeps the cells, and we draw them. */
import type { Terminal } from "@xterm/headless";
import { element, setChildren } from "../dom.ts";
import { nodeOfRun, paperOf, type Run, readRow } from "./cells.ts";

/** Larger than the consoles that programs are written for. Rows that it wraps are joined again when they are drawn. */
const SIZE = { cols: 160, rows: 50, scrollback: 5000 } as const;
/** Text beyond this that the emulator has yet to read is dropped from the front. */
const MOST_UNREAD = 400_000;
const ESCAPE = "\x1b";
const CONTROL_SEQUENCES = new RegExp(`${ESCAPE}\\[[0-?]*[ -/]*[@-~]|${ESCAPE}`, "g");

export interface ScreenListener {
  /** There is something new to draw. */
  onChange(): void;
  /** The program has cleared its terminal, and so all that came before this screen. */
  onClear(): void;
}

export class Screen {
  readonly root = element("span", { className: "screen" });
  /** Settles once all that has been written can be drawn. */
  settled: Promise<void>;
  /** Whether its first lines have been forgotten. */
  isCut = false;
  #terminal?: Terminal;
  #unread = "";
  #isDue = false;
  #isDrawn = false;
  /** The nodes of the lines last drawn, by their content. */
  #lines = new Map<string, Element[]>();

  constructor(private readonly listener: ScreenListener) {
    this.settled = import("./emulator.ts").then(
      ({ Terminal }) =>
        this.#attach(new Terminal({ ...SIZE, convertEol: true, allowProposedApi: true, logLevel: "off" })),
      // If it cannot be fetched, the text is still shown.
      () => {},
    );
  }

  write(text: string): void {
    this.#unread += text;
    if (this.#unread.length > 2 * MOST_UNREAD) [this.#unread, this.isCut] = [this.#unread.slice(-MOST_UNREAD), true];
    if (this.#isDue) return;
    this.#isDue = true;
    this.settled = this.settled.then(() => this.#read());
  }

  /** While text floods in, only the last screenful is drawn. */
  draw(isFlooded: boolean): void {
    if (this.#terminal === undefined || this.#isDrawn) return;
    const buffer = this.#terminal.buffer.active;
    const cell = buffer.getNullCell();
    const first = isFlooded ? buffer.baseY : 0;
    const lines: Run[][] = [];
    let count = 0;
    for (let index = first; index < buffer.length; index++) {
      const row = buffer.getLine(index);
      if (!row?.isWrapped || index === first) lines.push([]);
      const runs = lines[lines.length - 1];
      if (row) readRow(row, cell, runs);
      if (runs.length > 0 || index === buffer.baseY + buffer.cursorY) count = lines.length;
    }
    this.#drawLines(lines.slice(0, count));
    // Clearing paints every cell, so the last one tells the colour of the whole screen.
    buffer.getLine(buffer.length - 1)?.getCell(SIZE.cols - 1, cell);
    this.root.style.backgroundColor = paperOf(cell);
    this.isCut ||= buffer.baseY === SIZE.scrollback;
    this.#isDrawn = first === 0;
  }

  #drawLines(lines: readonly Run[][]): void {
    const earlier = this.#lines;
    this.#lines = new Map();
    const nodes = lines.map((runs, index) => {
      const ending = index < lines.length - 1 ? "\n" : "";
      const key = JSON.stringify(runs) + ending;
      const node = earlier.get(key)?.shift() ?? element("span", {}, ...runs.map(nodeOfRun), ending);
      if (!this.#lines.get(key)?.push(node)) this.#lines.set(key, [node]);
      return node;
    });
    setChildren(this.root, nodes);
  }

  async #read(): Promise<void> {
    const [terminal, text] = [this.#terminal, this.#unread];
    [this.#unread, this.#isDue] = ["", false];
    if (terminal === undefined) this.root.append(text.replace(CONTROL_SEQUENCES, ""));
    else await new Promise<void>((resolve) => terminal.write(text, resolve));
    this.#isDrawn = false;
    this.listener.onChange();
  }

  /** The handlers only look on: by giving false, each leaves its sequence to the emulator. */
  #attach(terminal: Terminal): void {
    this.#terminal = terminal;
    const clear = (): boolean => {
      terminal.clear();
      this.isCut = false;
      this.listener.onClear();
      return false;
    };
    terminal.parser.registerEscHandler({ final: "c" }, clear);
    terminal.parser.registerCsiHandler({ final: "J" }, ([extent]) => {
      const { cursorX, cursorY } = terminal.buffer.active;
      return (extent === 2 || (extent === 0 && cursorX + cursorY === 0)) && clear();
    });
    // What is drawn at chosen places would be scrambled if a narrow page wrapped it.
    for (const final of ["H", "f"]) {
      terminal.parser.registerCsiHandler({ final }, (place) => {
        if (place.some((number) => Number(number) > 1)) this.root.classList.add("grid");
        return false;
      });
    }
  }
}
