/** Sets, which cross as copies. runtime/sets.wat draws them. */
import { MAX_SET_MEMBER, SET_BITS, SET_CAPACITY } from "../../ir/runtime/constants.ts";
import { SUPPORT } from "../../languages/exports.ts";
import { type Converter, inWord } from "./converter.ts";
import { addressIn, type Heap } from "./heap.ts";

const VECTOR_BITS = 128;

function isMember(value: unknown): boolean {
  return Number.isInteger(value) && (value as number) >= 0 && (value as number) <= MAX_SET_MEMBER;
}

export function set(heap: Heap): Converter {
  return inWord(heap, "u32", {
    expected: `a Set of integers from 0 to ${MAX_SET_MEMBER}`,
    accepts: (value) => value instanceof Set && [...value].every(isMember),
    lower(value, scope): number {
      const members = [...(value as Set<number>)];
      const end = members.reduce((greatest, member) => Math.max(greatest, member + 1), 0);
      if (end === 0) return 0;
      const capacity = Math.ceil(end / VECTOR_BITS) * VECTOR_BITS;
      const address = scope.keep(heap.create(SUPPORT.bytes, SET_BITS + capacity / 8));
      heap.write("u32", address + SET_CAPACITY, capacity);
      const bits = heap.bytes.subarray(address + SET_BITS);
      for (const member of members) bits[member >> 3] |= 1 << (member & 7);
      return address;
    },
    lift(word): Set<number> {
      const address = addressIn(word);
      const size = (heap.read("u32", address + SET_CAPACITY) as number) / 8;
      const bits = heap.bytes.subarray(address + SET_BITS);
      const members = new Set<number>();
      for (let index = 0; index < size; index++) {
        for (let rest = bits[index], bit = 0; rest !== 0; rest >>= 1, bit++) if (rest & 1) members.add(8 * index + bit);
      }
      return members;
    },
  });
}
