/** Checked code: names are resolved, the extended syntax has become calls, and every run-time test is spelled out. */
import type { Span } from "../../../source/span.ts";
import {
  type Constant,
  type ModuleEntity,
  type Restriction,
  type Routine,
  type Selector,
  type TypeEntity,
  typeMadeBy,
  type Variable,
} from "./entities.ts";

type Node<Kind extends string, Fields = unknown> = Readonly<{ kind: Kind } & Fields>;

/** What a restriction is about, for the message when it fails. */
export interface Subject {
  readonly role: "variable" | "parameter" | "receiver" | "result" | "condition";
  readonly name: string;
}

/** A step that keeps a value's representation, and tests or changes its tag. */
export type Conversion =
  | Node<"restrict", { restriction: Restriction; subject: Subject }>
  | Node<"construct", { type: TypeEntity }>
  | Node<"recast">;

export type Target =
  /** `receiver` is the type that qualifies a method's name. */
  | Node<"routine", { routine: Routine; receiver?: TypeEntity }>
  /** `isIteration` marks the calls that `forall` makes. `arities` are those of the routines that were probably meant. */
  | Node<"method", { selector: Selector; isIteration?: boolean; arities?: readonly number[] }>;

export type Call = Node<"call", { target: Target; arguments: readonly Expression[]; span: Span }>;
export type Read = Node<"read", { variable: Variable }>;
export type Aggregate = Node<"aggregate", { form: "array" | "tuple"; elements: readonly Expression[] }>;
export type Converted = Node<"converted", { conversion: Conversion; operand: Expression; span: Span }>;

export type Expression =
  | Call
  | Read
  | Aggregate
  | Converted
  | Node<"integer", { value: bigint }>
  | Node<"real", { value: number }>
  | Node<"string", { value: string }>
  /** `literal` is its value, if it is written as a plain integer. */
  | Node<"constant", { constant: Constant; literal?: bigint }>
  | Node<"typetag", { type: TypeEntity }>
  | Node<"reference", { routine: Routine }>;

/** Stands for an expression that has an error. The program will not be compiled. */
export const INVALID: Expression = { kind: "read", variable: { name: "" } };

/** A statement's `span` is where a debugger stops for it. One that the compiler made up has none. */
type Command<Kind extends string, Fields = unknown> = Node<Kind, { span?: Span } & Fields>;

export type Assignment = Command<"assign", { variable: Variable; value: Expression }>;

export interface Arm {
  readonly condition: Expression;
  readonly statements: readonly Statement[];
}

export type If = Node<"if", { arms: readonly Arm[]; otherwise: readonly Statement[] }>;

/** `start; loop if isFinished then exit endif; step; body endloop`, kept whole so that it can become a counted loop. */
export type Forall = Command<
  "forall",
  { start: Assignment; isFinished: Expression; step: Assignment; body: readonly Statement[] }
>;

export type Statement =
  | Assignment
  | If
  | Forall
  | Command<"perform", { call: Call }>
  | Command<"loop", { body: readonly Statement[] }>
  | Command<"exit">
  | Command<"return", { value?: Expression }>
  /** The end of a function. */
  | Node<"noResult", { span: Span }>;

/** The code of a routine, of a constant's initialiser or of a module. */
export interface Body {
  readonly kind: "body";
  readonly name: string;
  /** The name of the declaration that it comes from. */
  readonly span: Span;
  readonly module: ModuleEntity;
  readonly parameters: readonly Variable[];
  /** The others that the user has named. */
  readonly variables?: readonly Variable[];
  readonly statements: readonly Statement[];
  /** Whether errors are reported at its own places, and not at the call that led to it. */
  readonly isLocated: boolean;
  /** How many expressions it has, as a measure of the cost of copying it. */
  readonly size: number;
  /** Whether it has a denotation of a collection, or calls a constructor. */
  readonly allocates: boolean;
}

export function restricted(
  operand: Expression,
  restriction: Restriction | undefined,
  subject: Subject,
  span: Span,
): Expression {
  if (restriction === undefined) return operand;
  return { kind: "converted", conversion: { kind: "restrict", restriction, subject }, operand, span };
}

export function constructed(operand: Expression, type: TypeEntity, span: Span): Expression {
  return { kind: "converted", conversion: { kind: "construct", type }, operand, span };
}

export function integer(value: number): Expression {
  return { kind: "integer", value: BigInt(value) };
}

export function read(variable: Variable): Expression {
  return { kind: "read", variable };
}

/** Code that the compiler writes. Its errors are reported at the call that led to it. */
export function madeBody(
  { module, name: { text: name, span } }: Pick<Routine, "module" | "name">,
  parameters: readonly Variable[],
  statements: readonly Statement[],
): Body {
  const size = statements.length;
  return { kind: "body", name, span, module, parameters, statements, isLocated: false, size, allocates: false };
}

export function routineCall(routine: Routine, operands: readonly Expression[], span: Span): Call {
  return { kind: "call", target: { kind: "routine", routine }, arguments: operands, span };
}

/** The caller tests each argument, so that a failure is reported at the call. */
export function parameterConversion({ parameters }: Routine, index: number): Conversion | undefined {
  const { name, restriction } = parameters[index];
  return restriction && { kind: "restrict", restriction, subject: { role: "parameter", name } };
}

/** In `T.m(x)`, x must be a T. */
export function receiverConversion({
  routine,
  receiver,
}: Extract<Target, { kind: "routine" }>): Conversion | undefined {
  const subject: Subject = { role: "receiver", name: routine.name.text };
  return receiver && { kind: "restrict", restriction: { type: receiver, isExact: false }, subject };
}

/** What happens to a routine's result on its way out, in order. */
export function resultConversions(routine: Routine): Conversion[] {
  const { result, name } = routine;
  const type = typeMadeBy(routine);
  const conversions: Conversion[] = type === undefined ? [] : [{ kind: "construct", type }];
  if (result !== undefined) {
    conversions.push({ kind: "restrict", restriction: result, subject: { role: "result", name: name.text } });
  }
  return conversions;
}

export function asResultOf(routine: Routine, value: Expression, span: Span): Expression {
  return resultConversions(routine).reduce<Expression>(
    (operand, conversion) => ({ kind: "converted", conversion, operand, span }),
    value,
  );
}
