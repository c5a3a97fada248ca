/** Walks declarations, functions, classes and whole units. */
import { depthChange } from "../../../../syntax/brackets.ts";
import { hints, mistakeMessages } from "../../messages/mistakes.ts";
import { features, messages } from "../../messages/syntax.ts";
import type { PreprocessingToken } from "../lexer.ts";
import { isSpecifier, namesType } from "../vocabulary.ts";
import { dropLateClauses, takeClause, walkClauses } from "./clauses.ts";
import { walkExpression, walkGroup } from "./expressions.ts";
import { inScope, walkAssembly, walkBlockItems } from "./statements.ts";
import { type DeclaratorShape, startsUnknownType, walkDeclarator, walkNamedType, walkSpecifiers } from "./types.ts";
import type { NameKind, ScannedItem, SpacedToken, Walk } from "./walk.ts";

function declareAll(walk: Walk, at: SpacedToken, names: Iterable<readonly [string, NameKind]>): void {
  for (const [name, kind] of names) walk.scopes.declare(name, at.span, kind);
}

/** Where a declaration may stand, `asm(` alone could start one of a function of that name. */
function startsAssembly(walk: Walk): boolean {
  return walk.typeAt() === "asm" || (walk.peek()?.text === "asm" && walk.typeAt(2) === "string");
}

function walkRescue(walk: Walk): void {
  if (walk.takeIf("rescue")) inScope(walk, () => walkBlockItems(walk));
}

/** Walks what follows a function's declarator. Gives whether that was a body. */
function walkFunction(
  walk: Walk,
  { parameters = [], ownerNames = new Map(), isOldStyle }: DeclaratorShape,
  isInBlock: boolean,
): boolean {
  const last = walk.item.tokens[walk.position - 1];
  walk.scopes.enter();
  declareAll(walk, last, ownerNames);
  walk.scopes.enter();
  for (const { name, span, meaning } of parameters) walk.scopes.declare(name, span, meaning);
  while (isOldStyle && (isSpecifier(walk.typeOfUse()) || startsUnknownType(walk, "block"))) {
    walkDeclaration(walk, "block");
  }
  walkClauses(walk, isInBlock);
  const [start, hasBody] = [walk.position, walk.typeAt() === "{"];
  walk.nested(() => walkBlockItems(walk));
  if (hasBody) dropLateClauses(walk);
  walkRescue(walk);
  if (hasBody) dropLateClauses(walk);
  walk.hideFrom(start, ";");
  walk.scopes.leave();
  walk.scopes.leave();
  return hasBody;
}

export function walkDeclaration(walk: Walk, site: "file" | "class" | "block"): void {
  walk.takeIf("deferred");
  const words = walkSpecifiers(walk, site);
  if (site === "file") walk.item.isStatic = words.has("static");
  const start = walk.position;
  do {
    const declarator = walkDeclarator(walk, site);
    const { name, ownerNames, parameters } = declarator;
    // In `Stack {`, it is a `class` or a `struct` that was left out.
    const isHeadOfType = !parameters && walk.typeAt() === "{";
    if (name && !ownerNames && !isHeadOfType) walk.declare(name, words.has("typedef") ? "type" : "value");
    if (startsAssembly(walk)) {
      walk.refuse(messages.unsupportedFeature(features.assemblyName));
      walk.take();
      walkGroup(walk);
    }
    if (parameters && walkFunction(walk, declarator, site === "block")) {
      if (name && ![...words].some((word) => word === "identifier" || namesType(word))) spellOutInt(walk, start);
      return;
    }
    if (site !== "file" || !name || parameters) walkInitializer(walk);
    else walkGlobalVariable(walk, words);
  } while (walk.takeIf(","));
  walk.takeIf(";");
}

/** Only a definition may leave its result type unsaid, so the prototype in a header must say it. */
function spellOutInt({ item }: Walk, start: number): void {
  item.hidden.push({ start, end: start + 1, replacement: `int ${item.tokens[start].text}` });
}

function walkInitializer(walk: Walk): void {
  if (walk.takeIf("=")) walkExpression(walk, ",");
}

function walkGlobalVariable(walk: Walk, specifiers: ReadonlySet<string>): void {
  const start = walk.position;
  walkInitializer(walk);
  walk.hideFrom(start);
  walk.item.definesVariable = !specifiers.has("typedef") && !specifiers.has("extern");
}

function walkAccessLabel(walk: Walk): boolean {
  if (!walk.takeIf("public") && !walk.takeIf("private")) return false;
  walk.takeIf(":");
  return true;
}

