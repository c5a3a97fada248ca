/** Calls of functions, and the arguments of every kind of call. */

import { type Span, textOf } from "../../../source/span.ts";
import { applying } from "../../shared/edits.ts";
import { hints, messages, notes } from "../messages/index.ts";
import type * as ast from "../syntax/ast.ts";
import { checkBuiltinCall } from "./builtins.ts";
import { anyInvalid, type Checker, invalid } from "./checker.ts";
import { keepingClass } from "./classification.ts";
import { assignable, asValue } from "./conversions.ts";
import type { Routine } from "./entities.ts";
import { checkExpression } from "./expressions.ts";
import { converted } from "./folding.ts";
import { declareImplicitly } from "./implicit-calls.ts";
import { refuseIncomplete } from "./incomplete.ts";
import { findName, nameSpanOf } from "./names.ts";
import { callMethod, checkPredefinedCall, checkSelf, isPredefined, methodsOf } from "./objects.ts";
import { chooseOverload } from "./overloads.ts";
import { checkMemberTarget, memberOf } from "./places.ts";
import { BUILTIN_PREFIX } from "./tree/builtins.ts";
import type { Expression } from "./tree.ts";
import { describe, describeSignature } from "./types/describe.ts";
import { classOf, type FunctionType, isComplete, promotedArgument, withoutConst } from "./types.ts";
import { reportUndeclared } from "./undeclared.ts";
import { warnAboutFormat } from "./warnings/formats.ts";

/** What a call's arguments are checked against. `span` is its declaration, if it has one. */
export interface Callee {
  readonly name: string;
  readonly type: FunctionType;
  readonly span?: Span;
}

export function checkOperands(checker: Checker, operands: readonly ast.Expression[]): Expression[] {
  return operands.map((operand) => checkExpression(checker, operand));
}

/** The arguments, each converted for its parameter. */
export function passArguments(
  checker: Checker,
  { name, type, span: declared }: Callee,
  operands: readonly Expression[],
  span: Span,
): Expression[] {
  const parameters = type.prototyped ? type.parameters : [];
  const declaration = declared === undefined ? [] : [notes.declaredHere(describeSignature(name, type), declared)];
  const takesMore = type.variadic || !type.prototyped;
  if (operands.length < parameters.length || (operands.length > parameters.length && !takesMore)) {
    const message = messages.argumentCount(name, parameters.length, operands.length, type.variadic);
    return [checker.error(span, message, ...declaration)];
  }
  return operands.map((operand, index) => {
    if (index < parameters.length) return assignable(checker, operand, parameters[index], ...declaration);
    const value = asValue(checker, operand);
    if (value.type.kind !== "parameter" || classOf(value.type)) return converted(value, promotedArgument(value.type));
    return checker.error(value.span, messages.genericVariadicArgument(describe(value.type)));
  });
}

export function checkCall(checker: Checker, node: ast.ExpressionOf<"call">): Expression {
  const { callee, span } = node;
  if (callee.kind === "member") {
    const target = checkMemberTarget(checker, callee);
    const methods = methodsOf(target.type, callee.name.text);
    if (methods.length === 0) return callValue(checker, memberOf(checker, target, callee), node);
    return callMethod(checker, target, methods, callee.target.kind === "super" ? "super" : "remote", node);
  }
  if (callee.kind !== "name") return callValue(checker, checkExpression(checker, callee), node);
  const found = findName(checker, callee.name);
  if (found?.kind === "members" && found.members[0].kind === "method") {
    const self = checkSelf(checker, callee.span);
    return anyInvalid(self) ? self : callMethod(checker, self, methodsOf(self.type, callee.name), "local", node);
  }
  if (found === undefined) {
    if (callee.name.startsWith(BUILTIN_PREFIX)) return checkBuiltinCall(checker, callee.name, node);
    if (checker.isIta && isPredefined(callee.name)) return checkPredefinedCall(checker, callee.name, node);
    const [name, count] = [{ text: callee.name, span: callee.span }, node.arguments.length];
    if (checker.isIta || !checker.code || checker.mayBeSkipped(name.text))
      return callValue(checker, reportUndeclared(checker, name, count), node);
    const routine = declareImplicitly(checker, name, count);
    // A file that is not at hand may have its own function of such a name.
    if (!routine.standard?.givesWay) checker.symbols?.use(nameSpanOf(callee), routine);
    return callRoutine(checker, [routine], checkOperands(checker, node.arguments), span);
  }
  return callValue(checker, checkExpression(checker, callee), node);
}

function callValue(checker: Checker, callee: Expression, node: ast.ExpressionOf<"call">): Expression {
  return callWith(checker, callee, checkOperands(checker, node.arguments), node.span);
}

export function callWith(
  checker: Checker,
  callee: Expression,
  operands: readonly Expression[],
  span: Span,
): Expression {
  if (callee.kind === "routine") return callRoutine(checker, callee.candidates, operands, span);
  const pointer = asValue(checker, callee);
  if (anyInvalid(pointer)) return invalid(span);
  const name = textOf(callee.span);
  if (pointer.type.kind !== "pointer" || pointer.type.target.kind !== "function") {
    const message = messages.notCallable(name, describe(withoutConst(callee.type)));
    const isQuestion = operands.length === 0 && (callee.kind === "attribute" || callee.kind === "state");
    const parentheses = { ...span, start: callee.span.end };
    const help = isQuestion ? applying(hints.readsAsVariable, [{ at: parentheses, text: "" }]) : message.help;
    return checker.error(callee.span, { ...message, help });
  }
  const signature = pointer.type.target;
  const passed = passArguments(checker, { name, type: signature }, operands, span);
  return withResult(checker, {
    kind: "indirectCall",
    pointer,
    signature,
    arguments: passed,
    type: signature.result,
    span,
  });
}

function callRoutine(
  checker: Checker,
  candidates: readonly Routine[],
  operands: readonly Expression[],
  span: Span,
): Expression {
  const routine = chooseOverload(checker, candidates[0].name, candidates, operands, span);
  checker.symbols?.choose(candidates, routine);
  if (routine === undefined) return invalid(span);
  const isStandard = (routine.isStandard || routine.standard !== undefined) && !routine.isDefined;
  const passed = passArguments(
    checker,
    isStandard ? { name: routine.name, type: routine.type } : routine,
    operands,
    span,
  );
  if (isStandard && !anyInvalid(...passed)) warnAboutFormat(checker, routine.name, passed, span);
  const given = isStandard ? keepingClass(routine.name, operands, passed) : passed;
  return withResult(checker, { kind: "call", routine, arguments: given, type: routine.type.result, span });
}

export function withResult(checker: Checker, call: Expression): Expression {
  if (call.type.kind === "void" || isComplete(call.type)) return { ...call, type: withoutConst(call.type) };
  return refuseIncomplete(checker, call.type, call.span);
}
