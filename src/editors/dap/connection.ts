/** The protocol's messages. Requests are answered one at a time, and what a request starts goes on after its answer. */
import { DebugSession, OutputEvent, Response, TerminatedEvent } from "@vscode/debugadapter";
import type { DebugProtocol as Protocol } from "@vscode/debugprotocol";
import { Refused } from "../../debugger/messages.ts";
import type { Locale } from "../../diagnostics/text.ts";
import { WORDS } from "./words.ts";

/** An editor sends its breakpoints and `launch` at about the same time. With the program, they can be verified. */
const PATIENCE_MS = 200;

export abstract class Connection extends DebugSession {
  #queue: Promise<unknown> = Promise.resolve();
  /** Breakpoints that wait for `launch`, while it is still awaited. */
  #early?: Protocol.Request[];
  #sequel?: () => unknown;

  constructor(
    protected locale: Locale,
    private readonly onEnd: () => void,
  ) {
    super();
  }

  /** Gives the answer's body, or throws `Refused`. */
  protected abstract answer(command: string, given: Protocol.Request["arguments"]): unknown;

  /** It is not awaited, so that `pause` can come while the program runs. */
  protected afterAnswer(sequel: () => unknown): void {
    this.#sequel = sequel;
  }

  override shutdown(): void {
    this.#queue.then(this.onEnd);
  }

  protected override dispatchRequest(request: Protocol.Request): void {
    const { command } = request;
    if (this.#early !== undefined && command.startsWith("set")) {
      this.#early.push(request);
      return;
    }
    if (command === "launch") this.#enqueue(request);
    this.#releaseEarly();
    if (command !== "launch") this.#enqueue(request);
    if (command !== "initialize") return;
    this.#early = [];
    setTimeout(() => this.#releaseEarly(), PATIENCE_MS);
  }

  #releaseEarly(): void {
    for (const request of this.#early ?? []) this.#enqueue(request);
    this.#early = undefined;
  }

  #enqueue(request: Protocol.Request): void {
    this.#queue = this.#queue.then(async () => {
      const response: Protocol.Response = new Response(request);
      try {
        response.body = await this.answer(request.command, request.arguments ?? {});
      } catch (error) {
        const message = (error instanceof Refused ? error.text : WORDS.malformed(request.command))[this.locale];
        const shown = { id: 1, format: "{message}", variables: { message }, showUser: request.command === "launch" };
        Object.assign(response, { success: false, message, body: { error: shown } });
      }
      this.sendResponse(response);
      const sequel = this.#sequel;
      this.#sequel = undefined;
      void (async () => sequel?.())().catch((error) => this.#abandon(error));
    });
  }

  #abandon(error: unknown): void {
    this.sendEvent(new OutputEvent(`${error instanceof Error ? error.message : error}\n`, "important"));
    this.sendEvent(new TerminatedEvent());
  }
}
