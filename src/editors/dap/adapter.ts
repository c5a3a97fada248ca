/** The Debug Adapter Protocol, over a session: what each request does. */
import { basename, resolve } from "node:path";
import { BreakpointEvent, InitializedEvent, OutputEvent, TerminatedEvent } from "@vscode/debugadapter";
import type { DebugProtocol as Protocol } from "@vscode/debugprotocol";
import { Refused } from "../../debugger/messages.ts";
import type { Motion } from "../../debugger/state.ts";
import type { Locale } from "../../diagnostics/text.ts";
import type { Write } from "../../host/node/console.ts";
import { fieldOf, localeNamed } from "../lsp/settings.ts";
import { EditorBreakpoints, type Launched } from "./breakpoints.ts";
import { Connection } from "./connection.ts";
import { Driver, THREAD } from "./driver.ts";
import { Variables } from "./variables.ts";
import { WORDS } from "./words.ts";

export interface Launch {
  readonly files: readonly string[];
  readonly args?: readonly string[];
  readonly cwd?: string;
  /** The whole of it. Without it, the user is asked. */
  readonly input?: string;
  readonly locale: Locale;
  readonly onOutput: Write;
}

/** Throws `Refused`. */
export type Launcher = (launch: Launch) => Promise<Launched>;

export interface Settings {
  readonly locale: Locale;
  readonly isLocaleFixed: boolean;
  readonly launch: Launcher;
  readonly onEnd: () => void;
}

interface Debuggee extends Launched {
  readonly driver: Driver;
  readonly variables: Variables;
  readonly first: Motion;
}

const RAISED = "raised";

const MOTIONS: ReadonlyMap<string, Motion> = new Map([
  ["continue", { kind: "run" }],
  ["next", { kind: "over" }],
  ["stepIn", { kind: "in" }],
  ["stepOut", { kind: "out" }],
  ["stepBack", { kind: "over", isBackwards: true }],
  ["reverseContinue", { kind: "run", isBackwards: true }],
]);

function stringsIn(value: unknown): string[] {
  return [value ?? []].flat().map(String);
}

/** A frame's number is one more than its call's index, since some editors take zero for none. */
function callOf({ frameId = 1 }: { readonly frameId?: number }): number {
  return Math.max(0, frameId - 1);
}

export class Adapter extends Connection {
  readonly #breakpoints = new EditorBreakpoints();
  readonly #decoders = { stdout: new TextDecoder(), stderr: new TextDecoder() };
  #debuggee?: Debuggee;
  #stopsAtRaise = true;
  #isConfigured = false;
  /** What the editor adds to lines and columns that count from 1. */
  #shift = { line: 0, column: 0 };

  constructor(private readonly settings: Settings) {
    super(settings.locale, settings.onEnd);
  }

  get #launched(): Debuggee {
    if (this.#debuggee === undefined) throw new Refused(WORDS.notLaunched);
    return this.#debuggee;
  }

  get #stopped(): Debuggee {
    if (this.#launched.driver.state === "running") throw new Refused(WORDS.running);
    return this.#launched;
  }

