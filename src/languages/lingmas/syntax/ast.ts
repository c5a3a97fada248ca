/** A Lingmas file as it was written. The grammar admits a few common mistakes, so that the checker can explain them. */

import type { Span } from "../../../source/span.ts";
import type { ErrorToken } from "../../../syntax/error-tokens.ts";
import type { Node, Name as Spelling } from "../../shared/tree.ts";

export interface Name extends Spelling {
  /** In lower case, because names ignore case. */
  readonly key: string;
}

/** `int`, `point` or `int[][]`, where `rank` counts the brackets. */
export interface TypeName {
  readonly name: Name;
  readonly rank: number;
  readonly span: Span;
}

/** `[]`, `[size]` or `[first..last]`. */
export type Dimension =
  | { readonly kind: "open"; readonly span: Span }
  | { readonly kind: "size"; readonly size: Expression; readonly span: Span }
  | { readonly kind: "range"; readonly first: Expression; readonly last: Expression; readonly span: Span };

export type ArithmeticOperator = "+" | "-" | "*" | "/" | "%" | "^";
export type ComparisonOperator = "==" | "!=" | "<" | "<=" | ">" | ">=";
export type BinaryOperator = ArithmeticOperator | ComparisonOperator | "&&" | "||";
export type PrefixOperator = "+" | "-" | "!" | "++" | "--" | "*" | "&";

export interface Argument {
  readonly label?: Name;
  readonly value: Expression;
}

export type Expression =
  | Node<"integer", { value: bigint }>
  | Node<"float", { value: number }>
  | Node<"string", { value: string }>
  | Node<"boolean", { value: boolean }>
  | Node<"null">
  | Node<"name", { name: Name }>
  | Node<"list", { elements: readonly Expression[] }>
  | Node<"group", { inner: Expression }>
  | Node<"prefix", { operator: PrefixOperator; operand: Expression }>
  | Node<"postfix", { operator: "++" | "--"; operand: Expression }>
  | Node<"binary", { operator: BinaryOperator; operatorSpan: Span; left: Expression; right: Expression }>
  | Node<"field", { object: Expression; name: Name }>
  | Node<"index", { sequence: Expression; index: Expression }>
  | Node<"slice", { sequence: Expression; first: Expression; last: Expression }>
  | Node<"call", { callee: Name; arguments: readonly Argument[] }>
  | Node<"error", { error: ErrorToken }>
  /** `x = 1` where a value is wanted. The span is that of the `=`. */
  | Node<"misplacedAssignment", { left: Expression; right: Expression }>;

export interface Declarator {
  readonly name: Name;
  readonly dimensions: readonly Dimension[];
  readonly initial?: Expression;
  readonly span: Span;
}

export interface Parameter {
  readonly type: TypeName;
  readonly isReference: boolean;
  /** A prototype may leave it out. */
  readonly name?: Name;
  readonly dimensions: readonly Dimension[];
}

export interface Block {
  readonly statements: readonly Statement[];
  readonly span: Span;
}

export interface Branch {
  readonly condition: Expression;
  readonly body: Block;
}

/** One label of a `switch` and the statements up to the next. `default` has no value. */
export interface Case {
  readonly value?: Expression;
  readonly body: Block;
  readonly span: Span;
}

export interface Catch {
  /** Absent if the clause does not parse. */
  readonly error?: Name;
  readonly name?: Name;
  readonly body: Block;
}

/** Its `span` is its name's, and `extent` is all of it. */
type Definition<Kind extends string, Fields> = Node<Kind, { name: Name; extent: Span } & Fields>;

export type Variables = Node<"variables", { isConstant: boolean; type: TypeName; declarators: readonly Declarator[] }>;
export type Assignment = Node<
  "assignment",
  { target: Expression; operator?: ArithmeticOperator; operatorSpan: Span; value: Expression }
>;
export type Subprogram = Definition<
  "subprogram",
  {
    result?: TypeName;
    parameters: readonly Parameter[];
    isVariadic: boolean;
    body?: Block;
    /** The parameters, if they do not parse. */
    error?: ErrorToken;
  }
>;
export type TypeDeclaration =
  | Definition<"struct", { fields: readonly (Variables | ErrorNode)[] }>
  | Definition<"enum", { members: readonly Name[] }>
  | Definition<"typedef", { base: TypeName; dimensions: readonly Dimension[] }>;
/** `struct name;`, whose fields come later. In a package's visible part, it makes an abstract type. */
export type StructName = Node<"structName", { name: Name }>;
/** Text that does not parse, with the block that follows it if it was a head. */
export type ErrorNode = Node<"error", { error: ErrorToken; body?: Block }>;
export type Import = Node<"import", { name: string; path: string }>;
export type Package = Definition<"package", { qualifier?: Name; body: Block }>;

export type Statement =
  | Variables
  | Assignment
  | Subprogram
  | TypeDeclaration
  | StructName
  | Import
  | Package
  | ErrorNode
  | Node<"empty">
  | Node<"expression", { value: Expression }>
  | Node<"block", { body: Block }>
  | Node<"if", { branches: readonly Branch[]; otherwise?: Block }>
  | Node<"while", Branch>
  | Node<"do", Branch>
  | Node<"for", { start: readonly Statement[]; condition?: Expression; step: readonly Statement[]; body: Block }>
  | Node<"switch", { value: Expression; cases: readonly Case[] }>
  | Node<"break">
  | Node<"return", { value?: Expression }>
  | Node<"try", { body: Block; catches: readonly Catch[] }>
  | Node<"throw", { value: Expression }>;

export type ExpressionOf<Kind extends Expression["kind"]> = Extract<Expression, { kind: Kind }>;
export type StatementOf<Kind extends Statement["kind"]> = Extract<Statement, { kind: Kind }>;
