/** Expressions with no side effects and no undefined cases, so their order of evaluation cannot matter. */
import type { Random } from "../../random.ts";
import { declare, integerType, type Scalar, type Struct, type Type, type Variable } from "./types.ts";

export const HELPERS = `#define DIVISOR(n) ((n) == 0 || (n) == -1 ? 3 : (n))
static unsigned long hash;
static int fuel, none;
static void mix(unsigned long value) { hash = (hash ^ value) * 1099511628211u + (hash >> 29); }
static void mix_at(long *place) { mix(*place); }
static long whole(double x) { return x > -1e18 && x < 1e18 ? (long)x : 7; }
static void mix_floating(double x) {
    union { double number; unsigned long bits; } view = { x == x ? x + 0.0 : 1 };
    mix(view.bits);
}`;

const EDGES = (
  "0 1 2 7 31 127 128 255 256 32767 65535 2147483647 0x80000000 2147483648 4294967295u 0xffffffffL " +
  "9223372036854775807 0x8000000000000000 18446744073709551615u 017 'a' '\\377' 1u 1L 1ull (-1) (-128) (-2147483647-1)"
).split(" ");
const FRACTIONS = ["0.5", "0.1f", "3.0", "1e10", "16777217.0", "2.5e-3f", "0x1.8p40", "(-0.75)"];
const OPERATORS = ["+", "-", "*", "&", "|", "^"];
const BIT_FUNCTIONS = ["popcount", "popcountl", "ffs", "clrsbl", "parity", "bswap16", "bswap32", "bswap64"];
const COMPARISONS = ["<", "<=", "==", "!=", ">", ">="];

/** An object that an expression can name. */
export interface Place extends Variable {
  readonly type: Scalar | Struct;
}

export type Wanted = (type: Scalar | Struct) => boolean;

export const isInteger: Wanted = ({ kind }) => kind === "integer";

function holds(type: Type, wanted: Wanted): boolean {
  if (type.kind === "array") return holds(type.element, wanted);
  if (type.kind === "pointer") return holds(type.target, wanted);
  return wanted(type) || (type.kind === "struct" && type.fields.some((field) => holds(field.type, wanted)));
}

export class Expressions {
  constructor(
    private readonly random: Random,
    private readonly variables: readonly Variable[],
    /** Loop counters, which may be read but not written. */
    private readonly counters: readonly string[] = [],
  ) {}

  /** A variable, element or field of a wanted type, if there is one. */
  place(wanted: Wanted, depth = 1): Place | undefined {
    const candidates = this.variables.filter(({ type }) => holds(type, wanted));
    return candidates.length === 0 ? undefined : this.#within(this.random.pick(candidates), wanted, depth);
  }

