/** What the bindings know of one type, and the two ways in which a value can travel. */
import type { Scalar } from "../../languages/exports.ts";
import { ADDRESS } from "./handles.ts";
import { addressIn, type Heap, type Scope, type Word } from "./heap.ts";

export interface Converter {
  /** For a `TypeError`: what a value must be. */
  readonly expected: string;
  /** Only values that pass this are converted. */
  accepts(value: unknown): boolean;
  /** To and from an operand. */
  lower(value: unknown, scope: Scope): Word;
  lift(word: Word, scope: Scope): unknown;
  /** To and from memory that is zero, and is being kept. */
  store(address: number, value: unknown, scope: Scope): void;
  load(address: number, scope: Scope): unknown;
}

type Check = Pick<Converter, "expected" | "accepts">;

/** A type whose values are one operand, which lies in memory as `scalar`. */
export function inWord(heap: Heap, scalar: Scalar, parts: Check & Pick<Converter, "lower" | "lift">): Converter {
  return {
    ...parts,
    store: (address, value, scope) => heap.write(scalar, address, parts.lower(value, scope)),
    load: (address, scope) => parts.lift(heap.read(scalar, address), scope),
  };
}

/** A type whose values are `size` bytes, of which the operand is the address. */
export function inPlace(size: number, parts: Check & Pick<Converter, "store" | "load">): Converter {
  return {
    ...parts,
    lower(value, scope): Word {
      const address = scope.words(size);
      parts.store(address, value, scope);
      return address;
    },
    lift: (word, scope) => parts.load(scope.keep(addressIn(word)), scope),
  };
}

/** A short account of a value, for a message. It runs none of the value's own code. */
export function shown(value: unknown): string {
  const LONGEST_TEXT = 40;
  const MOST_KEYS = 12;
  if (typeof value === "string")
    return JSON.stringify(value.length > LONGEST_TEXT ? `${value.slice(0, LONGEST_TEXT)}...` : value);
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return String(value);
  const name: unknown = Object.getPrototypeOf(value)?.constructor?.name;
  if (ArrayBuffer.isView(value) && value.buffer.byteLength === 0)
    return `a ${name} that is empty, or was emptied as memory grew`;
  if (typeof name === "string" && name !== "Object") return `an instance of ${name}`;
  if (ADDRESS in value) return "a handle or a buffer of another type";
  const keys = Object.keys(value);
  return keys.length === 0
    ? "an object"
    : `an object with ${keys.slice(0, MOST_KEYS).join(", ")}${keys.length > MOST_KEYS ? "..." : ""}`;
}
