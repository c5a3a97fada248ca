import type { Span } from "../../../../source/span.ts";
import type { Token } from "../../../../syntax/token.ts";
import { messages } from "../../messages/syntax.ts";
import { tolerated, toleratedMessages } from "../../messages/tolerated.ts";
import type {
  ArrayDerivation,
  Attribute,
  Declarator,
  Derivation,
  Expression,
  FunctionDerivation,
  NamedType,
  Parameter,
  PointerDerivation,
} from "../ast.ts";
import { isAttribute } from "./attributes.ts";
import { action, type BuildContext, nameOf } from "./deferred.ts";

/** Far more pointers, dimensions and calls than any real type has. */
export const MOST_DERIVATIONS = 256;

export function derive(
  inner: Declarator | undefined,
  outer: Derivation,
  span: Span,
  context: BuildContext,
): Declarator {
  const derivations = inner?.derivations ?? [];
  if (derivations.length === MOST_DERIVATIONS)
    context.diagnostics.error(outer.span, messages.typeTooDeep(MOST_DERIVATIONS));
  return {
    name: undefined,
    ...inner,
    derivations: derivations.length > MOST_DERIVATIONS ? derivations : [...derivations, outer],
    span,
  };
}

function isJustVoid([{ specifiers, declarator }, second]: readonly Parameter[]): boolean {
  const isVoid = specifiers.type?.kind === "basic" && specifiers.type.name === "void";
  return isVoid && !second && !declarator.name && declarator.derivations.length === 0;
}

export const declarators = {
  named: action(([name]: [Token], span): Declarator => ({ name: nameOf(name), derivations: [], span })),

  owned: action(
    ([owner, , name]: [NamedType, Token, Token], span): Declarator => ({
      name: nameOf(name),
      owner,
      derivations: [],
      span,
    }),
  ),

  /** The report writes `int A::*f()`. */
  ownedPointer: action(([owner, , pointer, inner]: [NamedType, Token, Derivation, Declarator], span, context) =>
    derive({ ...inner, owner }, pointer, span, context),
  ),

  parenthesized: action(([, inner]: [Token, Declarator], span): Declarator => ({ ...inner, span })),
  behindPointer: action(([pointer, inner]: [Derivation, Declarator?], span, context) =>
    derive(inner, pointer, span, context),
  ),
  suffixed: action(([inner, suffix]: [Declarator, Derivation], span, context) => derive(inner, suffix, span, context)),
  onlySuffix: action(([suffix]: [Derivation], span, context) => derive(undefined, suffix, span, context)),

  pointer: action(
    ([, qualifiers = []]: [Token, (Token | Attribute)[]?], span): PointerDerivation => ({
      kind: "pointer",
      isConst: qualifiers.some((word) => !isAttribute(word) && word.type === "const"),
      isVolatile: qualifiers.some((word) => !isAttribute(word) && word.type === "volatile"),
      attributes: qualifiers.filter(isAttribute),
      span,
    }),
  ),

  array: action(
    ([, words, length]: [Token, unknown, Expression?], span): ArrayDerivation => ({
      kind: "array",
      length,
      hasWords: words !== undefined,
      span,
    }),
  ),

  unspecifiedArray: action((_, span): ArrayDerivation => ({ kind: "array", length: "*", span })),

  noParameters: action(
    (_, span, { dialect }): FunctionDerivation => ({
      kind: "function",
      parameters: [],
      isVariadic: false,
      isPrototype: dialect === "ita",
      span,
    }),
  ),

  parameters: action(
    ([, parameters, ellipsis]: [Token, Parameter[], Token[]?], span, { diagnostics }): FunctionDerivation => {
      const isEmpty = isJustVoid(parameters) && !ellipsis;
      const { isConst, isVolatile, storage } = parameters[0].specifiers;
      if (isEmpty && (isConst || isVolatile || storage))
        diagnostics.warning(span, toleratedMessages.notValidC(tolerated.qualifiedVoid));
      return {
        kind: "function",
        parameters: isEmpty ? [] : parameters,
        isVariadic: ellipsis !== undefined,
        isPrototype: true,
        span,
      };
    },
  ),
};
