/** An interpreted program as the host sees it: exports that behave as a compiled module's do. */
import { InputAwaited, type PausingInstance, type Scene } from "../host/executable.ts";
import { faultOf, faults } from "../host/faults.ts";
import { type Program, signatureOf } from "../ir/module.ts";
import type { Signature, Site } from "../ir/nodes.ts";
import { type CallPoint, localSlot } from "./frames.ts";
import type { Loader } from "./loader.ts";
import { HALT, type Step } from "./step.ts";
import { readValue, type Value, writeValue } from "./values.ts";
import type { Witness } from "./witness.ts";

/** The views of memory throw a `RangeError` where an engine traps. */
export function asFault(error: unknown): unknown {
  return error instanceof RangeError && faultOf(error) === undefined ? faults.badAddress() : error;
}

export class InterpretedInstance implements PausingInstance {
  readonly exports: WebAssembly.Exports;
  readonly faultOf = faultOf;
  readonly #loader: Loader;
  readonly #entries: CallPoint[] = [];
  /** The error that last left the machine, and the calls that were running when it was thrown. */
  #failure?: { readonly error: unknown; readonly sites: Site[]; readonly scene?: Scene };

  constructor(
    private readonly program: Program,
    loader: Loader,
    private readonly witness?: Witness,
  ) {
    this.#loader = loader;
    this.exports = { memory: loader.memory };
    for (const [exported, name] of program.exports) {
      const definition = program.functions.get(name);
      const signature = definition === undefined ? loader.foreignSignature(name) : signatureOf(definition);
      this.exports[exported] = (...values: Value[]) => this.#invoke(name, signature, values);
    }
  }

  /** A time limit stops the machine where it stands, with no exception passing through it. */
  callsAt(error: unknown): Site[][] {
    const sites = this.#failure?.error === error ? this.#failure?.sites : undefined;
    return (sites ?? this.#loader.machine.sites()).map((site) => [site]);
  }

  sceneAt(error: unknown): Scene | undefined {
    return this.#failure?.error === error ? this.#failure?.scene : this.witness?.scene(true);
  }

  /** Makes the call of a function with no parameters, and gives its first step. */
  enter(name: string): Step {
    return this.#loader.machine.enter(this.#loader.routine(name), this.#entry());
  }

  async start(): Promise<void> {
    const { machine } = this.#loader;
    const name = this.program.exports.get("_start");
    if (name === undefined) throw faults.missingExport("_start");
    const { frame, stackPointer } = machine;
    for (let step = this.enter(name); ; step = machine.foreignStep) {
      try {
        return machine.run(step);
      } catch (thrown) {
        if (!(thrown instanceof InputAwaited)) throw this.#abandon(thrown, frame, stackPointer);
        await thrown.wait();
      }
    }
  }

  /** A call from the host goes above the arguments of the import that is running, if one is. */
  #entry(): CallPoint {
    const { machine, runtime } = this.#loader;
    const count = machine.innermostCall()?.argumentCount ?? 0;
    this.#entries[count] ??= machine.addCall({
      window: localSlot(count),
      argumentCount: 0,
      result: localSlot(count),
      next: HALT,
      handler: () => void runtime.function("fault_report")(),
      roots: undefined,
      site: undefined,
      siteAddress: 0,
    });
    return this.#entries[count];
  }

  #invoke(name: string, { parameters, result }: Signature, values: readonly Value[]): Value | undefined {
    const { machine } = this.#loader;
    const { frame, stackPointer } = machine;
    const call = this.#entry();
    machine.refreshViews();
    machine.reserve(call.window + localSlot(parameters.length));
    for (const [index, type] of parameters.entries()) {
      writeValue(machine, call.window + localSlot(index), type, values[index]);
    }
    try {
      machine.run(machine.enter(this.#loader.routine(name), call));
      return result === "void" ? undefined : readValue(machine, call.result, result);
    } catch (thrown) {
      throw this.#abandon(thrown, frame, stackPointer);
    }
  }

  /** Notes where an error was thrown, drops the calls above `frame`, and gives what to throw to the host. */
  #abandon(thrown: unknown, frame: number, stackPointer: number): unknown {
    const { machine } = this.#loader;
    const error = asFault(thrown);
    if (this.#failure?.error !== error)
      this.#failure = { error, sites: machine.sites(), scene: this.witness?.scene(false) };
    Object.assign(machine, { frame, stackPointer });
    return error;
  }
}
