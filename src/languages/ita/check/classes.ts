/** Class definitions: their heads, attributes and states, and the code that belongs to no method. */

import { closestWord, withSuggestion } from "../../../diagnostics/suggest.ts";
import { insertBefore, withEdits } from "../../shared/edits.ts";
import { messages, notes } from "../messages/index.ts";
import type * as ast from "../syntax/ast.ts";
import { type Checker, Code, type Meaning } from "./checker.ts";
import { checkAssertion } from "./contracts.ts";
import { checkCondition } from "./conversions.ts";
import { aliased } from "./declarations.ts";
import type { Attribute } from "./entities.ts";
import {
  type Access,
  type ClassDefinition,
  type ClassMember,
  findMembers,
  isFriendOf,
  lineageOf,
  type State,
} from "./entities.ts";
import { checkErrorNode } from "./error-nodes.ts";
import { define } from "./functions.ts";
import { checkGotos } from "./jumps.ts";
import { declareMethod, memberType } from "./methods.ts";
import { declareName } from "./names.ts";
import { requireDefined } from "./objects.ts";
import { checkRescue } from "./statements.ts";
import { extentOf } from "./symbols/recorder.ts";
import { resolveNamedType, resolveSpecifiers } from "./type-names.ts";
import { describe } from "./types/describe.ts";
import { Substitution, selfTypeOf } from "./types/generics.ts";
import { isSubtype } from "./types/relations.ts";
import { LARGEST_SIZE, sizeOf } from "./types/sizes.ts";
import { type ClassType, ERROR, isComplete, type Type, type TypeParameter } from "./types.ts";

function newClass(checker: Checker, { text, span }: ast.Name): ClassDefinition {
  return {
    name: text,
    span,
    unit: checker.unit,
    isDefined: false,
    isAbstract: false,
    parameters: [],
    inheritsParameters: false,
    friends: new Set(),
    members: new Map(),
    inits: [],
  };
}

export function announceClass(checker: Checker, node: ast.ClassAnnouncement): void {
  const { name } = node;
  const { sharedClasses } = checker.session;
  const found = checker.names.find(name.text)?.meaning;
  const definition =
    found?.kind === "class" ? found.definition : (sharedClasses.get(name.text) ?? newClass(checker, name));
  if (!definition.isDefined) sharedClasses.set(name.text, definition);
  declareName(checker, name, { kind: "class", definition });
  checker.symbols?.declareClass(definition, node);
}

/** The class that a definition completes, if one was announced, or else a new one. */
function classToDefine(checker: Checker, node: ast.ClassDefinition): ClassDefinition {
  const { name } = node;
  const { sharedClasses } = checker.session;
  const own = checker.names.find(name.text)?.meaning;
  const shared = checker.access === "public" && !checker.unit.isStandard ? sharedClasses.get(name.text) : undefined;
  const announced = own?.kind === "class" ? own.definition : shared;
  if (announced === undefined || announced.isDefined) return newClass(checker, name);
  if (node.parameters.length === 0) return announced;
  checker.error(name.span, messages.genericAnnounced(name.text), notes.earlierDeclaration(announced.span));
  return announced;
}

export function checkClass(checker: Checker, node: ast.ClassDefinition): void {
  const { session } = checker;
  const { name } = node;
  // A `.h` file brings the text of one class to each unit that includes it.
  const twin = session.sharedClasses.get(name.text);
  if (twin?.isDefined && twin.span.file === name.span.file && twin.span.start === name.span.start) {
    declareName(checker, name, { kind: "class", definition: twin });
    return;
  }
  const definition = classToDefine(checker, node);
  declareName(checker, name, { kind: "class", definition });
  if (!checker.unit.isStandard && (checker.access === "public" || name.span.file !== checker.unit.file))
    session.sharedClasses.set(name.text, definition);
  else if (twin === definition) session.sharedClasses.delete(name.text);
  checker.symbols?.declareClass(definition, node);
  definition.span = name.span;
  definition.isAbstract = node.isAbstract;
  definition.isPublic = checker.access === "public";
  checker.inClass(definition, () => {
    checkHead(checker, definition, node);
    checker.symbols?.offerMembers(definition, node.span);
    session.program.classes.push(definition);
    definition.isDefined = true;
    const pending = declareMembers(checker, definition, node.members);
    checkCompleteness(checker, definition, node);
    for (const check of pending) check();
    checker.whenDeclared(() => checkClauses(checker, definition, node));
  });
}

