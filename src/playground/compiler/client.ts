/** The page's side of the compiler's worker. */
import type { CompileOutput } from "../../api/compile.ts";
import type { Source } from "../../api/source.ts";
import type { PlainDiagnostic } from "../../diagnostics/render.ts";
import type { Locale } from "../../diagnostics/text.ts";
import { splitArguments } from "../../page/arguments.ts";
import type { Runnable } from "../../page/runner.ts";
import { Trouble } from "../../page/trouble.ts";
import { contentsOf, isChecked, languageOf, type Project, textsOf } from "../project.ts";
import { SiteFiles } from "../site-files.ts";
import { Connection } from "./connection.ts";
import type { Listing, ListingKind } from "./listings.ts";
import type { Interpretable, Operations, Prepared } from "./operations.ts";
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
  #connection?: Connection;

  async review(project: Project, locale: Locale, shown: string): Promise<Review> {
    return this.ask("review", await this.sourceOf(project, locale), shown);
  }

  async compile(project: Project, locale: Locale): Promise<CompileOutput> {
    const output = await this.ask("compile", await this.sourceOf(project, locale));
    this.hasBinaryen ||= output.wasm !== undefined;
    return output;
  }

  /** Gives undefined for a program with errors. */
  async listing(project: Project, locale: Locale, kind: ListingKind): Promise<Listing | undefined> {
    const listing = await this.ask("listing", await this.sourceOf(project, locale), kind);
    this.hasBinaryen ||= listing !== undefined;
    return listing;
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
    return this.ask("forInterpreter", await this.sourceOf({ ...project, checked: true }, locale), "debugger");
  }

  async sourceOf(project: Project, locale: Locale): Promise<Source> {
    const { level, contracts, state } = project;
    const [files, [{ name: main }, ...others]] = [contentsOf(project), project.files];
    const entry = others.some(({ name }) => languageOf(name)) ? (await this.ask("plan", files, main)).units : main;
    const checks = isChecked(project) ? { checked: true, maxMemory: CHECKED_MEGABYTES } : {};
    return { files, entry, level, contracts, state, locale, hasCommandLine: false, ...checks };
  }

  async #prepare(project: Project, locale: Locale, engine: Engine): Promise<Prepared> {
    if (engine === "interpreted") return this.ask("forInterpreter", await this.sourceOf(project, locale), "errors");
    const { diagnostics, wasm, script } = await this.compile(project, locale);
    return { diagnostics, code: wasm, script };
  }

  /** A download that fails is tried once more at once, and again by each later question. */
  async ask<Name extends keyof Operations>(
    name: Name,
    ...parameters: Parameters<Operations[Name]>
  ): Promise<Result<Name>> {
    const attempt = (): Promise<unknown> => this.#connect().ask(name, parameters);
    const answer = await attempt().catch((error) => (error instanceof Trouble ? attempt() : Promise.reject(error)));
    return answer as Result<Name>;
  }

  /** A worker for what may have to be stopped. */
  connectAnother(): Connection {
    return new Connection(this.site.url(WORKER_FILE));
  }

  #connect(): Connection {
    if (this.#connection !== undefined && !this.#connection.isSpoilt) return this.#connection;
    [this.#connection, this.hasBinaryen] = [this.connectAnother(), false];
    return this.#connection;
  }
}
