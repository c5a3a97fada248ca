/** What is typed at a Windows console, as a program would have it from a terminal. */

const [NEWLINE, RETURN, CONTROL_Z] = [0x0a, 0x0d, 0x1a];

/** libuv passes on the `\r\n` that ends each line, and Ctrl-Z as a character like any other. */
export class ConsoleLines {
  #isDiscarding = false;

  /** The pieces of input in `chunk`. An empty one is an end of input: Ctrl-Z, which takes the rest of its line too. */
  decode(chunk: Uint8Array): Uint8Array[] {
    const pieces: number[][] = [];
    let piece: number[] | undefined;
    for (const byte of chunk) {
      if (this.#isDiscarding) {
        this.#isDiscarding = byte !== NEWLINE;
      } else if (byte === CONTROL_Z) {
        this.#isDiscarding = true;
        piece = undefined;
        pieces.push([]);
      } else if (byte !== RETURN) {
        piece ??= pieces[pieces.push([]) - 1];
        piece.push(byte);
      }
    }
    return pieces.map((bytes) => Uint8Array.from(bytes));
  }
}
