/**
 * Programs derived from the abstract syntax in section 2 of Supernova's report, with 1.4's `new` as an expression and
 * nothing that we added: no `return`, no `print`, no parentheses. Types and scopes only narrow each choice.
 */
import type { Generator } from "../generator.ts";
import type { Random } from "../random.ts";

interface Named {
  readonly name: string;
  readonly type: string;
}

interface Routine {
  readonly name: string;
  readonly parameters: readonly Named[];
}

/** Every class extends the one before it, so each method and attribute of an earlier class is at hand in a later. */
interface Class {
  readonly name: string;
  readonly attributes: readonly Named[];
  readonly methods: readonly Routine[];
}

interface Scope {
  readonly variables: readonly Named[];
  /** Those that are whole. Code creates and calls only these, so it never recurses. */
  readonly classes: readonly Class[];
  readonly self?: string;
}

type Choice = readonly [production: string, isPossible: boolean, derive: () => string];

const PRIMITIVES = ["int", "boolean", "string"];
const BINARY: Record<string, readonly (readonly [operand: string, operators: string])[]> = {
  int: [["int", "+ - * /"]],
  string: [["string", "++"]],
  boolean: [
    ["int", "< > <= >= == !="],
    ["string", "== !="],
  ],
};

export class Derivation {
  /** The productions that were taken, and those that were on offer. */
  readonly taken = new Set<string>();
  readonly offered = new Set<string>();
  #names = 0;

  constructor(private readonly random: Random) {}

  program(): string {
    const classes: Class[] = [];
    const texts = this.random.many(1, 3, () => this.#class(classes));
    return `Derived {\n${texts.join("\n")};\n${this.#sequence({ variables: [], classes }, 2, 10)}\n}\n`;
  }

  #choose(...choices: readonly Choice[]): string {
    for (const [production] of choices) this.offered.add(production);
    const [production, , derive] = this.random.pick(choices.filter(([, isPossible]) => isPossible));
    this.taken.add(production);
    return derive();
  }

