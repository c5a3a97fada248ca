/** Access to the program's memory. The views refuse an address outside it with a `RangeError`. */
import { faults } from "../../host/faults.ts";
import type { Storage } from "../../ir/nodes.ts";
import { ALLOCATION_CURSORS, ALLOCATION_LIMITS } from "../../ir/runtime/constants.ts";
import type { Machine } from "../machine.ts";
import type { Slot } from "../registers.ts";
import type { Step } from "../step.ts";

/** The address `base + index * scale + offset`, which makes an element of an array one step. */
export interface AddressingMode {
  readonly base: Slot;
  /** Not read when `scale` is zero. */
  readonly index: Slot;
  readonly scale: number;
  readonly offset: number;
  /** Where to go instead if `base` is zero, for a pointer that must be checked. */
  readonly whenNull: Step | undefined;
}

const SIGN_BIT = 1 << 31;

type Access = (place: AddressingMode, value: Slot, next: Step) => Step;

export function at(m: Machine, { base, index, scale, offset }: AddressingMode): number {
  const address = scale === 0 ? m.int(base) : m.int(base) + Math.imul(m.int(index), scale);
  return (address >>> 0) + offset;
}

function refusal(m: Machine, place: AddressingMode): Step | undefined {
  return m.int(place.base) === 0 ? place.whenNull : undefined;
}

/** A word at a fixed offset is the commonest access of all, and has steps of its own. */
const loadField: Access =
  ({ base, offset, whenNull }, to, next) =>
  (m) => {
    const address = m.unsigned(base);
    if (address === 0 && whenNull !== undefined) return whenNull;
    return m.setInt(to, m.view.getInt32(address + offset, true)).go(next);
  };

const storeField: Access =
  ({ base, offset, whenNull }, from, next) =>
  (m) => {
    const address = m.unsigned(base);
    if (address === 0 && whenNull !== undefined) return whenNull;
    return writeWord(m, address + offset, from).go(next);
  };

const loadWord: Access = (place, to, next) =>
  place.scale === 0
    ? loadField(place, to, next)
    : (m) => refusal(m, place) ?? m.setInt(to, m.view.getInt32(at(m, place), true)).go(next);

function readPair(m: Machine, address: number, to: Slot): Machine {
  return m.setPair(to, m.view.getInt32(address, true), m.view.getInt32(address + 4, true));
}

export const LOADS: Readonly<Record<Exclude<Storage, "v128">, Access>> = {
  i8: (place, to, next) => (m) => refusal(m, place) ?? m.setInt(to, m.view.getInt8(at(m, place))).go(next),
  u8: (place, to, next) => (m) => refusal(m, place) ?? m.setInt(to, m.view.getUint8(at(m, place))).go(next),
  i16: (place, to, next) => (m) => refusal(m, place) ?? m.setInt(to, m.view.getInt16(at(m, place), true)).go(next),
  u16: (place, to, next) => (m) => refusal(m, place) ?? m.setInt(to, m.view.getUint16(at(m, place), true)).go(next),
  i32: loadWord,
  ref: loadWord,
  f32: loadWord,
  i64: (place, to, next) => (m) => refusal(m, place) ?? readPair(m, at(m, place), to).go(next),
  f64: (place, to, next) => (m) => refusal(m, place) ?? m.setDouble(to, m.view.getFloat64(at(m, place), true)).go(next),
};

/** An unsigned word as an `i64`, which every check of a 64-bit index needs. */
export const loadLength: Access = (place, to, next) => (m) =>
  refusal(m, place) ?? m.setPair(to, m.view.getInt32(at(m, place), true), 0).go(next);

/** The address itself, for a checked run, which needs it more than once. */
export const takeAddress: Access = (place, to, next) => (m) => m.setInt(to, at(m, place) | 0).go(next);

/** Compares an unsigned word or byte with a constant, as every test of a shadow in memory does. */
export function jumpIfAtLeast(storage: "i32" | "u8", place: AddressingMode, least: number, yes: Step, no: Step): Step {
  if (storage === "u8") return (m) => refusal(m, place) ?? m.go(m.view.getUint8(at(m, place)) >= least ? yes : no);
  const bound = least ^ SIGN_BIT;
  return (m) => refusal(m, place) ?? m.go((m.view.getInt32(at(m, place), true) ^ SIGN_BIT) >= bound ? yes : no);
}

