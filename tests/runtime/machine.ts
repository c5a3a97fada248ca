/** The assembled runtime on its own, with a host that records what it is asked to do. */
import { runtimeBytes } from "../../generated/runtime.ts";
import { Image } from "../../src/ir/image/image.ts";
import { COLLECTION_COUNT, LIVE_BYTES } from "../../src/ir/runtime/constants.ts";

export const MEGABYTE = 1024 * 1024;

const runtime = new WebAssembly.Module(runtimeBytes());

export function layout(name, fields = {}) {
  return { kind: "layout", name, size: 8, references: [], pointers: [], methods: [], constants: [], ...fields };
}

export function data(name, fields = {}) {
  const empty = { size: 4, alignment: 4, bytes: new Uint8Array(), relocations: [], use: "variable" };
  return { kind: "data", name, ...empty, ...fields };
}

export function imageOf(definitions, options = {}) {
  const named = (kind) => new Map(definitions.filter((item) => item.kind === kind).map((item) => [item.name, item]));
  const [functions, imports, globals] = ["function", "import", "global"].map(named);
  const program = { functions, imports, globals, data: named("data"), layouts: named("layout"), exports: new Map() };
  return new Image({ file: "main.ita", ...program }, { locale: "en", maxMemory: 256, gcStress: false, ...options });
}

/** A seeded source of whole numbers below a bound. */
export function randomFrom(seed) {
  let state = Math.imul(seed, 0x9e3779b1) | 1;
  return (bound) => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return Math.floor(((state >>> 0) / 2 ** 32) * bound);
  };
}

class Exit {
  constructor(status) {
    this.status = status;
  }
}

export class Machine {
  /** `[file, bytes]` for each write. */
  writes = [];
  /** Decides each write: how many of the bytes to take, or `{ error }`. */
  accept = (_file, length) => length;
  /** What `fd_fdstat_get` answers: a regular file unless a test says otherwise. */
  outputStatus = { type: 4, rights: 4 };
  engineRoots = [];

  constructor(image = imageOf([])) {
    const { segments, settings, initialPages, maximumPages } = image.finish();
    this.image = image;
    this.settings = settings;
    this.memory = new WebAssembly.Memory({ initial: initialPages, maximum: maximumPages });
    for (const { address, bytes } of segments) this.bytes(address, bytes.length).set(bytes);
    const mark_engine_roots = () => {
      for (const root of this.engineRoots) this.runtime.heap_mark_root(root);
    };
    const configuration = { ...settings, memory: this.memory, mark_engine_roots };
    this.runtime = new WebAssembly.Instance(runtime, { configuration, wasi_snapshot_preview1: this.#wasi() }).exports;
  }

  #wasi() {
    const unexpected = WebAssembly.Module.imports(runtime).map(({ name }) => [name, () => this.#refuse(name)]);
    return {
      ...Object.fromEntries(unexpected),
      proc_exit: (status) => {
        throw new Exit(status);
      },
      fd_fdstat_get: (_file, status) => {
        this.store(status, this.outputStatus.type);
        this.store(status + 8, this.outputStatus.rights);
        return 0;
      },
      fd_write: (file, vector, _count, written) => {
        const taken = this.accept(file, this.load(vector + 4));
        if (taken.error !== undefined) return taken.error;
        this.writes.push([file, this.bytes(this.load(vector), taken).slice()]);
        this.store(written, taken);
        return 0;
      },
    };
  }

  #refuse(name) {
    throw new Error(`the runtime called ${name}`);
  }

  bytes(address, length) {
    return new Uint8Array(this.memory.buffer, address >>> 0, length);
  }

  #view = new DataView(new ArrayBuffer(0));

  get #currentView() {
    if (this.#view.buffer !== this.memory.buffer) this.#view = new DataView(this.memory.buffer);
    return this.#view;
  }

  load(address) {
    return this.#currentView.getUint32(address >>> 0, true);
  }

  store(address, word) {
    this.#currentView.setUint32(address >>> 0, word, true);
  }

  /** Puts a word on the stack, and gives its address. */
  push(word) {
    this.runtime.stack_pointer.value -= 4;
    this.store(this.runtime.stack_pointer.value, word);
    return this.runtime.stack_pointer.value;
  }

  allocate(name, bytes) {
    return this.runtime.heap_allocate(this.image.addressOf(name), bytes);
  }

  allocateArray(name, length) {
    return this.runtime.heap_allocate_array(this.image.addressOf(name), length);
  }

  /** Collects, and gives the bytes left alive. */
  collect() {
    this.runtime.heap_collect();
    return this.load(LIVE_BYTES);
  }

  /** The tokens of the watched objects that have died, ascending. */
  takeDead() {
    const tokens = [];
    for (let token = this.runtime.heap_take_dead(); token !== -1; token = this.runtime.heap_take_dead()) {
      tokens.push(token);
    }
    return tokens.sort((a, b) => a - b);
  }

  /** The status that `action` ends the program with, or undefined if it returns. */
  statusOf(action) {
    try {
      action();
    } catch (error) {
      if (error instanceof Exit) return error.status;
      throw error;
    }
  }

  #written(wanted) {
    return Buffer.concat(this.writes.filter(([file]) => file === wanted).map(([, bytes]) => bytes)).toString();
  }

  get stdout() {
    return this.#written(1);
  }

  get stderr() {
    return this.#written(2);
  }

  get collections() {
    return this.load(COLLECTION_COUNT);
  }

  /** How far the memory has grown past the stack. */
  get heapSize() {
    return this.memory.buffer.byteLength - this.settings.heap_start;
  }
}
