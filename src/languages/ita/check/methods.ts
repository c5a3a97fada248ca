/** Methods: overloads, redefinitions, variants by state, `init` and `finish`, and definitions outside the class. */

import { withSuggestion } from "../../../diagnostics/suggest.ts";
import { insertBefore, withEdits } from "../../shared/edits.ts";
import { messages, notes } from "../messages/index.ts";
import type * as ast from "../syntax/ast.ts";
import { readAttributes, refuseAttribute } from "./attributes.ts";
import { checkOperands } from "./calls.ts";
import { type Checker, invalid } from "./checker.ts";
import { addMember, mayRedefine, type Section } from "./classes.ts";
import { isSpecialName } from "./declarations.ts";
import {
  type ClassDefinition,
  findMembers,
  isFriendOf,
  lineageOf,
  type Membership,
  type Method,
  originalOf,
  type Routine,
  type State,
} from "./entities.ts";
import { define, newRoutine } from "./functions.ts";
import { findName } from "./names.ts";
import { chooseInit, requireDefined } from "./objects.ts";
import { reportConflict } from "./overloads.ts";
import { parametersOf } from "./parameters.ts";
import type { Expression } from "./tree.ts";
import { applyDeclarator, resolveNamedType, resolveSpecifiers, wrongType } from "./type-names.ts";
import { describe, describeSignature } from "./types/describe.ts";
import { Substitution, selfTypeOf } from "./types/generics.ts";
import { isSubtype, sameParameters, sameType } from "./types/relations.ts";
import { ERROR, type FunctionType, type Type, VOID } from "./types.ts";
import { reportUndeclared } from "./undeclared.ts";

/** The type of a member, whose specifiers gave `base`. */
export function memberType(checker: Checker, specifiers: ast.Specifiers, base: Type, declarator: ast.Declarator): Type {
  const { storage } = specifiers;
  if (storage === "static") checker.error(specifiers.span, messages.staticMember());
  else if (storage !== undefined && storage !== "typedef")
    checker.error(specifiers.span, messages.misplacedSpecifier(storage));
  const { name } = declarator;
  refuseAttribute(checker, readAttributes(checker, "member", base, specifiers, declarator).refused);
  if (!isSpecialName(name)) return applyDeclarator(checker, base, declarator);
  const type = applyDeclarator(checker, specifiers.type === undefined ? VOID : base, declarator);
  const isValid = type.kind === "function" && type.result.kind === "void";
  if (isValid && (name.text === "init" || (type.parameters.length === 0 && !type.variadic))) return type;
  return wrongType(checker, name.span, messages.invalidSpecial(name.text));
}

type Head = Pick<ast.FunctionDeclaration, "declarator" | "isDeferred" | "state" | "body">;

/** Adds a method, an `init` or a `finish` to a class. Gives undefined if its code is not worth checking. */
export function declareMethod(checker: Checker, section: Section, head: Head, type: Type): Routine | undefined {
  const { name, owner: qualifier } = head.declarator;
  if (name === undefined || type.kind !== "function") return undefined;
  if (qualifier !== undefined) checker.error(qualifier.span, messages.misplacedQualifier());
  const create = (member: Membership): Routine => {
    const parameterNames = parametersOf(head.declarator).map(({ declarator }) => declarator.name?.text);
    const routine = { ...newRoutine(checker, name, type), member, parameterNames };
    checker.session.program.routines.push(routine);
    return routine;
  };
  if (isSpecialName(name)) {
    if (head.isDeferred || head.state !== undefined) checker.error(name.span, messages.invalidSpecial(name.text));
    return addSpecial(checker, section.owner, create({ ...section, role: name.text, isDeferred: false }));
  }
  if (head.isDeferred && !section.owner.isAbstract) {
    checker.error(
      name.span,
      withEdits(
        messages.deferredInConcreteClass(name.text, section.owner.name),
        checker.item && [insertBefore(checker.item.span, "abstract ")],
      ),
    );
  }
  if (head.isDeferred && head.body !== undefined) checker.error(name.span, messages.deferredWithBody(name.text));
  const state = head.state && findState(checker, section.owner, head.state);
  const method = methodFor(
    checker,
    { kind: "method", name: name.text, span: name.span, type, routines: [], ...section },
    state,
  );
  if (method === undefined) return undefined;
  const redefines = replacedRoutine(method, state);
  const replacesVariants = method.redefines !== undefined && state === undefined && redefines === undefined;
  const routine = create({
    ...section,
    role: "method",
    isDeferred: head.isDeferred,
    state,
    redefines,
    replacesVariants,
  });
  const position = redefines === undefined ? -1 : method.routines.indexOf(redefines);
  if (position < 0) method.routines.push(routine);
  else method.routines[position] = routine;
  checker.symbols?.joinMethod(method);
  return routine;
}

