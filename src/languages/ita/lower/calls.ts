/** Calls of functions, and the passing of arguments and results for calls of every kind. */

import { alignUp } from "../../../ir/build/definitions.ts";
import {
  call,
  callIndirect,
  conditional,
  equal,
  functionAddress,
  sequence,
  zero,
} from "../../../ir/build/expressions.ts";
import { evaluate } from "../../../ir/build/statements.ts";
import type * as ir from "../../../ir/nodes.ts";
import type { Runnable } from "../analysis/usage.ts";
import { definitionOf } from "../check/entities.ts";
import { VARIADIC_SLOT } from "../check/tree/builtins.ts";
import { hasEffects } from "../check/tree/walk.ts";
import type { Expression, ExpressionOf } from "../check/tree.ts";
import { sizeOf } from "../check/types/sizes.ts";
import { type FunctionType, isAggregate, isFunctionPointer, LONG, type Type } from "../check/types.ts";
import { announceCall, announceIndirectCall, used } from "./checked/uses.ts";
import { lowerAlloca } from "./declarations.ts";
import { discard, lowerEffect, lowerOwned, lowerValue } from "./expressions.ts";
import { lowerFormatCall } from "./formats.ts";
import type { Frame, Output } from "./frame.ts";
import { memoryAt, temporary, write } from "./locations.ts";
import { nonNull } from "./places.ts";
import { convertValue, resultTypeOf, valueTypeOf } from "./representation.ts";
import { routineName } from "./routines.ts";

const CALLS: ReadonlySet<Expression["kind"]> = new Set(["call", "indirectCall", "methodCall"]);

/**
 * The operands for a callee of that type, after `self` and the result's address. An old-style declaration lets the
 * arguments disagree with the definition, so they are converted, made up or dropped to fit it.
 */
export function lowerArguments(
  frame: Frame,
  callee: Runnable,
  type: FunctionType,
  passed: readonly Expression[],
  output: Output,
): ir.Expression[] {
  const extra = passed.slice(type.parameters.length);
  // What is given to the library or the host counts as used, so that an unset value is named in the user's terms.
  const isUse = typeof callee === "object" && "isDefined" in callee && !callee.isDefined;
  if (!type.variadic) for (const argument of extra) lowerEffect(frame, argument, output);
  const operands = type.parameters.map((parameter, index) => {
    const argument = passed.at(index);
    if (argument === undefined) return zero(valueTypeOf(parameter));
    const isLent = parameter.kind === "set" && mayLend(frame, callee, argument, passed.slice(index + 1));
    return convertValue(
      isLent ? lowerValue(frame, argument) : lowerArgument(frame, argument, isUse),
      frame.typeOf(argument),
      parameter,
    );
  });
  return type.variadic ? [...operands, lowerVariadic(frame, extra, isUse)] : operands;
}

/** A set need not be marked as shared if nothing can change it in place while the callee holds it. */
function mayLend(frame: Frame, callee: Runnable, argument: Expression, later: readonly Expression[]): boolean {
  const { usage } = frame.context;
  const variable = argument.kind === "variable" ? argument.variable : undefined;
  const isOutOfReach = variable?.duration === "automatic" && !usage.escaping.has(variable);
  return (isOutOfReach || !usage.has(callee, "updatesOuterSet")) && !later.some(hasEffects);
}

function lowerPassed(frame: Frame, argument: Expression, isUse: boolean): ir.Expression {
  const value = lowerOwned(frame, argument);
  return isUse ? used(frame, argument, value) : value;
}

function lowerArgument(frame: Frame, argument: Expression, isUse: boolean): ir.Expression {
  const type = frame.typeOf(argument);
  const value = lowerPassed(frame, argument, isUse);
  if (!isAggregate(type) || CALLS.has(argument.kind)) return value;
  const output: Output = [];
  const copied = temporary(frame, type);
  write(frame, copied, type, value, output);
  return sequence(output, copied.address);
}

