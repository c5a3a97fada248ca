/** Supernova as it is written, with names not yet resolved. */

import type { Span } from "../../../source/span.ts";
import type { ErrorToken } from "../../../syntax/error-tokens.ts";
import type { Chain } from "../../../syntax/lists.ts";
import type { Operation, Term } from "../../../syntax/precedence.ts";
import type { Token } from "../../../syntax/token.ts";
import type { Name, Node } from "../../shared/tree.ts";

export type { Name };

/** Text that does not parse. Its error has been reported. */
export type Broken = Node<"error", { error: ErrorToken }>;

export type Type =
  | Node<"int" | "boolean" | "string" | "char" | "void">
  /** The class of the initial value. */
  | Node<"classe">
  | Node<"named", { text: string }>
  | Node<"method", { parameters: readonly Type[]; result: Type }>;

/** Operands and operators in the order written. `group` turns them into `Unary` and `Binary` nodes. */
export type Operations = Node<"operations", { first: Term<Expression>; rest: Chain<Operation<Expression>> }>;
export type Unary = Node<"unary", { operator: Token; operand: Expression }>;
export type Binary = Node<"binary", { operator: Token; left: Expression; right: Expression }>;
export type Member = Node<"member", { object: Expression; name: Name }>;
export type Call = Node<"call", { callee: Expression; values: readonly Expression[] }>;
export type New = Node<"new", { name: Name; values: readonly Expression[] }>;

export type Expression =
  | Node<"literal", { token: Token }>
  | Node<"name", { text: string }>
  | Operations
  | Unary
  | Binary
  | Member
  | Call
  | New
  | Broken;

export interface Block {
  readonly statements: readonly Statement[];
  readonly span: Span;
}

export interface Branch {
  readonly condition: Expression;
  readonly body: Block;
}

interface Declared {
  readonly type: Type;
  readonly name: Name;
  readonly value?: Expression;
}

/** A body that parses, under a head that does not. */
export type BrokenHead = Node<"brokenHead", { error: ErrorToken; body: Block }>;

export type Declaration = Node<"declare", Declared>;

export type Statement =
  | Declaration
  | Node<"assign", { target: Expression; value: Expression }>
  | Node<"evaluate", { value: Expression }>
  | Node<"print", { values: readonly Expression[] }>
  | Node<"return", { value?: Expression }>
  | Node<"skip">
  | Node<"while", Branch>
  | Node<"if", { branches: Chain<Branch>; otherwise?: Block }>
  | Broken
  | BrokenHead;

export type Attribute = Node<"attribute", Declared>;

export interface Parameter {
  readonly type: Type;
  readonly name: Name;
}

/** A method or a constructor. */
export interface Method {
  readonly kind: "method";
  readonly result?: Type;
  readonly name: Name;
  readonly parameters: readonly Parameter[];
  readonly body: Block;
  readonly span: Span;
}

export interface Class {
  readonly kind: "class";
  /** It is empty if the head does not parse. */
  readonly name: Name;
  readonly parent?: Name;
  readonly members: readonly (Attribute | Method | Broken | BrokenHead)[];
  readonly span: Span;
}

export interface Program {
  readonly name: Name;
  readonly classes: readonly Class[];
  readonly statements: readonly Statement[];
  /** All that does not parse, wherever it is. */
  readonly errors: readonly ErrorToken[];
  readonly span: Span;
}
