/** Compiles and runs programs inside the test's own process. */
import { checkSources, languageOfPath } from "../../src/compiler/check.ts";
import { type CompilerOptions, DEFAULT_OPTIONS } from "../../src/compiler/options.ts";
import { translate } from "../../src/compiler/translate.ts";
import { renderDiagnostics } from "../../src/diagnostics/render.ts";
import { compiledExecutable } from "../../src/host/compiled.ts";
import { execute } from "../../src/host/execute.ts";
import { loadScript } from "../../src/host/script.ts";
import { interpretedExecutable } from "../../src/interpreter/index.ts";
import type { Program } from "../../src/ir/module.ts";
import { verify } from "../../src/ir/verify.ts";
import { joinPath } from "../../src/source/paths.ts";
import { MemoryIo } from "./memory-io.ts";

/** `stress` is `-O3 --gc-stress`, and `interpret-stress` is `--interpret --gc-stress`. */
export const MODES = {
  interpret: { interpret: true },
  "interpret-stress": { interpret: true, gcStress: true },
  O0: { level: 0 },
  O1: { level: 1 },
  O2: { level: 2 },
  O3: { level: 3 },
  Os: { level: "s" },
  stress: { level: 3, gcStress: true },
} as const;

export type Mode = keyof typeof MODES;

export interface TestProgram {
  /** Source files by path. They are also the files of the program's working folder. */
  readonly files: Readonly<Record<string, string>>;
  /** The files named on the command line; by default the first. */
  readonly roots?: readonly string[];
  readonly options?: Partial<CompilerOptions>;
  readonly args?: readonly string[];
  readonly stdin?: string;
  /** A run-time error shows its line, as it does under the command. */
  readonly showsSource?: boolean;
}

export interface Outcome {
  readonly status: number;
  readonly stdout: string;
  /** The diagnostics, then what the program wrote. */
  readonly stderr: string;
}

/** The diagnostics, as data and as text, and the checked program if there were no errors. */
export async function checkProgram({ files, roots = Object.keys(files).slice(0, 1), options }: TestProgram) {
  const language = languageOfPath(roots[0]);
  if (language === undefined) throw new Error(`no language has the extension of ${roots[0]}`);
  const all = { ...DEFAULT_OPTIONS, ...options };
  const read = (path: string) => (Object.hasOwn(files, joinPath("", path)) ? files[joinPath("", path)] : undefined);
  const result = await checkSources({ language, paths: roots, read }, all);
  return { ...result, file: roots[0], options: all, messages: renderDiagnostics(result.diagnostics, all) };
}

/** The linked IR of a program that must have no errors. */
export async function linkProgram(source: TestProgram) {
  const { checked, file, messages, options } = await checkProgram(source);
  if (checked === undefined) throw new Error(messages);
  return translate(checked, file, options);
}

/** `stress` follows `O3` on the same program, and only the back end tells them apart. */
const optimizedAtLevel3 = new WeakMap<Program, Program>();

export async function compileLinked(program: Program, options: Partial<CompilerOptions> = {}) {
  const { generate } = await import("../../src/compiler/generate.ts");
  const { assemble } = await import("../../src/wasm/assemble.ts");
  const all = { ...DEFAULT_OPTIONS, ...options, verify: true };
  const optimized = all.level === 3 ? optimizedAtLevel3.get(program) : undefined;
  const generated = optimized ? { ...assemble(optimized, all), optimized } : generate(program, all);
  if (all.level === 3) optimizedAtLevel3.set(program, generated.optimized);
  return generated;
}

export async function executableOf(program: Program, mode: Mode, options: Partial<CompilerOptions> = {}) {
  const all = { ...DEFAULT_OPTIONS, ...options, ...MODES[mode] };
  if (!("interpret" in all))
    return compiledExecutable(new WebAssembly.Module((await compileLinked(program, all)).wasm));
  verify(program, "linking");
  return interpretedExecutable(program, all);
}

/** Runs IR that a test built and linked by itself. */
export async function runLinked(
  program: Program,
  mode: Mode,
  options: Partial<CompilerOptions> = {},
): Promise<Outcome> {
  const io = new MemoryIo();
  const status = execute(await executableOf(program, mode, options), io);
  return { status, stdout: io.stdout.text(), stderr: io.stderr.text() };
}

/** Loads a fresh copy of a JavaScript module each time, since one may keep state. */
export function importerOf({ files }: TestProgram) {
  return (path: string) =>
    import(`data:text/javascript,${encodeURIComponent(`${files[joinPath("", path)]}\n// ${crypto.randomUUID()}`)}`);
}

/** Gives a function that runs the program in any mode. The interpreter has checks of its own, as in `run --interpret`. */
export async function prepareProgram(source: TestProgram): Promise<(mode: Mode) => Promise<Outcome>> {
  if (!source.options?.checked) return prepareOnce(source);
  const inspected = await prepareOnce({ ...source, options: { inspection: "errors", ...source.options } });
  let plain: ReturnType<typeof prepareOnce> | undefined;
  return async (mode) => {
    if ("interpret" in MODES[mode]) return inspected(mode);
    plain ??= prepareOnce(source);
    return (await plain)(mode);
  };
}

async function prepareOnce(source: TestProgram): Promise<(mode: Mode) => Promise<Outcome>> {
  const { checked, file, messages, options } = await checkProgram(source);
  if (checked === undefined || options.library)
    return async () => ({ status: checked ? 0 : 1, stdout: "", stderr: messages });
  const { program, script } = translate(checked, file, options);
  return async (mode) => {
    const [io, sources] = [new MemoryIo(source), source.showsSource ? source.files : undefined];
    const imports = await loadScript(script, importerOf(source));
    const status = execute(await executableOf(program, mode, options), io, { imports, sources });
    return { status, stdout: io.stdout.text(), stderr: messages + io.stderr.text() };
  };
}

export async function runProgram(source: TestProgram, mode: Mode = "interpret"): Promise<Outcome> {
  return (await prepareProgram(source))(mode);
}
