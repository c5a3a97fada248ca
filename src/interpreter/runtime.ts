/** The interpreter's instance of the runtime that compiled modules are linked with. */
import { runtimeBytes } from "../../generated/runtime.ts";
import type { Executable, HostFunction, Imports } from "../host/executable.ts";
import { faults } from "../host/faults.ts";
import type { FinishedImage } from "../ir/image/image.ts";
import type { Program } from "../ir/module.ts";

const CONFIGURATION = "configuration";

export function compileRuntime(): WebAssembly.Module {
  return new WebAssembly.Module(runtimeBytes());
}

/** What the runtime and the program need from the host. */
export function hostImportsOf({ imports }: Program, runtime: WebAssembly.Module): Executable["imports"] {
  return [
    ...WebAssembly.Module.imports(runtime).filter((entry) => entry.module !== CONFIGURATION),
    ...[...imports.values()].map(({ module, field }) => ({ module, name: field })),
  ];
}

export function createMemory({ initialPages, maximumPages, segments }: FinishedImage): WebAssembly.Memory {
  if (initialPages > maximumPages) throw faults.outOfMemory();
  const memory = new WebAssembly.Memory({ initial: initialPages, maximum: maximumPages });
  const content = new Uint8Array(memory.buffer);
  for (const { address, bytes } of segments) content.set(bytes, address);
  return memory;
}

/** One of the runtime's globals. Setting it is slow, and it seldom changes. */
class Setting {
  readonly #global: WebAssembly.Global;
  #value: number;

  constructor(global: WebAssembly.ExportValue) {
    this.#global = global as WebAssembly.Global;
    this.#value = this.#global.value;
  }

  /** For when the runtime may have changed it. */
  read(): number {
    this.#value = this.#global.value;
    return this.#value;
  }

  set(value: number): void {
    if (value !== this.#value) this.#global.value = value;
    this.#value = value;
  }
}

export interface RuntimeSetup {
  readonly module: WebAssembly.Module;
  readonly memory: WebAssembly.Memory;
  readonly settings: Readonly<Record<string, number>>;
  readonly imports: Imports;
  /** Called in each collection, for the references that are not in memory. */
  readonly visitRoots: (mark: (reference: number) => void) => void;
}

export class Runtime {
  readonly stackPointer: Setting;
  readonly librarySite: Setting;
  readonly #exports: WebAssembly.Exports;

  constructor({ module, memory, settings, imports, visitRoots }: RuntimeSetup) {
    const mark_engine_roots = (): void => visitRoots(this.function("heap_mark_root"));
    const configuration = { ...settings, memory, mark_engine_roots };
    this.#exports = new WebAssembly.Instance(module, { ...imports, [CONFIGURATION]: configuration }).exports;
    this.stackPointer = new Setting(this.#exports.stack_pointer);
    this.librarySite = new Setting(this.#exports.library_site);
  }

  /** Those that it exports: in the debugger's form of the runtime, all that change. */
  globals(): WebAssembly.Global[] {
    return Object.values(this.#exports).filter((value) => value instanceof WebAssembly.Global);
  }

  global(name: string): number {
    return (this.#exports[name] as WebAssembly.Global).value;
  }

  function(name: string): HostFunction & ((...words: number[]) => number) {
    return this.#exports[name] as (...words: number[]) => number;
  }
}
