/** Joins an optimised program and the runtime into one WebAssembly module. */
import binaryen from "#binaryen";
import { globalVariable } from "../ir/build/definitions.ts";
import { FunctionBuilder } from "../ir/build/function.ts";
import { fail } from "../ir/build/statements.ts";
import { type FinishedImage, Image, type ImageOptions } from "../ir/image/image.ts";
import { link } from "../ir/link.ts";
import { METADATA_SECTION } from "../ir/metadata.ts";
import type { FunctionDefinition, Program } from "../ir/module.ts";
import type { Level } from "../ir/passes/level.ts";
import { optimize } from "../ir/passes/pipeline.ts";
import { OUT_OF_MEMORY_FAULT } from "../ir/runtime/faults.ts";
import { encodeMetadata } from "./call-table.ts";
import type { Target } from "./expressions.ts";
import { addFunction } from "./functions.ts";
import { Instructions, wasmType, wasmTypes } from "./instructions.ts";
import { checkBoundary, checkCode, checkModuleSize } from "./limit-checks.ts";
import { ENGINE_LIMITS, type EngineLimits } from "./limits.ts";
import { lowerGlobals } from "./lowering/globals.ts";
import { type LoweredFunction, lower } from "./lowering/lower.ts";
import { lowerParameters } from "./lowering/parameters.ts";
import { PENDING } from "./lowering/unwinding.ts";
import { measure } from "./measure.ts";
import { runBinaryenPasses } from "./optimize.ts";
import { Positions } from "./positions.ts";
import { configureRuntime, definedFunctions, openRuntime } from "./runtime.ts";
import { concatenate, customSection, nameBytes, withoutSection } from "./sections.ts";
import { fitSegments, totalBytes } from "./segments.ts";
import { Settings } from "./settings.ts";
import { Symbols } from "./symbols.ts";
import { addTable } from "./table.ts";

export interface AssembleOptions extends ImageOptions {
  readonly level: Level;
  /** Keeps the functions' names, and makes a source map. */
  readonly debug: boolean;
  /** Where debuggers will find the source map. By default it is inside the module. */
  readonly sourceMapUrl?: string;
  /** The text of the source files, for the source map. */
  readonly sources?: Readonly<Record<string, string>>;
  /** Also gives the text format. */
  readonly text?: boolean;
  /** Checks each stage's result. */
  readonly verify?: boolean;
  /** By default, `ENGINE_LIMITS`. */
  readonly limits?: EngineLimits;
}

export interface Assembled {
  readonly wasm: Uint8Array<ArrayBuffer>;
  readonly sourceMap?: string;
  readonly wat?: string;
}

function addDefinitions(target: Target, functions: Iterable<LoweredFunction>, positions: Positions): void {
  const { module, instructions, program, symbols } = target;
  for (const { name, module: from, field, signature } of program.imports.values()) {
    module.addFunctionImport(
      symbols.function(name),
      from,
      field,
      wasmTypes(signature.parameters),
      wasmType(signature.result),
    );
  }
  for (const { name, type, initial } of program.globals.values()) {
    if (type !== "ref")
      module.addGlobal(symbols.global(name), wasmType(type), true, instructions.constant(type, initial.value));
  }
  for (const lowered of functions) addFunction(target, lowered, positions);
  for (const [name, internal] of program.exports) module.addFunctionExport(symbols.function(internal), name);
}

function addMemoryAndTable({ module, symbols, settings }: Target, finished: FinishedImage): void {
  const table = finished.table.map((name) => symbols.function(name));
  configureRuntime(module, finished);
  settings.fill(finished.settings);
  addTable(module, table);
}

/** The program's function, if it is one, for each body that the module has. */
function definitionsOfBodies({ module, program, symbols }: Target): (FunctionDefinition | undefined)[] {
  const bySymbol = new Map([...program.functions].map(([name, definition]) => [symbols.function(name), definition]));
  return definedFunctions(module).map((name) => bySymbol.get(name));
}

function write(
  module: binaryen.Module,
  positions: Positions,
  { file, sections = {} }: Program,
  options: AssembleOptions,
): Assembled {
  const { binary, sourceMap: map } = module.emitBinary("sites");
  const metadata = encodeMetadata(file, options.locale, positions.calls(map ?? "", binary));
  const parts = [withoutSection(binary, "sourceMappingURL"), customSection(METADATA_SECTION, metadata)];
  for (const [name, text] of Object.entries(sections)) parts.push(customSection(name, new TextEncoder().encode(text)));
  const sourceMap = options.debug ? positions.sourceMap(map ?? "", options.sources ?? {}) : undefined;
  if (sourceMap !== undefined) {
    const url = options.sourceMapUrl ?? `data:application/json,${encodeURIComponent(sourceMap)}`;
    parts.push(customSection("sourceMappingURL", nameBytes(url)));
  }
  const wat = options.text ? module.emitText().replace(/^ *;;@.*\n/gm, "") : undefined;
  return { wasm: concatenate(parts), sourceMap, wat };
}

/** Stands in for a program whose static data alone does not fit in the memory allowed. */
function assembleTooLarge(file: string, options: AssembleOptions): Assembled {
  const main = new FunctionBuilder(".main", [], "i32").finish([fail({ ...OUT_OF_MEMORY_FAULT, values: [] })]);
  return assemble(optimize(link({ definitions: [main], entry: main.name, exports: {} }, {}, file), 0), options);
}

/** The program must be flat and in single-assignment form. Throws `LimitExceeded`. */
export function assemble(optimized: Program, options: AssembleOptions): Assembled {
  const { limits = ENGINE_LIMITS } = options;
  checkBoundary(optimized, limits);
  const fitted = lowerGlobals(lowerParameters(optimized, limits.parameters), limits.globals);
  const image = new Image(fitted, options);
  const program = { ...fitted, globals: new Map([...fitted.globals, [PENDING, globalVariable(PENDING, "i32")]]) };
  const module = openRuntime();
  try {
    const runtime = definedFunctions(module);
    const [instructions, symbols, settings] = [new Instructions(module), new Symbols(program), new Settings(module)];
    const target = { module, instructions, program, image, symbols, settings };
    const positions = new Positions(module);
    addDefinitions(target, lower(program, image, options.level, limits.locals), positions);
    const finished = image.finish(symbols.runtimeCalled);
    if (finished.initialPages > finished.maximumPages && fitted.data.size > 0)
      return assembleTooLarge(program.file, options);
    const segments = fitSegments(finished.segments, limits);
    checkModuleSize(totalBytes(segments), program, limits);
    addMemoryAndTable(target, { ...finished, segments });
    if (options.verify && !module.validate()) throw new Error("the generated WebAssembly is not valid");
    binaryen.setDebugInfo(options.debug);
    runBinaryenPasses(module, runtime);
    const assembled = write(module, positions, program, options);
    checkCode(measure(assembled.wasm), () => definitionsOfBodies(target), program, limits);
    checkModuleSize(assembled.wasm.length, program, limits);
    return assembled;
  } finally {
    module.dispose();
  }
}
