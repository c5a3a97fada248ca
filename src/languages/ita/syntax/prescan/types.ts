/** Walks specifiers and declarators. */

import { spanAfter } from "../../../../source/span.ts";
import { syntaxMessages } from "../../../../syntax/messages.ts";
import type { Binding } from "../../../shared/scope.ts";
import { mistakeMessages } from "../../messages/mistakes.ts";
import { ITA_WORDS, isSpecifier, namesType, QUALIFIERS, STORAGE_CLASSES, TAG_WORDS } from "../vocabulary.ts";
import { walkAttributes } from "./attributes.ts";
import { walkExpression, walkGroup } from "./expressions.ts";
import { refuseUnsupported } from "./unsupported.ts";
import type { NameKind, SpacedToken, Walk } from "./walk.ts";

export type DeclarationSite = "file" | "class" | "block" | "field" | "parameter" | "typeName";

export interface DeclaratorShape {
  name?: SpacedToken;
  /** Set when the name is declared as a function. */
  parameters?: readonly Binding<NameKind>[];
  /** Whether anything has been derived from the name yet. */
  isDerived?: boolean;
  isOldStyle?: boolean;
  /** The names that `A<T>::` brings into scope. */
  ownerNames?: ReadonlyMap<string, NameKind>;
}

const LONGEST_TYPE_ARGUMENTS = 200;

/** The offset just after the name at `offset` and its type arguments, if it has any. */
function offsetAfterNamedType(walk: Walk, offset: number): number {
  if (walk.dialect === "c" || walk.typeAt(offset + 1) !== "<") return offset + 1;
  let depth = 0;
  for (let ahead = offset + 1; ahead < offset + LONGEST_TYPE_ARGUMENTS; ahead++) {
    const type = walk.typeAt(ahead);
    if (type === ";" || type === "{" || type === "") break;
    depth += Number(type === "<") - Number(type === ">") - 2 * Number(type === ">>");
    if (depth <= 0) return ahead + 1;
  }
  return offset + 1;
}

function startsOwner(walk: Walk): boolean {
  return (
    walk.dialect === "ita" && walk.typeAt() === "identifier" && walk.typeAt(offsetAfterNamedType(walk, 0)) === "::"
  );
}

/** Whether an undeclared name stands where only a type could. The checker will say that there is no such type. */
export function startsUnknownType(walk: Walk, site: DeclarationSite): boolean {
  if (!walk.isUndeclaredAt(0)) return false;
  const after = offsetAfterNamedType(walk, 0);
  let end = after;
  while (walk.typeAt(end) === "*") end++;
  const isNamed = walk.typeAt(end) === "identifier";
  if (site === "typeName") return true;
  if (site === "parameter") return isNamed || end > after || [",", ")", "["].includes(walk.typeAt(end));
  if (site !== "block") return isNamed || end > after;
  return isNamed && [";", "=", ",", "["].includes(walk.typeAt(end + 1));
}

/** Whether the next token, one of Ita's words, is being used as the name in a declaration. */
function isMisusedWord(walk: Walk): boolean {
  const [word, next] = [walk.typeAt(), walk.typeAt(1)];
  if (!ITA_WORDS.has(word)) return false;
  return [";", ",", "=", "[", "(", ")"].includes(next) || (next === ":" && !walk.peek()?.startsLine);
}

export function walkNamedType(walk: Walk): void {
  if (walk.typeAt() !== "identifier") return;
  walk.take("typeName");
  if (walk.dialect === "c" || !walk.takeIf("<")) return;
  do walk.nested(() => walkTypeName(walk));
  while (walk.takeIf(","));
  walk.takeClosingAngle();
}

export function walkTypeName(walk: Walk): void {
  walkSpecifiers(walk, "typeName");
  walkDeclarator(walk, "typeName");
}

