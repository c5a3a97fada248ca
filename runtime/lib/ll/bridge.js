/**
 * The JavaScript half of the link; Host.ll is the other. Values cross on a stack that is kept here.
 * `functions` are the program's implementation strings, in order. The result is the imports of module "ll".
 */
export function createBridge(functions, getExports) {
  // What `take` says of a value. Host.ll has the same list.
  const [UNDEFINED, BOOLEAN, INTEGER, REAL, STRING, ARRAY, OWN, TAGGED, UNKNOWN, PROMISE] = Array(10).keys();
  const FEWEST_BETWEEN_COLLECTIONS = 1024;
  const HEAP_BYTES_PER_HANDLE = 256;

  const stack = [];
  /** The value that was last taken from the stack, and its UTF-8 bytes if it is a string. */
  let taken;
  let takenBytes;
  /** What ended the program inside a callback. JavaScript may catch it, but cannot undo it. */
  let ending;

  /** The values that LL holds, by handle, and the handles that are free again. */
  const held = [];
  const freeHandles = [];
  let heldSinceCollection = 0;
  /** The kind under which LL last handed over each of JavaScript's own objects. */
  const tags = new WeakMap();
  const identities = new WeakMap();
  let identityCount = 0;

  /** What stands for an LL object here, by its slot in Host.ll's list, and the other way round. */
  const standIns = [];
  const slots = new WeakMap();
  /** In a library, what its bindings supply. Stand-ins are then held weakly, and an error ends only one call. */
  let library;
  let runningInvocations = 0;
  const dropped = new FinalizationRegistry(({ slot, entry }) => standIns[slot] === entry && forget(slot));

  const encoder = new TextEncoder();
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  /** A debugger must know which bytes are written, so it gives `viewMemory` in the place of the memory. */
  const bytesAt = (address, size) =>
    getExports().viewMemory?.(address >>> 0, size >>> 0) ??
    new Uint8Array(getExports().memory.buffer, address >>> 0, size >>> 0);
  const isObject = (value) => Object(value) === value;
  const push = (value) => void stack.push(value);

  function categoryOf(value) {
    if (value === undefined || value === null) return UNDEFINED;
    if (typeof value === "boolean") return BOOLEAN;
    if (typeof value === "string") return STRING;
    if (typeof value === "number")
      return Number.isInteger(value) && value >= -(2 ** 63) && value < 2 ** 63 ? INTEGER : REAL;
    if (typeof value === "bigint") return BigInt.asIntN(64, value) === value ? INTEGER : UNKNOWN;
    if (slots.has(value)) return OWN;
    if (tags.has(value)) return TAGGED;
    if (Array.isArray(value)) return ARRAY;
    return value instanceof Promise ? PROMISE : UNKNOWN;
  }

  function forget(slot) {
    standIns[slot] = undefined;
    library.forget(slot);
  }

  function standInFor(slot, make) {
    const known = standIns[slot]?.deref();
    if (known !== undefined) return known;
    const standIn = make();
    standIns[slot] = library ? new WeakRef(standIn) : { deref: () => standIn };
    slots.set(standIn, slot);
    if (library) dropped.register(standIn, { slot, entry: standIns[slot] });
    return standIn;
  }

  function callback(reference, arity) {
    return (...given) => {
      if (ending) throw ending.error;
      for (let index = arity - 1; index >= 0; index--) push(given[index]);
      try {
        getExports()["ll.callback"](reference);
      } catch (error) {
        if (library && runningInvocations === 0) throw library.failure(error);
        ending ??= { error };
        throw error;
      }
      return stack.pop();
    };
  }

  function describe(error) {
    try {
      return String(error);
    } catch {
      return typeof error;
    }
  }

  function identityOf(value) {
    if (isObject(value) && !identities.has(value)) identities.set(value, identityCount++);
    if (isObject(value)) return identities.get(value);
    return [...String(value)].reduce((hash, character) => Math.imul(hash, 31) + character.codePointAt(0), 0);
  }

  return {
    // These are `Bridge`, of src/languages/exports.ts. The rest are imports.
    open(bindings) {
      library = bindings;
    },
    give: push,
    takeResult: () => stack.pop(),
    isStandIn: (value) => slots.has(value),
    releaseStandIn(standIn) {
      if (slots.has(standIn)) forget(slots.get(standIn));
      slots.delete(standIn);
    },
    recover() {
      stack.length = 0;
      ending = undefined;
    },

    sendUndefined: () => push(undefined),
    sendBoolean: (value) => push(value !== 0),
    sendInteger: (value) => push(value >= -(2n ** 53n) && value <= 2n ** 53n ? Number(value) : value),
    sendReal: push,
    sendString: (address, size) => push(decoder.decode(bytesAt(address, size))),
    sendArray: (length) => push(stack.splice(stack.length - Number(length))),
    sendHeld(handle, kind) {
      const value = held[handle];
      if (isObject(value)) tags.set(value, kind);
      push(value);
    },
    /** `reference` is 0 unless the object is a procref or a funcref. */
    sendOwn(slot, reference, arity) {
      const plain = () => Object.freeze(Object.create(library?.prototype ?? Object.prototype));
      push(standInFor(slot, reference === 0 ? plain : () => callback(reference, arity)));
    },

    /** Calls a function on the top of the stack. Leaves its result and gives 1, or leaves its exception's text. */
    invoke(index, count) {
      let succeeded = 1;
      runningInvocations++;
      try {
        push(functions[index](...stack.splice(stack.length - Number(count))));
      } catch (error) {
        push(describe(error));
        succeeded = 0;
      }
      runningInvocations--;
      if (ending) throw ending.error;
      return succeeded;
    },

    take() {
      taken = stack.pop();
      const category = categoryOf(taken);
      // Its failure would otherwise end the process after LL has reported the promise itself.
      if (category === PROMISE) taken.catch(() => {});
      return BigInt(category);
    },
    isNumber: () => typeof taken === "number",
    takenInteger: () => BigInt(taken),
    takenReal: () => taken,
    takenSize() {
      takenBytes = encoder.encode(taken);
      return takenBytes.length;
    },
    copyTaken: (address) => bytesAt(address, takenBytes.length).set(takenBytes),
    takenSlot: () => BigInt(slots.get(taken)),
    takenTag: () => tags.get(taken),
    /** Puts an array's elements on the stack, the first on top. */
    spreadTaken() {
      for (let index = taken.length - 1; index >= 0; index--) push(taken[index]);
      return BigInt(taken.length);
    },

    hold() {
      const handle = freeHandles.pop() ?? held.length;
      held[handle] = taken;
      heldSinceCollection++;
      return handle;
    },
    release(handle) {
      held[handle] = undefined;
      freeHandles.push(handle);
    },
    /** A handle is a few bytes to LL's collector, which cannot see how much it keeps alive here. */
    wantsCollection(heapBytes) {
      const survivors = held.length - freeHandles.length - heldSinceCollection;
      const allowance = Math.max(FEWEST_BETWEEN_COLLECTIONS, survivors, (heapBytes >>> 0) / HEAP_BYTES_PER_HANDLE);
      if (heldSinceCollection < allowance) return false;
      heldSinceCollection = 0;
      return true;
    },
    isSame: (first, second) => Object.is(held[first], held[second]),
    identity: (handle) => identityOf(held[handle]),
  };
}
