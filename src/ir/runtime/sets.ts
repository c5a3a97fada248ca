import type { DataDefinition } from "../module.ts";
import { SET_BITS, SET_CAPACITY } from "./constants.ts";

const VECTOR_BITS = 128;

/** The members from `low` to `high`, both included. */
export type MemberRange = readonly [low: number, high: number];

function setBits(bits: Uint8Array, [low, high]: MemberRange): void {
  const [first, last] = [low >> 3, high >> 3];
  const fromLow = 0xff << (low & 7);
  const upToHigh = 0xff >> (7 - (high & 7));
  if (first === last) {
    bits[first] |= fromLow & upToHigh;
    return;
  }
  bits[first] |= fromLow;
  bits.fill(0xff, first + 1, last);
  bits[last] |= upToHigh;
}

/** A static set, which counts as shared. Members are from 0 to `MAX_SET_MEMBER`; a range may be empty. */
export function constantSet(name: string, ranges: readonly MemberRange[]): DataDefinition {
  const inhabited = ranges.filter(([low, high]) => low <= high);
  const end = inhabited.reduce((greatest, [, high]) => Math.max(greatest, high + 1), 0);
  const capacity = Math.ceil(end / VECTOR_BITS) * VECTOR_BITS;
  const bytes = new Uint8Array(SET_BITS + capacity / 8);
  new DataView(bytes.buffer).setUint32(SET_CAPACITY, capacity, true);
  for (const range of inhabited) setBits(bytes.subarray(SET_BITS), range);
  return { kind: "data", name, size: bytes.length, alignment: 16, bytes, relocations: [], use: "constant" };
}
