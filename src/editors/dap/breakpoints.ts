/** The editor's breakpoints. They may come before the program does, and name files in the editor's own spelling. */
import { realpathSync } from "node:fs";
import { resolve } from "node:path";
import type { DebugProtocol } from "@vscode/debugprotocol";
import { Refused } from "../../debugger/messages.ts";
import type { Session } from "../../debugger/session.ts";
import type { BreakpointRequest, Handle } from "../../debugger/state.ts";
import type { Locale } from "../../diagnostics/text.ts";
import { WORDS } from "./words.ts";

export interface Launched {
  readonly session: Session;
  /** Its source files, as the session names them. */
  readonly paths: readonly string[];
}

type Wanted = BreakpointRequest & { readonly id: number };

function identityOf(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return resolve(path);
  }
}

export class EditorBreakpoints {
  readonly #wanted = new Map<string, readonly Wanted[]>();
  /** The editor's numbers, by the session's. */
  readonly #ids = new Map<number, number>();
  readonly #watches = new Map<Handle, number>();
  #lastId = 0;

  idOf(sessionId: number): number[] {
    return [this.#ids.get(sessionId) ?? []].flat();
  }

  set(
    path: string,
    requests: readonly BreakpointRequest[],
    launched: Launched | undefined,
    locale: Locale,
  ): DebugProtocol.Breakpoint[] {
    const wanted = requests.map((request) => ({ ...request, id: ++this.#lastId }));
    this.#wanted.set(path, wanted);
    if (launched !== undefined) return this.#apply(path, wanted, launched, locale);
    return wanted.map(({ id, line }) => ({ id, line, verified: false, reason: "pending" }));
  }

  /** Sets those that came early. */
  applyAll(launched: Launched, locale: Locale): DebugProtocol.Breakpoint[] {
    return [...this.#wanted].flatMap(([path, wanted]) => this.#apply(path, wanted, launched, locale));
  }

  /** A value is known by the handle that it had when it was first watched. */
  watchOnly(session: Session | undefined, values: readonly Handle[], locale: Locale): DebugProtocol.Breakpoint[] {
    for (const [value, id] of this.#watches) {
      if (values.includes(value)) continue;
      session?.unwatch(id);
      this.#watches.delete(value);
    }
    return values.map((value) => {
      try {
        if (session === undefined) throw new Refused(WORDS.notLaunched);
        this.#watches.set(value, this.#watches.get(value) ?? session.watch(value).id);
        return { verified: true };
      } catch (error) {
        if (error instanceof Refused) return { verified: false, message: error.text[locale] };
        throw error;
      }
    });
  }

  #apply(
    path: string,
    wanted: readonly Wanted[],
    { session, paths }: Launched,
    locale: Locale,
  ): DebugProtocol.Breakpoint[] {
    const identity = identityOf(path);
    const file = paths.find((each) => identityOf(each) === identity);
    if (file === undefined)
      return wanted.map(({ id, line }) => ({ id, line, verified: false, message: WORDS.foreignFile[locale] }));
    return session.setBreakpoints(file, wanted).map(({ id: own, line, problem }, index) => {
      const { id } = wanted[index];
      this.#ids.set(own, id);
      return { id, line, verified: problem === undefined, message: problem?.[locale] };
    });
  }
}
