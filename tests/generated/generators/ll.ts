/** LL programs in which any variable, element or result may hold anything, with a model that says what they print. */
import type { Generator } from "../generator.ts";
import type { Random } from "../random.ts";
import { equal, FUNCTIONS, PRELUDE, PROCEDURES, SYSTEM, show, UNDEFINED, type Value, walked } from "./ll/prelude.ts";

interface State {
  readonly variables: Map<string, Value>;
  readonly output: string[];
}

/** Source text, and what running it does. */
interface Piece<Result> {
  readonly text: string;
  run(state: State): Result;
}

/** How a command ends: in the ordinary way, by `exit`, or by returning a value. */
type Ending = undefined | "exit" | Value;

interface Routine {
  readonly name: string;
  readonly body: Piece<Ending>;
}

interface Context {
  readonly random: Random;
  readonly routines: readonly Routine[];
  readonly isFunction: boolean;
  readonly isInLoop: boolean;
  readonly replacesSystem: boolean;
}

const VARIABLES = ["a", "b", "c", "d"];
const PARAMETERS = ["p", "q"];
const SHOWN_DEPTH = 4;

const list = (pieces: readonly Piece<unknown>[]) => pieces.map(({ text }) => text).join(", ");
const values = (pieces: readonly Piece<Value>[], state: State) => pieces.map((piece) => piece.run(state));

function literal({ random, replacesSystem }: Context): Piece<Value> {
  const n = random.between(0, 9);
  if (replacesSystem && random.chance(0.2))
    return { text: `Label("s", ${n})`, run: () => ({ tag: "string", content: `s${n}` }) };
  const [text, value] = random.pick<[string, Value]>([
    [`${n}`, { tag: "integer", content: n }],
    [`${n}.5`, { tag: "real", content: n + 0.5 }],
    [`"s${n}"`, { tag: "string", content: `s${n}` }],
    [`(${n} < 5)`, { tag: "boolean", content: n < 5 }],
    ["UndefinedValue", UNDEFINED],
  ]);
  return { text, run: () => value };
}

function variable({ random, isFunction }: Context): Piece<Value> {
  const text = random.pick(isFunction ? [...VARIABLES, ...PARAMETERS] : VARIABLES);
  return { text, run: ({ variables }) => variables.get(text) ?? UNDEFINED };
}

function denotation(context: Context, depth: number): Piece<Value> {
  const [tag, open, close] = context.random.pick([
    ["array", "{", "}"],
    ["tuple", "<<", ">>"],
  ]);
  const elements = context.random.many(0, 3, () => expression(context, depth));
  return { text: `${open} ${list(elements)} ${close}`, run: (state) => ({ tag, content: values(elements, state) }) };
}

function sequence(context: Context, depth: number): Piece<Value> {
  const [length, element] = [context.random.between(0, 3), expression(context, depth)];
  return {
    text: `array.New(${length}, ${element.text})`,
    run: (state) => ({ tag: "array", content: Array(length).fill(element.run(state)) }),
  };
}

function operation(context: Context, depth: number): Piece<Value> {
  const [name, apply] = context.random.pick(Object.entries(FUNCTIONS));
  const operands = Array.from({ length: apply.length }, () => expression(context, depth));
  return { text: `${name}(${list(operands)})`, run: (state) => apply(...values(operands, state)) };
}

function call(context: Context, depth: number): Piece<Value> {
  const { name, body } = context.random.pick(context.routines);
  const operands = PARAMETERS.map(() => expression(context, depth));
  return {
    text: context.random.chance(0.3) ? `Call(FuncRef(${name}), ${list(operands)})` : `${name}(${list(operands)})`,
    run(state) {
      const variables = new Map(values(operands, state).map((value, index) => [PARAMETERS[index], value]));
      return (body.run({ ...state, variables }) ?? variables.get("a") ?? UNDEFINED) as Value;
    },
  };
}

function expression(context: Context, depth: number): Piece<Value> {
  const deeper = Number(depth > 0);
  return context.random.weighted([
    [2, () => literal(context)],
    [4, () => variable(context)],
    [3 * deeper, () => denotation(context, depth - 1)],
    [deeper, () => sequence(context, depth - 1)],
    [5 * deeper, () => operation(context, depth - 1)],
    [context.routines.length > 0 ? 2 * deeper : 0, () => call(context, depth - 1)],
  ]);
}

function assignment(context: Context): Piece<Ending> {
  const [name, value] = [context.random.pick(VARIABLES), expression(context, 2)];
  return { text: `${name} := ${value.text}`, run: (state) => void state.variables.set(name, value.run(state)) };
}

