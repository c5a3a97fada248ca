/**
 * Lingmas programs that assign, pass, return and change arrays and structs at random, by value and by reference.
 * Their oracle is a model that really copies, so a value that is wrongly shared or moved shows in the output.
 */
import type { TestProgram } from "../../support/programs.ts";
import type { Generator } from "../generator.ts";
import type { Random } from "../random.ts";
import { expression, reading, type Scope, variablePlace } from "./lingmas/expressions.ts";
import { Machine, Raised, SEED, Unfit } from "./lingmas/model.ts";
import {
  block,
  declare,
  define,
  guarded,
  print,
  procedureCall,
  type Statement,
  statement,
} from "./lingmas/statements.ts";
import { FAMILIES, STRUCTS, structDefinition } from "./lingmas/types.ts";

/** The top level of a program. It keeps only the statements that the model runs to their end. */
class TopLevel {
  readonly text = [`seed(${SEED});`, ...Object.keys(STRUCTS).map(structDefinition)];
  output: readonly string[] = [];
  readonly #statements: Statement[] = [];

  constructor(readonly scope: Scope) {}

  add(make: (scope: Scope) => Statement): void {
    const { variables, callable, features } = this.scope;
    const [declared, defined] = [variables.length, callable.length];
    const made = make(this.scope);
    if (this.#accepts(made)) return;
    [variables.length, callable.length] = [declared, defined];
    if (features.catches) this.#accepts(guarded(block([made])));
  }

  #accepts(next: Statement): boolean {
    const machine = new Machine();
    try {
      block([...this.#statements, next]).run({ machine, variables: machine.globals });
    } catch (error) {
      if (error instanceof Raised || error instanceof Unfit) return false;
      throw error;
    }
    this.#statements.push(next);
    this.text.push(next.text);
    this.output = machine.output;
    return true;
  }
}

/** Moves the first globals to a header, and the routines to a file of their own that includes it too. */
function split(
  lines: readonly string[],
  routines: readonly ReturnType<typeof define>[],
): Pick<TestProgram, "files" | "roots"> {
  const start = lines.indexOf(routines[0].text);
  const file = (...parts: string[]): string => `${parts.join("\n")}\n`;
  const include = '#include "shared.h"';
  const files = {
    "main.lgm": file(include, ...lines.slice(start + routines.length)),
    "part.lgm": file(include, ...routines.map(({ text }) => text)),
    "shared.h": file(...lines.slice(0, start), ...routines.map(({ heading }) => `${heading};`)),
  };
  return { files, roots: ["main.lgm", "part.lgm"] };
}

interface ModelledProgram extends TestProgram {
  readonly expected: string;
}

function generate(random: Random): ModelledProgram {
  const [offsets, joins, nulls, catches, crowded, nested] = [0.3, 0.5, 0.3, 0.4, 0.5, 0.5].map((probability) =>
    random.chance(probability),
  );
  const features = { types: random.pick(FAMILIES), offsets, joins, nulls, catches, crowded, nested };
  let names = 0;
  const top = new TopLevel({
    random,
    features,
    variables: [],
    callable: [],
    freshName: (prefix) => `${prefix}${names++}`,
  });
  const declareEachType = (): void => {
    for (const type of crowded ? features.types.slice(-1) : [...features.types, "int"])
      top.add((scope) => declare(scope, type));
  };
  declareEachType();
  // A header's statements, unlike its declarations, would run once for each file.
  const isSplit = random.chance(0.15) && !top.text.some((text) => /^try |random/.test(text));
  const routines = random.many(1, 3, () => define(top.scope));
  top.text.push(...routines.map(({ text }) => text));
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
    ...(isSplit ? split(top.text, routines) : { files: { "main.lgm": `${top.text.join("\n")}\n` } }),
    expected: top.output.map((line) => `${line}\n`).join(""),
  };
}

const generator: Generator = {
  generate,
  oracle: (program) => ({ status: 0, stdout: (program as ModelledProgram).expected }),
};

export default generator;
