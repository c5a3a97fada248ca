/** The debugger's half of the page. It is a bundle of its own, and reaches the editor only through its `Desk`. */
import type { Breakpoint, Handle, Motion } from "../../debugger/state.ts";
import { startBrowserThread } from "../../host/threads/dispatch.ts";
import type { Thread } from "../../host/threads/protocol.ts";
import { box, button, element } from "../../page/dom.ts";
import { startSandboxedThread } from "../../page/sandbox.ts";
import { Status } from "../../page/status.ts";
import type { ErrorFormatter } from "../../page/terminal/reports.ts";
import { reasonOf } from "../../page/trouble.ts";
import type { Context } from "../context.ts";
import type { CurrentLine } from "../editor/current-line.ts";
import type { Workspace } from "../editor/workspace.ts";
import type { Moment } from "../moment.ts";
import { Controls } from "./controls.ts";
import { Output } from "./output.ts";
import { PictureView } from "./picture/view.ts";
import type { Launch, Report, Request, View } from "./protocol.ts";
import { currentLineOf, describeStop } from "./stops.ts";
import { Watches } from "./watches.ts";
import { DEBUGGER_WORDS, type DebuggerWords } from "./words.ts";

export interface Desk {
  readonly workspace: Pick<Workspace, "breakpoints" | "setBreakpoints" | "showLine">;
  readonly formatError: ErrorFormatter;
  restart(): void;
  stop(): void;
}

export class DebuggerPane {
  readonly root: HTMLElement;
  readonly #words: DebuggerWords;
  readonly #controls: Controls;
  readonly #picture: PictureView;
  readonly #watches: Watches;
  readonly #output: Output;
  readonly #status = new Status();
  readonly #notice = element("p", { className: "advice", hidden: true });
  readonly #edited: HTMLElement;
  readonly #stopsAtRaise = element("input", { type: "checkbox", checked: true });
  #thread?: Promise<Thread>;
  #view?: View;
  #unfolded: readonly string[] = [];
  #hasGoneBack = false;
  /** A handle names a value only until the run moves. */
  #areHandlesFresh = false;
  #drawing?: number;
  #shownLine?: string;
  /** What the reader has been told of those that will never stop. */
  #idleBreakpoints: readonly string[] = [];