function printing(value: Piece<Value>): Piece<Ending> {
  const text = `WriteLn(Show(${value.text}, ${SHOWN_DEPTH}))`;
  return { text, run: (state) => void state.output.push(show(value.run(state), SHOWN_DEPTH)) };
}

function change(context: Context): Piece<Ending> {
  const [name, apply] = context.random.pick(Object.entries(PROCEDURES));
  const operands = [expression(context, 1), expression(context, 1)];
  return {
    text: `${name}(${list(operands)})`,
    run: (state) => void apply(operands[0].run(state), operands[1].run(state)),
  };
}

function choice(context: Context, depth: number): Piece<Ending> {
  const [left, right] = [expression(context, 1), expression(context, 0)];
  const [same, different] = [commands(context, depth), commands(context, depth)];
  const test = `${left.text} = ${right.text}`;
  return {
    text: `if ${context.replacesSystem && context.random.chance(0.7) ? `Verdict(${test})` : test} then\n${same.text}\nelse\n${different.text}\nendif`,
    run: (state) => (equal(left.run(state), right.run(state)) ? same : different).run(state),
  };
}

function loop(context: Context, depth: number): Piece<Ending> {
  const [name, source] = [context.random.pick(VARIABLES), expression(context, 1)];
  const isRange = context.random.chance(0.5);
  const body = commands({ ...context, isInLoop: true }, depth);
  return {
    text: `forall ${name} in ${isRange ? "1..3" : `Values(Elements(${source.text}))`} do\n${body.text}\nendforall`,
    run(state) {
      for (const value of isRange
        ? [1, 2, 3].map((content) => ({ tag: "integer", content }))
        : walked(source.run(state))) {
        state.variables.set(name, value);
        const ending = body.run(state);
        if (ending !== undefined) return ending === "exit" ? undefined : ending;
      }
      return undefined;
    },
  };
}

function returning(value: Piece<Value>): Piece<Ending> {
  return { text: `return ${value.text}`, run: value.run };
}

function inOrder(pieces: readonly Piece<Ending>[]): Piece<Ending> {
  return {
    text: pieces.map(({ text }) => text).join(";\n"),
    run: (state) => pieces.reduce<Ending>((ending, piece) => ending ?? piece.run(state), undefined),
  };
}

function commands(context: Context, depth: number, most = 3): Piece<Ending> {
  const deeper = Number(depth > 0);
  const command = () =>
    context.random.weighted<Piece<Ending>>([
      [10, () => assignment(context)],
      [4, () => printing(expression(context, 2))],
      [6, () => change(context)],
      [3 * deeper, () => choice(context, depth - 1)],
      [3 * deeper, () => loop(context, depth - 1)],
      [Number(context.isInLoop), () => ({ text: "exit", run: () => "exit" })],
      [Number(context.isFunction && depth < 2), () => returning(expression(context, 1))],
    ]);
  return inOrder(context.random.many(Math.ceil(most / 3), most, command));
}

function generate(random: Random) {
  const routines: Routine[] = [];
  const replacesSystem = random.chance(0.3);
  random.many(0, 3, (index) => {
    const body = commands({ random, routines: [...routines], isFunction: true, isInLoop: false, replacesSystem }, 2, 4);
    routines.push({ name: `F${index}`, body });
  });
  const finale = VARIABLES.map((text) => printing({ text, run: ({ variables }) => variables.get(text) ?? UNDEFINED }));
  const main = inOrder([
    commands({ random, routines, isFunction: false, isInLoop: false, replacesSystem }, 2, 24),
    ...finale,
  ]);
  const declared = `var ${VARIABLES.join(", ")};`;
  const functions = routines.map(
    ({ name, body }) => `function ${name}(p, q) is\n${declared}\n${body.text};\nreturn a\nendfunction;\n`,
  );
  const heading = "module Main is\nfrom IO import all;\nfrom Collections import list, queue;\n";
  const output: string[] = [];
  main.run({ variables: new Map(), output });
  return {
    files: {
      "main.ll": `${heading}${PRELUDE}\n${functions.join("\n")}\nbegin\n${declared}\n${main.text}\nendmodule\n`,
      ...(replacesSystem && { "System.ll": SYSTEM }),
    },
    expected: `${output.join("\n")}\n`,
  };
}

export default {
  generate,
  oracle: (program) => ({ status: 0, stdout: (program as ReturnType<typeof generate>).expected }),
} satisfies Generator;
