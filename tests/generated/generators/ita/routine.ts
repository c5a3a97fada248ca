import type { Random } from "../../random.ts";

/** What a routine can use. Every reference has the type of the root class, `C0`. */
export interface Reach {
  readonly classCount: number;
  /** It calls only methods numbered below this, so calls end. */
  readonly methodCount: number;
  readonly isMethod: boolean;
  /** The variables and attributes that it may assign. */
  readonly integers: readonly string[];
  readonly sets: readonly string[];
  readonly references: readonly string[];
}

const COMPARISONS = ["<", "!=", ">=", "=="];
const SET_OPERATORS = ["+", "-", "*", "/"];

export function indent(lines: readonly string[]): string[] {
  return lines.map((line) => `    ${line}`);
}

/** Makes the expressions and statements of one routine. Most of them succeed, and some raise. */
export class Routine {
  constructor(
    private readonly random: Random,
    private readonly reach: Reach,
  ) {}

  className(): string {
    return `C${this.random.below(this.reach.classCount)}`;
  }

  creation(): string {
    return `new ${this.className()}(${this.integer(0)})`;
  }

  /** A reference that is seldom null. */
  object(): string {
    const { random, reach } = this;
    return random.weighted([
      [12, () => random.pick(reach.references)],
      [reach.isMethod ? 4 : 0, () => "self"],
      [1, () => `(${this.creation()})`],
      [0.5, () => `${random.pick(reach.references)}.link`],
      [0.3, () => `((${this.className()}) ${random.pick(reach.references)})`],
    ]);
  }

  call(): string {
    const { random, reach } = this;
    const receiver = reach.isMethod && random.chance(0.3) ? "" : `${this.object()}.`;
    return `${receiver}m${random.below(reach.methodCount)}(${this.integer(1)}, ${this.object()})`;
  }

  integer(depth = 2): string {
    const { random, reach } = this;
    const inner = () => this.integer(depth - 1);
    const deeper = (weight: number) => (depth > 0 ? weight : 0);
    return random.weighted([
      [2, () => `${random.below(12)}`],
      [4, () => random.pick(reach.integers)],
      [deeper(2), () => `${this.object()}.count`],
      [deeper(4), () => `(${inner()} ${random.pick(["+", "-", "*", "^"])} ${inner()})`],
      [deeper(reach.methodCount > 0 ? 2 : 0), () => this.call()],
      [deeper(2), () => this.condition(depth - 1)],
      [deeper(1), () => `(${this.condition(0)} ? ${inner()} : ${inner()})`],
    ]);
  }

  condition(depth = 1): string {
    const { random, reach } = this;
    return random.weighted([
      [3, () => `(${this.integer(depth)} ${random.pick(COMPARISONS)} ${this.integer(0)})`],
      [3, () => `(${this.#member()} in ${this.set(depth)})`],
      [1, () => `(${this.set(depth)} ${random.pick(["==", "!="])} ${this.set(0)})`],
      [2, () => `(${random.pick(reach.references)} is ${this.className()})`],
      [1, () => `(${random.pick(reach.references)} == ${this.object()})`],
      [1, () => `equal(${random.pick(reach.references)}, ${this.object()})`],
      [1, () => `${this.object()}.isEven`],
    ]);
  }

  /** A condition that seldom fails, for contracts. */
  likely(): string {
    return `((${this.integer(1)} & 7) != ${this.random.between(1, 7)} || ${this.condition(0)})`;
  }

  /** Members cross the 128-bit words that sets are made of. */
  #member(): string {
    const { random } = this;
    return random.chance(0.5)
      ? `(${this.integer(0)} & ${random.pick([7, 63, 511])})`
      : `${random.pick([0, 3, 5, 63, 64, 127, 128, 300])}`;
  }

  set(depth = 2): string {
    const { random, reach } = this;
    const element = () => (random.chance(0.3) ? `${this.#member()}..${this.#member()}` : this.#member());
    const deeper = (weight: number) => (depth > 0 ? weight : 0);
    return random.weighted([
      [4, () => random.pick(reach.sets)],
      [3, () => `{${random.many(0, 3, element).join(", ")}}`],
      [1, () => `${this.object()}.marks`],
      [deeper(4), () => `(${this.set(depth - 1)} ${random.pick(SET_OPERATORS)} ${this.set(depth - 1)})`],
      [deeper(1), () => `(${this.condition(0)} ? ${this.set(0)} : ${this.set(0)})`],
    ]);
  }

  statements(depth = 2, most = 5): string[] {
    return this.random.many(1, most, () => this.#statement(depth)).flat();
  }

  #block(head: string, depth: number): string[] {
    return [`${head} {`, ...indent(this.statements(depth - 1, 3)), "}"];
  }

  #statement(depth: number): string[] {
    const { random, reach } = this;
    const reference = () => random.pick(reach.references);
    const deeper = (weight: number) => (depth > 0 ? weight : 0);
    const outside = (weight: number) => (reach.isMethod ? 0 : weight);
    return random.weighted<string[]>([
      [2, () => [`printf("%d ", ${this.integer()});`]],
      [4, () => [`${random.pick(reach.integers)} ${random.pick(["=", "+=", "^="])} ${this.integer()};`]],
      [4, () => [`${random.pick(reach.sets)} ${random.pick(["", ...SET_OPERATORS])}= ${this.set()};`]],
      [3, () => [`${reference()} = ${random.chance(0.5) ? this.creation() : this.object()};`]],
      [2, () => [`${this.object()}.attach(${random.chance(0.5) ? this.creation() : this.object()});`]],
      [reach.methodCount > 0 ? 4 : 0, () => [`${this.call()};`]],
      [1, () => [`${random.pick(["clone", "copy"])}(${reference()}, ${this.object()});`]],
      [1, () => [`check ${random.between(1, 9)} ${this.likely()};`]],
      [outside(0.3), () => [`delete ${reference()};`]],
      [outside(1), () => [`objects.push(${this.object()}); values.push(${this.set(1)});`]],
      [outside(1), () => [`if (objects.size > 0) { ${reference()} = objects.pop(); t = values.pop(); }`]],
      [deeper(2), () => this.#block(`if (${this.condition()})`, depth)],
      [deeper(1), () => [...this.#block(`if (${this.condition()})`, depth), ...this.#block("else", depth)]],
      [deeper(outside(1) + 1), () => this.#block(`for (int i = 0; i < ${random.between(1, 3)}; i++)`, depth)],
    ]);
  }
}
