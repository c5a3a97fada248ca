import type { Span } from "../../../../source/span.ts";
import type { Token } from "../../../../syntax/token.ts";
import { messages, notes } from "../../messages/syntax.ts";
import type {
  Access,
  AccessLabel,
  Assertion,
  Block,
  ClassAnnouncement,
  ClassDefinition,
  ErrorNode,
  Expression,
  GenericParameter,
  Member,
  NamedType,
  StateDefinition,
} from "../ast.ts";
import { action, type BuildContext, nameOf } from "./deferred.ts";

type Invariant = Assertion & { readonly kind: "invariant" };
type Head = [[Token, GenericParameter[]]?, [Token, NamedType]?, [Token, Token[]]?] | ErrorNode;
type Body = (Member | Invariant | undefined)[];
type Parts = [Token | undefined, Token, Token, Head, Token, Body | undefined, Token, Block | undefined];

function buildClass(parts: Parts, span: Span, { diagnostics }: BuildContext): ClassDefinition {
  const [abstract, , name, head, , body = [], , rescue] = parts;
  const [parameters, superclass, friends] = Array.isArray(head) ? head : [];
  const [invariant, second] = body.filter((member) => member?.kind === "invariant");
  if (second) {
    diagnostics.error(second.span, messages.secondInvariant(), { text: notes.firstInvariant, span: invariant.span });
  }
  return {
    kind: "class",
    name: nameOf(name),
    hasBrokenHead: !Array.isArray(head),
    isAbstract: abstract !== undefined,
    parameters: parameters?.[1] ?? [],
    superclass: superclass?.[1],
    friends: friends?.[1].map(nameOf) ?? [],
    members: body.filter((member) => member !== undefined && member.kind !== "invariant"),
    invariant,
    rescue,
    span,
  };
}

export const classes = {
  definition: action(buildClass),

  announcement: action(
    ([, name]: [Token, Token], span): ClassAnnouncement => ({ kind: "classAnnouncement", name: nameOf(name), span }),
  ),

  accessLabel: action(([word]: [Token], span): AccessLabel => ({ kind: "access", access: word.type as Access, span })),

  genericParameter: action(
    ([name, bound]: [Token, [Token, NamedType]?], span): GenericParameter => ({
      name: nameOf(name),
      bound: bound?.[1],
      span,
    }),
  ),

  state: action(
    ([, name, , condition]: [Token, Token, Token, Expression], span): StateDefinition => ({
      kind: "state",
      name: nameOf(name),
      condition,
      span,
    }),
  ),

  invariant: action(
    ([, , , condition]: [Token, Token, Token, Expression], span): Invariant => ({ kind: "invariant", condition, span }),
  ),
};