  constructor(
    private readonly context: Context,
    private readonly desk: Desk,
  ) {
    const { locale } = context;
    const words = DEBUGGER_WORDS[locale];
    this.#words = words;
    this.#controls = new Controls(words, context.words.languageTag, {
      move: (motion) => this.#move(motion),
      pause: () => this.#send({ kind: "pause" }),
      stop: desk.stop,
    });
    const onValue = {
      stopOnChange: (value: Handle) => this.#areHandlesFresh && this.#send({ kind: "stopOnChange", value }),
      goToLastWrite: (value: Handle) => this.#areHandlesFresh && this.#move({ kind: "lastWrite", value }),
    };
    this.#picture = new PictureView(words, {
      ...onValue,
      chooseFrame: (id) => this.#send({ kind: "chooseFrame", id }),
      unfold: (id) => {
        this.#unfolded = id === undefined ? [] : [...this.#unfolded, id];
        this.choose();
      },
    });
    this.#watches = new Watches(words, locale, {
      ...onValue,
      onEdit: () => this.choose(),
      forgetChange: (id) => this.#send({ kind: "forgetChange", id }),
    });
    this.#output = new Output(locale, words, desk.formatError, (text) => this.#send({ kind: "type", text }));
    this.#stopsAtRaise.onchange = () => this.choose();
    const restart = [element("strong", {}, words.edited), button(words.restart, desk.restart)];
    this.#edited = element("div", { className: "advice", role: "alert", hidden: true }, ...restart);
    this.root = element(
      "section",
      { className: "pane debugger", "aria-label": words.debugger },
      box("pane-head", this.#controls.buttons, this.#controls.timeline),
      this.#edited,
      box("debugger-body", this.#notice, this.#picture.root, box("drawers", this.#output.root, this.#watches.root)),
      this.#output.prompt.root,
      box("pane-foot", this.#status.root, element("label", {}, this.#stopsAtRaise, words.stopsAtRaise)),
    );
  }

  get moment(): Moment | undefined {
    if (this.#view === undefined || this.#isOutdated) return undefined;
    const { step, typed } = this.#view;
    return { step, typed, breakpoints: this.desk.workspace.breakpoints, watches: this.#watches.expressions };
  }

  start(workerSource: string, launch: Launch, watches = this.#watches.expressions): void {
    this.stop();
    this.#watches.expressions = watches;
    this.#status.set("busy", this.context.words.loading);
    const onReport = (report: Report): unknown => this.#thread === thread && this.#receive(report);
    const onError = (): unknown => onReport({ kind: "failed", error: this.context.words.noWorker });
    const thread = (launch.script ? startSandboxedThread : startBrowserThread)(workerSource, { onReport, onError });
    this.#thread = thread;
    thread.catch(onError);
    this.choose();
    this.#send({ kind: "launch", launch });
    this.#controls.focus();
  }

  stop(): void {
    this.#end();
    this.#view = undefined;
    this.#unfolded = [];
    this.#edited.hidden = this.#notice.hidden = true;
    this.#picture.clear();
    this.#watches.show({ evaluations: [], changeWatches: [] });
    this.#output.show({ output: [], isOutputCut: false });
    this.#output.showFiles([], this.context.locale);
    this.#showLine(undefined);
    this.#idleBreakpoints = [];
    this.desk.workspace.setBreakpoints(this.desk.workspace.breakpoints);
  }

  /** The run of a program that has been edited can be looked at, but not moved. It goes on if the edit is undone. */
  setOutdated(isOutdated: boolean): void {
    if (isOutdated === this.#isOutdated) return;
    this.#edited.hidden = !isOutdated;
    this.#send({ kind: "pause" });
    this.choose();
    this.#draw();
  }

  /** Tells the worker what the reader has chosen. */
  choose(): void {
    const breakpoints = this.#isOutdated ? [] : this.desk.workspace.breakpoints;
    const stopsAtRaise = this.#stopsAtRaise.checked;
    const choices = { breakpoints, stopsAtRaise, watches: this.#watches.expressions, unfolded: this.#unfolded };
    this.#send({ kind: "choose", choices });
  }

  press(event: KeyboardEvent): boolean {
    return this.#controls.press(event);
  }

  get #isOutdated(): boolean {
    return !this.#edited.hidden;
  }

  #send(request: Request): void {
    this.#thread?.then(
      (thread) => thread.postMessage(request),
      () => {},
    );
  }

  #end(): void {
    this.#thread?.then(
      (thread) => thread.terminate(),
      () => {},
    );
    this.#thread = undefined;
    this.#controls.setActivity("idle");
    this.#output.ask(false);
  }

  #move(motion: Motion): void {
    if (this.#isOutdated) return;
    this.#hasGoneBack = motion.kind === "lastWrite" || (motion.kind !== "to" && motion.isBackwards === true);
    this.#areHandlesFresh = false;
    this.#send({ kind: "move", motion });
  }

  #receive(report: Report): void {
    const { locale, words, notify } = this.context;
    switch (report.kind) {
      case "view":
        this.#view = report.view;
        // Views may come faster than they can be drawn, as while a key is held down.
        this.#drawing ??= requestAnimationFrame(() => this.#draw());
        break;
      case "progress":
        this.#controls.setActivity("running");
        this.#controls.show(report.progress, true);
        this.#output.show(report.progress);
        this.#output.ask(false);
        this.#status.set("busy", words.running);
        this.root.ariaBusy = "true";
        this.#showLine(undefined);
        break;
      case "breakpoints":
        if (JSON.stringify(report.asked) === JSON.stringify(this.desk.workspace.breakpoints))
          this.#showBreakpoints(report.set);
        break;
      case "refused":
        notify(report.reason[locale]);
        break;
      case "failed":
        this.#end();
        this.#status.set("failure", words.cannotRun(reasonOf(report.error)));
        break;
    }
  }

  /** Each moves to the line where it will stop. */
  #showBreakpoints(breakpoints: readonly Breakpoint[]): void {
    const { locale, notify } = this.context;
    const marks = breakpoints.map(({ problem, ...mark }) => ({ ...mark, problem: problem?.[locale] }));
    const idle = marks.flatMap(({ file, line, problem }) =>
      problem ? this.#words.idleBreakpoint(`${file}:${line}`, problem) : [],
    );
    const news = idle.find((each) => !this.#idleBreakpoints.includes(each));
    this.#idleBreakpoints = idle;
    this.desk.workspace.setBreakpoints(marks);
    if (news !== undefined) notify(news);
  }

  #draw(): void {
    const view = this.#view;
    const { locale } = this.context;
    this.#drawing = undefined;
    if (view === undefined || this.#thread === undefined) return;
    const line = currentLineOf(view);
    const [state, reason] = describeStop(view, this.#hasGoneBack, locale);
    const innermost = [...view.calls.values()].at(-1);
    this.#areHandlesFresh = true;
    this.root.ariaBusy = "false";
    this.#notice.hidden = view.notice === undefined;
    this.#notice.textContent = view.notice?.[locale] ?? "";
    this.#controls.setActivity(this.#isOutdated ? "idle" : "standing");
    this.#controls.show(view, false);
    this.#watches.show(view);
    this.#output.show(view);
    this.#output.showFiles(view.files, locale);
    this.#output.ask(view.stop.kind === "input" && !this.#isOutdated);
    this.#picture.show(view);
    this.#status.set(state, reason, ...(innermost ? [`${innermost.file}:${innermost.line}`] : []));
    this.#showLine(this.#isOutdated ? undefined : line, view.step);
  }

  /** The editor is left where the reader has scrolled it, as to set a breakpoint, until the run moves. */
  #showLine(line: CurrentLine | undefined, step?: number): void {
    const key = JSON.stringify([line, step]);
    if (key !== this.#shownLine) this.desk.workspace.showLine(line);
    this.#shownLine = key;
  }
}
