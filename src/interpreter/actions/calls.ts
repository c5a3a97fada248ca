/** Entering and leaving frames. */
import { faults } from "../../host/faults.ts";
import { type CallPoint, HEADER, localSlot, type Routine } from "../frames.ts";
import type { Machine } from "../machine.ts";
import type { Slot } from "../registers.ts";
import type { Step } from "../step.ts";
import { headerOf } from "./memory.ts";

/** Finds the routine that a call goes to, once its arguments are in place. */
export type Dispatch = (machine: Machine) => Routine;

/** Pairs of slots, the target first: the arguments that needed no step of their own. */
export type Moves = readonly Slot[];

function pass(m: Machine, moves: Moves): void {
  for (let index = 0; index < moves.length; index += 2) m.move(moves[index], moves[index + 1]);
}

/** It fails once it is entered, so that the call at fault is among the running ones. */
const NO_ROUTINE: Routine = {
  entry() {
    throw faults.badCall();
  },
  frameSize: 0,
  cleared: [],
  signature: -1,
};

function tableEntry(m: Machine, address: number, signature: number): Routine {
  const routine = m.table[address];
  return routine !== undefined && routine.signature === signature ? routine : NO_ROUTINE;
}

export function byAddress(address: Slot, signature: number): Dispatch {
  return (m) => tableEntry(m, m.int(address), signature);
}

export function byMethod(object: Slot, methodOffset: number, signature: number): Dispatch {
  return (m) => tableEntry(m, m.view.getInt32(headerOf(m, object) + methodOffset, true), signature);
}

export function callRoutine(callee: Routine | Dispatch, call: CallPoint, moves: Moves): Step {
  if (typeof callee === "function") {
    return (m) => {
      pass(m, moves);
      return m.enter(callee(m), call);
    };
  }
  // Most calls have few arguments, and a loop over them costs as much as the moves do.
  const [a, fromA, b, fromB, c, fromC] = moves;
  switch (moves.length / 2) {
    case 0:
      return (m) => m.enter(callee, call);
    case 1:
      return (m) => m.move(a, fromA).enter(callee, call);
    case 2:
      return (m) => m.move(a, fromA).move(b, fromB).enter(callee, call);
    case 3:
      return (m) => m.move(a, fromA).move(b, fromB).move(c, fromC).enter(callee, call);
    default:
      return (m) => {
        pass(m, moves);
        return m.enter(callee, call);
      };
  }
}

/** The callee takes over the running frame, whose header still leads back to the first caller. */
export function replaceRoutine(callee: Routine | Dispatch, window: Slot, argumentCount: number, moves: Moves): Step {
  return (m) => {
    pass(m, moves);
    const routine = typeof callee === "function" ? callee(m) : callee;
    for (let index = 0; index < argumentCount; index++) m.move(localSlot(index), window + localSlot(index));
    return m.begin(routine);
  };
}

export const returnNothing: Step = (m) => m.leave().next;

export function returnValue(value: Slot): Step {
  return (m) => {
    const low = m.int(value);
    const high = m.high(value);
    const call = m.leave();
    m.setPair(call.result, low, high);
    return call.next;
  };
}

/** Takes `size` bytes of the stack in memory, and puts the addresses of its parts in the slots from `first` on. */
export function pushStackFrame(size: number, offsets: readonly number[], first: number, next: Step): Step {
  return (m) => {
    const base = m.stackPointer - size;
    if (base < m.stackLimit) throw faults.stackOverflow();
    m.setPair(HEADER, m.int(HEADER), m.stackPointer);
    m.stackPointer = base;
    for (let index = 0; index < offsets.length; index++) m.setInt(localSlot(first + index), base + offsets[index]);
    return m.go(next);
  };
}

export function popStackFrame(next: Step): Step {
  return (m) => {
    m.stackPointer = m.high(HEADER);
    return m.go(next);
  };
}
