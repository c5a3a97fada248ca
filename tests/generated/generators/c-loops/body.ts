/** The statements inside a loop. They see the arrays `a`, `b` and `c`, the counter `i`, and `n`, `k` and `flag`. */
import type { Random } from "../../random.ts";
import { Expressions } from "../c/expressions.ts";
import type { Scalar } from "../c/types.ts";

export interface Types {
  /** Of `a`, `b`, `k`, `total`, `last` and `shared`. */
  readonly main: Scalar;
  /** Of `c`. */
  readonly other: Scalar;
  /** Of the accumulator `wide`. It is floating if `main` is. */
  readonly wide: Scalar;
}

export type ElementOf = (array: "a" | "b" | "c") => string;

const FLOATING_OPERATORS = ["+", "-", "*"];
const INTEGER_OPERATORS = [...FLOATING_OPERATORS, "&", "|", "^"];
const ORDERS = ["<", ">", "<=", ">="];
const NARROW_TYPES = ["short", "unsigned short", "signed char", "unsigned char"];
const WIDE_TYPES = ["int", "unsigned", "long", "unsigned long"];
const CLAMPS = [
  [0, 255],
  [-128, 127],
  [-32768, 32767],
  [0, 65535],
  [-5, 100],
  [0, 256],
];

export const BIT_HELPERS = `
static int length(unsigned x) { int count = 0; while (x) { x >>= 1; count++; } return count; }
static long wideLength(unsigned long x) { long count = 0; for (; x != 0; x /= 2) count += 3; return count; }
static unsigned turn(unsigned x, unsigned by) { return x >> (by & 31) | x << (-by & 31); }
static unsigned long wideTurn(unsigned long x, int by) { by = by & 31 | 1; return x << by | x >> (64 - by); }
static int ones(unsigned x) { int count = 0; while (x) { x &= x - 1; count++; } return count; }
static int wideOnes(unsigned long x) { int count = 5; for (; x > 0; x &= x - 1) count -= 2; return count; }`;

/** Whether any bytes are a value of the type. */
export function takesAnyBytes({ kind, name }: Scalar): boolean {
  return kind === "integer" && name !== "_Bool";
}

export class Body {
  readonly #isInteger: boolean;

  constructor(
    private readonly random: Random,
    private readonly types: Types,
    private readonly element: ElementOf,
  ) {
    this.#isInteger = types.main.kind === "integer";
  }