function walkEnumerators(walk: Walk): void {
  do {
    const name = walk.takeName();
    if (walk.takeIf("=")) walkExpression(walk, ",");
    if (name) walk.declare(name, "value");
    if (name && walk.scopes.depth === 0) walk.item.typeNames.push(name.text);
  } while (walk.takeIf(","));
}

function walkFields(walk: Walk): void {
  while (!walk.isAtEnd && walk.typeAt() !== "}") {
    const start = walk.position;
    walkSpecifiers(walk, "field");
    do {
      walkDeclarator(walk, "field");
      walkExpression(walk, ",");
      walkAttributes(walk, "declaratorAttribute");
    } while (walk.takeIf(","));
    if (walk.position > start && walk.typeAt() === "}" && walk.dialect === "c" && !walk.peek()?.imbalance)
      supplySemicolon(walk);
    else if (!walk.takeIf(";") && walk.position === start) walk.take();
  }
}

/** gcc only warns when the last field lacks its `;`. */
function supplySemicolon(walk: Walk): void {
  const last = walk.item.tokens[walk.position - 1];
  const span = last.span.macro ? last.span : spanAfter(last.span);
  walk.diagnostics.warning(span, syntaxMessages.missingToken(";", last.text));
  walk.supplySemicolon(span);
  walk.take();
}

/** After the `}` of a definition, another type can only start the next declaration. */
function endDefinition(walk: Walk): void {
  let offset = 0;
  while (STORAGE_CLASSES.has(walk.typeAt(offset)) || QUALIFIERS.has(walk.typeAt(offset))) offset++;
  const isNamedType =
    walk.isTypeAt(offset) && walk.peek()?.startsLine && ["identifier", "*"].includes(walk.typeAt(offset + 1));
  const isKeyword = namesType(walk.typeAt(offset)) && !ITA_WORDS.has(walk.typeAt(offset));
  if (!isNamedType && !isKeyword) return;
  const span = spanAfter(walk.item.tokens[walk.position - 1].span);
  walk.diagnostics.error(span, mistakeMessages.unendedDefinition());
  walk.supplySemicolon(span);
}

function walkTaggedType(walk: Walk, site: DeclarationSite): void {
  const isEnum = walk.take()?.type === "enum";
  walkAttributes(walk, "attribute");
  const tag = walk.takeName();
  if (tag && walk.scopes.depth === 0 && ["{", ";"].includes(walk.typeAt())) walk.item.typeNames.push(tag.text);
  if (!walk.takeIf("{")) return;
  walk.nested(() => (isEnum ? walkEnumerators(walk) : walkFields(walk)));
  const isWritten = !walk.peek()?.imbalance;
  if (walk.takeIf("}") && isWritten && site !== "parameter" && site !== "typeName") endDefinition(walk);
}

/** Gives the keywords that it passed. */
export function walkSpecifiers(walk: Walk, site: DeclarationSite): Set<string> {
  const words = new Set<string>();
  let hasType = false;
  for (;;) {
    refuseUnsupported(walk);
    // After a type, a name is the one being declared, even if it is a typedef's or a library macro's.
    const type: string = hasType ? walk.typeAt() : walk.typeOfUse();
    if (
      !hasType &&
      !startsOwner(walk) &&
      (type === "typeName" || (type === "identifier" && startsUnknownType(walk, site)))
    )
      walkNamedType(walk);
    else if (TAG_WORDS.has(type)) walkTaggedType(walk, site);
    else if (type === "attribute") walkAttributes(walk, type);
    else if (type === "typeName" || !isSpecifier(type) || (hasType && isMisusedWord(walk))) return words;
    else walk.take(type);
    if ((type === "typeof" || type === "_Alignas") && walk.typeAt() === "(") walkGroup(walk);
    words.add(type);
    hasType ||= type === "identifier" || namesType(type);
  }
}

