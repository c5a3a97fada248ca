/** A checked program: names are resolved, every expression has a type, and shorthands are spelled out. */

import type { Span } from "../../../source/span.ts";
import type { DrawingName } from "../../shared/drawing.ts";
import type { Node as Step } from "../../shared/tree.ts";
import type { ArithmeticOperator, ComparisonOperator } from "../syntax/ast.ts";
import { baseOf, type Type } from "./types.ts";

export const ERROR_KINDS = [
  "DivError",
  "IndexError",
  "NullError",
  "OverflowError",
  "ValueError",
  "AssertError",
  "Error",
] as const;
export type ErrorKind = (typeof ERROR_KINDS)[number];

/** An `int` is a bigint; a `float`, or an enumerator's position, is a number. */
export type Value = bigint | number | boolean | string;

export interface Variable {
  readonly name: string;
  readonly span: Span;
  readonly type: Type;
  /** A top-level variable belongs to the main routine. */
  readonly owner: Routine;
  readonly role: "variable" | "constant" | "parameter" | "reference";
  /** Declared outside every block. */
  readonly isTopLevel?: boolean;
  /** Whether it has a value from its declaration on. */
  readonly startsAssigned: boolean;
  /** The value of a constant, when the checker can work it out. */
  readonly value?: Value;
  /** Of a parameter that lifting adds: the variable of an enclosing routine that it stands for. */
  readonly captured?: Variable;
}

export interface Routine {
  /** As the user wrote it. The main routine has none. */
  readonly name?: string;
  readonly span: Span;
  readonly result: Type;
  /** The extras of a `...` arrive as one more parameter, an array of strings. */
  readonly parameters: Variable[];
  readonly body: Statement[];
  /** Of a subprogram inside a block: the variables of enclosing blocks that it can name. */
  surroundings?: readonly Variable[];
}

/** The bounds of one dimension. `[]` has none. */
export type Bounds =
  | { readonly kind: "size"; readonly size: Expression; readonly span: Span }
  | { readonly kind: "range"; readonly first: Expression; readonly last: Expression; readonly span: Span };

/** Literal text, or a conversion such as `%-8.2f`, which takes the next argument. */
export interface FormatPiece {
  readonly isConversion: boolean;
  readonly text: string;
}

export type MathFunction = "sqrt" | "sin" | "cos" | "exp" | "log" | "floor" | "ceil";
export type Builtin =
  | MathFunction
  | "ord"
  | "chr"
  | "random"
  | "seed"
  | "abs"
  | "min"
  | "max"
  | "length"
  | "low"
  | "high"
  | "print"
  | "assert"
  | "readline"
  | "eof";

/** One member of the union for each of the kinds. */
type Node<Kind extends string, Fields = unknown> = Kind extends string
  ? Readonly<{ kind: Kind; type: Type; span: Span } & Fields>
  : never;

export type Expression =
  | Node<"literal", { value: Value }>
  /** No value. It stands only where it is stored at once: in a variable, an element or a field. */
  | Node<"null">
  /** `isAssigned` says that every path to here gives the variable a value, unless something empties it again. */
  | Node<"variable", { variable: Variable; isAssigned: boolean }>
  | Node<"field", { object: Expression; index: number }>
  | Node<"element", { array: Expression; index: Expression }>
  | Node<"character", { text: Expression; index: Expression }>
  | Node<"slice", { sequence: Expression; first: Expression; last: Expression }>
  | Node<"negate" | "not" | "isNull" | "convert", { operand: Expression }>
  | Node<"arithmetic", { operator: ArithmeticOperator; operatorSpan: Span; left: Expression; right: Expression }>
  | Node<"compare", { operator: ComparisonOperator; left: Expression; right: Expression }>
  | Node<"join" | "and" | "or", { left: Expression; right: Expression }>
  | Node<"increment", { target: Expression; operator: "+" | "-"; givesOld: boolean }>
  | Node<"array", { elements: readonly Expression[] }>
  /** Evaluates the bounds once, and `element` for each innermost element. */
  | Node<"newArray", { bounds: readonly Bounds[]; element: Expression }>
  /** The array `value`, with these bounds. Its lengths must match them. */
  | Node<"fit", { bounds: readonly (Bounds | undefined)[]; value: Expression }>
  /** Every field, in the order of evaluation. */
  | Node<"struct", { fields: readonly { readonly index: number; readonly value: Expression }[] }>
  | Node<"call", { routine: Routine; arguments: readonly Expression[] }>
  | Node<"builtin", { name: Builtin; arguments: readonly Expression[] }>
  /** A subprogram of the standard package `draw`. */
  | Node<"drawing", { name: DrawingName; arguments: readonly Expression[] }>
  /** `pieces` is there when the format is known, and has been checked. */
  | Node<"printf" | "scanf", { format: Expression; pieces?: readonly FormatPiece[]; arguments: readonly Expression[] }>;