  /** Often just one, since any statement that cannot be vectorised hides the faults of the rest. */
  statements(): string[] {
    return this.random.many(1, this.random.pick([1, 1, 3]), () => this.#statement());
  }

  #operator(): string {
    return this.random.pick(this.#isInteger ? INTEGER_OPERATORS : FLOATING_OPERATORS);
  }

  /** It is floating only if the main type is, so no conversion is out of range. */
  #value(depth = this.random.pick([1, 2])): string {
    const { random, types, element } = this;
    const inner = () => this.#value(depth - 1);
    const deeper = (weight: number) => (depth > 0 ? weight : 0);
    const whole = (weight: number) => (this.#isInteger ? deeper(weight) : 0);
    const variables = () => [
      { name: element("b"), type: types.main },
      { name: element("c"), type: types.other },
    ];
    return random.weighted([
      [5, () => element(random.pick(["b", "b", "a"]))],
      [this.#isInteger && types.other.kind === "floating" ? 0 : 1, () => element("c")],
      [2, () => random.pick(["k", "3", "k", "i", "k", "last", "shared"])],
      [deeper(7), () => `(${inner()} ${this.#operator()} ${inner()})`],
      [whole(1), () => `(${inner()} ${random.pick(["<<", ">>"])} ${random.pick([random.below(18), "(n & 15)"])})`],
      [deeper(0.5), () => `(${inner()} / ${this.#isInteger ? random.pick([2, 3, 16]) : "3.0f"})`],
      [deeper(3), () => this.#choice(inner)],
      [whole(3), () => this.#widened(inner)],
      [deeper(1), () => this.#converted(inner)],
      [whole(1), () => this.#idiom(inner)],
      [deeper(0.5), () => new Expressions(random, variables(), ["i", "n"]).value(types.main, 2)],
    ]);
  }

  /** Selects, minima and maxima, magnitudes and clamps. */
  #choice(inner: () => string): string {
    const { random } = this;
    const [left, right] = [inner(), this.#value(0)];
    const [lowest, highest] = random.pick(CLAMPS);
    return random.pick([
      () => `(${this.#condition()} ? ${left} : ${right})`,
      () => `(${left} ${random.pick(ORDERS)} ${right} ? ${left} : ${right})`,
      () => `(${left} ${random.pick(ORDERS)} ${right} ? ${right} : ${left})`,
      () => `(${left} < 0 ? -${left} : ${left})`,
      () => `(${left} < ${lowest} ? ${lowest} : ${left} > ${highest} ? ${highest} : ${left})`,
      () => `(${this.#condition()})`,
    ])();
  }

  /** Arithmetic whose result depends on the width that it is done in. */
  #widened(inner: () => string): string {
    const { random, element } = this;
    const [narrow, wide] = [random.pick(NARROW_TYPES), random.pick(WIDE_TYPES)];
    return random.pick([
      () => `((${wide})${element("a")} * ${element("b")})`,
      () => `(((${wide})${inner()} * ${element("b")}) >> ${random.pick([8, 7, 15, 16, 31])})`,
      () => `((${inner()} + ${element("b")} + 1) >> 1)`,
      () => `((${narrow})${inner()} * (${random.pick([narrow, ...NARROW_TYPES])})${element("b")})`,
      () => `((${random.pick([narrow, wide])})${inner()})`,
    ])();
  }

  #converted(inner: () => string): string {
    const { random } = this;
    const floating = random.pick(["float", "double"]);
    if (!this.#isInteger) return random.chance(0.5) ? `((${floating})${inner()})` : this.#truncated(inner());
    if (random.chance(0.3)) return this.#truncated(`(${floating})${inner()}`);
    return `((${random.pick(["int", "long"])})((short)${inner()} * (${floating})0.37))`;
  }

  #truncated(value: string): string {
    const [type, lowest, highest] = this.random.pick([
      ["int", "-2e9f", "2e9f"],
      ["unsigned", "-1", "4e9f"],
      ["long", "-9e18", "9e18"],
    ]);
    return `(${value} > ${lowest} && ${value} < ${highest} ? (${type})${value} : 7)`;
  }

  /** What the optimiser recognises as a whole, and near misses of it. */
  #idiom(inner: () => string): string {
    const { random } = this;
    const byte = (at: number) => {
      const read = `((${random.chance(0.1) ? "signed" : "unsigned"} char *)b)[i + ${random.chance(0.1) ? 0 : at}]`;
      return `((${wide})${read} << ${8 * at})`;
    };
    const size = random.pick([2, 3, 4, 4, 8]);
    const wide = size === 8 || random.chance(0.3) ? "unsigned long" : "unsigned";
    const [left, right] = [this.#value(0), this.#value(0)];
    return random.pick([
      () => `(${Array.from({ length: size }, (_, at) => byte(at)).join(random.pick([" | ", " + ", " ^ "]))})`,
      () => `((${left} > ${right}) - (${left} < ${right}) ${random.pick(["<", "<=", "==", "!=", ">=", ">"])} 0)`,
      () => `${random.pick(["ones", "wideOnes", "length", "wideLength"])}(${inner()})`,
      () => `${random.pick(["turn", "wideTurn"])}(${inner()}, ${left})`,
    ])();
  }

  #condition(): string {
    const { random } = this;
    const comparison = () => `${this.#value(0)} ${random.pick([...ORDERS, "==", "!="])} ${this.#value(0)}`;
    return random.weighted([
      [6, comparison],
      [2, () => random.pick(["flag", "!flag", "n > 9", "SETTINGS.flag", "shared > 0"])],
      [1, () => `${comparison()} ${random.pick(["&&", "||"])} ${comparison()}`],
    ]);
  }

  #assignment(): string {
    const { random } = this;
    return `${this.element("a")} ${random.chance(0.4) ? this.#operator() : ""}= ${this.#value()};`;
  }

  #reduction(): string {
    const { random } = this;
    const sum = random.pick(["total", "wide", "total", "wide", "shared"]);
    const value = this.#value();
    return random.weighted([
      [4, () => `${sum} += ${value};`],
      [3, () => `${sum} ${this.#operator()}= ${value};`],
      [1, () => `${sum} = ${value} ${this.#operator()} ${sum};`],
      [2, () => `if (${value} ${random.pick(ORDERS)} ${sum}) ${sum} = ${value};`],
      [2, () => `${sum} = ${sum} ${random.pick(ORDERS)} ${value} ? ${sum} : ${value};`],
      [1, () => `if (${this.#condition()}) ${sum} += ${value};`],
      [0.5, () => `if (${value} > ${sum}) { ${sum} = ${value}; last = i; }`],
      [0.5, () => `${sum} += ${value}; ${this.element("a")} = ${sum};`],
    ]);
  }

  #statement(): string {
    const { random, types, element } = this;
    const forOther = () =>
      types.other.kind === "integer" && !this.#isInteger ? this.#truncated(element("b")) : this.#value();
    return random.weighted([
      [7, () => this.#assignment()],
      [6, () => this.#reduction()],
      [1, () => `${random.pick(["last", "shared"])} = ${this.#value(1)};`],
      [
        2,
        () =>
          `if (${this.#condition()}) ${this.#assignment()}${random.chance(0.4) ? ` else ${this.#assignment()}` : ""}`,
      ],
      [0.7, () => `if (${this.#condition()}) ${random.pick(["break", "continue"])};`],
      [2, () => `${element("c")} = ${forOther()};`],
      [takesAnyBytes(types.main) ? 0.4 : 0, () => `((unsigned char *)b)[i + ${random.below(4)}] ^= i;`],
      [
        0.4,
        () => `memmove(&${element("a")}, &${element("b")}, ${random.pick(["2", "(n & 3)"])} * sizeof ${element("a")});`,
      ],
    ]);
  }
}
