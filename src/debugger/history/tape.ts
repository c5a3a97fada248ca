/** Words that are written once, in order, and read again from any position. A loop may write millions. */
const BLOCK_SIZE = 2 ** 16;

export class Tape {
  position = 0;
  #length = 0;
  readonly #blocks = new Map<number, Int32Array>();
  #index = -1;
  #block: Int32Array = new Int32Array(0);

  get isAtEnd(): boolean {
    return this.position === this.#length;
  }

  /** In bytes. */
  get size(): number {
    return 4 * BLOCK_SIZE * this.#blocks.size;
  }

  /** Only at the end. */
  write(word: number): void {
    this.#present()[this.position++ % BLOCK_SIZE] = word;
    this.#length = this.position;
  }

  read(): number {
    return this.#present()[this.position++ % BLOCK_SIZE];
  }

  writeBytes(bytes: Uint8Array): void {
    for (let at = 0; at < bytes.length; at += 4)
      this.write(bytes[at] | (bytes[at + 1] << 8) | (bytes[at + 2] << 16) | (bytes[at + 3] << 24));
  }

  readBytes(bytes: Uint8Array): void {
    for (let at = 0, word = 0; at < bytes.length; at++, word >>= 8) {
      if (at % 4 === 0) word = this.read();
      bytes[at] = word;
    }
  }

  forgetBefore(position: number): void {
    for (const index of this.#blocks.keys()) if ((index + 1) * BLOCK_SIZE <= position) this.#blocks.delete(index);
  }

  #present(): Int32Array {
    const index = Math.floor(this.position / BLOCK_SIZE);
    if (index === this.#index) return this.#block;
    this.#index = index;
    this.#block = this.#blocks.get(index) ?? new Int32Array(BLOCK_SIZE);
    this.#blocks.set(index, this.#block);
    return this.#block;
  }
}
