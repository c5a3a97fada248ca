/** Random expressions of a given type. */
import {
  attributesOf,
  CALLBACK,
  type Class,
  type Context,
  calculate,
  create,
  type Declared,
  ERRO,
  fail,
  invoke,
  isInstanceOf,
  lineage,
  type Piece,
  reach,
  read,
  TOO_LONG,
  type Type,
  type Value,
} from "./model.ts";

type Expression = Piece<Value>;
type Alternative = readonly [weight: number, make: () => Expression];

const INTEGERS = [1n, 0n, 2n, 3n, 7n, 10n, -1n, -4n, 1000n, 2n ** 32n, 2n ** 63n - 1n];
const STRINGS = ["a", "", "ab", "é", "€\n", 'the "long" kind of string, which is shared and not copied'];
const LONGEST_STRING = 5000;
const COMPARISONS: Record<string, (a: Value, b: Value) => boolean> = {
  "==": (a, b) => a === b,
  "!=": (a, b) => a !== b,
  "<": (a, b) => (a as bigint) < (b as bigint),
  ">=": (a, b) => (a as bigint) >= (b as bigint),
};

function constant(text: string, value: Value): Expression {
  return { text, run: () => value };
}

function infix(
  left: Expression,
  operator: string,
  right: Expression,
  apply: (a: Value, b: Value) => Value,
): Expression {
  return { text: `(${left.text} ${operator} ${right.text})`, run: (frame) => apply(left.run(frame), right.run(frame)) };
}

function builtIn(name: string, argument: Expression, apply: (value: Value) => Value): Expression {
  return { text: `${name}(${argument.text})`, run: (frame) => apply(argument.run(frame)) };
}

function fits({ classes }: Context, found: Type, wanted: Type): boolean {
  const ancestors = lineage(classes.find(({ name }) => name === found));
  return found === wanted || ancestors.some(({ name }) => name === wanted);
}

/** Code that builds an object keeps to `this`, since making other objects there seldom ends. */
export function isConstructing({ owner, result }: Context): boolean {
  return owner !== undefined && result === undefined;
}

function creation(context: Context, wanted: Type, depth: number): Expression {
  const of = context.random.pick(context.classes.filter(({ name }) => fits(context, name, wanted)));
  const argument = expression(context, "int", depth - 1);
  return { text: `new ${of.name}(${argument.text})`, run: (frame) => create(frame, of, argument.run(frame)) };
}

function literal(context: Context, type: Type): Expression {
  const { random } = context;
  switch (type) {
    case "int": {
      const value = random.pick(INTEGERS.slice(0, random.chance(0.1) ? undefined : -2));
      return constant(`${value}`, value);
    }
    case "boolean":
      return random.pick([constant("true", true), constant("false", false)]);
    case "char":
      return random.pick(["x", "ç", "😀"].map((character) => constant(`'${character}'`, character)));
    case "string":
      return random.pick(STRINGS.map((value) => constant(JSON.stringify(value), value)));
    case CALLBACK:
      return methodValue(context, 0);
    default:
      return isConstructing(context) || random.chance(0.1) ? constant("null", null) : creation(context, type, 0);
  }
}

function cast(operand: Expression, of: Class): Expression {
  const run: Expression["run"] = (frame) => {
    const value = operand.run(frame);
    return isInstanceOf(value, of) ? value : ERRO;
  };
  return { text: `((${of.name}) ${operand.text})`, run };
}

/** What may stand before a `.`, for a member of this class. Its text ends in that `.`, or is empty for `this`. */
export function receiver(context: Context, of: Class, depth: number): Expression {
  const { random, owner } = context;
  if (lineage(owner).includes(of) && (isConstructing(context) || random.chance(0.7))) {
    return { text: random.pick(["", "this."]), run: ({ self }) => self };
  }
  const object = expression(context, of.name, depth - 1);
  const { text, run } = object.text === "null" ? creation(context, of.name, 0) : object;
  return { text: `${text}.`, run };
}

function methodValue(context: Context, depth: number): Expression {
  const object = receiver(context, context.classes[0], depth);
  const run: Expression["run"] = (frame) => {
    const self = reach(object.run(frame));
    return (argument) => invoke(frame, self, "step", [argument]);
  };
  return { text: `${object.text}step`, run };
}

export function call(context: Context, { name }: Declared, depth: number): Expression {
  const object = receiver(context, context.classes[0], depth);
  const argument = expression(context, "int", depth - 1);
  return {
    text: `${object.text}${name}(${argument.text})`,
    run: (frame) => invoke(frame, object.run(frame), name, [argument.run(frame)]),
  };
}

