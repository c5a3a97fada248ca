/** Reads from a finished binary the numbers that engines limit. */
export interface Measures {
  readonly counts: Readonly<Record<"types" | "imports" | "functions", number>>;
  /** The size of each function that is not imported, in order. */
  readonly bodyBytes: readonly number[];
}

const PREAMBLE_SIZE = 8;
const SECTIONS = { types: 1, imports: 2, code: 10 } as const;

export function measure(binary: Uint8Array): Measures {
  let offset = PREAMBLE_SIZE;

  /** In LEB128. */
  function readNumber(): number {
    let value = 0;
    for (let weight = 1; weight === 1 || binary[offset - 1] >= 0x80; weight *= 0x80)
      value += (binary[offset++] & 0x7f) * weight;
    return value;
  }

  function skipBody(): number {
    const size = readNumber();
    offset += size;
    return size;
  }

  let [types, imports] = [0, 0];
  let bodyBytes: number[] = [];
  while (offset < binary.length) {
    const [section, size] = [readNumber(), readNumber()];
    const end = offset + size;
    if (section === SECTIONS.types) types = readNumber();
    if (section === SECTIONS.imports) imports = readNumber();
    if (section === SECTIONS.code) bodyBytes = Array.from({ length: readNumber() }, skipBody);
    offset = end;
  }
  return { counts: { types, imports, functions: bodyBytes.length }, bodyBytes };
}
