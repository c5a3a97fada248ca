import type { Random } from "../../random.ts";
import { Expressions, isInteger, mixAll } from "./expressions.ts";
import { integerType, type Scalar, type Struct, type Variable } from "./types.ts";

export interface Signature {
  readonly name: string;
  readonly result: Scalar | Struct;
  readonly parameters: readonly Variable[];
}

interface Nesting {
  readonly depth: number;
  readonly inLoop: boolean;
}

export function indent(lines: readonly string[]): string[] {
  return lines.map((line) => `    ${line}`);
}

/** The address of a place, if there is one of that type. */
export function addressOf(expressions: Expressions, target: Scalar | Struct): string | undefined {
  const place = expressions.place((type) => type.name === target.name && !("width" in type));
  return place && `&${place.name}`;
}

export function callOf(expressions: Expressions, callee: string, parameters: readonly Variable[]): string {
  const values = parameters.map(({ type }) => {
    if (type.kind === "array") throw new Error("a parameter is never an array");
    if (type.kind !== "pointer") return expressions.value(type, 2);
    return addressOf(expressions, type.target) ?? `&(${type.target.name}){ 0 }`;
  });
  return `${callee}(${values.join(", ")})`;
}

/**
 * The statements of one function. Its variables are declared first, so a `goto` may land almost anywhere. Each loop has
 * a counter of its own that nothing else writes, and jumps otherwise go forwards, so the function ends.
 */
export class Statements {
  readonly counters: string[] = [];
  readonly #expressions: Expressions;
  readonly #pendingLabels: string[] = [];
  #labelCount = 0;
  /** How many scopes that no jump may enter are open. */
  #scopeDepth = 0;

  constructor(
    private readonly random: Random,
    private readonly variables: readonly Variable[],
    private readonly callees: readonly Signature[],
    private readonly result: Scalar | Struct,
  ) {
    this.#expressions = new Expressions(random, variables, this.counters);
  }