function integerOperations(context: Context, inner: (type: Type) => Expression): Alternative[] {
  const arithmetic = (operator: string) =>
    infix(inner("int"), operator, inner("int"), (a, b) => calculate(a as bigint, operator, b as bigint));
  const negation = ({ text, run }: Expression): Expression => ({
    text: `~${text}`,
    run: (frame) => calculate(0n, "-", run(frame) as bigint),
  });
  const application = (callee: Expression, argument: Expression): Expression => ({
    text: `${callee.text}(${argument.text})`,
    run: (frame) => (callee.run(frame) as (value: Value) => Value)(argument.run(frame)),
  });
  const holders = context.variables.filter(({ type }) => type === CALLBACK);
  return [
    [6, () => arithmetic(context.random.pick(["+", "-", "*", "+", "-", "/", "%"]))],
    [1, () => builtIn("length", inner("string"), (text) => BigInt([...(text as string)].length))],
    [0.5, () => negation(inner("int"))],
    [holders.length, () => application(variable(context.random.pick(holders)), inner("int"))],
  ];
}

function booleanOperations({ random, classes }: Context, inner: (type: Type) => Expression): Alternative[] {
  const comparison = (type: Type, operator: string) => infix(inner(type), operator, inner(type), COMPARISONS[operator]);
  const logical = (left: Expression, isOr: boolean, right: Expression): Expression => ({
    text: `(${left.text} ${isOr ? "or" : "and"} ${right.text})`,
    run: (frame) => (left.run(frame) === isOr ? isOr : right.run(frame)),
  });
  const classTest = ({ text, run }: Expression, of: Class): Expression => ({
    text: `(${text} instanceof ${of.name})`,
    run: (frame) => isInstanceOf(run(frame), of),
  });
  const negation = ({ text, run }: Expression): Expression => ({ text: `(not ${text})`, run: (frame) => !run(frame) });
  return [
    [4, () => comparison("int", random.pick(Object.keys(COMPARISONS)))],
    [3, () => comparison(random.pick(["string", "char", classes.at(-1)?.name ?? ""]), random.pick(["==", "!="]))],
    [2, () => logical(inner("boolean"), random.chance(0.5), inner("boolean"))],
    [2, () => classTest(inner(classes[0].name), random.pick(classes))],
    [1, () => negation(inner("boolean"))],
  ];
}

function operations(context: Context, type: Type, depth: number): Alternative[] {
  const { random, classes } = context;
  const inner = (wanted: Type) => expression(context, wanted, depth - 1);
  const part = () => inner(random.pick(["string", "string", "char"]));
  const join = (a: Value, b: Value) => {
    const joined = (a as string) + (b as string);
    return joined.length > LONGEST_STRING ? fail(TOO_LONG) : joined;
  };
  if (type === "int") return integerOperations(context, inner);
  if (type === "boolean") return booleanOperations(context, inner);
  if (type === "string")
    return [
      [6, () => infix(part(), "++", part(), join)],
      [1, () => builtIn("toString", inner("int"), String)],
    ];
  const targets = classes.filter(({ name }) => fits(context, name, type));
  return targets.length === 0 ? [] : [[2, () => cast(inner(classes[0].name), random.pick(targets))]];
}

function variable({ name }: Declared): Expression {
  return { text: name, run: ({ variables }) => variables.get(name) ?? null };
}

export function expression(context: Context, type: Type, depth: number): Expression {
  const { random, classes, owner } = context;
  const fitting = <Item extends Declared>(items: readonly Item[]) =>
    items.filter((item) => fits(context, item.type, type));
  const variables = fitting(context.variables);
  const methods = depth > 0 ? fitting(context.methods) : [];
  const reachable = isConstructing(context) ? lineage(owner) : classes;
  const holders = depth > 0 ? reachable.filter((holder) => fitting(attributesOf(holder)).length > 0) : [];
  const attribute = (holder: Class): Expression => {
    const [object, { name }] = [receiver(context, holder, depth), random.pick(fitting(attributesOf(holder)))];
    // An initialiser may name a later attribute only through `this`.
    const text = object.text === "" && isConstructing(context) ? "this." : object.text;
    return { text: `${text}${name}`, run: (frame) => read(object.run(frame), name) };
  };
  return random.weighted([
    [1.5, () => literal(context, type)],
    [variables.length > 0 ? 4 : 0, () => variable(random.pick(variables))],
    [owner && fits(context, owner.name, type) ? 2 : 0, () => ({ text: "this", run: ({ self }) => self })],
    [holders.length > 0 ? 3 : 0, () => attribute(owner && holders.includes(owner) ? owner : random.pick(holders))],
    [methods.length > 0 ? 4 : 0, () => call(context, random.pick(methods), depth)],
    ...(depth > 0 ? operations(context, type, depth) : []),
  ]);
}
