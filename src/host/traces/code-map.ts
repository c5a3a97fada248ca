/** What a report needs to know of a module's code, read from its bytes. The module must be one of ours. */
import { bodiesOf, OPCODE, PREAMBLE_SIZE, Reader, SECTION } from "../../ir/binary.ts";

const FUNCTION_NAMES = 1;
/** Before its functions, a segment of ours has its kind, `i32.const`, its place and `end`. */
const NUMBERS_BEFORE_FUNCTIONS = 4;

function tableIn(section: Reader): Set<number> {
  const segments = section.list(() => {
    for (let count = 0; count < NUMBERS_BEFORE_FUNCTIONS; count++) section.number();
    return section.list(() => section.number());
  });
  return new Set(segments.flat());
}

function indicesIn(nameSection: Reader): Map<string, number> {
  const [, names] = [...nameSection.sections()].find(([kind]) => kind === FUNCTION_NAMES) ?? [];
  const pairs = names?.list(() => [names.number(), names.text()] as const) ?? [];
  return new Map(pairs.map(([index, name]) => [name, index]));
}

export class CodeMap {
  #table: ReadonlySet<number> = new Set();
  readonly #bodies: readonly Reader[];
  #indices: ReadonlyMap<string, number> = new Map();

  /** The imported functions come first in the numbering. */
  constructor(
    private readonly bytes: Uint8Array,
    readonly importCount: number,
  ) {
    this.#bodies = bodiesOf(bytes);
    for (const [id, section] of new Reader(bytes, PREAMBLE_SIZE).sections()) {
      if (id === SECTION.elements) this.#table = tableIn(section);
      if (id === SECTION.custom && section.text() === "name") this.#indices = indicesIn(section);
    }
  }

  indexOf(owner: number | string): number | undefined {
    return typeof owner === "number" ? owner : this.#indices.get(owner);
  }

  /** Whether the instruction at `offset` is one of that function's. */
  holds(index: number, offset: number): boolean {
    const body = this.#bodies[index - this.importCount];
    return body !== undefined && offset >= body.position && offset < body.end;
  }

  isInTable(index: number): boolean {
    return this.#table.has(index);
  }

  isIndirectCall(offset: number): boolean {
    return this.bytes[offset] === OPCODE.callIndirect;
  }

  /** The function that the instruction at `offset` calls by its index, if it does. */
  calleeAt(offset: number): number | undefined {
    return this.bytes[offset] === OPCODE.call ? new Reader(this.bytes, offset + 1).number() : undefined;
  }
}
