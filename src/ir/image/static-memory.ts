/** Bytes that a module's memory holds before the program starts. */
export interface Segment {
  readonly address: number;
  readonly bytes: Uint8Array;
}

/** A segment's own header is about this long, so shorter stretches of zeros are cheaper kept than skipped. */
const SHORTEST_GAP = 12;
/** Engines refuse a module with more than 100,000 segments. */
const MAX_SEGMENTS = 50_000;

export function alignUp(value: number, alignment: number): number {
  return Math.ceil(value / alignment) * alignment;
}

/** Little-endian 32-bit words. */
export function encodeWords(words: readonly number[]): Uint8Array {
  const view = new DataView(new ArrayBuffer(4 * words.length));
  for (const [index, word] of words.entries()) view.setUint32(4 * index, word, true);
  return new Uint8Array(view.buffer);
}

function withoutOuterZeros({ address, bytes }: Segment): Segment[] {
  const first = bytes.findIndex((byte) => byte !== 0);
  const last = bytes.findLastIndex((byte) => byte !== 0);
  return first < 0 ? [] : [{ address: address + first, bytes: bytes.subarray(first, last + 1) }];
}

export function endOf({ address, bytes }: Segment): number {
  return address + bytes.length;
}

/** Groups ascending pieces that lie less than `gap` apart. */
function cluster(pieces: readonly Segment[], gap: number): Segment[][] {
  const clusters: Segment[][] = [];
  let end = Number.NEGATIVE_INFINITY;
  for (const piece of pieces) {
    if (piece.address - end >= gap) clusters.push([]);
    clusters[clusters.length - 1].push(piece);
    end = endOf(piece);
  }
  return clusters.length > MAX_SEGMENTS ? cluster(pieces, gap * 2) : clusters;
}

/** One segment for ascending pieces, with zeros between them. */
export function join(pieces: readonly Segment[]): Segment {
  const { address } = pieces[0];
  const bytes = new Uint8Array(endOf(pieces[pieces.length - 1]) - address);
  for (const piece of pieces) bytes.set(piece.bytes, piece.address - address);
  return { address, bytes };
}

/** Hands out addresses in ascending order, and remembers what is written there. */
export class StaticMemory {
  #end: number;
  readonly #pieces: Segment[] = [];

  constructor(start: number) {
    this.#end = start;
  }

  reserve(size: number, alignment: number): number {
    const address = alignUp(this.#end, alignment);
    this.#end = address + size;
    return address;
  }

  /** Writes must not overlap. */
  write(address: number, bytes: Uint8Array): void {
    this.#pieces.push({ address, bytes });
  }

  append(bytes: Uint8Array, alignment = 1): number {
    const address = this.reserve(bytes.length, alignment);
    this.write(address, bytes);
    return address;
  }

  segments(): Segment[] {
    const pieces = this.#pieces.flatMap(withoutOuterZeros).sort((a, b) => a.address - b.address);
    return cluster(pieces, SHORTEST_GAP).map(join);
  }
}
