/** Carries out the page's requests on a session, one after another, and reports what there then is to show. */
import { fileTitle, Refused } from "../../debugger/messages.ts";
import { Session } from "../../debugger/session.ts";
import type { Call, Motion, PictureFrame, Stop, Watch } from "../../debugger/state.ts";
import { MemoryFolder } from "../../host/files/memory-folder.ts";
import type { Io } from "../../host/io.ts";
import { loadScript } from "../../host/script.ts";
import { reasonOf } from "../../page/trouble.ts";
import { dialogueOf, lengthOf, type Typed } from "./dialogue.ts";
import type { Choices, Evaluation, Launch, Progress, Report, Request, View } from "./protocol.ts";

/** For so long it runs ahead unseen, to give the slider its length. */
const LOOK_AHEAD_MS = 300;
const PROGRESS_MS = 150;
/** After reporting its progress, a motion goes on for at least this many times as long as that took. */
const WORK_RATIO = 8;
const MOST_FILE_BYTES = 8000;

/** Each call's frame, with the index that the session knows it by. */
function callIndices(frames: readonly PictureFrame[]): Map<string, number> {
  const calls = frames.filter(({ title }) => title !== undefined);
  let index = calls.reduce((sum, { omittedBefore = 0 }) => sum + omittedBefore + 1, 0);
  return new Map(
    calls.map(({ id, omittedBefore = 0 }) => {
      index -= omittedBefore + 1;
      return [id, index];
    }),
  );
}

function startOf(bytes: Uint8Array): string {
  return new TextDecoder().decode(bytes.subarray(0, MOST_FILE_BYTES)) + (bytes.length > MOST_FILE_BYTES ? "…" : "");
}

export class Driver {
  #session?: Session;
  #choices: Choices = { breakpoints: [], watches: [], stopsAtRaise: true, unfolded: [] };
  #queue: Request[] = [];
  #current?: Request;
  #stop: Stop = { kind: "start" };
  #chosenFrame?: string;
  #changeWatches: Watch[] = [];
  /** What a link says was typed, and the program has yet to ask for. */
  #typedAhead: string[] = [];
  readonly #typed: Typed[] = [];
  #isLookingAhead = false;

  /** `onStart` is given the way to write to the program's output, before any of its JavaScript runs. */
  constructor(
    private readonly report: (report: Report) => void,
    private readonly onStart: (write: Io["write"]) => void,
  ) {}

  async take(request: Request): Promise<void> {
    const isJump = request.kind === "move" && request.motion.kind === "to";
    if (request.kind === "pause" || isJump) {
      this.#queue = this.#queue.filter(({ kind }) => kind !== "move");
      this.#session?.pause();
    }
    // A breakpoint that is set while the program runs must be able to stop it.
    if (request.kind === "choose") this.#choose(request.choices);
    this.#queue.push(request);
    if (this.#current !== undefined) return;
    try {
      for (this.#current = this.#queue.shift(); this.#current; this.#current = this.#queue.shift()) {
        await this.#perform(this.#current).catch((error) => this.#refuse(error));
      }
      if (this.#session !== undefined) this.report({ kind: "view", view: this.#view(this.#session) });
    } catch (error) {
      this.report({ kind: "failed", error: reasonOf(error) });
    }
  }

  #refuse(error: unknown): void {
    if (!(error instanceof Refused)) throw error;
    this.report({ kind: "refused", reason: error.text });
  }

  async #perform(request: Request): Promise<void> {
    const session = this.#session;
    if (request.kind === "launch") return this.#launch(request.launch);
    if (session === undefined) return;
    switch (request.kind) {
      case "move":
        return this.#move(session, request.motion);
      case "type":
        if (this.#stop.kind !== "input") return;
        this.#typedAhead.push(request.text);
        await this.#travel(session, Promise.resolve(this.#stop));
        return this.#lookAhead(session);
      case "chooseFrame":
        this.#chosenFrame = request.id;
        return;
      case "stopOnChange":
        this.#changeWatches.push(session.watch(request.value));
        return;
      case "forgetChange":
        session.unwatch(request.id);
        this.#changeWatches = this.#changeWatches.filter(({ id }) => id !== request.id);
        return;
      case "choose":
      case "pause":
        return;
    }
  }

  async #launch({ program, image, script, args, files, sources, input, step, typed }: Launch): Promise<void> {
    const early: Parameters<Io["write"]>[] = [];
    this.onStart((stream, bytes) => early.push([stream, bytes]));
    const imports = await loadScript(script);
    const session = new Session({
      program,
      image,
      args,
      input,
      imports,
      folder: new MemoryFolder(files),
      sources,
    });
    for (const [stream, bytes] of early) session.write(stream, bytes);
    this.onStart(session.write);
    this.#session = session;
    this.#typedAhead = [...typed];
    this.#choose(this.#choices, []);
    await this.#move(session, { kind: "to", step });
    await this.#lookAhead(session);
  }

