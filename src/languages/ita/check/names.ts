/** Declaring names, and finding them: in blocks, in the class, in the file, in included units and in the library. */
import type { Span } from "../../../source/span.ts";
import { messages, notes } from "../messages/index.ts";
import type * as ast from "../syntax/ast.ts";
import type { Checker, Inclusion, Meaning, Tag } from "./checker.ts";
import { type ClassMember, findMembers, type Routine, type Variable } from "./entities.ts";
import { sameParameters } from "./types/relations.ts";

/** A `hidden` name is a global variable or function, which a class cannot see. */
export type Found =
  | Meaning
  | { readonly kind: "members"; readonly members: readonly ClassMember[] }
  | { readonly kind: "hidden"; readonly entity: Routine | Variable };

/** Where the name of a variable or a member is written, without its object or any parentheses. */
export function nameSpanOf(node: ast.Expression): Span {
  return node.kind === "member" ? node.name.span : (node.innerSpan ?? node.span);
}

/** Binds a name in the innermost scope, and reports it if that scope has the name already. */
export function declareName(checker: Checker, name: ast.Name, meaning: Meaning): void {
  const earlier = checker.names.declare(name.text, name.span, meaning);
  noteDeclaringItem(checker, name.text);
  // `print a;` reads as a declaration, whose unknown type has been reported.
  const isMisread = "type" in meaning && meaning.type.kind === "error";
  if (earlier?.meaning.kind === "unknown") checker.names.replace(name.text, name.span, meaning);
  else if (earlier !== undefined && !isMisread && !isSameEntity(earlier.meaning, meaning))
    checker.error(name.span, messages.redeclaredName(name.text), notes.earlierDeclaration(earlier.span));
}

function isSameEntity(a: Meaning, b: Meaning): boolean {
  if (a.kind === "routines" && b.kind === "routines") return a.routines === b.routines;
  return a === b || (a.kind === "class" && b.kind === "class" && a.definition === b.definition);
}

export function declareTag(checker: Checker, name: ast.Name, tag: Tag): void {
  checker.tags.declare(name.text, name.span, tag);
  noteDeclaringItem(checker, tagKey(name.text));
}

function tagKey(name: string): string {
  return `tag ${name}`;
}

function noteDeclaringItem(checker: Checker, key: string): void {
  if (!checker.atFileScope || checker.item === undefined) return;
  const items = checker.declaringItems.get(key);
  if (items === undefined) checker.declaringItems.set(key, [checker.item]);
  else items.push(checker.item);
}

function carries({ checker, carried }: Inclusion, key: string): boolean {
  return checker.declaringItems.get(key)?.some((item) => carried.has(item)) ?? false;
}

/** The units whose headers reach this one, directly or through other headers. The program's own come first. */
export function inclusionsOf(checker: Checker): Inclusion[] {
  const reached = new Map(checker.inclusions.map((inclusion) => [inclusion.checker, inclusion]));
  for (const { checker: included, carried } of reached.values()) {
    const passedOn = new Set([...carried].map((item) => (item.kind === "include" ? item.unit.file : undefined)));
    for (const further of included.inclusions) {
      if (passedOn.has(further.checker.unit.file) && !reached.has(further.checker))
        reached.set(further.checker, further);
    }
  }
  reached.delete(checker);
  const isStandard = ({ checker: { unit } }: Inclusion): number => Number(unit.isStandard === true);
  return [...reached.values()].sort((a, b) => isStandard(a) - isStandard(b));
}

function exportedMeaning(inclusion: Inclusion, name: string): Meaning | undefined {
  const binding = inclusion.checker.names.find(name);
  if (binding === undefined || binding.depth > 0) return undefined;
  const { meaning } = binding;
  if (meaning.kind === "variable") return meaning.linkage === "public" ? meaning : undefined;
  if (meaning.kind !== "routines") return carries(inclusion, name) ? meaning : undefined;
  const routines = meaning.routines.filter(({ linkage }) => linkage === "public");
  return routines.length > 0 ? { kind: "routines", routines } : undefined;
}

/** The unit's own declaration wins, but the overloads of a function may come from several units. */
export function findGlobal(checker: Checker, name: string): Meaning | undefined {
  const own = checker.names.find(name)?.meaning;
  if (checker.inclusions.length === 0) return own;
  const exported = inclusionsOf(checker).map((inclusion) => exportedMeaning(inclusion, name));
  const meanings = [own, ...exported].filter((meaning) => meaning !== undefined);
  if (meanings.at(0)?.kind !== "routines") return meanings.at(0);
  const routines: Routine[] = [];
  for (const routine of meanings.flatMap((meaning) => (meaning.kind === "routines" ? meaning.routines : []))) {
    if (!routines.some((known) => sameParameters(known.type, routine.type))) routines.push(routine);
  }
  return { kind: "routines", routines };
}

/** A unit that includes this one in its turn may not have got as far as the declaration yet. */
function readingOn<Result>(checker: Checker, find: () => Result | undefined): Result | undefined {
  for (;;) {
    const found = find();
    if (found !== undefined || !inclusionsOf(checker).some((inclusion) => inclusion.checker.advance())) return found;
  }
}

export function findName(checker: Checker, name: string): Found | undefined {
  const binding = checker.names.find(name);
  if (binding !== undefined && binding.depth > 0) return binding.meaning;
  const standard = checker.isIta ? checker.library?.names.find(name)?.meaning : undefined;
  const owner = checker.class;
  if (owner === undefined) return readingOn(checker, () => findGlobal(checker, name) ?? standard);
  const classType = checker.session.classTypes.get(owner)?.get(name);
  if (classType !== undefined) return classType;
  const members = findMembers(owner, name);
  if (members.length > 0) return { kind: "members", members };
  const global = readingOn(checker, () => findGlobal(checker, name) ?? standard);
  if (global?.kind !== "variable" && global?.kind !== "routines") return global;
  const entity = global.kind === "variable" ? global : global.routines[0];
  return entity.isStandard && !entity.isDefined ? global : (standard ?? { kind: "hidden", entity });
}

export function findTag(checker: Checker, name: string): Tag | undefined {
  return readingOn(checker, () => findVisibleTag(checker, name));
}

export function findVisibleTag(checker: Checker, name: string): Tag | undefined {
  const own = checker.tags.find(name);
  if (own !== undefined) return own.meaning;
  const inclusion = inclusionsOf(checker).find((candidate) => carries(candidate, tagKey(name)));
  return (inclusion?.checker ?? (checker.isIta ? checker.library : undefined))?.tags.find(name)?.meaning;
}
