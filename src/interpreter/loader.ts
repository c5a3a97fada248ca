/** Gives each name of a program its meaning in one machine, when code first uses it. */
import type { HostFunction, Imports } from "../host/executable.ts";
import { i64 } from "../ir/build/expressions.ts";
import type { Image } from "../ir/image/image.ts";
import { type FunctionDefinition, type Program, signatureOf } from "../ir/module.ts";
import type { Constant, Fault, Signature, Site } from "../ir/nodes.ts";
import { RUNTIME_FUNCTIONS } from "../ir/runtime/functions.ts";
import { callForeign } from "./foreign.ts";
import { localSlot, type Position, type Routine } from "./frames.ts";
import { Machine } from "./machine.ts";
import type { Placement } from "./placement.ts";
import type { Slot } from "./registers.ts";
import { createMemory, Runtime } from "./runtime.ts";
import type { Step } from "./step.ts";
import type { Stepper } from "./stepper.ts";
import { translateFunction } from "./translate/function.ts";
import { writeValue } from "./values.ts";

function defined<Value>(value: Value | undefined, name: string): Value {
  if (value === undefined) throw new Error(`the program does not define ${name}`);
  return value;
}

function remember<Key, Value>(known: Map<Key, Value>, key: Key, make: () => Value): Value {
  const value = known.get(key) ?? make();
  known.set(key, value);
  return value;
}

export class Loader {
  readonly memory: WebAssembly.Memory;
  readonly machine: Machine;
  readonly runtime: Runtime;
  readonly image: Image;
  /** Zero, of every type. */
  readonly zero: Slot;
  /** Leaves a function that has no handler for an exception. */
  readonly unwind: Step;
  /** With debug information: the places in the source at which chains of steps may start. */
  readonly positions?: Map<Step, Position>;
  /** Comes after each `raise`, before any call is left. */
  onRaise?: (position: Position | undefined, isGuarded: boolean, fault: Fault) => void;
  readonly #routines = new Map<string, Routine>();
  readonly #signatures = new Map<string, number>();
  readonly #constants = new Map<string, Slot>();
  readonly #globals = new Map<string, Slot>();
  readonly #globalRoots: Slot[] = [];

  constructor(
    private readonly program: Program,
    private readonly placement: Placement,
    module: WebAssembly.Module,
    private readonly imports: Imports,
    readonly stepper?: Stepper,
  ) {
    const { table } = placement.finished;
    const settings = { ...placement.finished.settings, marks: stepper?.marks ?? 0 };
    this.positions = program.debug && new Map();
    const memory = createMemory(placement.finished);
    this.image = placement.image;
    this.memory = memory;
    this.machine = new Machine(memory, settings.stack_limit, settings.stack_top);
    this.runtime = new Runtime({ module, memory, settings, imports, visitRoots: (mark) => this.#visitRoots(mark) });
    this.zero = this.constant(i64(0));
    this.unwind = this.#unwindStep();
    for (const name of table) this.machine.table.push(this.routine(name));
  }

  constant(constant: Constant): Slot {
    const key = `${constant.type} ${Object.is(constant.value, -0) ? "-0" : constant.value}`;
    return remember(this.#constants, key, () => this.#addStatic(constant));
  }

  global(name: string): Slot {
    return remember(this.#globals, name, () => {
      const { type, initial } = defined(this.program.globals.get(name), name);
      const slot = this.#addStatic(initial);
      if (type === "ref") this.#globalRoots.push(slot);
      return slot;
    });
  }

  /** The name of the function that a `functionAddress` stands for. */
  functionAt(address: number): string | undefined {
    return this.placement.finished.table[address - 1];
  }

  get checks(): Program["checked"] {
    return this.program.checked;
  }

  layoutSize(name: string): number {
    return defined(this.program.layouts.get(name), name).size;
  }

  faultAddress(fault: Fault): number {
    return defined(this.placement.faults.get(fault), fault.code);
  }

  siteAddress(site: Site | undefined): number {
    return this.placement.sites.get(site) ?? 0;
  }

  signature({ parameters, result }: Signature): number {
    const key = `${parameters} ${result}`.replaceAll("ref", "i32");
    return remember(this.#signatures, key, () => this.#signatures.size);
  }

  /** The type of an import or of a function of the runtime. */
  foreignSignature(name: string): Signature {
    return defined(this.program.imports.get(name) ?? RUNTIME_FUNCTIONS.get(name), name).signature;
  }

  routine(name: string): Routine {
    return remember(this.#routines, name, () => {
      const definition = this.program.functions.get(name);
      if (definition !== undefined) return this.#lazyRoutine(definition);
      const imported = this.program.imports.get(name);
      if (imported === undefined) return this.#runtimeRoutine(name);
      return this.#foreignRoutine(this.imports[imported.module][imported.field], imported.signature);
    });
  }

  #addStatic({ type, value }: Constant): Slot {
    const slot = this.machine.addStatic();
    writeValue(this.machine, slot, type, value);
    return slot;
  }

  /** Its first step translates the function, and takes itself out of the way. */
  #lazyRoutine(definition: FunctionDefinition): Routine {
    const routine: Routine = {
      entry: (machine) => machine.begin(Object.assign(routine, translateFunction(this, definition))),
      frameSize: localSlot(definition.parameterCount),
      cleared: [],
      signature: this.signature(signatureOf(definition)),
    };
    return routine;
  }

  #foreignRoutine(callee: HostFunction, signature: Signature, prepare?: () => void): Routine {
    return {
      entry: callForeign(callee, signature, prepare),
      frameSize: localSlot(signature.parameters.length),
      cleared: [],
      signature: this.signature(signature),
    };
  }

  #runtimeRoutine(name: string): Routine {
    const { name: exported, signature, mayCollect, mayFail } = defined(RUNTIME_FUNCTIONS.get(name), name);
    const { machine, runtime } = this;
    if (exported.startsWith("stack_"))
      return this.#foreignRoutine(this.#onOwnStack(runtime.function(exported)), signature);
    const prepare = (): void => {
      if (mayCollect) runtime.stackPointer.set(machine.stackPointer);
      if (mayFail) runtime.librarySite.set(machine.innermostSiteAddress());
    };
    return this.#foreignRoutine(runtime.function(exported), signature, mayCollect || mayFail ? prepare : undefined);
  }

  /** The machine keeps the stack pointer itself, so it lends it to a function of the runtime that uses it. */
  #onOwnStack(callee: (...words: number[]) => number): HostFunction {
    const { machine, runtime } = this;
    return (...words: number[]): number => {
      runtime.stackPointer.set(machine.stackPointer);
      const result = callee(...words);
      machine.stackPointer = runtime.stackPointer.read();
      return result;
    };
  }

  #unwindStep(): Step {
    const trace = this.runtime.function("fault_trace");
    return (machine) => {
      const { siteAddress, handler } = machine.leave();
      if (siteAddress !== 0) trace(siteAddress);
      return handler;
    };
  }

  #visitRoots(mark: (reference: number) => void): void {
    for (const slot of this.#globalRoots) mark(this.machine.int(slot));
    this.machine.visitRoots(mark);
  }
}
