/**
 * The slots that hold the program's variables, outside its memory and so out of reach of a wild pointer.
 *
 *     0              frame                     capacity                      end
 *     | older frames | running frame | free    | free <- constants, globals  |
 *
 * A slot is two 32-bit words, the low one first, and holds a value of any type. Setters give the registers back, so a
 * step can be written `m.setInt(...).go(next)`.
 */
import { faults } from "../host/faults.ts";

/** A distance in words: from the running frame or, if negative, from the end. */
export type Slot = number;

export const SLOT_WORDS = 2;

const FIRST_CAPACITY = 4096;
const GROWTH = 4;
/** 256 MB of frames: millions of calls, yet little enough that an endless recursion soon fails. */
const LARGEST_CAPACITY = 2 ** 26;
const TWO_TO_32 = 2 ** 32;

/** A system that is short of memory ends the stack sooner. */
function allocateWords(count: number): Int32Array<ArrayBuffer> {
  try {
    return new Int32Array(count);
  } catch {
    throw faults.stackOverflow();
  }
}

export class Registers {
  words = new Int32Array(2 * FIRST_CAPACITY);
  floats = new Float32Array(this.words.buffer);
  doubles = new Float64Array(this.words.buffer);
  longs = new BigInt64Array(this.words.buffer);
  frame = 0;
  capacity = FIRST_CAPACITY;
  end = this.words.length;
  private lowestStatic: Slot = 0;

  index(slot: Slot): number {
    return (slot + (slot < 0 ? this.end : this.frame)) | 0;
  }

  /** An `i32`, or the low half of an `i64`. */
  int(slot: Slot): number {
    return this.words[this.index(slot)];
  }

  unsigned(slot: Slot): number {
    return this.int(slot) >>> 0;
  }

  high(slot: Slot): number {
    return this.words[(this.index(slot) + 1) | 0];
  }

  float(slot: Slot): number {
    return this.floats[this.index(slot)];
  }

  double(slot: Slot): number {
    return this.doubles[this.index(slot) >> 1];
  }

  /** An `i64` as the nearest double, which is exact up to 2^53. */
  rounded(slot: Slot): number {
    return this.high(slot) * TWO_TO_32 + this.unsigned(slot);
  }

  /** An `i64` in its slow form. */
  bigint(slot: Slot): bigint {
    return this.longs[this.index(slot) >> 1];
  }

  setInt(slot: Slot, value: number): this {
    this.words[this.index(slot)] = value;
    return this;
  }

  setPair(slot: Slot, low: number, high: number): this {
    const index = this.index(slot);
    this.words[index] = low;
    this.words[(index + 1) | 0] = high;
    return this;
  }

  setFloat(slot: Slot, value: number): this {
    this.floats[this.index(slot)] = value;
    return this;
  }

  setDouble(slot: Slot, value: number): this {
    this.doubles[this.index(slot) >> 1] = value;
    return this;
  }

  /** Sets an `i64` from a whole number. */
  setWhole(slot: Slot, value: number): this {
    return this.setPair(slot, value | 0, Math.floor(value / TWO_TO_32) | 0);
  }

  setBigint(slot: Slot, value: bigint): this {
    this.longs[this.index(slot) >> 1] = value;
    return this;
  }

  move(to: Slot, from: Slot): this {
    return this.setPair(to, this.int(from), this.high(from));
  }

  /** A slot that belongs to no frame. */
  addStatic(): Slot {
    const room = this.end - this.capacity;
    if (this.lowestStatic === -room) this.resize(this.capacity, room * GROWTH);
    this.lowestStatic -= SLOT_WORDS;
    return this.lowestStatic;
  }

  /** Makes sure that the running frame has so many words. */
  reserve(size: number): void {
    if (this.frame + size > this.capacity) this.growTo(this.frame + size);
  }

  private growTo(top: number): void {
    if (top > LARGEST_CAPACITY) throw faults.stackOverflow();
    let capacity = this.capacity;
    while (capacity < top) capacity *= GROWTH;
    this.resize(capacity, this.end - this.capacity);
  }

  private resize(capacity: number, staticRoom: number): void {
    const words = allocateWords(capacity + staticRoom);
    words.set(this.words.subarray(0, this.capacity));
    words.set(this.words.subarray(this.end + this.lowestStatic), words.length + this.lowestStatic);
    this.words = words;
    this.floats = new Float32Array(words.buffer);
    this.doubles = new Float64Array(words.buffer);
    this.longs = new BigInt64Array(words.buffer);
    this.capacity = capacity;
    this.end = words.length;
  }
}
