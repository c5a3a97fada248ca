/** What inference knows about a value. */
import { entry } from "../../shared/maps.ts";
import type { Routine } from "../check/entities.ts";
import type { Kind } from "./kinds.ts";

/**
 * The kinds that a value may have. For an array, a tuple, a box or a reference, the kind comes with the family of the
 * object. A type has one family for each kind, so the kind always tells how the object is laid out.
 */
export type Type = ReadonlyMap<Kind, Family | undefined>;

/** The type of what never gives a value. */
export const NOTHING: Type = new Map();

/** Code whose analysis must be repeated when something that it has looked at grows. */
export interface Reader {
  isStale: boolean;
}

/**
 * Objects that share one layout. Each place that makes objects starts a family of its own, and two families become one
 * when their objects can meet under the same kind.
 */
export class Family {
  /** What each position may hold. A uniform family has one slot for all positions. */
  slots: Type[] = [];
  /** The lengths of its objects, unless it is uniform. */
  readonly lengths = new Set<number>();
  isUniform = false;
  /** Whether some position is computed at run time. */
  isIndexed = false;
  /** In a family of references, where they may lead. */
  readonly routines = new Set<Routine>();
  readonly readers = new Set<Reader>();
  mergedInto?: Family;

  constructor(readonly id: number) {}

  /** The family that stands for this one, after all the merging so far. */
  get current(): Family {
    let family: Family = this;
    while (family.mergedInto !== undefined) family = family.mergedInto;
    if (family !== this) this.mergedInto = family;
    return family;
  }
}

/** A variable, a parameter, a result or a constant. Its type only grows. */
export class Cell {
  type: Type = NOTHING;
  readonly readers = new Set<Reader>();
}

export function only(kind: Kind, family?: Family): Type {
  return new Map([[kind, family]]);
}

export function kindsOf(type: Type): Kind[] {
  return [...type.keys()];
}

export function familiesOf(type: Type): Family[] {
  return [...new Set([...type.values()].flatMap((family) => family?.current ?? []))];
}

export function filterType(type: Type, keep: (kind: Kind) => boolean): Type {
  return kindsOf(type).every(keep) ? type : new Map([...type].filter(([kind]) => keep(kind)));
}

/** Parts a type by a property of its kinds, and leaves out those that have none. */
export function splitType<Key>(type: Type, keyOf: (kind: Kind, family?: Family) => Key | undefined): Map<Key, Type> {
  const groups = new Map<Key, Map<Kind, Family | undefined>>();
  for (const [kind, family] of type) {
    const key = keyOf(kind, family);
    if (key !== undefined) entry(groups, key, () => new Map()).set(kind, family);
  }
  return groups;
}

/** The same text for types that are equal, given a number for each family. */
export function typeKey(type: Type, numberOf: (family: Family) => number): string {
  const entries = [...type].map(([kind, family]) => (family ? `${kind.id}:${numberOf(family.current)}` : kind.id));
  return entries.sort().join();
}
