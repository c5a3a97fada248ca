/**
 * What a module offers to JavaScript and asks of it, in terms that belong to no language. A front end fills this in,
 * and src/bindings turns it into code and types. It is plain data, and a copy travels inside the generated file with
 * the module and the code that reads it. A program that imports functions also has one in its `.wasm`, which later
 * releases must read: so a field may be added here, and none may change its meaning.
 */

import type { Wire } from "../ir/callback-protocol.ts";

/** How a number lies in memory, and so which WebAssembly type carries it. */
export type Scalar = "i8" | "u8" | "i16" | "u16" | "i32" | "u32" | "i64" | "u64" | "f32" | "f64";

type Variant<Kind extends string, Fields = unknown> = Readonly<{ kind: Kind } & Fields>;

/** The type of a value that crosses. Those marked "in place" are passed to and from a call as their address. */
export type HostType =
  /** A number, or a bigint if the scalar has 64 bits. */
  | Variant<"number", { scalar: Scalar }>
  /** An `i64` that is a number while that is exact, and a bigint beyond. */
  | Variant<"integer">
  /** The position of one of these values: booleans and enumerations. */
  | Variant<"choice", { scalar: Scalar; values: readonly (string | boolean | null)[] }>
  /** A code point, as a string. */
  | Variant<"character">
  /** The address of UTF-8 that ends in a zero byte. One that `isOwned` is freed once it has been read. */
  | Variant<"cString", { isOwned?: boolean }>
  /** In place: the same, in a fixed number of bytes. */
  | Variant<"characters", { size: number }>
  /** A text of shared/text.ts. */
  | Variant<"text">
  /** A set of runtime/sets.wat. */
  | Variant<"set">
  /** An object of `classes[index]`, or of a subclass. */
  | Variant<"object", { index: number }>
  | Pointer
  | Callback
  /** In place. */
  | Variant<"array", { element: HostType; length: number; stride: number }>
  /** In place: `records[index]`. */
  | Variant<"record", { index: number }>
  /** A heap array of any length. The export `create` takes a length, and gives a new one. */
  | Variant<"list", { element: HostType; create: string; lengthOffset: number; offset: number; stride: number }>
  /** A heap object that holds one value, and is made as a list of one is. */
  | Variant<"box", { value: HostType; create: string; offset: number }>
  /** Null is a zero word or, for a value in memory that has a `flagOffset`, a zero byte there. */
  | Variant<"optional", { value: HostType; flagOffset?: number }>
  /** The address of a variable that the callee may assign. JavaScript gives `{ value }`. */
  | Variant<"reference", { value: HostType; size: number }>
  /**
   * An object of `classes[index]` or an integer, as two operands of which one is zero. A result is the object alone:
   * when that is null, the export `number` gives the integer.
   */
  | Variant<"objectOrInteger", { index: number; number: string }>
  | Bridged;

/**
 * An address. JavaScript may give an array of `element`, or one record, which is lent for the call and copied back
 * unless it `isConst`. Pointers with the same `target` are interchangeable, and one with none fits any.
 */
export type Pointer = Variant<
  "pointer",
  {
    target?: string;
    element?: HostType;
    stride?: number;
    /** If it points to rows of numbers: the length of each dimension after the first, or null where that varies. */
    rows?: readonly (number | null)[];
    isConst?: boolean;
    takesString?: boolean;
    /** JavaScript receives the string at the address. */
    givesString?: boolean;
  }
>;

/** The address of a function, for which JavaScript may give one of its own. `wire` is an index of `callbacks`. */
export type Callback = Variant<"callback", Signature & { wire: number }>;

/** A value that the program's own script carries, and no operand at all. `expects` narrows what it may be. */
export type Bridged = Variant<"bridged", { expects?: "integer" | "real" | "string" | "boolean" | "array" | "object" }>;

export interface Documented {
  /** The comment on its declaration, which only the `.d.mts` has. */
  readonly comment?: string;
}

export interface Parameter {
  readonly name: string;
  readonly type: HostType;
}

/** One way to call something. Members take their object before the parameters. */
export interface Signature extends Documented {
  /** The name of the module's export or import, or of a callback's type. */
  readonly target: string;
  readonly parameters: readonly Parameter[];
  readonly result?: HostType;
}

/** A function or a method, with its overloads. */
export interface Routine {
  readonly name: string;
  readonly signatures: readonly Signature[];
}

export interface Property {
  readonly name: string;
  readonly get: Signature;
  readonly set?: Signature;
  /** Of a constant: it is read at each use, and not once when the library has been initialised. */
  readonly isLive?: boolean;
}

