/** C loops over arrays that may overlap: the code that is hoisted, peeled, unrolled and vectorised. */
import type { Generator } from "../generator.ts";
import type { Random } from "../random.ts";
import { Expressions, HELPERS, mixAll } from "./c/expressions.ts";
import { runWithGcc } from "./c/gcc.ts";
import { indent } from "./c/statements.ts";
import { type Scalar, scalarType } from "./c/types.ts";

/** A pointer starts at most 4 into an array, a count is at most 35, and an index passes the count by at most 8. */
const LENGTH = 48;
const COUNTS = [35, 0, 1, 3, 4, 16, 17, 32];
const INDEXES = ["i", "i", "i", "i + 1", "i + 3", "2", "n - i"];
const FLOATING_OPERATORS = ["+", "-", "*"];
const INTEGER_OPERATORS = [...FLOATING_OPERATORS, "&", "|", "^"];

const BIT_HELPERS = `
static int length(unsigned x) { int count = 0; while (x) { x >>= 1; count++; } return count; }
static long wideLength(unsigned long x) { long count = 0; for (; x != 0; x /= 2) count += 3; return count; }
static unsigned turn(unsigned x, unsigned by) { return x >> (by & 31) | x << (-by & 31); }
static unsigned long wideTurn(unsigned long x, int by) { by = by & 31 | 1; return x << by | x >> (64 - by); }
static int ones(unsigned x) { int count = 0; while (x) { x &= x - 1; count++; } return count; }
static int wideOnes(unsigned long x) { int count = 5; for (; x > 0; x &= x - 1) count -= 2; return count; }`;

/** The body of `kernel(a, b, c, n, k)`, where `a` and `b` point at elements of one type, and `c` at any. */
class Kernel {
  constructor(
    private readonly random: Random,
    private readonly main: Scalar,
    private readonly other: Scalar,
  ) {}

  body(): string[] {
    const loops = this.random.many(1, 3, () => this.#loop()).flat();
    const ending = ["total", "last"].map((name) => mixAll({ name, type: this.main }));
    return [`${this.main.name} total = 1, last = 0;`, ...loops, ...ending];
  }

  #loop(): string[] {
    const { random } = this;
    const counter = random.pick(["int", "int", "long", "unsigned"]);
    const bound = random.pick(["n", "n", "n - 1", "(n < 8 ? n : 8)"]);
    const head = random.weighted([
      [6, () => `for (${counter} i = ${random.below(2)}; (int)i < ${bound}; i++)`],
      [1, () => "for (int i = 0; i <= n; i += 2)"],
      [1, () => "for (int i = 0; i != n; i++)"],
      [1, () => "for (int i = n - 1; i >= 0; i--)"],
      [1, () => "for (int j = 0; j < 3; j++) for (int i = j; i < n; i++)"],
    ]);
    return [`${head} {`, ...indent(random.many(1, 3, () => this.#statement())), "}"];
  }

  #element(array: string): string {
    return `${array}[${this.random.pick(INDEXES)}]`;
  }

  #operator(): string {
    return this.random.pick(this.main.kind === "integer" ? INTEGER_OPERATORS : FLOATING_OPERATORS);
  }

  /** Mostly plain arithmetic in one type, since anything else stops the vectoriser. */
  #value(depth = 2): string {
    const { random, main } = this;
    const inner = () => this.#value(depth - 1);
    const deeper = (weight: number) => (depth > 0 ? weight : 0);
    const variables = [
      { name: this.#element("b"), type: main },
      { name: this.#element("c"), type: this.other },
    ];
    return random.weighted([
      [4, () => this.#element(random.pick(["a", "b"]))],
      [2, () => random.pick(["k", "3", "k", "i", "last", "shared"])],
      [deeper(6), () => `(${inner()} ${this.#operator()} ${inner()})`],
      [deeper(main.kind === "integer" ? 1 : 0), () => `(${inner()} ${random.pick(["<<", ">>"])} ${random.below(18)})`],
      [deeper(1), () => `(${this.#condition()} ? ${inner()} : ${inner()})`],
      [deeper(main.kind === "integer" ? 2 : 0), () => this.#idiom(inner)],
      [deeper(1), () => new Expressions(random, variables, ["i", "n"]).value(main, 2)],
    ]);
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
    return `${this.#value(0)} ${this.random.pick(["<", ">=", "=="])} ${this.#value(0)}`;
  }

  #statement(): string {
    const { random, main, other } = this;
    const assignment = () => `${this.#element("a")} ${random.chance(0.4) ? this.#operator() : ""}= ${this.#value()};`;
    const mayAlias = main.kind === "integer" && main.name !== "_Bool";
    return random.weighted([
      [8, assignment],
      [3, () => `total ${this.#operator()}= ${this.#value()};`],
      [1, () => `${random.pick(["last", "shared"])} = ${this.#value(1)};`],
      [1, () => `if (${this.#condition()}) ${random.pick([assignment, () => "break;", () => "continue;"])()}`],
      [
        1,
        () => `${this.#element("c")} = ${other.kind === "integer" && main.kind !== "integer" ? "i" : this.#value(1)};`,
      ],
      [mayAlias ? 0.5 : 0, () => `${this.#element("((unsigned char *)b)")} ^= i;`],
      [
        0.5,
        () => `memmove(&${this.#element("a")}, &${this.#element("b")}, ${random.pick(["2", "(n & 3)"])} * sizeof *a);`,
      ],
    ]);
  }
}

function generateProgram(random: Random): string {
  const [main, other] = [scalarType(random), scalarType(random)];
  const arrays = Object.entries({ first: main, second: main, third: other });
  const pointer = (...names: string[]) => `${random.pick(names)} + ${random.below(5)}`;
  const call = () => {
    const count = `${random.pick(COUNTS)}${random.chance(0.7) ? " + zero" : ""}`;
    const factor = new Expressions(random, []).constant();
    return `kernel(${pointer("first")}, ${pointer("second", "first")}, ${pointer("third")}, ${count}, ${factor});`;
  };
  const shown = arrays.map(([name, element]) => mixAll({ name, type: { kind: "array", element, length: LENGTH } }));
  return [
    "#include <stdio.h>",
    "#include <string.h>",
    HELPERS,
    BIT_HELPERS,
    "volatile int zero;",
    `${main.name} shared;`,
    ...arrays.map(([name, type]) => `${type.name} ${name}[${LENGTH}];`),
    `static void kernel(${main.name} *a, ${main.name} *b, ${other.name} *c, int n, ${main.name} k) {`,
    ...indent(new Kernel(random, main, other).body()),
    "}",
    "int main(void) {",
    ...indent([
      `for (int i = 0; i < ${LENGTH}; i++) { first[i] = i * 77 - 900; second[i] = i % 7 * 40503; third[i] = 9 - i; }`,
      ...random.many(1, 3, call),
      ...shown.map((mixing) => `${mixing} printf("%lx\\n", hash);`),
    ]),
    "}\n",
  ].join("\n");
}

export default {
  generate: (random) => ({ files: { "main.c": generateProgram(random) } }),
  oracle: runWithGcc,
} satisfies Generator;