  body(): string[] {
    const lines = this.#list({ depth: 3, inLoop: false }, 6);
    return [...lines, ...this.#pendingLabels.map((label) => `${label}: ;`)];
  }

  returning(): string {
    return `return ${this.#expressions.value(this.result)};`;
  }

  #list(nesting: Nesting, most = 3): string[] {
    return this.random.many(1, most, () => [...this.#label(), ...this.#statement(nesting)]).flat();
  }

  #block(head: string, nesting: Nesting, tail = ""): string[] {
    return [`${head} {`, ...indent(this.#list({ ...nesting, depth: nesting.depth - 1 })), `}${tail}`];
  }

  #label(): string[] {
    return this.#pendingLabels.length > 0 && this.#scopeDepth === 0 && this.random.chance(0.25)
      ? [`${this.#pendingLabels.shift()}: ;`]
      : [];
  }

  #statement(nesting: Nesting): string[] {
    const { random } = this;
    const condition = () => this.#expressions.condition();
    const deeper = (weight: number) => (nesting.depth > 0 ? weight : 0);
    return random.weighted<string[]>([
      [2, () => [`mix(${this.#expressions.integer()});`]],
      [6, () => [this.#assignment()]],
      [
        5,
        () => [
          random.pick([(e) => `${e};`, (e) => `mix(${e});`, (e) => `mix(${condition()} && (${e}));`])(this.#update()),
        ],
      ],
      [1, () => [this.#repoint()]],
      [this.callees.length > 0 ? 3 : 0, () => [this.#call()]],
      [deeper(2), () => this.#block(`if ${condition()}`, nesting)],
      [deeper(2), () => [...this.#block(`if ${condition()}`, nesting), ...this.#block("else", nesting)]],
      [deeper(4), () => this.#loop(nesting)],
      [deeper(1.5), () => this.#switch(nesting)],
      [1, () => [this.#sweep()]],
      [deeper(1.5), () => this.#scope(nesting)],
      [0.7, () => [this.#sizes()]],
      [0.5, () => [`{ ${integerType(random).name.replace("_Bool", "int")} r; ${this.#overflow()} }`]],
      [
        this.#scopeDepth === 0 ? 0.5 : 0,
        () => [`if ${condition()} goto *(${condition()} ? &&${this.#newLabel()} : &&${this.#newLabel()});`],
      ],
      [nesting.inLoop ? 2 : 0, () => [`if ${condition()} ${random.pick(["break", "continue"])};`]],
      [0.5, () => [`if ${condition()} goto ${this.#newLabel()};`]],
      [0.3, () => [`if (${condition()} && ${condition()}) ${this.returning()}`]],
    ]);
  }

  /** A scope with work to do at its end, which the statements inside it may leave by any jump. */
  #scope(nesting: Nesting): string[] {
    const [{ random }, expressions] = [this, this.#expressions];
    const name = `held${this.#scopeDepth++}`;
    const array: Variable = {
      name,
      type: { kind: "array", element: integerType(random), length: random.between(1, 4) },
    };
    const [first, last] = random.pick([
      [expressions.varyingArray(array), mixAll(array)],
      [`long ${name} __attribute__((cleanup(mix_at))) = ${expressions.integer(1)};`, `${name}++;`],
      [`long *${name} = alloca(8); *${name} = ${expressions.integer(1)};`, `mix(*${name});`],
    ]);
    const body = indent([first, ...this.#list({ ...nesting, depth: nesting.depth - 1 }), last]);
    this.#scopeDepth--;
    return random.chance(0.5) ? ["{", ...body, "}"] : ["mix(({", ...body, `    ${expressions.integer(1)}; }));`];
  }

  /** Sizes are narrower here than in gcc, except on their way to a `long`. */
  #sizes(): string {
    const { random } = this;
    const size = (depth: number): string =>
      random.weighted([
        [2, () => `sizeof(${integerType(random).name})`],
        [depth, () => `(${random.pick(["-", "~"])}${size(depth - 1)})`],
        [depth, () => `(${size(depth - 1)} ${random.pick(["+", "-", "*", "&"])} ${size(depth - 1)})`],
        [depth, () => `(${size(depth - 1)} ${random.pick(["+", "-", "*"])} (int)${this.#expressions.integer(0)})`],
      ]);
    return `mix(${size(3)});`;
  }

  #overflow(): string {
    const operand = () =>
      `(${this.random.pick(["int", "unsigned", "long", "unsigned long"])})${this.#expressions.integer(1)}`;
    return `mix(__builtin_${this.random.pick(["add", "sub", "mul"])}_overflow(${operand()}, ${operand()}, &r)); mix(r);`;
  }

  #newLabel(): string {
    this.#pendingLabels.push(`l${this.#labelCount}`);
    return `l${this.#labelCount++}`;
  }

  #assignment(): string {
    const wantsStruct = this.random.chance(0.2);
    const place = this.#expressions.place(({ kind }) => wantsStruct === (kind === "struct"));
    if (!place) return ";";
    const operator = place.type.kind === "floating" ? this.random.pick(["=", "+=", "*="]) : "=";
    return `${place.name} ${operator} ${this.#expressions.value(place.type)};`;
  }

  /** An expression with one side effect. */
  #update(): string {
    const [{ random }, expressions] = [this, this.#expressions];
    const place = expressions.place(isInteger)?.name ?? "hash";
    return random.weighted([
      [4, () => `${place} ${random.pick(["+=", "-=", "*=", "&=", "|=", "^=", "="])} ${expressions.integer(2)}`],
      [1, () => `${place} ${random.pick(["/=", "%="])} ${expressions.divisor()}`],
      [1, () => `${place} ${random.pick(["<<=", ">>="])} ${expressions.shiftCount()}`],
      [2, () => random.pick([`${place}++`, `${place}--`, `++${place}`, `--${place}`])],
    ]);
  }

  /** Pointers are all local, so they never outlive what they point at. */
  #repoint(): string {
    const pointers = this.variables.flatMap(({ name, type }) => (type.kind === "pointer" ? [{ name, ...type }] : []));
    if (pointers.length === 0) return ";";
    const { name, target } = this.random.pick(pointers);
    return `${name} = ${addressOf(this.#expressions, target) ?? name};`;
  }

  #call(): string {
    const { name, parameters, result } = this.random.pick(this.callees);
    const callee = this.random.chance(0.2) ? `(*${name}_pointer)` : name;
    return `{ ${result.name} r = ${callOf(this.#expressions, callee, parameters)}; ${mixAll({ name: "r", type: result })} }`;
  }

  #loop(outer: Nesting): string[] {
    const i = `i${this.counters.length}`;
    this.counters.push(i);
    const [count, step] = [this.random.between(1, 6), this.random.between(1, 2)];
    const bound = this.random.chance(0.3) ? `(int)(${this.#expressions.integer(0)} & 7)` : count;
    const nesting = { ...outer, inLoop: true };
    return this.random.weighted([
      [4, () => this.#block(`for (${i} = 0; ${i} < ${bound}; ${i} += ${step})`, nesting)],
      [1, () => this.#block(`for (${i} = ${bound}; ${i} >= 0; ${i}--)`, nesting)],
      [1, () => [`${i} = ${count};`, ...this.#block(`while (${i}-- > 0)`, nesting)]],
      [1, () => [`${i} = 0;`, ...this.#block("do", nesting, ` while (++${i} < ${bound});`)]],
      [0.5, () => this.#block(`again_${i}:`, outer, ` if (++${i} < ${count}) goto again_${i};`)],
    ]);
  }

  /** A loop of the plain kind that optimisers rewrite. */
  #sweep(): string {
    const arrays = this.variables.flatMap(({ name, type }) =>
      type.kind === "array" && type.element.kind === "integer"
        ? [{ name, length: type.length, of: type.element.name }]
        : [],
    );
    if (arrays.length === 0) return ";";
    const [to, from] = [this.random.pick(arrays), this.random.pick(arrays)];
    const [operator, value] = [this.random.pick(["=", "+=", "^="]), this.#expressions.integer(1)];
    if (this.random.chance(0.4))
      return `for (${to.of} *q = ${to.name}; q < ${to.name} + ${to.length}; q++) *q ${operator} ${value};`;
    const start = this.random.below(2);
    const step = `${to.name}[k] ${operator} ${from.name}[k - ${start}] + ${value};`;
    return `for (int k = ${start}; k < ${Math.min(to.length, from.length)}; k++) ${step}`;
  }

  #switch(nesting: Nesting): string[] {
    const { random } = this;
    const [scale, offset] = [random.pick([1, 1, 1000003]), random.pick([0, -3, 250])];
    const head = `switch ((int)(${this.#expressions.integer(2)} & 7) * ${scale} + ${offset}) {`;
    const labels = ["default", ...[0, 1, 4, 5, 7].map((value) => `case ${value * scale + offset}`)];
    labels.push(`case ${2 * scale + offset} ... ${3 * scale + offset}`);
    const arms = random.many(1, 6, () => [
      `${labels.splice(random.below(labels.length), 1)}:`,
      ...indent(this.#list({ ...nesting, depth: Math.min(nesting.depth - 1, 1) }, 2)),
      ...(random.chance(0.3) ? [] : ["    break;"]),
    ]);
    return [head, ...arms.flat(), "}"];
  }
}
