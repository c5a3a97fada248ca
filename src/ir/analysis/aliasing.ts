/** Whether two accesses can touch the same bytes. */
import { sizeOfStorage } from "../build/expressions.ts";
import type { Access, Expression } from "../nodes.ts";
import { ANY_MEMORY, type Place, placeOfRegion } from "./places.ts";
import { atomKey, type Definitions, lookThrough } from "./values.ts";

/** An address, taken apart into a sum of multiples of unknown values and a constant. */
export interface Location {
  readonly place: Place;
  /** Equal for two addresses that differ by a constant. */
  readonly terms: string;
  readonly offset: number;
  readonly size: number;
  /** The data item, the slot or the allocation that the address lies in, where that is known. */
  readonly owner?: Expression;
}

/** No valid address is below this, so taking a smaller constant out of an address cannot make it wrap. */
export const LARGEST_FOLDED_OFFSET = 1024;
const DEEPEST_SUM = 6;

export interface Sum {
  /** Atoms and their factors, by `atomKey`. */
  readonly terms: Map<string, { readonly atom: Expression; readonly factor: number }>;
  constant: number;
}

/** An atom as a sum, modulo 2^32. */
export function sumOf(start: Expression, definitions: Definitions): Sum {
  const sum: Sum = { terms: new Map(), constant: 0 };
  const add = (atom: Expression, factor: number, depth: number): void => {
    const node = depth > DEEPEST_SUM ? atom : lookThrough(atom, definitions);
    const low = (value: number | bigint): number => Number(BigInt.asIntN(32, BigInt(value)));
    const right = node.kind === "binary" && node.right.kind === "constant" ? low(node.right.value) : undefined;
    if (node.kind === "constant") sum.constant = (sum.constant + Math.imul(factor, low(node.value))) | 0;
    else if (node.kind === "convert" && /i32|i64|ref/.test(node.operand.type)) add(node.operand, factor, depth + 1);
    else if (node.kind === "binary" && (node.operator === "add" || node.operator === "subtract")) {
      add(node.left, factor, depth + 1);
      add(node.right, node.operator === "add" ? factor : -factor | 0, depth + 1);
    } else if (node.kind === "binary" && node.operator === "multiply" && right !== undefined) {
      add(node.left, Math.imul(factor, right), depth + 1);
    } else if (node.kind === "binary" && node.operator === "shiftLeft" && right !== undefined && right >>> 0 < 32) {
      add(node.left, factor << right, depth + 1);
    } else {
      const key = atomKey(atom);
      sum.terms.set(key, { atom, factor: (factor + (sum.terms.get(key)?.factor ?? 0)) | 0 });
    }
  };
  add(start, 1, 0);
  return sum;
}

export function termsKey({ terms }: Sum): string {
  return [...terms]
    .map(([key, { factor }]) => `${key}*${factor}`)
    .sort()
    .join();
}

export function locate({ address, offset, storage, region }: Access, definitions: Definitions): Location {
  const sum = sumOf(address, definitions);
  const isObject = (atom: Expression): boolean =>
    /^(address|slotAddress|allocate)$/.test(lookThrough(atom, definitions).kind);
  // With two pointers in a sum, as in `a + (p - q)` or `p + (q - a)`, the owner could be either.
  const pointers = [...sum.terms.values()].filter(({ atom }) => atom.type === "ref" || isObject(atom));
  const owner =
    pointers.length === 1 && pointers[0].factor === 1 && isObject(pointers[0].atom) ? pointers[0].atom : undefined;
  const size = sizeOfStorage(storage);
  return { place: placeOfRegion(region), terms: termsKey(sum), offset: sum.constant + offset, size, owner };
}

export function isSameLocation(a: Location, b: Location): boolean {
  return a.terms === b.terms && a.offset === b.offset && a.size === b.size;
}

export function mayOverlap(a: Location, b: Location): boolean {
  if (a.terms === b.terms) return a.offset < b.offset + b.size && b.offset < a.offset + a.size;
  if (a.place !== b.place && a.place !== ANY_MEMORY && b.place !== ANY_MEMORY) return false;
  return a.owner === undefined || b.owner === undefined || atomKey(a.owner) === atomKey(b.owner);
}