function walkMember(walk: Walk): void {
  if (walk.peek()?.text === "virtual" && walk.isUndeclaredAt(0) && walk.typeAt(1) !== "(") {
    walk.drop(mistakeMessages.misplacedToken("virtual", hints.noVirtual));
  }
  if (walk.takeIf("state")) {
    const name = walk.takeName();
    if (name) walk.declare(name, "value");
    walkExpression(walk);
  } else if (walk.typeAt(1) === ":" ? takeClause(walk, "invariant") : walk.takeIf("invariant")) {
    if (walk.takeIf(":") && walk.typeAt() === "(") walkGroup(walk);
  } else if (!walkAccessLabel(walk)) {
    walkDeclaration(walk, "class");
  }
}

function walkClassHead(walk: Walk): ReadonlyMap<string, NameKind> | undefined {
  if (walk.takeIf("<")) {
    do {
      const parameter = walk.takeName();
      if (parameter) walk.declare(parameter, "type");
      if (walk.takeIf(":")) walkNamedType(walk);
    } while (walk.takeIf(","));
    walk.takeClosingAngle();
  }
  const superclass = walk.takeIf(":") ? walk.peek()?.text : undefined;
  walkNamedType(walk);
  if (walk.takeIf("friend")) while (walk.takeName() && walk.takeIf(","));
  return walk.classes.get(superclass ?? "");
}

/** Just inside a class's `{`: the members that hide a type or a macro of the library, even before their place. */
function membersHidingLibrary(walk: Walk): [string, NameKind][] {
  const { isLibraryType, libraryMacro } = walk.surroundings;
  const members: [string, NameKind][] = [];
  for (let [offset, depth, declaresValues] = [0, 0, true]; depth >= 0 && walk.peek(offset); offset++) {
    const [type, name] = [walk.typeAt(offset), walk.peek(offset)?.text ?? ""];
    depth += depthChange({ type });
    if (depth > 0) continue;
    if (type === ";" || type === "=" || type === "typedef") declaresValues = type === ";";
    const isDeclared =
      declaresValues && type === "identifier" && [";", ",", "(", "[", "="].includes(walk.typeAt(offset + 1));
    if (isDeclared && walk.isUndeclaredAt(offset) && (isLibraryType(name) || libraryMacro(name)))
      members.push([name, "value"]);
  }
  return members;
}

function walkClassBody(walk: Walk, name: SpacedToken): void {
  const inherited = walkClassHead(walk) ?? [];
  if (!walk.takeIf("{")) return;
  declareAll(walk, name, [...inherited, ...membersHidingLibrary(walk)]);
  while (!walk.isAtEnd && !walk.takeIf("}")) {
    const start = walk.position;
    walkMember(walk);
    if (walk.position === start) walk.take();
  }
  const members = walk.scopes.innermost.filter(({ meaning }) => meaning === "value");
  walk.classes.set(name.text, new Map(members.map((member) => [member.name, member.meaning])));
  const start = walk.position;
  walkRescue(walk);
  walk.hideFrom(start);
}

function walkClass(walk: Walk): void {
  const name = walk.takeName();
  if (!name) return;
  walk.declare(name, "type");
  if (!walk.takeIf(";")) inScope(walk, () => walkClassBody(walk, name));
}

/** In C, `class A {` would read as a function of an unknown type. */
function takeClassInC(walk: Walk): boolean {
  const looksLikeClass = walk.peek()?.text === "class" && walk.typeAt(1) === "identifier" && walk.typeAt(2) === "{";
  if (!looksLikeClass || !walk.isUndeclaredAt(0)) return false;
  walk.refuse(mistakeMessages.misplacedToken("class", hints.classInC));
  walk.take();
  return true;
}

function walkItem(walk: Walk): void {
  const header = walk.typeAt() === "header" ? walk.take() : undefined;
  if (header) {
    walk.receive(header);
  } else if (walk.takeIf("_Static_assert")) {
    walkExpression(walk);
    walk.takeIf(";");
  } else if (startsAssembly(walk)) {
    walkAssembly(walk);
  } else if (!walkAccessLabel(walk)) {
    walk.takeIf("import");
    walk.takeIf("abstract");
    if (walk.takeIf("class") || takeClassInC(walk)) walkClass(walk);
    else walkDeclaration(walk, "file");
  }
  if (walk.position === 0) walk.take();
}

/** Splits tokens into top-level items, with every name marked as a type's or not. */
export function prescan(walk: Walk, tokens: readonly PreprocessingToken[]): ScannedItem[] {
  const items: ScannedItem[] = [];
  for (walk.start(tokens); !walk.isAtEnd; items.push(walk.finishItem())) walkItem(walk);
  return items.filter((item) => item.tokens.length > 0);
}
