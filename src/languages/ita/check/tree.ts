/**
 * The typed tree: what the checker makes of a routine, and all that lowering sees. Names are resolved, conversions
 * are written out and constant arithmetic is folded. A place that stands where a value is needed is read.
 */
import type { Span } from "../../../source/span.ts";
import type { Assertion, Attribute, Method, Routine, State, Variable } from "./entities.ts";
import type { BuiltinName } from "./tree/builtins.ts";
import type { ClassType, FunctionType, Type } from "./types.ts";

export type ArithmeticOperator = "+" | "-" | "*" | "/" | "%" | "&" | "|" | "^" | "<<" | ">>";
export type ComparisonOperator = "==" | "!=" | "<" | "<=" | ">" | ">=";
export type SetOperator = "+" | "-" | "*" | "/";

/** One member when there is no `last`. */
export interface SetRange {
  readonly first: Expression;
  readonly last?: Expression;
}

/** `remote` calls check the invariant. A `super` call is local, and is not bound dynamically. */
export type Binding = "remote" | "local" | "super";

type Node<Kind extends string, Fields = unknown> = Readonly<{ kind: Kind; type: Type; span: Span } & Fields>;

/** Expressions that name memory. */
export type Place =
  | Node<"variable", { variable: Variable }>
  /** With its final zero. */
  | Node<"string", { bytes: Uint8Array }>
  | Node<"dereference", { pointer: Expression }>
  /** Of an array itself. Subscripts of pointers are dereferences. */
  | Node<"element", { array: Expression; index: Expression }>
  | Node<"field", { record: Expression; index: number }>
  | Node<"attribute", { object: Expression; attribute: Attribute }>
  /** A compound literal in a block. */
  | Node<"literal", { variable: Variable; initializer: Initializer }>;

export type CExpression =
  | Place
  | Node<"error">
  /** Also a constant pointer and, as zero, the null value of any type. For `wideValue`, see check/wide-sizes.ts. */
  | Node<"integer", { value: bigint; wideValue?: bigint }>
  | Node<"float", { value: number }>
  /** A function's name. Several candidates are overloads, of which the context must choose one. */
  | Node<"routine", { candidates: readonly Routine[] }>
  /** Also what an array or a function turns into when it is used as a value. */
  | Node<"address", { operand: Expression }>
  | Node<"convert", { operand: Expression }>
  | Node<"unary", { operator: "-" | "~" | "!"; operand: Expression }>
  /** Both operands have the result's type. */
  | Node<"arithmetic", { operator: ArithmeticOperator; left: Expression; right: Expression }>
  /** Both operands have one type, or are references. */
  | Node<"comparison", { operator: ComparisonOperator; left: Expression; right: Expression }>
  | Node<"logical", { operator: "&&" | "||"; left: Expression; right: Expression }>
  /** A pointer moved by a number of elements. */
  | Node<"offset", { operator: "+" | "-"; pointer: Expression; index: Expression }>
  /** The number of elements between two pointers. */
  | Node<"distance", { left: Expression; right: Expression }>
  | Node<"conditional", { condition: Expression; whenTrue: Expression; whenFalse: Expression }>
  | Node<"comma", { left: Expression; right: Expression }>
  | Node<"assign", { target: Expression; value: Expression }>
  /** `op=`, `++` and `--`: `value` is computed from the target's old value, as `current`, and `operand`. */
  | Node<"update", { target: Expression; operand: Expression; value: Expression; yieldsOld: boolean }>
  | Node<"current">
  | Node<"call", { routine: Routine; arguments: readonly Expression[] }>
  | Node<"indirectCall", { pointer: Expression; signature: FunctionType; arguments: readonly Expression[] }>
  | Node<"builtin", { name: BuiltinName; arguments: readonly Expression[] }>
  /** Runs statements, then gives `value`, which stands in their scope. Jumps may leave it. */
  | Node<"statements", { body: readonly Statement[]; value?: Expression }>
  /** A size that waits for the arguments of a generic class, or for the length of an array. */
  | Node<"sizeOf", { measured: Type }>;

export type ItaExpression =
  | Node<"setLiteral", { ranges: readonly SetRange[] }>
  | Node<"setOperation", { operator: SetOperator; left: Expression; right: Expression }>
  | Node<"membership", { element: Expression; set: Expression }>
  | Node<"self">
  | Node<"exception">
  | Node<"new", { created: ClassType; init?: Routine; arguments: readonly Expression[] }>
  | Node<"superInit", { init: Routine; arguments: readonly Expression[] }>
  | Node<"delete", { object: Expression }>
  | Node<"methodCall", { object: Expression; method: Method; binding: Binding; arguments: readonly Expression[] }>
  | Node<"state", { object: Expression; state: State; binding: Binding }>
  | Node<"typeTest", { object: Expression; tested: Type }>
  /** A cast to a class, which is the node's type. */
  | Node<"guard", { object: Expression }>
  | Node<"copy" | "clone" | "equal", { left: Expression; right: Expression }>;

export type Expression = CExpression | ItaExpression;

/** The expressions of one kind. */
export type ExpressionOf<Kind extends Expression["kind"]> = Expression & { readonly kind: Kind };

/** The parts of an array or a record that have a value, by index. All the rest is zero. */
export interface AggregateInitializer {
  readonly kind: "aggregate";
  readonly parts: Map<number, Initializer>;
}

/** A `string` that initialises an array is cut or padded to fit. An expression in several parts is evaluated once. */
export type Initializer = Expression | AggregateInitializer;

/** A `case` of a `switch`, or its `default` when there is no value. */
export interface Case {
  readonly value?: bigint;
  /** The `9` of `case 0 ... 9`. */
  readonly last?: bigint;
  readonly span: Span;
}

export interface Label {
  readonly name: string;
  /** Of the variables in scope at the label, those that have work to do when their scope ends. */
  held: readonly Variable[];
}

type Step<Kind extends string, Fields = unknown> = Readonly<{ kind: Kind; span: Span } & Fields>;

/** Labels and cases are statements of their own, which stand before the one that they mark. */
export type Statement =
  /** Has no code. It starts a `for`, or a declaration of variables, of which it lists the static ones. */
  | Step<"heading", { statics: readonly Variable[] }>
  | Step<"expression", { value: Expression; startsFor?: boolean }>
  /** `cleanup` runs when the variable's scope ends. */
  | Step<"declare", { variable: Variable; initializer?: Initializer; cleanup?: Expression }>
  | Step<"block", { body: readonly Statement[] }>
  | Step<"if", { condition: Expression; whenTrue: readonly Statement[]; whenFalse: readonly Statement[] }>
  | Step<
      "loop",
      { keyword: "while" | "do" | "for"; condition?: Expression; body: readonly Statement[]; step?: Expression }
    >
  | Step<"switch", { value: Expression; cases: readonly Case[]; body: readonly Statement[] }>
  | Step<"case", { case: Case }>
  | Step<"label", { label: Label }>
  | Step<"goto", { label: Label }>
  /** The address of a label is its place in `labels`, counting from 1. */
  | Step<"computedGoto", { target: Expression; labels: readonly Label[] }>
  | Step<"break">
  | Step<"continue">
  | Step<"return", { value?: Expression }>
  | Step<"retry">
  | Step<"check", { code: number; assertion: Assertion }>;

export type StatementOf<Kind extends Statement["kind"]> = Statement & { readonly kind: Kind };
