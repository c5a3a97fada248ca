/** Saves and restores a program's memory, at a cost that depends only on the pages that were written. */
import { MARKED_PAGE_SHIFT } from "../../ir/runtime/constants.ts";

export const PAGE_SIZE = 1 << MARKED_PAGE_SHIFT;
const GROUP_SIZE = 256;
const PAGES_IN_SLAB = 128;
/** The copy of a page that has never been written. */
const ZEROS = 0;

/** The number of each page's copy, in groups. Tables share the groups and the copies that are the same. */
export type PageTable = ReadonlyMap<number, Int32Array>;

const BLANK_GROUP = new Int32Array(GROUP_SIZE);

export class Pages {
  /** The memory is as this says, but for the pages that are marked. */
  #base: PageTable = new Map();
  readonly #slabs: Uint8Array[] = [];
  #copyCount = 1;
  #unused: number[] = [];

  /** `marks` is the address of a byte for each page. */
  constructor(
    private readonly memory: WebAssembly.Memory,
    private readonly marks: number,
  ) {}

  /** In bytes, of the copies that may still be needed. */
  get size(): number {
    return (this.#copyCount - this.#unused.length) * PAGE_SIZE;
  }

  save(): PageTable {
    const bytes = new Uint8Array(this.memory.buffer);
    const table = new Map(this.#base);
    for (const page of this.#takeMarked()) {
      const key = Math.floor(page / GROUP_SIZE);
      const known = table.get(key) ?? BLANK_GROUP;
      const group = known === (this.#base.get(key) ?? BLANK_GROUP) ? known.slice() : known;
      const copy = this.#unused.pop() ?? this.#copyCount++;
      this.#bytesOf(copy).set(bytes.subarray(page * PAGE_SIZE, (page + 1) * PAGE_SIZE));
      group[page % GROUP_SIZE] = copy;
      table.set(key, group);
    }
    this.#base = table;
    return table;
  }

  /** Gives the number of pages that it copied. */
  restore(table: PageTable): number {
    const stale = new Set(this.#takeMarked());
    for (const key of new Set([...table.keys(), ...this.#base.keys()])) {
      const [wanted = BLANK_GROUP, present = BLANK_GROUP] = [table.get(key), this.#base.get(key)];
      if (wanted === present) continue;
      for (const [index, copy] of wanted.entries()) if (copy !== present[index]) stale.add(key * GROUP_SIZE + index);
    }
    const bytes = new Uint8Array(this.memory.buffer);
    for (const page of stale) {
      const copy = table.get(Math.floor(page / GROUP_SIZE))?.[page % GROUP_SIZE] ?? ZEROS;
      bytes.set(this.#bytesOf(copy), page * PAGE_SIZE);
    }
    this.#base = table;
    return stale.size;
  }

  /** Frees the copies that none of these tables has. */
  keepOnly(tables: readonly PageTable[]): void {
    const isKept = new Uint8Array(this.#copyCount);
    for (const group of new Set([this.#base, ...tables].flatMap((table) => [...table.values()])))
      for (const copy of group) isKept[copy] = 1;
    this.#unused = [...isKept.keys()].filter((copy) => copy !== ZEROS && !isKept[copy]);
  }

  #bytesOf(copy: number): Uint8Array {
    const [slab, start] = [Math.floor(copy / PAGES_IN_SLAB), (copy % PAGES_IN_SLAB) * PAGE_SIZE];
    this.#slabs[slab] ??= new Uint8Array(PAGES_IN_SLAB * PAGE_SIZE);
    return this.#slabs[slab].subarray(start, start + PAGE_SIZE);
  }

  /** Nearly all marks are clear, so they are read four at a time. */
  #takeMarked(): number[] {
    const { buffer } = this.memory;
    const words = new Int32Array(buffer, this.marks, buffer.byteLength / PAGE_SIZE / 4);
    const marks = new Uint8Array(buffer, this.marks);
    const pages: number[] = [];
    for (let index = 0; index < words.length; index++) {
      if (words[index] === 0) continue;
      for (let page = 4 * index; page < 4 * index + 4; page++) if (marks[page] !== 0) pages.push(page);
      words[index] = 0;
    }
    return pages;
  }
}
