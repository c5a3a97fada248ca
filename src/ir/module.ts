/** The definitions of the IR. All of a program's definitions share one space of names. */
import type { Origin } from "./annotations.ts";
import type { DebugInformation } from "./debug.ts";
import type { Body, Constant, ResultType, Signature, Site, ValueType } from "./nodes.ts";

/** Nothing lies below this address. So a null pointer plus less is no object, and a valid one minus less cannot wrap. */
export const NULL_GUARD_SIZE = 1024;

/** In both engines a frame starts at a multiple of this, so no slot is aligned to more. */
export const STACK_ALIGNMENT = 16;

/** Bytes in a function's frame, which start with no value. The collector scans them conservatively. */
export interface StackSlot {
  readonly size: number;
  readonly alignment: number;
}

/** Control may reach the end of `body` only if the result is `void`. */
export interface FunctionDefinition {
  readonly kind: "function";
  readonly name: string;
  readonly parameterCount: number;
  /** The parameters, then the other locals, which start at zero on each call. */
  readonly locals: readonly ValueType[];
  readonly result: ResultType;
  readonly slots: readonly StackSlot[];
  /** Every label in the body is below this. */
  readonly labelCount: number;
  readonly body: Body;
  /** Overrides the inliner's own judgement, or with `suggested` only sways it. */
  readonly inline?: "always" | "suggested" | "never";
  /** Where the user declared it, for an error about the whole of it. */
  readonly site?: Site;
}

/** A function that the host supplies. It may call the module's exports. */
export interface ImportDefinition {
  readonly kind: "import";
  readonly name: string;
  readonly module: string;
  readonly field: string;
  readonly signature: Signature;
  readonly site?: Site;
}

/** A variable with no address. One of type `ref` is a root. */
export interface GlobalDefinition {
  readonly kind: "global";
  readonly name: string;
  readonly type: ValueType;
  readonly initial: Constant;
}

/** The four bytes at `offset` hold `addend` plus the `address` or `functionAddress` of `target`. */
export interface Relocation {
  readonly offset: number;
  readonly target: string;
  readonly addend: number;
}

/** Static memory. It may be laid out as an object, with a relocation to a layout as its header. */
export interface DataDefinition {
  readonly kind: "data";
  readonly name: string;
  readonly size: number;
  readonly alignment: number;
  /** The first bytes; the rest are zero. */
  readonly bytes: Uint8Array;
  readonly relocations: readonly Relocation[];
  /** `constant` is never written. `roots` may come to hold references, and is scanned conservatively. */
  readonly use: "constant" | "variable" | "roots";
  readonly site?: Site;
  /** How a checked run names it. */
  readonly origin?: Origin;
}

/** Which words of an object, or of one element, the collector follows. Both lists hold byte offsets. */
export interface Shape {
  readonly size: number;
  /** Words that hold the start of an object, an odd number, or an address outside the heap (zero is one). */
  readonly references: readonly number[];
  /** Words that may hold anything, pointers into objects included. */
  readonly pointers: readonly number[];
}

/** Objects are aligned to 8 bytes, and their first word is the `address` of their layout. */
export const HEADER_SIZE = 4;
/** Where `allocate` puts an array's length, which must not change. */
export const LENGTH_OFFSET = 4;

/** A kind of heap object. Its shape covers the whole fixed part: header, length and inherited fields too. */
export interface LayoutDefinition extends Shape {
  readonly kind: "layout";
  readonly name: string;
  readonly parent?: string;
  /** Present for arrays, whose elements start at `size`. */
  readonly element?: Shape;
  /** Functions by slot, inherited ones included; null where no call can arrive. */
  readonly methods: readonly (string | null)[];
  /** `i32` facts about the class, by slot. */
  readonly constants: readonly number[];
}

export type Definition = FunctionDefinition | ImportDefinition | GlobalDefinition | DataDefinition | LayoutDefinition;

/** What a front end produces. Names that it does not define are sought in the library, then in the runtime. */
export interface Module {
  readonly definitions: readonly Definition[];
  /** A function with no parameters that runs the program and gives its `i32` exit status. A library has none. */
  readonly entry?: string;
  /** A `void` function that prepares a library's state. */
  readonly initializer?: string;
  /** A `void` function that writes out buffered files. The host calls it after a failure. */
  readonly flush?: string;
  /** Functions that the host may call, by their exported names. */
  readonly exports: Readonly<Record<string, string>>;
  /** It is for a checked run, and has the annotations that one needs. */
  readonly isAnnotated?: boolean;
  readonly debug?: DebugInformation;
}

/** The two areas that a checked run keeps above the program's own memory. */
export interface CheckedLayout {
  /** Where the program's memory ends, and the records of bounds start. */
  readonly records: number;
  /** A power of two. */
  readonly recordsSize: number;
  /** The distance from any byte of the program's to its shadow. */
  readonly shadowOffset: number;
}

/** What the optimiser knows of a checked run. */
export interface Checks extends CheckedLayout {
  /** The data item that each record of static data is for, by the record's offset. */
  readonly statics: ReadonlyMap<number, string>;
  /** The data item that those records are made from. */
  readonly table: string;
}

/** A linked module: everything reachable, and nothing else. */
export interface Program {
  /** The main source file, named by errors that have no position. */
  readonly file: string;
  readonly functions: ReadonlyMap<string, FunctionDefinition>;
  readonly imports: ReadonlyMap<string, ImportDefinition>;
  readonly globals: ReadonlyMap<string, GlobalDefinition>;
  readonly data: ReadonlyMap<string, DataDefinition>;
  readonly layouts: ReadonlyMap<string, LayoutDefinition>;
  /** The module's own, `_start` or `_initialize`, and `_flush`. */
  readonly exports: ReadonlyMap<string, string>;
  /** Set once it has the checks of a checked run. */
  readonly checked?: Checks;
  /** The texts of custom sections that the built module is to have, by name. */
  readonly sections?: Readonly<Record<string, string>>;
  readonly debug?: DebugInformation;
}

export function signatureOf(definition: FunctionDefinition): Signature {
  return { parameters: definition.locals.slice(0, definition.parameterCount), result: definition.result };
}

export function mapFunctions(program: Program, map: (definition: FunctionDefinition) => FunctionDefinition): Program {
  return {
    ...program,
    functions: new Map([...program.functions].map(([name, definition]) => [name, map(definition)])),
  };
}
