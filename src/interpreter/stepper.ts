/**
 * What the machine does for a debugger: it counts steps, halts at those that it is told to, and marks each page of
 * memory that it writes. Code that is translated without a stepper has none of this.
 */
import type { Site } from "../ir/nodes.ts";
import { ALLOCATION_CURSORS, MARKED_PAGE_SHIFT } from "../ir/runtime/constants.ts";
import { type AddressingMode, at } from "./actions/memory.ts";
import type { Machine } from "./machine.ts";
import type { Slot } from "./registers.ts";
import type { Step } from "./step.ts";

export interface StepPoint {
  readonly kind: "statement" | "return" | "raise";
  /** Only an exception that the library raises has none. */
  readonly site: Site | undefined;
  readonly owner: string;
  readonly next: Step;
}

interface Gate {
  readonly point: StepPoint;
  isArmed: boolean;
}

export const NO_FLOOR = -1;
export const DEEPEST_FRAME = 2 ** 30 - 1;
export const MOST_FUEL = 2 ** 30 - 1;

export class Stepper {
  /** The machine halts at the step that makes this zero. */
  fuel = 0;
  /** It also halts at any step whose frame is no deeper than this. */
  floor = NO_FLOOR;
  /** The last step that was passed. */
  lastFrame = 0;
  lastPoint = -1;
  /** The point at which it has halted. */
  halted = -1;
  /** Set while JavaScript is among the running calls, since the machine cannot be left then. */
  isMuted = false;
  /** In words. No frame of the code translated so far is larger. */
  largestFrame = 0;
  readonly #gates: Gate[] = [];
  #isArmed: (point: StepPoint) => boolean = () => false;

  constructor(
    /** The address of a byte for each page. */
    readonly marks: number,
    /** Those of a function that its variables are read from. */
    readonly shownLocals: (owner: string) => readonly number[],
  ) {}

  point(number: number): StepPoint | undefined {
    return this.#gates[number]?.point;
  }

  /** Chooses the points at which it always halts, among those that are yet to be translated too. */
  arm(isArmed: (point: StepPoint) => boolean): void {
    this.#isArmed = isArmed;
    for (const gate of this.#gates) gate.isArmed = isArmed(gate.point);
  }

  /** A return is a step only if there were steps in the call. */
  stepAt(point: StepPoint): Step {
    const gate = { point, isArmed: this.#isArmed(point) };
    const number = this.#gates.push(gate) - 1;
    const { next } = point;
    const step: Step = (m) => {
      if ((--this.fuel === 0 || gate.isArmed || m.frame <= this.floor) && !this.isMuted) {
        this.halted = number;
        return undefined;
      }
      this.lastFrame = m.frame;
      this.lastPoint = number;
      return m.go(next);
    };
    return point.kind === "return" ? (m) => (this.lastFrame > m.frame ? step(m) : m.go(next)) : step;
  }

  markRange(m: Machine, address: number, size: number): void {
    const [first, last] = [address >>> MARKED_PAGE_SHIFT, (address + size - 1) >>> MARKED_PAGE_SHIFT];
    if (size > 0) for (let page = first; page <= last; page++) m.bytes[this.marks + page] = 1;
  }

  /** A store of `size` bytes that marks what it writes. */
  store(size: number, place: AddressingMode, from: Slot, next: Step): Step {
    const { marks } = this;
    const { base, whenNull } = place;
    return (m) => {
      if (whenNull !== undefined && m.int(base) === 0) return whenNull;
      const address = at(m, place);
      if (size === 8) m.view.setInt32(address + 4, m.high(from), true);
      if (size >= 4) m.view.setInt32(address, m.int(from), true);
      else if (size === 1) m.view.setInt8(address, m.int(from));
      else m.view.setInt16(address, m.int(from), true);
      m.bytes[marks + (address >>> MARKED_PAGE_SHIFT)] = 1;
      m.bytes[marks + ((address + size - 1) >>> MARKED_PAGE_SHIFT)] = 1;
      return m.go(next);
    };
  }

  /** It has written the object's header, and a cursor. */
  afterAllocation(object: Slot, next: Step): Step {
    const { marks } = this;
    return (m) => {
      m.bytes[marks + (ALLOCATION_CURSORS >>> MARKED_PAGE_SHIFT)] = 1;
      m.bytes[marks + (m.int(object) >>> MARKED_PAGE_SHIFT)] = 1;
      return m.go(next);
    };
  }

  afterRange(start: Slot, size: Slot, next: Step): Step {
    return (m) => {
      this.markRange(m, m.unsigned(start), m.unsigned(size));
      return m.go(next);
    };
  }
}
