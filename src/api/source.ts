/** A program as the library is given it, and the stages that all of its functions share. */
import { type CheckResult, checkSources, languageNamed, languageOfPath, type Sources } from "../compiler/check.ts";
import { type CompilerOptions, DEFAULT_OPTIONS } from "../compiler/options.ts";
import type { LinkedProgram } from "../compiler/translate.ts";
import { TREATMENTS } from "../compiler/warnings.ts";
import { withoutCommandLine } from "../diagnostics/command-line.ts";
import type { Diagnostic } from "../diagnostics/diagnostic.ts";
import { type PlainDiagnostic, plainDiagnostic } from "../diagnostics/render.ts";
import { faultOf } from "../host/faults.ts";
import type { Content } from "../host/memory.ts";
import { moduleUrl } from "../host/script.ts";
import type { HostScript } from "../ir/host-script.ts";
import { type Language, STANDARDS } from "../languages/language.ts";
import { LANGUAGES } from "../languages/registry.ts";
import { decodeSource, UnusableSource } from "../source/decode.ts";
import type { SourceFile } from "../source/file.ts";
import { messages } from "../source/messages.ts";
import { joinPath, sourceOfHeader } from "../source/paths.ts";
import { LimitExceeded } from "../wasm/limit-exceeded.ts";

/** Every option means what the command line's does, and has the same default. */
export interface Source extends Partial<Omit<CompilerOptions, "inspection">> {
  /** Text, or the bytes of a file, by path. */
  readonly files: Readonly<Record<string, Content>>;
  /** The main file, or all the units with the main one first. By default, the first of `files`. */
  readonly entry?: string | readonly string[];
  /** By default, the one that the main file's extension names. */
  readonly language?: string;
  /** With `false`, no advice speaks of the command or its options. */
  readonly hasCommandLine?: boolean;
}

const CHOICES: Partial<Record<keyof CompilerOptions, readonly unknown[]>> = {
  level: [0, 1, 2, 3, "s"],
  contracts: ["all", "pre", "none"],
  standard: STANDARDS,
  warnings: TREATMENTS,
  locale: ["en", "pt"],
};

const MOST_MEGABYTES = 4096;

function isString(value: unknown): boolean {
  return typeof value === "string";
}

function isRecordOf(value: unknown, test: (field: unknown) => boolean): boolean {
  return typeof value === "object" && value !== null && Object.values(value).every(test);
}

function isValid(name: keyof CompilerOptions, value: unknown): boolean {
  if (name === "maxMemory") return typeof value === "number" && value >= 1 && value <= MOST_MEGABYTES;
  if (name === "includeDirectories") return Array.isArray(value) && value.every(isString);
  if (name === "defines") return isRecordOf(value, isString);
  if (name === "warningsByCode") return isRecordOf(value, (treatment) => isValid("warnings", treatment));
  return CHOICES[name]?.includes(value) ?? typeof value === typeof DEFAULT_OPTIONS[name];
}

function optionsOf(source: Source): CompilerOptions {
  const given = (Object.keys(DEFAULT_OPTIONS) as (keyof Source & keyof CompilerOptions)[]).filter(
    (name) => source[name] !== undefined,
  );
  const wrong = given.find((name) => !isValid(name, source[name]));
  if (wrong !== undefined) throw new TypeError(`\`${wrong}\` cannot be ${JSON.stringify(source[wrong])}`);
  const chosen = Object.fromEntries(given.map((name) => [name, source[name]]));
  return { ...DEFAULT_OPTIONS, library: Boolean(source.exports), ...chosen };
}

function languageOf(name: string | undefined, main: string): Language {
  const language = name === undefined ? languageOfPath(main) : languageNamed(name);
  if (language !== undefined) return language;
  const names = LANGUAGES.map((known) => known.name).join(", ");
  throw new TypeError(`"${name ?? main}" names no language: set \`language\` to one of ${names}`);
}

/** Where the files that are not among `files` come from. */
export type Disk = Pick<Sources, "read" | "links">;

