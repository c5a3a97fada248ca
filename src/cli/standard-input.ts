/** Source code that comes on standard input. */
import { readStandardInput } from "../host/node/streams.ts";
import { LARGEST_SOURCE_BYTES } from "../source/decode.ts";
import { Refusal } from "./failure.ts";
import type { Flags } from "./flags.ts";
import { messages } from "./messages.ts";

/** The operand that stands for it. */
export const STANDARD_INPUT = "-";

const CHUNK_SIZE = 65536;

/** It is taken for a file in the current folder. The extension tells C from Ita. */
export function nameOfStandardInput({ lang }: Flags): string {
  if (lang === undefined) throw new Refusal(messages.inputNeedsLanguage());
  return `stdin${lang.extension}`;
}

/** Stops soon after `limit` bytes, since a device or a pipe may never end. */
export function readChunks(read: (chunk: Uint8Array) => number, limit: number): Uint8Array<ArrayBuffer> {
  const chunks: Uint8Array[] = [];
  for (let total = 0, count = 1; count > 0 && total <= limit; total += count) {
    const chunk = Buffer.allocUnsafe(CHUNK_SIZE);
    count = read(chunk);
    chunks.push(chunk.subarray(0, count));
  }
  return Buffer.concat(chunks);
}

export function readWholeStandardInput(): Uint8Array<ArrayBuffer> {
  return readChunks(readStandardInput, LARGEST_SOURCE_BYTES);
}
