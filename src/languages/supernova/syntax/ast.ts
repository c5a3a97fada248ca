/** Supernova as it is written, with names not yet resolved. */

import type { Chain } from "../../../syntax/lists.ts";
import type { Operation, Term } from "../../../syntax/precedence.ts";
import type { Token } from "../../../syntax/token.ts";
import type { Name, Node } from "../../shared/tree.ts";

export type { Name };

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
  | New;

export interface Branch {
  readonly condition: Expression;
  readonly body: readonly Statement[];
}

interface Declared {
  readonly type: Type;
  readonly name: Name;
  readonly value?: Expression;
}

export type Declaration = Node<"declare", Declared>;

export type Statement =
  | Declaration
  | Node<"assign", { target: Expression; value: Expression }>
  | Node<"evaluate", { value: Expression }>
  | Node<"print", { values: readonly Expression[] }>
  | Node<"return", { value?: Expression }>
  | Node<"skip">
  | Node<"while", Branch>
  | Node<"if", { branches: Chain<Branch>; otherwise: readonly Statement[] }>;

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
  readonly body: readonly Statement[];
}

export interface Class {
  readonly kind: "class";
  readonly name: Name;
  readonly parent?: Name;
  readonly members: readonly (Attribute | Method)[];
}

export interface Program {
  readonly name: Name;
  readonly classes: readonly Class[];
  readonly statements: readonly Statement[];
}
