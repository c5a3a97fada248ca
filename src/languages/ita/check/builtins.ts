/** Calls of the `__builtin_` functions. */
import { alignUp } from "../../../ir/build/definitions.ts";
import { textOf } from "../../../source/span.ts";
import { messages } from "../messages/index.ts";
import { BUILTIN_PREFIX, BUILTINS, isBuiltinName, VARIADIC_SLOT } from "../model/builtins.ts";
import { literalText } from "../model/constants.ts";
import { describe } from "../model/describe.ts";
import { sameType } from "../model/relations.ts";
import type { Expression } from "../model/tree.ts";
import { CHAR, DOUBLE, INT, pointerTo, VOID_POINTER } from "../model/types.ts";
import type * as ast from "../syntax/ast.ts";
import { asTarget, update } from "./assignments.ts";
import { checkOperands, passArguments } from "./calls.ts";
import { anyInvalid, type Checker, invalid } from "./checker.ts";
import { checkConstantInteger } from "./conversions.ts";
import { checkExpression } from "./expressions.ts";
import { converted, floatConstant, integerConstant } from "./folding.ts";
import { dereference } from "./places.ts";
import { resolveTypeName } from "./type-names.ts";
import { reportUndeclared } from "./undeclared.ts";

const MOST_FAULT_VALUES = 4;

export function checkBuiltinCall(checker: Checker, fullName: string, node: ast.ExpressionOf<"call">): Expression {
  const { span } = node;
  const name = fullName.slice(BUILTIN_PREFIX.length);
  if (name === "va_arg" && node.arguments.length === 2) return checkNextArgument(checker, node);
  if (!isBuiltinName(name)) return reportUndeclared(checker, { text: fullName, span: node.callee.span });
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

function describesFault(passed: readonly Expression[]): boolean {
  const [texts, values] = [passed.slice(0, 3), passed.slice(3)];
  const canBeShown = ({ type }: Expression): boolean => type.kind === "integer" || type.kind === "pointer";
  return texts.every((text) => literalText(text)) && values.length <= MOST_FAULT_VALUES && values.every(canBeShown);
}

/** A `va_list` is a pointer to the slot of the next argument. */
function checkArgumentList(checker: Checker, node: ast.Expression): Expression {
  const list = asTarget(checker, checkExpression(checker, node));
  if (sameType(list.type, pointerTo(CHAR))) return list;
  return checker.error(list.span, messages.typeMismatch(describe(list.type), "va_list"));
}

/** `__builtin_va_arg(list, sizeof(type))` moves the list past an argument of that type, and gives the argument. */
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
  const slot = converted({ ...advanced, yieldsOld: true }, pointerTo(resolveTypeName(checker, second.type)));
  return dereference(checker, slot, span);
}
