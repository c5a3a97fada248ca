/** Builds the nodes that stand for what does not parse, and notes what was skipped. */
import { joinSpans } from "../../../../source/span.ts";
import { depthChange } from "../../../../syntax/brackets.ts";
import type { ErrorToken } from "../../../../syntax/error-tokens.ts";
import type { Token } from "../../../../syntax/token.ts";
import type {
  Block,
  Declaration,
  Declarator,
  Designator,
  ErrorNode,
  Expression,
  InitDeclarator,
  ListItem,
  Name,
  Specifiers,
  Statement,
} from "../ast.ts";
import { namesType, TAG_WORDS } from "../vocabulary.ts";
import { action, nameOf } from "./deferred.ts";
import { type Head, upTo } from "./statements.ts";

type ForStart = [Declaration | Expression | undefined];

/** The names that follow a type, or a `,` after one, with at most `*`s between. */
function declaredIn({ tokens }: ErrorToken): Name[] {
  const names: Name[] = [];
  let [depth, depthOfType, followsType] = [0, Number.NaN, false];
  for (const [index, token] of tokens.entries()) {
    const { type } = token;
    depth += depthChange(token);
    if (type === "identifier" && followsType) {
      if (!TAG_WORDS.has(tokens[index - 1].type)) names.push(nameOf(token));
      continue;
    }
    if (namesType(type) || type === ";") depthOfType = type === ";" ? Number.NaN : depth;
    if (type !== "*") followsType = namesType(type) || (type === "," && depth === depthOfType);
  }
  return names;
}

export const errors = {
  item: action(([token, body]: [ErrorToken, Block?], span, { skipped }): ErrorNode => {
    skipped.addGlobal(token, body?.span);
    return { kind: "error", names: declaredIn(token), body, span };
  }),

  classHead: action(([token]: [ErrorToken], span, { skipped }): ErrorNode => {
    skipped.addGlobal(token);
    return { kind: "error", names: [], span };
  }),

  statement: action(([token, body]: [ErrorToken, Block?], span, { skipped }): ErrorNode => {
    skipped.addLocal(token, body?.span);
    return { kind: "error", names: declaredIn(token), body, span };
  }),

  expression: action(([token]: [ErrorToken], span, { skipped }): Expression => {
    skipped.addLocal(token);
    return { kind: "error", span };
  }),

  declaration: action(
    (
      [specifiers, earlier, declarator, , initializer]: [
        Specifiers,
        [InitDeclarator[]] | undefined,
        Declarator,
        Token,
        Expression,
      ],
      span,
    ): Declaration => {
      const last = { declarator, initializer, span: joinSpans(declarator.span, span) };
      return { kind: "declaration", specifiers, declarators: [...(earlier?.[0] ?? []), last], span };
    },
  ),

  forHead: action(
    ([, opening, condition]: [Token, [Token, ForStart] | undefined, Expression], span): Head =>
      (body) => ({ kind: "for", start: opening?.[1][0], condition, ...upTo(span, body) }),
  ),

  for: action(([, , [start], condition]: [Token, Token, ForStart, Expression], span): Statement => {
    return { kind: "for", start, condition, body: { kind: "empty", span }, span };
  }),

  designated: action(
    ([designator, value]: [Designator, Expression], span): ListItem => ({ designators: [designator], value, span }),
  ),

  do: action(
    ([, body, condition]: [Token, Statement, Expression], span): Statement => ({ kind: "do", condition, body, span }),
  ),
};
