import type { PlainDiagnostic } from "../diagnostics/render.ts";
import type { HostScript } from "../ir/host-script.ts";
import { printProgram } from "../ir/print.ts";
import { textsOf } from "../source/file.ts";
import { loadGenerator } from "./generator.ts";
import { Compilation, type Source } from "./source.ts";

export interface CheckOutput {
  readonly diagnostics: PlainDiagnostic[];
}

/** Loads only the program's own front end. */
export async function check(source: Source): Promise<CheckOutput> {
  const compilation = new Compilation(source);
  await compilation.check();
  return { diagnostics: compilation.diagnostics };
}

const TEXTS = ["js", "wat", "ir"] as const;

export interface CompileInput extends Source {
  /** The texts to give as well as the module. */
  readonly emit?: readonly (typeof TEXTS)[number][];
}

/** After errors it has only the diagnostics. */
export interface CompileOutput extends CheckOutput {
  readonly wasm?: Uint8Array<ArrayBuffer>;
  /** The program's own JavaScript, if it has any, to be passed to `run`. */
  readonly script?: HostScript;
  /** The `.mjs` file. It imports the program's own JavaScript by paths that start at the folder of `files`. */
  readonly js?: string;
  /** Its `.d.mts` file. */
  readonly declarations?: string;
  readonly wat?: string;
  /** The IR after the optimising passes. */
  readonly ir?: string;
}

async function build(compilation: Compilation, emit: readonly string[]): Promise<Partial<CompileOutput> | undefined> {
  const linked = await compilation.link();
  if (linked === undefined) return undefined;
  const { generate } = await loadGenerator();
  const sources = textsOf(linked.files);
  const options = { ...compilation.options, sources, text: emit.includes("wat") };
  const { wasm, wat, optimized } = generate(linked.program, options);
  const bindings = emit.includes("js") ? await import("../bindings/generate.ts") : undefined;
  return {
    wasm,
    ...bindings?.generateBindings(linked, wasm, (path) => path),
    ...(linked.script && { script: compilation.portable(linked.script) }),
    ...(emit.includes("wat") && { wat }),
    ...(emit.includes("ir") && { ir: printProgram(optimized) }),
  };
}

/** The first call loads Binaryen. It never runs the program's JavaScript. */
export async function compile(input: CompileInput): Promise<CompileOutput> {
  const compilation = new Compilation(input);
  const { emit = [] } = input;
  if (!Array.isArray(emit) || !emit.every((kind) => TEXTS.includes(kind)))
    throw new TypeError(`\`emit\` must be a list of some of ${TEXTS.join(", ")}`);
  const built = await compilation.attempt(() => build(compilation, emit));
  return { wasm: undefined, ...built, diagnostics: compilation.diagnostics };
}
