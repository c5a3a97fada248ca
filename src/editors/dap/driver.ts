/** Moves a launched program, and tells the editor where it stops. */
import { ExitedEvent, OutputEvent, StoppedEvent, TerminatedEvent } from "@vscode/debugadapter";
import type { DebugProtocol } from "@vscode/debugprotocol";
import { changeText } from "../../debugger/messages.ts";
import type { Session } from "../../debugger/session.ts";
import type { Motion, Stop } from "../../debugger/state.ts";
import type { Locale } from "../../diagnostics/text.ts";
import { END_OF_INPUT, WORDS } from "./words.ts";

export const THREAD = 1;

export interface Audience {
  readonly locale: Locale;
  send(event: DebugProtocol.Event): void;
  breakpointIds(id: number): number[];
}

export class Driver {
  state: "stopped" | "running" | "waiting" = "stopped";
  #hasExplainedInput = false;

  constructor(
    private readonly session: Session,
    private readonly audience: Audience,
  ) {}

  /** `reason` is for a motion that ends where it was meant to. */
  async move(motion: Motion, reason = "step"): Promise<void> {
    const { session } = this;
    const isForwards = "isBackwards" in motion ? !motion.isBackwards : true;
    if (session.stop.kind === "error" && isForwards) return this.#exit(session.stop.status);
    const from = session.step;
    this.state = "running";
    const stop = await session.move(motion);
    // The user has seen this exception already, and has chosen to go on.
    if (stop.kind === "error" && stop.raisedAt === from) return this.#exit(stop.status);
    // A program may end without a stop, if that is how it was launched.
    if (stop.kind === "error" && motion.kind === "to") return this.#exit(stop.status);
    this.#announce(stop, reason);
  }

  pause(): void {
    if (this.state === "running") this.session.pause();
    else this.#announce({ kind: "pause" });
  }

  async giveLine(line: string): Promise<void> {
    this.session.giveInput(new TextEncoder().encode(line === END_OF_INPUT ? "" : `${line}\n`));
    this.state = "running";
    this.#announce(await this.session.resume());
  }

  say(line: string): void {
    this.audience.send(new OutputEvent(`${line}\n`, "console"));
  }

  #exit(status: number): void {
    this.state = "stopped";
    this.audience.send(new ExitedEvent(status));
    this.audience.send(new TerminatedEvent());
  }

  #announce(stop: Stop, reason = "step"): void {
    if (stop.kind === "end") this.#exit(stop.status);
    else if (stop.kind === "input") this.#awaitInput();
    else {
      const event: DebugProtocol.StoppedEvent = new StoppedEvent(reason, THREAD);
      this.state = "stopped";
      event.body = { ...event.body, ...this.#explain(stop), allThreadsStopped: true };
      this.audience.send(event);
    }
  }

  #awaitInput(): void {
    if (!this.#hasExplainedInput) this.say(WORDS.awaitsInput[this.audience.locale]);
    this.#hasExplainedInput = true;
    this.state = "waiting";
  }

  #explain(stop: Exclude<Stop, { kind: "end" | "input" }>): Partial<DebugProtocol.StoppedEvent["body"]> {
    switch (stop.kind) {
      case "step":
        return {};
      case "start":
        return { reason: "entry" };
      case "pause":
        return { reason: "pause" };
      case "breakpoint":
        if (stop.problem !== undefined) this.say(stop.problem[this.audience.locale]);
        return { reason: "breakpoint", hitBreakpointIds: this.audience.breakpointIds(stop.id) };
      case "change":
        this.say(changeText(stop));
        return { reason: "data breakpoint", text: changeText(stop) };
      case "raise":
      case "error":
        return { reason: "exception", text: `${stop.message} [${stop.code}]` };
    }
  }
}
