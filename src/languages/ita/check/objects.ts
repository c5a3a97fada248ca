/** Expressions over objects: their members, `new`, `delete`, `is`, and `copy`, `clone` and `equal`. */

import { withSuggestion } from "../../../diagnostics/suggest.ts";
import type { Span } from "../../../source/span.ts";
import { textOf } from "../../../source/span.ts";
import { insertAfter, withEdits } from "../../shared/edits.ts";
import { messages, notes } from "../messages/index.ts";
import { summaries } from "../messages/symbols.ts";
import type * as ast from "../syntax/ast.ts";
import { asTarget } from "./assignments.ts";
import { checkOperands, passArguments, withResult } from "./calls.ts";
import { anyInvalid, type Checker, invalid } from "./checker.ts";
import { checkValue, isNull } from "./conversions.ts";
import {
  type Access,
  type Attribute,
  type ClassDefinition,
  type ClassMember,
  findMembers,
  isFriendOf,
  lineageOf,
  type Method,
  type Routine,
} from "./entities.ts";
import { checkExpression } from "./expressions.ts";
import { nameSpanOf } from "./names.ts";
import { chooseOverload } from "./overloads.ts";
import { memberHint } from "./standard-classes.ts";
import { OBJECT_OPERATIONS } from "./symbols/provided.ts";
import { isPlace } from "./tree/walk.ts";
import type { Binding, Expression } from "./tree.ts";
import { resolveNamedType } from "./type-names.ts";
import { describe } from "./types/describe.ts";
import { Substitution, selfTypeOf } from "./types/generics.ts";
import { asConst, CHAR, type ClassType, classOf, functionOf, INT, type Type, VOID } from "./types.ts";
import { warnAboutFormat } from "./warnings/formats.ts";

export function checkSelf(checker: Checker, span: Span): Expression {
  if (checker.class === undefined || checker.code === undefined) return checker.error(span, messages.misplacedSelf());
  return { kind: "self", type: selfTypeOf(checker.class), span };
}

/** What stands before a `.`, where `super` may too. */
export function checkReceiver(checker: Checker, node: ast.Expression): Expression {
  const parent = checker.code && checker.class?.parent;
  if (node.kind === "super" && checker.class?.hasUnknownAncestor) return invalid(node.span);
  if (node.kind !== "super" || parent === undefined) return checkExpression(checker, node);
  checker.symbols?.useValue(node.span, "super", parent, summaries.super);
  return { kind: "self", type: parent, span: node.span };
}

interface Guarded {
  readonly owner: ClassDefinition;
  readonly access: Access;
}

function checkAccess(checker: Checker, member: Guarded, declared: { name: string; span: Span }, span: Span): boolean {
  if (member.access === "public" || isFriendOf(checker.class, member.owner)) return true;
  if (member.owner.hasUnknownMembers) return true;
  const message = messages.privateMember(declared.name, member.owner.name, checker.class?.name);
  checker.error(span, message, notes.declaredHere(declared.name, declared.span));
  return false;
}

export function mayWrite(checker: Checker, object: Expression, attribute: Attribute): boolean {
  if (object.kind !== "self") return false;
  const { owner, redefines } = attribute;
  return isFriendOf(checker.class, owner) || (redefines !== undefined && mayWrite(checker, object, redefines));
}

function readMember(
  checker: Checker,
  object: Expression,
  member: ClassMember,
  binding: Binding,
  span: Span,
): Expression {
  if (anyInvalid(object) || !checkAccess(checker, member, member, span)) return invalid(span);
  if (member.kind === "method") {
    const edits = member.type.parameters.length === 0 &&
      textOf(span).endsWith(member.name) && [insertAfter(span, "()")];
    return checker.error(span, withEdits(messages.methodAsValue(member.name), edits));
  }
  if (member.kind === "state") return { kind: "state", object, state: member, binding, type: INT, span };
  const type = new Substitution(classOf(object.type)).of(member.type);
  const isWritable = mayWrite(checker, object, member);
  return { kind: "attribute", object, attribute: member, type: isWritable ? type : asConst(type), span };
}

