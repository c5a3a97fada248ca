/** A program's console: its output, its input, and how the run stands. The element and the playground both use it. */
import type { Locale } from "../diagnostics/text.ts";
import { formatTime } from "../diagnostics/units.ts";
import type { OutputStream } from "../host/io.ts";
import { FAULT_STATUS } from "../ir/runtime/constants.ts";
import { box, element, verbatimField } from "./dom.ts";
import { Prompt } from "./prompt.ts";
import { NoWorker, type Runnable, runProgram } from "./runner.ts";
import { type ErrorFormatter, Transcript } from "./transcript.ts";
import { PAGE_WORDS, type PageWords, reasonOf } from "./words.ts";
import type { Outcome } from "./worker/perform.ts";

export type RunState = "idle" | "busy" | "waiting" | "success" | "failure";

export class Console {
  readonly root: HTMLElement;
  /** For the owner to place. */
  readonly status = element("span", { className: "status", role: "status" });
  readonly inputBox: HTMLTextAreaElement;
  readonly #inputSection: HTMLDetailsElement;
  readonly #words: PageWords;
  readonly #transcript: Transcript;
  readonly #prompt: Prompt;
  #hasWaited = false;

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
    const summary = element("summary", {}, words.input);
    this.#inputSection = element("details", { className: "input-box" }, summary, this.inputBox);
    this.root = box("console", this.#transcript.root, this.#prompt.root, this.#inputSection);
    this.reset();
  }

  setInput(text: string): void {
    this.inputBox.value = text;
    this.#inputSection.open = text !== "";
  }

  setStatus(state: RunState, ...phrases: string[]): void {
    this.status.dataset.state = state;
    this.status.textContent = phrases.join(" · ");
  }

  reset(): void {
    this.#transcript.clear();
    this.#prompt.close();
    this.setStatus("idle", this.#words.ready);
  }

  showErrors(text: string): void {
    this.#transcript.add("stderr", text);
    this.#transcript.draw();
  }

  /** Says why a run came to nothing. */
  showFailure(error: unknown, signal: AbortSignal): void {
    if (signal.aborted) {
      this.setStatus("idle", this.#words.stopped);
      return;
    }
    const reason = error instanceof NoWorker ? this.#words.noWorker : reasonOf(error);
    this.showErrors(`${this.#words.cannotRun(reason)}\n`);
    this.setStatus("failure", this.#words.failed);
  }

  /** `remarks` follow the state in the status line. Rejects if the program is stopped, or cannot be run. */
  async run(runnable: Runnable, signal: AbortSignal, ...remarks: string[]): Promise<void> {
    const decoders = { stdout: new TextDecoder(), stderr: new TextDecoder() };
    const write = (stream: OutputStream, bytes: Uint8Array): void =>
      this.#transcript.add(stream, decoders[stream].decode(bytes, { stream: true }));
    // A sandbox cannot wait for input, nor repeat what JavaScript has done, so it gets the box even if that is empty.
    const isWhole = this.inputBox.value !== "" || runnable.script !== undefined;
    const stdin = isWhole ? this.inputBox.value : this.#typedLines(remarks);
    this.#hasWaited = false;
    this.setStatus("busy", this.#words.running, ...remarks);
    try {
      this.#showOutcome(await runProgram(runnable, { stdin, write, signal, purpose: "show" }), remarks);
    } finally {
      this.#prompt.close();
      for (const stream of ["stdout", "stderr"] as const) this.#transcript.add(stream, decoders[stream].decode());
      this.#transcript.draw();
    }
  }

  async *#typedLines(remarks: readonly string[]): AsyncGenerator<string> {
    this.#hasWaited = true;
    for (;;) {
      this.setStatus("waiting", this.#words.waiting);
      const next = this.#prompt.next();
      this.#transcript.draw();
      const line = await next;
      this.setStatus("busy", this.#words.running, ...remarks);
      if (line === undefined) return;
      this.#transcript.add("typed", line);
      yield line;
    }
  }

  #showOutcome({ exitCode, milliseconds }: Outcome, remarks: readonly string[]): void {
    const words = this.#words;
    // Time that went on typing says nothing about the program.
    const time = this.#hasWaited ? [] : [formatTime(milliseconds, this.locale)];
    if (exitCode === 0) this.setStatus("success", words.finished, ...time, ...remarks);
    else this.setStatus("failure", exitCode === FAULT_STATUS ? words.failed : words.exited(exitCode), ...remarks);
  }
}