/** A member hides all that its ancestors have by that name, so it lists the overloads that it inherits. */
export interface Class extends Documented {
  readonly name: string;
  /** Whether the library gives the class by name. The others are met only as the classes of objects. */
  readonly isPublic: boolean;
  /** The index of an earlier class. */
  readonly parent?: number;
  /** In a class with subclasses and no parent: the export that gives the index of an object's own class. */
  readonly identify?: string;
  readonly constructors: readonly Signature[];
  readonly methods: readonly Routine[];
  readonly properties: readonly Property[];
}

/** A struct, which is a plain object in JavaScript. */
export interface RecordShape extends Documented {
  readonly name: string;
  /** The `target` of the pointers to it. */
  readonly target?: string;
  readonly size: number;
  readonly fields: readonly (Parameter & Documented & { readonly offset: number })[];
  /** A byte that is 1 in every record that is not null. */
  readonly flagOffset?: number;
}

/** Routines that are reached through a name, as in `Stack.New()`. */
export interface Group {
  readonly name: string;
  readonly functions: readonly Routine[];
}

export interface Exports {
  readonly functions: readonly Routine[];
  readonly groups?: readonly Group[];
  readonly constants?: readonly Property[];
  readonly classes?: readonly Class[];
  readonly records?: readonly RecordShape[];
  /** What the module imports from `HOST_MODULE`. */
  readonly imports?: readonly Signature[];
  /** How the operands of each kind of callback travel. */
  readonly callbacks?: readonly Wire[];
  readonly bridge?: {
    /** The import module of the program's script that is also a `Bridge`. */
    readonly module: string;
    /** The methods of the objects that stand for the module's own. */
    readonly methods: readonly Routine[];
    /** The export that takes the number of a stand-in which JavaScript has dropped. */
    readonly forget: string;
  };
  /** The codes of the run-time errors that are broken contracts. */
  readonly contractCodes?: readonly string[];
  /** What is public but has a type that cannot cross. */
  readonly omitted?: readonly string[];
}

/** How `bridged` values cross: on a stack, with a call's first argument on top. */
export interface Bridge {
  open(bindings: { prototype: object; forget(slot: number): void; failure(error: unknown): unknown }): void;
  give(value: unknown): void;
  takeResult(): unknown;
  isStandIn(value: unknown): boolean;
  releaseStandIn(standIn: object): void;
  /** Forgets a call that failed. */
  recover(): void;
}

export const HOST_MODULE = "env";

/** The custom section that has `{ version, description }` as JSON, in a program that imports functions. */
export const IMPORTS_SECTION = "cruzeiro.imports";
export const IMPORTS_VERSION = 1;

/** The kinds of all the host types anywhere in a description. */
export function kindsIn(part: unknown, found = new Set<HostType["kind"]>()): Set<HostType["kind"]> {
  if (typeof part !== "object" || part === null) return found;
  if ("kind" in part) found.add((part as HostType).kind);
  for (const inner of Object.values(part)) kindsIn(inner, found);
  return found;
}

/** Whether C's addresses cross, so that JavaScript needs the means to make and to free what they point to. */
export function hasPointers(exports: Exports): boolean {
  const kinds = kindsIn(exports);
  return kinds.has("pointer") || kinds.has("cString") || kinds.has("callback");
}

/** For `JSON.stringify`, where a description is written for code to read. */
export function withoutComments(key: string, value: unknown): unknown {
  return key === "comment" ? undefined : value;
}

/** The exports that shared/boundary.ts adds for the bindings' own use. */
export const SUPPORT = {
  /** `(size) => object`: zeroed, collected, and never looked into. Its header is the first word of the size. */
  bytes: "cruzeiro.bytes",
  /** `(count) => object`: the same, but any of the words after its first 8 bytes keeps what it points to. */
  words: "cruzeiro.words",
  /** `(object)`: makes it a root, in place of the last one. */
  root: "cruzeiro.root",
  /** `() => pointer`, and `(pointer)`, which makes the module fit to call again after an error. */
  stack: "cruzeiro.stack",
  recover: "cruzeiro.recover",
  /** `(pointer)`: C's `free`, in a library whose pointers or strings cross. */
  free: "cruzeiro.free",
  /** `(bytes, size) => text`, `(text) => bytes` and `(text) => size`, in UTF-8. */
  text: "cruzeiro.text",
  textBytes: "cruzeiro.textBytes",
  textSize: "cruzeiro.textSize",
} as const;

export function isEmpty({ functions, classes = [], groups = [], constants = [] }: Exports): boolean {
  return [functions, groups, constants, classes.filter(({ isPublic }) => isPublic)].every(({ length }) => length === 0);
}