function writeByte(m: Machine, address: number, from: Slot): Machine {
  m.view.setInt8(address, m.int(from));
  return m;
}

function writeHalf(m: Machine, address: number, from: Slot): Machine {
  m.view.setInt16(address, m.int(from), true);
  return m;
}

function writeWord(m: Machine, address: number, from: Slot): Machine {
  m.view.setInt32(address, m.int(from), true);
  return m;
}

function writePair(m: Machine, address: number, from: Slot): Machine {
  m.view.setInt32(address + 4, m.high(from), true);
  return writeWord(m, address, from);
}

const storeByte: Access = (place, from, next) => (m) => refusal(m, place) ?? writeByte(m, at(m, place), from).go(next);
const storeHalf: Access = (place, from, next) => (m) => refusal(m, place) ?? writeHalf(m, at(m, place), from).go(next);
const storeWord: Access = (place, from, next) =>
  place.scale === 0
    ? storeField(place, from, next)
    : (m) => refusal(m, place) ?? writeWord(m, at(m, place), from).go(next);
const storePair: Access = (place, from, next) => (m) => refusal(m, place) ?? writePair(m, at(m, place), from).go(next);

export const STORES: Readonly<Record<Exclude<Storage, "v128">, Access>> = {
  i8: storeByte,
  u8: storeByte,
  i16: storeHalf,
  u16: storeHalf,
  i32: storeWord,
  ref: storeWord,
  f32: storeWord,
  i64: storePair,
  f64: storePair,
};

function rangeEnd(m: Machine, start: Slot, size: Slot): number {
  const end = m.unsigned(start) + m.unsigned(size);
  if (end > m.bytes.length) throw faults.badAddress();
  return end;
}

/** Up to this size, a loop over words costs less than the call of `copyWithin`. */
const LARGEST_WORD_COPY = 64;

export function copyBytes([target, source, size]: readonly Slot[], next: Step): Step {
  return (m) => {
    const to = m.unsigned(target);
    const from = m.unsigned(source);
    const length = rangeEnd(m, target, size) - to;
    const end = rangeEnd(m, source, size);
    if (length <= LARGEST_WORD_COPY && length % 4 === 0 && (to <= from || to >= end)) {
      for (let offset = 0; offset < length; offset += 4)
        m.view.setInt32(to + offset, m.view.getInt32(from + offset, true), true);
    } else m.bytes.copyWithin(to, from, end);
    return m.go(next);
  };
}

export function fillBytes([target, byte, size]: readonly Slot[], next: Step): Step {
  return (m) => {
    m.bytes.fill(m.int(byte), m.unsigned(target), rangeEnd(m, target, size));
    return m.go(next);
  };
}

/** Takes the next free cell of that size, as compiled code does, or jumps to `refill` when there is none. */
export function takeCell(to: Slot, size: number, header: number, refill: Step, next: Step): Step {
  return (m) => {
    const { view } = m;
    const cell = view.getInt32(ALLOCATION_CURSORS + size, true);
    if (cell === view.getInt32(ALLOCATION_LIMITS + size, true)) return refill;
    view.setInt32(ALLOCATION_CURSORS + size, (cell + size) | 0, true);
    view.setInt32(cell >>> 0, header, true);
    return m.setInt(to, cell).go(next);
  };
}

export function headerOf(m: Machine, object: Slot): number {
  return m.view.getInt32(m.unsigned(object), true);
}

export function jumpIfInstance(object: Slot, first: number, last: number, yes: Step, no: Step): Step {
  return (m) => {
    const header = headerOf(m, object);
    return m.go(header >= first && header <= last ? yes : no);
  };
}

/** Reads the word at `offset` in an object's layout descriptor. */
export function loadFromLayout(to: Slot, object: Slot, offset: number, next: Step): Step {
  return (m) => m.setInt(to, m.view.getInt32(headerOf(m, object) + offset, true)).go(next);
}
