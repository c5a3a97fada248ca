/** Runs a project's cases under the limits that `cruzeiro test` has. */
import type { PlainDiagnostic } from "../../diagnostics/render.ts";
import { unlessAborted } from "../../host/threads/dispatch.ts";
import { splitArguments } from "../../page/arguments.ts";
import { type Case, type CaseResult, LIMITS, mannerOf } from "../../testing/cases/case.ts";
import type { Engine } from "../compiler/client.ts";
import type { Connection } from "../compiler/connection.ts";
import type { Context } from "../context.ts";
import { contentsOf, isChecked, type Project, textsOf } from "../project.ts";
import type { Code } from "./work.ts";

interface Built {
  readonly diagnostics: readonly PlainDiagnostic[];
  readonly code?: Code;
}

export class Marking {
  readonly #builds = new Map<Engine, Promise<Built>>();
  #worker?: Connection;

  constructor(
    private readonly context: Context,
    private readonly project: Project,
    private readonly signal: AbortSignal,
  ) {}

  build(engine: Engine): Promise<Built> {
    const built = this.#builds.get(engine) ?? this.#compile(engine);
    this.#builds.set(engine, built);
    return unlessAborted(built, this.signal);
  }

  /** The interpreter has a stack of its own, so it decides a case that outgrows the browser's. */
  async mark(testCase: Case, engine: Engine): Promise<CaseResult> {
    const result = await this.#run(testCase, engine);
    const isTooDeep = result.verdict === "runtime-error" && result.error.code === "STACK_OVERFLOW";
    return isTooDeep && engine === "compiled" ? this.#run(testCase, "interpreted") : result;
  }

  close(): void {
    this.#worker?.close();
    this.#worker = undefined;
  }

  async #compile(engine: Engine): Promise<Built> {
    const { compiler, locale } = this.context;
    const source = { ...(await compiler.sourceOf(this.project, locale)), maxMemory: LIMITS.memory, linking: false };
    if (engine === "interpreted") return compiler.ask("forInterpreter", source, "errors");
    const { diagnostics, wasm } = await compiler.ask("compile", source);
    return { diagnostics, code: wasm };
  }

  async #run(testCase: Case, engine: Engine): Promise<CaseResult> {
    const { project, signal } = this;
    const { name } = testCase;
    const { code } = await this.build(engine);
    if (code === undefined) return { name, verdict: "compile-error" };
    const seconds = LIMITS.seconds[mannerOf(engine === "interpreted", isChecked(project))];
    const world = { files: contentsOf(project), sources: textsOf(project), maxMemory: LIMITS.memory, seconds };
    this.#worker ??= this.context.compiler.connectAnother();
    await unlessAborted(this.#worker.ask("loadTests", []), signal);
    const verdict = this.#worker.ask("judge", [code, world, testCase, { args: splitArguments(project.arguments) }]);
    const late = new Promise<undefined>((resolve) => setTimeout(resolve, 1000 * seconds, undefined));
    const result = await unlessAborted(Promise.race([verdict as Promise<CaseResult>, late]), signal);
    if (result === undefined) this.close();
    return result ?? { name, verdict: "time-limit", limit: seconds };
  }
}