function lowerVariadic(frame: Frame, passed: readonly Expression[], isUse: boolean): ir.Expression {
  if (passed.length === 0) return zero("ref");
  const sizes = passed.map((argument) => alignUp(sizeOf(frame.typeOf(argument)), VARIADIC_SLOT));
  const area = frame.builder.slot(
    sizes.reduce((total, size) => total + size),
    VARIADIC_SLOT,
  );
  const output: Output = [];
  let offset = 0;
  for (const [index, argument] of passed.entries()) {
    const type = frame.typeOf(argument);
    const stored = type.kind === "float" || isAggregate(type) ? type : LONG;
    write(
      frame,
      memoryAt(area, offset),
      stored,
      convertValue(lowerPassed(frame, argument, isUse), type, stored),
      output,
    );
    offset += sizes[index];
  }
  return sequence(output, area);
}

/** Makes a call and gives its value, if it has one. `make` is given the address for a record's value, or nothing. */
export function withResult(
  frame: Frame,
  result: Type,
  output: Output,
  make: (hidden: readonly ir.Expression[], type: ir.ResultType) => ir.Call,
): ir.Expression | undefined {
  const hidden = isAggregate(result) ? [temporary(frame, result).address] : [];
  const made = make(hidden, resultTypeOf(result));
  if (made.type !== "void") return made;
  output.push(evaluate(made));
  return hidden.at(0);
}

export function lowerCall(frame: Frame, node: ExpressionOf<"call">, output: Output): ir.Expression | undefined {
  const { context } = frame;
  const routine = definitionOf(node.routine);
  const isStandard = routine.isStandard && !routine.isDefined && routine.contract === undefined;
  if (isStandard && routine.name === "alloca" && node.arguments.length === 1) return lowerAlloca(frame, node, output);
  const formatted = isStandard ? lowerFormatCall(frame, node, output) : undefined;
  if (formatted !== undefined) return formatted;
  const { type } = routine;
  const lowered = lowerArguments(frame, routine, type, node.arguments, output).map((operand, index) => {
    const isCallback = isStandard && index < type.parameters.length && isFunctionPointer(type.parameters[index]);
    return isCallback ? inCurrentMode(frame, operand) : operand;
  });
  const touchesMemory = [type.result, ...type.parameters].some(({ kind }) => kind === "pointer");
  const operands =
    isStandard && touchesMemory ? announceCall(frame, routine.name, node.span, lowered, output) : lowered;
  const name = routineName(context, routine, frame.isQuiet ? "quiet" : "local");
  const site = frame.userSite(node.span);
  const value = withResult(frame, type.result, output, (hidden, result) =>
    call(name, [...hidden, ...operands], result, site),
  );
  if (node.type.kind === "void") return discard(value, output);
  return value === undefined ? zero(valueTypeOf(node.type)) : convertValue(value, type.result, node.type);
}

export function lowerIndirectCall(
  frame: Frame,
  node: ExpressionOf<"indirectCall">,
  output: Output,
): ir.Expression | undefined {
  const declared = frame.substitution.ofFunction(node.signature);
  const parameters = declared.prototyped
    ? declared.parameters
    : node.arguments.map((argument) => frame.typeOf(argument));
  const target = frame.hold(inCurrentMode(frame, lowerValue(frame, node.pointer)), output);
  const lowered = lowerArguments(frame, "pointer", { ...declared, parameters }, node.arguments, output);
  const operands = announceIndirectCall(frame, node, lowered, output);
  return withResult(frame, declared.result, output, (hidden, result) =>
    callIndirect(nonNull(frame, target, node.span), [...hidden, ...operands], result, frame.userSite(node.span)),
  );
}

/** Inside an assertion, a pointer to a function that checks contracts leads to the version that does not. */
function inCurrentMode(frame: Frame, pointer: ir.Expression): ir.Expression {
  const { context } = frame;
  if (!frame.isQuiet || !context.usage.has("pointer", "checksContracts")) return pointer;
  const checking = [...context.usage.addressedRoutines].filter((routine) =>
    context.usage.has(routine, "checksContracts"),
  );
  return frame.builder.using(pointer, (held) =>
    checking.reduce((otherwise, routine) => {
      const [usual, quiet] = (["local", "quiet"] as const).map((mode) =>
        functionAddress(routineName(context, routine, mode)),
      );
      return conditional(equal(held, usual), quiet, otherwise);
    }, held),
  );
}
