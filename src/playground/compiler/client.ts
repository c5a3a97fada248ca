/** The page's side of the compiler's worker. */
import type { CompileInput, CompileOutput } from "../../api/compile.ts";
import type { Source } from "../../api/source.ts";
import type { PlainDiagnostic } from "../../diagnostics/render.ts";
import type { Locale } from "../../diagnostics/text.ts";
import { type Runnable, splitArguments } from "../../page/runner.ts";
import { contentsOf, isChecked, languageOf, type Project, textsOf } from "../project.ts";
import { SiteFiles } from "../site-files.ts";
import type { Answer, Interpretable, Operations, Prepared, Question } from "./operations.ts";
import type { Review } from "./review.ts";

export type Engine = "compiled" | "interpreted";

export interface Built {
  readonly diagnostics: readonly PlainDiagnostic[];
  /** Absent after errors. */
  readonly runnable?: Runnable;
}

type Result<Name extends keyof Operations> = Awaited<ReturnType<Operations[Name]>>;

const WORKER_FILE = "compiler.js";
/** A checked program reserves about its limit in addresses as it starts, and a phone may refuse the usual one. */
const CHECKED_MEGABYTES = 512;

export class Compiler {
  readonly site = new SiteFiles();
  /** Until it is set, compiling would first have to wait for ten megabytes. */
  hasBinaryen = false;
  readonly #waiting = new Map<number, (answer: Answer) => void>();
  #worker?: Worker;
  #questions = 0;

  async review(project: Project, locale: Locale, shown: string): Promise<Review> {
    return this.ask("review", await this.#sourceOf(project, locale), shown);
  }

  async compile(project: Project, locale: Locale, emit: CompileInput["emit"] = []): Promise<CompileOutput> {
    const output = await this.ask("compile", { ...(await this.#sourceOf(project, locale)), emit });
    this.hasBinaryen ||= output.wasm !== undefined;
    return output;
  }

  /** A failure is left for `compile` to meet and report. */
  async loadBinaryen(): Promise<void> {
    this.hasBinaryen ||= await this.ask("loadBinaryen").then(
      () => true,
      () => false,
    );
  }

  async build(project: Project, locale: Locale, engine: Engine): Promise<Built> {
    const [workerSource, { diagnostics, code, script }] = await Promise.all([
      this.site.text(`${engine}-worker.js`),
      this.#prepare(project, locale, engine),
    ]);
    if (code === undefined) return { diagnostics };
    const args = splitArguments(project.arguments);
    return {
      diagnostics,
      runnable: { workerSource, code, script, args, files: contentsOf(project), sources: textsOf(project) },
    };
  }

  /** Without the checks, a pointer would not say what it leads to. */
  async forDebugger(project: Project, locale: Locale): Promise<Interpretable> {
    return this.ask("forInterpreter", await this.#sourceOf({ ...project, checked: true }, locale), "debugger");
  }

  async #sourceOf(project: Project, locale: Locale): Promise<Source> {
    const { level, contracts, state } = project;
    const [files, [{ name: main }, ...others]] = [contentsOf(project), project.files];
    const entry = others.some(({ name }) => languageOf(name)) ? (await this.ask("plan", files, main)).units : main;
    const checks = isChecked(project) ? { checked: true, maxMemory: CHECKED_MEGABYTES } : {};
    return { files, entry, level, contracts, state, locale, hasCommandLine: false, ...checks };
  }

  async #prepare(project: Project, locale: Locale, engine: Engine): Promise<Prepared> {
    if (engine === "interpreted") return this.ask("forInterpreter", await this.#sourceOf(project, locale), "errors");
    const { diagnostics, wasm, script } = await this.compile(project, locale);
    return { diagnostics, code: wasm, script };
  }

  ask<Name extends keyof Operations>(name: Name, ...parameters: Parameters<Operations[Name]>): Promise<Result<Name>> {
    const id = this.#questions++;
    this.#worker ??= this.#start();
    this.#worker.postMessage({ id, name, parameters } satisfies Question);
    return new Promise((resolve, reject) => {
      this.#waiting.set(id, (answer) => {
        this.#waiting.delete(id);
        if ("value" in answer) resolve(answer.value as Result<Name>);
        else reject(new Error(answer.failure));
      });
    });
  }

  #start(): Worker {
    const worker = new Worker(this.site.url(WORKER_FILE), { type: "module" });
    worker.onmessage = ({ data }: MessageEvent<Answer>) => this.#waiting.get(data.id)?.(data);
    worker.onerror = ({ message = WORKER_FILE }) => {
      worker.terminate();
      [this.#worker, this.hasBinaryen] = [undefined, false];
      for (const [id, settle] of this.#waiting) settle({ id, failure: message });
    };
    return worker;
  }
}
