/** What JavaScript may give for a pointer: it is copied in for the call, and back afterwards unless it is `const`. */
import type { HostType, Pointer } from "../../languages/exports.ts";
import { Elements, isTypedArray } from "./aggregates.ts";
import type { Converter } from "./converter.ts";
import { type Heap, type Scope, TYPED_ARRAYS } from "./heap.ts";
import { number } from "./scalars.ts";
import { cString } from "./strings.ts";

export type Lender = Pick<Converter, "expected" | "accepts" | "lower">;

/** `elements` describes what it points to, if JavaScript can give that. */
export function lendersFor(heap: Heap, type: Pointer, elements?: Elements): Lender[] {
  const { target, element, rows, takesString } = type;
  const isWritten = !type.isConst;
  if (target === undefined) return [anyTypedArray(heap, isWritten)];
  if (elements === undefined || element === undefined) return [];
  if (elements.scalar === undefined) return [values(heap, elements, element, isWritten)];
  const flat = numbers(heap, elements, isWritten);
  if (rows !== undefined) return [matrix(heap, elements, rows, isWritten), flat];
  return takesString ? [cString(heap), flat] : [flat];
}

function bytesOf({ buffer, byteOffset, byteLength }: ArrayBufferView): Uint8Array {
  return new Uint8Array(buffer, byteOffset, byteLength);
}

/** Copies numbers back into the array that they came from. */
function restore(heap: Heap, elements: Elements, address: number, row: ArrayLike<unknown>, scope: Scope): void {
  if (elements.isOwnKind(row)) bytesOf(row).set(heap.bytes.subarray(address, address + row.byteLength));
  else if (!Object.isFrozen(row)) Object.assign(row, elements.load(address, row.length, scope));
}

function isNumbers(elements: Elements, value: unknown): value is ArrayLike<unknown> {
  return elements.isOwnKind(value) || (Array.isArray(value) && elements.accepts(value));
}

/** Lays rows of one length end to end. `given` is what JavaScript gave, which has one copy however often it is lent. */
function lendRows(
  heap: Heap,
  elements: Elements,
  given: unknown,
  rows: readonly ArrayLike<unknown>[],
  isWritten: boolean,
  scope: Scope,
): number {
  const size = (rows.at(0)?.length ?? 0) * elements.stride;
  const address = scope.lend(given, () => {
    const room = scope.bytes(rows.length * size);
    for (const [index, row] of rows.entries()) elements.store(room + index * size, row, scope);
    return room;
  });
  if (!isWritten) return address;
  scope.afterwards(() => {
    for (const [index, row] of rows.entries()) restore(heap, elements, address + index * size, row, scope);
  });
  return address;
}

function numbers(heap: Heap, elements: Elements, isWritten: boolean): Lender {
  return {
    expected: `a ${TYPED_ARRAYS[elements.scalar ?? "u8"].name}`.replace(/^a I/, "an I"),
    accepts: (value) => isNumbers(elements, value),
    lower: (value, scope) => lendRows(heap, elements, value, [value as ArrayLike<unknown>], isWritten, scope),
  };
}

function anyTypedArray(heap: Heap, isWritten: boolean): Lender {
  const bytes = numbers(heap, new Elements(heap, number(heap, "u8"), 1, "u8"), isWritten);
  return {
    expected: "a typed array",
    accepts: isTypedArray,
    lower: (value, scope) => bytes.lower(bytesOf(value as ArrayBufferView), scope),
  };
}

/** Arrays within arrays, of the given lengths. Where a length varies, all at that depth must agree. */
function matrix(heap: Heap, elements: Elements, lengths: NonNullable<Pointer["rows"]>, isWritten: boolean): Lender {
  const rowsOf = (value: unknown): ArrayLike<unknown>[] | undefined => {
    let level = [value];
    for (const length of lengths) {
      if (!level.every(Array.isArray)) return undefined;
      level = level.flat();
      const found = level.map((row) => (row as ArrayLike<unknown> | undefined)?.length);
      if (found.some((each) => each !== (length ?? found[0]))) return undefined;
    }
    return level.every((row) => isNumbers(elements, row)) ? level : undefined;
  };
  return {
    expected: `an array of rows of ${lengths.map((length) => length ?? "so many").join(" by ")} numbers`,
    accepts: (value) => rowsOf(value) !== undefined,
    lower: (value, scope) => lendRows(heap, elements, value, rowsOf(value) ?? [], isWritten, scope),
  };
}

/** An array of anything but numbers, with a zero word after it, as `argv` has. One record may stand for an array. */
function values(heap: Heap, elements: Elements, element: HostType, isWritten: boolean): Lender {
  const isRecord = element.kind === "record";
  const areInPlace = isRecord || element.kind === "array";
  const arePointers = element.kind === "optional";
  const listOf = (value: unknown): unknown[] => (isRecord && !Array.isArray(value) ? [value] : (value as unknown[]));
  const wordAt = (address: number, index: number): unknown => heap.read("u32", address + index * elements.stride);
  /** A pointer that still leads to a lent array or record stands for that, wherever it has been moved. */
  const copierOf = (address: number, list: unknown[], scope: Scope): (() => void) => {
    const lent = new Map(arePointers ? list.map((item, index) => [wordAt(address, index), item]) : []);
    return () => {
      const length = list.length === 0 && arePointers && wordAt(address, 0) !== 0 ? 1 : list.length;
      for (const [index, changed] of Array.from(elements.load(address, length, scope)).entries()) {
        const original = areInPlace ? list[index] : lent.get(wordAt(address, index));
        if (!areInPlace) Reflect.set(list, index, typeof original === "object" ? original : changed);
        else if (!Object.isFrozen(original)) Object.assign(original as object, changed);
      }
    };
  };
  return {
    expected: isRecord ? elements.element.expected : `an array (each ${elements.element.expected})`,
    accepts: (value) => Array.isArray(listOf(value)) && elements.accepts(listOf(value)),
    lower(value, scope): number {
      const list = listOf(value);
      const address = scope.lend(value, () => {
        const room = scope.words(list.length * elements.stride);
        elements.store(room, list, scope);
        return room;
      });
      if (isWritten) scope.afterwards(copierOf(address, list, scope));
      return address;
    },
  };
}
