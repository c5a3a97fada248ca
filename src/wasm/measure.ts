/** Reads from a finished binary the numbers that engines limit. */
import { bodiesOf, SECTION, sectionOf } from "../ir/binary.ts";

export interface Measures {
  readonly counts: Readonly<Record<"types" | "imports" | "functions", number>>;
  /** The size of each function that is not imported, in order. */
  readonly bodyBytes: readonly number[];
}

export function measure(binary: Uint8Array): Measures {
  const [types, imports] = [SECTION.types, SECTION.imports].map((id) => sectionOf(binary, id)?.number() ?? 0);
  const bodyBytes = bodiesOf(binary).map(({ size }) => size);
  return { counts: { types, imports, functions: bodyBytes.length }, bodyBytes };
}