/** A member of the class being checked, named with no `self.` before it. */
export function ownMember(checker: Checker, member: ClassMember, span: Span): Expression {
  if (checker.code === undefined) return checker.error(span, messages.constantExpected());
  return readMember(checker, checkSelf(checker, span), member, "local", span);
}

export function objectMember(checker: Checker, object: Expression, node: ast.ExpressionOf<"member">): Expression {
  const { name } = node;
  const definition = classOf(object.type)?.definition;
  if (definition === undefined || !requireDefined(checker, definition, name.span)) return invalid(node.span);
  const member = findMembers(definition, name.text).at(0);
  if (member !== undefined) {
    checker.symbols?.useMember(name.span, member, object.type);
    return readMember(checker, object, member, node.target.kind === "super" ? "super" : "remote", node.span);
  }
  if (name.text === "init" || name.text === "finish") return checker.error(name.span, messages.specialCall(name.text));
  const { globals, isCut } = checker.session.skipped;
  const mayBeLost = globals.mayDeclare(name.text) || (isCut && definition.hasUnknownMembers);
  if (definition.hasUnknownAncestor || mayBeLost) return invalid(node.span);
  const plain = messages.unknownMember(describe(object.type), name.text);
  if (definition.unit.isStandard)
    return checker.error(name.span, { ...plain, help: memberHint(definition, name.text) });
  const known = [...lineageOf(definition)].flatMap(({ members }) => [...members.keys()]);
  const message = withSuggestion(plain, name.text, known);
  return checker.error(name.span, message, notes.declaredHere(definition.name, definition.span));
}

export function requireDefined(checker: Checker, definition: ClassDefinition, span: Span): boolean {
  const { name, isDefined } = definition;
  if (!isDefined && !checker.session.skipped.globals.mayDeclare(name))
    checker.error(span, messages.classOnlyAnnounced(name), notes.declaredHere(name, definition.span));
  return isDefined;
}

export function methodsOf(type: Type, name: string): Method[] {
  const definition = classOf(type)?.definition;
  return definition === undefined ? [] : findMembers(definition, name).filter((member) => member.kind === "method");
}

export function callMethod(
  checker: Checker,
  object: Expression,
  methods: readonly Method[],
  binding: Binding,
  node: ast.ExpressionOf<"call">,
): Expression {
  const { span } = node;
  const operands = checkOperands(checker, node.arguments);
  const substitution = new Substitution(classOf(object.type));
  const overloads = methods.map((method) => ({ ...method, method, type: substitution.ofFunction(method.type) }));
  const chosen = chooseOverload(checker, methods[0].name, overloads, operands, span);
  checker.symbols?.useMember(nameSpanOf(node.callee), chosen?.method ?? methods[0], object.type);
  if (chosen === undefined || !checkAccess(checker, chosen, chosen, node.callee.span)) return invalid(span);
  const passed = passArguments(checker, chosen, operands, span);
  const { method, type } = chosen;
  if (method.owner.unit.isStandard && type.variadic && !anyInvalid(...passed))
    warnAboutFormat(checker, "printf", passed, span);
  return withResult(checker, {
    kind: "methodCall",
    object,
    method,
    binding,
    arguments: passed,
    type: type.result,
    span,
  });
}

interface Construction {
  readonly init?: Routine;
  readonly arguments: readonly Expression[];
}

/** The `init` of `type` that the arguments fit, if it has any; undefined after an error. */
export function chooseInit(
  checker: Checker,
  type: ClassType,
  operands: readonly Expression[],
  span: Span,
): Construction | undefined {
  const { name, inits } = type.definition;
  if (inits.length === 0) {
    if (operands.length === 0) return { arguments: [] };
    if (!type.definition.hasUnknownMembers)
      checker.error(span, messages.noInit(name), notes.declaredHere(name, type.definition.span));
    return undefined;
  }
  const substitution = new Substitution(type);
  const overloads = inits.map((init) => ({
    init,
    name: `${name}::init`,
    span: init.span,
    type: substitution.ofFunction(init.type),
  }));
  const chosen = chooseOverload(checker, `${name}::init`, overloads, operands, span);
  if (chosen?.init.member === undefined || !checkAccess(checker, chosen.init.member, chosen.init, span))
    return undefined;
  return { init: chosen.init, arguments: passArguments(checker, chosen, operands, span) };
}

