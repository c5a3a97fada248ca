import { joinSpans, type Span, spanAfter } from "../../../../source/span.ts";
import type { Token } from "../../../../syntax/token.ts";
import { mistakeMessages } from "../../messages/mistakes.ts";
import { messages } from "../../messages/syntax.ts";
import { tolerated, toleratedMessages } from "../../messages/tolerated.ts";
import type {
  Attribute,
  BasicTypeName,
  Declaration,
  Declarator,
  Enumerator,
  EnumSpecifier,
  ErrorNode,
  Expression,
  NamedType,
  RecordSpecifier,
  Specifiers,
  StaticAssertion,
  StorageClass,
  TypeName,
  Typeof,
  TypeSpecifier,
} from "../ast.ts";
import type { SpacedToken } from "../prescan/walk.ts";
import { BASIC_TYPE_WORDS, STORAGE_CLASSES } from "../vocabulary.ts";
import { isAttribute, withAttributes } from "./attributes.ts";
import { requireType } from "./declarations.ts";
import { action, type BuildContext, nameOf } from "./deferred.ts";

const OTHER_SPELLINGS: Readonly<Record<BasicTypeName, readonly string[]>> = {
  void: [],
  _Bool: [],
  char: [],
  "signed char": [],
  "unsigned char": [],
  short: ["short int", "signed short", "signed short int"],
  "unsigned short": ["unsigned short int"],
  int: ["signed", "signed int"],
  "unsigned int": ["unsigned"],
  long: ["long int", "signed long", "signed long int"],
  "unsigned long": ["unsigned long int"],
  "long long": ["long long int", "signed long long", "signed long long int"],
  "unsigned long long": ["unsigned long long int"],
  float: [],
  double: [],
  "long double": [],
  set: [],
};

const inAnyOrder = (words: readonly string[]): string => words.toSorted().join(" ");

const BASIC_TYPES: ReadonlyMap<string, BasicTypeName> = new Map(
  Object.entries(OTHER_SPELLINGS).flatMap(([name, others]) =>
    [name, ...others].map((spelling) => [inAnyOrder(spelling.split(" ")), name as BasicTypeName] as const),
  ),
);

type Specifier = Token | TypeSpecifier;

function isDefinition(part: Specifier | Attribute | undefined): part is RecordSpecifier | EnumSpecifier {
  if (part === undefined || !("kind" in part)) return false;
  return Boolean(("members" in part && part.members) || ("enumerators" in part && part.enumerators));
}

/** Attributes just after a definition's `}` are the type's, and the rest belong to what is declared. */
function separateAttributes(list: readonly (Specifier | Attribute)[]): [Specifier[], Attribute[]] {
  const [specifiers, attributes]: [Specifier[], Attribute[]] = [[], []];
  for (const part of list) {
    const last = specifiers.at(-1);
    if (!isAttribute(part)) specifiers.push(part);
    else if (isDefinition(last)) specifiers[specifiers.length - 1] = withAttributes(last, [part]);
    else attributes.push(part);
  }
  return [specifiers, attributes];
}

/** The one type that the specifiers name, if they name any. */
function typeOf(specifiers: readonly Specifier[], { diagnostics }: BuildContext): TypeSpecifier | undefined {
  const parts = specifiers.filter((part) => "kind" in part || BASIC_TYPE_WORDS.has(part.type));
  if (parts.length === 0) return undefined;
  const [head] = parts;
  if (parts.length === 1 && "kind" in head) return head;
  if (parts.length === 1 && !("kind" in head) && head.type === "__auto_type")
    return { kind: "typeof", span: head.span };
  const span = joinSpans(head.span, parts[parts.length - 1].span);
  const name = BASIC_TYPES.get(inAnyOrder(parts.map((part) => ("kind" in part ? part.kind : part.type))));
  if (name) return { kind: "basic", name, span };
  if (!isDefinition(head)) {
    diagnostics.error(span, messages.conflictingSpecifiers());
    return { kind: "error", span };
  }
  // A definition that lacks its `}` has been reported for that.
  const isUnclosed = "members" in head && head.members?.at(-1)?.kind === "error";
  if (!isUnclosed) diagnostics.error(spanAfter(head.span), mistakeMessages.unendedDefinition());
  return { kind: "error", definition: head, span };
}

function buildSpecifiers([parts = []]: [(Specifier | Attribute)[]?], span: Span, context: BuildContext): Specifiers {
  const [list, attributes] = separateAttributes(parts);
  const words = list.filter((part): part is Token => !("kind" in part));
  const find = (word: string): Token | undefined => words.find(({ type }) => type === word);
  const [storage, secondStorage] = words.filter(({ type }) => STORAGE_CLASSES.has(type));
  const persistent = find("persistent");
  if (persistent) context.diagnostics.error(persistent.span, messages.persistentHasNoMeaning());
  if (secondStorage) {
    context.diagnostics.error(secondStorage.span, messages.twoStorageClasses(storage.type, secondStorage.type));
  }
  const [type, restrict] = [typeOf(list, context), find("restrict")];
  if (restrict && type?.kind !== "named" && type?.kind !== "typeof")
    context.diagnostics.warning(restrict.span, toleratedMessages.notValidC(tolerated.restrictedValue));
  return {
    storage: storage?.type as StorageClass | undefined,
    isConst: find("const") !== undefined,
    isVolatile: find("volatile") !== undefined,
    isInline: find("inline") !== undefined,
    type,
    attributes,
    span,
  };
}

type Field = Declaration | StaticAssertion | ErrorNode;
type TaggedHead = [Token, Attribute[], Token?, Token?];

export const types = {
  specifiers: action(buildSpecifiers),

  named: action(
    ([name, , list = []]: [Token, Token?, TypeName[]?], span): NamedType => ({
      kind: "named",
      name: nameOf(name),
      arguments: list,
      span,
    }),
  ),

  typeName: action(([specifiers, written]: [Specifiers, Declarator?], span, context): TypeName => {
    const declarator = written ?? { derivations: [], span };
    return { specifiers: requireType(specifiers, declarator, context), declarator, span };
  }),

  typeof: action(
    ([, , operand]: [Token, Token, Expression | TypeName], span): Typeof => ({ kind: "typeof", operand, span }),
  ),

  record: action(
    (
      [word, attributes, tag, brace, fields = [], end]: [...TaggedHead, (Field | undefined)[]?, SpacedToken?],
      span,
    ): RecordSpecifier => ({
      kind: word.type as RecordSpecifier["kind"],
      tag: tag && nameOf(tag),
      members: brace && fields.filter((field) => field !== undefined),
      attributes,
      packing: end?.packing,
      span,
    }),
  ),

  enum: action(
    ([, attributes, tag, , enumerators]: [...TaggedHead, Enumerator[]?], span): EnumSpecifier => ({
      kind: "enum",
      tag: tag && nameOf(tag),
      enumerators,
      attributes,
      span,
    }),
  ),

  enumerator: action(
    ([name, , value]: [Token, Token?, Expression?], span): Enumerator => ({ name: nameOf(name), value, span }),
  ),
};