  #fresh(prefix: string): string {
    return `${prefix}_${this.#names++}`;
  }

  #valueType({ classes }: Pick<Scope, "classes">): string {
    return this.random.pick([...PRIMITIVES, ...classes.map(({ name }) => name)]);
  }

  /** A type that no expression of the grammar has. It can still be a result, or an attribute with no value. */
  #anyType(classes: readonly Class[], depth = 1): string {
    const inner = () => this.#anyType(classes, depth - 1);
    return this.#choose(
      ["TipoValor", true, () => this.#valueType({ classes })],
      ["char", true, () => "char"],
      ["TipoMetodo", depth > 0, () => `(${this.random.many(0, 2, inner).join(", ")}) -> ${inner()}`],
    );
  }

  /** Adds the class to `classes`. */
  #class(classes: Class[]): string {
    const [name, parent] = [this.#fresh("Class"), classes.at(-1)];
    const attributes = [...(parent?.attributes ?? [])];
    const outside = (): Scope => ({ variables: attributes, classes, self: name });
    const declarations = this.random.many(1, 3, () => {
      const [attribute, type] = [this.#fresh("field"), this.#valueType({ classes })];
      const initialized = () => {
        const text = `${type} ${attribute} = ${this.#expression(outside(), type, 1)}`;
        attributes.push({ name: attribute, type });
        return text;
      };
      return this.#choose(
        ["DeclAtributo with a value", true, initialized],
        ["DeclAtributo", true, () => `${this.#anyType(classes)} ${attribute}`],
      );
    });
    const routine = (title: string, parameters: readonly Named[]) => {
      const body = this.#sequence({ ...outside(), variables: [...attributes, ...parameters] }, 1, 3);
      return `${title}(${parameters.map(({ type, name }) => `${type} ${name}`).join(", ")}) {\n${body}\n}`;
    };
    const parameter = () => ({ name: this.#fresh("given"), type: this.#valueType({ classes }) });
    const methods = this.random.many(1, 2, () => ({
      name: this.#fresh("Method"),
      parameters: this.random.many(0, 2, parameter),
    }));
    const members = methods.map(({ name, parameters }) => routine(`${this.#anyType(classes)} ${name}`, parameters));
    const head = this.#choose(
      [
        "DeclClasse",
        !parent,
        () => `{\n${declarations.join(";\n")};\n${routine(name, [{ name: "seed", type: "int" }])}`,
      ],
      ["DeclClasse extends", !!parent, () => `extends ${parent?.name} {\n${declarations.join(";\n")};`],
    );
    classes.push({ name, attributes, methods: [...(parent?.methods ?? []), ...methods] });
    return `class ${name} ${head}\n${members.join("\n")}\n}`;
  }

  #sequence(outer: Scope, depth: number, longest: number): string {
    let scope = outer;
    const declaration = () => {
      const again = scope.variables.length > 0 && this.random.chance(0.3);
      const [name, type] = [
        again ? this.random.pick(scope.variables).name : this.#fresh("local"),
        this.#valueType(scope),
      ];
      const text = `${type} ${name} = ${this.#expression(scope, type, 2)}`;
      scope = { ...scope, variables: [...scope.variables.filter((other) => other.name !== name), { name, type }] };
      return `${text};\n${this.#command(scope, depth)}`;
    };
    const next = () =>
      this.#choose(["Comando", true, () => this.#command(scope, depth)], ["DeclComando", true, declaration]);
    return this.random.many(1, longest, next).join(";\n");
  }

  #command(scope: Scope, depth: number): string {
    const { random } = this;
    const [block, test] = [() => this.#sequence(scope, depth - 1, 2), () => this.#condition(scope)];
    const places = this.#places(scope);
    const assignment = ({ name, type }: Named) => `${name} = ${this.#expression(scope, type, 2)}`;
    const loop = (turn: string) => `int ${turn} = 0; while ${turn} < 2 { ${turn} = ${turn} + 1; ${block()} }`;
    const call = (of: Class) => {
      const { name, parameters } = random.pick(of.methods);
      const receiver = this.#object(scope, of.name, false);
      return `${receiver}.${name}(${parameters.map(({ type }) => this.#expression(scope, type, 1)).join(", ")})`;
    };
    const hasClasses = scope.classes.length > 0;
    return this.#choose(
      ["Skip", true, () => "skip"],
      ["Atribuicao", places.length > 0, () => assignment(random.pick(places))],
      ["New as a command", hasClasses, () => this.#creation(scope, random.pick(scope.classes).name)],
      ["ChamadaMetodo", hasClasses, () => call(random.pick(scope.classes))],
      ["While", depth > 0, () => loop(this.#fresh("turn"))],
      ["If", depth > 0, () => `if ${test()} { ${block()} }`],
      ["IfThenElse", depth > 0, () => `if ${test()} { ${block()} } else { ${block()} }`],
    );
  }

  /** Every AcessoVariavel of up to one dot. */
  #places({ variables, classes, self }: Scope): Named[] {
    const under = (prefix: string, attributes: readonly Named[] = []) =>
      attributes.map(({ name, type }) => ({ name: `${prefix}.${name}`, type }));
    const reached = variables.flatMap(({ name, type }) =>
      under(name, classes.find((of) => of.name === type)?.attributes),
    );
    return [...variables, ...reached, ...(self ? under("this", classes.at(-1)?.attributes) : [])];
  }

  #creation(scope: Scope, name: string): string {
    return `new ${name}(${this.#expression(scope, "int", 0)})`;
  }

  #object(scope: Scope, type: string, mayBeNull: boolean): string {
    const places = this.#places(scope).filter((place) => place.type === type);
    const operand = () => this.#object(scope, this.random.pick(scope.classes).name, false);
    return this.#choose(
      ["New", true, () => this.#creation(scope, type)],
      ["AcessoVariavel of an object", places.length > 0, () => this.random.pick(places).name],
      ["this", scope.self !== undefined, () => "this"],
      ["null", mayBeNull, () => "null"],
      ["Cast", this.random.chance(0.3), () => `(${type}) ${operand()}`],
    );
  }

  #condition(scope: Scope): string {
    const simple = () => this.#expression(scope, "boolean", 1);
    return this.#choose(
      ["a simple condition", true, simple],
      ["not", true, () => `not ${simple()}`],
      ["and", true, () => `${simple()} and ${simple()}`],
      ["or", true, () => `${simple()} or not ${simple()}`],
    );
  }

  #expression(scope: Scope, type: string, depth: number): string {
    if (!PRIMITIVES.includes(type)) return this.#object(scope, type, true);
    const { random } = this;
    const places = this.#places(scope).filter((place) => place.type === type);
    const object = () => this.#object(scope, random.pick(scope.classes).name, true);
    const testsObjects = type === "boolean" && depth > 0 && scope.classes.length > 0;
    const operations = BINARY[type].flatMap(([operand, operators]) =>
      operators.split(" ").map((operator): Choice => {
        const side = () => this.#expression(scope, operand, depth - 1);
        return [`${operand} ${operator}`, depth > 0, () => `${side()} ${operator} ${side()}`];
      }),
    );
    return this.#choose(
      ["Numeral", type === "int", () => `${random.between(1, 99)}`],
      ["String", type === "string", () => `"word_${random.below(3)}"`],
      ["true", type === "boolean", () => "true"],
      ["false", type === "boolean", () => "false"],
      ["AcessoVariavel", places.length > 0, () => random.pick(places).name],
      ["~", type === "int" && depth > 0, () => `~ ${this.#expression(scope, type, depth - 1)}`],
      ["InstanceOf", testsObjects, () => `${object()} instanceof ${random.pick(scope.classes).name}`],
      ["object ==", testsObjects, () => `${object()} == ${object()}`],
      ...operations,
    );
  }
}

export default {
  generate: (random) => ({ files: { "main.sn": new Derivation(random).program() } }),
} satisfies Generator;