export function checkNew(checker: Checker, node: ast.ExpressionOf<"new">): Expression {
  const { span } = node;
  const type = resolveNamedType(checker, node.type);
  const operands = checkOperands(checker, node.arguments);
  if (type.kind === "error") return invalid(span);
  if (type.kind === "parameter") return checker.error(span, messages.newOfParameter(describe(type)));
  if (type.kind !== "class") return checker.error(node.type.span, messages.classExpected(describe(type)));
  const { definition } = type;
  if (!requireDefined(checker, definition, span)) return invalid(span);
  if (definition.isAbstract) {
    return checker.error(
      span,
      messages.newOfAbstract(definition.name),
      notes.declaredHere(definition.name, definition.span),
    );
  }
  const construction = chooseInit(checker, type, operands, span);
  return construction === undefined ? invalid(span) : { kind: "new", created: type, ...construction, type, span };
}

function checkReference(checker: Checker, node: ast.Expression, operator: string): Expression {
  const value = checkValue(checker, node);
  if (anyInvalid(value) || classOf(value.type) !== undefined || isNull(value)) return value;
  return checker.error(node.span, messages.referenceExpected(operator, describe(value.type), value.type.kind));
}

export function checkDelete(checker: Checker, operand: ast.Expression, span: Span): Expression {
  const object = checkReference(checker, operand, "delete");
  const definition = classOf(object.type)?.definition;
  if (definition === undefined) return { kind: "convert", operand: object, type: VOID, span };
  const { finish } = definition;
  if (finish?.member !== undefined) checkAccess(checker, finish.member, finish, span);
  return { kind: "delete", object, type: VOID, span };
}

export function checkTypeTest(checker: Checker, node: ast.ExpressionOf<"is">): Expression {
  const object = checkReference(checker, node.operand, "is");
  const tested = resolveNamedType(checker, node.type);
  if (anyInvalid(object) || tested.kind === "error") return invalid(node.span);
  if (classOf(tested) === undefined) return checker.error(node.type.span, messages.classExpected(describe(tested)));
  return { kind: "typeTest", object, tested, type: INT, span: node.span };
}

type Predefined = "copy" | "clone" | "equal";

export function isPredefined(name: string): name is Predefined {
  return name === "copy" || name === "clone" || name === "equal";
}

export function checkPredefinedCall(checker: Checker, kind: Predefined, node: ast.ExpressionOf<"call">): Expression {
  const { span } = node;
  const operands = checkOperands(checker, node.arguments);
  checker.symbols?.useProvided(nameSpanOf(node.callee), OBJECT_OPERATIONS[kind]);
  if (operands.length !== 2) return checker.error(span, messages.argumentCount(kind, 2, operands.length, false));
  if (anyInvalid(...operands)) return invalid(span);
  const { type } = operands[isNull(operands[0]) && kind !== "clone" ? 1 : 0];
  if (kind === "equal" && operands.every(isNull)) return { kind: "integer", value: 1n, type: CHAR, span };
  if (type.kind !== "class" && type.kind !== "parameter") {
    return checker.error(operands[0].span, messages.referenceExpected(kind, describe(type), type.kind));
  }
  const definition = classOf(type)?.definition;
  if (definition !== undefined && !requireDefined(checker, definition, span)) return invalid(span);
  const [first, right] = passArguments(checker, { name: kind, type: functionOf(VOID, [type, type]) }, operands, span);
  // `copy` assigns too when the argument of a generic parameter is not a class.
  const assigns = kind === "clone" || (kind === "copy" && definition === undefined && isPlace(first) && !type.isConst);
  const left = assigns ? asTarget(checker, first) : first;
  return { kind, left, right, type: kind === "equal" ? CHAR : VOID, span };
}
