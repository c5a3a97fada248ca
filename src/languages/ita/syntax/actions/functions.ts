import type { Severity } from "../../../../diagnostics/diagnostic.ts";
import type { Span } from "../../../../source/span.ts";
import type { Token } from "../../../../syntax/token.ts";
import { messages } from "../../messages/syntax.ts";
import type {
  Block,
  Declaration,
  Declarator,
  Derivation,
  Expression,
  FunctionDeclaration,
  FunctionDerivation,
  NamedType,
  Parameter,
  Specifiers,
} from "../ast.ts";
import { requireType } from "./declarations.ts";
import { derive } from "./declarators.ts";
import { action, type BuildContext, nameOf } from "./deferred.ts";

/** What may follow a function's parameters, in the order that it must. */
const CLAUSE_ORDER = [":", "at", "pre", "pos"];

interface Clause {
  readonly word: Token;
  readonly part: Pick<FunctionDeclaration, "superInit" | "state" | "pre" | "pos">;
}

type Signature = [Specifiers, Declarator, Clause[] | undefined];

function buildFunction(
  [specifiers, declarator, clauses = []]: Signature,
  span: Span,
  context: BuildContext,
  severity: Severity = "error",
): FunctionDeclaration {
  const isFunction = declarator.derivations.at(0)?.kind === "function";
  const typed = isFunction ? requireType(specifiers, declarator, context, severity) : specifiers;
  if (!isFunction)
    context.diagnostics.error(declarator.span, messages.missingParameterList(declarator.name?.text ?? ""));
  let result: FunctionDeclaration = { kind: "function", specifiers: typed, declarator, isDeferred: false, span };
  for (const [index, { word, part }] of clauses.entries()) {
    if (index > 0 && CLAUSE_ORDER.indexOf(word.type) <= CLAUSE_ORDER.indexOf(clauses[index - 1].word.type)) {
      context.diagnostics.error(word.span, messages.clauseOutOfOrder(word.type, clauses[index - 1].word.type));
    }
    result = { ...result, ...part };
  }
  return result;
}

/** Gives the parameters of an old-style definition the types that its declarations do. */
function withDeclaredTypes(declarator: Declarator, list: readonly Declaration[], context: BuildContext): Declarator {
  const [bare, ...outer] = declarator.derivations as [FunctionDerivation, ...Derivation[]];
  const parameters = [...bare.parameters];
  const untyped = new Map(parameters.map((parameter, index) => [parameter.declarator.name?.text, index]));
  for (const { specifiers, declarators } of list) {
    for (const { declarator: typed, initializer, span } of declarators) {
      const index = untyped.get(typed.name?.text);
      untyped.delete(typed.name?.text);
      if (index !== undefined && !initializer)
        parameters[index] = { specifiers, declarator: typed, listed: parameters[index].declarator.name, span };
      else context.diagnostics.error(span, messages.notParameter(typed.name?.text ?? ""));
    }
  }
  return { ...declarator, derivations: [{ ...bare, parameters }, ...outer] };
}

function untypedParameter(name: Token): Parameter {
  const { span } = name;
  const specifiers = { isConst: false, isVolatile: false, isInline: false, span: { ...span, end: span.start } };
  return { specifiers, declarator: { name: nameOf(name), derivations: [], span }, span };
}

export const functions = {
  definition: action(
    ([specifiers, declarator, clauses, body, rescue]: [...Signature, Block, Block?], span, context) => ({
      ...buildFunction([specifiers, declarator, clauses], span, context, "warning"),
      body,
      rescue,
    }),
  ),

  prototype: action(buildFunction),

  deferred: action(
    ([word, specifiers, declarator, clauses, [end]]: [Token, ...Signature, [Token | Block]], span, context) => {
      if ("kind" in end) context.diagnostics.error(word.span, messages.deferredWithBody());
      return { ...buildFunction([specifiers, declarator, clauses], span, context), isDeferred: true };
    },
  ),

  superInit: action(
    ([word, type, , list = []]: [Token, NamedType, Token, Expression[]?], span): Clause => ({
      word,
      part: { superInit: { type, arguments: list, span } },
    }),
  ),
  state: action(([word, name]: [Token, Token]): Clause => ({ word, part: { state: nameOf(name) } })),
  contract: action(
    ([word, , condition]: [Token, Token, Expression], span): Clause => ({
      word,
      part: { [word.type]: { condition, span } },
    }),
  ),
  brokenContract: action(
    ([[word], condition]: [[Token], Expression], span): Clause => ({
      word,
      part: { [word.type]: { condition, span } },
    }),
  ),
  rescue: action(([, block]: [Token, Block]) => block),

  oldDefinition: action(
    (
      [specifiers, declarator, list = [], body]: [Specifiers, Declarator, Declaration[] | undefined, Block],
      span,
      context,
    ) => ({
      ...buildFunction([specifiers, withDeclaredTypes(declarator, list, context), undefined], span, context),
      body,
    }),
  ),
  oldDeclarator: action(
    ([name, parameters]: [Token, Derivation], span): Declarator => ({
      name: nameOf(name),
      derivations: [parameters],
      span,
    }),
  ),
  oldSuffixed: action(([, inner, , suffix]: [Token, Declarator, Token, Derivation], span, context) =>
    derive(inner, suffix, span, context),
  ),
  oldParameters: action(([, names]: [Token, Token[]], span, { dialect, diagnostics }): FunctionDerivation => {
    if (dialect === "ita") diagnostics.error(names[0].span, messages.missingType(names[0].text));
    return { kind: "function", parameters: names.map(untypedParameter), isVariadic: false, isPrototype: false, span };
  }),
};
