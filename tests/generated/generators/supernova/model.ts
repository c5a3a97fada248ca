/** What Supernova's values are and do, in the plainest way, and with nothing from the compiler. */
import type { Random } from "../../random.ts";

/** A primitive type, the one method type, or a class's name. */
export type Type = string;
export const CALLBACK = "(int) -> int";

export interface Declared {
  readonly name: string;
  readonly type: Type;
}

/** Source text, and what running it does. */
export interface Piece<Result> {
  readonly text: string;
  run(frame: Frame): Result;
}

/** A command gives a value only if it returns. */
export type Command = Piece<Value | undefined>;

export interface Routine {
  readonly parameters: readonly Declared[];
  readonly body: Command;
}

export interface Class {
  readonly name: string;
  readonly parent?: Class;
  /** Its own. */
  readonly attributes: (Declared & { initializer?: Piece<Value> })[];
  readonly methods: Map<string, Routine>;
  construct?: Routine;
}

export interface Instance {
  readonly of: Class;
  readonly attributes: Map<string, Value>;
}

export const ERRO = Symbol("erro");
export type Value = bigint | boolean | string | null | typeof ERRO | Instance | ((argument: Value) => Value);

export interface Frame {
  readonly self: Value;
  readonly variables: Map<string, Value>;
  readonly program: { readonly output: string[]; steps: number };
}

/** What a generated piece may mention. */
export interface Context {
  readonly random: Random;
  readonly classes: readonly Class[];
  readonly variables: readonly Declared[];
  /** The methods that may be called, with their results. */
  readonly methods: readonly Declared[];
  readonly owner?: Class;
  /** The result of the method that the piece is in. Initialisers and constructors have none. */
  readonly result?: Type;
  readonly prints: boolean;
}

/** The code of a program that runs too long for a test. */
export const TOO_LONG = "TOO_LONG";
const MOST_STEPS = 300;

export class Failure {
  constructor(readonly code: string) {}
}

export function fail(code: string): never {
  throw new Failure(code);
}

export function lineage(start?: Class): Class[] {
  return start === undefined ? [] : [start, ...lineage(start.parent)];
}

export function attributesOf(owner: Class): Class["attributes"] {
  return lineage(owner)
    .reverse()
    .flatMap(({ attributes }) => attributes);
}

function isInstance(value: Value): value is Instance {
  return typeof value === "object" && value !== null;
}

export function isInstanceOf(value: Value, of: Class): boolean {
  return isInstance(value) && lineage(value.of).includes(of);
}

export function reach(value: Value): Instance {
  return isInstance(value) ? value : fail(value === ERRO ? "FAILED_CAST" : "NULL_REFERENCE");
}

export function read(object: Value, name: string): Value {
  const value = reach(object).attributes.get(name);
  return value === undefined ? fail("UNDEFINED_VALUE") : value;
}

export function calculate(a: bigint, operator: string, b: bigint): bigint {
  if ("/%".includes(operator) && b === 0n) fail("DIVISION_BY_ZERO");
  if (operator === "%") return a % b;
  const result = { "+": a + b, "-": a - b, "*": a * b }[operator] ?? a / b;
  return BigInt.asIntN(64, result) === result ? result : fail("INTEGER_OVERFLOW");
}

function enter({ program }: Frame, self: Instance, values: readonly (readonly [string, Value])[]): Frame {
  if (++program.steps > MOST_STEPS) fail(TOO_LONG);
  return { self, variables: new Map(values), program };
}

function perform(frame: Frame, self: Instance, routine: Routine | undefined, values: readonly Value[]): Value {
  const named = routine?.parameters.map(({ name }, index) => [name, values[index]] as const) ?? [];
  return routine?.body.run(enter(frame, self, named)) ?? null;
}

export function invoke(frame: Frame, receiver: Value, name: string, values: readonly Value[]): Value {
  const self = reach(receiver);
  const holder = lineage(self.of).find(({ methods }) => methods.has(name));
  return perform(frame, self, holder?.methods.get(name), values);
}

export function create(frame: Frame, of: Class, argument: Value): Instance {
  const self: Instance = { of, attributes: new Map() };
  for (const { name, initializer } of attributesOf(of)) {
    if (initializer) self.attributes.set(name, initializer.run(enter(frame, self, [])));
  }
  perform(frame, self, lineage(of).find(({ construct }) => construct)?.construct, [argument]);
  return self;
}

export function printed(value: Value): string {
  if (typeof value === "function") return "method";
  return value === ERRO ? "erro" : isInstance(value) ? value.of.name : `${value}`;
}

/** A value in the final state. `numbers` holds the objects that have appeared. */
export function stated(value: Value | undefined, type: Type, numbers: Map<Instance, number>): string {
  if (value === undefined) return "undefined";
  if (typeof value === "string") return type === "char" ? `'${value}'` : JSON.stringify(value);
  if (!isInstance(value)) return printed(value);
  if (numbers.has(value)) return `${value.of.name}#${numbers.get(value)}`;
  numbers.set(value, numbers.size + 1);
  const heading = `${value.of.name}#${numbers.size}`;
  const shown = attributesOf(value.of).map(
    ({ name, type }) => ` ${name} = ${stated(value.attributes.get(name), type, numbers)}`,
  );
  return `${heading} {${shown.join(",")} }`;
}
