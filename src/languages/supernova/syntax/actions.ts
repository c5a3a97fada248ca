/** The grammar's longer actions, and the grouping of operators that it leaves for later. */
import { joinSpans } from "../../../source/span.ts";
import { append, toArray } from "../../../syntax/lists.ts";
import { Precedence, type Term } from "../../../syntax/precedence.ts";
import type { Token } from "../../../syntax/token.ts";
import type { Expression, Method, Operations, Parameter, Statement, Type } from "./ast.ts";

const PRECEDENCE = new Precedence([
  { operators: ["or"] },
  { operators: ["and"] },
  { operators: ["not"], grouping: "prefix" },
  { operators: ["==", "!="] },
  { operators: ["<", ">", "<=", ">=", "instanceof"] },
  { operators: ["+", "-", "++"] },
  { operators: ["*", "/"] },
  { operators: ["~", "-", "cast"], grouping: "prefix" },
]);

export function method(result: Type | null, name: Token, parameters: Parameter[], body: Statement[]): Method {
  return { kind: "method", result: result ?? undefined, name, parameters, body };
}

export function operations(first: Term<Expression>): Operations {
  const start = first.prefixes?.at(0) ?? first.operand;
  return { kind: "operations", first, rest: null, span: joinSpans(start.span, first.operand.span) };
}

export function extend(earlier: Operations, operator: Token, term: Term<Expression>): Operations {
  const rest = append(earlier.rest, { operator, ...term });
  return { ...earlier, rest, span: joinSpans(earlier.span, term.operand.span) };
}

export function group({ first, rest }: Operations): Expression {
  return PRECEDENCE.build(first, toArray(rest), {
    binary: (operator, left, right) => ({
      kind: "binary",
      operator,
      left,
      right,
      span: joinSpans(left.span, right.span),
    }),
    prefix: (operator, operand) => ({ kind: "unary", operator, operand, span: joinSpans(operator.span, operand.span) }),
  });
}
