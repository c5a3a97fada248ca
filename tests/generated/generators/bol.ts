/** BOL programs with prototypes, mixed values and meta-actions. A model says what they print and where they fail. */
import type { Generator } from "../generator.ts";
import type { Random } from "../random.ts";
import { type Context, call, METHODS, objectName, statement } from "./bol/lines.ts";
import { runModel, TOO_LONG } from "./bol/model.ts";

/** It has every member, and starts as the last prototype of every object. */
const BASE = "Base";
const HEIRS = ["Left", "Right"];
const ATTRIBUTES = ["n", "v"];

function someOf(random: Random, items: readonly string[]): string[] {
  return items.filter(() => random.chance(0.4));
}

function classLines(context: Context, name: string): string[] {
  const { random, classes } = context;
  const attributes = name === BASE ? ATTRIBUTES : someOf(random, ATTRIBUTES).reverse();
  const methods = (classes.get(name) ?? []).flatMap((method) => [
    `method ${method}(i, o, x)`,
    "vars j, y",
    "begin",
    ...random.many(2, 4, () => statement({ ...context, method })).flat(),
    "end-method",
  ]);
  return [
    `class ${name}`,
    ...(attributes.length > 0 ? [`vars ${attributes.join(", ")}`] : []),
    ...methods,
    "end-class",
  ];
}

/** Shows what a variable holds. The way that does not suit its value fails, and is dropped. */
function observation(context: Context, name: string): string[] {
  return [context.random.pick([`io.print(${name})`, `io.print(${name}.n)`])];
}

function mainStatement(context: Context): string[] {
  const { random } = context;
  return random.weighted([
    [5, () => statement(context)],
    [5, () => [`x = ${call(context)}`, ...observation(context, "x")]],
    [1, () => observation(context, "y")],
    [0.5, () => [`io.dump(${objectName(context)})`]],
    [1, () => [`y = new ${random.pick(HEIRS)}`, `y._prototype = ${objectName(context)}`, "q = y"]],
  ]);
}

function generate(random: Random): string {
  const ownMethods = () => [...new Set([random.pick(METHODS), ...someOf(random, METHODS)])];
  const classes = new Map([[BASE, METHODS], ...HEIRS.map((name) => [name, ownMethods()] as const)]);
  const context: Context = { random, classes, edits: random.pick(["any", "any", "replacements", "top level"]) };
  const lines = [
    ...[...classes.keys()].flatMap((name) => classLines(context, name)),
    ...["begin", "vars i, j, o, p, q, x, y", "i = 9", "j = 4", `o = new ${BASE}`, "o.n = 6"],
    ...[`p = new ${HEIRS[0]}`, "p._prototype = o", `q = new ${HEIRS[1]}`, `q._prototype = ${random.pick(["o", "p"])}`],
  ];
  const sourceWith = (last: readonly string[]) => [...lines, ...last, "end", ""].join("\n");
  // A statement that fails would hide all that follows it, so at most one is kept, for the end.
  let failing: string[] = [];
  random.many(20, 50, () => {
    const candidate = mainStatement(context);
    if (runModel(sourceWith(candidate)).failure === undefined) lines.push(...candidate);
    else if (random.chance(0.05)) failing = candidate;
  });
  return sourceWith(runModel(sourceWith(failing)).failure?.code === TOO_LONG ? [] : failing);
}

export default {
  generate: (random) => ({ files: { "main.bol": generate(random) } }),
  oracle: ({ files }) => runModel(files["main.bol"]),
} satisfies Generator;
