/** Structs, unions and enums. */

import { withEdits } from "../../shared/edits.ts";
import { wordIn } from "../messages/fixes.ts";
import { messages, notes, tolerated } from "../messages/index.ts";
import { features, messages as syntaxMessages } from "../messages/syntax.ts";
import type * as ast from "../syntax/ast.ts";
import { readAttributes, refuseAttribute } from "./attributes.ts";
import type { Checker, Tag } from "./checker.ts";
import { offerEnumerator } from "./constants.ts";
import { checkConstantInteger } from "./conversions.ts";
import { checkStaticAssertion } from "./declarations.ts";
import { rangeOf } from "./folding.ts";
import { declareName, declareTag, findTag } from "./names.ts";
import { fieldNamesOf } from "./places.ts";
import { extentOf } from "./symbols/recorder.ts";
import { applyDeclarator, limited, resolveSpecifiers, wrongType } from "./type-names.ts";
import { describe } from "./types/describe.ts";
import { sizeOf } from "./types/sizes.ts";
import {
  type Enumerator,
  ERROR,
  type Field,
  hasVariableSize,
  INT,
  type IntegerType,
  isBool,
  isComplete,
  LONG,
  type RecordDefinition,
  SHORT,
  SIGNED_CHAR,
  type Type,
  UNSIGNED,
  UNSIGNED_CHAR,
  UNSIGNED_SHORT,
} from "./types.ts";

type Specifier = ast.RecordSpecifier | ast.EnumSpecifier;

/** The tag that a specifier names or declares; undefined after an error. */
function resolveTag(checker: Checker, node: Specifier, declares: boolean, fresh: Type): Tag | undefined {
  const created: Tag = { keyword: node.kind, type: fresh, isDefined: false };
  if (node.tag === undefined) return created;
  const { text, span } = node.tag;
  const known = declares ? checker.tags.findInnermost(text)?.meaning : findTag(checker, text);
  if (known === undefined && !declares && checker.mayBeSkipped(text)) return undefined;
  if (known === undefined) declareTag(checker, node.tag, created);
  const hasBody = ("members" in node && node.members) || ("enumerators" in node && node.enumerators);
  if (known === undefined || declares) checker.symbols?.declareTag(known ?? created, node.tag, node.span, !hasBody);
  else checker.symbols?.use(span, known);
  if (known === undefined || known.keyword === node.kind) return known ?? created;
  checker.error(
    span,
    withEdits(
      messages.wrongTagKeyword(text, known.keyword),
      !declares && [{ at: wordIn(node.span, node.kind), text: known.keyword }],
    ),
  );
  return undefined;
}

function startDefinition(checker: Checker, node: Specifier, tag: Tag): boolean {
  if (!tag.isDefined) {
    tag.isDefined = true;
    if (node.tag !== undefined) declareTag(checker, node.tag, tag);
    return true;
  }
  const earlier = node.tag && checker.tags.find(node.tag.text)?.span;
  const name = `${node.kind} ${node.tag?.text}`;
  checker.error(
    node.tag?.span ?? node.span,
    messages.redefinition(name),
    notes.earlierDeclaration(earlier ?? node.span),
  );
  return false;
}

export function resolveRecord(checker: Checker, node: ast.RecordSpecifier, standsAlone: boolean): Type {
  const span = node.tag?.span ?? node.span;
  const record: RecordDefinition = {
    keyword: node.kind,
    tag: node.tag?.text,
    span,
    unit: checker.unit,
    identity: Symbol(),
  };
  const tag = resolveTag(checker, node, standsAlone || node.members !== undefined, { kind: "record", record });
  if (tag?.type.kind !== "record") return ERROR;
  if (node.members === undefined || !startDefinition(checker, node, tag)) return tag.type;
  const { members } = node;
  const fields = checker.having({ foldsConstants: checker.code !== undefined }, () =>
    checkFields(checker, node.kind, members),
  );
  const { alignment, isPacked, mayAlias, refused } = readAttributes(checker, "record", tag.type, node);
  refuseAttribute(checker, refused);
  tag.type.record.fields = isPacked ? fields.map((field) => ({ ...field, isPacked })) : fields;
  tag.type.record.alignment = alignment;
  tag.type.record.hasUnknownFields = members.some(({ kind }) => kind === "error");
  tag.type.record.packing = node.packing;
  if (node.tag !== undefined && checker.atFileScope) checker.session.program.records.push(tag.type.record);
  if (mayAlias) tag.type = { ...tag.type, mayAlias };
  return limited(checker, tag.type, span);
}

