/** Random expressions. Each is its source text together with what the model makes of it. */
import type { Random } from "../../random.ts";
import {
  assign,
  enclosing,
  type Frame,
  type List,
  newVariable,
  type Place,
  peek,
  placeOf,
  show,
  slice,
  type Value,
} from "./model.ts";
import { elementOf, isRecursive, partsOf, STRUCTS, type Type } from "./types.ts";

export interface Code<Result = Value> {
  readonly text: string;
  run(frame: Frame): Result;
}

export interface Variable {
  readonly name: string;
  readonly type: Type;
  /** A loop's counter, which is 0 or 1 and is never assigned. */
  readonly isCounter?: boolean;
}

export interface Routine {
  readonly name: string;
  readonly result?: Type;
  /** The routine in whose body it is defined. */
  readonly parent?: Routine;
  /** After `int fuel`, which bounds its recursion. */
  readonly parameters: readonly (Variable & { readonly isReference: boolean })[];
  run(frame: Frame): Value;
}

/** What a whole program may do. Each feature that is left out lets the compiler drop some of its precautions. */
export interface Features {
  readonly types: readonly Type[];
  readonly offsets: boolean;
  readonly joins: boolean;
  readonly nulls: boolean;
  readonly catches: boolean;
  /** Blocks define subprograms and types. */
  readonly nested: boolean;
  /** One global holds nearly everything, so references overlap it and one another. */
  readonly crowded: boolean;
}

export interface Scope {
  readonly random: Random;
  readonly features: Features;
  readonly variables: Variable[];
  readonly callable: Routine[];
  /** The routine being written. */
  readonly routine?: Routine;
  readonly isInLoop?: boolean;
  freshName(prefix: string): string;
}

export function constant(value: number | string): Code {
  return { text: JSON.stringify(value), run: () => value };
}

export const NULL: Code = { text: "null", run: () => null };

export function reading(place: Code<Place>): Code {
  return { text: place.text, run: (frame) => frame.machine.read(place.run(frame)) };
}

export function variablePlace(name: string): Code<Place> {
  return { text: name, run: (frame) => placeOf(frame, name) };
}

/** An index that a callee or an increment may change in the middle of a statement. */
function parityIndex({ random, variables }: Scope): Code {
  const numbers = variables.filter(({ type }) => type === "int");
  if (numbers.length === 0) return constant(1);
  const number = reading(variablePlace(random.pick(numbers).name));
  return combining<number>(`${number.text} % 2`, [number], (value) => value % 2);
}

function index(scope: Scope, array: Code<Place>): Code {
  const { random, features, variables } = scope;
  const counters = variables.filter(({ isCounter }) => isCounter);
  const low = (frame: Frame): number => (reading(array).run(frame) as List).low;
  return random.weighted<Code>([
    [4, () => constant(1)],
    [features.offsets ? 1 : 4, () => constant(0)],
    [counters.length * 3, () => reading(variablePlace(random.pick(counters).name))],
    [1, () => parityIndex(scope)],
    [features.offsets ? 2 : 0, () => ({ text: `low(${array.text})`, run: low })],
  ]);
}

function selecting(scope: Scope, container: Code<Place>, owner: Type, step: string): Code<Place> {
  const key = step === "[]" ? index(scope, container) : undefined;
  return {
    text: key ? `${container.text}[${key.text}]` : `${container.text}.${step}`,
    run(frame) {
      const { root, path } = container.run(frame);
      return { root, path: [...path, key ? Number(key.run(frame)) : { owner, field: step }] };
    },
  };
}

/** A variable of this type, or a part of one, if any is in scope. */
export function place(scope: Scope, type: Type): Code<Place> | undefined {
  const ways = scope.variables
    .filter(({ isCounter }) => !isCounter)
    .flatMap(({ name, type: whole }) => partsOf(whole).map((part) => ({ name, whole, ...part })))
    .filter((way) => way.type === type);
  if (ways.length === 0) return undefined;
  const [first, second] = [scope.random.pick(ways), scope.random.pick(ways)];
  const { name, whole, steps } = first.steps.length <= second.steps.length ? first : second;
  let [found, owner] = [variablePlace(name), whole];
  for (const step of steps)
    [found, owner] = [selecting(scope, found, owner, step), elementOf(owner) ?? STRUCTS[owner][step]];
  return found;
}

