/** BOL's syntax. Scopes are flat, so names need no resolving, and the later stages work on this same tree. */

import type { Span } from "../../../source/span.ts";
import type { ErrorToken } from "../../../syntax/error-tokens.ts";
import type { Name, Node } from "../../shared/tree.ts";

export type { Name };

/** A variable, a parameter, `self` or `io`. */
export type Variable = Node<"variable", { name: string }>;
export type Attribute = Node<"attribute", { object: Variable; name: Name }>;
export type Prototype = Node<"prototype", { object: Variable; name: Name }>;
export type Place = Variable | Attribute | Prototype;
export type Operand = Place | Node<"number", { value: bigint }>;

export type Arithmetic = Node<"arithmetic", { operator: "+" | "-" | "*" | "/"; left: Operand; right: Operand }>;
export type Call = Node<"call", { receiver: Variable; name: Name; arguments: readonly Operand[] }>;
/** A call of one of `io`'s methods. */
export type Output = Node<"output", { receiver: Variable; name: Name; arguments: readonly Operand[] }>;
export type Value = Operand | Arithmetic | Call | Output | Node<"new", { name: Name }>;

export type Comparison = "eq" | "ne" | "lt" | "le" | "gt" | "ge";
export type IfLine = Node<"if", { left: Operand; operator: Comparison; right: Operand }>;

export type Action = "_insert" | "_replace" | "_delete";

export type MetaAction = Node<
  "metaAction",
  {
    className: Name;
    methodName: Name;
    action: Name & { readonly text: Action };
    position: Node<"number", { value: bigint }>;
    /** What follows the colon, without the blanks around it. */
    text: Span;
  }
>;

export type Assignment = Node<"assign", { target: Place; value: Value }>;

export type SimpleLine =
  | Assignment
  | MetaAction
  | Node<"evaluate", { value: Call | Output }>
  | Node<"return", { value: Operand }>
  /** Text that a meta-action inserts, and that is not a line of its method. */
  | Node<"invalid">;

/** A line that may stand in a body. */
export type Line = SimpleLine | IfLine | Node<"else"> | Node<"end-if">;

/** A line that opens or closes a declaration. */
export type Heading =
  | Node<"class", { name: Name }>
  | Node<"method", { name: Name; parameters: readonly Name[] }>
  | Node<"vars", { names: readonly Name[] }>
  /** `main()`, which may open the main block. */
  | Node<"main">
  | Node<"begin">
  | Node<"end">
  | Node<"end-method">
  | Node<"end-class">;

/** A line that does not parse. Its error has been reported. */
export type BrokenLine = Node<"error", { error: ErrorToken }>;

/** A method or the main block. */
export interface Routine {
  /** `Class.method`, or `main`. */
  readonly title: string;
  /** Its name, or the first line of the main block. A library may have no main block. */
  readonly span?: Span;
  readonly parameters: readonly Name[];
  readonly variables: readonly Name[];
  readonly lines: readonly Line[];
  /** From its first line to its last. */
  readonly extent?: Span;
  /** What does not parse in it, or is missing from its heading. */
  readonly errors?: readonly ErrorToken[];
}

export interface Method extends Routine {
  /** Like a class's, it is empty if a syntax error has taken it. */
  readonly name: Name;
}

export interface ClassDeclaration {
  readonly name: Name;
  readonly attributes: readonly Name[];
  readonly methods: readonly Method[];
  readonly extent: Span;
}

export interface SyntaxTree {
  readonly classes: readonly ClassDeclaration[];
  readonly main: Routine;
  /** Present after syntax errors: all that does not parse, wherever it is. */
  readonly errors?: readonly ErrorToken[];
}
