/** The bounds of static data, and the tags of the pointers in it. The runtime is given both as tables. */
import { address, call, i32 } from "../build/expressions.ts";
import { evaluate } from "../build/statements.ts";
import { encodeWords } from "../image/static-memory.ts";
import type { CheckedLayout, Checks, DataDefinition, Relocation } from "../module.ts";
import type { Body } from "../nodes.ts";
import { FIRST_RECORD, LEAST_UNSET, RECORD_SIZE, TAG_READ_ONLY } from "../runtime/constants.ts";
import type { Notes } from "./notes.ts";

const WORD = 4;

/** A number, or an address. */
type Word = number | Omit<Relocation, "offset">;

function table(name: string, words: readonly Word[]): DataDefinition {
  const bytes = encodeWords(words.map((word) => (typeof word === "number" ? word : 0)));
  const relocations = words.flatMap((word, index) =>
    typeof word === "number" ? [] : { ...word, offset: WORD * index },
  );
  return { kind: "data", name, size: bytes.length, alignment: WORD, bytes, relocations, use: "constant" };
}

/** No byte of a tag may look like the shadow of an unset one. */
function isUsable(record: number): boolean {
  return ((record >> 8) & 0xff) < LEAST_UNSET && ((record >> 16) & 0xff) < LEAST_UNSET;
}

export class Statics {
  readonly #tags = new Map<string, number>();
  readonly #owners = new Map<number, string>();
  readonly #records: Word[] = [];
  readonly #pointers: Word[] = [];
  #next = FIRST_RECORD;

  constructor(
    private readonly layout: CheckedLayout,
    private readonly notes: Notes,
  ) {}

  /** Zero, which is good for any address, once the records have run out. */
  tagOf({ name, size, use, origin = { kind: "library", name: "" } }: DataDefinition): number {
    const known = this.#tags.get(name);
    if (known !== undefined) return known;
    while (!isUsable(this.#next)) this.#next += RECORD_SIZE;
    if (this.#next >= this.layout.recordsSize) return 0;
    const tag = this.#next | (use === "constant" ? TAG_READ_ONLY : 0);
    this.#records.push(this.#next, { target: name, addend: 0 }, size, { target: this.notes.origin(origin), addend: 0 });
    this.#owners.set(this.#next, name);
    this.#next += RECORD_SIZE;
    this.#tags.set(name, tag);
    return tag;
  }

  /** The word at `offset` of `holder` starts as a pointer into `target`. */
  notePointer(holder: string, offset: number, target: DataDefinition): void {
    this.#pointers.push({ target: holder, addend: offset }, this.tagOf(target));
  }

  /** Comes last. `start` must run before any checked code. */
  finish(): { readonly tables: readonly DataDefinition[]; readonly start: Body; readonly checks: Checks } {
    const tables = [table("checked.records", this.#records), table("checked.pointers", this.#pointers)];
    const start = ["__bounds_start", "__shadow_start"].map((name, index) =>
      evaluate(call(name, [address(tables[index].name), i32(tables[index].size)], "void")),
    );
    return { tables, start, checks: { ...this.layout, statics: this.#owners, table: tables[0].name } };
  }
}
