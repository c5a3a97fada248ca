/** An LL module as it was written. It is plain data, so the build can store the standard modules already parsed. */

import type { Span } from "../../../source/span.ts";
import type { ErrorToken } from "../../../syntax/error-tokens.ts";
import type { Chain } from "../../../syntax/lists.ts";
import type * as precedence from "../../../syntax/precedence.ts";
import type { Name, Node } from "../../shared/tree.ts";

export type { Name };

/** `name`, `Owner.name` or `Module.Type.name`. */
export interface Path {
  readonly qualifiers: readonly Name[];
  readonly name: Name;
  readonly span: Span;
}

/** `: T` is exact; `<: T` takes subtypes too. */
export interface Restriction {
  readonly isExact: boolean;
  readonly type: Path;
}

/** A name being declared, with the restriction that covers it. */
export interface Binding {
  readonly name: Name;
  readonly restriction?: Restriction;
}

export type Denotation = "Integer" | "Real" | "String" | "Brace" | "Bracket" | "AngleBracket";

/** A string's text is as it was written, with its quotes. */
export type Literal = Node<"literal", { denotation: "Integer" | "Real" | "String"; text: string }>;
export type Collection = Node<
  "collection",
  { denotation: "Brace" | "Bracket" | "AngleBracket"; elements: readonly Expression[] }
>;
/** `f(a, b)`, or `a$f`. */
export type Call = Node<"call", { path: Path; arguments: readonly Expression[]; isDollar: boolean }>;
/** An operator or `e[i]`, by the name of the method that it selects. */
export type Operation = Node<"operation", { method: Name; operands: readonly Expression[] }>;
/** Operands and operators in a row, before precedence has grouped them. */
export type Operations = Node<
  "operations",
  { first: precedence.Term<Expression>; rest: Chain<precedence.Operation<Expression>> }
>;

/** Text that does not parse. */
export type ErrorNode = Node<"error", { error: ErrorToken }>;

export type Expression =
  | ErrorNode
  | Literal
  | Collection
  | Call
  | Operation
  | Operations
  | Node<"name", { path: Path }>
  | Node<"recast", { operand: Expression }>;

/** A condition, or a `case` label, with the statements that it guards. */
export interface Arm {
  readonly guard: Expression;
  readonly statements: readonly Statement[];
}

export type Assignment = Node<"assign", { target: Expression; value: Expression; copies: boolean }>;
export type Case = Node<"case", { subject: Expression; arms: readonly Arm[]; otherwise: readonly Statement[] }>;
export type Forall = Node<"forall", { variable: Name; iterator: Expression; body: readonly Statement[] }>;
export type Return = Node<"return", { value?: Expression }>;

/** A statement's span is its keyword's, or else all of it. */
export type Statement =
  | ErrorNode
  | Assignment
  | Case
  | Forall
  | Return
  | Node<"perform", { expression: Expression }>
  | Node<"if", { arms: readonly Arm[]; otherwise: readonly Statement[] }>
  | Node<"loop", { body: readonly Statement[] }>
  | Node<"while", { condition: Expression; body: readonly Statement[] }>
  | Node<"repeat", { body: readonly Statement[]; condition: Expression }>
  | Node<"exit">;

export interface Block {
  readonly kind: "block";
  readonly variables: readonly Binding[];
  readonly statements: readonly Statement[];
}

export type ImplementationString = Node<"implementation", { text: string }>;

export type Role = "procedure" | "function";

export interface Header {
  readonly name: Name;
  readonly parameters: readonly Binding[];
  readonly result?: Restriction;
  /** Set if it does not parse. The rest is then a guess. */
  readonly error?: ErrorToken;
}

export interface Routine extends Header {
  readonly kind: "routine";
  readonly role: Role;
  readonly isConstructor: boolean;
  readonly body: Block | ImplementationString;
  /** Where the body ends. */
  readonly end: Span;
  readonly extent: Span;
}

export interface TypeDeclaration {
  readonly kind: "type";
  readonly name: Name;
  readonly parent?: Path;
  readonly members: readonly Routine[];
  /** Set if its head does not parse. The name is then a guess, and the parent unknown. */
  readonly error?: ErrorToken;
  readonly extent: Span;
}

export interface ConstantDeclaration extends Binding {
  readonly kind: "constant";
  readonly value: Expression;
  readonly extent: Span;
}

export interface Pseudofunction extends Header {
  readonly kind: "pseudofunction";
  readonly implementation: Name;
}

export type Declaration = Routine | TypeDeclaration | ConstantDeclaration | Pseudofunction;

export interface Import {
  readonly module: Name;
  /** What may be used without the module's name. */
  readonly names: readonly Name[] | "all";
}

export interface Module {
  readonly name: Name;
  readonly isLinking: boolean;
  readonly imports: readonly Import[];
  readonly exports: readonly Name[];
  readonly declarations: readonly Declaration[];
  /** Where a clause can be added. A heading that does not parse has no such place, and gives an empty name. */
  readonly headingEnd?: Span;
  /** The text that does not parse, and may have declared, imported or exported something. */
  readonly errors: readonly ErrorToken[];
  /** Whether it has any syntax error. What looks suspicious may then only have been misread. */
  readonly hasErrors: boolean;
  readonly body: Block;
  /** From `begin` to `endmodule`. */
  readonly bodyExtent: Span;
  readonly extent: Span;
}