  #choose(choices: Choices, earlier = this.#choices.breakpoints): void {
    const { breakpoints: asked, stopsAtRaise } = choices;
    const session = this.#session;
    this.#choices = choices;
    if (session === undefined) return;
    session.stopsAtRaise = stopsAtRaise;
    if (JSON.stringify(asked) === JSON.stringify(earlier)) return;
    const files = new Set([...earlier, ...asked].map(({ file }) => file));
    const set = [...files].flatMap((name) =>
      session.setBreakpoints(
        name,
        asked.filter(({ file }) => file === name),
      ),
    );
    this.report({ kind: "breakpoints", asked, set });
  }

  #move(session: Session, motion: Motion): Promise<void> {
    this.#chosenFrame = undefined;
    return this.#travel(session, session.move(motion));
  }

  /** Sees a motion to its end, past any input that is at hand. */
  async #travel(session: Session, motion: Promise<Stop>): Promise<void> {
    const tell = (): void => {
      const started = performance.now();
      this.report({ kind: "progress", progress: this.#progress(session) });
      timer = setTimeout(tell, Math.max(PROGRESS_MS, WORK_RATIO * (performance.now() - started)));
    };
    let timer = this.#isLookingAhead ? undefined : setTimeout(tell, PROGRESS_MS);
    try {
      this.#stop = await motion;
      while (this.#stop.kind === "input" && this.#typedAhead.length > 0) {
        const [text] = this.#typedAhead.splice(0, 1);
        this.#typed.push({ text, step: session.step, offset: lengthOf(session.output()) });
        session.giveInput(new TextEncoder().encode(text));
        this.#stop = await session.resume();
      }
    } finally {
      clearTimeout(timer);
    }
  }

  /** What a program's own JavaScript does cannot be taken back, so such a program runs only as far as it is told. */
  async #lookAhead(session: Session): Promise<void> {
    const [{ step }, stop] = [session, this.#stop];
    if (session.lastStep !== undefined || session.notice !== undefined) return;
    if (stop.kind === "input" || stop.kind === "pause") return;
    const timer = setTimeout(() => session.pause(), LOOK_AHEAD_MS);
    this.#isLookingAhead = true;
    await this.#travel(session, session.move({ kind: "to", step: Number.MAX_SAFE_INTEGER }));
    clearTimeout(timer);
    await this.#travel(session, session.move({ kind: "to", step }));
    this.#isLookingAhead = false;
    if (session.step === step) this.#stop = stop;
  }

  #progress(session: Session): Progress {
    const { step, furthest, lastStep } = session;
    const typed = this.#typed.filter(
      (piece) => piece.step < step || (piece.step === step && this.#stop.kind === "input"),
    );
    return { step, furthest, lastStep, ...dialogueOf(session.output(), typed) };
  }

  #view(session: Session): View {
    const picture = session.picture(new Set(this.#choices.unfolded));
    const indices = callIndices(picture.frames);
    const running = session.calls(Math.max(0, ...indices.values()) + 1);
    const calls = new Map(
      [...indices].flatMap(([id, index]): [string, Call][] => (index in running ? [[id, running[index]]] : [])),
    );
    const chosenFrame = calls.has(this.#chosenFrame ?? "") ? this.#chosenFrame : [...calls.keys()].at(-1);
    const evaluate = (expression: string): Evaluation => {
      try {
        const { text, handle } = session.evaluate(expression, indices.get(chosenFrame ?? "") ?? 0);
        return { expression, text, handle };
      } catch (error) {
        if (error instanceof Refused) return { expression, refusal: error.text };
        throw error;
      }
    };
    return {
      ...this.#progress(session),
      stop: this.#stop,
      picture,
      calls,
      chosenFrame,
      evaluations: this.#choices.watches.map(evaluate),
      changeWatches: this.#changeWatches,
      files: session.files().map((file) => ({ path: file.path, title: fileTitle(file), text: startOf(file.bytes) })),
      typed: [...this.#typed.map(({ text }) => text), ...this.#typedAhead],
      notice: session.notice,
    };
  }
}
