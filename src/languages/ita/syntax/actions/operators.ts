/** Applies precedence to a flat list of operations. */

import type { Message } from "../../../../diagnostics/catalogue.ts";
import { joinSpans, textOf } from "../../../../source/span.ts";
import { type Operation, Precedence } from "../../../../syntax/precedence.ts";
import type { Token } from "../../../../syntax/token.ts";
import { surround, withEdits } from "../../../shared/edits.ts";
import { messages } from "../../messages/syntax.ts";
import type { ArithmeticOperator, BinaryOperator, Expression, NamedType } from "../ast.ts";
import { ASSIGNMENT_OPERATORS, BINARY_LEVELS } from "../vocabulary.ts";
import type { BuildContext } from "./deferred.ts";

/** `? b :` is one operator, between `a` and `c`; `is A` is one too, and its operand only marks its place. */
export type Operator = Token & { readonly whenTrue?: Expression; readonly testedType?: NamedType };

const PRECEDENCE = new Precedence([
  { operators: [","] },
  { operators: [...ASSIGNMENT_OPERATORS], grouping: "right" },
  { operators: ["?"], grouping: "right" },
  { operators: ["in", "is"] },
  ...BINARY_LEVELS.map((operators) => ({ operators })),
]);

const ARITHMETIC = new Set(["+", "-", "*", "/", "%", "<<", ">>"]);

function combine(
  { type, span: operatorSpan, whenTrue, testedType }: Operator,
  left: Expression,
  right: Expression,
): Expression {
  const span = joinSpans(left.span, right.span);
  if (type === "?") return { kind: "conditional", condition: left, whenTrue, whenFalse: right, span };
  if (testedType) return { kind: "is", operand: left, type: testedType, span };
  if (!ASSIGNMENT_OPERATORS.has(type)) {
    return { kind: "binary", operator: type as BinaryOperator, operatorSpan, left, right, span };
  }
  const operator = type === "=" ? undefined : (type.slice(0, -1) as ArithmeticOperator);
  return { kind: "assignment", operator, operatorSpan, target: left, value: right, span };
}

function endsConditional(type: string): boolean {
  return type === "," || ASSIGNMENT_OPERATORS.has(type);
}

/**
 * `in` and `is` bind more loosely than `||`, which surprises everybody. Shows the parentheses that were meant for the
 * test at `index`, and gives false if the expression cannot be read without them.
 */
function checkLooseTest(
  head: Expression,
  rest: readonly Operation<Expression>[],
  index: number,
  context: BuildContext,
): boolean {
  const { type: test, span } = rest[index].operator;
  let [start, end] = [index, index];
  while (start > 0 && ARITHMETIC.has(rest[start - 1].operator.type)) start--;
  while (test === "in" && ARITHMETIC.has(rest.at(end + 1)?.operator.type ?? "")) end++;
  const [before, after] = [start > 0 ? rest[start - 1] : undefined, rest.at(end + 1)?.operator];
  const meant = joinSpans((before?.operand ?? head).span, rest[end].operand.span);
  const needsParentheses = (neighbour: Token): Message =>
    withEdits(messages.testNeedsParentheses(test, neighbour.text, textOf(meant)), surround(meant, "(", ")"));
  if (after && !endsConditional(after.type)) {
    context.diagnostics.error(span, needsParentheses(after));
    return false;
  }
  if (before?.operator.type === "&&" || before?.operator.type === "||") {
    const report = test === "in" ? "warning" : "error";
    context.diagnostics[report](span, needsParentheses(before.operator));
  }
  return true;
}

export function applyPrecedence(
  head: Expression,
  rest: readonly Operation<Expression>[],
  context: BuildContext,
): Expression {
  for (const [index, { operator }] of rest.entries()) {
    if ((operator.type === "in" || operator.type === "is") && !checkLooseTest(head, rest, index, context)) break;
  }
  return PRECEDENCE.build({ operand: head }, rest, { binary: combine });
}