function addSpecial(checker: Checker, owner: ClassDefinition, routine: Routine): Routine {
  if (routine.name === "init") {
    if (!reportConflict(checker, "init", routine, owner.inits)) owner.inits.push(routine);
  } else if (owner.finish === undefined) {
    owner.finish = routine;
  } else {
    checker.error(routine.span, messages.redefinition("finish"), notes.earlierDeclaration(owner.finish.span));
  }
  return routine;
}

/** After an error it gives a state of no class, so that the variant is still declared. */
function findState(checker: Checker, owner: ClassDefinition, { text, span }: ast.Name): State {
  const found = findMembers(owner, text).at(0);
  if (found?.kind !== "state") {
    const members = [...lineageOf(owner)].flatMap((ancestor) => [...ancestor.members.values()].flat());
    const states = members.filter(({ kind }) => kind === "state").map(({ name }) => name);
    const message = withSuggestion(messages.unknownState(text, owner.name), text, states);
    if (!owner.hasUnknownAncestor && !checker.mayBeSkipped(text)) checker.error(span, message);
    return { kind: "state", name: text, span, owner, access: "private" };
  }
  checker.symbols?.use(span, found);
  if (found.access === "private" && !isFriendOf(owner, found.owner)) {
    checker.error(
      span,
      messages.privateMember(text, found.owner.name, owner.name),
      notes.declaredHere(text, found.span),
    );
  }
  return found;
}

function variantFor(routines: readonly Routine[], state: State | undefined): Routine | undefined {
  const wanted = state && originalOf(state);
  return routines.find(({ member }) => (member?.state && originalOf(member.state)) === wanted);
}

/** A variant replaces the one for its state, or a plain method; a plain method replaces only a plain one. */
function replacedRoutine({ redefines }: Method, state: State | undefined): Routine | undefined {
  return redefines && (variantFor(redefines.routines, state) ?? variantFor(redefines.routines, undefined));
}

/** The method that a new routine belongs to: an earlier variant's, or `fresh` with what it redefines filled in. */
function methodFor(checker: Checker, fresh: Method, state: State | undefined): Method | undefined {
  const { name, owner } = fresh;
  const members = findMembers(owner, name);
  const other = members.find((member) => member.kind !== "method");
  if (other !== undefined && !mayRedefine(checker, fresh, other)) return undefined;
  const methods = members.filter((member) => member.kind === "method");
  const sibling = methods.find((method) => method.owner === owner && sameParameters(method.type, fresh.type));
  if (sibling !== undefined) return mayJoin(checker, sibling, fresh, state) ? sibling : undefined;
  const substitution = new Substitution(selfTypeOf(owner));
  const known = methods.map((method) => ({ method, span: method.span, type: substitution.ofFunction(method.type) }));
  const redefined = known.find(({ method, type }) => method.owner !== owner && widens(fresh.type, type));
  if (
    reportConflict(
      checker,
      name,
      fresh,
      known.filter((overload) => overload !== redefined),
    )
  )
    return undefined;
  const method =
    redefined === undefined ? fresh : redefinition(checker, fresh, redefined.method, redefined.type, state);
  addMember(method);
  return method;
}

/** The rule of contravariance: each parameter is a supertype of the original's. */
function widens(type: FunctionType, original: FunctionType): boolean {
  const isAlike = type.variadic === original.variadic && type.parameters.length === original.parameters.length;
  return isAlike && original.parameters.every((parameter, index) => isSubtype(parameter, type.parameters[index]));
}

function redefinition(
  checker: Checker,
  fresh: Method,
  redefines: Method,
  original: FunctionType,
  state?: State,
): Method {
  const { name, type, span } = fresh;
  const hasVariants = state !== undefined && redefines.routines.some(({ member }) => member?.state !== undefined);
  const note = notes.redefinedMember(redefines.span);
  if (mayRedefine(checker, fresh, redefines) && !isSubtype(type.result, original.result)) {
    checker.error(span, messages.resultNotNarrowed(name, describe(type.result), describe(original.result)), note);
  } else if (hasVariants && !sameType(type, original)) {
    checker.error(span, messages.variantMismatch(describe(original, name)), note);
  }
  return { ...fresh, redefines, routines: hasVariants ? [...redefines.routines] : [] };
}

/** Whether one more routine of the same signature may join a method of the same class. */
function mayJoin(checker: Checker, method: Method, fresh: Method, state: State | undefined): boolean {
  const own = method.routines.filter(({ member }) => member?.owner === method.owner);
  const repeated = variantFor(own, state);
  const note = notes.earlierDeclaration((repeated ?? method).span);
  if (repeated !== undefined)
    checker.error(fresh.span, messages.redefinition(describeSignature(fresh.name, fresh.type)), note);
  else if (state === undefined || variantFor(own, undefined))
    checker.error(fresh.span, messages.mixedVariants(fresh.name), note);
  else if (sameType(method.type, fresh.type)) return true;
  else checker.error(fresh.span, messages.variantMismatch(describe(method.type, method.name)), note);
  return false;
}

