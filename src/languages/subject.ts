/**
 * What generated tests may do to a program, in terms that belong to no language. The front end describes the calls, and
 * writes the source text that makes them; src/testing/generate chooses them.
 */
import type { Text } from "../diagnostics/text.ts";

type Variant<Kind extends string, Fields = unknown> = Readonly<{ kind: Kind } & Fields>;

/** The values that a parameter may be given. */
export type Domain =
  | Variant<"integer", { least: bigint; greatest: bigint }>
  | Variant<"real">
  | Variant<"choice", { values: readonly bigint[] }>
  /** A list of character codes, none of them zero. */
  | Variant<"text">
  /** A list of members. */
  | Variant<"set">
  | Variant<"list", { element: Domain }>
  | Variant<"record", { fields: readonly Domain[] }>
  /** An object of one of these classes. */
  | Variant<"object", { classes: readonly number[] }>
  | Variant<"optional", { value: Domain }>;

/** The object that the call of that `id` gave. */
export interface Reference {
  readonly id: number;
}

/** Integers are bigints, and reals are numbers. */
export type Value = bigint | number | null | Reference | readonly Value[];

export interface Call {
  /** Unique in its sequence. */
  readonly id: number;
  readonly operation: number;
  readonly values: readonly Value[];
}

export interface Operation {
  /** As messages name it. Overloads, and the instances of a generic class, may share one. */
  readonly title: string;
  /** The first value of a `method` or a `deletion` is its object. */
  readonly role: "creation" | "method" | "deletion" | "function";
  readonly domains: readonly Domain[];
  /** The class of the object that it gives. */
  readonly result?: number;
  /** A creation that has no precondition, and takes its arguments on trust: a false assertion in it only refuses them. */
  readonly isTrusting?: boolean;
  /** The lines of the assertions that stand for a precondition where it can have none. */
  readonly guards?: readonly Line[];
}

export interface Line {
  readonly file: string;
  readonly line: number;
}

/**
 * The functions that a driver imports. Its entry point gives `offer` a function for each operation, in order, and then
 * calls `ready`. Each of those reads its values, and makes one call.
 *
 * `integer` gives the place of the call in its sequence, and then its values: a list after its length, an `optional`
 * after 0 or 1, and an object as the place of the call that gave it. `real` gives reals, and `made` is told that the
 * call gave an object that no earlier one did.
 */
export const DRIVER = {
  offer: "__test_offer",
  ready: "__test_ready",
  integer: "__test_integer",
  real: "__test_real",
  made: "__test_made",
} as const;

export const LONGEST_SEQUENCE = 2200;

/** Text for the end of the main file. */
export interface Driver {
  readonly text: string;
  /** The line of `text`, from 1, that each operation has to itself. */
  readonly lines: readonly number[];
  /** The line that makes the arrays whose length a routine is not told, and which it may rightly take to be longer. */
  readonly unmeasuredLine: number;
}

export interface Subject {
  readonly operations: readonly Operation[];
  /** The public routines that are not among them. */
  readonly omitted: readonly { readonly title: string; readonly reason: Text }[];
  /** Those that the program's own text has. */
  readonly constants: {
    readonly integers: readonly bigint[];
    readonly reals: readonly number[];
    readonly texts: readonly (readonly number[])[];
  };
  /** The types whose null value is never passed, since nothing suggests that the program expects it. */
  readonly neverNull: readonly string[];
  readonly hasContracts: boolean;
  readonly hasEntryPoint: boolean;
  /** The macros that set the program's own entry point aside, and the text that then lets another follow. */
  readonly displacement: { readonly defines: Readonly<Record<string, string>>; readonly text: string };
  /** The operations that are `dropped` do nothing in it. */
  driver(dropped: ReadonlySet<number>): Driver;
  /** An entry point that makes these calls, as a person would write it. */
  spell(calls: readonly Call[]): string;
}
