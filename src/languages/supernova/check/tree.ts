/** A checked Supernova program: names are resolved, and every expression has its type. */
import type { Span } from "../../../source/span.ts";
import type { SkippedNames } from "../../../syntax/error-tokens.ts";
import type { Hierarchy } from "../../shared/hierarchy.ts";
import type * as ast from "../syntax/ast.ts";

export interface Signature {
  readonly parameters: readonly Type[];
  readonly result: Type;
}

export type MethodType = { readonly kind: "method" } & Signature;

/** `unknown` is the type of what has an error. It fits everywhere, so that one mistake gives one message. */
export type Type =
  | { readonly kind: "int" | "boolean" | "string" | "char" | "void" | "null" | "unknown" }
  | { readonly kind: "object"; readonly of: Class }
  | MethodType;

export interface Variable {
  readonly name: string;
  readonly type: Type;
}

/** One that the program declares, as the lowering's own are not. */
export interface DeclaredVariable extends Variable {
  readonly kind: "variable" | "parameter";
  readonly syntax: ast.Declaration | ast.Parameter;
}

export interface Attribute {
  readonly kind: "attribute";
  readonly name: string;
  readonly owner: Class;
  readonly syntax: ast.Attribute;
  /** For a `classe` attribute, `unknown` until its initialiser has been checked. */
  type: Type;
  initializer?: Expression;
}

/** A method or a constructor. */
export interface Method {
  readonly kind: "method";
  readonly name: string;
  readonly owner: Class;
  readonly syntax: ast.Method;
  readonly type: MethodType;
  readonly parameters: readonly DeclaredVariable[];
  /** The first declaration of the method that this one overrides. */
  readonly overrides?: Method;
  body: readonly Statement[];
}

export type Member = Attribute | Method;

export interface BuiltIn extends Signature {
  readonly name: "readLine" | "readInt" | "endOfInput" | "length" | "toString";
}

export interface Class {
  readonly name: string;
  readonly syntax: ast.Class;
  /** Its own, in source order. */
  readonly members: Map<string, Member>;
  /** Its own constructor, or its nearest ancestor's. */
  construct?: Method;
  /** Its parent, or an ancestor's, has an error. It may then have any member, and be a subclass of any class. */
  isOrphan: boolean;
  /** What is in its members that do not parse. */
  readonly skipped: SkippedNames;
}

export type ArithmeticOperator = "+" | "-" | "*" | "/" | "%";
export type ComparisonOperator = "==" | "!=" | "<" | ">" | "<=" | ">=";

/** `span` is where a run-time error in the node is reported. */
type Node<Kind extends string, Fields = unknown> = Readonly<{ kind: Kind; type: Type; span: Span } & Fields>;

export type AttributeRead = Node<"attribute", { object: Expression; attribute: Attribute }>;
export type MethodCall = Node<"call", { object: Expression; method: Method; values: readonly Expression[] }>;
export type VariableRead = Node<"variable", { variable: Variable }>;

export type Expression =
  /** An integer, a character's code point, a boolean as 0 or 1, or `null` as 0. */
  | Node<"constant", { value: bigint }>
  | Node<"string", { value: string }>
  | Node<"this">
  | VariableRead
  | AttributeRead
  | Node<"new", { of: Class; values: readonly Expression[] }>
  | MethodCall
  | Node<"builtIn", { builtIn: BuiltIn; values: readonly Expression[] }>
  /** A method value. */
  | Node<"bind", { object: Expression; method: Method }>
  /** A call of a method value. */
  | Node<"apply", { callee: Expression; values: readonly Expression[] }>
  | Node<"not", { operand: Expression }>
  | Node<"cast" | "instanceof", { operand: Expression; of: Class }>
  | Node<"arithmetic", { operator: ArithmeticOperator; left: Expression; right: Expression }>
  | Node<"compare", { operator: ComparisonOperator; left: Expression; right: Expression }>
  | Node<"and" | "or" | "join", { left: Expression; right: Expression }>;

export interface Branch {
  readonly condition: Expression;
  readonly body: readonly Statement[];
}

type Step<Kind extends string, Fields> = Readonly<{ kind: Kind; span: Span } & Fields>;

export type Statement =
  | Step<"setVariable", { variable: Variable; value: Expression }>
  | Step<"setAttribute", { target: AttributeRead; value: Expression }>
  | Step<"evaluate", { value: Expression }>
  | Step<"print", { values: readonly Expression[] }>
  | Step<"return", { value?: Expression }>
  | Step<"while", Branch>
  | Step<"if", { branches: readonly Branch[]; otherwise: readonly Statement[] }>;

export interface Program {
  readonly name: string;
  /** Of its name. */
  readonly span: Span;
  /** Of its closing brace. */
  readonly end: Span;
  readonly hierarchy: Hierarchy<Class>;
  readonly statements: readonly Statement[];
  /** The outermost variables, if the program ends by writing them. */
  readonly finalState?: readonly Variable[];
  /** The classes that casts name. Only a value of one of these types, or of an ancestor's, can be `erro`. */
  readonly castTargets: ReadonlySet<Class>;
  /** The classes that can have objects: those that `new` names or, in a library, all. */
  readonly instantiated: ReadonlySet<Class>;
  /** The methods with a result type that have no `return`, and can reach their end. */
  readonly valueless: ReadonlySet<Method>;
}

/** The class that the checker found a method in, or the more exact one of the receiver's type. */
export function receiverClass({ object, method }: { readonly object: Expression; readonly method: Method }): Class {
  return object.type.kind === "object" ? object.type.of : method.owner;
}

export function attributesOf({ members }: Class): Attribute[] {
  return [...members.values()].filter((member) => member.kind === "attribute");
}

export function methodsOf({ members }: Class): Method[] {
  return [...members.values()].filter((member) => member.kind === "method");
}

/** Its own methods, and its constructor unless that is inherited. */
export function routinesOf(owner: Class): Method[] {
  return owner.construct?.owner === owner ? [owner.construct, ...methodsOf(owner)] : methodsOf(owner);
}
