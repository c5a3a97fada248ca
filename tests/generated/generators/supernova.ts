/** Supernova programs over hierarchies, casts, strings, method values and `undefined`. A model says what they print. */
import type { Expected, Generator } from "../generator.ts";
import type { Random } from "../random.ts";
import { anyType, command, inOrder, returning, setAttribute, setVariable } from "./supernova/commands.ts";
import { expression } from "./supernova/expressions.ts";
import {
  attributesOf,
  type Class,
  type Command,
  type Context,
  type Declared,
  Failure,
  type Frame,
  stated,
  TOO_LONG,
} from "./supernova/model.ts";

const PARAMETERS = [{ name: "n", type: "int" }];
/** Each takes one integer, and calls only those after it. `step` is the one that becomes a method value. */
const METHODS: readonly Declared[] = [
  { name: "other", type: "C0" },
  { name: "show", type: "string" },
  { name: "step", type: "int" },
];

function declareClasses(random: Random): Class[] {
  const classes: Class[] = [];
  random.many(2, 4, (index) => {
    const parent = index === 0 ? undefined : random.pick(classes);
    classes.push({ name: `C${index}`, parent, attributes: [], methods: new Map() });
  });
  for (const [index, { attributes }] of classes.entries()) {
    random.many(0, 3, (position) =>
      attributes.push({ name: `a${index}${position}`, type: anyType({ random, classes }) }),
    );
  }
  return classes;
}

/** Gives the class its code, and its text. */
function defineClass(outside: Context, owner: Class): string {
  const { random } = outside;
  const context = { ...outside, owner, methods: [] };
  const members = owner.attributes.map((attribute) => {
    if (random.chance(0.7)) attribute.initializer = expression(context, attribute.type, Number(random.chance(0.2)));
    return `${attribute.type} ${attribute.name}${attribute.initializer ? ` = ${attribute.initializer.text}` : ""};`;
  });
  if (owner.parent === undefined || random.chance(0.7)) {
    const inside = { ...context, variables: PARAMETERS };
    const assigned = attributesOf(owner).filter(({ initializer }) => !initializer && random.chance(0.85));
    const body = inOrder([
      ...assigned.map((attribute) => setAttribute(inside, owner, attribute, 0)),
      ...random.many(0, 1, () => command(inside, 1)),
    ]);
    owner.construct = { parameters: PARAMETERS, body };
    members.push(`${owner.name}(int n) {\n${body.text}\n}`);
  }
  for (const [index, { name, type }] of METHODS.entries()) {
    if (owner.parent !== undefined && random.chance(0.6)) continue;
    const inside = { ...context, variables: PARAMETERS, methods: METHODS.slice(index + 1), result: type };
    const body = inOrder([...random.many(0, 2, () => command(inside, 1)), returning(inside, type)]);
    owner.methods.set(name, { parameters: PARAMETERS, body });
    members.push(`${type} ${name}(int n) {\n${body.text}\n}`);
  }
  return `class ${owner.name} ${owner.parent ? `extends ${owner.parent.name} ` : ""}{\n${members.join("\n")}\n}`;
}

/** `state` lists the variables to write at the end. */
function runModel(commands: readonly Command[], state: readonly Declared[]): Expected {
  const frame: Frame = { self: null, variables: new Map(), program: { output: [], steps: 0 } };
  const { output } = frame.program;
  const stdout = () => output.map((line) => `${line}\n`).join("");
  try {
    inOrder(commands).run(frame);
  } catch (failure) {
    if (!(failure instanceof Failure)) throw failure;
    return { status: 70, stdout: stdout(), failure };
  }
  const numbers = new Map();
  for (const { name, type } of state) output.push(`${name} = ${stated(frame.variables.get(name), type, numbers)}`);
  return { status: 0, stdout: stdout() };
}

function generate(random: Random) {
  const classes = declareClasses(random);
  const variables: Declared[] = [];
  const context = { random, classes, variables, methods: METHODS, prints: random.chance(0.8) };
  const texts = classes.map((owner) => defineClass(context, owner));
  const declare = (variable: Declared) => setVariable(context, variable, `${variable.type} `);
  const commands: Command[] = [];
  // A command that fails would hide all that follows it, so at most one is kept, for the end.
  let failing: Command[] = [];
  random.many(15, 35, (index) => {
    const isRepeated = variables.length > 4 && random.chance(0.2);
    const next = () => (isRepeated ? random.pick(variables) : { name: `v${index}`, type: anyType(context) });
    const fresh = variables.length < 4 || random.chance(0.2) ? [next()] : [];
    const candidate = fresh.length > 0 ? declare(fresh[0]) : command(context, 2);
    if (runModel([...commands, candidate], []).failure === undefined) {
      commands.push(candidate);
      const visible = variables.filter((earlier) => !fresh.some(({ name }) => name === earlier.name));
      variables.splice(0, variables.length, ...visible, ...fresh);
    } else if (fresh.length === 0 && random.chance(0.1)) failing = [candidate];
  });
  if (runModel([...commands, ...failing], []).failure?.code !== TOO_LONG) commands.push(...failing);
  return {
    files: { "main.sn": `Main {\n${texts.join("\n")}\n${inOrder(commands).text}\n}\n` },
    options: { state: true },
    expected: runModel(commands, variables),
  };
}

export default {
  generate,
  oracle: (program) => (program as ReturnType<typeof generate>).expected,
} satisfies Generator;
