import type { Locale } from "../diagnostics/text.ts";
import { type CallTable, METADATA_SECTION, type Metadata, readMetadata, type TracedCall } from "../ir/metadata.ts";
import type { Executable, Imports, Instance } from "./executable.ts";
import { faultOf, faults, type HostFault, unlessDamaged } from "./faults.ts";
import { withPromiseIntegration } from "./promise-integration.ts";
import { CodeMap } from "./traces/code-map.ts";
import { type Activity, deduceCalls } from "./traces/deduce.ts";
import { framesOf } from "./traces/frames.ts";

/** What is known of a module beside itself. */
export interface Origin {
  /** These two serve for a module that does not state its own. */
  readonly file?: string;
  readonly locale?: Locale;
  /** Asked for only after a failure, on the engines whose traces say too little. */
  readonly bytes?: () => Uint8Array | undefined;
}

function metadataOf(module: WebAssembly.Module): Metadata | undefined {
  const [section] = WebAssembly.Module.customSections(module, METADATA_SECTION);
  return section && unlessDamaged(() => readMetadata(new Uint8Array(section)));
}

function activityOf(error: unknown): Activity {
  const code = faultOf(error)?.code;
  if (code === undefined || code === "HOST_ERROR") return "import";
  return code === "BAD_CALL" ? "pointer" : "other";
}

/** Reads a module's failures off the engine's stack traces. */
class Tracer implements Omit<Instance, "exports"> {
  #code?: CodeMap;
  #calls?: CallTable;

  constructor(
    private readonly metadata: Metadata | undefined,
    private readonly origin: Origin,
    private readonly importCount: number,
  ) {}

  /** Firefox has the same words for a call outside the table as for an access outside the memory. */
  faultOf(error: unknown): HostFault | undefined {
    const fault = faultOf(error);
    const offset = fault?.code === "BAD_ADDRESS" ? framesOf(error).at(0)?.offset : undefined;
    if (offset === undefined || this.metadata === undefined) return fault;
    const isCall = this.#codeMap()?.isIndirectCall(offset) ?? this.#callTable().has(offset);
    return isCall ? faults.badCall() : fault;
  }

  callsAt(error: unknown): TracedCall[][] {
    if (this.metadata === undefined) return [];
    const table = this.#callTable();
    const frames = framesOf(error);
    const code = frames.some(({ offset }) => offset !== undefined) ? undefined : this.#codeMap();
    const calls = code
      ? deduceCalls(table, code, frames, activityOf(error))
      : frames.map(({ offset = -1 }) => [...(table.get(offset) ?? [])]);
    return calls.filter(({ length }) => length > 0);
  }

  #callTable(): CallTable {
    this.#calls ??= unlessDamaged(() => this.metadata?.readCalls()) ?? new Map();
    return this.#calls;
  }

  #codeMap(): CodeMap | undefined {
    const bytes = this.#code === undefined ? this.origin.bytes?.() : undefined;
    if (bytes !== undefined) this.#code = new CodeMap(bytes, this.importCount);
    return this.#code;
  }
}

export function compiledExecutable(module: WebAssembly.Module, origin: Origin = {}): Executable {
  const metadata = metadataOf(module);
  const imports = WebAssembly.Module.imports(module);
  const tracer = new Tracer(metadata, origin, imports.length);
  const instantiate = (supplied: Imports): Instance => ({
    exports: new WebAssembly.Instance(module, supplied).exports,
    faultOf: (error) => tracer.faultOf(error),
    callsAt: (error) => tracer.callsAt(error),
  });
  return {
    file: metadata?.file ?? origin.file ?? "program",
    locale: metadata?.locale ?? origin.locale ?? "en",
    imports,
    instantiate,
    instantiatePausing: withPromiseIntegration(instantiate),
  };
}

/** A module in the form in which the library sends it to a worker. */
export interface CompiledCode {
  readonly module: WebAssembly.Module;
  readonly wasm?: Uint8Array;
}

export function executableOfCode({ module, wasm }: CompiledCode): Executable {
  return compiledExecutable(module, { bytes: () => wasm });
}
