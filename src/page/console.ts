/** A program's console: its output, its input, its files, and how the run stands. The element and the playground use it. */
import type { Locale } from "../diagnostics/text.ts";
import { formatTime } from "../diagnostics/units.ts";
import { InputQueue } from "../host/input.ts";
import { type Dispatch, unlessAborted } from "../host/threads/dispatch.ts";
import { placeOf } from "../ir/metadata.ts";
import type { Site } from "../ir/nodes.ts";
import { box, element, verbatimField } from "./dom.ts";
import { type FileAdder, FileList } from "./files/file-list.ts";
import { KeptFiles } from "./files/kept-files.ts";
import { type Runnable, runProgram, type Surroundings } from "./runner.ts";
import { type State, Status } from "./status.ts";
import { Prompt } from "./terminal/prompt.ts";
import type { ErrorFormatter } from "./terminal/reports.ts";
import { Transcript } from "./terminal/transcript.ts";
import { reasonOf } from "./trouble.ts";
import { PAGE_WORDS, type PageWords } from "./words.ts";
import type { Outcome } from "./worker/perform.ts";

/** What a console's owner adds to it. */
export interface Extras {
  readonly formatError?: ErrorFormatter;
  readonly addFile?: FileAdder;
}

/** The status line's phrases, in whichever locale the console has when they are shown. */
export type Phrases = (words: PageWords, locale: Locale) => readonly string[];

export interface RunOptions {
  /** They follow the state in the status line. */
  readonly remarks?: Phrases;
  /** Makes the same program for an engine with a stack of its own, which takes over if the browser's is too small. */
  readonly deeper?: () => Promise<Runnable>;
  /** `false` leaves the keyboard where it is when the program asks for input. */
  readonly takesFocus?: boolean;
}

export class Console {
  readonly root: HTMLElement;
  /** For the owner to place. */
  readonly status = new Status();
  readonly inputBox = verbatimField(element("textarea", { rows: 4 }));
  readonly files = new KeptFiles();
  readonly #inputSummary = element("summary");
  readonly #inputSection = element("details", { className: "input-box" }, this.#inputSummary, this.inputBox);
  readonly #transcript: Transcript;
  readonly #prompt: Prompt;
  readonly #fileList: FileList;
  #said: readonly [State, Phrases] = ["idle", (words) => [words.ready]];
  /** The input box is open though nobody has touched it, so it may give its room to a picture. */
  #isInputUnasked = false;
  #hasWaited = false;
  /** Where the program last said that it was, unless it has waited for input since. */
  #site?: Site;

