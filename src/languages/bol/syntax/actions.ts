/** The grammar's actions that are longer than an object literal. */
import { joinSpans, type Span } from "../../../source/span.ts";
import { trimSpaces } from "../../../syntax/lexing.ts";
import type { Token } from "../../../syntax/token.ts";
import type { Arithmetic, Attribute, Call, MetaAction, Operand, Output, Prototype, Variable } from "./ast.ts";

export function variable({ text, span }: Token): Variable {
  return { kind: "variable", name: text, span };
}

export function number(digits: Token, sign?: Token): Operand & { kind: "number" } {
  const value = sign?.type === "-" ? -BigInt(digits.text) : BigInt(digits.text);
  return { kind: "number", value, span: joinSpans((sign ?? digits).span, digits.span) };
}

export function attribute(object: Variable, name: Token): Attribute {
  return { kind: "attribute", object, name, span: joinSpans(object.span, name.span) };
}

export function prototype(object: Variable, name: Token): Prototype {
  return { kind: "prototype", object, name, span: joinSpans(object.span, name.span) };
}

export function arithmetic(left: Operand, operator: Token, right: Operand): Arithmetic {
  return { kind: "arithmetic", operator: operator.type as Arithmetic["operator"], left, right, span: operator.span };
}

export function call(receiver: Variable, name: Token, operands: readonly Operand[]): Call | Output {
  const span = joinSpans(receiver.span, name.span);
  return { kind: receiver.name === "io" ? "output" : "call", receiver, name, arguments: operands, span };
}

type MetaActionParts = readonly [Variable, Token, Token, Token, Token, Token, Token, Token, Token];

export function metaAction([owner, , methodName, , action, , digits, , rest]: MetaActionParts): Omit<
  MetaAction,
  "span"
> {
  const afterColon: Span = { ...rest.span, start: rest.span.start + 1 };
  return {
    kind: "metaAction",
    className: { text: owner.name, span: owner.span },
    methodName,
    action: action as MetaAction["action"],
    position: number(digits),
    text: trimSpaces(afterColon),
  };
}
