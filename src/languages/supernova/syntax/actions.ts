/** The grammar's longer actions, and the grouping of operators that it leaves for later. */
import { joinSpans } from "../../../source/span.ts";
import { type ErrorToken, spanOfBlock } from "../../../syntax/error-tokens.ts";
import { append, type Chain, toArray } from "../../../syntax/lists.ts";
import { Precedence, type Term } from "../../../syntax/precedence.ts";
import type { Token } from "../../../syntax/token.ts";
import type {
  Block,
  Broken,
  BrokenHead,
  Call,
  Class,
  Declaration,
  Expression,
  Method,
  Operations,
  Parameter,
  Statement,
  Type,
} from "./ast.ts";

const PRECEDENCE = new Precedence([
  { operators: ["or"] },
  { operators: ["and"] },
  { operators: ["not"], grouping: "prefix" },
  { operators: ["==", "!="] },
  { operators: ["<", ">", "<=", ">=", "instanceof"] },
  { operators: ["+", "-", "++"] },
  { operators: ["*", "/", "%"] },
  { operators: ["~", "-", "cast"], grouping: "prefix" },
]);

export function broken(error: ErrorToken): Broken {
  return { kind: "error", error, span: error.span };
}

export function brokenHead(error: ErrorToken, body: Block): BrokenHead {
  return { kind: "brokenHead", error, body, span: joinSpans(error.span, body.span) };
}

/** `word` is the keyword. A head that does not parse gives no name. */
export function classOf(
  word: Token,
  head: Pick<Class, "name" | "parent">,
  members: Class["members"],
  close: Token,
): Class {
  return { kind: "class", ...head, members, span: spanOfBlock(word, close) };
}

export function method(result: Type | null, name: Token, parameters: Parameter[], body: Block): Method {
  const span = joinSpans((result ?? name).span, body.span);
  return { kind: "method", result: result ?? undefined, name, parameters, body, span };
}

export function declaration(type: Type, name: Token, value?: Expression): Declaration {
  return { kind: "declare", type, name, value, span: joinSpans(type.span, name.span) };
}

export function block(open: Token, earlier: Chain<Statement>, last: Statement | null, close: Token): Block {
  return { statements: toArray(last ? append(earlier, last) : earlier), span: spanOfBlock(open, close) };
}

export function operations(first: Term<Expression>): Operations {
  const start = first.prefixes?.at(0) ?? first.operand;
  return { kind: "operations", first, rest: null, span: joinSpans(start.span, first.operand.span) };
}

type CastCallParts = readonly [Chain<Token>, Expression, Token, Token, Pick<Call, "values" | "span">];

export function castCall([casts, operand, , name, { values, span: end }]: CastCallParts): Statement {
  const object = operations({ prefixes: toArray(casts), operand });
  const callee: Expression = { kind: "member", object, name, span: joinSpans(object.span, name.span) };
  const span = joinSpans(object.span, end);
  return { kind: "evaluate", value: { kind: "call", callee, values, span }, span };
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
