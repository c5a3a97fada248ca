import { joinSpans, type Span, spanBefore } from "../../../../source/span.ts";
import type { Token } from "../../../../syntax/token.ts";
import type { AssemblyOperand, Block, BlockItem, Declaration, Expression, Statement, StatementOf } from "../ast.ts";
import { action, nameOf } from "./deferred.ts";

/** A label, or the head of a loop or a `switch`, that waits for its statement. */
export type Head = (body: Statement) => Statement;

export function upTo(head: Span, body: Statement): { readonly body: Statement; readonly span: Span } {
  return { body, span: joinSpans(head, body.span) };
}

function labelled(labels: readonly Head[], statement: Statement): Statement {
  return labels.reduceRight((body, label) => label(body), statement);
}

function emptyAt(span: Span): Statement {
  return { kind: "empty", span: spanBefore(span) };
}

type ForHead = [Token, Token, [Declaration | Expression | undefined], Expression | undefined, Token, Expression?];
type Keyed = [Token, Token, Expression];
type Conditioned = [Token, Expression];

export const statements = {
  block: action(
    (
      [, items = [], labels, end]: [Token, (BlockItem | BlockItem[])[] | undefined, Head[] | undefined, Token],
      span,
    ): Block => ({
      kind: "block",
      items: [...items.flat(), ...(labels ? [labelled(labels, emptyAt(end.span))] : [])],
      span,
    }),
  ),

  labelled: action(([labels, statement]: [Head[], Statement]) => labelled(labels, statement)),
  labelledDeclaration: action(([labels, declaration]: [Head[], Declaration]): BlockItem[] => [
    labelled(labels, emptyAt(declaration.span)),
    declaration,
  ]),
  label: action(
    ([name]: [Token], span): Head =>
      (body) => ({ kind: "label", label: nameOf(name), ...upTo(span, body) }),
  ),
  case: action(
    ([, value, range]: [Token, Expression, [Token, Expression]?], span): Head =>
      (body) => ({ kind: "case", value, upTo: range?.[1], ...upTo(span, body) }),
  ),
  default: action(
    (_, span): Head =>
      (body) => ({ kind: "default", ...upTo(span, body) }),
  ),

  condition: action(([, condition]: Conditioned) => condition),
  if: action(
    ([, condition, body]: [...Conditioned, Statement], span): Statement => ({ kind: "if", condition, body, span }),
  ),
  chain: action(([arms, last]: [StatementOf<"if">[], Statement]) =>
    arms.reduceRight<Statement>(
      (otherwise, arm) => ({ ...arm, otherwise, span: joinSpans(arm.span, last.span) }),
      last,
    ),
  ),

  headed: action(([head, body]: [Head, Statement]) => head(body)),
  whileHead: action(
    ([, condition]: Conditioned, span): Head =>
      (body) => ({ kind: "while", condition, ...upTo(span, body) }),
  ),
  switchHead: action(
    ([, subject]: Conditioned, span): Head =>
      (body) => ({ kind: "switch", subject, ...upTo(span, body) }),
  ),
  forHead: action(
    ([, , [start], condition, , step]: ForHead, span): Head =>
      (body) => ({ kind: "for", start, condition, step, ...upTo(span, body) }),
  ),
  do: action(
    ([, body, , , condition]: [Token, Statement, ...Keyed], span): Statement => ({ kind: "do", condition, body, span }),
  ),

  expression: action(([expression]: [Expression], span): Statement => ({ kind: "expression", expression, span })),
  empty: action((_, span): Statement => ({ kind: "empty", span })),
  goto: action(([, label]: [Token, Token], span): Statement => ({ kind: "goto", label: nameOf(label), span })),
  computedGoto: action(([, , target]: Keyed, span): Statement => ({ kind: "computedGoto", target, span })),
  localLabels: action(
    ([, names]: [Token, Token[]], span): BlockItem => ({ kind: "localLabels", names: names.map(nameOf), span }),
  ),
  assembly: action(
    ([, , , , sections]: [Token, unknown, Token, unknown, [(AssemblyOperand | undefined)[]?][]], span): Statement => ({
      kind: "assembly",
      operands: sections.flat(2).filter((operand) => operand !== undefined),
      span,
    }),
  ),
  assemblyOperand: action(
    ([named, strings, , value]: [[Token, Token] | undefined, Token[], Token, Expression]): AssemblyOperand => ({
      name: named?.[1].text,
      constraint: strings.map(({ text }) => text.slice(1, -1)).join(""),
      value,
    }),
  ),
  return: action(([, value]: [Token, Expression?], span): Statement => ({ kind: "return", value, span })),
  word: action(([word]: [Token], span): Statement => ({ kind: word.type as "break" | "continue" | "retry", span })),
  check: action(
    ([word, code, , condition, end]: [Token, Expression, Token, Expression, Token], span): Statement => ({
      kind: "check",
      code,
      assertion: { condition, span: joinSpans(word.span, end.span) },
      span,
    }),
  ),
};
