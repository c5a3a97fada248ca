/** Custom sections. They are added to the finished binary, since what they say depends on its offsets. */
import { PREAMBLE_SIZE, Reader, SECTION } from "../ir/binary.ts";
import { Writer } from "../ir/writer.ts";

export function concatenate(parts: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const whole = new Uint8Array(parts.reduce((size, part) => size + part.length, 0));
  parts.reduce((offset, part) => {
    whole.set(part, offset);
    return offset + part.length;
  }, 0);
  return whole;
}

/** `bytes` after their count in LEB128. */
function counted(bytes: Uint8Array): Uint8Array {
  return concatenate([new Writer().number(bytes.length).finish(), bytes]);
}

export function nameBytes(name: string): Uint8Array {
  return counted(new TextEncoder().encode(name));
}

export function customSection(name: string, content: Uint8Array): Uint8Array {
  return concatenate([Uint8Array.of(0), counted(concatenate([nameBytes(name), content]))]);
}

/** The module without its custom sections of that name. */
export function withoutSection(binary: Uint8Array, name: string): Uint8Array {
  const kept = [binary.subarray(0, PREAMBLE_SIZE)];
  let start = PREAMBLE_SIZE;
  for (const [id, section] of new Reader(binary, start).sections()) {
    if (id !== SECTION.custom || section.text() !== name) kept.push(binary.subarray(start, section.end));
    start = section.end;
  }
  return concatenate(kept);
}