function checkHead(checker: Checker, definition: ClassDefinition, node: ast.ClassDefinition): void {
  checker.session.classTypes.set(definition, new Map());
  for (const { name, span } of node.parameters) {
    const parameter: TypeParameter = { name: name.text, owner: definition };
    definition.parameters.push(parameter);
    const meaning = { kind: "typedef", type: { kind: "parameter", parameter } } as const;
    declareClassType(checker, definition, name, meaning);
    checker.symbols?.declareType(meaning, name, span);
  }
  definition.inheritsParameters = node.parameters.length > 0;
  for (const [index, { bound }] of node.parameters.entries()) {
    const parameter = definition.parameters[index];
    parameter.bound = bound && resolveClass(checker, bound);
    if (bound && !parameter.bound) checker.session.classTypes.get(definition)?.set(parameter.name, { kind: "unknown" });
  }
  const parent = node.superclass && resolveClass(checker, node.superclass);
  if (parent?.definition === definition) checker.error(node.name.span, messages.ownSuperclass(definition.name));
  else if (parent !== undefined && requireDefined(checker, parent.definition, node.superclass?.span ?? node.span)) {
    definition.parent = parent;
    definition.inheritsParameters ||= parent.definition.inheritsParameters;
  }
  definition.hasUnknownAncestor = definition.parent
    ? parent?.definition.hasUnknownAncestor
    : node.hasBrokenHead || Boolean(node.superclass);
  definition.hasUnknownMembers = node.hasBrokenHead || node.members.some(({ kind }) => kind === "error");
  for (const { text, span } of node.friends) {
    definition.friends.add(text);
    checker.session.lastChecks.push(() => {
      const { program, sharedClasses, isPart, skipped } = checker.session;
      const classes = [...program.classes, ...sharedClasses.values()];
      for (const friend of classes)
        if (friend.name === text && !friend.unit.isStandard) checker.symbols?.use(span, friend);
      const known = classes.map(({ name }) => name);
      if (skipped.globals.mayDeclare(text) || skipped.isCut) return;
      if (!known.includes(text) && !(isPart && closestWord(text, known) === undefined))
        checker.warning(span, withSuggestion(messages.unknownFriend(text), text, known));
    });
  }
}

function resolveClass(checker: Checker, node: ast.NamedType): ClassType | undefined {
  const type = resolveNamedType(checker, node);
  if (type.kind === "class") return type;
  if (type.kind !== "error") checker.error(node.span, messages.classExpected(describe(type)));
  return undefined;
}

function declareClassType(checker: Checker, definition: ClassDefinition, name: ast.Name, meaning: Meaning): void {
  const known = checker.session.classTypes.get(definition);
  if (known?.has(name.text)) checker.error(name.span, messages.redeclaredName(name.text));
  known?.set(name.text, meaning);
}

/** Where a member is declared. */
export interface Section {
  readonly owner: ClassDefinition;
  readonly access: Access;
}

/** Gives the checks of the members' code, which may use members that are declared after it. */
function declareMembers(checker: Checker, owner: ClassDefinition, members: readonly ast.Member[]): (() => void)[] {
  const sections: [ast.Member, Section][] = [];
  let section: Section = { owner, access: "private" };
  for (const member of members) {
    if (member.kind === "access") section = { owner, access: member.access };
    else sections.push([member, section]);
  }
  const pending: (() => void)[] = [];
  // States come first, for a method to name one in its `at` wherever it stands.
  for (const [member, section] of sections) {
    if (member.kind === "state") pending.push(declareState(checker, section, member));
  }
  for (const [member, section] of sections) {
    if (member.kind === "declaration") declareData(checker, section, member);
    if (member.kind === "error") pending.push(() => checkErrorNode(checker, member));
    if (member.kind !== "function") continue;
    const type = memberType(
      checker,
      member.specifiers,
      resolveSpecifiers(checker, member.specifiers),
      member.declarator,
    );
    const routine = declareMethod(checker, section, member, type);
    if (routine === undefined) continue;
    checker.symbols?.declareRoutine(routine, member, member.declarator);
    pending.push(() => define(checker, routine, member));
  }
  return pending;
}

function declareData(checker: Checker, section: Section, node: ast.Declaration): void {
  const { specifiers } = node;
  const base = resolveSpecifiers(checker, specifiers, node.declarators.length === 0);
  for (const { declarator, initializer } of node.declarators) {
    const { name } = declarator;
    const type = memberType(checker, specifiers, base, declarator);
    if (initializer !== undefined) checker.error(initializer.span, messages.initializedMember(true));
    if (name === undefined) continue;
    if (specifiers.storage === "typedef") {
      const meaning = { kind: "typedef", type: aliased(type, name.text) } as const;
      declareClassType(checker, section.owner, name, meaning);
      checker.symbols?.declareType(meaning, name, extentOf(node, declarator), type);
    } else if (type.kind === "function") {
      const routine = declareMethod(checker, section, { declarator, isDeferred: false }, type);
      if (routine !== undefined) checker.symbols?.declareRoutine(routine, node, declarator);
    } else {
      const attribute = declareAttribute(checker, section, name, type);
      if (attribute !== undefined) checker.symbols?.declareAttribute(attribute, extentOf(node, declarator));
    }
  }
}

