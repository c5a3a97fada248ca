/** Numbers, and the values that are numbers inside the module. */
import type { Scalar } from "../../languages/exports.ts";
import { isWide, rangeOf } from "../scalars.ts";
import { type Converter, inWord, shown } from "./converter.ts";
import type { Heap, Word } from "./heap.ts";

/** A 64-bit integer may be given as a number, while that is exact. */
function wideInteger(heap: Heap, scalar: Scalar, lift: (word: bigint) => unknown): Converter {
  const wrap = scalar === "u64" ? BigInt.asUintN : BigInt.asIntN;
  const fits = (value: bigint): boolean => wrap(64, value) === value;
  return inWord(heap, scalar, {
    expected: `${scalar === "u64" ? "an unsigned" : "a"} 64-bit integer (a bigint, or a number that is a safe integer)`,
    accepts: (value) => (typeof value === "bigint" || Number.isSafeInteger(value)) && fits(BigInt(value as Word)),
    lower: (value) => BigInt(value as Word),
    lift: (word) => lift(wrap(64, word as bigint)),
  });
}

export function number(heap: Heap, scalar: Scalar): Converter {
  if (isWide(scalar)) return wideInteger(heap, scalar, (word) => word);
  const range = rangeOf(scalar);
  return inWord(heap, scalar, {
    expected: range === undefined ? "a number" : `an integer from ${range.least} to ${range.greatest}`,
    accepts: (value) =>
      typeof value === "number" &&
      (range === undefined || (Number.isInteger(value) && value >= range.least && value <= range.greatest)),
    lower: (value) => value as number,
    lift: (word) => (scalar === "u32" ? (word as number) >>> 0 : word),
  });
}

export function integer(heap: Heap): Converter {
  return wideInteger(heap, "i64", (word) => {
    const rounded = Number(word);
    return Number.isSafeInteger(rounded) ? rounded : word;
  });
}

export function choice(heap: Heap, scalar: Scalar, values: readonly unknown[]): Converter {
  return inWord(heap, scalar, {
    expected: values.map(shown).join(" or "),
    accepts: (value) => values.includes(value),
    lower: (value) => values.indexOf(value),
    lift: (word) => values[word as number],
  });
}

export function character(heap: Heap): Converter {
  return inWord(heap, "i32", {
    expected: "a string of one character",
    accepts: (value) => typeof value === "string" && /^\P{Surrogate}$/u.test(value),
    lower: (value) => (value as string).codePointAt(0) as number,
    lift: (word) => String.fromCodePoint(word as number),
  });
}
