import type { Random } from "../../random.ts";
import {
  arithmetic,
  assign,
  binary,
  COMPARISONS,
  code,
  compare,
  conditional,
  constant,
  EQUALITIES,
  either,
  evaluate,
  INTEGER_OPERATORS,
  type Integer,
  isMember,
  print,
  repeat,
  SET_OPERATORS,
  type Statement,
  sequence,
  update,
  variable,
  when,
} from "./code.ts";
import {
  type Assertion,
  type Class,
  type Code,
  descendsFrom,
  type Frame,
  type Instance,
  LOCAL,
  REMOTE,
  type Reference,
  type Routine,
  type Value,
} from "./model.ts";

/** Each of these stops the compiler from proving some checks needless, so a program has only some of them. */
export interface Features {
  readonly copies: boolean;
  readonly deletes: boolean;
  readonly retries: boolean;
  readonly pointsAtAttributes: boolean;
  readonly assertsBeyondSelf: boolean;
}

/** What all the routines of a program share. */
export interface World {
  readonly random: Random;
  readonly features: Features;
  /** The first is the root, `C0`, which is the type of every reference. */
  readonly classes: readonly Class[];
  /** Those of the method `advance`, by their states. */
  readonly variants: Readonly<Record<string, Routine>>;
  assertion(condition: Integer): Assertion;
}

/** What a routine can use. */
export interface Reach {
  /** It calls only methods numbered below this, so calls end. */
  readonly methodCount: number;
  readonly isMethod: boolean;
  /** The variables and attributes that it may assign. */
  readonly integers: readonly string[];
  readonly sets: readonly string[];
  readonly references: readonly string[];
}

export const SELF = code("self", ({ self }) => self);

/** While a `rescue` block runs, what cannot be done gives `blank`. */
function member<Result>(
  object: Code<Reference>,
  name: string,
  blank: Result,
  get: (frame: Frame, object: Instance) => Result,
): Code<Result> {
  return code(`${object.text}.${name}`, (frame) => {
    const found = object.run(frame);
    return frame.machine.isUsable(found) ? get(frame, found) : blank;
  });
}

export function attribute<Result extends Value>(object: Code<Reference>, name: string, blank: Result): Code<Result> {
  return member(object, name, blank, (_, { attributes }) => attributes[name] as Result);
}

/** A call with no object is a local one. `ancestor` makes it a call through `super`. */
export function methodCall(
  object: Code<Reference> | undefined,
  name: string,
  operands: Readonly<Record<string, Code<Value>>> = {},
  ancestor?: Class,
): Integer {
  const receiver = ancestor ? "super." : object ? `${object.text}.` : "";
  const texts = Object.values(operands).map(({ text }) => text);
  return code(`${receiver}${name}(${texts.join(", ")})`, (frame) => {
    const found = (object ?? SELF).run(frame);
    const passed = Object.fromEntries(Object.entries(operands).map(([key, operand]) => [key, operand.run(frame)]));
    if (!frame.machine.isUsable(found)) return 0;
    return frame.call((ancestor ?? found.type).methods[name], found, passed, object ? REMOTE : LOCAL);
  });
}

/** Makes the expressions and statements of one routine. Most of them succeed, and some raise. */
export class RoutineMaker {
  private readonly random: Random;

  constructor(
    private readonly world: World,
    private readonly reach: Reach,
  ) {
    this.random = world.random;
  }

  creation(n = this.integer(0)): Code<Reference> {
    const type = this.random.pick(this.world.classes);
    return code(`(new ${type.name}(${n.text}))`, (frame) => frame.create(type, n.run(frame)));
  }

