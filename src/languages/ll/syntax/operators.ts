/** The operators: their precedence, and the methods that they stand for. */
import { joinSpans, textOf } from "../../../source/span.ts";
import { toArray } from "../../../syntax/lists.ts";
import { Precedence } from "../../../syntax/precedence.ts";
import type { Token } from "../../../syntax/token.ts";
import type * as ast from "./ast.ts";

const METHODS: Readonly<Record<string, string>> = {
  "!": "OperatorExclamation",
  "^": "OperatorPower",
  "#": "OperatorSharp",
  "*": "OperatorTimes",
  "/": "OperatorDivide",
  div: "OperatorDiv",
  mod: "OperatorMod",
  "@": "OperatorAt",
  "+": "OperatorPlus",
  "-": "OperatorMinus",
  "..": "OperatorRange",
  "=": "OperatorEqual",
  "<>": "OperatorNotEqual",
  "<": "OperatorLess",
  "<=": "OperatorLessEqual",
  ">": "OperatorGreater",
  ">=": "OperatorGreaterEqual",
  not: "OperatorNot",
  and: "OperatorAnd",
  or: "OperatorOr",
};

const SYMBOLS: ReadonlyMap<string, string> = new Map(Object.entries(METHODS).map(([symbol, name]) => [name, symbol]));

const COMPARISONS = ["=", "<>", "<", "<=", ">", ">="];

const PRECEDENCE = new Precedence([
  { operators: ["or"] },
  { operators: ["and"] },
  { operators: ["not"], grouping: "prefix" },
  { operators: COMPARISONS },
  { operators: [".."] },
  { operators: ["+", "-"] },
  { operators: ["*", "/", "div", "mod", "@"] },
  { operators: ["+", "-", "#"], grouping: "prefix" },
  { operators: ["^"], grouping: "right" },
]);

export function functionalName({ type, span }: Token): ast.Name {
  return { text: METHODS[type], span };
}

/** The operator that a method's name stands for, if it is one. */
export function symbolOf(method: string): string | undefined {
  return SYMBOLS.get(method);
}

/** Whether it is written with a sign, as in `(x + y)`. */
export function isOperatorHeader({ name }: ast.Header): boolean {
  return textOf(name.span) !== name.text;
}

export function group({ first, rest }: ast.Operations): ast.Expression {
  return PRECEDENCE.build<ast.Expression>(first, toArray(rest), {
    binary: (operator, left, right) => ({
      kind: "operation",
      method: functionalName(operator),
      operands: [left, right],
      span: joinSpans(left.span, right.span),
    }),
    prefix: (operator, operand) => ({
      kind: "operation",
      method: functionalName(operator),
      operands: [operand],
      span: joinSpans(operator.span, operand.span),
    }),
  });
}

/** The second comparison of `a < b < c`, which LL does not allow. */
export function chainedComparison({ rest }: ast.Operations): Token | undefined {
  let isComparing = false;
  for (const { operator } of toArray(rest)) {
    if (operator.type === "and" || operator.type === "or") isComparing = false;
    if (!COMPARISONS.includes(operator.type)) continue;
    if (isComparing) return operator;
    isComparing = true;
  }
  return undefined;
}
