/** A terminal's colours and cursor, which a program may change. */

const RESET = "\x1b[0m\x1b[?25h";

/** Belongs to the main thread, which outlasts the program however that ends. */
export class Screen {
  #isChanged = false;

  noteChange(): void {
    this.#isChanged = true;
  }

  async restore(): Promise<void> {
    if (!this.#isChanged) return;
    this.#isChanged = false;
    // The terminal may be gone.
    await new Promise((resolve) => process.stdout.on("error", resolve).write(RESET, resolve));
  }
}
