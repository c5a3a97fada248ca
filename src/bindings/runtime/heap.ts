/** A module's memory as the bindings use it: numbers in it, allocation, and the roots that JavaScript holds. */
import { type Scalar, SUPPORT } from "../../languages/exports.ts";

/** What WebAssembly passes. */
export type Word = number | bigint;
export type Exported = (...operands: Word[]) => Word;

/** The bytes before the content of what `SUPPORT.bytes` and `SUPPORT.words` give. */
const HEADER_SIZE = 8;
const WORD_SIZE = 4;
const FIRST_ROOT_COUNT = 64;

export const TYPED_ARRAYS = {
  i8: Int8Array,
  u8: Uint8Array,
  i16: Int16Array,
  u16: Uint16Array,
  i32: Int32Array,
  u32: Uint32Array,
  i64: BigInt64Array,
  u64: BigUint64Array,
  f32: Float32Array,
  f64: Float64Array,
} as const;

type Access = readonly [
  read: (view: DataView, address: number) => Word,
  write: (view: DataView, address: number, word: Word) => void,
];

const ACCESSES: Readonly<Record<Scalar, Access>> = {
  i8: [(view, at) => view.getInt8(at), (view, at, word) => view.setInt8(at, word as number)],
  u8: [(view, at) => view.getUint8(at), (view, at, word) => view.setUint8(at, word as number)],
  i16: [(view, at) => view.getInt16(at, true), (view, at, word) => view.setInt16(at, word as number, true)],
  u16: [(view, at) => view.getUint16(at, true), (view, at, word) => view.setUint16(at, word as number, true)],
  i32: [(view, at) => view.getInt32(at, true), (view, at, word) => view.setInt32(at, word as number, true)],
  u32: [(view, at) => view.getUint32(at, true), (view, at, word) => view.setUint32(at, word as number, true)],
  i64: [(view, at) => view.getBigInt64(at, true), (view, at, word) => view.setBigInt64(at, word as bigint, true)],
  u64: [(view, at) => view.getBigUint64(at, true), (view, at, word) => view.setBigUint64(at, word as bigint, true)],
  f32: [(view, at) => view.getFloat32(at, true), (view, at, word) => view.setFloat32(at, word as number, true)],
  f64: [(view, at) => view.getFloat64(at, true), (view, at, word) => view.setFloat64(at, word as number, true)],
};

/** WebAssembly gives an address above 2 GB as a negative number. */
export function addressIn(word: Word): number {
  return (word as number) >>> 0;
}

/**
 * The collector cannot see JavaScript, so each address that JavaScript holds is also written in a table on the heap.
 * The table always has a free slot, so that an address is safe before anything else is allocated.
 */
export class Heap {
  readonly #exports: () => WebAssembly.Exports;
  #view = new DataView(new ArrayBuffer(0));
  #bytes = new Uint8Array(0);
  #table = 0;
  #capacity = 0;
  #used = 0;
  readonly #freeSlots: number[] = [];
  /** Every buffer that the memory has been seen to have. */
  readonly #buffers = new WeakSet<object>();

  constructor(exports: () => WebAssembly.Exports) {
    this.#exports = exports;
  }

  exported(name: string): Exported {
    return this.#exports()[name] as Exported;
  }

  /** All of memory. It is valid until the module next runs: growth empties the views that were made before. */
  get bytes(): Uint8Array {
    this.#renewViews();
    return this.#bytes;
  }

  /** Whether it is a view of this memory, or was one until the memory grew. */
  isViewed({ buffer }: ArrayBufferView): boolean {
    return this.#buffers.has(buffer);
  }

  read(scalar: Scalar, address: number): Word {
    this.#renewViews();
    return ACCESSES[scalar][0](this.#view, address);
  }

  write(scalar: Scalar, address: number, word: Word): void {
    this.#renewViews();
    ACCESSES[scalar][1](this.#view, address, word);
  }

  /** Calls an export that gives a new object, which must be pinned before the next allocation. */
  create(name: string, ...operands: Word[]): number {
    return addressIn(this.exported(name)(...operands));
  }

  /** Gives the slot, for `unpin`. */
  pin(address: number): number {
    const slot = this.#freeSlots.pop() ?? this.#used++;
    this.write("u32", this.#table + WORD_SIZE * slot, address);
    try {
      this.makeRoom();
    } catch (error) {
      this.unpin(slot);
      throw error;
    }
    return slot;
  }

  unpin(slot: number): void {
    this.write("u32", this.#table + WORD_SIZE * slot, 0);
    this.#freeSlots.push(slot);
  }

  /** Makes sure of the free slot. The first call makes the table, so it must come before any address is held. */
  makeRoom(): void {
    if (this.#freeSlots.length > 0 || this.#used < this.#capacity || !(SUPPORT.words in this.#exports())) return;
    const capacity = Math.max(FIRST_ROOT_COUNT, 2 * this.#capacity);
    const object = this.exported(SUPPORT.words)(capacity);
    const table = addressIn(object) + HEADER_SIZE;
    this.bytes.copyWithin(table, this.#table, this.#table + WORD_SIZE * this.#capacity);
    this.exported(SUPPORT.root)(object);
    [this.#table, this.#capacity] = [table, capacity];
  }

  #renewViews(): void {
    if (this.#bytes.length > 0) return;
    const { buffer } = this.#exports().memory as WebAssembly.Memory;
    [this.#view, this.#bytes] = [new DataView(buffer), new Uint8Array(buffer)];
    this.#buffers.add(buffer);
  }
}

/** No object can be as large as this. */
const TOO_LARGE = 2 ** 31;

/** What one call holds while its values are converted and it runs. */
export class Scope {
  readonly #slots: number[] = [];
  #endings?: (() => void)[];
  #lent?: Map<unknown, number>;

  constructor(private readonly heap: Heap) {}

  keep(address: number): number {
    this.#slots.push(this.heap.pin(address));
    return address;
  }

  /** Zeroed bytes that hold no addresses. One more follows them, so that a pointer to their end keeps them alive. */
  bytes(size: number): number {
    return this.keep(this.heap.create(SUPPORT.bytes, Math.min(HEADER_SIZE + size + 1, TOO_LARGE))) + HEADER_SIZE;
  }

  /** The same, for bytes that may hold addresses. */
  words(size: number): number {
    return (
      this.keep(this.heap.create(SUPPORT.words, Math.floor(Math.min(size, TOO_LARGE) / WORD_SIZE) + 1)) + HEADER_SIZE
    );
  }

  /** A value that is lent twice in one call has one copy, so that the callee sees the two as the same. */
  lend(value: unknown, copyIn: () => number): number {
    this.#lent ??= new Map();
    const address = this.#lent.get(value) ?? copyIn();
    this.#lent.set(value, address);
    return address;
  }

  /** Does some work in a scope of its own. */
  static around<Result>(heap: Heap, work: (scope: Scope) => Result): Result {
    const scope = new Scope(heap);
    try {
      return work(scope);
    } finally {
      scope.close();
    }
  }

  /** `copyBack` runs when the call has ended, well or not. */
  afterwards(copyBack: () => void): void {
    this.#endings ??= [];
    this.#endings.push(copyBack);
  }

  close(): void {
    try {
      for (const ending of this.#endings ?? []) ending();
    } finally {
      for (const slot of this.#slots) this.heap.unpin(slot);
    }
  }
}