  #within({ name, type }: Variable, wanted: Wanted, depth: number): Place {
    if (type.kind === "pointer") return this.#within({ name: `(*${name})`, type: type.target }, wanted, depth);
    if (type.kind === "array") {
      const isComputed = depth > 0 && this.random.chance(0.5);
      const index = isComputed
        ? `(unsigned)${this.integer(depth - 1)} % ${type.length}`
        : this.random.below(type.length);
      const element = this.random.chance(0.2) ? `(*(${name} + ${index}))` : `${name}[${index}]`;
      return this.#within({ name: element, type: type.element }, wanted, depth);
    }
    if (type.kind !== "struct" || wanted(type)) return { name, type };
    const field = this.random.pick(type.fields.filter((candidate) => holds(candidate.type, wanted)));
    return this.#within({ name: `${name}.${field.name}`, type: field.type }, wanted, depth);
  }

  constant(): string {
    return this.random.chance(0.5) ? this.random.pick(EDGES) : `${this.random.below(100)}`;
  }

  integer(depth = 3): string {
    const { random } = this;
    const inner = () => this.integer(depth - 1);
    const deeper = (weight: number) => (depth > 0 ? weight : 0);
    return random.weighted([
      [2, () => this.constant()],
      [5, () => this.place(isInteger, depth)?.name ?? this.constant()],
      [this.counters.length > 0 ? 2 : 0, () => random.pick(this.counters)],
      [deeper(6), () => `(${inner()} ${random.pick(OPERATORS)} ${inner()})`],
      [deeper(2), () => `(${inner()} ${random.pick(COMPARISONS)} ${inner()})`],
      [deeper(2), () => `(${inner()} ${random.pick(["/", "%"])} ${this.divisor()})`],
      [deeper(2), () => `(${inner()} ${random.pick(["<<", ">>"])} ${this.shiftCount()})`],
      [deeper(2), () => `(${random.pick(["-", "~", "!", "+"])}${inner()})`],
      [deeper(2), () => `((${integerType(random).name})${inner()})`],
      [deeper(1), () => `(${inner()} ${random.pick(["&&", "||"])} ${inner()})`],
      [deeper(1), () => `(${this.condition(depth - 1)} ? ${inner()} : ${inner()})`],
      [deeper(0.5), () => `(${inner()} ?: ${inner()})`],
      [
        deeper(0.5),
        () => `({ long a${depth} = ${inner()}; typeof(a${depth}) b = a${depth} >> 1; b ^ ${this.constant()}; })`,
      ],
      [
        deeper(0.5),
        () => `_Generic(${this.constant()} + ${this.constant()}, int: ${inner()}, long: ${inner()}, default: 3)`,
      ],
      [deeper(0.5), () => `__builtin_${random.pick(BIT_FUNCTIONS)}(${inner()})`],
      [deeper(1), () => `whole(${this.floating(depth - 1)})`],
      [deeper(0.5), () => `(${this.floating(depth - 1)} ${random.pick(COMPARISONS)} ${inner()})`],
    ]);
  }

  divisor(): string {
    return `DIVISOR(${this.integer(this.random.below(2))})`;
  }

  shiftCount(): string {
    return this.random.chance(0.5) ? `(${this.integer(0)} & 31)` : `${this.random.below(32)}`;
  }

  condition(depth = 2): string {
    const { random } = this;
    return `(${this.integer(depth)} ${random.chance(0.3) ? "& 1" : `${random.pick(COMPARISONS)} ${this.integer(0)}`})`;
  }

  floating(depth = 2): string {
    const { random } = this;
    const inner = () => this.floating(depth - 1);
    const deeper = (weight: number) => (depth > 0 ? weight : 0);
    return random.weighted([
      [1, () => random.pick(FRACTIONS)],
      [3, () => this.place(({ kind }) => kind === "floating", depth)?.name ?? "1.5"],
      [deeper(3), () => `(${inner()} ${random.pick(["+", "-", "*", "/"])} ${inner()})`],
      [deeper(1), () => `(${inner()} ${random.pick(["+", "*"])} ${this.integer(depth - 1)})`],
      [deeper(2), () => `((${random.pick(["double", "float"])})${this.integer(depth - 1)})`],
      [deeper(1), () => `((float)${inner()})`],
    ]);
  }

  /** A value that may be assigned to the type. */
  value(type: Scalar | Struct, depth = 3): string {
    if (type.kind !== "struct") return type.kind === "integer" ? this.integer(depth) : this.floating(depth);
    const other = () => this.place((candidate) => candidate === type)?.name;
    const literal = () => `(${type.name})${this.initializer(type)}`;
    const one = () => (this.random.chance(0.2) ? literal() : (other() ?? literal()));
    return this.random.chance(0.2) ? `(${this.condition(1)} ? ${one()} : ${one()})` : one();
  }

  /** Declares and fills an array whose lengths the compiler cannot know, since `none` is a variable. */
  varyingArray(variable: Variable): string {
    const declaration = declare(variable, (length) => (this.random.chance(0.7) ? `none + ${length}` : `${length}`));
    let [{ name, type }, loops] = [variable, ""];
    for (let depth = 0; type.kind === "array"; depth++) {
      loops += `for (int k${depth} = 0; k${depth} < (int)(sizeof ${name} / sizeof *${name}); k${depth}++) `;
      [name, type] = [`${name}[k${depth}]`, type.element];
    }
    return `${declaration}; ${loops}${name} = ${this.value(type as Scalar | Struct, 1)};`;
  }

  /** Lists may be short or designated, so that the rest must be zero. */
  initializer(type: Type): string {
    const { random } = this;
    if (type.kind === "integer" || type.kind === "floating") {
      return this.variables.length > 0 ? this.value(type, 1) : this.constant();
    }
    if (type.kind === "pointer") throw new Error("a pointer starts with the address of a place");
    const parts: Variable[] =
      type.kind === "struct"
        ? type.fields.map((field) => ({ ...field, name: `.${field.name}` }))
        : Array.from({ length: type.length }, (_, index) => ({ name: `[${index}]`, type: type.element }));
    if (type.kind === "array" && type.element.kind === "integer" && random.chance(0.15)) {
      return `{ [${random.below(type.length)} ... ${type.length - 1}] = ${this.initializer(type.element)} }`;
    }
    const given = parts.slice(0, random.between(1, parts.length));
    const isDesignated = random.chance(0.25);
    const items = (isDesignated ? given.toReversed() : given).map(
      (part) => (isDesignated ? `${part.name} = ` : "") + this.initializer(part.type),
    );
    return `{ ${items.join(", ")} }`;
  }
}

/** Statements that add every scalar of a variable to the hash. */
export function mixAll({ name, type }: Variable, depth = 0): string {
  if (type.kind === "struct") {
    return type.fields.map((field) => mixAll({ name: `${name}.${field.name}`, type: field.type }, depth)).join(" ");
  }
  if (type.kind === "array") {
    const index = `k${depth}`;
    const inside = mixAll({ name: `${name}[${index}]`, type: type.element }, depth + 1);
    return `for (int ${index} = 0; ${index} < ${type.length}; ${index}++) { ${inside} }`;
  }
  if (type.kind === "pointer") return mixAll({ name: `(*${name})`, type: type.target }, depth);
  return `${type.kind === "integer" ? "mix" : "mix_floating"}(${name});`;
}
