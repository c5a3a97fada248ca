import { bytesOf, type Content } from "./memory.ts";

/** Input given whole, or in pieces as they come. */
export type Input = Content | Iterable<Content> | AsyncIterable<Content>;

export function isWhole(input: Input): input is Content {
  return typeof input === "string" || input instanceof Uint8Array;
}

/** Hands input out in pieces no larger than the reader asks for. The source is not touched until the first read. */
export class InputQueue {
  readonly #pieces: AsyncGenerator<Content>;
  #rest: Uint8Array = new Uint8Array(0);

  constructor(input: Input) {
    this.#pieces = (async function* (): AsyncGenerator<Content> {
      if (isWhole(input)) yield input;
      else yield* input;
    })();
  }

  /** Gives no bytes at the end. */
  async take(size: number): Promise<Uint8Array> {
    while (this.#rest.length === 0) {
      const { done, value } = await this.#pieces.next();
      if (done) break;
      this.#rest = bytesOf(value);
    }
    const taken = this.#rest.subarray(0, size);
    this.#rest = this.#rest.subarray(size);
    return taken;
  }
}
