/** Brings automatic variables to life, and ends those that have work to do when their scope does. */
import { remark } from "../../../ir/annotations.ts";
import { add, convert, f64, multiply } from "../../../ir/build/expressions.ts";
import { setLocal } from "../../../ir/build/statements.ts";
import { fault, hole } from "../../../ir/faults.ts";
import type * as ir from "../../../ir/nodes.ts";
import type { Variable } from "../check/entities.ts";
import { contains } from "../check/tree/walk.ts";
import type { Expression, ExpressionOf, StatementOf } from "../check/tree.ts";
import { alignmentOfVariable, sizeOf } from "../check/types/sizes.ts";
import { hasVariableSize, isAggregate, LONG, SIZE, type Type } from "../check/types.ts";
import { faults } from "../messages/faults.ts";
import { beginLifetime, leaveUnset, stackBlock } from "./checked/lifetimes.ts";
import { lowerEffect, lowerValue } from "./expressions.ts";
import type { Frame, Output } from "./frame.ts";
import { initialize } from "./initializers.ts";
import { alignedUp, asMemory, clear } from "./locations.ts";
import { convertValue } from "./representation.ts";
import { lengthOf } from "./sizes.ts";
import { locationOf, startsAtZero } from "./variables.ts";

/** An array that is `kept` outlives its scope, for a `rescue` block to see. */
export function lowerDeclaration(
  frame: Frame,
  node: StatementOf<"declare">,
  output: Output,
  duration: "scope" | "kept" = "scope",
): void {
  const { variable, initializer, cleanup } = node;
  const type = frame.typeOf(variable);
  const level = hasVariableSize(type) ? reserveArray(frame, variable, duration, output) : undefined;
  const lifetime = frame.isChecked ? annotateDeclaration(frame, node, duration, output) : undefined;
  frame.initializers.set(variable, initializer);
  if (initializer !== undefined) initialize(frame, locationOf(frame, variable), type, initializer, output);
  else if (startsAtZero(variable.type)) clear(frame, locationOf(frame, variable), type, output);
  frame.show(variable);
  if ((level ?? cleanup ?? lifetime) !== undefined)
    frame.held = [...frame.held, { variable, cleanup, level, lifetime }];
}

/** Gives the lifetime that the scope's end ends. A `rescue` block may read what is kept as zero, so that counts as set. */
function annotateDeclaration(
  frame: Frame,
  { variable, initializer }: StatementOf<"declare">,
  duration: "scope" | "kept",
  output: Output,
): number | undefined {
  const location = locationOf(frame, variable);
  const lifetime = beginLifetime(frame, variable, location, output);
  const namesItself = (part: Expression): boolean => part.kind === "variable" && part.variable === variable;
  const startsUnset =
    initializer === undefined || (initializer.kind !== "aggregate" && contains(initializer, namesItself));
  const isZeroed = startsAtZero(variable.type) || (duration === "kept" && !hasVariableSize(variable.type));
  if (startsUnset && !isZeroed) leaveUnset(frame, variable, location, output);
  if (frame.maySkipDeclarations && !isZeroed && !isAggregate(variable.type))
    leaveUnset(frame, variable, location, frame.prologue);
  return duration === "kept" ? undefined : lifetime;
}

/** Ends the variables that are held after the first `count`, for a jump or the end of a block. */
export function endScopes(frame: Frame, count: number, output: Output): void {
  const ended = frame.held.slice(count).reverse();
  for (const { cleanup } of ended) if (cleanup !== undefined) lowerEffect(frame, cleanup, output);
  for (const { lifetime } of ended) if (lifetime !== undefined) output.push(remark({ kind: "end", lifetime }));
  if (ended.some(({ level }) => level !== undefined)) output.push(...frame.stack.releaseTo(frame.held.slice(0, count)));
}

/** In floating point, so that no product wraps round to a size that fits. A negative length counts as a huge one. */
function exactSize(frame: Frame, type: Type): ir.Expression {
  if (type.kind !== "array" || !hasVariableSize(type)) return f64(sizeOf(type));
  return multiply(convert("f64", lengthOf(frame, type).value, "unsigned"), exactSize(frame, type.element));
}

function reserveArray(frame: Frame, variable: Variable, lifetime: "scope" | "kept", output: Output): ir.Expression {
  const type = frame.typeOf(variable);
  const alignment = alignmentOfVariable(variable, type);
  const lengths: ir.Expression[] = [];
  for (let part = type; part.kind === "array" && lengths.length < 4; part = part.element) {
    const length = lengthOf(frame, part);
    lengths.push(convertValue(length.value, length.type, LONG));
  }
  const written = variable.name + lengths.map((_, index) => `[${hole(index as 0 | 1 | 2 | 3)}]`).join("");
  const overflow = fault("STACK_OVERFLOW", faults.noRoomOnStack(written), frame.userSite(variable.span), lengths);
  const size = convert("i32", add(exactSize(frame, type), f64(alignment)), "unsigned");
  const level = frame.stack.reserve(size, frame.held, lifetime, overflow, output);
  const { address } = asMemory(locationOf(frame, variable));
  if (address.kind === "local") output.push(setLocal(address, alignedUp(level, alignment)));
  return level;
}

export function lowerAlloca(
  frame: Frame,
  { arguments: [size], span }: ExpressionOf<"call">,
  output: Output,
): ir.Expression {
  const bytes = frame.hold(convertValue(lowerValue(frame, size), size.type, SIZE), output);
  const overflow = fault("STACK_OVERFLOW", faults.noRoomOnStack(`alloca(${hole(0)})`), frame.userSite(span), [
    convertValue(bytes, SIZE, LONG),
  ]);
  return stackBlock(frame, span, frame.stack.reserve(bytes, frame.held, "kept", overflow, output), bytes, output);
}