export function addMember(member: ClassMember): void {
  const { members } = member.owner;
  members.set(member.name, [...(members.get(member.name) ?? []), member]);
}

/** Whether a new member may take the place of one that the class has already. */
export function mayRedefine(
  checker: Checker,
  added: Pick<ClassMember, "kind" | "owner" | "span">,
  rival: ClassMember,
): boolean {
  const { name, owner } = rival;
  if (owner === added.owner) {
    const [first, second] = [rival.span, added.span].sort((a, b) => a.start - b.start);
    checker.error(second, messages.redeclaredName(name), notes.earlierDeclaration(first));
  } else if (rival.access === "private" && !isFriendOf(added.owner, owner)) {
    checker.error(
      added.span,
      messages.privateRedefinition(name, owner.name, added.owner.name),
      notes.redefinedMember(rival.span),
    );
  } else if (rival.kind !== added.kind) {
    checker.error(added.span, messages.memberKindChanged(name, owner.name), notes.redefinedMember(rival.span));
  } else {
    return true;
  }
  return false;
}

function declareAttribute(
  checker: Checker,
  section: Section,
  { text, span }: ast.Name,
  written: Type,
): Attribute | undefined {
  const isSized = isComplete(written);
  if (!isSized) checker.error(span, messages.incompleteField(text, describe(written), written.kind));
  const attribute = { kind: "attribute", name: text, span, type: isSized ? written : ERROR, ...section } as const;
  const rival = findMembers(section.owner, text).at(0);
  if (rival !== undefined && !mayRedefine(checker, attribute, rival)) return undefined;
  const redefines = rival?.kind === "attribute" ? rival : undefined;
  const original = redefines && new Substitution(selfTypeOf(section.owner)).of(redefines.type);
  if (redefines !== undefined && original !== undefined && !isSubtype(attribute.type, original)) {
    const message = messages.attributeNotNarrowed(text, describe(attribute.type), describe(original));
    checker.error(span, message, notes.redefinedMember(redefines.span));
  }
  const member = { ...attribute, redefines };
  addMember(member);
  return member;
}

function declareState(checker: Checker, section: Section, node: ast.StateDefinition): () => void {
  const { text, span } = node.name;
  const rival = findMembers(section.owner, text).at(0);
  const state: State = {
    kind: "state",
    name: text,
    span,
    ...section,
    redefines: rival?.kind === "state" ? rival : undefined,
  };
  if (rival === undefined || mayRedefine(checker, state, rival)) addMember(state);
  checker.symbols?.declareState(state, node);
  return () =>
    checker.whenDeclared(() => {
      state.condition = inAssertion(checker, () => checkCondition(checker, node.condition));
    });
}

function inAssertion<Result>(checker: Checker, check: () => Result): Result {
  const code = new Code();
  code.part = "assertion";
  return checker.inCode(code, check);
}

function checkClauses(checker: Checker, definition: ClassDefinition, { invariant, rescue }: ast.ClassDefinition): void {
  definition.invariant = invariant && inAssertion(checker, () => checkAssertion(checker, invariant));
  if (rescue === undefined) return;
  const code = new Code();
  definition.rescue = checker.inCode(code, () => checkRescue(checker, code, rescue), rescue.span);
  checkGotos(checker, code);
}

/** What a class must have for objects of it to be made. */
function checkCompleteness(checker: Checker, definition: ClassDefinition, node: ast.ClassDefinition): void {
  const { name, span } = definition;
  const members = [...lineageOf(definition)].flatMap((owner) => [...owner.members.values()].flat());
  const size = members.reduce((total, member) => total + (member.kind === "attribute" ? sizeOf(member.type) : 0), 0);
  if (size > LARGEST_SIZE) checker.error(span, messages.typeTooLarge(name));
  const isInDoubt = [...lineageOf(definition)].some(({ hasUnknownMembers }) => hasUnknownMembers);
  if (definition.isAbstract || isInDoubt || checker.session.skipped.within(node.span)) return;
  if (node.invariant !== undefined && definition.inits.length === 0)
    checker.error(span, messages.invariantNeedsInit(name));
  const redefined = new Set(members.map(({ redefines }) => redefines));
  const missing = members
    .flatMap((member) => (member.kind === "method" && !redefined.has(member) ? member.routines : []))
    .filter(({ member }) => member?.isDeferred && member.owner !== definition);
  if (missing.length === 0) return;
  for (const routine of missing) routine.isLeftDeferred = true;
  const places = missing.map((routine) => notes.declaredHere(routine.name, routine.span));
  checker.warning(
    span,
    withEdits(messages.unimplementedMethod(name, missing[0].name), [insertBefore(node.span, "abstract ")]),
    ...places,
  );
}
