import type { Token } from "../../../../syntax/token.ts";
import type { Attribute, Declarator, Expression, TypeName } from "../ast.ts";
import { attributeName } from "../prescan/attributes.ts";
import { action } from "./deferred.ts";

type AttributeBody = [Token, Token, Token, [Token, Expression[]?]?];

export function isAttribute(part: Token | { readonly kind: string }): part is Attribute {
  return "kind" in part && part.kind === "attribute";
}

export function withAttributes<Node extends Pick<Declarator, "attributes">>(
  node: Node,
  added: readonly Attribute[] = [],
): Node {
  return added.length === 0 ? node : { ...node, attributes: [...(node.attributes ?? []), ...added] };
}

export const attributes = {
  attribute: action(([, [, , word, call]]: [Token, AttributeBody]): Attribute => {
    const name = attributeName(word.text);
    // `align` is how `__declspec` spells it.
    return {
      kind: "attribute",
      name: name === "align" ? "aligned" : name,
      arguments: call?.[1] ?? [],
      span: word.span,
    };
  }),

  alignas: action(([, , operand]: [Token, Token, Expression | TypeName], span): Attribute => {
    const alignment: Expression = "kind" in operand ? operand : { kind: "alignof", type: operand, span };
    return { kind: "attribute", name: "aligned", arguments: [alignment], span };
  }),

  noreturn: action((_, span): Attribute => ({ kind: "attribute", name: "noreturn", arguments: [], span })),

  before: action(([attribute, inner]: [Attribute, Declarator]) => withAttributes(inner, [attribute])),
  after: action(([inner, attribute]: [Declarator, Attribute]) => withAttributes(inner, [attribute])),
};
