/** Arrays that live in the module's memory. JavaScript has views of them, and passing one copies nothing. */
import { isTypedArray, type TypedArray } from "./aggregates.ts";
import { ADDRESS, type Handle, Handles } from "./handles.ts";
import type { Heap } from "./heap.ts";

export interface TypedArrayClass {
  new (buffer: ArrayBufferLike, byteOffset: number, length: number): TypedArray;
  readonly BYTES_PER_ELEMENT: number;
}

interface BufferHandle extends Handle {
  readonly serial: number;
  readonly view: TypedArray;
}

/** Where a view starts. It cannot tell that itself once growth has emptied it. */
interface Origin {
  readonly address: number;
  /** It is kept for as long as JavaScript has the view. */
  readonly owner?: Handle;
}

export class Buffers {
  readonly #handles: Handles;
  readonly #origins = new WeakMap<object, Origin>();
  #count = 0;

  constructor(private readonly heap: Heap) {
    this.#handles = new Handles(heap, (handle) => (handle as BufferHandle).serial);
  }

  /** Over memory that is there already. */
  at(address: number, Kind: TypedArrayClass, length: number): object {
    const [heap, origins, serial] = [this.heap, this.#origins, this.#count++];
    let view: TypedArray | undefined;
    function currentView(this: Handle): TypedArray {
      if (this[ADDRESS] === 0) throw new TypeError("the buffer has been released");
      if (view?.buffer === heap.bytes.buffer) return view;
      view = new Kind(heap.bytes.buffer, address, length);
      origins.set(view, { address, owner: this });
      return view;
    }
    const members = { serial: { value: serial }, length: { value: length }, view: { get: currentView } };
    return this.#handles.get(serial, address, () => Object.create(this.#handles.prototype, members));
  }

  /** Whether it is a buffer or a view of the module's memory, in use or not. */
  has(value: unknown): boolean {
    return this.#handles.has(value) || (isTypedArray(value) && this.heap.isViewed(value));
  }

  /** The view that such a value stands for, if it can still be passed. Ask before anything is allocated. */
  viewOf(value: unknown): TypedArray | undefined {
    if (this.#handles.has(value)) return value[ADDRESS] === 0 ? undefined : (value as BufferHandle).view;
    const view = value as TypedArray;
    if (!this.#origins.has(view) && view.buffer === this.heap.bytes.buffer)
      this.#origins.set(view, { address: view.byteOffset });
    const origin = this.#origins.get(view);
    return origin === undefined || origin.owner?.[ADDRESS] === 0 ? undefined : view;
  }

  /** Of a value that `viewOf` has passed. */
  addressOf(value: unknown): number {
    return this.#handles.has(value) ? value[ADDRESS] : (this.#origins.get(value as object)?.address ?? 0);
  }
}
