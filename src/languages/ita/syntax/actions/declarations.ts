import type { Severity } from "../../../../diagnostics/diagnostic.ts";
import type { Token } from "../../../../syntax/token.ts";
import { insertBefore, withEdits } from "../../../shared/edits.ts";
import { messages } from "../../messages/syntax.ts";
import type {
  Attribute,
  Declaration,
  Declarator,
  Expression,
  FunctionDeclaration,
  InitDeclarator,
  Specifiers,
  StaticAssertion,
} from "../ast.ts";
import { readString } from "../literals.ts";
import { withAttributes } from "./attributes.ts";
import { action, type BuildContext } from "./deferred.ts";

/** C may leave `int` unsaid, as may Ita's definitions of functions. Only `init` and `finish` have no type at all. */
export function requireType(
  specifiers: Specifiers,
  { name, span: declared }: Declarator,
  context: BuildContext,
  severity: Severity = "error",
): Specifiers {
  const { type, span } = specifiers;
  if (type || context.dialect === "c" || name?.text === "init" || name?.text === "finish") return specifiers;
  // Only where `int` is what the language supplies is it sure to be what was meant.
  const edits = severity === "warning" && [insertBefore(declared, "int ")];
  context.diagnostics[severity](name?.span ?? span, withEdits(messages.missingType(name?.text), edits));
  return severity === "error" ? { ...specifiers, type: { kind: "error", span } } : specifiers;
}

function isPrototype(item: Declaration | FunctionDeclaration): boolean {
  if (item.kind === "function") return item.body === undefined;
  const { declarators, specifiers } = item;
  const areFunctions = declarators.every(({ declarator }) => declarator.derivations.at(0)?.kind === "function");
  return areFunctions && declarators.length > 0 && specifiers.storage !== "typedef";
}

export const declarations = {
  nothing: action((): undefined => undefined),

  declaration: action(([specifiers, declarators = []]: [Specifiers, InitDeclarator[]?], span, context): Declaration => {
    const typed = declarators.length > 0 ? requireType(specifiers, declarators[0].declarator, context) : specifiers;
    return { kind: "declaration", specifiers: typed, declarators, span };
  }),

  initDeclarator: action(
    ([declarator, , initializer]: [Declarator, Token?, Expression?], span): InitDeclarator => ({
      declarator,
      initializer,
      span,
    }),
  ),

  bitField: action(
    (
      [declarator, colon, width, added]: [Declarator | undefined, Token, Expression, Attribute[]],
      span,
    ): InitDeclarator => ({
      declarator: withAttributes<Declarator>(declarator ?? { derivations: [], span: colon.span }, added),
      width,
      span,
    }),
  ),

  staticAssertion: action(
    ([, , condition, words]: [Token, Token, Expression, [Token, Token[]]?], span, context): StaticAssertion => {
      const bytes = words && Uint8Array.from(readString(words[1], context).units);
      return { kind: "staticAssertion", condition, message: bytes && new TextDecoder().decode(bytes), span };
    },
  ),

  imported: action(([pragma, item]: [Token, Declaration | FunctionDeclaration], _, { diagnostics }) => {
    if (isPrototype(item)) return { ...item, imported: true };
    diagnostics.error(pragma.span, messages.importNeedsPrototype());
    return item;
  }),

  header: action(([header]: [Token], _, context) => context.inclusion(header)),
};