/** Whether the parentheses hold bare names and a definition follows, as in `f(a, b) int a, b; {`. */
function startsOldParameters(walk: Walk): boolean {
  for (let offset = 1; walk.typeAt(offset) === "identifier" && !walk.isTypeAt(offset); offset += 2) {
    const [separator, next] = [walk.typeAt(offset + 1), walk.typeAt(offset + 2)];
    if (separator !== ",") {
      return separator === ")" && (["{", ")", "identifier"].includes(next) || isSpecifier(next));
    }
  }
  return false;
}

function walkParameters(walk: Walk, isOldStyle: boolean): readonly Binding<NameKind>[] {
  walk.take();
  walk.scopes.enter();
  do {
    if (!isOldStyle) walkSpecifiers(walk, "parameter");
    const { name } = walkDeclarator(walk, "parameter");
    if (name) walk.declare(name, "value");
    walk.takeIf("...");
  } while (walk.takeIf(",") || (walk.typeAt() === ";" && isSpecifier(walk.typeAt(1)) && walk.takeIf(";")));
  walk.takeIf(")");
  return walk.scopes.leave();
}

/** Walks `A<T>::` and gives the names in the class's scope. */
function walkOwner(walk: Walk): ReadonlyMap<string, NameKind> {
  const start = walk.position;
  walkNamedType(walk);
  const [owner, ...rest] = walk.item.tokens.slice(start);
  walk.takeIf("::");
  const parameters = rest.filter(({ type }) => type === "typeName").map(({ text }) => [text, "type"] as const);
  return new Map([...(walk.classes.get(owner.text) ?? []), ...parameters]);
}

/** At the `(` of `(__attribute__((noreturn)) *)`. */
function isAttributeOfPointer(walk: Walk): boolean {
  return walk.typeAt(1) === "attribute" && walk.typeAt(7) === "*";
}

/** Whether a `(` groups a declarator, and does not open the parameters of one with no name. */
function startsGroupedDeclarator(walk: Walk, site: DeclarationSite): boolean {
  const inside = walk.typeAt(1);
  if (walk.typeAt() !== "(") return false;
  if (site !== "parameter" && site !== "typeName") return true;
  return inside === "identifier"
    ? site === "parameter" && !walk.isTypeAt(1)
    : ["*", "(", "["].includes(inside) || isAttributeOfPointer(walk);
}

function walkDeclaredName(walk: Walk, site: DeclarationSite, shape: DeclaratorShape): void {
  const type = walk.typeAt();
  const isMethod = site === "class" || shape.ownerNames !== undefined;
  if (isMethod && (type === "init" || type === "finish") && walk.typeAt(1) === "(") walk.take();
  else if (site !== "typeName" && (type === "identifier" || isMisusedWord(walk))) shape.name = walk.takeName();
}

export function walkDeclarator(walk: Walk, site: DeclarationSite, shape: DeclaratorShape = {}): DeclaratorShape {
  let hasPointer = false;
  for (;;) {
    if (startsOwner(walk)) shape.ownerNames = walkOwner(walk);
    else if (walk.typeAt() === "*" || QUALIFIERS.has(walk.typeAt())) hasPointer = walk.take() !== undefined;
    else if (walk.typeAt() === "attribute") walkAttributes(walk, hasPointer ? "attribute" : "declaratorAttribute");
    else break;
  }
  if (startsGroupedDeclarator(walk, site)) {
    walk.take();
    walk.nested(() => walkDeclarator(walk, site, shape));
    walk.takeIf(")");
  } else {
    walkDeclaredName(walk, site, shape);
  }
  for (let type = walk.typeAt(); type === "(" || type === "["; type = walk.typeAt()) {
    if (type === "[") walkGroup(walk);
    else if (shape.isDerived) walk.nested(() => walkParameters(walk, false));
    else {
      const isOldStyle = (site === "file" || site === "class") && startsOldParameters(walk);
      shape.isOldStyle = isOldStyle;
      shape.parameters = walk.nested(() => walkParameters(walk, isOldStyle));
    }
    shape.isDerived = true;
  }
  walkAttributes(walk, "declaratorAttribute");
  shape.isDerived ||= hasPointer;
  return shape;
}
