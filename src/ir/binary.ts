/** Reads the structure of a WebAssembly binary, for the back end and for the host. */

export const SECTION = { custom: 0, types: 1, imports: 2, elements: 9, code: 10 } as const;
export const OPCODE = { call: 0x10, callIndirect: 0x11 } as const;
export const PREAMBLE_SIZE = 8;

export class Reader {
  constructor(
    private readonly bytes: Uint8Array,
    public position: number,
    readonly end = bytes.length,
  ) {}

  get size(): number {
    return this.end - this.position;
  }

  /** An unsigned LEB128. */
  number(): number {
    let value = 0;
    for (let scale = 1, byte = 0x80; byte >= 0x80; scale *= 0x80) {
      if (this.position >= this.end) throw new RangeError("the bytes end too soon");
      byte = this.bytes[this.position++];
      value += (byte & 0x7f) * scale;
    }
    return value;
  }

  /** A number of either sign, with the sign in its lowest bit. */
  difference(): number {
    const value = this.number();
    return value % 2 === 1 ? -(value + 1) / 2 : value / 2;
  }

  /** A part that starts with its size. */
  part(): Reader {
    const size = this.number();
    this.position += size;
    return new Reader(this.bytes, this.position - size, this.position);
  }

  text(): string {
    const { position, end } = this.part();
    return new TextDecoder().decode(this.bytes.subarray(position, end));
  }

  list<Item>(item: () => Item): Item[] {
    const items: Item[] = [];
    for (let count = this.number(); count > 0; count--) items.push(item());
    return items;
  }

  *sections(): Generator<[id: number, content: Reader]> {
    while (this.position < this.end) yield [this.number(), this.part()];
  }
}

/** A reader of the content of the first section with that number, if there is one. */
export function sectionOf(binary: Uint8Array, wanted: number): Reader | undefined {
  return [...new Reader(binary, PREAMBLE_SIZE).sections()].find(([id]) => id === wanted)?.[1];
}

/** Of each function that is not imported, in order. */
export function bodiesOf(binary: Uint8Array): Reader[] {
  const code = sectionOf(binary, SECTION.code);
  return code?.list(() => code.part()) ?? [];
}
