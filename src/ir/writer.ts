/** Writes what the `Reader` of binary.ts reads. */
export class Writer {
  readonly #bytes: number[] = [];

  /** An unsigned LEB128. */
  number(value: number): this {
    let rest = value;
    for (; rest >= 0x80; rest = Math.floor(rest / 0x80)) this.#bytes.push((rest & 0x7f) | 0x80);
    this.#bytes.push(rest);
    return this;
  }

  /** A number of either sign, with the sign in its lowest bit. */
  difference(value: number): this {
    return this.number(value < 0 ? -2 * value - 1 : 2 * value);
  }

  text(text: string): this {
    const bytes = new TextEncoder().encode(text);
    this.number(bytes.length);
    for (const byte of bytes) this.#bytes.push(byte);
    return this;
  }

  list<Item>(items: readonly Item[], write: (item: Item) => void): this {
    this.number(items.length);
    for (const item of items) write(item);
    return this;
  }

  finish(): Uint8Array {
    return Uint8Array.from(this.#bytes);
  }
}
