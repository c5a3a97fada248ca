/** Calls of the `__builtin_` functions. */

import { alignUp } from "../../../ir/build/definitions.ts";
import { FAULT_VALUE_COUNT } from "../../../ir/runtime/constants.ts";
import { textOf } from "../../../source/span.ts";
import { messages } from "../messages/index.ts";
import { features, messages as syntaxMessages } from "../messages/syntax.ts";
import type * as ast from "../syntax/ast.ts";
import { asTarget, update } from "./assignments.ts";
import { callWith, checkOperands, passArguments } from "./calls.ts";
import { anyInvalid, type Checker, invalid } from "./checker.ts";
import { cast, checkConstantInteger, checkValue } from "./conversions.ts";
import { checkExpression } from "./expressions.ts";
import { converted, floatConstant, integerConstant, truthConstant } from "./folding.ts";
import { afterLengths } from "./lengths.ts";
import { dereference } from "./places.ts";
import { builtinFunction } from "./symbols/provided.ts";
import {
  BUILTIN_PREFIX,
  BUILTINS,
  GENERIC_BUILTINS,
  type GenericBuiltinName,
  isBuiltinName,
  isGenericBuiltin,
  VARIADIC_SLOT,
} from "./tree/builtins.ts";
import { literalText } from "./tree/constants.ts";
import { hasEffects } from "./tree/walk.ts";
import type { Expression } from "./tree.ts";
import { resolveTypeName } from "./type-names.ts";
import { describe } from "./types/describe.ts";
import { sameType } from "./types/relations.ts";
import {
  CHAR,
  DOUBLE,
  FLOAT,
  functionOf,
  hasVariableSize,
  INT,
  isComplete,
  pointerTo,
  SIZE,
  UNSIGNED,
  VOID,
  VOID_POINTER,
  withoutConst,
} from "./types.ts";

export function checkBuiltinCall(checker: Checker, fullName: string, node: ast.ExpressionOf<"call">): Expression {
  const { span } = node;
  const name = fullName.slice(BUILTIN_PREFIX.length);
  checker.symbols?.useProvided(node.callee.span, builtinFunction(fullName));
  if (name === "next_argument" && node.arguments.length === 2) return checkNextArgument(checker, node);
  if (name === "constant_p" && node.arguments.length === 1) return checkConstancy(checker, node);
  if (name === "prefetch" && node.arguments.length > 0) return checkPrefetch(checker, node);
  if (name === "choose_expr" && node.arguments.length === 3) return checkChoice(checker, node);
  if (isGenericBuiltin(name) && checker.isIta) return checkGenericCall(checker, name, node);
  if (!isBuiltinName(name) || (name === "nan" && node.arguments.length > 0))
    return checkLibraryCall(checker, name, node);
  if (name === "va_start" && node.arguments.length > 0) {
    if (!checker.code?.routine?.type.variadic) return checker.error(span, messages.notVariadic());
    const target = checkArgumentList(checker, node.arguments[0]);
    const value = converted({ kind: "builtin", name, arguments: [], type: VOID_POINTER, span }, target.type);
    return { kind: "assign", target, value, type: target.type, span };
  }
  const type = BUILTINS[name];
  const passed = passArguments(checker, { name: fullName, type }, checkOperands(checker, node.arguments), span);
  if (anyInvalid(...passed)) return invalid(span);
  if (name === "inf" || name === "nan") return floatConstant(name === "inf" ? Infinity : NaN, DOUBLE, span);
  if (name === "va_start" || (name === "fail" && !describesFault(passed))) {
    return checker.error(span, messages.constantExpected());
  }
  if (name === "setjmp" && checker.code?.part !== "body") return checker.error(span, messages.misplacedSetjmp());
  return { kind: "builtin", name, arguments: passed, type: type.result, span };
}

