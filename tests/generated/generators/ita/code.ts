/** The pieces that programs are made of, each as text and as an action on the model. Operands run from left to right. */
import type { Code, Frame, Value } from "./model.ts";

export type Integer = Code<number>;
export type Statement = Code<void>;

export const INTEGER_OPERATORS = {
  "+": (a: number, b: number) => (a + b) | 0,
  "-": (a: number, b: number) => (a - b) | 0,
  "*": Math.imul,
  "^": (a: number, b: number) => a ^ b,
  "&": (a: number, b: number) => a & b,
};

export const SET_OPERATORS = {
  "+": (a: bigint, b: bigint) => a | b,
  "-": (a: bigint, b: bigint) => a & ~b,
  "*": (a: bigint, b: bigint) => a & b,
  "/": (a: bigint, b: bigint) => a ^ b,
};

export const EQUALITIES = {
  "==": (a: Value, b: Value) => Number(a === b),
  "!=": (a: Value, b: Value) => Number(a !== b),
};

export const COMPARISONS = {
  "<": (a: number, b: number) => Number(a < b),
  ">=": (a: number, b: number) => Number(a >= b),
  ...EQUALITIES,
};

export type Operator<Left, Right, Result> = readonly [symbol: string, apply: (left: Left, right: Right) => Result];

export function code<Result>(text: string, run: (frame: Frame) => Result): Code<Result> {
  return { text, run };
}

export function constant(value: number): Integer {
  return code(`${value}`, () => value);
}

export function variable<Result extends Value>(name: string): Code<Result> {
  return code(name, (frame) => frame.read<Result>(name));
}

export function binary<Left, Right, Result>(
  left: Code<Left>,
  [symbol, apply]: Operator<Left, Right, Result>,
  right: Code<Right>,
): Code<Result> {
  return code(`(${left.text} ${symbol} ${right.text})`, (frame) => apply(left.run(frame), right.run(frame)));
}

export function arithmetic(left: Integer, symbol: keyof typeof INTEGER_OPERATORS, right: Integer): Integer {
  return binary(left, [symbol, INTEGER_OPERATORS[symbol]], right);
}

export function compare(left: Integer, symbol: keyof typeof COMPARISONS, right: Integer): Integer {
  return binary(left, [symbol, COMPARISONS[symbol]], right);
}

export function isMember(member: Integer, set: Code<bigint>): Integer {
  return binary(member, ["in", (number, bits) => Number((bits >> BigInt(number)) & 1n)], set);
}

export function either(left: Integer, right: Integer): Integer {
  return code(`(${left.text} || ${right.text})`, (frame) => Number(left.run(frame) !== 0 || right.run(frame) !== 0));
}

export function conditional<Result>(test: Integer, yes: Code<Result>, no: Code<Result>): Code<Result> {
  return code(`(${test.text} ? ${yes.text} : ${no.text})`, (frame) => (test.run(frame) ? yes : no).run(frame));
}

export function assign(name: string, value: Code<Value>): Statement {
  return code(`${name} = ${value.text};`, (frame) => frame.write(name, value.run(frame)));
}

/** As in C, a call in the value is over before the variable is read. */
export function update<Type extends Value>(
  name: string,
  [symbol, apply]: Operator<Type, Type, Type>,
  value: Code<Type>,
): Statement {
  return code(`${name} ${symbol}= ${value.text};`, (frame) => {
    const operand = value.run(frame);
    frame.write(name, apply(frame.read(name), operand));
  });
}

export function increase(name: string, amount = constant(1)): Statement {
  return update(name, ["+", INTEGER_OPERATORS["+"]], amount);
}

/** A variable of a routine's outermost block. */
export function declare(type: string, name: string, value: Code<Value>): Statement {
  const assignment = assign(name, value);
  return code(`${type} ${assignment.text}`, (frame) => frame.once(name, () => assignment.run(frame)));
}

export function evaluate(value: Code<unknown>): Statement {
  return code(`${value.text};`, value.run);
}

export function print(label: string, value: Integer): Statement {
  return code(`printf("${label}%d ", ${value.text});`, (frame) => {
    const number = value.run(frame);
    frame.machine.output += `${label}${number} `;
  });
}

export function sequence(statements: readonly Statement[]): Statement {
  return code(statements.map(({ text }) => text).join("\n"), (frame) => {
    for (const statement of statements) statement.run(frame);
  });
}

export function braced(text: string): string {
  return `{\n${text.replace(/^/gm, "    ")}\n}`;
}

export function when(test: Integer, yes: Statement, no?: Statement): Statement {
  const text = `if (${test.text}) ${braced(yes.text)}${no ? ` else ${braced(no.text)}` : ""}`;
  return code(text, (frame) => (test.run(frame) ? yes : no)?.run(frame));
}

export function repeat(count: number, body: Statement): Statement {
  return code(`for (int i = 0; i < ${count}; i++) ${braced(body.text)}`, (frame) => {
    for (let pass = 0; pass < count; pass++) body.run(frame);
  });
}

export function rescue(statements: readonly Statement[], retries?: Integer): Code<boolean> {
  const body = sequence(statements);
  return code(` rescue ${braced(retries ? `${body.text}\nif (${retries.text}) retry;` : body.text)}`, (frame) => {
    body.run(frame);
    return retries !== undefined && retries.run(frame) !== 0;
  });
}