  constructor(
    private locale: Locale,
    private extras: Extras = {},
  ) {
    this.#transcript = new Transcript(locale);
    this.#prompt = new Prompt(PAGE_WORDS[locale]);
    this.#fileList = new FileList(this.files, locale);
    this.inputBox.addEventListener("input", () => this.#labelInput());
    this.#inputSection.addEventListener("focusin", () => {
      this.#isInputUnasked = false;
    });
    // People click on a terminal and then type. A drag is to select, and a link has its own use.
    this.#transcript.root.onclick = ({ target }) => {
      if (!(target instanceof HTMLButtonElement) && String(getSelection()) === "") this.#prompt.focus();
    };
    this.root = box("console", this.#transcript.root, this.#prompt.root, this.#fileList.root, this.#inputSection);
    this.setLocale(locale);
  }

  /** Keeps the output, the files and any run. With `extras`, the console passes to another owner. */
  setLocale(locale: Locale, extras = this.extras): void {
    [this.locale, this.extras] = [locale, extras];
    const words = PAGE_WORDS[locale];
    this.#transcript.setLocale(locale, extras.formatError);
    this.#prompt.setWords(words);
    this.#fileList.setLocale(locale, extras.addFile);
    Object.assign(this.inputBox, { placeholder: words.inputHint, ariaLabel: words.input });
    this.#labelInput();
    this.say(...this.#said);
  }

  /** `reveals` opens the box if there is anything in it, where there is room for that. */
  setInput(text: string, reveals = false): void {
    this.inputBox.value = text;
    this.#isInputUnasked = this.#inputSection.open = reveals && text !== "";
    this.#labelInput();
  }

  say(state: State, phrases: Phrases): void {
    this.#said = [state, phrases];
    this.status.set(state, ...phrases(PAGE_WORDS[this.locale], this.locale));
  }

  /** Leaves the files, which are for the next run, but takes their pictures down. */
  reset(): void {
    this.files.age();
    this.#fileList.draw();
    this.#transcript.clear();
    this.#prompt.close();
    this.#site = undefined;
    this.say("idle", (words) => [words.ready]);
  }

  discardFiles(): void {
    this.#fileList.discard();
  }

  showErrors(text: string): void {
    this.#transcript.addReport(text);
    this.#transcript.draw();
  }

  /** Says why a run came to nothing. */
  showFailure(error: unknown, signal: AbortSignal): void {
    const { stoppedHere, cannotRun } = PAGE_WORDS[this.locale];
    if (signal.aborted) {
      if (this.#site) this.showErrors(`${placeOf(this.#site)}: ${stoppedHere(this.#site.routine)}\n`);
      this.say("idle", (words) => [words.stopped]);
      return;
    }
    this.showErrors(`${cannotRun(reasonOf(error, this.locale))}\n`);
    this.say("failure", (words) => [words.didNotRun]);
  }

  /** Rejects if the program is stopped, or cannot be run. */
  async run(runnable: Runnable, signal: AbortSignal, options: RunOptions = {}): Promise<Outcome> {
    const isSandboxed = runnable.script !== undefined;
    const remarks: Phrases = (words, locale) => [
      ...(options.remarks?.(words, locale) ?? []),
      ...(isSandboxed ? [words.sandboxed] : []),
    ];
    const sayRunning = (): void => this.say("busy", (words, locale) => [words.running, ...remarks(words, locale)]);
    const decoders = { stdout: new TextDecoder(), stderr: new TextDecoder() };
    const surroundings: Surroundings = {
      // A sandbox cannot wait for input, so it gets the box even if that is empty.
      stdin: this.inputBox.value !== "" || isSandboxed ? this.inputBox.value : this.#keyboard(sayRunning),
      write: (stream, bytes) => this.#transcript.add(stream, decoders[stream].decode(bytes, { stream: true })),
      onProgress: (site) => {
        this.#site = site;
      },
      onFiles: (change) => {
        this.files.apply(change);
        this.#fileList.drawSoon();
      },
      signal,
      purpose: "show",
    };
    this.#hasWaited = false;
    this.#prompt.takesFocus = options.takesFocus ?? true;
    const outcome = await this.#runOnEither(runnable, surroundings, options.deeper, sayRunning).finally(() => {
      this.#prompt.close();
      this.#fileList.draw();
      if (this.#isInputUnasked && this.#fileList.showsPicture) this.#inputSection.open = false;
      for (const stream of ["stdout", "stderr"] as const) this.#transcript.add(stream, decoders[stream].decode());
      return this.#transcript.finish();
    });
    this.#showOutcome(outcome, remarks);
    return outcome;
  }

  async #runOnEither(
    runnable: Runnable,
    surroundings: Surroundings,
    deeper: RunOptions["deeper"],
    onStart: () => void,
  ): Promise<Outcome> {
    const files = this.files.startRun(runnable.files ?? {});
    this.#fileList.draw();
    onStart();
    const first = await runProgram({ ...runnable, files }, { ...surroundings, hasDeeperEngine: deeper !== undefined });
    if (first.journal === undefined || deeper === undefined) return first;
    const heir = await unlessAborted(deeper(), surroundings.signal);
    // What JavaScript has printed is in no journal. Such a program is never typed at, so it can start afresh.
    const journal = runnable.script === undefined ? first.journal : undefined;
    if (journal === undefined) this.#transcript.clear();
    onStart();
    return runProgram({ ...heir, files }, { ...surroundings, journal });
  }

  #labelInput(): void {
    const words = PAGE_WORDS[this.locale];
    const lines = this.inputBox.value.match(/.*\n|.+/g)?.length;
    this.#inputSummary.replaceChildren(
      words.input,
      element("small", {}, lines === undefined ? "" : words.lines(lines)),
    );
  }

  #keyboard(onTyped: () => void): Dispatch["input"] {
    const lines = new InputQueue(this.#typedLines(onTyped));
    return {
      take: async (size, wanted) => {
        if (wanted === "piece") return lines.take(size);
        const key = wanted === "key" ? await this.#await(this.#prompt.nextKey(), onTyped) : this.#prompt.pressedKey();
        return new TextEncoder().encode(key);
      },
    };
  }

  async *#typedLines(onTyped: () => void): AsyncGenerator<string> {
    for (;;) {
      const line = await this.#await(this.#prompt.nextLine(), onTyped);
      if (line === undefined) return;
      this.#transcript.add("typed", line);
      yield line;
    }
  }

  async #await(typing: Promise<string | undefined>, onTyped: () => void): Promise<string | undefined> {
    this.#hasWaited = true;
    this.#site = undefined;
    this.say("waiting", (words) => [words.waiting]);
    this.#transcript.scrollToEnd();
    this.#transcript.finish();
    const typed = await typing;
    onTyped();
    return typed;
  }

  #showOutcome({ exitCode, faultCode, milliseconds }: Outcome, remarks: Phrases): void {
    // Time that went on typing says nothing about the program.
    const isTimed = exitCode === 0 && !this.#hasWaited;
    this.say(exitCode === 0 ? "success" : "failure", (words, locale) => [
      exitCode === 0 ? words.finished : faultCode === undefined ? words.exited(exitCode) : words.failed,
      ...(isTimed ? [formatTime(milliseconds, locale)] : []),
      ...remarks(words, locale),
    ]);
  }
}