function isWithin(inner: Routine | undefined, outer: Routine): boolean {
  return inner !== undefined && (inner === outer || isWithin(inner.parent, outer));
}

/** Undefined if there is no place to give a reference parameter. `given` is used for one value parameter of its type. */
export function call(scope: Scope, routine: Routine, depth: number, given?: [Type, Code]): Code | undefined {
  const { name, parameters } = routine;
  const chosen = parameters.find(({ type, isReference }) => type === given?.[0] && !isReference);
  const found = parameters.map((parameter): Code<Value | Place> | undefined => {
    if (parameter === chosen) return given?.[1];
    return parameter.isReference ? place(scope, parameter.type) : expression(scope, parameter.type, depth - 1);
  });
  const values = found.filter((value) => value !== undefined);
  const referred = values.filter(({ text }, position) => parameters[position]?.isReference && /^\w+$/.test(text));
  if (values.length < found.length || new Set(referred.map(({ text }) => text)).size < referred.length)
    return undefined;
  const isOpen = isWithin(scope.routine, routine);
  return {
    text: `${name}(${[isOpen ? "fuel - 1" : "1", ...values.map(({ text }) => text)].join(", ")})`,
    run(frame) {
      const fuel = isOpen ? Number(peek(placeOf(frame, "fuel"))) - 1 : 1;
      const results = values.map((value) => value.run(frame));
      const variables = new Map([["fuel", newVariable(fuel)]]);
      for (const [position, parameter] of parameters.entries()) {
        const result = results[position];
        if (parameter.isReference) peek(result as Place, "refer");
        variables.set(parameter.name, parameter.isReference ? (result as Place) : newVariable(result as Value));
      }
      return routine.run({ machine: frame.machine, variables, routine, outer: enclosing(frame, routine.parent) });
    },
  };
}

function combining<Operand extends Value>(
  text: string,
  operands: Code[],
  combine: (...values: Operand[]) => Value,
): Code {
  return { text, run: (frame) => combine(...operands.map((operand) => operand.run(frame) as Operand)) };
}

function list(elements: Code[]): Code {
  return combining(`{${elements.map(({ text }) => text).join(", ")}}`, elements, (...values) => ({
    low: 0,
    elements: values,
  }));
}

/** A struct whose array fields are those of `old`, each with one more element. */
export function extension(scope: Scope, type: Type, old: Code<Place>): Code {
  return construction(scope, type, 1, (name, element) =>
    join(reading(selecting(scope, old, type, name)), list([expression(scope, element, 1)])),
  );
}

/** A value built from its parts. Lists have two elements, so that most assignments fit. */
function construction(
  scope: Scope,
  type: Type,
  depth: number,
  arrayField?: (name: string, element: Type) => Code,
): Code {
  const { random } = scope;
  if (type === "int") return constant(random.below(100));
  if (type === "string") return constant(random.pick(["a", "", "ção", "♛", "long enough to share its characters"]));
  const element = elementOf(type);
  if (element) return list([expression(scope, element, depth - 1), expression(scope, element, depth - 1)]);
  const names = Object.keys(STRUCTS[type]);
  const fields = Object.values(STRUCTS[type]).map((field, position) => {
    const held = elementOf(field);
    if (arrayField && held) return arrayField(names[position], held);
    if (field === "Tree[]" && depth < -2) return list([]);
    if (field === type && (depth < -2 || random.chance(0.15))) return NULL;
    return position < 3 ? expression(scope, field, depth - 1) : constant(position);
  });
  return combining(`${type}(${fields.map(({ text }) => text).join(", ")})`, fields, (...values) => ({
    name: type,
    fields: Object.fromEntries(names.map((name, position) => [name, values[position]])),
  }));
}

export function join(left: Code, right: Code): Code {
  return combining<List | string>(`(${left.text} + ${right.text})`, [left, right], (first, second) =>
    typeof first === "string"
      ? first + second
      : { low: 0, elements: [...first.elements, ...(second as List).elements] },
  );
}

