/**
 * Families that never meet may still be alike in every way, as two lists of integers are. Giving them one number lets
 * them share a layout, and lets the instances that work on them share their code.
 */
import { entry } from "../../shared/maps.ts";
import type { Routine } from "../check/entities.ts";
import { type Family, type Type, typeKey } from "./types.ts";

/** Each round tells apart families that differ one level deeper. A program nested deeper than this shares nothing. */
const MOST_ROUNDS = 32;

export class Equivalence {
  #numbers = new Map<Family, number>();
  readonly #routines = new Map<Routine, number>();
  readonly #types = new Map<Type, number>();
  readonly #typeKeys = new Map<string, number>();

  constructor(all: readonly Family[]) {
    const families = all.filter((family) => family.current === family);
    let count = 1;
    for (let round = 0; round < MOST_ROUNDS; round++) {
      const bySignature = new Map<string, number>();
      const numbered = families.map((family) => [family, intern(bySignature, this.#signature(family))] as const);
      this.#numbers = new Map(numbered);
      if (bySignature.size === count) return;
      count = bySignature.size;
    }
    this.#numbers = new Map(families.map((family) => [family, family.id]));
  }

  numberOf(family: Family): number {
    return this.#numbers.get(family.current) ?? 0;
  }

  /** The same for types that are alike. */
  typeNumber(type: Type): number {
    return entry(this.#types, type, () => intern(this.#typeKeys, this.#keyOf(type)));
  }

  routineNumber(routine: Routine): number {
    return intern(this.#routines, routine);
  }

  #keyOf(type: Type): string {
    return typeKey(type, (family) => this.numberOf(family));
  }

  #signature({ isUniform, isIndexed, lengths, routines, slots }: Family): string {
    const access = isUniform ? "uniform" : `${isIndexed} ${[...lengths].sort()}`;
    const targets = [...routines].map((routine) => this.routineNumber(routine)).sort();
    return `${access};${targets};${slots.map((type) => this.#keyOf(type)).join(" ")}`;
  }
}

function intern<Key>(numbers: Map<Key, number>, key: Key): number {
  return entry(numbers, key, () => numbers.size);
}
