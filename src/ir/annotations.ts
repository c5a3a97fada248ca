/**
 * What a front end tells a checked run about the user's code: the words and places for its messages, and the facts
 * that lowering would otherwise lose. `checking/` turns them into code, so no other pass and no engine meets one.
 */
import type { Expression, Site, Statement } from "./nodes.ts";

/** What a pointer was made from, as messages name it. A `part` is an array member, a row or an attribute. */
export interface Origin {
  readonly kind: "variable" | "part" | "literal" | "library";
  readonly name: string;
  /** Where it was declared. */
  readonly site?: Site;
  /** Set for an array. */
  readonly elementSize?: number;
  /** The bytes that it may run on for, past the end that it was declared with. */
  readonly slack?: number;
}

/** An expression of the user's. */
export interface Quote {
  readonly text: string;
  readonly site: Site;
}

/** The one `sizeof` among a call's arguments, which may explain a block that turns out too small. */
export interface Measured {
  readonly size: number;
  readonly isPointer: boolean;
}

export type SignedOperator = "add" | "subtract" | "multiply" | "divide";

type Note<Kind extends string, Fields = unknown> = Readonly<{ kind: Kind } & Fields>;

/** Each gives its first operand, but for `signed`. A `lifetime` numbers a variable within its function. */
export type Annotation =
  /** The value must have been set. Only a pointer goes on knowing what it points into. */
  | Note<"use", Quote & { isPointer: boolean }>
  /** The value counts as set, whatever it was made of. */
  | Note<"set">
  /** Gives, in place of its first operand, 1 if the second has been set and else 0. */
  | Note<"isSet">
  | Note<"unset", { cause: "variable" | "return" }>
  /** Of an address and a size: those bytes count as never set. */
  | Note<"blank", { region?: string }>
  /** Of an address: `size` bytes at `offset` are about to be touched, through a pointer to `stride` bytes. */
  | Note<"access", Quote & { offset: number; size: number; stride: number; writes: boolean }>
  /** Of an index and a length. The array may run on for `slack` elements more. */
  | Note<"index", { array: Origin; site: Site; slack: number }>
  /** Of an address and a size. One that `moves` has a new place each time. The function's end ends them all. */
  | Note<"begin", { lifetime: number; origin: Origin; isConstant: boolean; moves: boolean }>
  | Note<"end", { lifetime: number }>
  /** The address is that of the variable. */
  | Note<"inside", { lifetime: number }>
  /** Of an address and a size: the pointer is good for those bytes alone. */
  | Note<"part", { origin: Origin }>
  /** The pointer is good again for all that its part lies in. */
  | Note<"whole">
  /** Gives the operator's result on two integers, with a warning if it wraps. */
  | Note<"signed", Quote & { operator: SignedOperator; typeName: string }>
  /** The next call is of the library's function that `text` names. */
  | Note<"call", Quote & { measured?: Measured }>;

export type AnnotationOf<Kind> = Extract<Annotation, { kind: Kind }>;

export function annotated(annotation: Annotation, first: Expression, ...rest: Expression[]): Expression {
  if (first.type === "void") throw new Error("a void call is annotated");
  return { kind: "annotated", type: first.type, annotation, operands: [first, ...rest] };
}

/** An annotation whose value is not wanted. */
export function remark(annotation: Annotation, ...operands: Expression[]): Statement {
  const [first = { kind: "constant", type: "i32", value: 0 }, ...rest] = operands;
  return { kind: "evaluate", value: annotated(annotation, first, ...rest) };
}
