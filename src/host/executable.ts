/** What the host needs of an engine. A compiled module and the interpreter both take this form. */
import type { Locale } from "../diagnostics/text.ts";
import type { TracedCall } from "../ir/metadata.ts";
import type { Site } from "../ir/nodes.ts";
import type { HostFault } from "./faults.ts";

export type HostFunction = (...parameters: never[]) => unknown;

/** Functions by module and field. */
export type Imports = Readonly<Record<string, Readonly<Record<string, HostFunction>>>>;

export interface Instance {
  /** `memory`, `_start` or `_initialize`, `_flush`, and the program's own. */
  readonly exports: WebAssembly.Exports;
  /** The fault that an error from an export stands for, if it stands for one. */
  faultOf(error: unknown): HostFault | undefined;
  /**
   * The calls in the user's source that were running when an export threw `error`, innermost first. Each comes with
   * the calls that were inlined around it.
   */
  callsAt(error: unknown): TracedCall[][];
  /** Where the program stood when an export threw `error`. Only the interpreter knows, from debug information. */
  sceneAt?(error: unknown): Scene | undefined;
}

/** Thrown by a system call that needs input which has not come. The call can be made again once `wait` has settled. */
export class InputAwaited extends Error {
  constructor(readonly wait: () => Promise<void>) {
    super();
  }
}

/** An instance that outlasts an `InputAwaited`: it keeps its running calls, and leaves its thread free meanwhile. */
export interface PausingInstance extends Instance {
  /** In place of `_start`. */
  start(): Promise<void>;
}

export interface ShownVariable {
  readonly name: string;
  readonly text: string;
}

/** A place, and the variables that its line names. */
export interface Scene {
  readonly site: Site;
  readonly variables: readonly ShownVariable[];
}

/** What can be asked of a program as it runs. */
export interface Progress {
  site(): Site | undefined;
  /** How many calls are running. */
  depth(): number;
}

/** What the host wants to learn of a run, from an engine that can tell. */
export interface Observer {
  lineAt(site: Site): string | undefined;
  /** Whether the run may be cut short from outside. */
  readonly mayInterrupt: boolean;
  /** Called many times a second. It may end the program by throwing a `HostFault`. */
  readonly onProgress?: (progress: Progress) => void;
}

export interface Executable {
  /** The main source file, named by errors that have no position. */
  readonly file: string;
  readonly locale: Locale;
  readonly imports: readonly { readonly module: string; readonly name: string }[];
  instantiate(imports: Imports, observer?: Observer): Instance;
  /** Absent where the engine cannot pause a program. */
  readonly instantiatePausing?: (imports: Imports, observer?: Observer) => PausingInstance;
}

/** How many running calls an engine need keep track of for a report. */
export const MOST_CALLS_TRACED = 100;