/** `int A::f(...) {...}`. */
export function checkExternalMethod(checker: Checker, node: ast.FunctionDeclaration, qualifier: ast.NamedType): void {
  const owner = findOwner(checker, qualifier);
  const { name } = node.declarator;
  if (owner === undefined || name === undefined) return;
  const { classTypes } = checker.session;
  const ownNames = classTypes.get(owner) ?? new Map();
  classTypes.set(owner, new Map([...ownNames, ...renamedParameters(checker, owner, qualifier)]));
  checker.symbols?.offerMembers(owner, node.span);
  checker.inClass(owner, () => {
    const base =
      resolveNamedType(checker, qualifier).kind === "error" ? ERROR : resolveSpecifiers(checker, node.specifiers);
    const type = base.kind === "error" ? base : memberType(checker, node.specifiers, base, node.declarator);
    const routine = type.kind === "function" ? findPrototype(checker, owner, name, type, node.state) : undefined;
    if (routine === undefined) return;
    checker.symbols?.declareRoutine(routine, node, node.declarator);
    if (node.state && routine.member?.state) checker.symbols?.use(node.state.span, routine.member.state);
    define(checker, routine, node);
  });
  if (checker.postponedBodies === undefined) classTypes.set(owner, ownNames);
}

function findOwner(checker: Checker, { name }: ast.NamedType): ClassDefinition | undefined {
  const found = findName(checker, name.text);
  if (found === undefined) reportUndeclared(checker, name, "type");
  else if (found.kind !== "class") checker.error(name.span, messages.classExpected(name.text));
  else if (requireDefined(checker, found.definition, name.span)) return found.definition;
  return undefined;
}

/** `A<U>::f` may call the class's parameters by other names. */
function renamedParameters(
  checker: Checker,
  owner: ClassDefinition,
  qualifier: ast.NamedType,
): [string, { kind: "typedef"; type: Type }][] {
  return owner.parameters.flatMap((parameter, index) => {
    const written = qualifier.arguments.at(index)?.specifiers.type;
    if (written?.kind !== "named") return [];
    const own = checker.session.classTypes.get(owner)?.get(written.name.text);
    if (written.name.text === parameter.name && own?.kind === "typedef") return [[parameter.name, own]];
    const meaning = { kind: "typedef", type: { kind: "parameter", parameter } } as const;
    checker.symbols?.declareType(meaning, written.name, written.span);
    return [[written.name.text, meaning]];
  });
}

function ownRoutines(owner: ClassDefinition, name: string): Routine[] {
  if (name === "init") return owner.inits;
  if (name === "finish") return owner.finish === undefined ? [] : [owner.finish];
  const routines = (owner.members.get(name) ?? []).flatMap((member) =>
    member.kind === "method" ? member.routines : [],
  );
  return routines.filter(({ member }) => member?.owner === owner);
}

function findPrototype(
  checker: Checker,
  owner: ClassDefinition,
  { text, span }: ast.Name,
  type: FunctionType,
  at: ast.Name | undefined,
): Routine | undefined {
  const named = ownRoutines(owner, text);
  const alike = named.filter((routine) => sameType(routine.type, type));
  const routine =
    at === undefined && alike.length === 1 ? alike[0] : alike.find(({ member }) => member?.state?.name === at?.text);
  if (routine !== undefined && !routine.member?.isDeferred) return routine;
  if (owner.hasUnknownMembers) return undefined;
  const message = messages.noSuchPrototype(`${describe(type, text)}${at ? ` at ${at.text}` : ""}`, owner.name);
  const candidates = named.map((candidate) => notes.candidate(describe(candidate.type, text), candidate.span));
  if (routine !== undefined)
    checker.error(span, messages.deferredWithBody(text), notes.declaredHere(text, routine.span));
  else
    checker.error(
      span,
      named.length > 0 ? message : withSuggestion(message, text, owner.members.keys()),
      ...candidates,
    );
  if (named.length === 1) named[0].isDefined = true;
  return undefined;
}

/** The `: A(...)` of an `init`. */
export function checkSuperInit(checker: Checker, { member }: Routine, node: ast.SuperInit): Expression | undefined {
  const { span } = node;
  if (member?.owner.hasUnknownAncestor) return invalid(span);
  const parent = member?.role === "init" ? member.owner.parent : undefined;
  // The arguments of a generic superclass are known already, so they may be left out.
  const isBare = node.type.arguments.length === 0 && node.type.name.text === parent?.definition.name;
  if (isBare) checker.symbols?.use(node.type.name.span, parent.definition);
  const named = isBare ? parent : resolveNamedType(checker, node.type);
  if (parent === undefined || !sameType(named, parent)) {
    return checker.error(span, messages.invalidSuperInit(parent && describe(parent)));
  }
  const construction = chooseInit(checker, parent, checkOperands(checker, node.arguments), span);
  if (construction === undefined) return invalid(span);
  const { init } = construction;
  return init && { kind: "superInit", init, arguments: construction.arguments, type: VOID, span };
}
