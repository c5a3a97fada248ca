/**
 * Lingmas programs that assign, pass, return and change arrays and structs at random, by value and by reference.
 * Their oracle is a model that really copies, so a value that is wrongly shared or moved shows in the output.
 */
import type { TestProgram } from "../../support/programs.ts";
import type { Generator } from "../generator.ts";
import type { Random } from "../random.ts";
import { expression, type Routine, reading, type Scope, variablePlace } from "./lingmas/expressions.ts";
import { Machine, Raised, TooCostly } from "./lingmas/model.ts";
import {
  block,
  declare,
  guarded,
  print,
  procedureCall,
  returning,
  type Statement,
  statement,
} from "./lingmas/statements.ts";
import { declaration, FAMILIES, structDefinitions } from "./lingmas/types.ts";

/** The top level of a program. It keeps only the statements that the model runs to their end. */
class TopLevel {
  readonly text = structDefinitions();
  output: readonly string[] = [];
  readonly #statements: Statement[] = [];

  constructor(readonly scope: Scope) {}

  add(make: (scope: Scope) => Statement): void {
    const { variables, features } = this.scope;
    const declared = variables.length;
    const made = make(this.scope);
    if (this.#accepts(made)) return;
    variables.length = declared;
    if (features.catches) this.#accepts(guarded(block([made])));
  }

  #accepts(next: Statement): boolean {
    const machine = new Machine();
    try {
      block([...this.#statements, next]).run({ machine, variables: machine.globals });
    } catch (error) {
      if (error instanceof Raised || error instanceof TooCostly) return false;
      throw error;
    }
    this.#statements.push(next);
    this.text.push(next.text);
    this.output = machine.output;
    return true;
  }
}

function defineRoutine(outer: Scope, text: string[]): Routine {
  const { random, features, freshName } = outer;
  const types = [...features.types, ...features.types, "int"];
  const parameters = random.many(features.crowded ? 2 : 0, 3, () => ({
    name: freshName("p"),
    type: random.pick(types),
    isReference: random.chance(features.crowded ? 0.8 : 0.45),
  }));
  const routine: Routine = {
    name: freshName("f"),
    result: random.chance(0.7) ? random.pick([...parameters.map(({ type }) => type), random.pick(types)]) : undefined,
    parameters,
    run(frame) {
      const exit = body.run(frame);
      return typeof exit === "object" ? exit.returned : null;
    },
  };
  const globals = outer.variables.filter(() => random.chance(features.crowded ? 0.8 : 0.4));
  const scope = { ...outer, routine, variables: [...parameters, ...globals] };
  const body = block([...random.many(1, 4, () => statement(scope)), returning(scope)]);
  const declared = parameters.map(({ name, type, isReference }) => declaration(type, isReference ? `*${name}` : name));
  text.push(`${routine.result ?? "void"} ${routine.name}(${["int fuel", ...declared].join(", ")}) ${body.text}`);
  return routine;
}

interface ModelledProgram extends TestProgram {
  readonly expected: string;
}

function generate(random: Random): ModelledProgram {
  const [offsets, joins, nulls, catches, crowded] = [0.3, 0.5, 0.3, 0.4, 0.5].map((probability) =>
    random.chance(probability),
  );
  const features = { types: random.pick(FAMILIES), offsets, joins, nulls, catches, crowded };
  const callable: Routine[] = [];
  let names = 0;
  const top = new TopLevel({ random, features, variables: [], callable, freshName: (prefix) => `${prefix}${names++}` });
  const declareEachType = (): void => {
    for (const type of crowded ? features.types.slice(-1) : [...features.types, "int"])
      top.add((scope) => declare(scope, type));
  };
  declareEachType();
  random.many(1, 3, () => callable.push(defineRoutine(top.scope, top.text)));
  if (crowded) {
    random.many(4, 10, () => {
      top.add((scope) => procedureCall(scope) ?? statement(scope));
      top.add((scope) => print(expression(scope, features.types[features.types.length - 1], 0)));
    });
  } else {
    declareEachType();
    random.many(4, 14, () => top.add(statement));
  }
  // A variable that is not printed dies early, and so lets its value move.
  for (const { name } of top.scope.variables)
    if (!random.chance(0.3)) top.add(() => print(reading(variablePlace(name))));
  return {
    files: { "main.lgm": `${top.text.join("\n")}\n` },
    expected: top.output.map((line) => `${line}\n`).join(""),
  };
}

const generator: Generator = {
  generate,
  oracle: (program) => ({ status: 0, stdout: (program as ModelledProgram).expected }),
};

export default generator;