/** The first argument decides the types of the others, and of the result. */
function checkGenericCall(checker: Checker, name: GenericBuiltinName, node: ast.ExpressionOf<"call">): Expression {
  const [{ span }, fullName, count] = [node, BUILTIN_PREFIX + name, GENERIC_BUILTINS[name]];
  const operands = node.arguments.map((argument) => checkValue(checker, argument));
  if (operands.length !== count)
    return checker.error(span, messages.argumentCount(fullName, count, operands.length, false));
  if (anyInvalid(...operands)) return invalid(span);
  const given = withoutConst(operands[0].type);
  if (name === "new_block" && (given.kind !== "pointer" || !isComplete(given.target) || hasVariableSize(given.target)))
    return checker.error(operands[0].span, messages.typeMismatch(describe(given), "T *"));
  const type = {
    new_block: functionOf(given, [given, SIZE, SIZE]),
    same: functionOf(INT, [given, given]),
    hash: functionOf(UNSIGNED, [given]),
    snapshot: functionOf(given, [given]),
  }[name];
  const passed = passArguments(checker, { name: fullName, type }, operands, span);
  return { kind: "builtin", name, arguments: passed, type: type.result, span };
}

/** Any function of the library may be called by its name after the prefix, with no header. */
function checkLibraryCall(checker: Checker, name: string, node: ast.ExpressionOf<"call">): Expression {
  const { callee, span } = node;
  const operands = checkOperands(checker, node.arguments);
  if (
    /^nan[fl]?$/.test(name) &&
    operands.length === 1 &&
    operands[0].kind === "string" &&
    operands[0].bytes.length === 1
  ) {
    return floatConstant(NaN, name === "nanf" ? FLOAT : DOUBLE, span);
  }
  const declared = [BUILTIN_PREFIX + name, name].flatMap((wanted) =>
    [checker.library, checker].flatMap((owner) => owner?.externalRoutines.get(wanted) ?? []),
  );
  const routine = declared.find(({ isStandard }) => isStandard);
  if (routine === undefined)
    return checker.error(callee.span, syntaxMessages.unsupportedFeature(features.builtin(BUILTIN_PREFIX + name)));
  return callWith(
    checker,
    { kind: "routine", candidates: [routine], type: routine.type, span: callee.span },
    operands,
    span,
  );
}

/** As gcc answers when it does not optimise. */
function checkConstancy(checker: Checker, { arguments: [operand], span }: ast.ExpressionOf<"call">): Expression {
  return truthConstant(["integer", "float", "string"].includes(checkExpression(checker, operand).kind), span);
}

/** It reads nothing, so a null pointer in its operand does no harm. */
function checkPrefetch(checker: Checker, node: ast.ExpressionOf<"call">): Expression {
  const [address] = checkOperands(checker, node.arguments);
  return cast(checker, hasEffects(address) ? address : truthConstant(false, node.span), VOID, node.span);
}

function checkChoice(
  checker: Checker,
  { arguments: [test, first, second], span }: ast.ExpressionOf<"call">,
): Expression {
  const condition = checkConstantInteger(checker, test);
  checker.forNamesOnly(() => checkExpression(checker, condition === 0n ? first : second));
  return condition === undefined ? invalid(span) : checkExpression(checker, condition === 0n ? second : first);
}

function describesFault(passed: readonly Expression[]): boolean {
  const [texts, values] = [passed.slice(0, 3), passed.slice(3)];
  const canBeShown = ({ type }: Expression): boolean => type.kind === "integer" || type.kind === "pointer";
  return texts.every((text) => literalText(text)) && values.length <= FAULT_VALUE_COUNT && values.every(canBeShown);
}

/** A `va_list` is a pointer to the slot of the next argument. */
function checkArgumentList(checker: Checker, node: ast.Expression): Expression {
  const list = asTarget(checker, checkExpression(checker, node));
  if (sameType(list.type, pointerTo(CHAR))) return list;
  return checker.error(list.span, messages.typeMismatch(describe(list.type), "va_list"));
}

/** `__builtin_next_argument(list, sizeof(type))` moves the list past an argument of that type, and gives the argument. */
function checkNextArgument(
  checker: Checker,
  { arguments: [first, second], span }: ast.ExpressionOf<"call">,
): Expression {
  if (second.kind !== "sizeofType") return checker.error(second.span, messages.notAType(textOf(second.span)));
  const list = checkArgumentList(checker, first);
  const size = checkConstantInteger(checker, second);
  if (size === undefined) return invalid(span);
  const step = integerConstant(BigInt(alignUp(Number(size), VARIADIC_SLOT)), INT, span);
  const advanced = update(checker, list, "+", step, span, span);
  if (advanced.kind !== "update") return advanced;
  const slot = afterLengths(checker, () =>
    converted({ ...advanced, yieldsOld: true }, pointerTo(resolveTypeName(checker, second.type))),
  );
  return dereference(checker, slot, span);
}
