import type { Program } from "../ir/module.ts";
import { RUNTIME_FUNCTIONS } from "../ir/runtime/functions.ts";
import type { RuntimeFunction } from "../ir/runtime/types.ts";
import { OVERFLOW } from "./lowering/stack.ts";

/** Binaryen copies names to its small stack. */
const LONGEST_NAME = 4096;

/** The names of a program's functions and globals in a module that holds the runtime's too. */
export class Symbols {
  /** The runtime's functions that have been asked for. */
  readonly runtimeCalled = new Set<RuntimeFunction>();
  readonly #shortened = new Map<string, string>();

  constructor(private readonly program: Program) {}

  function(name: string): string {
    if (name === OVERFLOW || this.program.functions.has(name) || this.program.imports.has(name)) return this.#own(name);
    const runtime = RUNTIME_FUNCTIONS.get(name);
    if (runtime === undefined) throw new Error(`${name} is not defined`);
    this.runtimeCalled.add(runtime);
    return runtime.name;
  }

  /** The runtime's globals are known to the IR as `__name`. */
  global(name: string): string {
    return this.program.globals.has(name) ? this.#own(name) : name.slice("__".length);
  }

  /** The runtime's names have no dot. */
  #own(name: string): string {
    if (name.length <= LONGEST_NAME) return name.includes(".") ? name : `.${name}.`;
    const short = this.#shortened.get(name) ?? `${name.slice(0, LONGEST_NAME)}...${this.#shortened.size}`;
    this.#shortened.set(name, short);
    return short;
  }
}