function checkFields(checker: Checker, keyword: string, members: NonNullable<ast.RecordSpecifier["members"]>): Field[] {
  const fields = members.flatMap((member) => {
    if (member.kind === "declaration") return declareFields(checker, member);
    if (member.kind === "staticAssertion") checkStaticAssertion(checker, member);
    return [];
  });
  const seen = new Map<string, Field>();
  return fields.map((field, index) => {
    const { type, span } = field;
    for (const name of field.name === undefined && type.kind === "record" ? fieldNamesOf(type.record) : [field.name]) {
      if (name === undefined) continue;
      const earlier = seen.get(name);
      if (earlier !== undefined)
        checker.error(span, messages.redeclaredName(name), notes.earlierDeclaration(earlier.span));
      seen.set(name, field);
    }
    const isFlexible = type.kind === "array" && keyword === "struct" && index > 0 && index === fields.length - 1;
    if (hasVariableSize(type)) {
      return { ...field, type: wrongType(checker, span, syntaxMessages.unsupportedFeature(features.variableMember)) };
    }
    if (isComplete(type) || isFlexible) return field;
    return {
      ...field,
      type: wrongType(checker, span, messages.incompleteField(field.name ?? "", describe(type), type.kind)),
    };
  });
}

function declareFields(checker: Checker, node: ast.Declaration): Field[] {
  const { specifiers, declarators, span } = node;
  if (specifiers.storage !== undefined) checker.error(span, messages.misplacedSpecifier(specifiers.storage));
  const base = resolveSpecifiers(checker, specifiers);
  if (declarators.length === 0) {
    return base.kind === "record" && base.record.tag === undefined ? [{ type: base, span }] : [];
  }
  return declarators.map(({ declarator, initializer, width }) => {
    if (initializer !== undefined) checker.error(initializer.span, messages.initializedMember(false));
    const type = applyDeclarator(checker, base, declarator);
    const { alignment, isPacked, refused } = readAttributes(checker, "field", type, specifiers, declarator);
    refuseAttribute(checker, refused);
    const field = { name: declarator.name?.text, type, span: declarator.name?.span ?? span, alignment, isPacked };
    const sized = width === undefined ? field : { ...field, bitWidth: checkBitWidth(checker, field, width) };
    checker.symbols?.declareField(sized, extentOf(node, declarator));
    return sized;
  });
}

function checkBitWidth(checker: Checker, { name, type }: Field, node: ast.Expression): number | undefined {
  const width = checkConstantInteger(checker, node);
  if (width === undefined || type.kind === "error") return undefined;
  const [least, most] = [name === undefined ? 0 : 1, isBool(type) ? 1 : sizeOf(type) * 8];
  if (type.kind !== "integer") checker.error(node.span, messages.integerExpected(describe(type)));
  else if (width < least || width > most) checker.error(node.span, messages.invalidBitWidth(least, most));
  else return Number(width);
  return undefined;
}

/** As in gcc, an enum is an `unsigned int` unless it has a negative value, and its enumerators are `int`s. */
export function resolveEnum(checker: Checker, node: ast.EnumSpecifier): Type {
  const alias = `enum ${node.tag?.text ?? "{...}"}`;
  const tag = resolveTag(checker, node, node.enumerators !== undefined, { ...UNSIGNED, alias });
  if (tag === undefined) return ERROR;
  if (node.enumerators === undefined && node.tag !== undefined && !tag.isDefined) {
    const { text, span } = node.tag;
    checker.session.lastChecks.push(() => tag.isDefined || checker.tolerate(span, tolerated.undefinedEnum(text)));
  }
  if (node.enumerators === undefined || !startDefinition(checker, node, tag)) return tag.type;
  let [value, least, greatest] = [-1n, 0n, 0n];
  const enumerators: Enumerator[] = [];
  const holder = (low: bigint, high: bigint, choices: readonly IntegerType[]): IntegerType =>
    choices.find((type) => rangeOf(type)[0] <= low && high <= rangeOf(type)[1]) ?? LONG;
  for (const enumerator of node.enumerators) {
    if (enumerator.value === undefined && value === rangeOf(INT)[1])
      checker.tolerate(enumerator.span, tolerated.enumeratorOverflow(enumerator.name.text));
    value = BigInt.asIntN(64, (enumerator.value && checkConstantInteger(checker, enumerator.value)) ?? value + 1n);
    [least, greatest] = [value < least ? value : least, value > greatest ? value : greatest];
    const type = holder(value, value, [INT, UNSIGNED]);
    declareName(checker, enumerator.name, { kind: "enumerator", value, type });
    offerEnumerator(checker, enumerator.name, value, type);
    enumerators.push({ name: enumerator.name.text, value });
    checker.symbols?.declareName(enumerator.name, enumerator.span);
  }
  const { isPacked, refused } = readAttributes(checker, "enum", tag.type, node);
  refuseAttribute(checker, refused);
  const narrow = isPacked ? [UNSIGNED_CHAR, SIGNED_CHAR, UNSIGNED_SHORT, SHORT] : [];
  tag.type = { ...holder(least, greatest, [...narrow, UNSIGNED, INT]), alias, enumeration: { enumerators } };
  return tag.type;
}
