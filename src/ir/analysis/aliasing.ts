/** Whether two accesses can touch the same bytes. */
import { sizeOfStorage } from "../build/expressions.ts";
import type { Access, Expression } from "../nodes.ts";
import { behaviourOf } from "../operators.ts";
import { ANY_MEMORY, isMemory, type Place, placeOfRegion } from "./places.ts";
import { type Sums, termsKey } from "./sums.ts";
import { isSameAtom, lookThrough } from "./values.ts";

export interface Location {
  readonly place: Place;
  /** Equal for two addresses that differ by a constant. */
  readonly terms: string;
  readonly offset: number;
  readonly size: number;
  /** The data item, the slot or the allocation that the address lies in, where that is known. */
  readonly owner?: Expression;
}

export function locate({ address, offset, storage, region }: Access, sums: Sums): Location {
  const sum = sums.of(address);
  const isObject = (atom: Expression): boolean => behaviourOf(lookThrough(atom, sums.definitions)).namesObject === true;
  // With two pointers in a sum, as in `a + (p - q)` or `p + (q - a)`, the owner could be either.
  const pointers = sum.terms.filter(({ atom }) => atom.type === "ref" || isObject(atom));
  const owner =
    pointers.length === 1 && pointers[0].factor === 1 && isObject(pointers[0].atom) ? pointers[0].atom : undefined;
  const size = sizeOfStorage(storage);
  return { place: placeOfRegion(region), terms: termsKey(sum), offset: sum.constant + offset, size, owner };
}

export function isSameLocation(a: Location, b: Location): boolean {
  return a.terms === b.terms && a.offset === b.offset && a.size === b.size;
}

/** Whether the two may lie in one object, whatever the values in their addresses. */
export function mayShareObject(a: Location, b: Location): boolean {
  const covers = ({ place }: Location, other: Location): boolean => place === ANY_MEMORY && isMemory(other.place);
  if (a.place !== b.place && !covers(a, b) && !covers(b, a)) return false;
  return a.owner === undefined || b.owner === undefined || isSameAtom(a.owner, b.owner);
}

/** For two accesses that see the same value in each local. */
export function mayOverlap(a: Location, b: Location): boolean {
  return a.terms === b.terms ? a.offset < b.offset + b.size && b.offset < a.offset + a.size : mayShareObject(a, b);
}
