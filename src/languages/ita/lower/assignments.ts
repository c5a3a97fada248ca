/** `=`, `op=`, `++` and `--`. As with gcc and clang, a right side that has effects is evaluated before the target. */

import { when } from "../../../ir/build/statements.ts";
import type * as ir from "../../../ir/nodes.ts";
import { hasEffects } from "../check/tree/walk.ts";
import type { Expression, ExpressionOf } from "../check/tree.ts";
import { isAggregate, type Type } from "../check/types.ts";
import { lowerOwned, lowerValue } from "./expressions.ts";
import type { Frame, Output } from "./frame.ts";
import { type Location, pinned, read, write } from "./locations.ts";
import { checkNarrowing, mayBeNarrowed } from "./objects.ts";
import { locate } from "./places.ts";
import { extractBits, isSigned } from "./representation.ts";
import { lowerSetUpdate } from "./sets.ts";

/** What reading the location would give after `value` is written to it. */
function asStored(location: Location, type: Type, value: ir.Expression): ir.Expression {
  return location.kind === "memory" && location.bits
    ? extractBits(value, 0, location.bits.width, isSigned(type))
    : value;
}

export function lowerAssignment(
  frame: Frame,
  node: ExpressionOf<"assign">,
  output: Output,
  needsValue: boolean,
): ir.Expression | undefined {
  const lowered = lowerOwned(frame, node.value);
  const isKept = needsValue || (node.target.kind !== "variable" && hasEffects(node.value));
  return assign(frame, node.target, isKept ? frame.hold(lowered, output) : lowered, output, needsValue);
}

/** When the result is needed, `value` must be held. */
export function assign(
  frame: Frame,
  target: Expression,
  value: ir.Expression,
  output: Output,
  needsValue: boolean,
): ir.Expression | undefined {
  const type = frame.typeOf(target);
  const found = locate(frame, target);
  if (target.kind === "attribute" && mayBeNarrowed(frame, target.attribute, type)) {
    const [held, written]: [ir.Expression, Output] = [frame.hold(value, output), []];
    write(frame, found, type, held, written);
    output.push(
      when(checkNarrowing(frame, frame.self, target.object.type, target.attribute, held, target.span), written),
    );
    return needsValue ? held : undefined;
  }
  const location = needsValue && isAggregate(type) ? pinned(frame, found, output) : found;
  write(frame, location, type, value, output);
  if (!needsValue) return undefined;
  return isAggregate(type) ? read(frame, location, type) : asStored(location, type, value);
}

export function lowerUpdate(
  frame: Frame,
  node: ExpressionOf<"update">,
  output: Output,
  needsValue: boolean,
): ir.Expression | undefined {
  const type = frame.typeOf(node);
  if (type.kind === "set") return lowerSetUpdate(frame, node, output, needsValue);
  if (hasEffects(node.operand)) frame.evaluated.set(node.operand, frame.hold(lowerValue(frame, node.operand), output));
  const location = pinned(frame, locate(frame, node.target), output);
  const yieldsOld = needsValue && node.yieldsOld;
  const old = yieldsOld ? frame.hold(read(frame, location, type), output) : read(frame, location, type);
  const outer = frame.current;
  frame.current = old;
  const computed = lowerValue(frame, node.value);
  frame.current = outer;
  frame.evaluated.delete(node.operand);
  const value = needsValue && !yieldsOld ? frame.hold(computed, output) : computed;
  write(frame, location, type, value, output);
  if (!needsValue) return undefined;
  return yieldsOld ? old : asStored(location, type, value);
}
