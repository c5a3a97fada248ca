/** All that the program has written to its standard streams, as far as it has ever run. */
import type { OutputStream } from "../../host/io.ts";
import { MemoryFile } from "../../host/memory.ts";
import type { Written } from "../state.ts";

interface Piece {
  readonly stream: OutputStream;
  readonly start: number;
  readonly bytes: MemoryFile;
}

const LONGEST_PIECE = 2 ** 20;
/** Beyond either, the oldest half is forgotten. */
const MOST_BYTES = 32 * 2 ** 20;
const MOST_PIECES = 20_000;

export class Transcript {
  length = 0;
  #pieces: Piece[] = [];
  /** How many bytes the listener has been given that the program has yet to flush. */
  #ahead = 0;

  constructor(private readonly listener?: (stream: OutputStream, bytes: Uint8Array) => void) {}

  add(stream: OutputStream, bytes: Uint8Array): void {
    const last = this.#pieces.at(-1);
    if (last?.stream === stream && last.bytes.size() < LONGEST_PIECE) last.bytes.append(bytes);
    else this.#pieces.push({ stream, start: this.length, bytes: new MemoryFile(bytes) });
    this.length += bytes.length;
    if (this.#pieces.length > MOST_PIECES || this.length - this.#pieces[0].start > MOST_BYTES)
      this.#pieces = this.#pieces.slice(this.#pieces.length >> 1);
    const known = stream === "stdout" ? Math.min(this.#ahead, bytes.length) : 0;
    this.#ahead -= known;
    if (known < bytes.length) this.listener?.(stream, bytes.slice(known));
  }

  /** Tells the listener of what waits in the program's buffer, after all that it has flushed. */
  foresee(buffered: Uint8Array): void {
    if (buffered.length > this.#ahead) this.listener?.("stdout", buffered.slice(this.#ahead));
    this.#ahead = Math.max(this.#ahead, buffered.length);
  }

  /** The first `length` bytes, and then `buffered`. */
  upTo(length: number, buffered: Uint8Array): Written[] {
    const decoder = (): TextDecoder => new TextDecoder("utf-8", { ignoreBOM: true });
    const decoders = { stdout: decoder(), stderr: decoder() };
    const written: Written[] = [];
    const add = (stream: OutputStream, bytes: Uint8Array): void => {
      const text = decoders[stream].decode(bytes, { stream: true });
      const earlier = written.at(-1)?.stream === stream ? written.pop()?.text : "";
      if (earlier + text !== "") written.push({ stream, text: earlier + text });
    };
    for (const { stream, start, bytes } of this.#pieces)
      if (start < length) add(stream, bytes.content().subarray(0, length - start));
    add("stdout", buffered);
    return written;
  }
}
