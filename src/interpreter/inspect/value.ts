/** A value as the user thinks of it. Its parts are read when they are asked for, from the machine as it then stands. */

/** A variable, a field or an element. */
export interface Part {
  readonly name: string;
  readonly type?: string;
  /** Whether a name that its holder lacks is sought in it. */
  readonly isInherited?: boolean;
  /** In a compound that `isKeyed`. */
  readonly key?: Value;
  read(): Value;
}

/** It reads as its weight. */
export interface Edge extends Part {
  /** The position of the vertex at its other end. */
  target(): number | undefined;
}

export interface Vertex {
  readonly edges: readonly Edge[];
  readonly attributes: readonly Part[];
}

export interface Graph {
  readonly isDirected: boolean;
  vertex(position: number): Vertex;
}

/**
 * `place` is where it lies in memory, if it does. `tag` names its type, where the value alone would not.
 * `attributes` are fields that are not shown.
 */
type Variant<Kind extends string, Fields = unknown> = Readonly<
  { kind: Kind; place?: number; tag?: string; attributes?: readonly Part[] } & Fields
>;

export type Compound = Variant<
  "compound",
  {
    title?: string;
    remark?: string;
    count: number;
    part(position: number): Part;
    /** The index of its first element. One with fields has none. */
    first?: number;
    /** What its bytes say, for an array of `char`. */
    string?: string;
    brackets?: readonly [open: string, close: string];
    /** Two with equal parts are one key. */
    isValue?: boolean;
    isColumn?: boolean;
    /** Its parts are sought by their keys. */
    isKeyed?: boolean;
    /** Present if its parts are vertices. */
    graph?: Graph;
  }
>;

/** What a checked run knows of the memory that a pointer may reach. */
export interface Extent {
  /** Tells it from all others, living or dead. */
  readonly tag: number;
  readonly kind: "variable" | "literal" | "block" | "other";
  /** The address of the note on its origin. */
  readonly origin: number;
  readonly isAlive: boolean;
  /** Both are zero once it is dead. */
  readonly start: number;
  readonly size: number;
}

export type Pointer = Variant<
  "pointer",
  {
    address: number;
    extent?: Extent;
    /** Absent for a pointer to `void`. */
    target?: { readonly stride: number; readonly isString: boolean; at(address: number): Value };
  }
>;

export type Value =
  | Variant<"unset">
  /** It lies outside the memory, or in something that the program never uses. */
  | Variant<"unreadable">
  /** A `bigint` is an integer. */
  | Variant<"number", { number: bigint | number; text: string; character?: string }>
  | Variant<"word", { text: string; number?: bigint }>
  | Variant<"string", { string: string; isCut: boolean }>
  | Variant<"set", { members: readonly number[]; isCut: boolean }>
  | Compound
  | Variant<"reference", { address: number; target(): Value }>
  | Pointer;

export function partsOf({ count, part }: Compound, start = 0, most = count): Part[] {
  return Array.from({ length: Math.max(0, Math.min(most, count - start)) }, (_, index) => part(start + index));
}