function arrayOperation(scope: Scope, type: Type, element: Type, depth: number): Code {
  const { random } = scope;
  const left = expression(scope, type, depth - 1);
  const right = random.chance(0.5) ? list([expression(scope, element, depth - 1)]) : expression(scope, type, depth - 1);
  const joined = join(left, right);
  if (random.chance(0.3)) return joined;
  const first = random.below(2);
  return combining<List>(`${joined.text}[${first}..${first + 1}]`, [joined], (whole) => slice(whole, first, first + 1));
}

function increment(target: Code<Place>): Code {
  return {
    text: `${target.text}++`,
    run(frame) {
      const changed = target.run(frame);
      const old = frame.machine.read(changed);
      assign(changed, Number(old) + 1);
      return old;
    },
  };
}

function integerOperation(scope: Scope, depth: number): Code | undefined {
  const { random, features } = scope;
  if (random.chance(0.3)) {
    const target = place(scope, "int");
    return target && increment(target);
  }
  if (random.chance(0.1)) return { text: "random(100)", run: ({ machine }) => machine.random(100) };
  if (random.chance(0.05)) {
    const number = expression(scope, "int", depth - 1);
    return combining<number>(`ord(chr(${number.text} % 100 + 200))`, [number], (value) => (value % 100) + 200);
  }
  const type = random.pick(features.types);
  if (elementOf(type) && random.chance(0.5)) {
    const array = expression(scope, type, depth - 1);
    return combining<List>(`high(${array.text})`, [array], ({ low, elements }) => low + elements.length - 1);
  }
  const [left, right] = [expression(scope, "int", depth - 1), expression(scope, "int", depth - 1)];
  return combining<number>(`(${left.text} * 3 + ${right.text}) % 1000`, [left, right], (a, b) => (a * 3 + b) % 1000);
}

function operation(scope: Scope, type: Type, depth: number): Code | undefined {
  if (type === "int") return integerOperation(scope, depth);
  if (type === "string") return join(expression(scope, type, depth - 1), expression(scope, type, depth - 1));
  const element = elementOf(type);
  return element && scope.features.joins ? arrayOperation(scope, type, element, depth) : undefined;
}

/** A field of a value that is in no variable. */
function temporaryField(scope: Scope, type: Type, depth: number): Code | undefined {
  const owners = scope.features.types.flatMap((owner) =>
    Object.entries(STRUCTS[owner] ?? {}).flatMap(([field, found]) => (found === type ? [{ owner, field }] : [])),
  );
  if (owners.length === 0) return undefined;
  const { owner, field } = scope.random.pick(owners);
  const whole = expression(scope, owner, depth - 1);
  return reading({
    text: `${whole.text}.${field}`,
    run: (frame) => ({ ...newVariable(whole.run(frame)), path: [{ owner, field }] }),
  });
}

export function expression(scope: Scope, type: Type, depth = 2): Code {
  const { random } = scope;
  const routines = scope.callable.filter(({ result }) => result === type);
  const read = (): Code | undefined => {
    const source = place(scope, type);
    return source && reading(source);
  };
  const made = random.weighted<Code | undefined>([
    [6, read],
    [1, () => undefined],
    [depth > 0 && routines.length > 0 ? 3 : 0, () => call(scope, random.pick(routines), depth)],
    [depth > 0 ? 2 : 0, () => operation(scope, type, depth)],
    [depth > 0 ? 0.3 : 0, () => temporaryField(scope, type, depth)],
  ]);
  return made ?? construction(scope, type, depth);
}

export function condition(scope: Scope): Code {
  const { random, features } = scope;
  const type = random.pick(features.types);
  const tested = (features.nulls || isRecursive(type)) && random.chance(0.3) ? place(scope, type) : undefined;
  if (tested) return { text: `${tested.text} != null`, run: (frame) => peek(tested.run(frame)) !== null };
  if (random.chance(0.3)) {
    const [left, right] = [expression(scope, type, 1), expression(scope, type, 1)];
    return combining(`${left.text} != ${right.text}`, [left, right], (a, b) => show(a) !== show(b));
  }
  const number = expression(scope, "int", 1);
  return combining<number>(`${number.text} % 2 == 0`, [number], (value) => value % 2 === 0);
}
