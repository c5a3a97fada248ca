/**
 * The JavaScript objects that stand for a module's objects and pointers. While one exists, what it stands for is
 * pinned and has no other; when JavaScript's collector takes it, the pin goes too.
 */
import type { Heap } from "./heap.ts";

/** The property that has a handle's address, or zero once it is released. */
export const ADDRESS = Symbol("address");
/** The method that releases a handle. Where the engine has `using`, that calls it. */
export const RELEASE: symbol = (Symbol as { dispose?: symbol }).dispose ?? Symbol.for("Symbol.dispose");

export interface Handle {
  [ADDRESS]: number;
}

type Key = number | string;

interface Entry {
  readonly key: Key;
  readonly handle: WeakRef<Handle>;
  /** Weak, or an instance that holds one of its own handles would never be freed. */
  readonly owner: WeakRef<Handles>;
  /** Undefined once it is given up. */
  slot?: number;
}

/** Lets go of an object now, without waiting for JavaScript's collector. It cannot be used afterwards. */
export function release(object: object): void {
  const method = (object as Record<symbol, unknown> | undefined)?.[RELEASE];
  if (typeof method !== "function") throw new TypeError("release: `object` must be an object that a library gave");
  method.call(object);
}

export class Handles {
  /**
   * Every instance shares one, which is never collected. If Node 20 collects a registry whose finalisers are due, it
   * runs no registry's finalisers again.
   */
  static readonly #registry = new FinalizationRegistry<Entry>((entry) => {
    const owner = entry.owner.deref();
    if (owner !== undefined) owner.#forget(entry);
  });

  /** The root of every handle's prototypes. */
  readonly prototype: object;
  readonly #entries = new Map<Key, Entry>();
  readonly #self = new WeakRef(this);

  /** `keyOf` gives the key that a handle was made under. */
  constructor(
    private readonly heap: Heap,
    keyOf: (handle: Handle) => Key,
  ) {
    const releaseHandle = (handle: Handle): void => {
      const entry = this.#entries.get(keyOf(handle));
      if (entry?.handle.deref() !== handle) return;
      this.#forget(entry);
      handle[ADDRESS] = 0;
    };
    this.prototype = {
      [RELEASE](this: Handle): void {
        releaseHandle(this);
      },
    };
  }

  /** Whether it is one of these, released or not. */
  has(value: unknown): value is Handle {
    return Object.prototype.isPrototypeOf.call(this.prototype, value as object);
  }

  /** The one handle for a key. A new one is made from `prototypeOf()`. */
  get(key: Key, address: number, prototypeOf: () => object): Handle {
    const known = this.#entries.get(key)?.handle.deref();
    if (known !== undefined) return known;
    const handle = Object.defineProperty(Object.create(prototypeOf()), ADDRESS, { value: address, writable: true });
    const entry = { key, handle: new WeakRef(handle), owner: this.#self, slot: this.heap.pin(address) };
    this.#entries.set(key, entry);
    Handles.#registry.register(handle, entry);
    return handle;
  }

  /** A handle may have been replaced by the time that the collector tells of its end. */
  #forget(entry: Entry): void {
    if (entry.slot !== undefined) this.heap.unpin(entry.slot);
    entry.slot = undefined;
    if (this.#entries.get(entry.key) === entry) this.#entries.delete(entry.key);
  }
}
