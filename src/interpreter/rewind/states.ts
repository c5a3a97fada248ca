/** Saves and restores the whole of a machine: its registers, its memory and the runtime's globals. */
import type { Loader } from "../loader.ts";
import type { Slot } from "../registers.ts";
import type { Stepper } from "../stepper.ts";
import { Pages, type PageTable } from "./pages.ts";

export interface MachineState {
  readonly pages: PageTable;
  readonly frames: Int32Array;
  readonly globals: Int32Array;
  readonly runtimeGlobals: readonly unknown[];
  readonly machine: { readonly frame: number; readonly stackPointer: number };
  readonly stepper: Pick<Stepper, "halted" | "lastFrame" | "lastPoint">;
}

export class MachineStates {
  readonly pages: Pages;
  readonly #runtimeGlobals: readonly WebAssembly.Global[];

  constructor(
    private readonly loader: Loader,
    private readonly stepper: Stepper,
    private readonly globals: readonly Slot[],
  ) {
    this.pages = new Pages(loader.memory, stepper.marks);
    this.#runtimeGlobals = loader.runtime.globals();
  }

  save(): MachineState {
    const { machine } = this.loader;
    const { halted, lastFrame, lastPoint, largestFrame } = this.stepper;
    return {
      pages: this.pages.save(),
      frames: machine.words.slice(0, Math.min(machine.frame + largestFrame, machine.capacity)),
      globals: Int32Array.from(this.globals.flatMap((slot) => [machine.int(slot), machine.high(slot)])),
      runtimeGlobals: this.#runtimeGlobals.map(({ value }) => value),
      machine: { frame: machine.frame, stackPointer: machine.stackPointer },
      stepper: { halted, lastFrame, lastPoint },
    };
  }

  /** Gives the number of pages that had to be copied. */
  restore(state: MachineState): number {
    const { machine, runtime } = this.loader;
    const copied = this.pages.restore(state.pages);
    machine.refreshViews();
    machine.words.set(state.frames);
    for (const [index, slot] of this.globals.entries())
      machine.setPair(slot, state.globals[2 * index], state.globals[2 * index + 1]);
    for (const [index, global] of this.#runtimeGlobals.entries()) global.value = state.runtimeGlobals[index];
    for (const setting of [runtime.stackPointer, runtime.librarySite]) setting.read();
    Object.assign(machine, state.machine);
    Object.assign(this.stepper, state.stepper);
    return copied;
  }
}