/** One call of the library. A mistake in the call is a `TypeError`; one in the program is a diagnostic. */
export class Compilation {
  readonly options: CompilerOptions;
  readonly main: string;
  readonly #files: ReadonlyMap<string, Content>;
  readonly #disk?: Disk;
  readonly #paths: readonly string[];
  readonly #language: Language;
  readonly #hasCommandLine: boolean;
  #diagnostics: readonly Diagnostic[] = [];
  #filesRead: readonly SourceFile[] = [];

  constructor(source: Source, inspection?: CompilerOptions["inspection"], disk?: Disk) {
    this.#disk = disk;
    const files = Object.entries(source?.files ?? {});
    const [odd] = files.find(([, content]) => !isString(content) && !(content instanceof Uint8Array)) ?? [];
    if (odd !== undefined) throw new TypeError(`the file "${odd}" must be a string or a Uint8Array`);
    this.#files = new Map(files.map(([path, content]) => [joinPath("", path), content]));
    this.#paths = [source?.entry ?? files[0]?.[0] ?? []].flat();
    if (this.#paths.length === 0) throw new TypeError("`files` and `entry` must name at least one file");
    const missing = this.#paths.find((path) => this.read(path) === undefined);
    if (missing !== undefined) throw new TypeError(`the entry "${missing}" is not among \`files\``);
    this.main = this.#paths[0];
    this.options = { ...optionsOf(source), inspection };
    this.#language = languageOf(source.language, this.main);
    const { exports: header } = this.options;
    const isHeader =
      this.#language.exportsByHeader &&
      (this.read(header) ?? this.read(sourceOfHeader(header) ?? header)) !== undefined;
    if (header !== "" && !isHeader) throw new TypeError("`exports` must name a header of C or Ita among `files`");
    this.#hasCommandLine = source.hasCommandLine !== false;
  }

  get diagnostics(): PlainDiagnostic[] {
    const worded = this.#hasCommandLine ? this.#diagnostics : this.#diagnostics.map(withoutCommandLine);
    return worded.map((diagnostic) => plainDiagnostic(diagnostic, this.options.locale));
  }

  get sources(): Sources {
    return { language: this.#language, paths: this.#paths, read: (path) => this.read(path), links: this.#disk?.links };
  }

  get filesRead(): readonly SourceFile[] {
    return this.#filesRead;
  }

  read(path: string): Content | undefined {
    return this.#files.get(joinPath("", path)) ?? this.#disk?.read(path);
  }

  /** A stage that meets an engine's limit, or runs out of its caller's stack, reports that and gives undefined. */
  async attempt<Result>(stage: () => Result | Promise<Result>): Promise<Result | undefined> {
    try {
      return await stage();
    } catch (error) {
      if (error instanceof LimitExceeded) {
        this.#diagnostics = [...this.#diagnostics, ...error.diagnostics(this.#filesRead)];
      } else if (faultOf(error)?.code === "STACK_OVERFLOW") {
        this.#diagnostics = [new UnusableSource(this.main, messages.programTooLarge()).diagnostic];
      } else throw error;
      return undefined;
    }
  }

  check(): Promise<CheckResult | undefined> {
    return this.attempt(async () => {
      const result = await checkSources(this.sources, this.options);
      this.#diagnostics = result.diagnostics;
      this.#filesRead = result.files;
      return result;
    });
  }

  /** Gives undefined after errors. */
  async link(): Promise<(LinkedProgram & Pick<CheckResult, "files">) | undefined> {
    const { checked, files = [] } = (await this.check()) ?? {};
    if (checked === undefined) return undefined;
    const { translate } = await import("../compiler/translate.ts");
    return this.attempt(() => ({ ...translate(checked, this.main, this.options), files }));
  }

  /** The script with its modules' text in place of their paths, so that it can be loaded anywhere. */
  portable(script: HostScript): HostScript {
    const urlOf = (path: string): string => moduleUrl(decodeSource(path, this.read(path) ?? "").text);
    return { ...script, modules: script.modules.map(urlOf) };
  }
}
