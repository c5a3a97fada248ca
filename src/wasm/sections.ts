/** Custom sections. They are added to the finished binary, since what they say depends on its offsets. */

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
  const count: number[] = [];
  let rest = bytes.length;
  for (; rest >= 0x80; rest >>>= 7) count.push((rest & 0x7f) | 0x80);
  return concatenate([Uint8Array.of(...count, rest), bytes]);
}

export function nameBytes(name: string): Uint8Array {
  return counted(new TextEncoder().encode(name));
}

export function customSection(name: string, content: Uint8Array): Uint8Array {
  return concatenate([Uint8Array.of(0), counted(concatenate([nameBytes(name), content]))]);
}

const PREAMBLE_SIZE = 8;

/** The module without its custom sections of that name. */
export function withoutSection(binary: Uint8Array, name: string): Uint8Array {
  const unwanted = nameBytes(name);
  const kept = [binary.subarray(0, PREAMBLE_SIZE)];
  for (let start = PREAMBLE_SIZE; start < binary.length; ) {
    let [content, size] = [start + 1, 0];
    for (let shift = 0; shift === 0 || binary[content - 1] >= 0x80; shift += 7)
      size += (binary[content++] & 0x7f) << shift;
    const isUnwanted = binary[start] === 0 && unwanted.every((byte, index) => binary[content + index] === byte);
    if (!isUnwanted) kept.push(binary.subarray(start, content + size));
    start = content + size;
  }
  return concatenate(kept);
}
