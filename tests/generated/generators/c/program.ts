import type { Random } from "../../random.ts";
import { Expressions, HELPERS, mixAll } from "./expressions.ts";
import { addressOf, callOf, indent, type Signature, Statements } from "./statements.ts";
import { declare, define, objectType, type Struct, structType, type Type, type Variable, valueType } from "./types.ts";

class Program {
  readonly #structs: Struct[] = [];
  readonly #globals: Variable[] = [];
  readonly #functions: Signature[] = [];

  constructor(private readonly random: Random) {}

  generate(): string {
    const { random } = this;
    const structs = random.many(0, 3, () => this.#struct());
    const globals = random.many(1, 6, () => this.#global());
    const functions = random.many(1, 3, () => this.#function());
    return `${["#include <stdio.h>", "#include <stdlib.h>", HELPERS, ...structs, ...globals, ...functions.flat(), ...this.#main()].join("\n")}\n`;
  }

  #struct(): string {
    const type = structType(this.random, this.#structs);
    this.#structs.push(type);
    return define(type);
  }

  #global(): string {
    const variable = { name: `g${this.#globals.length}`, type: objectType(this.random, this.#structs) };
    this.#globals.push(variable);
    const initializer = this.random.chance(0.8)
      ? ` = ${new Expressions(this.random, []).initializer(variable.type)}`
      : "";
    return `${this.random.pick(["", "static "])}${declare(variable)}${initializer};`;
  }

  #parameterType(): Type {
    const type = valueType(this.random, this.#structs);
    return this.random.chance(0.3) ? { kind: "pointer", target: type } : type;
  }

  /** Adds a variable to `visible`, and gives its declaration. */
  #local(visible: Variable[]): string {
    const expressions = new Expressions(this.random, [...visible]);
    const name = `v${visible.length}`;
    const target = this.random.chance(0.25) ? expressions.place((type) => !("width" in type))?.type : undefined;
    const type: Type = target ? { kind: "pointer", target } : objectType(this.random, this.#structs);
    visible.push({ name, type });
    if (type.kind === "array" && this.random.chance(0.5)) return expressions.varyingArray({ name, type });
    return `${declare({ name, type })} = ${target ? addressOf(expressions, target) : expressions.initializer(type)};`;
  }

  /** A function may call itself and earlier ones, for as long as the fuel lasts. */
  #function(): string[] {
    const { random } = this;
    const name = `function${this.#functions.length}`;
    const parameters = random.many(0, 4, (index) => ({ name: `p${index}`, type: this.#parameterType() }));
    const signature = { name, parameters, result: valueType(random, this.#structs) };
    const callees = [...this.#functions, ...(random.chance(0.2) ? [signature] : [])];
    this.#functions.push(signature);
    const visible = [...this.#globals, ...parameters];
    const locals = random.many(0, 6, () => this.#local(visible));
    const statements = new Statements(random, visible, callees, signature.result);
    const body = [`if (--fuel < 0) ${statements.returning()}`, ...statements.body()];
    const ending = [...visible.slice(this.#globals.length).map((variable) => mixAll(variable)), statements.returning()];
    const [result, list] = [
      signature.result.name,
      parameters.map((parameter) => declare(parameter)).join(", ") || "void",
    ];
    return [
      `static ${result} ${name}(${list}), (*${name}_pointer)(${list}) = ${name};`,
      `static ${result} ${name}(${list}) {`,
      ...indent([...statements.counters.map((counter) => `int ${counter} = 0;`), ...locals, ...body, ...ending]),
      "}",
    ];
  }

  #main(): string[] {
    const expressions = new Expressions(this.random, this.#globals);
    const show = (label: string) => `printf("${label} %lx\\n", hash); hash = 0;`;
    const calls = this.#functions.toReversed().map(({ name, parameters, result }) => {
      const call = callOf(expressions, name, parameters);
      return `{ fuel = 12; ${result.name} r = ${call}; ${mixAll({ name: "r", type: result })} ${show(name)} }`;
    });
    const sizes = this.#structs.map(({ name }) => `printf("${name} %d\\n", (int)sizeof(${name}));`);
    const globals = this.#globals.map((variable) => `${mixAll(variable)} ${show(variable.name)}`);
    return ["int main(void) {", ...indent([...sizes, ...calls, ...globals, "return 0;"]), "}"];
  }
}

export function generateProgram(random: Random): string {
  return new Program(random).generate();
}