  #reference(): Code<Reference> {
    return variable(this.random.pick(this.reach.references));
  }

  /** A reference that is seldom null. */
  #object(): Code<Reference> {
    return this.random.weighted([
      [12, () => this.#reference()],
      [this.reach.isMethod ? 4 : 0, () => SELF],
      [1, () => this.creation()],
      [1, () => attribute<Reference>(this.#reference(), "link", null)],
      [0.3, () => this.#guard()],
    ]);
  }

  #guard(): Code<Reference> {
    const [type, object] = [this.random.pick(this.world.classes), this.#reference()];
    return code(`((${type.name}) ${object.text})`, (frame) => {
      const found = object.run(frame);
      if (descendsFrom(found?.type, type)) return found;
      frame.machine.raise("TYPE_FAILURE");
      return null;
    });
  }

  #call(): Integer {
    const { random, reach, world } = this;
    const receiver = () => (reach.isMethod && random.chance(0.3) ? undefined : this.#object());
    const numbered = () =>
      methodCall(receiver(), `m${random.below(reach.methodCount)}`, { x: this.integer(1), other: this.#object() });
    return random.weighted([
      [1, () => methodCall(receiver(), "weight")],
      [reach.methodCount > 0 ? 6 : 0, numbered],
      [1, () => member(this.#object(), "advance()", 0, (frame, object) => frame.callVariant(world.variants, object))],
    ]);
  }

  integer(depth = 2): Integer {
    const { random, reach } = this;
    const inner = () => this.integer(depth - 1);
    const deeper = (weight: number) => (depth > 0 ? weight : 0);
    return random.weighted<Integer>([
      [2, () => constant(random.below(12))],
      [4, () => variable(random.pick(reach.integers))],
      [deeper(2), () => attribute<number>(this.#object(), "count", 0)],
      [deeper(4), () => binary(inner(), random.pick(Object.entries(INTEGER_OPERATORS)), inner())],
      [deeper(2), () => this.#call()],
      [deeper(2), () => this.#condition(depth - 1)],
      [deeper(1), () => conditional(this.#condition(0), inner(), inner())],
    ]);
  }

  #condition(depth = 1): Integer {
    const { random, world } = this;
    const equality = () => random.pick(Object.entries(EQUALITIES));
    return random.weighted([
      [3, () => binary(this.integer(depth), random.pick(Object.entries(COMPARISONS)), this.integer(0))],
      [3, () => isMember(this.#setMember(), this.#set(depth))],
      [1, () => binary<Value, Value, number>(this.#set(depth), equality(), this.#set(0))],
      [2, () => this.#typeTest()],
      [1, () => binary<Value, Value, number>(this.#reference(), equality(), this.#object())],
      [world.features.copies ? 1 : 0, () => this.#equal()],
      [1, () => member(this.#object(), "isEven", 0, (frame, object) => frame.state(object, "isEven"))],
    ]);
  }

  #typeTest(): Integer {
    const [object, type] = [this.#reference(), this.random.pick(this.world.classes)];
    return code(`(${object.text} is ${type.name})`, (frame) => Number(descendsFrom(object.run(frame)?.type, type)));
  }

  #rootAttributes(): string[] {
    return Object.keys(this.world.classes[0].attributes);
  }

  #equal(): Integer {
    const [left, right] = [this.#reference(), this.#object()];
    return code(`equal(${left.text}, ${right.text})`, (frame) => {
      const [a, b] = [left.run(frame), right.run(frame)];
      if (![a, b].every((object) => object === null || frame.machine.isUsable(object))) return 0;
      if (a === null || b === null) return Number(a === b);
      return Number(this.#rootAttributes().every((name) => a.attributes[name] === b.attributes[name]));
    });
  }

  #copy(): Statement {
    const [target, source] = [this.#reference(), this.#object()];
    return code(`copy(${target.text}, ${source.text});`, (frame) => {
      const [to, from] = [target.run(frame), source.run(frame)];
      if (!frame.machine.isUsable(to) || !frame.machine.isUsable(from)) return;
      for (const name of this.#rootAttributes()) to.attributes[name] = from.attributes[name];
    });
  }

  #clone(): Statement {
    const [target, source] = [this.#reference(), this.#object()];
    return code(`clone(${target.text}, ${source.text});`, (frame) => {
      const from = source.run(frame);
      const isThere = from !== null && frame.machine.isUsable(from);
      frame.write(target.text, isThere ? { ...from, attributes: { ...from.attributes } } : null);
    });
  }

  /** Members cross the 128-bit words that sets are made of. */
  #setMember(): Integer {
    const { random } = this;
    return random.chance(0.5)
      ? arithmetic(this.integer(0), "&", constant(random.pick([7, 63, 511])))
      : constant(random.pick([0, 3, 5, 63, 64, 127, 128, 300]));
  }

  #setLiteral(): Code<bigint> {
    const ranges = this.random.many(0, 3, () => this.random.many(1, 2, () => this.#setMember()));
    const texts = ranges.map((ends) => ends.map(({ text }) => text).join(".."));
    return code(`{${texts.join(", ")}}`, (frame) =>
      ranges.reduce((bits, ends) => {
        const [low, high = low] = ends.map((end) => BigInt(end.run(frame)));
        return low > high ? bits : bits | ((2n << high) - (1n << low));
      }, 0n),
    );
  }

  #set(depth = 2): Code<bigint> {
    const { random, reach } = this;
    const deeper = (weight: number) => (depth > 0 ? weight : 0);
    return random.weighted<Code<bigint>>([
      [4, () => variable(random.pick(reach.sets))],
      [3, () => this.#setLiteral()],
      [1, () => attribute<bigint>(this.#object(), "marks", 0n)],
      [deeper(4), () => binary(this.#set(depth - 1), random.pick(Object.entries(SET_OPERATORS)), this.#set(depth - 1))],
      [deeper(1), () => conditional(this.#condition(0), this.#set(0), this.#set(0))],
    ]);
  }

  /** Its condition seldom fails, and changes nothing. */
  #check(): Statement {
    const { random } = this;
    const bits = arithmetic(arithmetic(this.integer(0), "+", this.integer(0)), "&", constant(7));
    const other = isMember(this.#setMember(), variable(random.pick(this.reach.sets)));
    const assertion = this.world.assertion(either(compare(bits, "!=", constant(random.between(1, 7))), other));
    const number = random.between(1, 9);
    return code(`check ${number} ${assertion.text};`, (frame) => frame.assert(assertion, number));
  }

  /** Changes `count` from outside its class, where no invariant is checked. */
  #writeThroughPointer(): Statement {
    const [object, value] = [this.#reference(), this.integer(0)];
    const place = methodCall(object, "place");
    return code(`{ int *place = ${place.text}; if (place) *place = ${value.text}; }`, (frame) => {
      const found = object.run(frame);
      if (place.run(frame) && found) found.attributes.count = value.run(frame);
    });
  }

  #delete(): Statement {
    const object = this.#reference();
    return code(`delete ${object.text};`, (frame) => frame.delete(object.run(frame)));
  }

  #push(): Statement {
    const [object, set] = [this.#object(), variable<bigint>(this.random.pick(this.reach.sets))];
    return code(`objects.push(${object.text}); values.push(${set.text});`, (frame) => {
      frame.machine.stacked.push([object.run(frame), set.run(frame)]);
    });
  }

  #pop(): Statement {
    const names = [this.random.pick(this.reach.references), this.random.pick(this.reach.sets)];
    return code(`if (objects.size > 0) { ${names[0]} = objects.pop(); ${names[1]} = values.pop(); }`, (frame) => {
      for (const [index, value] of (frame.machine.stacked.pop() ?? []).entries()) frame.write(names[index], value);
    });
  }

  statements(depth = 2, most = 5): Statement {
    return sequence(this.random.many(1, most, () => this.#statement(depth)));
  }

  #statement(depth: number): Statement {
    const { random, reach } = this;
    const { copies, deletes, pointsAtAttributes } = this.world.features;
    const object = () => (random.chance(0.5) ? this.creation() : this.#object());
    const block = () => this.statements(depth - 1, 3);
    const deeper = (weight: number) => (depth > 0 ? weight : 0);
    const outside = (weight: number) => (reach.isMethod ? 0 : weight);
    return random.weighted<Statement>([
      [2, () => print("", this.integer())],
      [2, () => assign(random.pick(reach.integers), this.integer())],
      [3, () => update(random.pick(reach.integers), random.pick(Object.entries(INTEGER_OPERATORS)), this.integer())],
      [1, () => assign(random.pick(reach.sets), this.#set())],
      [3, () => update(random.pick(reach.sets), random.pick(Object.entries(SET_OPERATORS)), this.#set())],
      [2, () => assign(random.pick(reach.references), object())],
      [2, () => evaluate(methodCall(this.#object(), "attach", { next: object() }))],
      [reach.isMethod ? 4 : 12, () => evaluate(this.#call())],
      [copies ? 5 : 0, () => (random.chance(0.5) ? this.#copy() : this.#clone())],
      [0.7, () => this.#check()],
      [pointsAtAttributes ? 5 : 0, () => this.#writeThroughPointer()],
      [deletes ? outside(1) : 0, () => this.#delete()],
      [outside(1), () => this.#push()],
      [outside(1), () => this.#pop()],
      [deeper(3), () => when(this.#condition(), block(), random.chance(0.3) ? block() : undefined)],
      [deeper(outside(2) + 1), () => repeat(random.between(1, 3), block())],
    ]);
  }
}
