/** Grows cells and families, and keeps track of the code that has to be analysed again as a result. */
import type { Routine } from "../check/entities.ts";
import { type Cell, Family, NOTHING, type Reader, type Type } from "./types.ts";

/** Longer denotations are taken for sequences, whose elements share one type. */
export const LONGEST_RECORD = 24;

export class Facts<Code extends Reader = Reader> {
  readonly families: Family[] = [];
  /** The code being analysed. What it reads is remembered. */
  reader?: Code;
  readonly #stale: Reader[] = [];
  /** Pairs of families that have met, and are yet to be merged. */
  readonly #meetings: [Family, Family][] = [];

  newFamily(): Family {
    const family = new Family(this.families.length);
    this.families.push(family);
    return family;
  }

  markStale(reader: Reader): void {
    if (!reader.isStale) this.#stale.push(reader);
    reader.isStale = true;
  }

  /** Everything that has been marked since the last call, the latest first. */
  takeStale(): Code[] {
    return this.#stale.splice(0).reverse() as Code[];
  }

  join(types: readonly Type[]): Type {
    const joined = types.reduce((all, type) => this.#union(all, type), NOTHING);
    this.#settle();
    return joined;
  }

  read(cell: Cell): Type {
    if (this.reader !== undefined) cell.readers.add(this.reader);
    return cell.type;
  }

  write(cell: Cell, type: Type): void {
    const before = cell.type;
    cell.type = this.#union(before, type);
    if (cell.type !== before) this.#wake(cell.readers);
    this.#settle();
  }

  /** The family as it now is, for code that depends on its contents. */
  inspect(family: Family): Family {
    const { current } = family;
    if (this.reader !== undefined) current.readers.add(this.reader);
    return current;
  }

  /** What may be found at a position, counted from 0, or at any position. */
  load(family: Family, position?: number): Type {
    const current = this.inspect(family);
    if (current.isUniform) return current.slots[0];
    if (position !== undefined) return current.slots[position] ?? NOTHING;
    current.isIndexed = true;
    return this.join(current.slots);
  }

  /** A store at a computed position makes all the slots alike, so that it can be an address rather than a switch. */
  store(family: Family, position: number | undefined, type: Type): void {
    const current = this.inspect(family);
    current.isIndexed ||= position === undefined;
    const stored = position === undefined ? current.slots.reduce((all, slot) => this.#union(all, slot), type) : type;
    for (const slot of current.slots.keys()) {
      if (current.isUniform || slot === (position ?? slot)) this.#grow(current, slot, stored);
    }
    this.#settle();
  }

  /** The family has objects with just these elements. */
  addRecord(family: Family, elements: readonly Type[]): void {
    const { current } = family;
    if (elements.length > LONGEST_RECORD) this.#makeUniform(current);
    this.#addLength(current, elements.length);
    for (const [position, type] of elements.entries()) this.#grow(current, position, type);
    this.#settle();
  }

  /** The family has objects of any length. */
  addSequence(family: Family, element: Type): void {
    this.#makeUniform(family.current);
    this.#grow(family.current, 0, element);
    this.#settle();
  }

  addRoutine({ current }: Family, routine: Routine): void {
    if (!current.routines.has(routine)) this.#wake(current.readers);
    current.routines.add(routine);
  }

  /** Gives `first` itself if `second` adds no kind. */
  #union(first: Type, second: Type): Type {
    if (first === second || second.size === 0) return first;
    if (first.size === 0) return second;
    const added = [...second].filter(([kind, family]) => {
      const other = first.get(kind);
      if (family && other && family.current !== other.current) this.#meetings.push([family, other]);
      return !first.has(kind);
    });
    return added.length === 0 ? first : new Map([...first, ...added]);
  }

  #settle(): void {
    for (let pair = this.#meetings.pop(); pair !== undefined; pair = this.#meetings.pop()) {
      // The older family survives, so that instances keyed by it are still found.
      const [kept, absorbed] = pair.map(({ current }) => current).sort((a, b) => a.id - b.id);
      if (kept !== absorbed) this.#absorb(kept, absorbed);
    }
  }

  #absorb(kept: Family, absorbed: Family): void {
    absorbed.mergedInto = kept;
    this.#wake(absorbed.readers);
    kept.isIndexed ||= absorbed.isIndexed;
    if (absorbed.isUniform) this.#makeUniform(kept);
    for (const length of absorbed.lengths) this.#addLength(kept, length);
    for (const [position, type] of absorbed.slots.entries()) this.#grow(kept, position, type);
    for (const routine of absorbed.routines) this.addRoutine(kept, routine);
  }

  #makeUniform(family: Family): void {
    if (family.isUniform) return;
    family.isUniform = true;
    family.slots = [family.slots.reduce((all, type) => this.#union(all, type), NOTHING)];
    family.lengths.clear();
    this.#wake(family.readers);
  }

  #addLength(family: Family, length: number): void {
    if (family.isUniform || family.lengths.has(length)) return;
    family.lengths.add(length);
    while (family.slots.length < length) family.slots.push(NOTHING);
    this.#wake(family.readers);
  }

  #grow(family: Family, position: number, type: Type): void {
    const slot = family.isUniform ? 0 : position;
    const before = family.slots[slot];
    family.slots[slot] = this.#union(before, type);
    if (family.slots[slot] !== before) this.#wake(family.readers);
  }

  #wake(readers: Set<Reader>): void {
    for (const reader of readers) this.markStale(reader);
    readers.clear();
  }
}