  protected answer(command: string, given: Protocol.Request["arguments"]): unknown {
    switch (command) {
      case "initialize":
        return this.#initialize(given);
      case "launch":
        return this.#launch(given);
      case "configurationDone":
        if (!this.#isConfigured) this.afterAnswer(() => this.#begin());
        this.#isConfigured = true;
        return undefined;
      case "setBreakpoints":
        return this.#setBreakpoints(given);
      case "setExceptionBreakpoints":
        this.#stopsAtRaise = stringsIn(given.filters).includes(RAISED);
        if (this.#debuggee !== undefined) this.#debuggee.session.stopsAtRaise = this.#stopsAtRaise;
        return {};
      case "dataBreakpointInfo":
        return this.#dataBreakpointInfo(given);
      case "setDataBreakpoints":
        return this.#setDataBreakpoints(given);
      case "threads":
        return { threads: [{ id: THREAD, name: WORDS.thread[this.locale] }] };
      case "stackTrace":
        return this.#stackTrace(given);
      case "scopes":
        return { scopes: this.#stopped.variables.scopes(callOf(given)) };
      case "variables":
        return { variables: this.#stopped.variables.list(given) };
      case "evaluate":
        return this.#evaluate(given);
      case "exceptionInfo":
        return this.#exceptionInfo();
      case "pause": {
        const { driver } = this.#launched;
        this.afterAnswer(() => driver.pause());
        return undefined;
      }
      case "terminate":
      case "disconnect":
        this.#debuggee?.session.pause();
        this.afterAnswer(() => (command === "terminate" ? this.sendEvent(new TerminatedEvent()) : this.shutdown()));
        return undefined;
      default:
        return this.#move(command);
    }
  }

  #initialize({ linesStartAt1, columnsStartAt1, locale }: Protocol.InitializeRequestArguments): Protocol.Capabilities {
    this.#shift = { line: linesStartAt1 === false ? -1 : 0, column: columnsStartAt1 === false ? -1 : 0 };
    if (!this.settings.isLocaleFixed) this.locale = localeNamed(locale) ?? this.locale;
    this.afterAnswer(() => this.sendEvent(new InitializedEvent()));
    return {
      supportsConfigurationDoneRequest: true,
      supportsStepBack: true,
      supportsConditionalBreakpoints: true,
      supportsDataBreakpoints: true,
      supportsEvaluateForHovers: true,
      supportsExceptionInfoRequest: true,
      supportsDelayedStackTraceLoading: true,
      exceptionBreakpointFilters: [{ filter: RAISED, label: WORDS.raised[this.locale], default: true }],
    };
  }

  async #launch(given: unknown): Promise<undefined> {
    const field = (name: string): unknown => fieldOf(given, name) ?? undefined;
    const [files, locale] = [stringsIn(field("program")), this.locale];
    if (this.#debuggee !== undefined) throw new Refused(WORDS.launchedTwice);
    if (files.length === 0) throw new Refused(WORDS.noProgram);
    const launched = await this.settings.launch({
      files,
      args: field("args") === undefined ? undefined : stringsIn(field("args")),
      cwd: stringsIn(field("cwd")).at(0),
      input: stringsIn(field("stdin")).at(0) ?? (field("interactive") ? undefined : ""),
      locale,
      onOutput: (stream, bytes): void => {
        const text = this.#decoders[stream].decode(bytes, { stream: true });
        if (text !== "") this.sendEvent(new OutputEvent(text, stream));
      },
    });
    const { session } = launched;
    const send = (event: Protocol.Event): void => this.sendEvent(event);
    const driver = new Driver(session, { locale, send, breakpointIds: (id) => this.#breakpoints.idOf(id) });
    const first: Motion = field("noDebug")
      ? { kind: "to", step: Infinity }
      : { kind: field("stopOnEntry") ? "in" : "run" };
    session.stopsAtRaise = this.#stopsAtRaise;
    this.#debuggee = { ...launched, driver, variables: new Variables(session, locale), first };
    if (session.notice !== undefined) driver.say(session.notice[locale]);
    for (const breakpoint of this.#shifted(this.#breakpoints.applyAll(launched, locale)))
      send(new BreakpointEvent("changed", breakpoint));
    if (this.#isConfigured) this.afterAnswer(() => this.#begin());
  }

  #begin(): Promise<void> | undefined {
    return this.#debuggee?.driver.move(this.#debuggee.first, "entry");
  }

  #move(command: string): Protocol.ContinueResponse["body"] {
    const motion = MOTIONS.get(command);
    if (motion === undefined) throw new Refused(WORDS.unsupported(command));
    const { driver, variables } = this.#stopped;
    variables.forget();
    this.afterAnswer(() => driver.move(motion));
    return { allThreadsContinued: true };
  }

  #shifted(breakpoints: readonly Protocol.Breakpoint[]): Protocol.Breakpoint[] {
    return breakpoints.map(({ line = 0, ...rest }) => ({ ...rest, line: line + this.#shift.line }));
  }

  #setBreakpoints({
    source,
    breakpoints,
    lines = [],
  }: Protocol.SetBreakpointsArguments): Protocol.SetBreakpointsResponse["body"] {
    const wanted: readonly Protocol.SourceBreakpoint[] = breakpoints ?? lines.map((line) => ({ line }));
    const requests = wanted.map(({ line, condition }) => ({ line: line - this.#shift.line, condition }));
    return {
      breakpoints: this.#shifted(this.#breakpoints.set(source.path ?? "", requests, this.#debuggee, this.locale)),
    };
  }

  #dataBreakpointInfo(given: Protocol.DataBreakpointInfoArguments): Protocol.DataBreakpointInfoResponse["body"] {
    const [{ session, variables }, { variablesReference, name }] = [this.#stopped, given];
    const item = variablesReference ? variables.find(variablesReference, name) : session.evaluate(name, callOf(given));
    return { dataId: item === undefined ? null : String(item.handle), description: name, accessTypes: ["write"] };
  }

  #setDataBreakpoints({
    breakpoints,
  }: Protocol.SetDataBreakpointsArguments): Protocol.SetDataBreakpointsResponse["body"] {
    const values = breakpoints.map(({ dataId }) => Number(dataId));
    return { breakpoints: this.#breakpoints.watchOnly(this.#debuggee?.session, values, this.locale) };
  }

  #stackTrace({ startFrame = 0, levels }: Protocol.StackTraceArguments): Protocol.StackTraceResponse["body"] {
    const calls = this.#stopped.session.calls();
    const stackFrames = calls.map(({ routine, file, line, column }, index) => ({
      id: index + 1,
      name: routine,
      source: { name: basename(file), path: resolve(file) },
      line: line + this.#shift.line,
      column: column + this.#shift.column,
    }));
    return {
      stackFrames: stackFrames.slice(startFrame, levels ? startFrame + levels : undefined),
      totalFrames: calls.length,
    };
  }

  /** While the program waits for input, that is what the console's lines are. */
  #evaluate(given: Protocol.EvaluateArguments): Protocol.EvaluateResponse["body"] {
    const { session, driver, variables } = this.#stopped;
    if (driver.state === "waiting" && given.context === "repl") {
      this.afterAnswer(() => driver.giveLine(given.expression));
      return { result: "", variablesReference: 0 };
    }
    const { name: _, value, ...rest } = variables.describe(session.evaluate(given.expression, callOf(given)));
    return { ...rest, result: value };
  }

  #exceptionInfo(): Protocol.ExceptionInfoResponse["body"] {
    const { stop } = this.#stopped.session;
    if (stop.kind !== "raise" && stop.kind !== "error") throw new Refused(WORDS.noException);
    return {
      exceptionId: stop.code,
      description: stop.message,
      breakMode: stop.kind === "error" ? "unhandled" : "always",
    };
  }
}
