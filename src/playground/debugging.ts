/** Starts and ends the debugger, whose code is fetched when it is first wanted. */

import { splitArguments } from "../page/arguments.ts";
import { box } from "../page/dom.ts";
import type { KeptFiles } from "../page/files/kept-files.ts";
import { reasonOf } from "../page/trouble.ts";
import type { Context } from "./context.ts";
import type { DebuggerPane, Desk } from "./debugger/pane.ts";
import type { Moment } from "./moment.ts";
import { contentsOf, type Project, textsOf } from "./project.ts";

export interface Surroundings extends Pick<Desk, "workspace" | "formatError"> {
  /** A debugged program finds the files that earlier runs wrote, and leaves them as they are. */
  readonly written: KeptFiles;
  /** The debugger's pane has come into view, or has gone. */
  onShow(isShown: boolean): void;
  /** The program has errors, which a plain run will show. */
  onErrors(): void;
}

/** All of a project on which a debugged run depends. */
function fingerprintOf({ files, input, contracts, state, arguments: line }: Project): string {
  return JSON.stringify([files, input, contracts, state, line]);
}

export class Debugging {
  /** Where the pane goes. */
  readonly root = box("debugging");
  #pane?: DebuggerPane;
  /** Of the program that is being debugged, if one is. */
  #fingerprint?: string;
  /** Counts starts and stops, so that a start which has been overtaken gives up. */
  #turn = 0;

  constructor(
    private readonly context: Context,
    private readonly button: HTMLElement,
    private readonly surroundings: Surroundings,
  ) {
    this.root.hidden = true;
  }

  get moment(): Moment | undefined {
    return this.#pane?.moment;
  }

  /** Without a `moment`, it starts at the first step. */
  async start(moment?: Moment): Promise<void> {
    const { compiler, locale, words, notify } = this.context;
    const [project, turn] = [this.context.project(), ++this.#turn];
    this.button.ariaBusy = "true";
    try {
      const [{ DebuggerPane }, workerSource, { code, script }] = await Promise.all([
        import(compiler.site.url("debugger.js").href) as Promise<typeof import("./debugger/pane.ts")>,
        compiler.site.text("debugger-worker.js"),
        compiler.forDebugger(project, locale),
      ]);
      if (turn !== this.#turn) return;
      if (code === undefined) return this.surroundings.onErrors();
      this.#pane ??= new DebuggerPane(this.context, {
        ...this.surroundings,
        restart: () => this.start(),
        stop: () => this.stop(),
      });
      this.#fingerprint = fingerprintOf(project);
      this.root.replaceChildren(this.#pane.root);
      this.#show(true);
      const [[program, image], { step = 1, typed = [], watches } = {}] = [code, moment];
      const given = {
        args: splitArguments(project.arguments),
        files: this.surroundings.written.over(contentsOf(project)),
        sources: textsOf(project),
        input: project.input || undefined,
      };
      this.#pane.start(workerSource, { program, image, script, ...given, step, typed }, watches);
      this.onChange();
    } catch (error) {
      notify(words.cannotRun(reasonOf(error, locale)));
    } finally {
      this.button.ariaBusy = "false";
    }
  }

  stop(): void {
    this.#turn++;
    if (this.#fingerprint === undefined) return;
    if (this.root.matches(":focus-within")) this.button.focus();
    this.#fingerprint = undefined;
    this.#pane?.stop();
    this.#show(false);
  }

  /** Another program has been opened, to which the watches mean nothing. */
  reset(): void {
    this.stop();
    this.#pane = undefined;
  }

  /** The program, or one of its settings, may have changed. */
  onChange(): void {
    if (this.#fingerprint !== undefined)
      this.#pane?.setOutdated(fingerprintOf(this.context.project()) !== this.#fingerprint);
  }

  onBreakpoints(): void {
    this.#pane?.choose();
  }

  /** Gives whether the key is one of the debugger's, which it is only during a session. */
  press(event: KeyboardEvent): boolean {
    return this.#fingerprint !== undefined && this.#pane?.press(event) === true;
  }

  #show(isShown: boolean): void {
    this.root.hidden = !isShown;
    this.surroundings.onShow(isShown);
  }
}
