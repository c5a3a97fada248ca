/** A program's console: its output, its input, and how the run stands. The element and the playground both use it. */
import type { Locale } from "../diagnostics/text.ts";
import { formatTime } from "../diagnostics/units.ts";
import { InputQueue } from "../host/input.ts";
import type { OutputStream } from "../host/io.ts";
import type { Dispatch } from "../host/threads/dispatch.ts";
import { placeOf } from "../ir/metadata.ts";
import type { Site } from "../ir/nodes.ts";
import { FAULT_STATUS } from "../ir/runtime/constants.ts";
import { box, element, verbatimField } from "./dom.ts";
import { CLEAR, Escapes } from "./escapes.ts";
import { Prompt } from "./prompt.ts";
import { NoWorker, type Runnable, runProgram } from "./runner.ts";
import { Status } from "./status.ts";
import { type ErrorFormatter, Transcript } from "./transcript.ts";
import { PAGE_WORDS, type PageWords, reasonOf } from "./words.ts";
import type { Outcome } from "./worker/perform.ts";

export class Console {
  readonly root: HTMLElement;
  /** For the owner to place. */
  readonly status = new Status();
  readonly inputBox: HTMLTextAreaElement;
  readonly #inputSection: HTMLDetailsElement;
  readonly #inputSize = element("small");
  readonly #words: PageWords;
  readonly #transcript: Transcript;
  readonly #prompt: Prompt;
  #hasWaited = false;
  /** Where the program last said that it was, unless it has waited for input since. */
  #site?: Site;

  constructor(
    private readonly locale: Locale,
    formatError?: ErrorFormatter,
  ) {
    const words = PAGE_WORDS[locale];
    this.#words = words;
    this.#transcript = new Transcript(words, formatError);
    this.#prompt = new Prompt(words);
    this.inputBox = verbatimField(
      element("textarea", { rows: 4, placeholder: words.inputHint, "aria-label": words.input }),
    );
    const summary = element("summary", {}, words.input, this.#inputSize);
    this.inputBox.addEventListener("input", () => this.#countInput());
    this.#inputSection = element("details", { className: "input-box" }, summary, this.inputBox);
    this.root = box("console", this.#transcript.root, this.#prompt.root, this.#inputSection);
    this.reset();
  }

  /** `reveals` opens the box if there is anything in it, where there is room for that. */
  setInput(text: string, reveals = false): void {
    this.inputBox.value = text;
    this.#inputSection.open = reveals && text !== "";
    this.#countInput();
  }

  reset(): void {
    this.#transcript.clear();
    this.#prompt.close();
    this.#site = undefined;
    this.status.set("idle", this.#words.ready);
  }

  showErrors(text: string): void {
    this.#transcript.add("stderr", text);
    this.#transcript.draw();
  }

  scrollToEnd(): void {
    this.#transcript.scrollToEnd();
  }

  /** Says why a run came to nothing. */
  showFailure(error: unknown, signal: AbortSignal): void {
    if (signal.aborted) {
      if (this.#site) this.showErrors(`${placeOf(this.#site)}: ${this.#words.stoppedHere(this.#site.routine)}\n`);
      this.status.set("idle", this.#words.stopped);
      return;
    }
    const reason = error instanceof NoWorker ? this.#words.noWorker : reasonOf(error);
    this.showErrors(`${this.#words.cannotRun(reason)}\n`);
    this.status.set("failure", this.#words.failed);
  }

  /** `remarks` follow the state in the status line. Rejects if the program is stopped, or cannot be run. */
  async run(runnable: Runnable, signal: AbortSignal, ...remarks: string[]): Promise<Outcome> {
    const decoders = { stdout: new TextDecoder(), stderr: new TextDecoder() };
    const escapes = { stdout: new Escapes(), stderr: new Escapes() };
    const write = (stream: OutputStream, bytes: Uint8Array): void => {
      for (const piece of escapes[stream].read(decoders[stream].decode(bytes, { stream: true }))) {
        if (piece === CLEAR) this.#transcript.erase();
        else this.#transcript.add(stream, piece);
      }
    };
    // A sandbox cannot wait for input, nor repeat what JavaScript has done, so it gets the box even if that is empty.
    const isWhole = this.inputBox.value !== "" || runnable.script !== undefined;
    const stdin = isWhole ? this.inputBox.value : this.#keyboard(remarks);
    if (runnable.script !== undefined) remarks.push(this.#words.sandboxed);
    this.#hasWaited = false;
    this.status.set("busy", this.#words.running, ...remarks);
    const onProgress = (site: Site): void => {
      this.#site = site;
    };
    try {
      const outcome = await runProgram(runnable, { stdin, write, onProgress, signal, purpose: "show" });
      this.#showOutcome(outcome, remarks);
      return outcome;
    } finally {
      this.#prompt.close();
      for (const stream of ["stdout", "stderr"] as const) this.#transcript.add(stream, decoders[stream].decode());
      this.#transcript.draw();
    }
  }

  #countInput(): void {
    const lines = this.inputBox.value.match(/.*\n|.+/g)?.length;
    this.#inputSize.textContent = lines === undefined ? "" : this.#words.lines(lines);
  }

  #keyboard(remarks: readonly string[]): Dispatch["input"] {
    const lines = new InputQueue(this.#typedLines(remarks));
    return {
      take: async (size, wanted) => {
        if (wanted === "piece") return lines.take(size);
        const key = wanted === "key" ? await this.#await(this.#prompt.nextKey(), remarks) : this.#prompt.pressedKey();
        return new TextEncoder().encode(key);
      },
    };
  }

  async *#typedLines(remarks: readonly string[]): AsyncGenerator<string> {
    for (;;) {
      const line = await this.#await(this.#prompt.nextLine(), remarks);
      if (line === undefined) return;
      this.#transcript.add("typed", line);
      yield line;
    }
  }

  async #await(typing: Promise<string | undefined>, remarks: readonly string[]): Promise<string | undefined> {
    this.#hasWaited = true;
    this.#site = undefined;
    this.status.set("waiting", this.#words.waiting);
    this.#transcript.draw();
    this.#transcript.scrollToEnd();
    const typed = await typing;
    this.status.set("busy", this.#words.running, ...remarks);
    return typed;
  }

  #showOutcome({ exitCode, milliseconds }: Outcome, remarks: readonly string[]): void {
    const words = this.#words;
    // Time that went on typing says nothing about the program.
    const time = this.#hasWaited ? [] : [formatTime(milliseconds, this.locale)];
    if (exitCode === 0) this.status.set("success", words.finished, ...time, ...remarks);
    else this.status.set("failure", exitCode === FAULT_STATUS ? words.failed : words.exited(exitCode), ...remarks);
  }
}
