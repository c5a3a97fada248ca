/**
 * The JavaScript half of the link; Host.ll is the other. Values cross on a stack that is kept here.
 * `functions` are the program's implementation strings, in order. The result is the imports of module "ll".
 */
export function createBridge(functions, getExports) {
  // What `take` says of a value. Host.ll has the same list.
  const [UNDEFINED, BOOLEAN, INTEGER, REAL, STRING, ARRAY, OWN, TAGGED, UNKNOWN, PROMISE] = Array(10).keys();
  const FEWEST_BETWEEN_COLLECTIONS = 1024;
  const HEAP_BYTES_PER_HANDLE = 256;
  const ANY_SUBTYPE = -1;
  const MOST_KEPT_MARKS = 2 ** 22;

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

  /**
   * A mark is the kind and the category under which LL handed over a value that does not show them. A number, a string
   * or a boolean has no identity, so its mark is found by its value: among those kept by the objects that the call was
   * given, then among the call's own, and for a call that was given no object, among those kept by such calls.
   */
  const PLAIN = { kind: -1 };
  /** By place on the stack. */
  const marks = [];
  const arrayMarks = new WeakMap();
  const elementMarks = new WeakMap();
  const keptByObjects = new WeakMap();
  const keptElsewhere = new Map();
  /** The marks of what has been sent for the next call, and where to seek those of what is being taken. */
  let given = new Map();
  let sources = [];
  let isMarking = false;
  let takenMark;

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

  function pop() {
    takenMark = marks.length >= stack.length ? marks.pop() : undefined;
    return stack.pop();
  }

  /** A value that one call is given under two kinds has neither. */
  function noteGiven(table, value, mark) {
    table.set(value, (table.get(value) ?? mark).kind === mark.kind ? mark : PLAIN);
  }

  function markOf(value) {
    if (!isObject(value)) return sources.find((table) => table.has(value))?.get(value);
    return categoryOf(value) === ARRAY ? arrayMarks.get(value) : undefined;
  }

  function keptBy(holder, inherited = new Map()) {
    if (!keptByObjects.has(holder)) keptByObjects.set(holder, inherited);
    return keptByObjects.get(holder);
  }

  /** A call that gives a plain value may be a mere question, and so replaces no mark. */
  function keep(table, own, isQuestion) {
    const hasSubtype = [...own.values()].some((mark) => mark !== PLAIN);
    if (table.size >= MOST_KEPT_MARKS) table.clear();
    for (const [value, mark] of own) {
      if (mark !== PLAIN && !(isQuestion && table.has(value))) table.set(value, mark);
      if (!hasSubtype && !isQuestion) table.delete(value);
    }
  }

  function callMarking(hostFunction, operands) {
    const own = given;
    given = new Map();
    const tables = operands.filter((operand) => tags.has(operand)).map((holder) => keptBy(holder));
    const searched = tables.length > 0 ? [...tables, own] : [own, keptElsewhere];
    sources = searched;
    const result = hostFunction(...operands);
    sources = searched;
    const isQuestion = result !== undefined && !isObject(result);
    if (isObject(result)) tables.push(keptBy(result, tables[0]));
    if (tables.length === 0 && !isQuestion) tables.push(keptElsewhere);
    for (const table of tables) keep(table, own, isQuestion);
    return result;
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
    return (...operands) => {
      if (ending) throw ending.error;
      if (runningInvocations === 0) sources = [];
      const searched = sources;
      for (let index = arity - 1; index >= 0; index--) push(operands[index]);
      try {
        getExports()["ll.callback"](reference);
      } catch (error) {
        if (library && runningInvocations === 0) throw library.failure(error);
        ending ??= { error };
        throw error;
      }
      sources = searched;
      for (const [value, mark] of given) if (mark !== PLAIN) sources[0]?.set(value, mark);
      return takeResult();
    };
  }

  function takeResult() {
    if (isMarking) given.clear();
    return pop();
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
    give(value) {
      if (isMarking) sources = [];
      push(value);
    },
    takeResult,
    isStandIn: (value) => slots.has(value),
    releaseStandIn(standIn) {
      if (slots.has(standIn)) forget(slots.get(standIn));
      slots.delete(standIn);
    },
    recover() {
      stack.length = 0;
      marks.length = 0;
      ending = undefined;
    },

    sendUndefined: () => push(undefined),
    sendBoolean: (value) => push(value !== 0),
    sendInteger: (value) => push(value >= -(2n ** 53n) && value <= 2n ** 53n ? Number(value) : value),
    sendReal: push,
    sendString: (address, size) => push(decoder.decode(bytesAt(address, size))),
    sendArray(length) {
      const array = stack.splice(stack.length - Number(length));
      if (isMarking) elementMarks.set(array, { values: [...array], marks: marks.splice(stack.length) });
      push(array);
    },
    /** About the value that was last sent. `kind` is negative if that is no object of a subtype. */
    mark(kind, category) {
      const [value, mark] = [stack.at(-1), kind < 0 ? PLAIN : { kind, category }];
      isMarking = true;
      if (category === ARRAY) arrayMarks.set(value, mark);
      if (isObject(value) || value === undefined) return;
      marks[stack.length - 1] = mark;
      noteGiven(given, value, mark);
    },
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
        const operands = stack.splice(stack.length - Number(count));
        if (marks.length > stack.length) marks.length = stack.length;
        push(isMarking ? callMarking(functions[index], operands) : functions[index](...operands));
      } catch (error) {
        push(describe(error));
        succeeded = 0;
      }
      runningInvocations--;
      if (ending) throw ending.error;
      return succeeded;
    },

    /** `admitted` is the category in which an object of a subtype may come back. */
    take(admitted) {
      taken = pop();
      const mark = isMarking ? (takenMark ?? markOf(taken)) : undefined;
      takenMark = mark && [ANY_SUBTYPE, mark.category].includes(Number(admitted)) ? mark : PLAIN;
      const category = takenMark.category ?? categoryOf(taken);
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
    takenTag: () => tags.get(taken) ?? takenMark.kind,
    formerTag: () => takenMark.kind,
    /** Puts an array's elements on the stack, the first on top. */
    spreadTaken() {
      const sent = elementMarks.get(taken);
      for (let index = taken.length - 1; index >= 0; index--) {
        if (sent && Object.is(sent.values[index], taken[index])) marks[stack.length] = sent.marks[index];
        push(taken[index]);
      }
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