export interface Branch {
  readonly condition: Expression;
  readonly body: Body;
}

/** `default` has no value. */
export interface Case {
  readonly value?: Value;
  readonly body: Body;
}

/** The variables that hold a caught error. `code` is its position in `ERROR_KINDS`. */
export interface CaughtError {
  readonly code: Variable;
  readonly message: Variable;
}

export interface Catch {
  readonly error: ErrorKind;
  /** Present if the clause names the error. */
  readonly caught?: CaughtError;
  /** Whether the body looks at it. */
  readonly isRead?: boolean;
  readonly body: Body;
}

export type Statement =
  /** Has no code. What the user sees as one step begins here. */
  | Step<"stop">
  /** Has no code. The block that declared `first`, and any variable after it, ends here. */
  | Step<"endOfScope", { first: Variable }>
  | Step<"declare", { variable: Variable; value: Expression }>
  | Step<"assign", { target: Expression; value: Expression }>
  /** `target += value` and its kin. */
  | Step<"update", { target: Expression; operator: ArithmeticOperator; value: Expression }>
  | Step<"evaluate", { value: Expression }>
  | Step<"if", { branches: readonly Branch[]; otherwise: Body }>
  /** Tests its condition before each turn or, for `do`, after it. */
  | Step<"loop", { keyword: "while" | "do" | "for"; condition: Expression; body: Body }>
  | Step<"switch", { value: Expression; cases: readonly Case[] }>
  | Step<"break">
  | Step<"return", { value?: Expression }>
  | Step<"try", { body: Body; catches: readonly Catch[] }>
  | Step<"throw", { error: ErrorKind; message: Expression }>
  | Step<"rethrow", { code: Expression; message: Expression }>;

export type Body = readonly Statement[];

export interface Program {
  /** The top-level statements of every file, in the order in which they run. */
  readonly main: Routine;
  /** What a library offers: the main file's subprograms, or the visible ones of its package. */
  readonly exports: readonly Routine[];
}

export type ExpressionOf<Kind extends Expression["kind"]> = Extract<Expression, { kind: Kind }>;
export type StatementOf<Kind extends Statement["kind"]> = Extract<Statement, { kind: Kind }>;

/** One step from a value to a part of it. */
export type Selector = ExpressionOf<"field" | "element">;

/** `a[i].x` as its root `a` and its selectors, the outermost last. It is a place if the root is a variable. */
export interface Path {
  readonly root: Expression;
  readonly selectors: readonly Selector[];
}

export function containerOf(selector: Selector): Expression {
  return selector.kind === "field" ? selector.object : selector.array;
}

export function pathOf(expression: Expression): Path {
  const selectors: Selector[] = [];
  let root = expression;
  while (root.kind === "field" || root.kind === "element") {
    selectors.push(root);
    root = containerOf(root);
  }
  return { root, selectors: selectors.reverse() };
}

/** The variable that a place is, or is part of. */
export function variableOf(expression: Expression): Variable | undefined {
  const { root } = pathOf(expression);
  return root.kind === "variable" ? root.variable : undefined;
}

/** The conversion letters that show, and that read, a value of each type. */
export function conversionLetters(type: Type, reader: "printf" | "scanf"): string {
  const { kind } = baseOf(type);
  if (kind === "float") return reader === "printf" ? "feg" : "f";
  return kind === "int" ? "d" : kind === "string" ? "s" : "";
}

export function isPath(expression: Expression): expression is ExpressionOf<"variable" | "field" | "element"> {
  return expression.kind === "variable" || expression.kind === "field" || expression.kind === "element";
}
