import type { Span } from "../../../../source/span.ts";
import type { Operation } from "../../../../syntax/precedence.ts";
import type { Token } from "../../../../syntax/token.ts";
import type {
  Association,
  Block,
  Braces,
  Designator,
  Expression,
  ListItem,
  NamedType,
  TypeName,
  UnaryOperator,
} from "../ast.ts";
import { readCharacter, readNumber, readString } from "../literals.ts";
import { action, nameOf } from "./deferred.ts";
import { applyPrecedence, type Operator } from "./operators.ts";

type Step = Operation<Expression> & { readonly operator: Operator };
type Enclosed<Inside> = [Token, Inside, Token];

const NO_DESIGNATORS: readonly Designator[] = [];

/** The grammar reads the designation `[1] = x` as an assignment to a set literal, which it could never be. */
function listItem(value: Expression, upTo: Expression | undefined, span: Span): ListItem {
  if (value.kind === "assignment" && !value.operator && !value.isParenthesized && value.target.kind === "setLiteral") {
    const { items, span: brackets } = value.target;
    if (items.length === 1 && !items[0].upTo) {
      return {
        designators: [{ kind: "index", index: items[0].value, span: brackets }],
        value: value.value,
        upTo,
        span,
      };
    }
  }
  return { designators: NO_DESIGNATORS, value, upTo, span };
}

const withOperations = action(([head, rest]: [Expression, Step[]], _, context) => applyPrecedence(head, rest, context));

export const expressions = {
  operations: (parts: readonly unknown[]): unknown => (parts[1] === null ? parts[0] : withOperations(parts)),
  operation: action(([operator, operand]: [Token, Expression]): Step => ({ operator, operand })),
  choice: action(
    ([operator, whenTrue, , operand]: [...Enclosed<Expression | undefined>, Expression]): Step => ({
      operator: { whenTrue, ...operator },
      operand,
    }),
  ),
  typeTest: action(
    ([operator, testedType]: [Token, NamedType]): Step => ({
      operator: { ...operator, testedType },
      operand: { kind: "name", name: testedType.name.text, span: testedType.span },
    }),
  ),

  cast: action(
    ([, type, , operand]: [...Enclosed<TypeName>, Expression], span): Expression => ({
      kind: "cast",
      type,
      operand,
      span,
    }),
  ),
  unary: action(([{ type }, operand]: [Token, Expression], span): Expression => {
    if (type === "++" || type === "--") return { kind: "prefix", operator: type, operand, span };
    return { kind: "unary", operator: type as UnaryOperator, operand, span };
  }),
  sizeofValue: action(([, operand]: [Token, Expression], span): Expression => ({ kind: "sizeofValue", operand, span })),
  sizeofType: action(([, , type]: [Token, Token, TypeName], span): Expression => ({ kind: "sizeofType", type, span })),
  alignof: action(([, , type]: [Token, Token, TypeName], span): Expression => ({ kind: "alignof", type, span })),
  alignofValue: action(
    ([, operand]: [Token, Expression], span): Expression => ({ kind: "alignofValue", operand, span }),
  ),
  labelAddress: action(
    ([, label]: [Token, Token], span): Expression => ({ kind: "labelAddress", label: nameOf(label), span }),
  ),
  delete: action(([, operand]: [Token, Expression], span): Expression => ({ kind: "delete", operand, span })),
  new: action(
    ([, type, call]: [Token, NamedType, Enclosed<Expression[] | undefined>?], span): Expression => ({
      kind: "new",
      type,
      arguments: call?.[1] ?? [],
      span,
    }),
  ),

  index: action(
    ([target, , index]: [Expression, Token, Expression], span): Expression => ({ kind: "index", target, index, span }),
  ),
  call: action(
    ([callee, , list = []]: [Expression, Token, Expression[]?], span): Expression => ({
      kind: "call",
      callee,
      arguments: list,
      span,
    }),
  ),
  member: action(
    ([target, { type }, name]: [Expression, Token, Token], span): Expression => ({
      kind: "member",
      operator: type as "." | "->",
      target,
      name: nameOf(name),
      span,
    }),
  ),
  postfix: action(
    ([operand, { type }]: [Expression, Token], span): Expression => ({
      kind: "postfix",
      operator: type as "++" | "--",
      operand,
      span,
    }),
  ),

  name: action(([{ text }]: [Token], span): Expression => ({ kind: "name", name: text, span })),
  number: action(([token]: [Token], span, context): Expression => ({ span, ...readNumber(token, context) })),
  character: action(
    ([token]: [Token], span, context): Expression => ({
      kind: "character",
      ...readCharacter(token, context),
      span,
    }),
  ),
  string: action(([tokens]: [Token[]], span, context): Expression => ({ span, ...readString(tokens, context) })),
  parenthesized: action(
    ([, inner]: Enclosed<Expression>, span): Expression => ({
      isParenthesized: true,
      innerSpan: inner.span,
      ...inner,
      span,
    }),
  ),
  statements: action(([, , block]: [Token, Token, Block], span): Expression => ({ kind: "statements", block, span })),
  generic: action(
    ([, , subject, , associations]: [Token, Token, Expression, Token, Association[]], span): Expression => ({
      kind: "generic",
      subject,
      associations,
      span,
    }),
  ),
  association: action(
    ([[head], , value]: [[TypeName | Token], Token, Expression], span): Association => ({
      type: "specifiers" in head ? head : undefined,
      value,
      span,
    }),
  ),
  word: action(
    ([[word]]: [[Token]], span): Expression => ({ kind: word.type as "self" | "super" | "result" | "exception", span }),
  ),
  initial: action(
    ([, , operand]: [Token, Token, Expression], span): Expression => ({ kind: "initial", operand, span }),
  ),
  compoundLiteral: action(
    ([, type, , initializer]: [...Enclosed<TypeName>, Expression & Braces], span): Expression => ({
      kind: "compoundLiteral",
      type,
      initializer,
      span,
    }),
  ),

  braces: action(
    ([, items]: [Token, Token | ListItem[]], span): Expression => ({
      kind: "braces",
      items: Array.isArray(items) ? items : [],
      span,
    }),
  ),
  setLiteral: action(([, items = []]: [Token, ListItem[]?], span): Expression => ({ kind: "setLiteral", items, span })),
  element: action(([value, , upTo]: [Expression, Token?, Expression?], span) => listItem(value, upTo, span)),
  designated: action(
    ([head, rest = [], , value]: [Designator, Designator[] | undefined, Token, Expression], span): ListItem => ({
      designators: [head, ...rest],
      value,
      span,
    }),
  ),
  labelledItem: action(
    ([name, , value]: [Token, Token, Expression], span): ListItem => ({
      designators: [{ kind: "field", name: nameOf(name), span: name.span }],
      value,
      span,
    }),
  ),
  rangeDesignator: action(
    ([, index, , upTo]: [...Enclosed<Expression>, Expression], span): Designator => ({
      kind: "index",
      index,
      upTo,
      span,
    }),
  ),
  fieldDesignator: action(
    ([, name]: [Token, Token], span): Designator => ({ kind: "field", name: nameOf(name), span }),
  ),
  indexDesignator: action(([, index]: Enclosed<Expression>, span): Designator => ({ kind: "index", index, span })),
};
